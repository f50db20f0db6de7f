/* Moves keys among the locks that keep them, for a rehearsal. Its arena owns it. */
#pragma once

#include "rules/solver/rehearsal.h"

Locksmith *locksmith_create(Arena *arena, Rehearsal *rehearsal);

/* Brings a thing that exists to hand: opens the way to it and, if it is in a lock, takes it back.
 * On failure, keys may have moved. */
bool locksmith_reach(Locksmith *locksmith, InstanceId thing);
