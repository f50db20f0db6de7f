/* Everything that a player chooses about a run. With the content, these decide the whole game. */
#pragma once

#include "generate/auto_map.h"
#include "model/auxiliary.h"
#include "model/difficulty.h"
#include "model/room.h"

#define AUTO_MAP "auto"

/* Zeroed but for the seed, these are the defaults. What they point to belongs to the caller. */
typedef struct {
    const char *database; /* A name or a file. NULL: the default world. */
    const char *map;      /* A name, a file or AUTO_MAP. NULL: the seed picks. */
    const char *goal;     /* NULL: the map's, the database's, an ending, or inferred. */
    const char *seed;
    const PrefabList *rooms; /* To draw from. NULL: all of the library's. */
    int64_t budget;          /* 0: DEFAULT_BUDGET. */
    int best_of; /* How many puzzles a seed makes, to keep the best. 0: the map decides. */
    AuxiliaryMode auxiliary;
    Difficulty difficulty;
    AutoMapOptions auto_map;
    bool strict;
    bool no_spatial;   /* No dig, crate or riddle rooms. */
    bool peaceful;     /* No enemies. */
    bool with_spatial; /* These two overrule a map that does without. */
    bool with_enemies;
} RunOptions;

/* Fills in what the player has left to the map. */
void run_options_settle(RunOptions *options, MapDefaults defaults);

/* Makes the options mean what they say, whatever a map's defaults. */
void run_options_insist(RunOptions *options);

/* The words for these choices on the command line and in files, by value. Each ends with NULL. */
extern const char *const AUXILIARY_NAMES[];
extern const char *const LENGTH_NAMES[];
extern const char *const SHAPE_NAMES[];

/* The value that a word stands for in such a table, or NONE. */
int option_value(const char *const *names, const char *word);

/* The seed that is `index` on from `first`: counting up from a whole number, and otherwise the
 * text with "+1", "+2" and so on. The seed at index 0 is `first` itself. */
const char *seed_after(Arena *arena, const char *first, uint64_t index);
