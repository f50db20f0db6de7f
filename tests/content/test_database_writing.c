#include "content/samples.h"

#include "base/random.h"

static const FileFormat FORMATS[] = {FORMAT_JSON, FORMAT_XML, FORMAT_CSV, FORMAT_TSV, FORMAT_XLSX};

static Bytes bytes_as(Arena *arena, const Database *database, FileFormat format)
{
    Diagnostics diagnostics = {.arena = arena};
    Text text = {.arena = arena};
    database_write(&text, database, format, &diagnostics);
    assert_no_messages(&diagnostics);
    return bytes_of_text(&text);
}

static const char *written_as(Arena *arena, const Database *database, FileFormat format)
{
    return bytes_as(arena, database, format).at;
}

static Database *through(Arena *arena, const Database *database, FileFormat format)
{
    Diagnostics diagnostics = {.arena = arena};
    Bytes bytes = bytes_as(arena, database, format);
    Database *copy = database_read(arena, bytes, format, "copy", &diagnostics);
    assert_no_messages(&diagnostics);
    assert_non_null(copy);
    return copy;
}

static Database *load(Arena *arena, const char *path)
{
    Diagnostics diagnostics = {.arena = arena};
    Database *database = database_read_file(arena, path, &diagnostics);
    assert_no_messages(&diagnostics);
    assert_non_null(database);
    return database;
}

static uint64_t hash_of(Database *database)
{
    Diagnostics diagnostics = {.arena = database->arena};
    database_run_extensions(database, &diagnostics);
    assert_no_errors(&diagnostics);
    return database_hash(database);
}

static void shipped_databases_have_one_hash_in_every_format(void **state)
{
    StringList paths = folder_list(*state, "data");
    int tried = 0;
    for (int i = 0; i < paths.count; i++) {
        for (int j = 0; path_has_extension(paths.at[i], ".json") && j < COUNT_OF(FORMATS); j++) {
            Database *original = load(*state, paths.at[i]);
            Database *copy = through(*state, original, FORMATS[j]);
            assert_same_database(original, copy);
            assert_int_equal(hash_of(original), hash_of(copy));
            tried++;
        }
    }
    assert_true(tried > 0);
}

static void the_fixtures_of_format_1_agree(void **state)
{
    const Database *json = load(*state, "tests/content/fixtures/database-1.json");
    assert_int_equal(json->items.count, 6);
    assert_same_database(json, load(*state, "tests/content/fixtures/database-1.xml"));
    assert_same_database(json, load(*state, "tests/content/fixtures/database-1.csv"));
}

static void what_extensions_add_is_not_written(void **state)
{
    const char *text = "{`items`: {`a`: {`size`: 1}, `b`: {`parents`: [`a`]}}}";
    Database *extended = sample_database(*state, text);
    hash_of(extended);
    for (int i = 0; i < COUNT_OF(FORMATS); i++) {
        assert_same_database(sample_database(*state, text), through(*state, extended, FORMATS[i]));
    }
}

static void values_that_no_type_holds_come_back_as_they_were(void **state)
{
    const Database *database = sample_database(
        *state,
        "{`items`: {`a`: {`weight`: 1.5, `text`: `1.5`, `deep`: {`x`: {`y`: [1, null]}}}}}");
    for (int i = 0; i < COUNT_OF(FORMATS); i++) {
        assert_string_equal(written_as(*state, through(*state, database, FORMATS[i]), FORMAT_JSON),
                            sample_bytes(*state, "{\n  `format`: 1,\n  `items`: {\n    `a`: {\n"
                                                 "      `weight`: 1.5,\n      `text`: `1.5`,\n"
                                                 "      `deep`: {`x`: {`y`: [1, null]}}\n"
                                                 "    }\n  }\n}\n")
                                .at);
    }
}

static void the_types_of_a_designers_own_lists_survive(void **state)
{
    const Database *database = sample_database(
        *state, "{`columns`: {`friends`: `items`, `words`: `list`, `unused`: `pairs`},"
                "`items`: {`a`: {`friends`: [], `words`: [`a`]}}}");
    for (int i = 0; i < COUNT_OF(FORMATS); i++) {
        const Database *copy = through(*state, database, FORMATS[i]);
        assert_int_equal(item_property(copy, 0, "friends")->type, VALUE_ITEM_LIST);
        assert_int_equal(item_property(copy, 0, "words")->type, VALUE_STRING_LIST);
        assert_int_equal(properties_find(&copy->columns, "unused")->value.type, VALUE_PAIR_LIST);
    }
}

