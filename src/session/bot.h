/* A player that follows the exact hints, tile by tile, with a player's commands alone.
 * Its arena owns it. */
#pragma once

#include "run/run.h"

typedef struct Bot Bot;

/* It first makes up to `reckless` random uses that the game accepts. */
Bot *bot_create(Arena *arena, const Run *run, int reckless);

/* From now on it finds out all that it can before each use, as session/reader.h does. */
void bot_read_everything(Bot *bot, const Run *run);

/* It has done when the game is won or lost, or it finds no way on. */
Pilot bot_pilot(Bot *bot);
