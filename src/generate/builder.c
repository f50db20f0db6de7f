#include "generate/builder.h"

#include <string.h>

enum {
    USUAL_AREAS = 8,
    LEAST_ROOM = 4
};

PuzzleBuilder builder_create(Arena *own, Graph *graph)
{
    const PuzzleMap *map = graph->map;
    int slot_count = graph_root_slot(graph) + 1;
    BlockBuild **builds = ARENA_NEW(own, BlockBuild *, slot_count);
    for (SlotId slot = 0; slot < slot_count; slot++) {
        builds[slot] = block_rules(graph, slot)->build;
    }
    return (PuzzleBuilder){
        .own = own,
        .graph = graph,
        .builds = builds,
        .frames = ARENA_NEW(own, BuildFrame, slot_count + 1),
        .results = ARENA_NEW(own, InstanceId, (size_t)slot_count * MOST_TASKS_AN_OPTION),
        .spawn_counts = ARENA_NEW(own, int, graph->database->items.count),
        .areas = indices_create(own, map->areas.count),
        .built_areas = ARENA_NEW(own, BuiltArea, map->areas.count),
        .towards = indices_create(own, map->areas.count),
        .entries = indices_create(own, map->zones.count),
        .trail = indices_create(own, map->areas.count),
    };
}

/* Room is reserved by the largest puzzle so far, since an arena never gets back what a growing list
 * leaves behind. */
Puzzle *builder_begin(PuzzleBuilder *builder, Arena *arena, Random *random)
{
    Puzzle *puzzle = ARENA_NEW(arena, Puzzle, 1);
    int instances = builder->progress.capacity;
    int relationships = builder->most_relationships;
    puzzle->database = builder->graph->database;
    puzzle->relationships.at = ARENA_NEW(arena, Relationship, relationships);
    puzzle->relationships.capacity = relationships;
    puzzle->instances.at = arena_copy(arena, NULL, 0, (size_t)instances, sizeof(Instance));
    puzzle->instances.capacity = instances;
    LIST_RESERVE(arena, &puzzle->areas, USUAL_AREAS);
    builder->arena = arena;
    builder->puzzle = puzzle;
    builder->random = random;
    return puzzle;
}

void builder_grow_relationships(PuzzleBuilder *builder)
{
    Puzzle *puzzle = builder->puzzle;
    int count = puzzle->relationships.count;
    LIST_RESERVE(builder->arena, &puzzle->relationships, count + LEAST_ROOM);
    memset(puzzle->relationships.at + count, 0,
           (size_t)(puzzle->relationships.capacity - count) * sizeof(Relationship));
}

void builder_grow_instances(PuzzleBuilder *builder)
{
    Puzzle *puzzle = builder->puzzle;
    builder->progress.count = puzzle->instances.count;
    LIST_RESERVE(builder->arena, &puzzle->instances, puzzle->instances.count + LEAST_ROOM);
    LIST_RESERVE(builder->own, &builder->progress, puzzle->instances.capacity);
}

void builder_fill(PuzzleBuilder *builder, InstanceId box, DemandId contents)
{
    while (contents != NONE) {
        const Demand *demand = &builder->graph->contents.at[contents];
        InstanceId filler = builder_add_instance(builder, demand->item);
        builder_instance(builder, filler)->inside = box;
        builder_put_in(builder, filler, box);
        box = filler;
        contents = demand->contents;
    }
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
                (++candidates == 1 || random_below(builder->random, candidates) == 0)) {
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
