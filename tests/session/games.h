/* Small games, with a sandbox for their home. */
#pragma once

#include "support/sandbox.h"

#include "session/autosave.h"
#include "session/start.h"

const Library *home_of(Sandbox *box);
Autosave *begin_game(Sandbox *box, GameRequest request);

/* One with three steps. */
Autosave *begin_pond(Sandbox *box, const char *seed);

/* Lets that many turns pass, so that each save can be told by its count of steps, and stores. */
void wait_and_store(Sandbox *box, Autosave *game, int turns);

void win_and_store(Sandbox *box, Autosave *game);
