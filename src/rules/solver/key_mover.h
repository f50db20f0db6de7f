/* Moves keys among the locks that keep them, for a rehearsal. Its arena owns it. */
#pragma once

#include "rules/solver/rehearsal.h"

KeyMover *key_mover_create(Arena *arena, Rehearsal *rehearsal);

/* Brings a thing that exists to hand: opens the way to it and, if it is in a lock, takes it back.
 * On failure, keys may have moved. */
bool key_mover_reach(KeyMover *key_mover, InstanceId thing);
