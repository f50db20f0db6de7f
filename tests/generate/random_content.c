#include "generate/random_content.h"

#include <stdlib.h>

typedef struct {
    Random *random;
    Text text;
    int items;
    int blocks;
    bool generous; /* Most things are kept, and lists are longer. */
} Maker;

static void add_name(Maker *maker, int item)
{
    if (item == 0 || item == maker->items - 1) {
        text_add(&maker->text, item == 0 ? "'goal'" : "'key'");
    } else {
        text_addf(&maker->text, "'i%d'", item);
    }
}

static void add_any_name(Maker *maker)
{
    add_name(maker, random_below(maker->random, maker->items));
}

static void add_flag(Maker *maker, const char *name, int percent)
{
    text_addf(&maker->text, "'%s': %s,", name,
              random_chance(maker->random, percent) ? "true" : "false");
}

static void add_list(Maker *maker, const char *name, int percent, int most)
{
    text_addf(&maker->text, "'%s': [", name);
    int count = random_chance(maker->random, percent) ? random_between(maker->random, 1, most) : 0;
    count += maker->generous && percent >= 50 ? 2 : 0;
    for (int i = 0; i < count; i++) {
        add_any_name(maker);
        text_add(&maker->text, ",");
    }
    text_add(&maker->text, "],");
}

static const char *any_change(Maker *maker)
{
    static const char *const CHANGES[] = {"['heat', 'hot']", "['heat', 'cold']", "['hue', 'red']"};
    return CHANGES[random_below(maker->random, COUNT_OF(CHANGES))];
}

/* Every odd item can be hot or cold, so a recipe may insist on that. */
static void add_recipes(Maker *maker)
{
    int count = random_below(maker->random, 3) + (maker->generous ? 2 : 0);
    int conditional = NONE;
    text_add(&maker->text, "'madeby': [");
    for (int i = 0; i < count; i++) {
        int first = random_below(maker->random, maker->items);
        conditional = first % 2 == 1 && random_chance(maker->random, 30) ? first : conditional;
        text_add(&maker->text, "[");
        add_name(maker, first);
        text_add(&maker->text, ",");
        add_any_name(maker);
        for (int more = 0; more < 2 && maker->generous && random_chance(maker->random, 30);
             more++) {
            text_add(&maker->text, ",");
            add_any_name(maker);
        }
        text_add(&maker->text, "],");
    }
    text_add(&maker->text, "],");
    if (conditional != NONE) {
        text_add(&maker->text, "'conditions': [[");
        add_name(maker, conditional);
        text_add(&maker->text, ", 'hot']],");
    }
}

static void add_states(Maker *maker, int item)
{
    if (item % 2 == 1) {
        text_add(&maker->text, "'mutables': ['heat', 'hue'], 'heat': ['hot', 'cold'],");
        text_add(&maker->text, random_chance(maker->random, 50) ? "'hue': ['red']," : "");
        if (random_chance(maker->random, 50)) {
            text_add(&maker->text, "'swayedby': [[");
            add_any_name(maker);
            text_add(&maker->text, ", 'hot']],");
        }
    } else if (random_chance(maker->random, 40)) {
        text_add(&maker->text, "'mutables': ['hue'], 'hue': ['red', 'blue'],");
    }
    text_add(&maker->text, "'changes': [");
    for (int i = random_below(maker->random, 3); i > 0; i--) {
        text_addf(&maker->text, "%s,", any_change(maker));
    }
    text_add(&maker->text, "],");
}

