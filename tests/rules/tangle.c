#include "rules/tangle.h"

#include <stdlib.h>

#include "content/database_file.h"
#include "generate/generator.h"
#include "support/test.h"

static const char *const ITEMS[] = {"a", "b", "c", "d", "e", "f", "g", "h", "word"};
static const char *const HEATS[] = {"cold", "hot"};

enum {
    THING_COUNT = COUNT_OF(ITEMS) - 1
};

typedef struct {
    Arena *arena;
    Random random;
    Text json;
    MapSource *map;
    int area_count;
    int block_count;
} Tangler;

static const char *any_thing(Tangler *tangler)
{
    return ITEMS[random_below(&tangler->random, THING_COUNT)];
}

static void maybe(Tangler *tangler, int percent, const char *json)
{
    if (random_chance(&tangler->random, percent)) {
        text_add(&tangler->json, json);
    }
}

/* A list of things other than `owner`, or of pairs of them. */
static void maybe_list(Tangler *tangler, int percent, const char *property, int owner, bool pairs)
{
    if (!random_chance(&tangler->random, percent)) {
        return;
    }
    int choices = string_equal(property, "requests") ? COUNT_OF(ITEMS) : THING_COUNT;
    int first = random_below(&tangler->random, choices - 1);
    text_addf(&tangler->json, ",\"%s\":[", property);
    for (int i = 0, count = random_between(&tangler->random, 1, 3); i < count; i++) {
        const char *name = ITEMS[(owner + 1 + (first + i) % (choices - 1)) % choices];
        text_add(&tangler->json, i > 0 ? "," : "");
        if (pairs) {
            text_addf(&tangler->json, "[\"%s\",\"%s\"]", name, any_thing(tangler));
        } else {
            text_addf(&tangler->json, "\"%s\"", name);
        }
    }
    text_add(&tangler->json, "]");
}

static void write_thing(Tangler *tangler, int index)
{
    Text *json = &tangler->json;
    text_addf(json, "\"%s\":{\"capacity\":%d", ITEMS[index],
              random_between(&tangler->random, 1, 2));
    text_addf(json, ",\"size\":%d", random_between(&tangler->random, 1, 3));
    maybe(tangler, 70, ",\"carryable\":true");
    maybe(tangler, 25, ",\"container\":true");
    maybe(tangler, 15, ",\"destroyoncombine\":false");
    maybe(tangler, 30, ",\"destroyonpropchange\":true");
    if (random_chance(&tangler->random, 40)) {
        text_add(json, ",\"mutables\":[\"heat\"],\"heat\":[\"cold\",\"hot\"]");
        if (random_chance(&tangler->random, 30)) {
            text_addf(json, ",\"swayedby\":[[\"%s\",\"hot\"],", any_thing(tangler));
            text_addf(json, "[\"%s\",\"hot\"]]", any_thing(tangler));
        }
    }
    if (random_chance(&tangler->random, 30)) {
        text_addf(json, ",\"changes\":[[\"heat\",\"%s\"]]",
                  HEATS[random_below(&tangler->random, COUNT_OF(HEATS))]);
    }
    maybe_list(tangler, 70, "madeby", index, true);
    maybe_list(tangler, 60, "givenby", index, false);
    maybe_list(tangler, 70, "requests", index, false);
    maybe_list(tangler, 15, "parts", index, false);
    maybe_list(tangler, 30, "takenapartwith", index, false);
    maybe_list(tangler, 25, "mendedwith", index, false);
    text_add(json, "},");
}

static const Database *make_database(Tangler *tangler, Diagnostics *diagnostics)
{
    Text *json = &tangler->json;
    text_add(json, "{\"items\":{");
    for (int i = 0; i < THING_COUNT; i++) {
        write_thing(tangler, i);
    }
    text_add(json, "\"pan\":{\"size\":9,\"mutables\":[\"heat\"],\"heat\":[\"cold\",\"hot\"]},");
    text_addf(json, "\"stew\":{\"carryable\":true,\"madeby\":[[\"pan\",\"%s\"]],",
              any_thing(tangler));
    text_add(json, "\"conditions\":[[\"pan\",\"hot\"]]},\"word\":{\"knowledge\":true");
    maybe_list(tangler, 100, "taughtby", 0, false);
    text_add(json, "},\"key\":{\"abstract\":true,\"carryable\":true");
    maybe_list(tangler, 100, "givenby", 0, false);
    text_add(json, "},\"troll\":{\"capacity\":2");
    maybe_list(tangler, 100, "openedby", 0, false);
    text_add(json, "},\"gate\":{\"capacity\":2,\"keepskey\":true");
    maybe_list(tangler, 100, "openedby", 0, false);
    text_add(json, "}}}");
    Database *database =
        database_read(tangler->arena, bytes_of_text(json), FORMAT_JSON, "tangle", diagnostics);
    return database && database_run_extensions(database, diagnostics) ? database : NULL;
}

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

/* Returns the door's block. */
static int add_door(Tangler *tangler, const char *lock, int lender)
{
    int door = add_block(tangler, "door");
    set(tangler, door, "source", lender == NONE ? any_area(tangler) : area_name(tangler, 0));
    if (lock) {
        set(tangler, door, "lock", lock);
    }
    if (lender == NONE) {
        set(tangler, door, "key", grow(tangler, random_chance(&tangler->random, 25)));
    } else {
        set(tangler, door, "borrows", tangler->map->blocks.at[lender].name);
    }
    const char *dest = area_name(tangler, tangler->area_count++);
    map_source_add_area(tangler->map, dest, 0);
    set(tangler, door, "dest", dest);
    return door;
}

static const PuzzleMap *make_map(Tangler *tangler, Diagnostics *diagnostics)
{
    static const char *const LOCKS[] = {NULL, "troll", "gate"};
    MapSource *map = tangler->map;
    map->start = area_name(tangler, tangler->area_count++);
    map_source_add_area(map, map->start, 0);
    int layout = random_below(&tangler->random, 6);
    if (layout < COUNT_OF(LOCKS)) {
        int door = add_door(tangler, LOCKS[layout], NONE);
        if (layout == 2) {
            add_door(tangler, LOCKS[layout], random_chance(&tangler->random, 60) ? door : NONE);
        }
    }
    map->output = grow(tangler, random_between(&tangler->random, 2, 3));
    return puzzle_map_compile(tangler->arena, map, diagnostics);
}

const Puzzle *tangle_create(Arena *arena, int seed)
{
    const char *name = string_format(arena, "%d", seed);
    Diagnostics diagnostics = {.arena = arena};
    Tangler tangler = {arena,
                       random_from_seed(name, STREAM_BOT),
                       {.arena = arena},
                       map_source_create(arena, "tangle"),
                       0,
                       0};
    const Database *database = make_database(&tangler, &diagnostics);
    assert_no_errors(&diagnostics);
    const PuzzleMap *map = make_map(&tangler, &diagnostics);
    Generator *generator = map ? generator_create(arena, database, map,
                                                  (GeneratorOptions){.budget = 20000}, &diagnostics)
                               : NULL;
    const Puzzle *puzzle = NULL;
    for (int goal = 0; generator && !puzzle && goal < 4; goal++) {
        bool stew = goal == 0 && random_chance(&tangler.random, 50);
        puzzle = generator_run(generator, arena,
                               database_find(database, stew ? "stew" : ITEMS[goal]), name, NULL)
                     .puzzle;
    }
    return puzzle;
}

int tangle_seed_count(int usual)
{
    const char *soak = getenv("RULES_SOAK");
    uint64_t times = 1;
    return soak && string_to_whole_number(soak, &times) ? usual * (int)times : usual;
}
