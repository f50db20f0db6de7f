/* The solver's quick way to a plan: going through steps that are known to have won. */
#pragma once

#include "rules/solver/rehearsal.h"

typedef struct {
    Step step;
    Action serves; /* For a change or an insertion, the last use that needs it; else the step's. */
} ScriptLine;

/* The puzzle's own order, without the steps that fetching sees to or that nothing needs. */
typedef LIST(ScriptLine) Script;

Script script_create(Arena *arena, const State *start);

/* Does whatever is left to do, and returns whether that won. */
bool script_follow(const Script *script, Rehearsal *rehearsal);

typedef struct {
    int skipped;   /* A step to leave out, or NONE. */
    bool hoarding; /* Before anything is done with a kept key, fetch all that it gives access to. */
} Replay;

/* Does those of the steps that still work. Returns whether that won. */
bool script_replay(const StepList *steps, Replay how, Rehearsal *rehearsal);
