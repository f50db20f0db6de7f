/* The last way to win that the solver found, and how far along it the player is. Its arena owns it.
 */
#pragma once

#include "rules/solver/rehearsal.h"

typedef struct {
    bool exists;
    bool auxiliary; /* Whether auxiliary uses were on. */
    bool trimmed;
    bool padded;  /* It may fetch things that it has no use for. */
    State *from;  /* The state in which `next` is the move to make. */
    State *ahead; /* Room for the state after that. */
    MoveList moves;
    int next;
    StepList steps;
} KnownPlan;

KnownPlan known_plan_create(Arena *arena, const Rules *rules);

/* Keeps what the rehearsal has done, which won from this state. */
void known_plan_keep(KnownPlan *known, Rehearsal *rehearsal, const State *state, bool padded);

/* Whether the plan starts from this state, perhaps once its next move is struck off. */
bool known_plan_is_on_course(KnownPlan *known, const State *state, AuxiliaryMode mode);

/* Has the rehearsal make the moves that are left and still work, but for `skipped`. Returns whether
 * that won. */
bool known_plan_repeat(const KnownPlan *known, int skipped, Rehearsal *rehearsal);

/* For a plan that is on course: drops what it wins without, until the rehearsal's work passes
 * `limit`.
 */
void known_plan_trim(KnownPlan *known, Rehearsal *rehearsal, const State *state, AuxiliaryMode mode,
                     int64_t limit);
