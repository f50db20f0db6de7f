/* The relaxed game: the same rules, with the fetching and carrying made generous. Every real win is
 * a win here too, so a game that is lost here is lost.
 *
 * - Whatever has been reached stays at hand, and whatever is made is in the bag.
 * - A thing needs no packing: it is enough that something could carry it.
 * - A kept lock opens for good, and the witch has the key still. Only to visit a thing that can
 *   never be moved must she have a key for each such lock on the way, all at once.
 * - A use gives way to a like one only where it is sure to.
 *
 * Its arena owns it, and it is reused for each question. */
#pragma once

#include "rules/relaxed/network.h"
#include "rules/step.h"

typedef struct {
    Arena *arena;
    const Network *network;
    Keyring *keyring;
    int64_t *work; /* Counts up. */
    State *state;
    StepList steps;  /* What has been played, apart from opening kept locks. */
    bool *rooted;    /* By the fact of a kind: its things can never be moved. Set by the caller. */
    IntList granted; /* Facts that are true throughout. */
    CandidateFinder finder;
    ActionList bindings;
} Relaxation;

Relaxation *relaxation_create(Arena *arena, Keyring *keyring, AuxiliaryMode mode);

/* Starts from a state of the real game, with nothing rooted. */
void relaxation_begin(Relaxation *relaxation, const State *state);

/* The innermost lock that must hold a key while she visits a rooted thing, or NONE. */
KeptLockId relaxation_barrier(const Relaxation *relaxation, InstanceId thing);

/* Whether there are keys for the way through a lock, besides the things of the action. */
bool relaxation_can_pass(Relaxation *relaxation, KeptLockId lock, Action action);

/* Fills `bindings` with the ways to make a move now, from up to `most` things for each party.
 * Returns whether a kept lock is in the way of any other. The network says if things can meet. */
bool relaxation_bind(Relaxation *relaxation, const Operator *op, int most);

void relaxation_play(Relaxation *relaxation, const Operator *op, Action action);

bool relaxation_is_won(Relaxation *relaxation);
