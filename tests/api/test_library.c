#include "api/crumbwitch.h"
#include "base/encoding.h"
#include "support/test.h"

typedef struct {
    CrumbwitchReport report;
    CrumbwitchDatabase *database;
    CrumbwitchMap *map;
    CrumbwitchPuzzle *puzzle;
    CrumbwitchGame *game;
} Kitchen;

static void set_all(Kitchen *kitchen, const char *const rows[][3], int count, bool on_map)
{
    for (int i = 0; i < count; i++) {
        const char *const *row = rows[i];
        bool set = on_map
                       ? crumbwitch_map_set(kitchen->map, row[0], row[1], row[2], &kitchen->report)
                       : crumbwitch_database_set(kitchen->database, row[0], row[1], row[2],
                                                 &kitchen->report);
        assert_string_equal(kitchen->report.text, "");
        assert_true(set);
    }
}

/* The cook gives a pie for hot milk; milk and a lemon would make cheese. */
static int set_up(void **state)
{
    static const char *const PROPERTIES[][3] = {
        {NULL, "goal", "\"pie\""},
        {"food", "abstract", "true"},
        {"food", "carryable", "true"},
        {"milk", "parents", "[\"food\"]"},
        {"milk", "mutables", "[\"heat\"]"},
        {"milk", "heat", "[\"cold\", \"hot\"]"},
        {"coal", "parents", "[\"food\"]"},
        {"coal", "changes", "[[\"heat\", \"hot\"]]"},
        {"cheese", "madeby", "[[\"milk\", \"coal\"]]"},
        {"cook", "requests", "[\"milk\"]"},
        {"pie", "parents", "[\"food\"]"},
        {"pie", "givenby", "[\"cook\"]"},
    };
    static const char *const FIELDS[][3] = {
        {"here", "type", "spawn"},      {"here", "area", "yard"},
        {"there", "type", "spawn"},     {"there", "area", "lane"},
        {"warm", "type", "change"},     {"warm", "changer", "here"},
        {"warm", "changee", "there"},   {"trade", "type", "request"},
        {"trade", "requester", "here"}, {"trade", "requested", "warm"},
        {NULL, "output", "trade"},      {NULL, "strict", "true"},
    };
    Kitchen *kitchen = test_calloc(1, sizeof *kitchen);
    *state = kitchen;
    kitchen->database = crumbwitch_database_new(NULL);
    kitchen->map = crumbwitch_map_new(NULL);
    assert_true(crumbwitch_map_add_area(kitchen->map, "yard", "lane", NULL));
    set_all(kitchen, PROPERTIES, COUNT_OF(PROPERTIES), false);
    set_all(kitchen, FIELDS, COUNT_OF(FIELDS), true);
    return 0;
}

static int tear_down(void **state)
{
    Kitchen *kitchen = *state;
    crumbwitch_game_free(kitchen->game);
    crumbwitch_puzzle_free(kitchen->puzzle);
    crumbwitch_map_free(kitchen->map);
    crumbwitch_database_free(kitchen->database);
    test_free(kitchen);
    return 0;
}

static void start(Kitchen *kitchen, CrumbwitchAuxiliary auxiliary)
{
    assert_true(crumbwitch_database_finish(kitchen->database, NULL, NULL, &kitchen->report));
    kitchen->puzzle =
        crumbwitch_generate(kitchen->database, kitchen->map, NULL, "1", &kitchen->report);
    assert_string_equal(kitchen->report.text, "");
    crumbwitch_map_free(kitchen->map);
    kitchen->map = NULL;
    kitchen->game = crumbwitch_game_new(kitchen->puzzle, auxiliary, NULL);
    assert_non_null(kitchen->game);
}

static int find(const Kitchen *kitchen, const char *name)
{
    CrumbwitchItem item;
    for (int id = 0; crumbwitch_game_item(kitchen->game, id, &item); id++) {
        if (string_equal(item.name, name)) {
            return id;
        }
    }
    return CRUMBWITCH_NONE;
}