static void add_item(Maker *maker, int item)
{
    bool is_special = item == 0 || item == maker->items - 1;
    add_name(maker, item);
    text_addf(&maker->text, ": {'capacity': %d,", random_between(maker->random, 1, 3));
    text_addf(&maker->text, "'size': %d,", random_below(maker->random, 3));
    add_flag(maker, "carryable", 60);
    add_flag(maker, "container", is_special ? 0 : 50);
    add_flag(maker, "abstract", item == 0 ? 0 : 4);
    add_flag(maker, "knowledge", is_special ? 0 : 12);
    add_flag(maker, "destroyoncombine", maker->generous ? 30 : 70);
    if (maker->generous) {
        add_flag(maker, "destroyonunlock", 30);
        add_flag(maker, "neverloose", 8);
        text_add(&maker->text, random_chance(maker->random, 8) ? "'homeplaces': ['hall']," : "");
    }
    add_flag(maker, "destroyonpropchange", 35);
    add_list(maker, "givenby", 70, 2);
    add_list(maker, "requests", 70, 3);
    add_list(maker, "fills", 15, 1);
    add_list(maker, "parts", 35, 2);
    add_list(maker, "takenapartwith", 40, 1);
    add_list(maker, "mendedwith", 50, 2);
    add_list(maker, "taughtby", 80, 2);
    add_list(maker, "openedby", 30, 2);
    add_recipes(maker);
    add_states(maker, item);
    text_add(&maker->text, "},");
}

static Database *make_database(Maker maker)
{
    for (int item = 0; item < maker.items; item++) {
        add_item(&maker, item);
    }
    return content_database(maker.text.arena, text_string(&maker.text));
}

Database *random_database(Arena *arena, Random *random, int items)
{
    return make_database((Maker){.random = random, .text = {.arena = arena}, .items = items});
}

Database *random_database_of_kept_things(Arena *arena, Random *random, int items)
{
    return make_database(
        (Maker){.random = random, .text = {.arena = arena}, .items = items, .generous = true});
}

typedef struct {
    const char *type;
    const char *roles[3];
    const char *settings;
} Shape;

static const Shape SHAPES[] = {
    {"combine", {"ingredient1", "ingredient2"}, ""},
    {"combine", {"ingredient1", "ingredient2"}, ""},
    {"request", {"requester", "requested"}, ""},
    {"request", {"requester", "requested"}, ""},
    {"request", {"requester", "requested", "requested2"}, ""},
    {"change", {"changer", "changee"}, ""},
    {"change", {"changer", "changee"}, "'property': 'heat',"},
    {"insert", {"box", "filler"}, ""},
    {"unbox", {"box"}, ""},
    {"container", {"box", "filler"}, ""},
    {"container-combine", {"ingredient1", "ingredient2", "box"}, ""},
    {"filter", {"input"}, "'property': 'carryable', 'value': 'false',"},
    {"or", {"option1", "option2"}, ""},
    {"or", {"option1", "option2"}, ""},
    {"take-apart", {"whole"}, ""},
    {"take-apart", {"whole", "tool"}, ""},
    {"restore", {"broken", "part"}, ""},
    {"learn", {"teacher"}, ""},
    {"favour", {"requester", "requested"}, ""},
};

static const Shape MIXING = {"combine", {"ingredient1", "ingredient2", "ingredient3"}, ""};

enum {
    SHAPES_THAT_KEEP = 7 /* The first so many often leave an input as it was. */
};

static const Shape *any_shape(Maker *maker)
{
    if (maker->generous && random_chance(maker->random, 15)) {
        return &MIXING;
    }
    bool keeps = maker->generous && random_chance(maker->random, 50);
    return &SHAPES[random_below(maker->random, keeps ? SHAPES_THAT_KEEP : COUNT_OF(SHAPES))];
}

/* Gives the block's number. It spawns only in the first `areas` of those that can be reached. */
static int add_tree(Maker *maker, int inner_blocks, int areas)
{
    static const char *const AREAS[] = {"yard", "hall", "vault"};
    int number = maker->blocks++;
    if (inner_blocks == 0) {
        int area = random_chance(maker->random, 25) ? random_below(maker->random, areas) : 0;
        text_addf(&maker->text, "'b%d': {'type': 'spawn', 'area': '%s'},", number,
                  random_chance(maker->random, 1) ? "moon" : AREAS[area]);
        return number;
    }
    const Shape *shape = any_shape(maker);
    const char *const *roles = shape->roles;
    Text block = {.arena = maker->text.arena};
    int left = inner_blocks - 1;
    for (int i = 0; i < 3 && roles[i]; i++) {
        int share = i == 2 || !roles[i + 1] ? left : random_below(maker->random, left + 1);
        left -= share;
        text_addf(&block, "'%s': 'b%d',", roles[i], add_tree(maker, share, areas));
    }
    text_addf(&maker->text, "'b%d': {'type': '%s', %s %s},", number, shape->type,
              text_string(&block), shape->settings);
    return number;
}

