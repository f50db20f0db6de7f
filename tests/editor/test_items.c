#include "editor/document/columns.h"
#include "editor/document/item_edits.h"
#include "editor/document/item_query.h"
#include "editor/document/map_edits.h"
#include "editor/document/suggestions.h"
#include "editor/documents.h"

#define AT(item, property) ((Address){(item), (property), NULL})

static const char *joined(Arena *arena, StringList strings)
{
    Text text = {.arena = arena};
    for (int i = 0; i < strings.count; i++) {
        text_addf(&text, "%s%s", i > 0 ? "|" : "", strings.at[i]);
    }
    return text_string(&text);
}

static const char *found(const Bench *bench, ItemQuery query)
{
    const Database *database = bench->workspace.database->database;
    ItemList items = item_query_run(bench->arena, database, query);
    StringList names = {0};
    for (int i = 0; i < items.count; i++) {
        LIST_PUSH(bench->arena, &names, database_name(database, items.at[i]));
    }
    return joined(bench->arena, names);
}

static void an_empty_or_taken_name_is_refused(void **state)
{
    Bench *bench = *state;
    Document *document = bench->workspace.database;
    assert_refused(bench, document, item_edit_add(document, " \t"), "cannot be empty");
    assert_refused(bench, document, item_edit_add(document, " jam "), "already an item");
    assert_refused(bench, document, item_edit_rename(document, bench_item(bench, "milk"), "jam"),
                   "already an item");
}

static void a_copy_follows_its_original_and_is_edited_apart(void **state)
{
    Bench *bench = *state;
    Document *document = bench->workspace.database;
    assert_string_equal(item_edit_copy(document, bench_item(bench, "jam")), "jam 2");
    assert_string_equal(item_edit_copy(document, bench_item(bench, "jam 2")), "jam 3");
    assert_int_equal(bench_item(bench, "jam 2"), bench_item(bench, "jam") + 1);
    assert_true(property_edit_add_entry(document, AT("jam 2", "madeby"), VALUE_PAIR_LIST,
                                        pair_of("milk", "sugar")));
    assert_string_equal(bench_property(bench, "jam 2", "madeby"), "berries + sugar; milk + sugar");
    assert_string_equal(bench_property(bench, "jam", "madeby"), "berries + sugar");
}

static const char EVERY_REFERENCE[] =
    "{'goal': 'bell', 'items': {'bell': {'description': 'bell'}, 'clapper': {},"
    "'peal': {'madeby': [['clapper', 'bell'], ['clapper', 'clapper']],"
    " 'conditions': [['bell', 'bell']]},"
    "'monk': {'gives': ['bell'], 'swayedby': [['bell', 'awake']], 'moods': ['bell', 'glum']}}}";

static void a_copy_keeps_its_picture_in_one_step(void **state)
{
    Bench *bench = *state;
    Document *document = bench->workspace.database;
    const char *before = bench_json(bench, document);
    assert_string_equal(workspace_copy_item(&bench->workspace, bench_item(bench, "jam"), true),
                        "jam 2");
    assert_string_equal(bench_property(bench, "jam 2", "sprite"), "jam");
    assert_true(workspace_undo(&bench->workspace, document));
    assert_string_equal(bench_json(bench, document), before);
}

static void renaming_an_item_follows_every_reference_and_nothing_else(void **state)
{
    Bench *bench = *state;
    Document *document = bench_read(bench, EVERY_REFERENCE);
    Address hoard = {"monk", "secrets", "hoard"};
    assert_true(property_edit_add_entry(document, hoard, VALUE_ITEM_LIST, pair_of("bell", "")));
    assert_true(item_edit_rename(document, bench_item(bench, "bell"), "gong"));
    assert_int_equal(bench_item(bench, "gong"), 0);
    assert_string_equal(bench_property(bench, NULL, "goal"), "gong");
    assert_string_equal(bench_property(bench, "peal", "madeby"),
                        "clapper + gong; clapper + clapper");
    assert_string_equal(bench_property(bench, "peal", "conditions"), "gong = bell");
    assert_string_equal(bench_property(bench, "monk", "gives"), "gong");
    assert_string_equal(bench_property(bench, "monk", "swayedby"), "gong = awake");
    assert_string_equal(bench_property(bench, "monk", "secrets"), "hoard: gong");
    assert_string_equal(bench_property(bench, "monk", "moods"), "bell, glum");
    assert_string_equal(bench_property(bench, "gong", "description"), "bell");
}