static const char *use(const Kitchen *kitchen, const char *thing, const char *target, int choice)
{
    CrumbwitchMove move = {CRUMBWITCH_USE, find(kitchen, thing), find(kitchen, target), choice};
    const char *refusal = crumbwitch_game_apply(kitchen->game, &move);
    return refusal ? refusal : "done";
}

static void puzzle_built_in_code_is_played_by_its_rules(void **state)
{
    Kitchen *kitchen = *state;
    start(kitchen, CRUMBWITCH_AUXILIARY_SAFE);
    assert_string_equal(use(kitchen, "milk", "cook", 0), "wrong-state");
    assert_string_equal(use(kitchen, "coal", "cook", 0), "nothing");
    assert_string_equal(use(kitchen, "coal", "milk", 1), "not-now");
    assert_string_equal(use(kitchen, "coal", "milk", 0), "done");
    assert_string_equal(crumbwitch_game_value(kitchen->game, find(kitchen, "milk"), "heat"), "hot");
    assert_string_equal(use(kitchen, "milk", "cook", 0), "done");
    assert_true(crumbwitch_game_won(kitchen->game));
    assert_false(crumbwitch_game_next(kitchen->game, &(CrumbwitchMove){0}));
}

static void lost_game_is_not_winnable_and_has_no_next_move(void **state)
{
    Kitchen *kitchen = *state;
    start(kitchen, CRUMBWITCH_AUXILIARY_ALL);
    assert_int_equal(crumbwitch_game_winnable(kitchen->game), CRUMBWITCH_OK);
    assert_string_equal(use(kitchen, "coal", "milk", 1), "done");
    assert_int_not_equal(find(kitchen, "cheese"), CRUMBWITCH_NONE);
    assert_int_equal(crumbwitch_game_winnable(kitchen->game), CRUMBWITCH_IMPOSSIBLE);
    assert_false(crumbwitch_game_next(kitchen->game, &(CrumbwitchMove){0}));
}

static void note_item(void *context, const CrumbwitchItem *item)
{
    text_addf(context, "%s:%s%s ", item->name, item->area ? item->area : "",
              item->is_goal ? "!" : "");
}

static void note_relationship(void *context, const CrumbwitchRelationship *relationship)
{
    text_addf(context, "%s:%d ", relationship->type, relationship->use_count);
}

static void visitor_sees_every_item_and_the_winning_order(void **state)
{
    Kitchen *kitchen = *state;
    start(kitchen, CRUMBWITCH_AUXILIARY_OFF);
    Text seen = {.arena = arena_create()};
    crumbwitch_puzzle_visit(kitchen->puzzle, &(CrumbwitchVisitor){note_item, note_relationship},
                            &seen);
    assert_contains(text_string(&seen), "milk:lane ");
    assert_contains(text_string(&seen), "pie:! ");
    assert_contains(text_string(&seen), "start:0 connect:0 change:2 request:2 ");
    arena_destroy(seen.arena);
}

static const char *label_what_can_be_carried(CrumbwitchDatabase *database, void *context)
{
    const char *item;
    for (int i = 0; (item = crumbwitch_database_item(database, i)) != NULL; i++) {
        char json[8];
        crumbwitch_database_get(database, item, "carryable", json, sizeof json);
        if (string_equal(json, "true")) {
            crumbwitch_database_set(database, item, "weight", "3", NULL);
        }
    }
    return context;
}

static void extension_sees_inherited_properties_and_changes_them(void **state)
{
    Kitchen *kitchen = *state;
    char json[4];
    assert_true(
        crumbwitch_database_finish(kitchen->database, label_what_can_be_carried, NULL, NULL));
    assert_int_equal(crumbwitch_database_get(kitchen->database, "pie", "weight", json, 4), 1);
    assert_string_equal(json, "3");
    assert_int_equal(crumbwitch_database_get(kitchen->database, "cook", "weight", json, 4), 0);
    assert_int_equal(crumbwitch_database_get(kitchen->database, "cook", "requests", json, 4), 8);
    assert_string_equal(json, "[\"m");
    assert_false(crumbwitch_database_set(kitchen->database, "pie", "size", "1", &kitchen->report));
    assert_int_equal(kitchen->report.status, CRUMBWITCH_BAD_CALL);
}

