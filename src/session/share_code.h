/* Short codes that give another player the same game, or say why they cannot. */
#pragma once

#include "session/game_maker.h"

/* For a game that the maker has just built. `solver` is as in MadePuzzle. */
const char *share_code_create(Arena *arena, const Game *game, const GameMaker *maker,
                              const char *solver);

/* Whether the text is a well-formed code, as opposed to a seed. Case and dashes do not matter. */
bool share_code_is_valid(Arena *scratch, const char *text);

/* Opens the puzzle maker of a code, and sets `options` to those that give its game. A database or
 * map already named there is kept, for content that is not in the library. NULL if it is cancelled
 * or, with an error that says what differs, if the code is mistyped or would give another game. */
PuzzleMaker *share_code_open(Arena *arena, const Library *library, const char *text,
                             RunOptions *options, Progress progress, Diagnostics *diagnostics);
