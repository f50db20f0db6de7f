#include "rules/tangle.h"

#include <stdlib.h>

#include "generate/generator.h"
#include "support/invented_database.h"
#include "support/test.h"

enum {
    THING_COUNT = 8,
    MOST_MAPS = 4
};

typedef struct {
    Arena *arena;
    Random random;
    MapSource *map;
    int area_count;
    int block_count;
} Tangler;

static const char *area_name(const Tangler *tangler, int area)
{
    return string_format(tangler->arena, "area %d", area);
}

static const char *any_area(Tangler *tangler)
{
    return area_name(tangler, random_below(&tangler->random, tangler->area_count));
}

static int add_block(Tangler *tangler, const char *type)
{
    map_source_add_block(tangler->map,
                         string_format(tangler->arena, "block %d", tangler->block_count), type, 0);
    return tangler->block_count++;
}

static void set(Tangler *tangler, int block, const char *field, const char *value)
{
    source_block_set(tangler->arena, &tangler->map->blocks.at[block], field, value);
}

/* A tree of `size` blocks besides its spawns. */
static const char *grow(Tangler *tangler, int size)
{
    static const char *const SHAPES[][4] = {
        {"combine", "ingredient1", "ingredient2"},
        {"combine", "ingredient1", "ingredient2"},
        {"request", "requester", "requested"},
        {"request", "requester", "requested"},
        {"request", "requester", "requested", "requested2"},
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
        int spawn = add_block(tangler, "spawn");
        set(tangler, spawn, "area", any_area(tangler));
        return tangler->map->blocks.at[spawn].name;
    }
    bool is_root = tangler->block_count == 0 || size > 2;
    const char *const *shape =
        SHAPES[random_below(&tangler->random, is_root ? 5 : COUNT_OF(SHAPES))];
    int block = add_block(tangler, shape[0]);
    size--;
    for (int role = 1; role < 4 && shape[role]; role++) {
        bool last = role == 3 || !shape[role + 1];
        int share = last ? size : random_between(&tangler->random, 0, size);
        set(tangler, block, shape[role], grow(tangler, share));
        size -= share;
    }
    return tangler->map->blocks.at[block].name;
}

/* Returns its block. */
static int add_door(Tangler *tangler, const char *lock, const char *source, const char *dest)
{
    int door = add_block(tangler, "door");
    set(tangler, door, "source", source);
    set(tangler, door, "dest", dest);
    if (lock) {
        set(tangler, door, "lock", lock);
    }
    return door;
}

static const char *any_lock(Tangler *tangler)
{
    static const char *const LOCKS[] = {NULL, "troll", "gate 0", "gate 0", "gate 1", "gate 1"};
    return LOCKS[random_below(&tangler->random, COUNT_OF(LOCKS))];
}

static void add_key(Tangler *tangler, int door)
{
    set(tangler, door, "key", grow(tangler, random_chance(&tangler->random, 20)));
}

static const char *add_area(Tangler *tangler)
{
    const char *name = area_name(tangler, tangler->area_count++);
    map_source_add_area(tangler->map, name, 0);
    return name;
}

/* A door to a new area, and perhaps another that borrows its key. */
static void add_wing(Tangler *tangler)
{
    const char *lock = any_lock(tangler);
    const char *source = any_area(tangler);
    int door = add_door(tangler, lock, source, area_name(tangler, tangler->area_count));
    add_key(tangler, door);
    add_area(tangler);
    if (lock && string_starts_with(lock, "gate") && random_chance(&tangler->random, 35)) {
        int borrower = add_door(tangler, lock, source, add_area(tangler));
        set(tangler, borrower, "borrows", tangler->map->blocks.at[door].name);
    }
}

static void add_shortcut(Tangler *tangler)
{
    int door = add_door(tangler, any_lock(tangler), area_name(tangler, tangler->area_count - 1),
                        area_name(tangler, 0));
    set(tangler, door, "shortcut", "true");
    add_key(tangler, door);
}

static const PuzzleMap *make_map(Tangler *tangler, Diagnostics *diagnostics)
{
    MapSource *map = tangler->map;
    map->start = add_area(tangler);
    int wings = random_below(&tangler->random, 4);
    for (int i = 0; i < wings; i++) {
        add_wing(tangler);
    }
    if (wings > 1 && random_chance(&tangler->random, 30)) {
        add_shortcut(tangler);
    }
    map->output = grow(tangler, random_between(&tangler->random, 2, 3) - (wings > 1));
    return puzzle_map_compile(tangler->arena, map, diagnostics);
}

static const Puzzle *fit_a_map(Arena *arena, const Database *database, const char *seed)
{
    Diagnostics diagnostics = {.arena = arena};
    Tangler tangler = {arena, random_from_seed(seed, STREAM_BOT),
                       map_source_create(arena, "tangle"), 0, 0};
    const PuzzleMap *map = make_map(&tangler, &diagnostics);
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

const Puzzle *tangle_create(Arena *arena, int seed)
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

int tangle_seed_count(int usual)
{
    const char *soak = getenv("RULES_SOAK");
    uint64_t times = 1;
    return soak && string_to_whole_number(soak, &times) ? usual * (int)times : usual;
}