static void extension_that_complains_fails_the_database(void **state)
{
    Kitchen *kitchen = *state;
    char complaint[] = "too heavy";
    assert_false(crumbwitch_database_finish(kitchen->database, label_what_can_be_carried, complaint,
                                            &kitchen->report));
    assert_contains(kitchen->report.text, "error: too heavy");
    assert_null(crumbwitch_generate(kitchen->database, NULL, NULL, "1", &kitchen->report));
    assert_int_equal(kitchen->report.status, CRUMBWITCH_BAD_CALL);
}

static const char *get(Kitchen *kitchen, const char *item, const char *property)
{
    char *json = kitchen->report.text;
    crumbwitch_database_get(kitchen->database, item, property, json, sizeof kitchen->report.text);
    return json;
}

static void null_removes_a_property_however_it_is_spelt(void **state)
{
    Kitchen *kitchen = *state;
    static const char *const ROWS[][3] = {{"cheese", "Made by", "null"},
                                          {NULL, "goal", " null "},
                                          {"pie", "carryable", "false"},
                                          {"pie", "carryable", "null"},
                                          {"pie", "never set", "null"}};
    set_all(kitchen, ROWS, COUNT_OF(ROWS), false);
    assert_null(crumbwitch_database_property(kitchen->database, "cheese", 0));
    assert_null(crumbwitch_database_property(kitchen->database, NULL, 0));
    assert_string_equal(crumbwitch_database_property(kitchen->database, "pie", 1), "givenby");
    assert_true(crumbwitch_database_finish(kitchen->database, NULL, NULL, NULL));
    assert_string_equal(get(kitchen, "pie", "carryable"), "true");
}

static void names_are_taken_as_in_a_file(void **state)
{
    Kitchen *kitchen = *state;
    static const char *const PROPERTIES[][3] = {{" pie\t", " Size ", "2"},
                                                {"cr\xE8me", "size", "1"}};
    static const char *const FIELDS[][3] = {{" here ", " area", "lane "}};
    set_all(kitchen, PROPERTIES, COUNT_OF(PROPERTIES), false);
    set_all(kitchen, FIELDS, COUNT_OF(FIELDS), true);
    assert_true(crumbwitch_map_add_area(kitchen->map, "yard ", " lane", NULL));
    assert_string_equal(get(kitchen, "pie", "size"), "2");
    assert_string_equal(get(kitchen, " pie ", "Given By"), "[\"cook\"]");
    assert_string_equal(crumbwitch_database_item(kitchen->database, 6), "cr\u00E8me");
    assert_null(crumbwitch_database_item(kitchen->database, 7));
    assert_false(crumbwitch_database_set(kitchen->database, " ", "size", "1", &kitchen->report));
    assert_contains(kitchen->report.text, "an item has no name");
    assert_true(crumbwitch_database_finish(kitchen->database, NULL, NULL, NULL));
    kitchen->puzzle = crumbwitch_generate(kitchen->database, kitchen->map, "pie ", "1", NULL);
    assert_contains(crumbwitch_puzzle_json(kitchen->puzzle),
                    "\"item\": \"cook\", \"area\": \"lane\"");
}

static void assert_items(const CrumbwitchDatabase *database, const char *expected)
{
    Text names = {.arena = arena_create()};
    for (int i = 0; crumbwitch_database_item(database, i); i++) {
        text_addf(&names, "%s ", crumbwitch_database_item(database, i));
    }
    assert_string_equal(text_string(&names), expected);
    arena_destroy(names.arena);
}

