/* Moves keys among the locks that keep them, for a rehearsal. Its arena owns it. */
#pragma once

#include "rules/solver/rehearsal.h"

WayOpener key_mover_create(Arena *arena, Rehearsal *rehearsal);
