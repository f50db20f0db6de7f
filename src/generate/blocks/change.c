/* The property change block (thesis B.4). An option's detail is the condition that it brings. */
#include "generate/blocks/offering.h"
#include "generate/blocks/walk.h"
#include "generate/builder.h"

static const char *value_of(const Database *database, ConditionId condition)
{
    return database->conditions.at[condition].value;
}

static bool meets_settings(const Database *database, const Node *node, ConditionId condition)
{
    const char *property = node_setting(node, "property");
    const char *value = node_value_setting(node);
    return (!property ||
            string_equal_folded(property, database_condition_property(database, condition))) &&
           (!value || string_equal(value, value_of(database, condition)));
}

/* Why the later steps rule the change out, or NULL. */
static const char *conflict_with(const Constraint *later, ConditionId becomes)
{
    if (!later) {
        return NULL;
    }
    if (later->kind == CONSTRAINT_SEALED) {
        return "could undo a later step that cannot be repeated, and so lose the game";
    }
    if (later->kind == CONSTRAINT_REQUIRED) {
        return later->condition == becomes ? NULL : "is not what the recipe needs";
    }
    return later->condition == becomes ? "would leave nothing for the next change to do" : NULL;
}

static void offer_changers(Expansion *expansion, ConditionId becomes, bool needed)
{
    ItemList changers =
        expansion_list(expansion, &expansion->database->conditions.at[becomes].changers);
    for (ListWalk walk = walk_items(expansion, changers, 0); walk_next(&walk);) {
        bool used_up = database_facts(expansion->database, walk.item)->destroy_on_change;
        Demand changee = expansion->demand;
        /* A changer that is used up cannot put right what an earlier change, made late, would undo.
         * So no earlier step may touch that property. */
        changee.constraints =
            graph_constrain(expansion->graph, changee.constraints,
                            needed && used_up ? CONSTRAINT_SEALED : CONSTRAINT_NOT_YET, becomes);
        Offer offer = {.detail = becomes};
        offer_new_item(&offer, walk.item, 0);
        offer_demand(&offer, changee);
        expansion_offer_meeting(expansion, &offer);
    }
}

static void offer_change(Expansion *expansion, ConditionId becomes)
{
    const Database *database = expansion->database;
    const char *property = database_condition_property(database, becomes);
    const char *value = value_of(database, becomes);
    const Constraint *later =
        graph_constraint_on(expansion->graph, expansion->demand.constraints, becomes);
    const char *conflict = conflict_with(later, becomes);
    bool needed =
        later ? later->kind == CONSTRAINT_REQUIRED : expansion->demand.flags & DEMAND_STATE_WANTED;
    if (conflict) {
        expansion_refuse(expansion, "making its %s '%s' %s; let this block change another property",
                         property, value, conflict);
    } else if (!needed && expansion->graph->strict) {
        expansion_refuse(expansion,
                         "nothing insists that its %s is '%s', so the player can skip this step; "
                         "feed the block to a request, or add 'conditions' to the recipe",
                         property, value);
    } else if (database->conditions.at[becomes].changers.count == 0) {
        expansion_refuse(expansion,
                         "nothing makes its %s '%s'; add that pair to some item's 'changes'",
                         property, value);
    } else {
        offer_changers(expansion, becomes, needed);
    }
}

static bool is_open_to(const Expansion *expansion, ConditionId becomes, bool caused)
{
    return (expansion->database->conditions.at[becomes].changers.count > 0) == caused &&
           meets_settings(expansion->database, expansion->node, becomes);
}

static void change_expand(Expansion *expansion)
{
    ConditionList can_be = expansion_list(expansion, &expansion->facts->can_be);
    for (ListWalk walk = WALK_INDICES(expansion, can_be); walk_next(&walk);) {
        if (is_open_to(expansion, can_be.at[walk.index], true)) {
            offer_change(expansion, can_be.at[walk.index]);
        }
    }
    /* Values that nothing causes come last, since their refusals say less. */
    for (int i = 0; !expansion->prunes && i < can_be.count; i++) {
        if (is_open_to(expansion, can_be.at[i], false)) {
            offer_change(expansion, can_be.at[i]);
        }
    }
    expansion_refuse(expansion,
                     "it has no mutable value that this block could give it; add one to the "
                     "'mutables' of '%s'",
                     expansion_name(expansion, expansion->demand.item));
}

static InstanceId change_build(PuzzleBuilder *builder, const Task *task, const InstanceId *inputs)
{
    builder_change(builder, inputs[1], task->chosen->detail);
    builder_relate(builder, RELATIONSHIP_CHANGE, task)->change =
        (Change){inputs[0], inputs[1], task->chosen->detail};
    return inputs[1];
}

static void change_check(const Database *database, const Node *node, Location where,
                         Diagnostics *diagnostics)
{
    const char *property = node_setting(node, "property");
    const char *value = node_value_setting(node);
    const Names *known = &database->mutables;
    const char *unknown = property && names_find(known, property) == NONE ? property : NULL;
    if (!unknown && value && names_find(&database->condition_names, value) == NONE) {
        known = &database->condition_names;
        unknown = value;
    }
    if (unknown) {
        diagnose_error(diagnostics, where, "block '%s' names '%s', which is no mutable %s; %s",
                       node->name, unknown, unknown == value ? "value" : "property",
                       names_suggest(diagnostics->arena, unknown, known->strings.at,
                                     diagnostics_full(diagnostics) ? 0 : known->strings.count,
                                     "add it to an item or correct it"));
    }
}

static bool change_may_yield(const Database *database, const Node *node, ItemId item)
{
    (void)node;
    return database_facts(database, item)->can_be.count > 0;
}

static const char *change_spends(const Database *database, int input, ItemId item, int detail)
{
    (void)input;
    (void)detail;
    return database_facts(database, item)->destroy_on_change
               ? "a change uses it up; set its 'destroyonpropchange' to false"
               : NULL;
}

const BlockRules CHANGE_RULES = {
    .expand = change_expand,
    .build = change_build,
    .spends = change_spends,
    .may_yield = change_may_yield,
    .check = change_check,
    .if_skippable =
        "nothing insists on the change; feed the block to a request, or mark the map strict",
    .claims = {"things that can change"},
};
