/* A trial run of the real game, which the solver makes on a copy of the state. Everything goes
 * through the executor and is written down, so a rehearsal that wins is a proof. */
#pragma once

#include "rules/executor.h"
#include "rules/keyring.h"
#include "rules/step.h"

typedef struct {
    Action action;
    AreaId where; /* Where to stand, if she has a choice and it may matter. Else NONE. */
} Move;

typedef LIST(Move) MoveList;

/* Brings a thing to hand that is behind a kept lock, or in one. On failure, keys may have moved.
 * Fetching needs this and moving keys needs fetching, so key_mover.h fills it in. */
typedef struct {
    bool (*reach)(void *context, InstanceId thing);
    void *context;
} WayOpener;

typedef struct {
    Arena *arena;
    Keyring *keyring;
    int64_t *work; /* Counts up. */
    const State *start;
    State *state;
    AuxiliaryMode mode;
    MoveList moves; /* What has been done to the state. */
    StepList steps; /* The uses among them that were asked for. */

    /* For fetching and improvising. */
    CandidateFinder finder;
    WayOpener opener;
    State *backup;
    InstanceId *own_carrier; /* By instance: a container that the puzzle puts it in, or NONE. */
    bool faithful;           /* No twin or spare key is to stand in. */
    InstanceId reserved;     /* Not to be left in a lock. */
    bool staying;            /* No key is to be moved. */
    int64_t give_up_at;      /* On packing, in terms of `work`. */
} Rehearsal;

Rehearsal *rehearsal_create(Arena *arena, Keyring *keyring);

/* Starts afresh from a copy of the state, which must stay as it is. */
void rehearsal_begin(Rehearsal *rehearsal, const State *state, AuxiliaryMode mode);

/* Each makes one move, or fails and changes nothing. The first leaves heavy things at
 * rehearsal_home, and once the game is won succeeds without moving. The second notes a use as a
 * step. */
bool rehearsal_act(Rehearsal *rehearsal, Action action);
bool rehearsal_repeat(Rehearsal *rehearsal, Move move);

/* Whether a player could pick the action from the uses of its things. */
bool rehearsal_is_on_offer(Rehearsal *rehearsal, Action action);

/* The reached area that is behind the fewest kept locks. */
AreaId rehearsal_home(const Rehearsal *rehearsal);

/* As state_assign, and counts the work. */
void rehearsal_copy_state(Rehearsal *rehearsal, State *to, const State *from);
