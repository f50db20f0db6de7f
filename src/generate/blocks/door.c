/* The door unlock block (thesis B.7), with locks of any kind. An option's detail is the lock.
 * What it yields is its first key, for a door that borrows that. */
#include "generate/blocks/offering.h"
#include "generate/blocks/walk.h"
#include "generate/builder.h"

static void add_key(const Expansion *expansion, Offer *offer, ItemId key)
{
    unsigned flags = DEMAND_PORTABLE | (expansion->graph->strict ? DEMAND_CARRYING_NEEDED : 0);
    offer_new_item(offer, key, database_facts(expansion->database, key)->carryable ? 0 : flags);
}

/* The offer has all its keys. */
static void offer_door(Expansion *expansion, Offer offer)
{
    const Node *node = expansion->node;
    ItemId lock = offer.detail;
    /* Plain doors are no item of the designer's, and there can be any number. */
    if (lock != expansion->database->door_lock) {
        offer_claim(&offer, lock);
    }
    if (node->lender != NONE) {
        offer.prerequisites[offer.prerequisite_count++] =
            graph_task(expansion->graph, node->lender, demand_for(NONE));
    }
    offer_area(expansion, &offer, node->area);
    if (node->shortcut) {
        offer_area(expansion, &offer, node->dest);
    }
    expansion_offer(expansion, &offer);
}

static void offer_plain_door(Expansion *expansion)
{
    const Database *database = expansion->database;
    const char *dest = expansion->graph->map->areas.at[expansion->node->dest].area.name;
    const char *name = string_format(expansion->graph->arena, "%s key", dest);
    /* A designer's item named after the area takes the place of a copy of `key`. */
    ItemId own = database_find_in_master_list(database, name);
    Offer offer = {.detail = database->door_lock};
    while (offer.input_count < expansion->node->input_count) {
        add_key(expansion, &offer, own != NONE ? own : database->door_key);
    }
    offer_door(expansion, offer);
}

/* Adds each thing that opens the lock, until every input has one. */
static void offer_keys(Expansion *expansion, const Offer *so_far, ItemList keys)
{
    if (so_far->input_count == expansion->node->input_count) {
        offer_door(expansion, *so_far);
        return;
    }
    for (ListWalk walk = walk_items(expansion, keys, so_far->input_count); walk_next(&walk);) {
        Offer offer = *so_far;
        add_key(expansion, &offer, walk.item);
        offer_keys(expansion, &offer, keys);
    }
}

static void offer_lock(Expansion *expansion, ItemId lock)
{
    const Facts *facts = database_facts(expansion->database, lock);
    int count = expansion->node->input_count;
    if (facts->keeps_key && count > 1) {
        expansion_refuse(expansion, "'%s' keeps its key, so it takes only one; remove the others",
                         expansion_name(expansion, lock));
        return;
    }
    if (expansion_is_at_home(expansion, lock, expansion->node->area)) {
        offer_keys(expansion, &(Offer){.detail = lock}, facts->opened_by);
    }
}

static void offer_any_lock(Expansion *expansion)
{
    const Database *database = expansion->database;
    bool some_keep_keys = false;
    budget_spend(&expansion->graph->budget, database->items.count / 16);
    for (ListWalk walk = walk_database(expansion); walk_next(&walk);) {
        /* Two locks that keep their keys could share one, which only a map should decide. */
        const Facts *facts = database_facts(database, walk.index);
        if (facts->opened_by.count > 0 && !facts->keeps_key) {
            offer_lock(expansion, walk.index);
        }
        some_keep_keys = some_keep_keys || (facts->opened_by.count > 0 && facts->keeps_key);
    }
    expansion_refuse(expansion, "%s",
                     some_keep_keys ? "every lock keeps its key, so 'any' takes none; name one"
                                    : "no item is a lock; give one an 'openedby'");
}

static void door_expand(Expansion *expansion)
{
    const Database *database = expansion->database;
    const char *named = node_setting(expansion->node, "lock");
    if (!named) {
        offer_plain_door(expansion);
    } else if (!string_equal(named, "any")) {
        offer_lock(expansion, database_find_in_master_list(database, named));
    } else {
        offer_any_lock(expansion);
    }
}

static void name_key_copy(PuzzleBuilder *builder, InstanceId key, AreaId dest)
{
    Instance *instance = builder_instance(builder, key);
    if (instance->item == builder->puzzle->database->door_key) {
        instance->key_to = dest;
        instance->number = builder->built_areas[dest].key_count++;
    }
}

static InstanceId door_build(PuzzleBuilder *builder, const Task *task, const InstanceId *inputs)
{
    const Node *node = task->node;
    AreaId from = builder_reach(builder, node->area);
    AreaId to = builder_enter(builder, node->dest);
    InstanceId lock = builder_add_instance(builder, task->chosen->detail);
    Instance *standing = builder_instance(builder, lock);
    standing->area = from;
    standing->is_lock = true;
    Connect *connect = &builder_relate(builder, RELATIONSHIP_CONNECT, task)->connect;
    *connect = (Connect){.from = from, .to = to, .lock = lock, .shortcut = node->shortcut};
    connect->key_count = node->lender != NONE ? 1 : node->input_count;
    for (int i = 0; i < connect->key_count; i++) {
        connect->keys[i] = inputs[i];
        name_key_copy(builder, inputs[i], to);
    }
    return connect->keys[0];
}

static void door_check(const Database *database, const Node *node, Location where,
                       Diagnostics *diagnostics)
{
    const char *named = node_setting(node, "lock");
    if (!named || string_equal(named, "any")) {
        return;
    }
    const char *user = string_format(diagnostics->arena, "the lock of door '%s'", node->name);
    ItemId lock = database_resolve(database, named, user, where, diagnostics);
    if (lock != NONE && database_facts(database, lock)->opened_by.count == 0) {
        diagnose_error(diagnostics, where, "%s is '%s', which nothing opens; give it an 'openedby'",
                       user, named);
    } else if (lock != NONE && node->lender != NONE && !database_facts(database, lock)->keeps_key) {
        diagnose_error(diagnostics, where,
                       "door '%s' borrows a key, but '%s' uses its key up; give it 'keepskey'",
                       node->name, named);
    }
}

static const char *door_spends(const Database *database, int input, ItemId key, int lock)
{
    (void)input;
    if (key == database->door_key) {
        return "a plain door's key opens only that; give the door a 'lock'";
    }
    if (database_facts(database, lock)->keeps_key) {
        return "the lock keeps its key; let the other door name this one in 'borrows' instead";
    }
    return database_facts(database, key)->destroy_on_unlock
               ? "the lock uses it up; set its 'destroyonunlock' to false"
               : NULL;
}

const BlockRules DOOR_RULES = {
    .expand = door_expand,
    .build = door_build,
    .spends = door_spends,
    .check = door_check,
    .claims = {"keys or locks", "keys or locks"},
    .shared = true,
};
