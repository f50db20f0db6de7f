/* A use that the solver intends, in a form that survives detours: twins may stand in later. Private
 * to the rules. */
#pragma once

#include "rules/rule.h"
#include "rules/state.h"

typedef struct {
    Action action;            /* Its things are those to try first, or NONE. */
    Kind kinds[MOST_PARTIES]; /* That of a need stands for whatever meets it. */
} Step;

typedef LIST(Step) StepList;

Step step_of(const State *state, Action action);

/* Finds the things that could take a part in a step. Its arena owns its lists, which it reuses. */
typedef struct {
    Arena *arena;
    int64_t *work;    /* Counts up. */
    bool far_afield;  /* Things that are not at hand count too. */
    const int *named; /* By instance: NONE unless it matters which twin it is. May be NULL. */
    IntList candidates[MOST_PARTIES];
} CandidateFinder;

/* Lists the candidates for a party, leaving out twins that could make no difference. The step's own
 * thing comes first, and twins follow while there are fewer than `most`. */
void candidates_list(CandidateFinder *finder, const State *state, const Step *step, Party party,
                     int most);

/* How many ways there are to pick a candidate for each party, and the step's action with one. */
int candidates_count(const CandidateFinder *finder, const Step *step);
Action candidates_action(const CandidateFinder *finder, const Step *step, int way);