static void removed_items_leave_the_rest_in_order(void **state)
{
    Kitchen *kitchen = *state;
    CrumbwitchDatabase *database = kitchen->database;
    assert_true(crumbwitch_database_remove(database, "cheese", NULL));
    assert_true(crumbwitch_database_remove(database, " coal", NULL));
    assert_items(database, "food milk cook pie ");
    assert_string_equal(get(kitchen, "coal", "parents"), "");
    assert_false(crumbwitch_database_remove(database, "coal", &kitchen->report));
    assert_int_equal(kitchen->report.status, CRUMBWITCH_BAD_CALL);
    assert_true(
        crumbwitch_database_set(database, "coal", "changes", "[[\"heat\", \"hot\"]]", NULL));
    start(kitchen, CRUMBWITCH_AUXILIARY_OFF);
    assert_items(database, "food milk cook pie coal ");
    assert_string_equal(get(kitchen, "coal", "carryable"), "");
    assert_false(crumbwitch_database_remove(database, "pie", NULL));
}

static void naming_a_removed_item_fails_the_database(void **state)
{
    Kitchen *kitchen = *state;
    assert_true(crumbwitch_database_remove(kitchen->database, "cook", NULL));
    assert_false(crumbwitch_database_finish(kitchen->database, NULL, NULL, &kitchen->report));
    assert_contains(kitchen->report.text, "'givenby' of 'pie' names 'cook', which is no item");
}

static const char *remove_item(CrumbwitchDatabase *database, void *item)
{
    return crumbwitch_database_remove(database, item, NULL) ? NULL : "it is gone already";
}

static const char *add_item(CrumbwitchDatabase *database, void *item)
{
    return crumbwitch_database_set(database, item, "size", "1", NULL) ? NULL : "it was refused";
}

static void extensions_run_in_the_order_added(void **state)
{
    Kitchen *kitchen = *state;
    CrumbwitchDatabase *database = kitchen->database;
    char names[][8] = {"food", "cheese", "plum"};
    assert_true(crumbwitch_database_add_extension(database, remove_item, names[0], NULL));
    assert_true(crumbwitch_database_add_extension(database, add_item, names[2], NULL));
    assert_true(crumbwitch_database_add_extension(database, remove_item, names[1], NULL));
    assert_true(crumbwitch_database_finish(database, add_item, names[1], NULL));
    assert_items(database, "milk coal cook pie plum cheese ");
    assert_string_equal(get(kitchen, "pie", "carryable"), "true");
    assert_false(crumbwitch_database_add_extension(database, add_item, NULL, &kitchen->report));
    assert_int_equal(kitchen->report.status, CRUMBWITCH_BAD_CALL);
}

static void assert_properties(const Kitchen *kitchen, int id, bool now, const char *expected)
{
    Text all = {.arena = arena_create()};
    for (int i = 0;; i++) {
        const char *name = now ? crumbwitch_game_property(kitchen->game, id, i)
                               : crumbwitch_puzzle_property(kitchen->puzzle, id, i);
        char json[100];
        if (!(now ? crumbwitch_game_get(kitchen->game, id, name, json, sizeof json)
                  : crumbwitch_puzzle_get(kitchen->puzzle, id, name, json, sizeof json))) {
            break;
        }
        text_addf(&all, "%s=%s ", name, json);
    }
    assert_string_equal(text_string(&all), expected);
    arena_destroy(all.arena);
}

#define MILK                                                                                       \
    "classname=\"milk\" spawnindex=0 spawnarea=\"lane\" parents=[\"food\"] mutables=[\"heat\"] "

