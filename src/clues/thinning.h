/* Decides what is told of a step at each level. It starts with every fact, and removes facts while
 * the reader of clues/lineup.h is left with no more candidates than the level allows. */
#pragma once

#include "base/random.h"
#include "clues/evidence.h"
#include "model/difficulty.h"

/* By level. Both together narrow the step down; only `tricky` has a second. */
typedef struct {
    Evidence first[DIFFICULTY_COUNT];
    Evidence second;
} StepEvidence;

int difficulty_most_candidates(Difficulty level);

/* Whether the step's own subject says all that need be said: it is a request, a plain door, or a
 * lock or a broken thing that asks only for needs. */
bool step_speaks_for_itself(const Timeline *timeline, int step);

/* In a puzzle of over a thousand things, no fact is removed but the name of what meets a need. */
StepEvidence step_evidence(Arena *scratch, const Timeline *timeline, int step, Random *random);
