/* Which changes to content a share code outlasts, and what it says of the rest. */
#include "support/player.h"

#include <stdlib.h>
#include <string.h>

#include "content/database_file.h"
#include "session/share_code.h"
#include "support/sandbox.h"

#define ROOM "levels/rooms/room-embedded.tmj"

enum {
    FEAST_SEED = 2 /* It picks the pantry's map of that name. */
};

static const char *const WORLDS[] = {"fairytale", "dream", "city"};

static void copy_folder(Sandbox *box, const char *from, const char *to)
{
    StringList paths = folder_list(box->arena, from);
    for (int i = 0; i < paths.count; i++) {
        const char *copy = path_join(box->arena, to, path_name(paths.at[i]));
        if (file_kind(paths.at[i]) == FILE_REGULAR) {
            sandbox_write(box, copy, file_text(box->arena, paths.at[i]));
        }
    }
}

static void install(Sandbox *box, const char *content, const char *world)
{
    const char *maps = path_join(box->arena, "levels", world);
    copy_folder(box, path_join(box->arena, content, "data"), "data");
    copy_folder(box, path_join(box->arena, content, maps), maps);
}

static const Library *library_of(const Sandbox *box)
{
    return library_open_at(box->arena, box->folder, sandbox_path(box, "home"));
}

static const Game *new_game(Sandbox *box, const char *world, int seed)
{
    RunOptions options = {.database = world,
                          .map = seed % 3 == 0 ? AUTO_MAP : NULL,
                          .seed = string_format(box->arena, "%d", seed)};
    Outcome outcome;
    const Game *game = game_start(box->arena, library_of(box), (GameRequest){.options = options},
                                  (Progress){0}, &outcome, &box->diagnostics);
    assert_no_errors(&box->diagnostics);
    return game;
}

/* As a front end does it. NULL if it is refused. */
static const Game *game_of_code(Sandbox *box, const char *code)
{
    RunOptions options = {0};
    box->diagnostics = (Diagnostics){.arena = box->arena};
    PuzzleMaker *puzzles = share_code_open(box->arena, library_of(box), code, &options,
                                           (Progress){0}, &box->diagnostics);
    assert_int_equal(puzzles == NULL, box->diagnostics.errors > 0);
    if (!puzzles) {
        return NULL;
    }
    GameMaker maker =
        game_maker_open(box->arena, library_of(box), puzzles, &options, &box->diagnostics);
    Outcome outcome;
    return game_create(box->arena, &maker, options.seed, &outcome, &box->diagnostics);
}

/* Every step that a reckless player takes, and what comes of it. */
static const char *played(Arena *arena, const Game *game)
{
    Run *run = run_start(arena, game);
    play_on(arena, run, 15, 100000);
    return strstr(saved(arena, run), "\"commands\"");
}

static bool plays_alike(Arena *arena, const Game *a, const Game *b)
{
    return string_equal(played(arena, a), played(arena, b));
}

static void assert_code_works(Sandbox *box, const Game *sent)
{
    const Game *received = game_of_code(box, sent->share_code);
    assert_no_errors(&box->diagnostics);
    assert_true(plays_alike(box->arena, sent, received));
}

typedef void Edit(Database *database, Random *random);

static void edit_database(Sandbox *box, const char *world, Edit *edit, Random *random)
{
    const char *relative = string_format(box->arena, "data/%s.json", world);
    Database *database = database_read_file(box->arena, relative, &box->diagnostics);
    assert_non_null(database);
    edit(database, random);
    Text text = {.arena = box->arena};
    assert_true(database_write(&text, database, FORMAT_JSON, &box->diagnostics));
    sandbox_write(box, relative, text_string(&text));
}

static Property some_words(Arena *arena, const char *name, Random *random)
{
    return (Property){.name = name,
                      .value = value_text(string_format(arena, "w%d", random_below(random, 9999)))};
}

/* To have an ending at all is what makes an item a goal, and a needtext a need. */
static void reword(Database *database, Random *random)
{
    Arena *arena = database->arena;
    for (ItemId item = 0; item < database->items.count; item++) {
        for (const PropertySpec *spec = ITEM_PROPERTIES; spec->name; spec++) {
            bool counts =
                string_equal(spec->name, "ending") || string_equal(spec->name, "needtext");
            if (spec->type == VALUE_TEXT &&
                (!counts || item_property(database, item, spec->name))) {
                item_set_property(database, item, some_words(arena, spec->name, random));
            }
        }
        item_set_property(database, item, some_words(arena, "note to self", random));
    }
    const char *const about[] = {"title", "intro", "music"};
    for (int i = 0; i < COUNT_OF(about); i++) {
        properties_set(arena, &database->about, some_words(arena, about[i], random));
    }
}