static void no_written_cell_starts_a_formula(void **state)
{
    const Database *database = sample_database(
        *state, "{`items`: {`=a`: {`@b`: `+1`, `size`: -1, `c`: `\\t=1`, `d`: `'=1`, `e`: `'Tis`,"
                "`f`: `x;=1`}}}");
    assert_string_equal(written_as(*state, database, FORMAT_CSV),
                        "name,'@b,size,c,d,e,f (text)\n'=a,'+1,'-1,\"'\t=1\",''=1,'Tis,\"x;=1\"\n");
    assert_same_database(database, through(*state, database, FORMAT_CSV));
}

static void names_that_look_like_the_marks_of_a_table_survive(void **state)
{
    const Database *database = sample_database(
        *state, "{`items`: {`a`: {`database:`: true, `Database: goal`: `a`, `\\\\database: x`: 1,"
                "`gives`: [`-`], `tags`: [`甲、乙`], `madeby`: [[`甲＋乙`, `-`]]}}}");
    assert_same_database(database, through(*state, database, FORMAT_CSV));
}

static void a_list_that_reads_like_an_items_name_stays_a_list(void **state)
{
    const Database *database = sample_database(
        *state,
        "{`items`: {`a; b`: {`gives`: [`a`, `b`]}, `[]`: {`parts`: []}, `a`: {}, `b`: {}}}");
    assert_same_database(database, through(*state, database, FORMAT_CSV));
}

static void a_warning_names_what_a_format_cannot_hold(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    Text text = {.arena = *state};
    database_write(&text,
                   sample_database(*state, "{`items`: {`bell`: {\n`description`: `\\u0007`}}}"),
                   FORMAT_XML, &diagnostics);
    assert_reported(&diagnostics, "f:2: warning: XML cannot hold 'description' of 'bell'");
    database_write(&text,
                   sample_database(*state, "<Database><Properties><IntegerProperty name='size' "
                                           "value='3'/></Properties></Database>"),
                   FORMAT_CSV, &diagnostics);
    assert_reported(&diagnostics, "CSV cannot hold the value in the declaration of 'size'");
}

static const char *awkward_text(Arena *arena, Random *random)
{
    static const char *const PIECES[] = {"a", "name", "true", "7",  " ", ",", ";", "+",  " + ",
                                         "=", ":",    "\"",   "'",  "[", "]", "&", "<",  "\n",
                                         "-", "\t",   "é",    "水", "(", ")", "|", "\\", "x"};
    Text text = {.arena = arena};
    for (int count = random_below(random, 5); count > 0; count--) {
        text_add(&text, PIECES[random_below(random, COUNT_OF(PIECES))]);
    }
    return text_string(&text);
}

static const char *awkward_name(Arena *arena, Random *random)
{
    const char *name = string_trim(arena, awkward_text(arena, random));
    return *name ? name : "z";
}

static Value awkward_value(Arena *arena, Random *random, ValueType type)
{
    if (type == VALUE_TEXT) {
        return value_text(awkward_text(arena, random));
    }
    if (type == VALUE_INTEGER) {
        return value_integer(random_between(random, -2, 2));
    }
    if (type == VALUE_BOOLEAN) {
        return value_boolean(random_chance(random, 50));
    }
    Value value = {.type = type, .count = random_between(random, type == VALUE_PAIR_LIST, 3)};
    const char **strings = ARENA_NEW(arena, const char *, value.count);
    StringPair *pairs = ARENA_NEW(arena, StringPair, value.count);
    Property *fields = ARENA_NEW(arena, Property, value.count);
    for (int i = 0; i < value.count; i++) {
        strings[i] = pairs[i].first = awkward_name(arena, random);
        pairs[i].second = awkward_name(arena, random);
        fields[i].name = string_format(arena, "%s%d", strings[i], i);
        fields[i].value = awkward_value(arena, random, (ValueType)random_below(random, type));
    }
    if (type == VALUE_PAIR_LIST) {
        value.pairs = pairs;
    } else if (type == VALUE_CUSTOM) {
        value.fields = fields;
    } else {
        value.strings = strings;
    }
    return value;
}

