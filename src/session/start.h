/* From what a player asks for to a game, in the same way for every front end. */
#pragma once

#include "session/game_maker.h"

typedef struct {
    RunOptions options;
    const char *code; /* A share code, which stands for the options; or NULL. */
    bool any_seed;    /* Nobody chose the seed, so it may give way to one with an unseen ending. */
} GameRequest;

/* All in `arena`. NULL where there is none, which `outcome` and an error explain. */
const Game *game_start(Arena *arena, const Library *library, GameRequest request, Progress progress,
                       Outcome *outcome, Diagnostics *diagnostics);