static void add_door(Maker *maker, const char *source, const char *dest, int areas)
{
    int key = add_tree(maker, random_chance(maker->random, 35), areas);
    text_addf(&maker->text, "'to %s': {'type': 'door', 'source': '%s', 'dest': '%s', 'key': 'b%d',",
              dest, source, dest, key);
    text_add(&maker->text,
             random_chance(maker->random, maker->generous ? 70 : 30) ? "'lock': 'any'}," : "},");
}

static const char AREAS_AND_OUTPUT[] =
    "'output': 'b0', 'areas': {'yard': {}, 'moon': {}, 'hall': {}, 'vault': {}},";

MapSource *random_map(Arena *arena, Random *random)
{
    Maker maker = {.random = random, .text = {.arena = arena}};
    add_tree(&maker, random_between(random, 1, 4), 3);
    add_door(&maker, "yard", "hall", 1);
    add_door(&maker, random_chance(random, 50) ? "yard" : "hall", "vault", 2);
    return content_map_source(arena, AREAS_AND_OUTPUT, text_string(&maker.text));
}

/* Links one input, picked at random, to the shared block in place of its own. */
static void link_at_random(MapSource *source, Random *random, int blocks, const char *shared)
{
    SourceBlock *block = &source->blocks.at[random_below(random, blocks)];
    const BlockSpec *spec = block_spec_find(block->type);
    const Role *role = spec ? &spec->roles[random_below(random, 3)] : NULL;
    if (role && role->may_keep && source_block_get(block, role->name)) {
        source_block_set(source->arena, block, role->name, shared);
    }
}

/* Two blocks are shared, in the start's area. The first is a step now and then, and the second
 * may be one of its inputs. */
static MapSource *try_sharing(Arena *arena, Random *random)
{
    Maker maker = {.random = random, .text = {.arena = arena}, .generous = true};
    add_tree(&maker, random_between(random, 2, 3), 3);
    add_door(&maker, "yard", "hall", 1);
    add_door(&maker, "yard", "vault", 1);
    int first = add_tree(&maker, random_chance(random, 40), 1);
    int second = add_tree(&maker, 0, 1);
    MapSource *source = content_map_source(arena, AREAS_AND_OUTPUT, text_string(&maker.text));
    for (int i = 0; i < source->blocks.count; i++) {
        const char *name = source->blocks.at[i].name;
        bool is_first = string_equal(name, string_format(arena, "b%d", first));
        if (is_first || string_equal(name, string_format(arena, "b%d", second))) {
            source_block_set(arena, &source->blocks.at[i], "shared", "true");
            for (int tries = 0; tries < (is_first ? 16 : 8); tries++) {
                link_at_random(source, random, i, name);
            }
        }
    }
    return source;
}

/* What the users of a shared filter or `or` get may come from another shared block, which brute
 * force does not follow. */
static bool shares_plainly(const PuzzleMap *map)
{
    bool shares = false;
    for (NodeId id = 0; id < map->nodes.count; id++) {
        const Node *node = &map->nodes.at[id];
        if (node->shared && node->shared_inputs & node->passed_on) {
            return false;
        }
        shares = shares || node->shared;
    }
    return shares;
}

const PuzzleMap *random_map_with_sharing(Arena *arena, Random *random)
{
    for (;;) {
        Diagnostics diagnostics = {.arena = arena};
        const PuzzleMap *map = puzzle_map_compile(arena, try_sharing(arena, random), &diagnostics);
        if (map && shares_plainly(map)) {
            return map;
        }
    }
}

int random_case_count(int usual)
{
    const char *setting = getenv("CRUMBWITCH_CASES");
    uint64_t count = 0;
    return setting && string_to_whole_number(setting, &count) ? (int)count : usual;
}