static void deleting_an_item_shows_its_uses_and_then_removes_them(void **state)
{
    Bench *bench = *state;
    bench_read(bench, EVERY_REFERENCE);
    map_edit_set_goal(bench->workspace.map, "bell");
    assert_string_equal(joined(bench->arena, workspace_uses(bench->arena, &bench->workspace, 0)),
                        "'goal' of the database|'madeby' of peal|'conditions' of peal|"
                        "'gives' of monk|'swayedby' of monk|'goal' of the map");
    workspace_delete_item(&bench->workspace, 0);
    assert_string_equal(bench_property(bench, "peal", "madeby"), "clapper + clapper");
    assert_string_equal(bench_property(bench, "monk", "gives"), "absent");
    assert_string_equal(bench_property(bench, NULL, "goal"), "absent");
    assert_null(bench->workspace.map->map->goal);
}

static void a_rename_reaches_the_map_and_is_undone_in_both(void **state)
{
    Bench *bench = *state;
    Workspace *workspace = &bench->workspace;
    Document *map =
        bench_read(bench, "{'goal': 'jam', 'blocks': {"
                          "'f': {'type': 'filter', 'property': 'classname', 'value': 'jam'},"
                          "'g': {'type': 'filter', 'property': 'colour', 'value': 'jam'},"
                          "'d': {'type': 'door', 'lock': 'jam'}}}");
    assert_true(workspace_rename_item(workspace, bench_item(bench, "jam"), "jelly", true));
    assert_string_equal(bench_property(bench, "jelly", "sprite"), "jam");
    assert_string_equal(map->map->goal, "jelly");
    assert_string_equal(bench_field(bench, "f", "value"), "jelly");
    assert_string_equal(bench_field(bench, "g", "value"), "jam");
    assert_string_equal(bench_field(bench, "d", "lock"), "jelly");

    assert_true(workspace_undo(workspace, workspace->database));
    assert_string_equal(bench_property(bench, "jam", "sprite"), "absent");
    assert_string_equal(map->map->goal, "jam");
    assert_true(workspace_redo(workspace, map));
    assert_string_equal(bench_property(bench, "cream tea", "madeby"), "scone + jelly");
}

static void properties_of_all_seven_types_survive_saving(void **state)
{
    Bench *bench = *state;
    Document *document = bench->workspace.database;
    assert_true(property_edit_add(document, AT("jam", "motto"), value_text("Spread it")));
    assert_true(property_edit_add(document, AT("jam", "price"), value_integer(-3)));
    assert_true(property_edit_add(document, AT("jam", "sticky"), value_boolean(true)));
    assert_true(property_edit_add_entry(document, AT("jam", "friends"), VALUE_ITEM_LIST,
                                        pair_of("scone", NULL)));
    assert_true(property_edit_add_entry(document, AT("jam", "smells"), VALUE_STRING_LIST,
                                        pair_of("sweet", NULL)));
    assert_true(property_edit_add_entry(document, AT("jam", "labels"), VALUE_PAIR_LIST,
                                        pair_of("lid", "red")));
    assert_true(property_edit_add(document, (Address){"jam", "jar", "year"}, value_integer(1999)));

    static const char *const NAMES[] = {"motto",  "price",  "sticky", "friends",
                                        "smells", "labels", "jar"};
    static const char *const FILES[] = {"tea.json", "tea.xml"};
    for (int file = 0; file < COUNT_OF(FILES); file++) {
        const char *path = sandbox_path(bench->sandbox, FILES[file]);
        assert_true(document_save(bench->workspace.database, path, &bench->sandbox->diagnostics));
        document = bench_open(bench, path);
        for (int type = VALUE_TEXT; type <= VALUE_CUSTOM; type++) {
            const Property *property = property_edit_find(document, AT("jam", NAMES[type]));
            assert_non_null(property);
            assert_int_equal(property->value.type, type);
        }
        assert_string_equal(bench_property(bench, "jam", "jar"), "year: 1999");
    }
}

