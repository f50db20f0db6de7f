#include "rules/random_puzzle.h"

#include <stdlib.h>

#include "generate/generator.h"
#include "support/invented_database.h"
#include "support/test.h"

enum {
    THING_COUNT = 8,
    MOST_MAPS = 6
};

typedef struct {
    Arena *arena;
    Random random;
    MapSource *map;
    int area_count;
    int block_count;
} PuzzleRoller;

static const char *area_name(const PuzzleRoller *roller, int area)
{
    return string_format(roller->arena, "area %d", area);
}

static const char *any_area(PuzzleRoller *roller)
{
    return area_name(roller, random_below(&roller->random, roller->area_count));
}

static int add_block(PuzzleRoller *roller, const char *type)
{
    map_source_add_block(roller->map, string_format(roller->arena, "block %d", roller->block_count),
                         type, 0);
    return roller->block_count++;
}

static void set(PuzzleRoller *roller, int block, const char *field, const char *value)
{
    source_block_set(roller->arena, &roller->map->blocks.at[block], field, value);
}

static const char *grow(PuzzleRoller *roller, int size);

/* Now and then one thing serves every input of a kind that does not use it up. */
static const char *grow_input(PuzzleRoller *roller, const char *type, const char *input, int size)
{
    bool lasts = string_equal(input, "tool") || string_equal(input, "changer") ||
                 (string_equal(input, "requester") && string_equal(type, "request"));
    if (size > 0 || !lasts || !random_chance(&roller->random, 60)) {
        return grow(roller, size);
    }
    for (int i = 0; i < roller->block_count; i++) {
        if (string_equal(roller->map->blocks.at[i].name, input)) {
            return input;
        }
    }
    map_source_add_block(roller->map, input, "spawn", 0);
    set(roller, roller->block_count, "area", area_name(roller, 0));
    set(roller, roller->block_count++, "shared", "true");
    return input;
}

/* A tree of `size` blocks besides its spawns. */
static const char *grow(PuzzleRoller *roller, int size)
{
    static const char *const SHAPES[][5] = {
        {"combine", "ingredient1", "ingredient2"},
        {"combine", "ingredient1", "ingredient2"},
        {"request", "requester", "requested"},
        {"request", "requester", "requested"},
        {"request", "requester", "requested", "requested2"},
        {"combine", "ingredient1", "ingredient2", "ingredient3"},
        {"combine", "ingredient1", "ingredient2", "ingredient3", "ingredient4"},
        {"change", "changer", "changee"},
        {"change", "changer", "changee"},
        {"container", "box", "filler"},
        {"insert", "box", "filler"},
        {"unbox", "box"},
        {"take-apart", "whole"},
        {"take-apart", "whole", "tool"},
        {"restore", "broken", "part"},
        {"learn", "teacher"},
        {"favour", "requester", "requested"},
    };
    if (size == 0) {
        int spawn = add_block(roller, "spawn");
        set(roller, spawn, "area", any_area(roller));
        return roller->map->blocks.at[spawn].name;
    }
    bool is_root = roller->block_count == 0 || size > 2;
    const char *const *shape =
        SHAPES[random_below(&roller->random, is_root ? 7 : COUNT_OF(SHAPES))];
    int block = add_block(roller, shape[0]);
    size--;
    for (int role = 1; role < 5 && shape[role]; role++) {
        bool last = role == 4 || !shape[role + 1];
        int share = last ? size : random_between(&roller->random, 0, size);
        set(roller, block, shape[role], grow_input(roller, shape[0], shape[role], share));
        size -= share;
    }
    return roller->map->blocks.at[block].name;
}

/* Returns its block. */
static int add_door(PuzzleRoller *roller, const char *lock, const char *source, const char *dest)
{
    int door = add_block(roller, "door");
    set(roller, door, "source", source);
    set(roller, door, "dest", dest);
    if (lock) {
        set(roller, door, "lock", lock);
    }
    return door;
}

static const char *any_lock(PuzzleRoller *roller)
{
    static const char *const LOCKS[] = {NULL, "troll", "gate 0", "gate 0", "gate 1", "gate 1"};
    return LOCKS[random_below(&roller->random, COUNT_OF(LOCKS))];
}

static void add_key(PuzzleRoller *roller, int door)
{
    set(roller, door, "key", grow(roller, random_chance(&roller->random, 20)));
}

static const char *add_area(PuzzleRoller *roller)
{
    const char *name = area_name(roller, roller->area_count++);
    map_source_add_area(roller->map, name, 0);
    return name;
}

/* A door to a new area, and perhaps another that borrows its key. */
static void add_wing(PuzzleRoller *roller)
{
    const char *lock = any_lock(roller);
    const char *source = any_area(roller);
    int door = add_door(roller, lock, source, area_name(roller, roller->area_count));
    add_key(roller, door);
    add_area(roller);
    if (lock && string_starts_with(lock, "gate") && random_chance(&roller->random, 35)) {
        int borrower = add_door(roller, lock, source, add_area(roller));
        set(roller, borrower, "borrows", roller->map->blocks.at[door].name);
    }
}

static void add_shortcut(PuzzleRoller *roller)
{
    int door = add_door(roller, any_lock(roller), area_name(roller, roller->area_count - 1),
                        area_name(roller, 0));
    set(roller, door, "shortcut", "true");
    add_key(roller, door);
}

static const PuzzleMap *make_map(PuzzleRoller *roller, Diagnostics *diagnostics)
{
    MapSource *map = roller->map;
    map->start = add_area(roller);
    int wings = random_below(&roller->random, 4);
    for (int i = 0; i < wings; i++) {
        add_wing(roller);
    }
    if (wings > 1 && random_chance(&roller->random, 30)) {
        add_shortcut(roller);
    }
    map->output = grow(roller, random_between(&roller->random, 2, 3) - (wings > 1));
    return puzzle_map_compile(roller->arena, map, diagnostics);
}

static const Puzzle *fit_a_map(Arena *arena, const Database *database, const char *seed)
{
    Diagnostics diagnostics = {.arena = arena};
    PuzzleRoller roller = {arena, random_from_seed(seed, STREAM_BOT),
                           map_source_create(arena, "tangle"), 0, 0};
    const PuzzleMap *map = make_map(&roller, &diagnostics);
    Generator *generator = map ? generator_create(arena, database, map,
                                                  (GeneratorOptions){.budget = 20000}, &diagnostics)
                               : NULL;
    const Puzzle *puzzle = NULL;
    for (int goal = THING_COUNT - 1; generator && !puzzle && goal >= THING_COUNT / 2; goal--) {
        ItemId item = database_find(database, string_format(arena, "thing %d", goal));
        puzzle = generator_run(generator, arena, item, seed, NULL).puzzle;
    }
    return puzzle;
}

const Puzzle *random_puzzle_create(Arena *arena, int seed)
{
    Diagnostics diagnostics = {.arena = arena};
    Database *database = invented_database(arena, seed, THING_COUNT, &diagnostics);
    assert_true(database && database_run_extensions(database, &diagnostics));
    const Puzzle *puzzle = NULL;
    for (int map = 0; map < MOST_MAPS && !puzzle; map++) {
        puzzle = fit_a_map(arena, database, string_format(arena, "%d.%d", seed, map));
    }
    return puzzle;
}

int random_puzzle_seed_count(int usual)
{
    const char *soak = getenv("RULES_SOAK");
    uint64_t times = 1;
    return soak && string_to_whole_number(soak, &times) ? usual * (int)times : usual;
}
