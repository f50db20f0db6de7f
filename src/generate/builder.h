/* A puzzle under construction, to which the blocks add instances, relationships and areas.
 *
 * A builder keeps its working arrays from one puzzle to the next, in the arena that it was made
 * in. Each puzzle goes in the arena given for it. */
#pragma once

#include "base/random.h"
#include "generate/graph.h"

/* What the steps so far have made of an instance. */
typedef struct {
    ConditionList changed; /* The last value that a change gave to each property. */
    InstanceId holds;
    bool rides; /* In something that can be moved. */
} InstanceProgress;

/* A task whose inputs are being built. */
typedef struct {
    Task *task;
    Task *const *next;
    Task *const *end;
    InstanceId *results; /* Of those inputs. */
} BuildFrame;

typedef struct {
    MapAreaId origin;
    int key_count; /* Of the copies of `key` that are named after it. */
} BuiltArea;

struct PuzzleBuilder {
    Arena *own;
    Graph *graph;
    Arena *arena;
    Puzzle *puzzle;
    Random *random;
    LIST(InstanceProgress) progress; /* Indexed like the puzzle's instances, with as much room. */
    BlockBuild **builds;             /* By slot. */
    BuildFrame *frames;              /* These two have room for any puzzle. */
    InstanceId *results;
    int *spawn_counts;      /* By item. */
    AreaId *areas;          /* By the map's area: the puzzle's, or NONE. */
    BuiltArea *built_areas; /* By the puzzle's area. */
    MapAreaId *towards;     /* By the map's area: its neighbour on the way to the zone's entry. */
    MapAreaId *entries;     /* By zone: the entry that `towards` was worked out for. */
    MapAreaId *trail;
    int most_relationships;
};

PuzzleBuilder builder_create(Arena *own, Graph *graph);

/* An empty puzzle, to which the functions below add. */
Puzzle *builder_begin(PuzzleBuilder *builder, Arena *arena, Random *random);

/* The workings of the inline functions, which are most of what a puzzle costs. */
void builder_grow_relationships(PuzzleBuilder *builder);
void builder_grow_instances(PuzzleBuilder *builder);
void builder_fill(PuzzleBuilder *builder, InstanceId box, DemandId contents);
AreaId builder_build_way(PuzzleBuilder *builder, MapAreaId area);

static inline Instance *builder_instance(PuzzleBuilder *builder, InstanceId instance)
{
    return &builder->puzzle->instances.at[instance];
}

static inline InstanceProgress *builder_progress(PuzzleBuilder *builder, InstanceId instance)
{
    return &builder->progress.at[instance];
}

/* A new instance that holds nothing and has no area. */
static inline InstanceId builder_add_instance(PuzzleBuilder *builder, ItemId item)
{
    Puzzle *puzzle = builder->puzzle;
    if (puzzle->instances.count == puzzle->instances.capacity) {
        builder_grow_instances(builder);
    }
    InstanceId id = puzzle->instances.count++;
    int number = builder->spawn_counts[item]++;
    puzzle->instances.at[id] = (Instance){.item = item,
                                          .number = number,
                                          .area = NONE,
                                          .inside = NONE,
                                          .key_to = NONE,
                                          .works_when = NONE};
    builder->progress.at[id] = (InstanceProgress){.holds = NONE};
    return id;
}

/* Likewise for the step's item, but with whatever it must hold already inside. */
static inline InstanceId builder_create_yield(PuzzleBuilder *builder, const Task *task)
{
    const Demand *demand = &task->demand;
    InstanceId id = builder_add_instance(builder, demand->item);
    if (demand->contents != NONE) {
        builder_fill(builder, id, demand->contents);
    }
    return id;
}

static inline bool builder_can_move(PuzzleBuilder *builder, InstanceId instance)
{
    return builder_progress(builder, instance)->rides ||
           puzzle_facts(builder->puzzle, instance)->carryable;
}

/* Notes that the filler is in the box, from the start or after a step. */
static inline void builder_put_in(PuzzleBuilder *builder, InstanceId filler, InstanceId box)
{
    builder_progress(builder, box)->holds = filler;
    builder_progress(builder, filler)->rides = builder_can_move(builder, box);
}

/* A new relationship, zeroed, for the caller to fill in. `task` may be NULL. */
static inline Relationship *builder_relate(PuzzleBuilder *builder, RelationshipType type,
                                           const Task *task)
{
    Puzzle *puzzle = builder->puzzle;
    if (puzzle->relationships.count == puzzle->relationships.capacity) {
        builder_grow_relationships(builder);
    }
    Relationship *relationship = &puzzle->relationships.at[puzzle->relationships.count++];
    relationship->type = type;
    relationship->node = task ? task->slot : NONE;
    relationship->clue = task ? task->node->clue : NULL;
    return relationship;
}

/* Notes that a change makes an instance so, and has it start otherwise. */
void builder_change(PuzzleBuilder *builder, InstanceId instance, ConditionId becomes);

/* Has an instance start in some other value of the condition's property. */
void builder_start_otherwise(PuzzleBuilder *builder, InstanceId instance, ConditionId condition);

/* Has an instance start in a condition, unless a change or an earlier user has seen to that. */
void builder_start_so(PuzzleBuilder *builder, InstanceId instance, ConditionId condition);

/* The puzzle's area, built along with the open passages that lead to it. Its zone must be open. */
static inline AreaId builder_reach(PuzzleBuilder *builder, MapAreaId area)
{
    return builder->areas[area] != NONE ? builder->areas[area] : builder_build_way(builder, area);
}

/* Likewise for the area behind a door, which opens its zone if that is still shut. */
AreaId builder_enter(PuzzleBuilder *builder, MapAreaId area);
