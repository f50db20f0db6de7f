/* Writes values as JSON or reads them back with the same calls, so that a save's writer and reader
 * cannot drift apart. Writing never changes a value.
 *
 * Reading checks each value's type and range. After the first fault, which alone is reported, every
 * number read is the lowest allowed and every list is empty. */
#pragma once

#include "base/hash.h"
#include "content/json.h"
#include "content/json_writer.h"
#include "run/patch.h"
#include "run/view.h"

enum {
    ARCHIVE_DEPTH = 12,
    ARCHIVE_MOST_COUNTED = 1 << 30, /* So that a count from a file can go on rising. */
};

typedef struct {
    const Json *value;
    int next; /* Of an array. */
} ArchiveLevel;

typedef struct {
    Arena *arena;
    JsonWriter *writer; /* NULL when reading. */
    const char *file;
    Diagnostics *diagnostics;
    ArchiveLevel levels[ARCHIVE_DEPTH];
    int depth;
    bool failed;
    uint64_t checksum; /* Of all values so far. */
    bool ignores_checksums;
} Archive;

/* Start writing with `Archive archive = {.arena = arena, .writer = &writer}`. */
Archive archive_for_reading(Arena *arena, const Json *root, const char *file,
                            Diagnostics *diagnostics);

static inline bool archive_reading(const Archive *archive)
{
    return !archive->writer;
}

/* When reading, reports that the save is damaged unless `sound`. */
void archive_require(Archive *archive, bool sound, const char *otherwise);

/* Everywhere, `key` is NULL for the next element of a list. */
void archive_open_object(Archive *archive, const char *key, JsonLayout layout);

/* Returns the length: `count` when writing. */
int archive_open_list(Archive *archive, const char *key, int count, int most, JsonLayout layout);
void archive_close(Archive *archive);

/* Opens a LIST and, when reading, makes room for it. */
#define ARCHIVE_OPEN_LIST(archive, key, list, layout)                                              \
    ((list)->count = archive_open_list((archive), (key), (list)->count, INT32_MAX, (layout)),      \
     archive_reading(archive)                                                                      \
         ? (void)((list)->capacity = (list)->count,                                                \
                  (list)->at =                                                                     \
                      arena_alloc((archive)->arena, (size_t)(list)->count, sizeof *(list)->at))    \
         : (void)0)

/* Evaluates `value`, and stores it only when reading: what is being written may be shared. */
#define ARCHIVE_KEEP(archive, place, value)                                                        \
    (archive_reading(archive) ? (void)((place) = (value)) : (void)(value))

/* Each of these returns the value: its argument when writing. */
int64_t archive_number(Archive *archive, const char *key, int64_t value, int64_t low, int64_t high);

/* From 0 to `count` - 1. */
int archive_index(Archive *archive, const char *key, int value, int count);

/* Likewise, or NONE, which is left out of an object. */
int archive_optional(Archive *archive, const char *key, int value, int count);

/* From 0 to ARCHIVE_MOST_COUNTED. Zero is left out. */
int archive_count(Archive *archive, const char *key, int value);

/* As 16 hexadecimal digits, since many readers of JSON round large numbers. */
uint64_t archive_bits(Archive *archive, const char *key, uint64_t value);

/* False is left out. */
bool archive_flag(Archive *archive, const char *key, bool value);

const char *archive_string(Archive *archive, const char *key, const char *value);

/* NULL is left out. */
const char *archive_optional_string(Archive *archive, const char *key, const char *value);

/* An index into words that end with NULL, written as the word. */
int archive_word(Archive *archive, const char *key, int value, const char *const *words);

/* The checksum of all values so far. If it is wrong, reports `otherwise`. */
void archive_checksum(Archive *archive, const char *otherwise);

/* puzzle_archive.c. Items and conditions go by name, since their numbers may change. */
ItemId archive_item(Archive *archive, const char *key, const Database *database, ItemId item);
ConditionId archive_condition(Archive *archive, const char *key, const Database *database,
                              ConditionId condition); /* It may be NONE. */
void archive_conditions(Archive *archive, const Database *database, ConditionList *conditions);
void archive_puzzle(Archive *archive, Puzzle *puzzle);

/* soundness.c */
bool puzzle_is_sound(Arena *scratch, const Puzzle *puzzle);

/* world_archive.c */
Direction archive_direction(Archive *archive, const char *key, Direction direction);
Point archive_tile(Archive *archive, const char *key, Point tile);
Site archive_site(Archive *archive, const char *key, Site site, int room_count);
DigMove archive_dig_move(Archive *archive, const DigPuzzle *dig, DigMove move);
void archive_world(Archive *archive, World *world, const Puzzle *puzzle);

/* riddle_archive.c */
void archive_riddle(Archive *archive, const Database *database, RiddleBoard *riddle);
RiddleState archive_riddle_state(Archive *archive, const Riddle *riddle, RiddleState state);

/* game_archive.c */
Ruleset archive_ruleset(Archive *archive, Ruleset ruleset);
Difficulty archive_difficulty(Archive *archive, Difficulty level); /* Gentle is left out. */
void archive_clues(Archive *archive, Game *game); /* And the props that give them. */
void archive_game(Archive *archive, Game *game);  /* But for its ruleset. */

/* patch_archive.c */
void archive_patch(Archive *archive, const Game *game, Patch *patch);

/* run_archive.c. It reads into a run fresh from run_create. */
void archive_run(Archive *archive, Run *run);