static void change_a_fact(Database *database, Random *random)
{
    static const char *const FLAGS[] = {"destroyoncombine", "destroyonpropchange", "container",
                                        "destroyonunlock", "keepskey"};
    ItemId item = random_below(random, database->items.count);
    const char *flag = FLAGS[random_below(random, COUNT_OF(FLAGS))];
    Property property = {.name = flag, .value = value_boolean(random_chance(random, 50))};
    if (random_chance(random, 30)) {
        property = (Property){.name = "size", .value = value_integer(random_below(random, 9))};
    }
    item_set_property(database, item, property);
}

typedef void Trial(Sandbox *box, const Game *sent, Random *random, int *tally);

/* Returns the tally. */
static int try_worlds(Sandbox *box, int seeds, Trial *trial)
{
    Random random = random_from_seed("sharing", STREAM_BOT);
    Arena *lasting = box->arena;
    int tally = 0;
    copy_folder(box, "levels/rooms", "levels/rooms");
    for (int round = 0; round < seeds * COUNT_OF(WORLDS); round++) {
        const char *world = WORLDS[round / seeds];
        box->arena = arena_child(lasting);
        box->diagnostics = (Diagnostics){.arena = box->arena};
        install(box, ".", world);
        trial(box, new_game(box, world, round), &random, &tally);
        arena_destroy(box->arena);
    }
    box->arena = lasting;
    return tally;
}

static void try_rewording(Sandbox *box, const Game *sent, Random *random, int *tally)
{
    edit_database(box, sent->options.database, reword, random);
    assert_code_works(box, sent);
    const Game *fresh = game_of_code(box, sent->share_code);
    assert_string_equal(fresh->share_code, sent->share_code);
    *tally += !string_equal(story_title(english(NULL), fresh), story_title(english(NULL), sent));
}

static void a_code_outlasts_new_words_and_pictures_for_everything(void **state)
{
    int seeds = test_rounds(3, 100);
    assert_int_equal(try_worlds(*state, seeds, try_rewording), seeds * COUNT_OF(WORLDS));
}

/* Copies some files of a folder under new names, which fall anywhere among the old. */
static StringList add_copies(Sandbox *box, const char *folder, const char *extension, int count,
                             Random *random)
{
    StringList paths = folder_list(box->arena, folder);
    StringList added = {0};
    while (added.count < count) {
        const char *path = paths.at[random_below(random, paths.count)];
        if (path_has_extension(path, extension)) {
            const char *copy =
                string_format(box->arena, "%s/%c-new-%d%s", folder,
                              random_between(random, 'a', 'z'), added.count, extension);
            LIST_PUSH(box->arena, &added, sandbox_write(box, copy, file_text(box->arena, path)));
        }
    }
    return added;
}

/* The tally is of the seeds that now give another game without the code. */
static void check_additions(Sandbox *box, const Game *sent, StringList added, int *tally)
{
    assert_code_works(box, sent);
    int seed = (int)strtol(sent->options.seed, NULL, 10);
    *tally += !plays_alike(box->arena, sent, new_game(box, sent->options.database, seed));
    for (int i = 0; i < added.count; i++) {
        assert_true(file_remove(added.at[i], &box->diagnostics));
    }
}

static void try_adding_rooms(Sandbox *box, const Game *sent, Random *random, int *tally)
{
    int count = random_between(random, 1, 4);
    check_additions(box, sent, add_copies(box, "levels/rooms", ".tmj", count, random), tally);
}

static void a_code_outlasts_added_rooms_although_they_change_what_a_seed_draws(void **state)
{
    assert_true(try_worlds(*state, test_rounds(4, 100), try_adding_rooms) > 0);
}

static void try_adding_a_map(Sandbox *box, const Game *sent, Random *random, int *tally)
{
    const char *folder = path_join(box->arena, "levels", sent->options.database);
    check_additions(box, sent, add_copies(box, folder, ".json", 1, random), tally);
}

static void a_code_outlasts_an_added_map_likewise(void **state)
{
    assert_true(try_worlds(*state, test_rounds(3, 100), try_adding_a_map) > 0);
}

