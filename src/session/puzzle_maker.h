/* The content that a run's options name, loaded once and ready to give a puzzle for any seed.
 * Its arena owns it, and must outlive its puzzles. One thread uses it at a time. */
#pragma once

#include "content/library.h"
#include "run/options.h"

typedef struct PuzzleMaker PuzzleMaker;

typedef struct {
    Outcome outcome;
    const Puzzle *puzzle; /* NULL unless the outcome is OUTCOME_PUZZLE. */
    const MapSource *map; /* The one that the seed picked, or grew. */
    const char *solver;   /* As in Generation. */
    bool falls_short;     /* The database was too small for the length of map that was asked for. */
} MadePuzzle;

/* NULL, with errors, if the content is missing or wrong. The options' seed is not used. */
PuzzleMaker *puzzle_maker_open(Arena *arena, const Library *library, const RunOptions *options,
                               Progress progress, Diagnostics *diagnostics);

/* The same from content in memory, which must outlive the puzzle maker. The database's extensions
 * must not have run, and it is not changed. With no maps, they are grown. */
PuzzleMaker *puzzle_maker_from_content(Arena *arena, const Database *written,
                                       const MapSource *const *maps, int map_count,
                                       const RunOptions *options, Progress progress,
                                       Diagnostics *diagnostics);

/* The result goes in `arena`. Any outcome but a puzzle or a cancellation comes with an error. */
MadePuzzle puzzle_maker_generate(PuzzleMaker *puzzles, Arena *arena, const char *seed,
                                 Diagnostics *diagnostics);

/* The database that the puzzles refer to. */
const Database *puzzle_maker_database(const PuzzleMaker *puzzles);

/* That database before its extensions ran, with any invented trades: what a save must hold. */
const Database *puzzle_maker_written_database(PuzzleMaker *puzzles);

/* One of the maps that the seed picks among, or NULL past the last. */
const MapSource *puzzle_maker_map(const PuzzleMaker *puzzles, int index);

/* The goals that have an `ending`, where the seed picks among them; else none. */
ItemList puzzle_maker_endings(const PuzzleMaker *puzzles);
