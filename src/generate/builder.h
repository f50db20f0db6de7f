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
    bool portable;
} InstanceProgress;

typedef struct {
    Task *task;
    int inputs_built;
} BuildFrame;

/* One chosen option, once its inputs have been built. */
struct BuildStep {
    const Task *task;
    const Node *node;
    const InstanceId *inputs; /* What each input yielded. */
    int detail;
};

struct PuzzleBuilder {
    Arena *own;
    Graph *graph;
    Arena *arena;
    Puzzle *puzzle;
    Random *random;
    LIST(InstanceProgress) progress; /* Indexed like the puzzle's instances. */
    LIST(BuildFrame) frames;
    IntList results;
    int *spawn_counts;   /* By item. */
    AreaId *areas;       /* By the map's area: the puzzle's, or NONE. */
    IntList built_areas; /* The reverse of that. */
    IntList key_counts;  /* By the puzzle's area. */
    MapAreaId *towards;  /* By the map's area: its neighbour on the way to the zone's entry. */
    MapAreaId *entries;  /* By zone: the entry that `towards` was worked out for. */
    IntList trail;
    int most_relationships;
};

PuzzleBuilder builder_create(Arena *own, Graph *graph);

/* A new instance that meets a demand, with whatever it must hold already inside. It has no area. */
InstanceId builder_create_instance(PuzzleBuilder *builder, Demand demand);

static inline Instance *builder_instance(PuzzleBuilder *builder, InstanceId instance)
{
    return &builder->puzzle->instances.at[instance];
}

static inline InstanceProgress *builder_progress(PuzzleBuilder *builder, InstanceId instance)
{
    return &builder->progress.at[instance];
}

/* A new relationship for the caller to fill in. `node` may be NULL. */
Relationship *builder_relate(PuzzleBuilder *builder, RelationshipType type, const Node *node);

/* Notes that a change makes an instance so, and has it start otherwise. */
void builder_change(PuzzleBuilder *builder, InstanceId instance, ConditionId becomes);

/* Has an instance start in some other value of the condition's property. */
void builder_start_otherwise(PuzzleBuilder *builder, InstanceId instance, ConditionId condition);

/* Has an instance start in a condition, unless a change or an earlier user has seen to that. */
void builder_start_so(PuzzleBuilder *builder, InstanceId instance, ConditionId condition);

/* The puzzle's area, built along with the open passages that lead to it. Its zone must be open. */
AreaId builder_reach(PuzzleBuilder *builder, MapAreaId area);

/* Likewise for the area behind a door, which opens its zone if that is still shut. */
AreaId builder_enter(PuzzleBuilder *builder, MapAreaId area);
