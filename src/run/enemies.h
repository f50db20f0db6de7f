/* The enemies of the witch's room. They move when she does, and never harm her. */
#pragma once

#include "run/private.h"

/* Puts them where they start, unless the run is peaceful. */
void enemies_wake(Run *run);
void enemies_move(Run *run);

/* Where a step might get her caught. */
TileSet enemies_danger(const Run *run);
