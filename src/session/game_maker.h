/* From content to a game: a puzzle, laid out in rooms, with its clues.
 * A game refers to its maker's content, which must outlive it. */
#pragma once

#include "run/game.h"
#include "session/puzzle_maker.h"

/* A puzzle maker and the rooms to build it from: ready to give a game for any seed. */
typedef struct {
    PuzzleMaker *puzzles;
    PrefabList prefabs;
    RunOptions options; /* Those that the puzzle maker was opened with. */
    Themes themes;
    EnemyKindList enemies;
    EnemyKindList usual_enemies; /* As they would be with no table but the game's own. */
} GameMaker;

/* With the rooms that the options give, or else the library's, and the pack's themes and enemies.
 */
GameMaker game_maker_open(Arena *arena, const Library *library, PuzzleMaker *puzzles,
                          const RunOptions *options, Diagnostics *diagnostics);

/* Lays out a puzzle. The game has no share code yet and is not indexed: see game_create. */
Game *game_build(Arena *arena, const GameMaker *maker, const MadePuzzle *made);