static void spawned_items_have_their_properties(void **state)
{
    Kitchen *kitchen = *state;
    start(kitchen, CRUMBWITCH_AUXILIARY_ALL);
    int milk = find(kitchen, "milk");
    int coal = find(kitchen, "coal");
    assert_null(
        crumbwitch_game_apply(kitchen->game, &(CrumbwitchMove){CRUMBWITCH_USE, coal, milk, 0}));
    assert_properties(kitchen, milk, false, MILK "heat=\"cold\" carryable=true ");
    assert_properties(kitchen, milk, true, MILK "heat=\"hot\" carryable=true ");
    assert_null(
        crumbwitch_game_apply(kitchen->game, &(CrumbwitchMove){CRUMBWITCH_USE, coal, milk, 0}));
    int cheese = find(kitchen, "cheese");
    assert_properties(kitchen, cheese, true,
                      "classname=\"cheese\" spawnindex=0 madeby=[[\"milk\",\"coal\"]] ");
    assert_properties(kitchen, cheese, false, "");
    assert_properties(kitchen, CRUMBWITCH_NONE, true, "");
}

static void a_plain_key_has_the_properties_of_the_item_that_it_copies(void **state)
{
    Kitchen *kitchen = *state;
    static const char *const FIELDS[][3] = {{"gate", "type", "door"},
                                            {"gate", "source", "yard"},
                                            {"gate", "dest", "shed"},
                                            {"gate", "key", "here"},
                                            {"there", "area", "shed"}};
    assert_true(crumbwitch_map_add_area(kitchen->map, "shed", NULL, NULL));
    set_all(kitchen, FIELDS, COUNT_OF(FIELDS), true);
    start(kitchen, CRUMBWITCH_AUXILIARY_OFF);
    assert_properties(kitchen, find(kitchen, "shed key"), false,
                      "classname=\"shed key\" spawnindex=0 spawnarea=\"yard\" carryable=true "
                      "description=\"Somewhere a door is missing this.\" ");
}

static void a_seed_that_is_not_utf8_leaves_the_json_sound(void **state)
{
    Kitchen *kitchen = *state;
    assert_true(crumbwitch_database_finish(kitchen->database, NULL, NULL, NULL));
    kitchen->puzzle = crumbwitch_generate(kitchen->database, NULL, NULL, "a\xFF\xC3", NULL);
    assert_true(utf8_is_valid(crumbwitch_puzzle_json(kitchen->puzzle)));
    assert_contains(crumbwitch_puzzle_json(kitchen->puzzle), "\"seed\": \"a\uFFFD\uFFFD\"");
}

static void a_map_that_cannot_be_grown_has_a_status_and_a_reason(void **state)
{
    Kitchen *kitchen = *state;
    CrumbwitchReport *report = &kitchen->report;
    static const char *const ROWS[][3] = {{"secret", "knowledge", "true"},
                                          {"rumour", "knowledge", "true"},
                                          {"rumour", "madeby", "[[\"cook\", \"cheese\"]]"}};
    set_all(kitchen, ROWS, COUNT_OF(ROWS), false);
    assert_true(crumbwitch_database_finish(kitchen->database, NULL, NULL, NULL));
    assert_null(crumbwitch_generate(kitchen->database, NULL, "secret", "1", report));
    assert_int_equal(report->status, CRUMBWITCH_IMPOSSIBLE);
    assert_contains(report->text, "knowledge that nothing teaches");
    assert_null(crumbwitch_generate(kitchen->database, NULL, "rumour", "1", report));
    assert_int_equal(report->status, CRUMBWITCH_UNDECIDED);
    assert_contains(report->text, "no map could be grown");
}