static void try_changing_facts(Sandbox *box, const Game *sent, Random *random, int *tally)
{
    edit_database(box, sent->options.database, change_a_fact, random);
    const Game *received = game_of_code(box, sent->share_code);
    if (received) {
        assert_true(plays_alike(box->arena, sent, received));
    }
    *tally += !received;
}

static void after_any_change_of_fact_a_code_gives_the_same_game_or_none(void **state)
{
    int seeds = test_rounds(10, 300);
    assert_in_range(try_worlds(*state, seeds, try_changing_facts), 1, seeds * COUNT_OF(WORLDS) - 1);
}

static void install_pantry(Sandbox *box)
{
    install(box, FROZEN_CONTENT, "pantry");
    sandbox_write(box, ROOM, file_text(box->arena, "tests/content/fixtures/room-embedded.tmj"));
}

static void edit_file(Sandbox *box, const char *file, const char *old, const char *new)
{
    sandbox_write(box, file, replaced(box->arena, sandbox_read(box, file), old, new));
}

static void a_refusal_says_what_differs(void **state)
{
    /* A file, what to change in it, and what is said: NULL where the game stays the same. */
    const char *const cases[][4] = {
        {"levels/pantry/feast.json", "the Shed", "the Lean-to", NULL},
        {"levels/pantry/feast.json", "kitchen", "cave", NULL},
        {"data/pantry.json", "[[\"marble\", \"chisel\"]]", "[[\"marble\", \"bun\"]]", NULL},
        {"data/pantry.json", "[[\"egg\", \"milk\"]]", "[[\"egg\", \"clock\"]]",
         "lets its things do something else"},
        {"data/pantry.json", "\"container\": true, \"size\": 2",
         "\"container\": true, \"size\": 20", "lets its things do something else"},
        {"data/pantry.json", "\"tin\"", "\"jar\"", "give another puzzle"},
        {"levels/pantry/feast.json", "\"changer\": \"in shed\"", "\"changer\": \"in yard\"",
         "give another puzzle"},
        {"data/pantry.json", "\"nun\"", "\"monk\"", "those who stand in them are not"},
        {ROOM, "\"value\":\"area\"", "\"value\":\"filler\"", "but its rooms or"},
        {ROOM, "{", "", "its sender had rooms that are not here"},
    };
    Sandbox *box = *state;
    install_pantry(box);
    const Game *sent = new_game(box, "pantry", FEAST_SEED);
    for (int i = 0; i < COUNT_OF(cases); i++) {
        install_pantry(box);
        edit_file(box, cases[i][0], cases[i][1], cases[i][2]);
        if (cases[i][3]) {
            assert_null(game_of_code(box, sent->share_code));
            assert_reported(&box->diagnostics, cases[i][3]);
        } else {
            assert_code_works(box, sent);
        }
    }
}

static void a_code_gives_its_game_for_as_long_as_the_generator_does(void **state)
{
    const char *code = "CW-3R0G0-K62YX-5FW0R-YAG0C-0R5CE-3X4QW-HVE3";
    Sandbox *box = *state;
    install_pantry(box);
    assert_string_equal(new_game(box, "pantry", FEAST_SEED)->share_code, code);
    assert_non_null(game_of_code(box, code));
}

static void a_code_of_an_earlier_generator_is_refused_with_its_version_and_seed(void **state)
{
    Sandbox *box = *state;
    install_pantry(box);
    assert_null(game_of_code(box, "CW-1020E-1145G-10QGS-DMKWJ-7GDV"));
    assert_reported(&box->diagnostics, "version 1 of the generator");
    assert_reported(&box->diagnostics, "its seed '5' gives another game");
    assert_null(game_of_code(box, "CW-2G0GG-1Y6B9-W2R0R-YA81C-0R5CE-3X4QW-DXF5"));
    assert_reported(&box->diagnostics, "version 2 of the generator");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SANDBOX_TEST(a_code_outlasts_new_words_and_pictures_for_everything),
        SANDBOX_TEST(a_code_outlasts_added_rooms_although_they_change_what_a_seed_draws),
        SANDBOX_TEST(a_code_outlasts_an_added_map_likewise),
        SANDBOX_TEST(after_any_change_of_fact_a_code_gives_the_same_game_or_none),
        SANDBOX_TEST(a_refusal_says_what_differs),
        SANDBOX_TEST(a_code_gives_its_game_for_as_long_as_the_generator_does),
        SANDBOX_TEST(a_code_of_an_earlier_generator_is_refused_with_its_version_and_seed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