static void a_property_keeps_the_type_that_the_game_gives_it(void **state)
{
    Bench *bench = *state;
    Document *document = bench->workspace.database;
    assert_refused(bench, document,
                   property_edit_add(document, AT("jam", "Size"), value_text("big")),
                   "as a whole number");
    assert_refused(bench, document, property_edit_rename(document, AT("jam", "article"), "npc"),
                   "as true or false");
    assert_refused(bench, document,
                   property_edit_add(document, AT("jam", "MADEBY"), value_text("")),
                   "already a property");
    assert_refused(bench, document, columns_add(document, "name", VALUE_TEXT), "the item's name");
    assert_refused(bench, document,
                   property_edit_add(document, (Address){"jam", "jar", "lid"},
                                     property_edit_blank(VALUE_CUSTOM)),
                   "cannot hold another");
}

static void an_edit_that_no_reader_would_accept_is_refused(void **state)
{
    Bench *bench = *state;
    Document *document = bench->workspace.database;
    assert_refused(bench, document,
                   property_edit_add(document, AT("jam", "temperature"), value_integer(3)),
                   "is a list of words");
    assert_refused(bench, document,
                   property_edit_add_entry(document, AT("jam", "mutables"), VALUE_STRING_LIST,
                                           pair_of("madeby", NULL)),
                   "is a list of words");
    assert_refused(bench, document,
                   property_edit_add(document, AT("jam", "made by"), value_text("me")),
                   "reads 'made by' as 'madeby'");
}

static void renaming_a_mutable_property_follows_it_into_changes_and_the_map(void **state)
{
    Bench *bench = *state;
    bench_read(bench, "{'blocks': {'c': {'type': 'change', 'property': 'temperature'}}}");
    assert_true(property_edit_add_entry(bench->workspace.database, AT("jam", "conditions"),
                                        VALUE_PAIR_LIST, pair_of("sugar", "temperature: hot")));
    assert_true(workspace_rename_property(&bench->workspace, "temperature", "warmth"));
    assert_string_equal(bench_property(bench, "milk", "warmth"), "cold, hot");
    assert_string_equal(bench_property(bench, "milk", "mutables"), "warmth");
    assert_string_equal(bench_property(bench, "campfire", "changes"), "warmth = hot");
    assert_string_equal(bench_property(bench, "jam", "conditions"), "sugar = warmth: hot");
    assert_string_equal(bench_field(bench, "c", "property"), "warmth");
}

static void a_column_is_copied_and_deleted_for_every_item(void **state)
{
    Bench *bench = *state;
    Document *document = bench->workspace.database;
    assert_true(columns_copy(document, "temperature", "climate"));
    columns_delete(document, "temperature");
    assert_string_equal(bench_property(bench, "milk", "climate"), "cold, hot");
    assert_string_equal(bench_property(bench, "milk", "temperature"), "absent");
    assert_string_equal(bench_property(bench, "campfire", "changes"), "absent");
    PropertyList columns = columns_list(bench->arena, document->database);
    assert_string_equal(columns.at[0].name, "description");
    assert_string_equal(LIST_LAST(&columns).name, "climate");
}

static void a_search_puts_names_before_values(void **state)
{
    assert_string_equal(found(*state, (ItemQuery){.search = "JAM"}), "jam|cream tea|scone|sugar");
    assert_string_equal(found(*state, (ItemQuery){.search = " jam  dry "}), "scone");
    assert_string_equal(found(*state, (ItemQuery){.search = "npc"}), "baker");
    assert_string_equal(found(*state, (ItemQuery){.search = "marmalade"}), "");
}

static void sorting_goes_by_type_and_leaves_the_absent_last(void **state)
{
    bench_read(*state, "{'items': {'b': {'size': 10}, 'C': {}, 'a': {'size': 9}}}");
    assert_string_equal(found(*state, (ItemQuery){.sort_by = "name"}), "a|b|C");
    assert_string_equal(found(*state, (ItemQuery){.sort_by = "size"}), "a|b|C");
    assert_string_equal(found(*state, (ItemQuery){.sort_by = "size", .descending = true}), "b|a|C");
}

