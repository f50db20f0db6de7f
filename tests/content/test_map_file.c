#include "content/samples.h"

#include "model/puzzle_map.h"

static const char *written_as(Arena *arena, const MapSource *map, FileFormat format)
{
    Diagnostics diagnostics = {.arena = arena};
    Text text = {.arena = arena};
    map_write(&text, map, format, &diagnostics);
    assert_no_messages(&diagnostics);
    return text_string(&text);
}

static MapSource *load(Arena *arena, const char *path)
{
    Diagnostics diagnostics = {.arena = arena};
    MapSource *map = map_read_file(arena, path, &diagnostics);
    assert_no_messages(&diagnostics);
    assert_non_null(map);
    return map;
}

static void assert_survives_both_formats(Arena *arena, const MapSource *map)
{
    const char *json = written_as(arena, map, FORMAT_JSON);
    const char *xml = written_as(arena, map, FORMAT_XML);
    assert_string_equal(written_as(arena, sample_map(arena, json), FORMAT_JSON), json);
    assert_string_equal(written_as(arena, sample_map(arena, xml), FORMAT_JSON), json);
}

static void the_fixtures_of_format_1_agree_and_compile(void **state)
{
    const MapSource *json = load(*state, "tests/content/fixtures/map-1.json");
    MapSource *xml = map_source_copy(*state, load(*state, "tests/content/fixtures/map-1.xml"));
    assert_true(xml->plain && !json->plain);
    assert_survives_both_formats(*state, xml);
    xml->plain = false;
    assert_string_equal(written_as(*state, json, FORMAT_JSON),
                        written_as(*state, xml, FORMAT_JSON));
    assert_survives_both_formats(*state, json);
    Diagnostics diagnostics = {.arena = *state};
    puzzle_map_compile(*state, xml, &diagnostics);
    assert_no_errors(&diagnostics);
}

static void defaults_clues_and_sharing_survive_both_formats(void **state)
{
    const MapSource *map = sample_map(
        *state, "{`Enemies`: `no`, `puzzle rooms`: false, `difficulty`: `Tricky`, `blocks`: {"
                "`a`: {`type`: `container`, `shared`: `yes`, `clue`: `Salt & <pepper>.`}}}");
    assert_true(map->defaults.peaceful && map->defaults.no_spatial);
    assert_int_equal(map->defaults.difficulty, DIFFICULTY_TRICKY);
    assert_contains(written_as(*state, map, FORMAT_JSON), "\"shared\": true");
    assert_contains(written_as(*state, map, FORMAT_XML), "difficulty=\"tricky\"");
    assert_survives_both_formats(*state, map);
}

static void shipped_maps_have_one_hash_in_both_formats(void **state)
{
    StringList paths = folder_list(*state, "levels/fairytale");
    assert_true(paths.count > 0);
    for (int i = 0; i < paths.count; i++) {
        const MapSource *map = load(*state, paths.at[i]);
        const MapSource *copy = sample_map(*state, written_as(*state, map, FORMAT_XML));
        assert_int_equal(map_source_hash(map), map_source_hash(copy));
    }
}

static void unfinished_and_odd_maps_survive(void **state)
{
    static const char *const MAPS[] = {
        "{}",
        "{`blocks`: {`a`: {`type`: `mine`, `x`: `b`, `y`: `c`}, `b`: {`type`: `or`, `x`: 1.5}}}",
        "{`start`: `nowhere`, `goal`: `None`, `areas`: {`a`: {`passages`: [`lost`], `x`: -3, `y`: "
        "0}},"
        "`blocks`: {`Output`: {`type`: `combine`, `ingredient2`: `<&>`}}}",
        "{`blocks`: {`f`: {`type`: `filter`, `property`: `p`, `value`: `None`},"
        "`c`: {`type`: `mine`, `name`: `f`}, `d`: {`type`: `mine`, `Odd Name`: `f`}},"
        "`composites`: {`mine`: {`inputs`: [`name`, `Odd Name`]}}}",
    };
    for (int i = 0; i < COUNT_OF(MAPS); i++) {
        assert_survives_both_formats(*state, sample_map(*state, MAPS[i]));
    }
}

static void puzzledice_names_become_ours(void **state)
{
    const MapSource *xml = sample_map(
        *state, "<puzzleMap><areas><area name='b' startArea='false'><door name='a'/>"
                "<inputArea name='a'/><lockedDoor name='gate'/></area>"
                "<area name='a' startArea='TRUE'><door name='b'/></area>"
                "<area name='c'><inputArea name='b'/></area></areas><puzzles>\n"
                "<SpawnPuzzle name='s' spawnArea='a'/><InsertionPuzzle name='i' boxee='s' box='s'/>"
                "<Filter name='f' input='i' propertyName='size' propertyValue='None'/>\n"
                "<Output name='o' input='f' requestName='None'/></puzzles></puzzleMap>");
    const MapSource *json = sample_map(
        *state,
        "{`plain`: true, `Start`: `a`, `output`: ` f`, `areas`: {`b`: null, `a`: {`passages`: `b`},"
        "`c`: {`passages`: [`b`]}}, `blocks`: {`s`: {`Type`: `Spawn`, `AREA `: `a`},"
        "`i`: {`type`: `container`, `filler`: `s`, `box`: `s`},"
        "`f`: {`type`: `filter`, `input`: `i`, `property`: `size`, `value`: null}}}");
    assert_string_equal(written_as(*state, xml, FORMAT_JSON),
                        written_as(*state, json, FORMAT_JSON));
    assert_int_equal(xml->blocks.at[0].line, 2);
    assert_int_equal(xml->output_line, 3);
}