static void add_awkward_properties(Arena *arena, Random *random, const PropertySpec *table,
                                   PropertyList *properties)
{
    for (int count = random_below(random, 5); count > 0; count--) {
        const PropertySpec *spec = &table[random_below(random, table == ITEM_PROPERTIES ? 17 : 1)];
        bool own = random_chance(random, 50);
        Property property = {.name = own ? awkward_name(arena, random) : spec->name};
        ValueType type = own ? (ValueType)random_below(random, VALUE_CUSTOM + 1) : spec->type;
        property.value = awkward_value(arena, random, type);
        if (!string_equal(property.name, "sprite") && !string_equal(property.name, "article")) {
            properties_set(arena, properties, property);
        }
    }
}

static void awkward_databases_survive_every_format(void **state)
{
    Random random = random_from_seed("awkward", STREAM_PUZZLE);
    for (int round = 0; round < 400; round++) {
        Arena *arena = arena_child(*state);
        Diagnostics repeats = {.arena = arena};
        Database *database = database_create(arena, "f");
        add_awkward_properties(arena, &random, DATABASE_PROPERTIES, &database->about);
        for (int count = random_below(&random, 5); count > 0; count--) {
            ItemId id = database_add_item(database, awkward_name(arena, &random), 1, &repeats);
            if (id != NONE) {
                add_awkward_properties(arena, &random, ITEM_PROPERTIES,
                                       &database->items.at[id].properties);
            }
        }
        /* With a step and something to carry, nothing is read into the other items. */
        ItemId plain = database_add_item(database, "plain", 1, &repeats);
        item_set_property(database, plain,
                          (Property){.name = "carryable", .value = value_boolean(true)});
        item_set_property(database, plain,
                          (Property){.name = "container", .value = value_boolean(true)});
        for (int i = 0; i < COUNT_OF(FORMATS); i++) {
            assert_same_database(database, through(arena, database, FORMATS[i]));
        }
        arena_destroy(arena);
    }
}

static void a_file_that_would_not_load_replaces_nothing(void **state)
{
    Sandbox *box = *state;
    const Database *database = sample_database(box->arena, "{`items`: [`bell`, `bell\\u0007`]}");
    const char *path = sandbox_write(box, "a.xml", "precious");
    assert_false(database_write_file(path, database, &box->diagnostics));
    assert_reported(&box->diagnostics, "of the new XML will not load");
    assert_string_equal(sandbox_read(box, "a.xml"), "precious");
}

static void a_file_is_written_in_the_format_of_its_extension(void **state)
{
    Sandbox *box = *state;
    const Database *database = sample_database(box->arena, "name\ncafé");
    assert_true(database_write_file(sandbox_path(box, "a.CSV"), database, &box->diagnostics));
    assert_string_equal(sandbox_read(box, "a.CSV"), "\xEF\xBB\xBFname\ncafé\n");
    assert_false(database_write_file(sandbox_path(box, "a.doc"), database, &box->diagnostics));
    assert_reported(&box->diagnostics, "does not say which format");
}

static void recipes_of_three_and_four_survive_every_format(void **state)
{
    const Database *database =
        sample_database(*state, "{`items`: {`a + b`: {}, `c`: {`carryable`: true}, `d`: {`madeby`: "
                                "[[`c`, `a + b`, `c`], [`c`, `c`],"
                                "[`a + b`, `c`, `d`, `c`]]}, `e`: {`madeby`: [`c`, `d`, `c`]}}}");
    assert_int_equal(pair_parts(item_property(database, 2, "madeby")->pairs[2]).count, 4);
    assert_int_equal(pair_parts(item_property(database, 3, "madeby")->pairs[0]).count, 3);
    for (int i = 0; i < COUNT_OF(FORMATS); i++) {
        assert_same_database(database, through(*state, database, FORMATS[i]));
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(shipped_databases_have_one_hash_in_every_format),
        ARENA_TEST(the_fixtures_of_format_1_agree),
        ARENA_TEST(what_extensions_add_is_not_written),
        ARENA_TEST(values_that_no_type_holds_come_back_as_they_were),
        ARENA_TEST(the_types_of_a_designers_own_lists_survive),
        ARENA_TEST(no_written_cell_starts_a_formula),
        ARENA_TEST(names_that_look_like_the_marks_of_a_table_survive),
        ARENA_TEST(a_list_that_reads_like_an_items_name_stays_a_list),
        ARENA_TEST(a_warning_names_what_a_format_cannot_hold),
        ARENA_TEST(awkward_databases_survive_every_format),
        SANDBOX_TEST(a_file_that_would_not_load_replaces_nothing),
        SANDBOX_TEST(a_file_is_written_in_the_format_of_its_extension),
        ARENA_TEST(recipes_of_three_and_four_survive_every_format),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