static void searching_and_sorting_see_inherited_values(void **state)
{
    Bench *bench = *state;
    Document *document = bench_read(bench, "{'items': {'folk': {'npc': true, 'size': 5},"
                                           " 'rock': {'size': 9}, 'elf': {'parents': ['folk']},"
                                           " 'imp': {'parents': ['folk']}}}");
    Database *extended = database_copy(bench->arena, document->database);
    Diagnostics diagnostics = {.arena = bench->arena};
    assert_true(database_run_extensions(extended, &diagnostics));
    ItemQuery characters = {.search = "npc", .extended = extended};
    assert_string_equal(found(bench, characters), "folk|elf|imp");
    assert_string_equal(found(bench, (ItemQuery){.sort_by = "size", .extended = extended}),
                        "folk|elf|imp|rock");

    assert_true(property_edit_set(document, AT("imp", "npc"), value_boolean(false)));
    assert_string_equal(found(bench, characters), "folk|elf");
}

static void completion_offers_what_fits_the_place(void **state)
{
    Bench *bench = *state;
    Arena *arena = bench->arena;
    const Database *database = bench->workspace.database->database;
    Address changes = AT("baker", "changes");
    assert_string_equal(joined(arena, suggestions_for_value(arena, database, &(Themes){0}, changes,
                                                            VALUE_PAIR_LIST, 0, "")),
                        "temperature");
    assert_string_equal(joined(arena, suggestions_for_value(arena, database, &(Themes){0}, changes,
                                                            VALUE_PAIR_LIST, 1, "temperature")),
                        "cold|hot");
    StringList items = suggestions_for_value(arena, database, &(Themes){0}, AT("jam", "madeby"),
                                             VALUE_PAIR_LIST, 1, "sugar");
    assert_string_equal(joined(arena, suggestions_matching(arena, items, "C", 3)),
                        "cream tea|campfire|scone");
}

static void a_recipe_of_four_is_added_renamed_and_dropped_whole(void **state)
{
    Bench *bench = *state;
    Document *document = bench->workspace.database;
    StringPair recipe = {"berries", "sugar", {"berries", "milk"}};
    assert_true(property_edit_add_entry(document, AT("jam", "madeby"), VALUE_PAIR_LIST, recipe));
    assert_refused(bench, document,
                   property_edit_add_entry(document, AT("jam", "changes"), VALUE_PAIR_LIST, recipe),
                   "Only a recipe");
    assert_true(item_edit_rename(document, bench_item(bench, "milk"), "cream"));
    assert_string_equal(bench_property(bench, "jam", "madeby"),
                        "berries + sugar; berries + sugar + berries + cream");
    item_edit_delete(document, bench_item(bench, "cream"));
    assert_string_equal(bench_property(bench, "jam", "madeby"), "berries + sugar");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BENCH_TEST(an_empty_or_taken_name_is_refused),
        BENCH_TEST(a_copy_follows_its_original_and_is_edited_apart),
        BENCH_TEST(a_copy_keeps_its_picture_in_one_step),
        BENCH_TEST(renaming_an_item_follows_every_reference_and_nothing_else),
        BENCH_TEST(deleting_an_item_shows_its_uses_and_then_removes_them),
        BENCH_TEST(a_rename_reaches_the_map_and_is_undone_in_both),
        BENCH_TEST(properties_of_all_seven_types_survive_saving),
        BENCH_TEST(a_property_keeps_the_type_that_the_game_gives_it),
        BENCH_TEST(an_edit_that_no_reader_would_accept_is_refused),
        BENCH_TEST(renaming_a_mutable_property_follows_it_into_changes_and_the_map),
        BENCH_TEST(a_column_is_copied_and_deleted_for_every_item),
        BENCH_TEST(a_search_puts_names_before_values),
        BENCH_TEST(sorting_goes_by_type_and_leaves_the_absent_last),
        BENCH_TEST(searching_and_sorting_see_inherited_values),
        BENCH_TEST(completion_offers_what_fits_the_place),
        BENCH_TEST(a_recipe_of_four_is_added_renamed_and_dropped_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
