/* Moves keys among the locks that keep them, for an errand. Its arena owns it. */
#pragma once

#include "rules/solver/errand.h"

Locksmith *locksmith_create(Arena *arena, Errand *errand);

/* Brings a thing that exists to hand: opens the way to it and, if it is in a lock, takes it back.
 * On failure, keys may have moved. */
bool locksmith_reach(Locksmith *locksmith, InstanceId thing);
