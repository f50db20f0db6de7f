#include "support/invented_database.h"

#include "base/random.h"
#include "content/database_file.h"

static const struct {
    const char *name;
    const char *values[2];
} MUTABLES[] = {{"heat", {"cold", "hot"}}, {"damp", {"dry", "wet"}}, {"hue", {"red", "blue"}}};

enum {
    MOST_NAMED = 4,
    MOST_KEPT_KEYS = 4,
    THINGS_A_NEED = 4
};

typedef struct {
    Random random;
    Text json;
    int things;
    int people;
    int secrets;
    int needs;                /* With none, recipes have two ingredients as well. */
    int mutables;             /* How many of MUTABLES are in use. */
    int *mutable_of;          /* By thing, or NONE. */
    int keys[MOST_KEPT_KEYS]; /* The things that fit the locks that keep them. */
    int key_count;
} Inventor;

static int below(Inventor *inventor, int bound)
{
    return random_below(&inventor->random, bound);
}

static bool chance(Inventor *inventor, int percent)
{
    return random_chance(&inventor->random, percent);
}

static bool chance_if_needy(Inventor *inventor, int percent)
{
    return inventor->needs > 0 && chance(inventor, percent);
}

/* One of the first `bound` things or, now and then, a need. */
static void add_wanted(Inventor *inventor, int bound)
{
    bool as_need = chance_if_needy(inventor, 30);
    text_addf(&inventor->json, "\"%s %d\"", as_need ? "need" : "thing",
              below(inventor, as_need ? inventor->needs : bound));
}

static void maybe(Inventor *inventor, int percent, const char *json)
{
    if (chance(inventor, percent)) {
        text_add(&inventor->json, json);
    }
}

static void add_number(Inventor *inventor, const char *property, int low, int high)
{
    text_addf(&inventor->json, ",\"%s\":%d", property,
              random_between(&inventor->random, low, high));
}

/* Up to `most` different things from among the first `bound`, and now and then a secret. */
static void add_things(Inventor *inventor, const char *property, int most, int bound, int secretly)
{
    int count = random_between(&inventor->random, 1, most);
    int named[MOST_NAMED];
    text_addf(&inventor->json, ",\"%s\":[", property);
    for (int i = 0; i < count; i++) {
        named[i] = below(inventor, bound);
        if (indices_find(named, i, named[i]) == NONE) {
            text_addf(&inventor->json, "%s\"thing %d\"", i > 0 ? "," : "", named[i]);
        }
    }
    if (property_spec(ITEM_PROPERTIES, property)->names_needs && chance_if_needy(inventor, 50)) {
        text_addf(&inventor->json, ",\"need %d\"", below(inventor, inventor->needs));
    }
    if (chance(inventor, secretly)) {
        text_addf(&inventor->json, ",\"secret %d\"", below(inventor, inventor->secrets));
    }
    text_add(&inventor->json, "]");
}

static void add_person(Inventor *inventor, const char *property)
{
    text_addf(&inventor->json, ",\"%s\":[\"person %d\"]", property,
              below(inventor, inventor->people));
}

static void add_mutable(Inventor *inventor, int which)
{
    text_addf(&inventor->json, ",\"mutables\":[\"%s\"],\"%s\":[\"%s\",\"%s\"]",
              MUTABLES[which].name, MUTABLES[which].name, MUTABLES[which].values[0],
              MUTABLES[which].values[1]);
}

