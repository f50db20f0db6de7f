/* Where things are and how far the puzzle has got, as plain data: all of it for a save, or the part
 * that one deed changed. Putting it back asks nothing of the executor, so no later change to the
 * rules can spoil a history. */
#pragma once

#include "run/things.h"

typedef struct {
    InstanceId id;
    ItemId item;
    Place place;
    int holder;
    ConditionList conditions;
    Site site; /* Nowhere unless its place is an area. */
    int rank;  /* As ThingStore has it. */
} ThingRecord;

typedef struct {
    int relationship;
    int progress;
} StepRecord;

typedef struct {
    int thing_count;
    AreaId anchor;
    InstanceId winner;
    LIST(ThingRecord) things; /* In order of id, which is below `thing_count`. */
    LIST(StepRecord) steps;
} Patch;

/* What would turn `from` into `to`, or with NULL anything into `to`. The sites are the store's,
 * so its things must still lie as they did in `to`. */
Patch patch_between(Arena *arena, const ThingStore *things, const State *from, const State *to);

/* Applies the patch, and replaces it with the one that leads back. False, and nothing changes, if
 * the result would be no state of this puzzle, as only a patch from a file can cause. */
bool patch_swap(Arena *scratch, ThingStore *things, Patch *patch);