static void failures_are_reported_with_their_kind_and_place(void **state)
{
    Kitchen *kitchen = *state;
    CrumbwitchReport *report = &kitchen->report;
    static const char BAD[] = "{\"items\":\n{\"egg\": ";
    assert_null(crumbwitch_database_parse(BAD, sizeof BAD - 1, "eggs.json", report));
    assert_int_equal(report->status, CRUMBWITCH_BAD_CONTENT);
    assert_contains(report->text, "eggs.json:2: error:");
    assert_null(crumbwitch_map_load("no such map.json", report));
    assert_contains(report->text, "no such map.json");
    assert_false(crumbwitch_database_set(kitchen->database, "pie", "size", "1, \"x\": 2", report));
    assert_false(crumbwitch_map_set(kitchen->map, "new", "area", "yard", report));
    assert_contains(report->text, "set its type first");

    assert_true(crumbwitch_database_finish(kitchen->database, NULL, NULL, report));
    assert_null(crumbwitch_generate(kitchen->database, kitchen->map, "cheese", "1", report));
    assert_int_equal(report->status, CRUMBWITCH_IMPOSSIBLE);
    assert_null(crumbwitch_generate(kitchen->database, kitchen->map, "pye", "1", report));
    assert_contains(report->text, "'pie'");
}

static void null_arguments_and_wild_numbers_are_refused(void **state)
{
    Kitchen *kitchen = *state;
    assert_null(crumbwitch_database_load(NULL, NULL));
    assert_null(crumbwitch_map_parse(NULL, 0, NULL, NULL));
    assert_null(crumbwitch_generate(NULL, NULL, NULL, NULL, NULL));
    assert_null(crumbwitch_game_new(NULL, CRUMBWITCH_AUXILIARY_OFF, NULL));
    assert_int_equal(crumbwitch_game_winnable(NULL), CRUMBWITCH_BAD_CALL);
    start(kitchen, CRUMBWITCH_AUXILIARY_ALL);
    static const CrumbwitchMove WILD[] = {
        {CRUMBWITCH_TAKE, -7, 0, 0}, {CRUMBWITCH_USE, 0, 99, 0}, {CRUMBWITCH_USE, 0, 0, -1}};
    for (int i = 0; i < COUNT_OF(WILD); i++) {
        assert_string_equal(crumbwitch_game_apply(kitchen->game, &WILD[i]), "nothing");
    }
}

/* The statue fits the cart, and so does the clay, which must ride to the kiln. */
static void a_broken_goal_that_is_too_heavy_to_take_still_comes_out_of_a_container(void **state)
{
    static const char DATABASE[] =
        "{\"goal\": \"statue\", \"items\": {\"statue\": {\"mendedwith\": \"nose\"}, \"clay\": {}, "
        "\"kiln\": {\"size\": 9},"
        "\"nose\": {\"carryable\": true, \"madeby\": \"clay + kiln\"},"
        "\"cart\": {\"carryable\": true, \"container\": true, \"size\": 1}}}";
    static const char *const FIELDS[][3] = {
        {"fire", "type", "container-combine"},
        {"fire", "box", "here"},
        {"fire", "ingredient1", "here"},
        {"fire", "ingredient2", "here"},
        {"mend", "type", "restore"},
        {"mend", "broken", "here"},
        {"mend", "part", "fire"},
        {NULL, "output", "mend"},
    };
    Kitchen *kitchen = *state;
    set_all(kitchen, FIELDS, COUNT_OF(FIELDS), true);
    crumbwitch_database_free(kitchen->database);
    kitchen->database = crumbwitch_database_parse(DATABASE, sizeof DATABASE - 1, "yard", NULL);
    start(kitchen, CRUMBWITCH_AUXILIARY_SAFE);
    assert_string_equal(use(kitchen, "statue", "cart", 0), "done");

    for (CrumbwitchMove move; crumbwitch_game_next(kitchen->game, &move);) {
        assert_null(crumbwitch_game_apply(kitchen->game, &move));
    }
    assert_true(crumbwitch_game_won(kitchen->game));
}

static void a_property_of_mixed_values_reads_back_as_it_was_set(void **state)
{
    static const char MIXED[] = "[1.5, \"a \\\"b\\\"\", {\"k\\n\": null}]";
    Kitchen *kitchen = *state;
    char json[sizeof MIXED];
    assert_true(crumbwitch_database_set(kitchen->database, "milk", "odds", MIXED, NULL));
    assert_true(crumbwitch_database_finish(kitchen->database, NULL, NULL, NULL));
    assert_true(crumbwitch_database_get(kitchen->database, "milk", "odds", json, sizeof json) > 0);
    assert_string_equal(json, "[1.5,\"a \\\"b\\\"\",{\"k\\n\":null}]");
}