/* A few recipes reach forwards, and so go in circles. */
static void add_recipes(Inventor *inventor, int thing)
{
    int first = NONE;
    text_add(&inventor->json, ",\"madeby\":[");
    for (int left = random_between(&inventor->random, 1, 3); left > 0; left--) {
        first = below(inventor, chance(inventor, 10) ? inventor->things - 1 : thing);
        bool secretly = chance(inventor, 4);
        text_addf(&inventor->json, "[\"thing %d\",", first);
        if (secretly) {
            text_addf(&inventor->json, "\"secret %d\"", below(inventor, inventor->secrets));
        } else {
            add_wanted(inventor, thing);
        }
        for (int count = 2; count < MOST_INGREDIENTS && chance_if_needy(inventor, 30); count++) {
            text_add(&inventor->json, ",");
            add_wanted(inventor, thing);
        }
        text_add(&inventor->json, left > 1 ? "]," : "]]");
    }
    int mutable = inventor->mutable_of[first];
    if (mutable != NONE && chance(inventor, 40)) {
        text_addf(&inventor->json, ",\"conditions\":[[\"thing %d\",\"%s\"]]", first,
                  MUTABLES[mutable].values[below(inventor, 2)]);
    }
}

static void add_origins(Inventor *inventor, int thing)
{
    if (thing == inventor->things - 1 || chance(inventor, 70)) {
        add_recipes(inventor, thing);
    }
    if (chance(inventor, 35)) {
        add_person(inventor, "givenby");
    }
    if (chance(inventor, 15)) {
        add_things(inventor, "parts", 3, thing, 0);
        if (chance(inventor, 50)) {
            add_things(inventor, "takenapartwith", 2, thing, 0);
        }
    }
    if (chance(inventor, 15)) {
        add_things(inventor, "mendedwith", 2, thing, 0);
    }
    if (chance(inventor, 6)) {
        add_things(inventor, chance(inventor, 50) ? "fills" : "filledby", 2, thing, 0);
    }
}

static void write_thing(Inventor *inventor, int thing)
{
    text_addf(&inventor->json, "\"thing %d\":{\"parents\":[\"%s\"", thing,
              chance(inventor, 80) ? "portable" : "fixture");
    for (int need = 0; need < inventor->needs && thing < inventor->things - 1; need++) {
        if (below(inventor, inventor->things) < THINGS_A_NEED - (inventor->things < 12)) {
            text_addf(&inventor->json, ",\"need %d\"", need);
        }
    }
    text_add(&inventor->json, "]");
    add_number(inventor, "size", 0, 3);
    if (chance(inventor, 40)) {
        add_number(inventor, "capacity", 2, 3);
    }
    maybe(inventor, 20, ",\"container\":true");
    maybe(inventor, 15, ",\"destroyoncombine\":false");
    maybe(inventor, 15, ",\"destroyonunlock\":false");
    if (inventor->mutable_of[thing] != NONE) {
        add_mutable(inventor, inventor->mutable_of[thing]);
    }
    if (chance(inventor, 25)) {
        int which = below(inventor, inventor->mutables);
        text_addf(&inventor->json, ",\"changes\":[[\"%s\",\"%s\"]]", MUTABLES[which].name,
                  MUTABLES[which].values[below(inventor, 2)]);
        maybe(inventor, 35, ",\"destroyonpropchange\":true");
    }
    if (thing >= 2) {
        add_origins(inventor, thing);
    }
    text_add(&inventor->json, "},\n");
}

static void write_person(Inventor *inventor, int person)
{
    text_addf(&inventor->json, "\"person %d\":{\"npc\":true", person);
    add_number(inventor, "capacity", 1, 2);
    text_addf(&inventor->json, ",\"size\":%d", chance(inventor, 15) ? 2 : 9);
    add_things(inventor, "requests", MOST_NAMED, inventor->things - 1, 20);
    add_things(inventor, "gives", MOST_NAMED, inventor->things - 1, 0);
    if (chance(inventor, 30)) {
        add_mutable(inventor, 0);
        text_addf(&inventor->json, ",\"swayedby\":[[\"thing %d\",\"hot\"],",
                  below(inventor, inventor->things - 1));
        text_add(&inventor->json, "[");
        add_wanted(inventor, inventor->things - 1);
        text_add(&inventor->json, ",\"hot\"]]");
    }
    text_add(&inventor->json, "},\n");
}

