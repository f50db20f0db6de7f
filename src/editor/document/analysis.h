/* The live results: the game's own checks and generator, run on copies of the documents.
 *
 * A report is prepared on the thread that owns the documents, run on any thread, and then read on
 * the first again. Each has an arena of its own. The prepare functions give NULL without memory,
 * and the destroy functions accept it. */
#pragma once

#include "content/library.h"
#include "editor/document/document.h"
#include "generate/auto_map.h"
#include "model/theme.h"

typedef struct {
    Arena *arena;
    const Database *written;
    const char *path; /* Of its file, or NULL. */
    const Library
        *library; /* For whoever prepares it to fill in. With none, its pack is not checked. */
    Database *database; /* Once run, it has the inherited properties and the facts. */
    Diagnostics problems;
} DatabaseReport;

/* The items that a block can yield. */
typedef struct {
    int count;
    StringList names; /* The first few hundred. */
} Yield;

typedef struct {
    Arena *arena;
    MapSource *map; /* NULL where the document is blank, and a map is grown instead. */
    const char *seed;
    Themes themes; /* For whoever prepares it to fill in. With none, no theme is doubted. */
    Diagnostics problems;
    Outcome outcome;
    const char *walkthrough; /* NULL unless the outcome is OUTCOME_PUZZLE. */
    Names yielders;
    LIST(Yield) yields;
} PuzzleReport;

DatabaseReport *analysis_prepare_database(const Document *database);
void analysis_run_database(DatabaseReport *report);
void analysis_destroy_database(DatabaseReport *report);

PuzzleReport *analysis_prepare_puzzle(const Document *map, const char *seed);

/* The result does not refer to the database's report, which must have been run. */
void analysis_run_puzzle(PuzzleReport *report, const DatabaseReport *database, Progress progress);
void analysis_destroy_puzzle(PuzzleReport *report);

/* NULL for a door, and for a block that has an open input somewhere before it. */
const Yield *analysis_yield(const PuzzleReport *report, const char *block);

/* The worst of the problems whose subject has that name, or NULL. */
const Diagnostic *analysis_problem_of(const Diagnostics *problems, const char *subject);

/* A map grown for the database, as a new document. NULL, with errors, if the database is wrong. */
Document *analysis_grow_map(Arena *owner, const Document *database, const char *seed, Length length,
                            Diagnostics *diagnostics);
