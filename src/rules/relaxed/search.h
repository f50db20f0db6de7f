/* A depth-first search of the relaxed game. Its arena owns it, and it is reused for each question.
 */
#pragma once

#include "rules/keyring.h"
#include "rules/step.h"
#include "rules/verdict.h"

typedef struct RelaxedSearch RelaxedSearch;

/* Limits are on the keyring's count of work. */
typedef struct {
    int64_t limit;
    int64_t patience; /* After this many more steps, turn to the SAT library for shortlists. */
} SearchEffort;

RelaxedSearch *relaxed_search_create(Arena *arena, Keyring *keyring, AuxiliaryMode mode);

/* From a state of the real game. VERDICT_LOST holds for that too. VERDICT_WINNABLE only means that
 * relaxed_search_steps would win if the fetching could be done. */
Verdict relaxed_search_run(RelaxedSearch *search, const State *state, SearchEffort effort);

/* They last until the next run. */
const StepList *relaxed_search_steps(const RelaxedSearch *search);