static void written_xml_names_each_way_in_as_puzzledice_does(void **state)
{
    const MapSource *map =
        sample_map(*state, "{`start`: `a`, `areas`: {`a`: {`passages`: [`b`]}, `b`: {}},"
                           "`blocks`: {`gate`: {`type`: `door`, `dest`: `b`, `shortcut`: `yes`}}}");
    const char *xml = written_as(*state, map, FORMAT_XML);
    assert_contains(xml, "<area name=\"a\" startArea=\"true\">\n<door name=\"b\"/>\n</area>");
    assert_contains(xml,
                    "<door name=\"a\"/>\n<inputArea name=\"a\"/>\n<lockedDoor name=\"gate\"/>");
    assert_contains(xml, "<DoorUnlockPuzzle name=\"gate\" dest=\"b\" shortcut=\"true\"/>");
}

static void what_is_ambiguous_or_wrong_names_its_line_and_cause(void **state)
{
    static const Refusal REFUSALS[] = {
        {"name,size\n", "neither JSON nor XML"},
        {"<Database/>", "this is an item database, not a puzzle map"},
        {"{`format`: 2}", "newer"},
        {"[]", "is a list; it should be an object"},
        {"{`blocks`: {\n`a`: {}}}", "f:2: error: block 'a' has no type"},
        {"{`blocks`: {`a`: {`type`: `door`,\n`key`: [`b`]}}}", "f:2: error: 'key' is a list"},
        {"{`blocks`: {`a`: {`type`: `door`, `key`: `b`, `Key`: `c`}}}", "duplicate input"},
        {"{`blocks`: {`a`: {`type`: `or`, `Type`: `or`}}}", "a second 'type'"},
        {"{`strict`: `very`}", "'strict' is 'very'; make it 'false' or 'true'"},
        {"{`difficulty`: `evil`}",
         "'difficulty' is 'evil'; make it 'gentle', 'normal' or 'tricky'"},
        {"<puzzleMap><puzzles><ORBlock name='a'/>\n<Filter name='a'/></puzzles></puzzleMap>",
         "f:2: error: duplicate block 'a', first used on line 1"},
        {"<puzzleMap><puzzles><SpawnPuzle name='a'/></puzzles></puzzleMap>",
         "did you mean 'SpawnPuzzle'?"},
        {"<puzzleMap><areas><area name='a' startArea='true'/>\n<area name='b' startArea='true'/>"
         "</areas></puzzleMap>",
         "f:2: error: 'b' is a second start area"},
    };
    for (int i = 0; i < COUNT_OF(REFUSALS); i++) {
        Diagnostics diagnostics = {.arena = *state};
        Bytes bytes = sample_bytes(*state, REFUSALS[i].text);
        assert_null(map_read(*state, bytes, FORMAT_UNKNOWN, "f", &diagnostics));
        assert_reported(&diagnostics, REFUSALS[i].message);
    }
}

static void a_misspelt_key_draws_a_warning(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    Bytes bytes = sample_bytes(*state, "{`areas`: {`a`: {\n`pasages`: []}}}");
    assert_non_null(map_read(*state, bytes, FORMAT_JSON, "f", &diagnostics));
    assert_reported(&diagnostics, "f:2: warning: 'pasages' has no meaning here");
    assert_reported(&diagnostics, "did you mean 'passages'?");
}

static void the_first_of_several_outputs_counts(void **state)
{
    static const char *const MAPS[] = {
        "{\n`output`: [`a`, `b`], `goal`: `pie`}",
        "<puzzleMap><puzzles><Output input='a' requestName='pie'/>\n"
        "<Output input='b' requestName='tart'/></puzzles></puzzleMap>"};
    for (int i = 0; i < COUNT_OF(MAPS); i++) {
        Diagnostics diagnostics = {.arena = *state};
        Bytes bytes = sample_bytes(*state, MAPS[i]);
        const MapSource *map = map_read(*state, bytes, FORMAT_UNKNOWN, "f", &diagnostics);
        assert_string_equal(map->output, "a");
        assert_string_equal(map->goal, "pie");
        assert_reported(&diagnostics, "f:2: warning: the map has more than one output");
    }
}

static void the_schema_is_written_back(void **state)
{
    const MapSource *map = map_source_copy(*state, sample_map(*state, "{`$schema`: `../m.json`}"));
    assert_contains(written_as(*state, map, FORMAT_JSON), "\"$schema\": \"../m.json\"");
}

static void an_approach_to_the_start_is_reported(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    const MapSource *map = sample_map(
        *state,
        "{`start`: `a`, `output`: `s`, `blocks`: {`s`: {`type`: `spawn`, `area`: `b`}}, `areas`: {"
        "`b`: {`approach`: `dig`},\n`a`: {`approach`: `dig`, `passages`: [`b`]}}}");
    assert_non_null(puzzle_map_compile(*state, map, &diagnostics));
    assert_int_equal(diagnostics.warnings, 1);
    assert_reported(&diagnostics, ":2: warning: the approach of 'a' is ignored");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(the_fixtures_of_format_1_agree_and_compile),
        ARENA_TEST(defaults_clues_and_sharing_survive_both_formats),
        ARENA_TEST(shipped_maps_have_one_hash_in_both_formats),
        ARENA_TEST(unfinished_and_odd_maps_survive),
        ARENA_TEST(puzzledice_names_become_ours),
        ARENA_TEST(written_xml_names_each_way_in_as_puzzledice_does),
        ARENA_TEST(what_is_ambiguous_or_wrong_names_its_line_and_cause),
        ARENA_TEST(a_misspelt_key_draws_a_warning),
        ARENA_TEST(the_first_of_several_outputs_counts),
        ARENA_TEST(the_schema_is_written_back),
        ARENA_TEST(an_approach_to_the_start_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
