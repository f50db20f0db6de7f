/* From any state, finds a way to win through the executor, or proves that there is none.
 *
 * A solver remembers its last plan, so that following it, or straying a little, costs little. Its
 * arena owns it, and one thread uses it at a time. The rules must outlive it. */
#pragma once

#include "rules/executor.h"

typedef enum {
    VERDICT_WINNABLE,
    VERDICT_LOST,      /* Proven. */
    VERDICT_UNDECIDED, /* The budget ran out. */
} Verdict;

#define SOLVER_DEFAULT_BUDGET INT64_C(20000000)

/* The actions belong to the solver, and last until it is next asked anything.
 *
 * Before each use, the plan has put one of its two things in the bag (perhaps inside a
 * container); the other is held too, or is the one to walk to. */
typedef struct {
    Verdict verdict;
    const Action *actions;
    int count; /* 0 unless the game is winnable and not yet won. */
} Plan;

typedef struct Solver Solver;

/* The budget is in steps of search, for each question. 0: SOLVER_DEFAULT_BUDGET. */
Solver *solver_create(Arena *arena, const Rules *rules, int64_t budget);

/* How many steps of its own search the solver spends before it turns to the SAT library. */
void solver_set_patience(Solver *solver, int64_t steps);

/* A way to win. Doing its first action and asking again, over and over, wins. */
Plan solver_plan(Solver *solver, const State *state, AuxiliaryMode mode);

/* The verdict alone, which is quicker. */
Verdict solver_judge(Solver *solver, const State *state, AuxiliaryMode mode);

/* As executor_check, but in safe mode an action after which no win can be shown is refused with
 * REFUSAL_NOT_NOW. `where` is as for executor_apply. */
Refusal solver_vet(Solver *solver, const State *state, AuxiliaryMode mode, Action action,
                   AreaId where);
