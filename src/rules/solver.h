/* From any state, finds a way to win through the executor, or proves that there is none.
 *
 * A solver remembers its last plan, so that following it, or straying a little, costs little. Its
 * arena owns it, and one thread uses it at a time. The rules must outlive it. */
#pragma once

#include "rules/executor.h"
#include "rules/verdict.h"

/* Before each use, a plan has put one of its two things in the bag (perhaps inside a container);
 * the other is held too, or is the one to walk to. */
typedef struct {
    Verdict verdict;
    Action next; /* The first of its actions, if it has any. */
    Action aim;  /* The use that this leads up to. It is `next` if there is none. */
    int count;   /* 0 unless the game is winnable and not yet won. */
} Plan;

typedef struct Solver Solver;

/* The budget is in steps of search, for each question. 0: as many as a player would not
 * notice. */
Solver *solver_create(Arena *arena, const Rules *rules, int64_t budget);

/* A way to win. Doing its first action at solver_where and asking again, over and over, wins. */
Plan solver_plan(Solver *solver, const State *state, AuxiliaryMode mode);

/* Where to do an action: `here`, which may be NONE, unless it is the next of a plan and leaves
 * something that must not be shut in there. */
AreaId solver_where(Solver *solver, const State *state, AuxiliaryMode mode, Action action,
                    AreaId here);

/* The verdict alone, which is quicker. */
Verdict solver_judge(Solver *solver, const State *state, AuxiliaryMode mode);

/* As executor_check, but an action after which no win can be shown is refused with REFUSAL_NOT_NOW,
 * which says what she keeps and why. In `all`, only a step that asks for a need is refused so.
 * `where` is as for executor_apply. */
Refusal solver_vet(Solver *solver, const State *state, AuxiliaryMode mode, Action action,
                   AreaId where);
