#include "generate/builder.h"

PuzzleBuilder builder_create(Arena *own, Graph *graph)
{
    const PuzzleMap *map = graph->map;
    return (PuzzleBuilder){
        .own = own,
        .graph = graph,
        .spawn_counts = ARENA_NEW(own, int, graph->database->items.count),
        .areas = indices_create(own, map->areas.count),
        .towards = indices_create(own, map->areas.count),
        .entries = indices_create(own, map->zones.count),
    };
}

Relationship *builder_relate(PuzzleBuilder *builder, RelationshipType type, const Node *node)
{
    NodeId id = node ? (NodeId)(node - builder->graph->map->nodes.at) : NONE;
    LIST_PUSH(builder->arena, &builder->puzzle->relationships,
              (Relationship){.type = type, .node = id, .clue = node ? node->clue : NULL});
    return &LIST_LAST(&builder->puzzle->relationships);
}

static InstanceId add_instance(PuzzleBuilder *builder, ItemId item, InstanceId inside)
{
    Puzzle *puzzle = builder->puzzle;
    InstanceId id = puzzle->instances.count;
    LIST_PUSH(builder->arena, &puzzle->instances,
              (Instance){.item = item,
                         .number = builder->spawn_counts[item]++,
                         .area = NONE,
                         .inside = inside,
                         .key_to = NONE,
                         .works_when = NONE});
    bool portable = database_facts(puzzle->database, item)->carryable;
    if (inside != NONE) {
        portable = portable || builder_progress(builder, inside)->portable;
        builder_progress(builder, inside)->holds = id;
    }
    LIST_PUSH(builder->own, &builder->progress,
              (InstanceProgress){.holds = NONE, .portable = portable});
    return id;
}

InstanceId builder_create_instance(PuzzleBuilder *builder, Demand demand)
{
    InstanceId outermost = add_instance(builder, demand.item, NONE);
    for (InstanceId box = outermost; demand.contents != NONE;) {
        demand = builder->graph->contents.at[demand.contents];
        box = add_instance(builder, demand.item, box);
    }
    return outermost;
}

static ConditionId *value_of(const Database *database, const ConditionList *list,
                             ConditionId condition)
{
    MutableId property = database->conditions.at[condition].property;
    for (int i = 0; i < list->count; i++) {
        if (database->conditions.at[list->at[i]].property == property) {
            return &list->at[i];
        }
    }
    return NULL;
}

/* One pass picks evenly among the other values, with no list of them: the nth replaces the pick
 * with a chance of one in n. */
void builder_start_otherwise(PuzzleBuilder *builder, InstanceId instance, ConditionId condition)
{
    const Database *database = builder->puzzle->database;
    const IndexSet *can_be = &puzzle_facts(builder->puzzle, instance)->can_be;
    MutableId property = database->conditions.at[condition].property;
    ConditionId picked = NONE;
    int candidates = 0;
    for (int part = 0; part < index_set_part_count(can_be); part++) {
        ConditionList values = index_set_part(can_be, part);
        for (int i = 0; i < values.count; i++) {
            ConditionId other = values.at[i];
            if (other != condition && database->conditions.at[other].property == property &&
                random_below(builder->random, ++candidates) == 0) {
                picked = other;
            }
        }
    }
    if (picked != NONE) {
        LIST_PUSH(builder->arena, &builder_instance(builder, instance)->state, picked);
    }
}

/* Only the first change to a property settles how the thing starts. A later one finds it as the one
 * before left it. */
void builder_change(PuzzleBuilder *builder, InstanceId instance, ConditionId becomes)
{
    ConditionList *changed = &builder_progress(builder, instance)->changed;
    ConditionId *earlier = value_of(builder->puzzle->database, changed, becomes);
    if (earlier) {
        *earlier = becomes;
    } else {
        builder_start_otherwise(builder, instance, becomes);
        LIST_PUSH(builder->arena, changed, becomes);
    }
}

void builder_start_so(PuzzleBuilder *builder, InstanceId instance, ConditionId condition)
{
    const Database *database = builder->puzzle->database;
    ConditionList *state = &builder_instance(builder, instance)->state;
    if (!value_of(database, &builder_progress(builder, instance)->changed, condition) &&
        !value_of(database, state, condition)) {
        LIST_PUSH(builder->arena, state, condition);
    }
}
