/* From what a player asks for to a game, in the same way for every front end and command. */
#pragma once

#include "session/game_maker.h"

typedef struct {
    RunOptions options; /* With no seed, a fresh one is drawn. */
    const char *code;   /* A share code, which stands for the options; or NULL. */
    bool any_seed; /* Nobody chose the seed, so it may give way to one with an unseen ending. */
} GameRequest;

/* Opens the content, and completes the request's options. NULL, with errors, if the content is
 * missing or wrong, or is not what the code was made from. */
PuzzleMaker *request_open(Arena *arena, const Library *library, GameRequest *request,
                          Progress progress, Diagnostics *diagnostics);

/* NULL where there is no puzzle, which `outcome` and an error explain. */
const Game *game_create(Arena *arena, const GameMaker *maker, const char *seed, Outcome *outcome,
                        Diagnostics *diagnostics);

/* Both of those, all in `arena`. */
const Game *game_start(Arena *arena, const Library *library, GameRequest request, Progress progress,
                       Outcome *outcome, Diagnostics *diagnostics);