static void write_gate(Inventor *inventor, int gate)
{
    int first = below(inventor, inventor->key_count);
    text_addf(&inventor->json, "\"gate %d\":{\"keepskey\":true,\"capacity\":%d,\"openedby\":[",
              gate, chance(inventor, 80) ? 2 : 3);
    for (int i = random_between(&inventor->random, 1, inventor->key_count) - 1; i >= 0; i--) {
        text_addf(&inventor->json, "\"thing %d\"%s",
                  inventor->keys[(first + i) % inventor->key_count], i > 0 ? "," : "]},\n");
    }
}

static void write_locks(Inventor *inventor)
{
    inventor->key_count = random_between(&inventor->random, 2, MOST_KEPT_KEYS);
    for (int i = 0; i < inventor->key_count; i++) {
        inventor->keys[i] = below(inventor, inventor->things - 1);
    }
    for (int gate = random_between(&inventor->random, 2, 4) - 1; gate >= 0; gate--) {
        write_gate(inventor, gate);
    }
    text_add(&inventor->json, "\"troll\":{\"capacity\":2");
    add_things(inventor, "openedby", 3, inventor->things - 1, 30);
    text_add(&inventor->json, "},\n\"key\":{\"abstract\":true,\"carryable\":true");
    if (chance(inventor, 50)) {
        add_person(inventor, "givenby");
    }
    if (chance(inventor, 30)) {
        add_recipes(inventor, inventor->things - 1);
    }
    text_add(&inventor->json, "},\n");
}

static bool invented_has_needs(int seed)
{
    return seed % 3 != 1;
}

Database *invented_database(Arena *arena, int seed, int thing_count, Diagnostics *diagnostics)
{
    const char *name = string_format(arena, "invented %d", seed);
    Inventor inventor = {.random = random_from_seed(name, STREAM_BOT),
                         .json = {.arena = arena},
                         .things = thing_count,
                         .people = 2 + thing_count / 12,
                         .secrets = 1 + thing_count / 30,
                         .needs = invented_has_needs(seed) ? 2 + thing_count / 12 : 0,
                         .mutables = thing_count < 12 ? 1 : COUNT_OF(MUTABLES),
                         .mutable_of = indices_create(arena, thing_count)};
    for (int thing = 0; thing < thing_count; thing++) {
        if (chance(&inventor, 35)) {
            inventor.mutable_of[thing] = below(&inventor, inventor.mutables);
        }
    }
    text_addf(&inventor.json, "{\"goal\":\"thing %d\",\"items\":{\n", thing_count - 1);
    for (int thing = 0; thing < thing_count; thing++) {
        write_thing(&inventor, thing);
    }
    for (int person = 0; person < inventor.people; person++) {
        write_person(&inventor, person);
    }
    for (int secret = 0; secret < inventor.secrets; secret++) {
        text_addf(&inventor.json, "\"secret %d\":{\"knowledge\":true", secret);
        add_person(&inventor, "taughtby");
        text_add(&inventor.json, "},\n");
    }
    for (int need = 0; need < inventor.needs; need++) {
        text_addf(&inventor.json, "\"need %d\":{\"abstract\":true},\n", need);
    }
    write_locks(&inventor);
    text_add(&inventor.json, "\"portable\":{\"abstract\":true,\"carryable\":true},\n"
                             "\"fixture\":{\"abstract\":true}}}\n");
    return database_read(arena, bytes_of_text(&inventor.json), FORMAT_JSON, name, diagnostics);
}

int invented_large_size(int seed)
{
    enum {
        FEWEST = 12,
        MOST = 60
    };
    return FEWEST + seed % (MOST - FEWEST + 1);
}

AutoMapOptions invented_map_options(int game)
{
    return (AutoMapOptions){.length = (Length)(game % 3),
                            .shape = game % 5 == 0 ? SHAPE_PUZZLE_TREE : SHAPE_LOCK_AND_KEY,
                            .herrings = game % 2 == 0};
}
