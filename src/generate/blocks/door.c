/* The door unlock block (thesis B.7), with locks of any kind. An option's detail is the lock.
 * What it yields is its first key, for a door that borrows that. */
#include "generate/blocks/block.h"

static void offer_door(Expansion *expansion, ItemId lock, const ItemId *keys, const int *picks)
{
    const Node *node = expansion->node;
    unsigned flags = DEMAND_PORTABLE | (expansion->graph->strict ? DEMAND_CARRYING_NEEDED : 0);
    Offer offer = {.detail = lock};
    for (int i = 0; i < node->input_count; i++) {
        ItemId key = keys[picks[i]];
        offer_new_item(&offer, key,
                       database_facts(expansion->database, key)->carryable ? 0 : flags);
    }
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
    ItemId own = database_find_in_master_list(database, name);
    const int picks[MOST_KEYS] = {0};
    offer_door(expansion, database->door_lock, own != NONE ? &own : &database->door_key, picks);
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
    int picks[MOST_KEYS] = {0};
    do {
        offer_door(expansion, lock, facts->opened_by.at, picks);
    } while (tuple_next(picks, count, facts->opened_by.count) && expansion_goes_on(expansion));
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
        budget_spend(&expansion->graph->budget, database->items.count / 16);
        for (ItemId lock = 0; lock < database->items.count; lock++) {
            /* Two locks that keep their keys could share one, which only a map should decide. */
            const Facts *facts = database_facts(database, lock);
            if (facts->opened_by.count > 0 && !facts->keeps_key && expansion_goes_on(expansion)) {
                offer_lock(expansion, lock);
            }
        }
        expansion_refuse(expansion, "no item is a lock; give one an 'openedby'");
    }
}

static void name_key_copy(Builder *builder, InstanceId key, AreaId dest)
{
    Instance *instance = builder_instance(builder, key);
    if (instance->item == builder->puzzle->database->door_key) {
        instance->key_to = dest;
        instance->number = builder->key_counts.at[dest]++;
    }
}

static InstanceId door_build(Builder *builder, const Step *step)
{
    const Node *node = step->node;
    Connect connect = {.from = builder_reach(builder, node->area), .shortcut = node->shortcut};
    connect.to = builder_enter(builder, node->dest);
    connect.lock = builder_create_instance(builder, demand_for(step->detail));
    builder_instance(builder, connect.lock)->area = connect.from;
    builder_instance(builder, connect.lock)->is_lock = true;
    connect.key_count = node->lender != NONE ? 1 : node->input_count;
    for (int i = 0; i < connect.key_count; i++) {
        connect.keys[i] = step->inputs[i];
        name_key_copy(builder, connect.keys[i], connect.to);
    }
    builder_relate(builder, RELATIONSHIP_CONNECT, node)->connect = connect;
    return connect.keys[0];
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

const BlockRules DOOR_RULES = {
    .expand = door_expand,
    .build = door_build,
    .check = door_check,
    .claims = {"keys or locks", "keys or locks"},
    .shared = true,
};
