#include "rules/relationship_map.h"

typedef struct {
    const Puzzle *puzzle;
    int relationship;
    RelationshipActions actions;
} Lister;

static void add_action(Lister *lister, ActionType type, InstanceId thing, InstanceId target,
                       int detail)
{
    lister->actions.at[lister->actions.count++] =
        (Action){type, thing, target, lister->relationship, detail};
}

static void lister_visit_start(void *context, const Start *start)
{
    (void)context;
    (void)start;
}

static void lister_visit_connect(void *context, const Connect *connect)
{
    for (int i = 0; i < connect->key_count; i++) {
        add_action(context, ACTION_UNLOCK, connect->keys[i], connect->lock, i);
    }
}

static void lister_visit_combine(void *context, const Combine *combine)
{
    Lister *lister = context;
    add_action(lister, ACTION_COMBINE, combine->ingredients[0].instance,
               combine->ingredients[1].instance,
               lister->puzzle->instances.at[combine->result].item);
}

static void lister_visit_request(void *context, const Request *request)
{
    for (int i = 0; i < request->requested_count; i++) {
        add_action(context, ACTION_GIVE, request->requested[i].instance, request->requester, i);
    }
}

static void lister_visit_change(void *context, const Change *change)
{
    add_action(context, ACTION_CHANGE, change->changer, change->changee, change->becomes);
}

static void lister_visit_insert(void *context, const Insert *insert)
{
    add_action(context, ACTION_PUT_IN, insert->filler, insert->container, NONE);
}

static void lister_visit_take_apart(void *context, const TakeApart *take_apart)
{
    add_action(context, ACTION_TAKE_APART, take_apart->whole, take_apart->tool, NONE);
}

static void lister_visit_restore(void *context, const Restore *restore)
{
    add_action(context, ACTION_MEND, restore->part, restore->broken, NONE);
}

static void lister_visit_learn(void *context, const Learn *learn)
{
    add_action(context, ACTION_LEARN, learn->teacher, NONE, NONE);
}

RelationshipActions relationship_actions(const Puzzle *puzzle, int relationship)
{
    static const RelationshipVisitor VISITOR = RELATIONSHIP_VISITOR(lister);
    Lister lister = {.puzzle = puzzle, .relationship = relationship};
    relationship_accept(&puzzle->relationships.at[relationship], &VISITOR, &lister);
    return lister.actions;
}

static uint64_t key_of_either_order(InstanceId a, InstanceId b)
{
    return a < b ? key_of_pair(a, b) : key_of_pair(b, a);
}

static InstanceId filed_as(const InstanceId *alias, InstanceId instance)
{
    return alias && instance != NONE ? alias[instance] : instance;
}

RelationshipMap relationship_map_create(Arena *arena, const Puzzle *puzzle, const InstanceId *alias)
{
    RelationshipMap map = {.first = {.arena = arena}};
    /* Each entry goes to the front of its chain, so working backwards keeps the puzzle's order. */
    for (int relationship = puzzle->relationships.count - 1; relationship >= 0; relationship--) {
        RelationshipActions actions = relationship_actions(puzzle, relationship);
        for (int i = actions.count - 1; i >= 0; i--) {
            Action action = actions.at[i];
            uint64_t key =
                key_of_either_order(filed_as(alias, action.thing), filed_as(alias, action.target));
            LIST_PUSH(arena, &map.entries,
                      (RelationshipEntry){action, index_map_get(&map.first, key)});
            index_map_put(&map.first, key, map.entries.count - 1);
        }
    }
    return map;
}

static const RelationshipEntry *entry_at(const RelationshipMap *map, int index)
{
    return index == NONE ? NULL : &map->entries.at[index];
}

const RelationshipEntry *relationship_map_find(const RelationshipMap *map, InstanceId a,
                                               InstanceId b)
{
    return entry_at(map, index_map_get(&map->first, key_of_either_order(a, b)));
}

const RelationshipEntry *relationship_map_next(const RelationshipMap *map,
                                               const RelationshipEntry *entry)
{
    return entry_at(map, entry->next);
}