static void a_recipe_of_three_with_a_need_is_set_in_code_and_played(void **state)
{
    static const char *const PROPERTIES[][3] = {
        {"fruit", "abstract", "true"},
        {"plum", "parents", "[\"food\", \"fruit\"]"},
        {"pie", "madeby", "[[\"milk\", \"coal\", \"fruit\"]]"},
    };
    static const char *const FIELDS[][3] = {
        {"bake", "type", "combine"},     {"bake", "ingredient1", "here"},
        {"bake", "ingredient2", "here"}, {"bake", "ingredient3", "here"},
        {NULL, "output", "bake"},        {"here", "type", "spawn"},
        {"here", "area", "yard"},
    };
    Kitchen *kitchen = *state;
    set_all(kitchen, PROPERTIES, COUNT_OF(PROPERTIES), false);
    crumbwitch_map_free(kitchen->map);
    kitchen->map = crumbwitch_map_new(NULL);
    assert_true(crumbwitch_map_add_area(kitchen->map, "yard", "lane", NULL));
    set_all(kitchen, FIELDS, COUNT_OF(FIELDS), true);
    start(kitchen, CRUMBWITCH_AUXILIARY_OFF);
    assert_contains(crumbwitch_puzzle_json(kitchen->puzzle), "\"needs\": {\"plum#0\": \"fruit\"}");
    assert_string_equal(use(kitchen, "milk", "plum", 0), "incomplete");
    CrumbwitchMove take = {CRUMBWITCH_TAKE, find(kitchen, "coal"), CRUMBWITCH_NONE, 0};
    assert_null(crumbwitch_game_apply(kitchen->game, &take));
    assert_string_equal(use(kitchen, "milk", "plum", 0), "done");
    assert_true(crumbwitch_game_won(kitchen->game));
}

#define KITCHEN_TEST(test) cmocka_unit_test_setup_teardown(test, set_up, tear_down)

int main(void)
{
    const struct CMUnitTest tests[] = {
        KITCHEN_TEST(a_broken_goal_that_is_too_heavy_to_take_still_comes_out_of_a_container),
        KITCHEN_TEST(a_property_of_mixed_values_reads_back_as_it_was_set),
        KITCHEN_TEST(puzzle_built_in_code_is_played_by_its_rules),
        KITCHEN_TEST(lost_game_is_not_winnable_and_has_no_next_move),
        KITCHEN_TEST(visitor_sees_every_item_and_the_winning_order),
        KITCHEN_TEST(extension_sees_inherited_properties_and_changes_them),
        KITCHEN_TEST(extension_that_complains_fails_the_database),
        KITCHEN_TEST(null_removes_a_property_however_it_is_spelt),
        KITCHEN_TEST(names_are_taken_as_in_a_file),
        KITCHEN_TEST(removed_items_leave_the_rest_in_order),
        KITCHEN_TEST(naming_a_removed_item_fails_the_database),
        KITCHEN_TEST(extensions_run_in_the_order_added),
        KITCHEN_TEST(spawned_items_have_their_properties),
        KITCHEN_TEST(a_plain_key_has_the_properties_of_the_item_that_it_copies),
        KITCHEN_TEST(a_seed_that_is_not_utf8_leaves_the_json_sound),
        KITCHEN_TEST(a_map_that_cannot_be_grown_has_a_status_and_a_reason),
        KITCHEN_TEST(failures_are_reported_with_their_kind_and_place),
        KITCHEN_TEST(null_arguments_and_wild_numbers_are_refused),
        KITCHEN_TEST(a_recipe_of_three_with_a_need_is_set_in_code_and_played),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
