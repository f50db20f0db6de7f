#include "content/samples.h"

#include "base/content_limits.h"

static const char CLEAN[] = "{`items`: {"
                            "`egg`: {`carryable`: true, `size`: 2, `mutables`: [`heat`],"
                            "        `heat`: [`cold`, `hot`]},"
                            "`pan`: {`changes`: [[`heat`, `hot`]], `gives`: [`egg`]},"
                            "`meal`: {`madeby`: [[`egg`, `pan`]]}}}";

static void assert_all_read_as_clean(Arena *arena, const char *const *forms, int count)
{
    for (int i = 0; i < count; i++) {
        assert_same_database(sample_database(arena, CLEAN), sample_database(arena, forms[i]));
    }
}

static void json_as_people_type_it_reads_like_clean_json(void **state)
{
    static const char *const FORMS[] = {
        "{`Format`: `1`, ` Items`: {"
        "` egg `: {`Carryable `: `YES`, `SIZE`: `2`, `mutables`: `heat`, `Heat`: `cold; hot`},"
        "`pan`: {`changes`: {`heat`: [`hot`]}, `gives`: `egg`, `capacity`: null, `npc`: ``},"
        "`meal`: {`Made By`: [`egg`, ` pan`]},}}",
        "[{`name`: `egg`, `carryable`: 1, `size`: 2.0, `mutables`: [`heat`], `heat`: `cold, hot`},"
        "{`name`: `pan`, `changes`: `heat = hot`, `gives`: [`egg`, ``]},"
        "{`name`: `meal`, `made_by`: [`egg + pan`]}]",
    };
    assert_all_read_as_clean(*state, FORMS, COUNT_OF(FORMS));
}

static void tables_as_spreadsheets_save_them_read_like_clean_json(void **state)
{
    static const char *const FORMS[] = {
        "name,carryable,size,mutables,heat,changes,gives,madeby\n"
        "egg,true,2,heat,cold; hot,,,\npan,,,,,heat = hot,egg,\nmeal,,,,,,,egg + pan\n",
        "Items;;;;;;;\r\n;;;;;;;\r\nCarryable; NAME ;Size;Mutables;Heat;Changes;Gives;Made by;\r\n"
        "x;egg;`2`;heat;cold, hot\r\n\r\n;pan;;;;heat=hot;egg\r\n   \r\n;meal;;;;;;egg+pan\r\n;;;;",
        "My `best game\nitem\tcarryable\tsize\tmutables\theat\tchanges\tgives\tmadeby\n"
        "egg\tTRUE\t2.0\theat\t`cold\nhot`\npan\t\t\t\t\theat: hot\tegg\nmeal\t\t\t\t\t\t\tegg + "
        "pan",
        "sep=,\n`name`, `carryable`, size, mutables, heat, changes, gives, madeby\n"
        "egg, yes, 2, heat, `[``cold``, ``hot``]`\npan, , , , , heat = hot, egg, "
        "``\nmeal,,,,,,,egg + pan",
    };
    assert_all_read_as_clean(*state, FORMS, COUNT_OF(FORMS));
}

static void tables_from_other_languages_and_habits_read_like_clean_json(void **state)
{
    static const char *const FORMS[] = {
        "name;carryable;size;mutables;heat;changes;gives;madeby\n"
        "egg;ИСТИНА;2,00;heat;cold, hot\npan;;;;;heat = hot;egg\nmeal;;;;;;;egg + pan\n",
        "name,carryable,size,mutables,heat,changes,gives,madeby\n"
        "egg,\u2705,2,heat,cold、hot\npan,,,,,heat＝hot,egg\nmeal,,,,,,,egg＋pan\n",
        "name,carryable,size,mutables,heat,changes,gives,madeby\n"
        "egg,PRAWDA,2,heat,cold; hot,-,-,-\npan,,-,,,heat = hot,egg,\u2013\n"
        "meal,,\u2014,,,-,-,egg + pan\n\x1A",
        "| name | carryable | size | mutables | heat | changes | gives | madeby |\n"
        "|:---|:-:|--:|---|---|---|---|---|\n| egg | x | 2 | heat | cold; hot | | | |\n"
        "| pan | | | | | heat = hot | egg | |\n| meal | | | | | | | egg + pan |\n",
    };
    assert_all_read_as_clean(*state, FORMS, COUNT_OF(FORMS));
}

static void a_no_break_space_in_a_name_is_a_space(void **state)
{
    assert_same_database(sample_database(*state, "name,gives\nhot egg\nold hen,hot egg"),
                         sample_database(*state, "name,gives\nhot egg\nold\u00A0hen,hot\u00A0egg"));
}

static void what_only_looks_like_a_mark_or_a_truth_value_is_kept(void **state)
{
    const Database *json = sample_database(
        *state,
        "{`items`: {`-`: {`stuff`: `sand`, `note`: `你好，世界`}, `甲、乙`: {`gives`: [`-`]},"
        "`c`: {`carryable`: true, `gives`: [`甲、乙`], `madeby`: [[`甲、乙`, `-`]]}}}");
    assert_same_database(json, sample_database(*state, "name,stuff,note,gives,madeby,carryable\n"
                                                       "-,sand,你好，世界\n甲、乙,,,-\n"
                                                       "c,,,甲、乙,甲、乙 + -,x"));
}

static void xml_as_people_edit_it_reads_like_clean_json(void **state)
{
    static const char *const FORMS[] = {
        "\n<?xml version='1.0' encoding='windows-1252'?><!-- <puzzleMap> --><database>"
        "<Properties><BooleanProperty name='npc' value='true'/></Properties><Items>"
        "<Item name='egg' size='2'><BooleanProperty name=' Carryable' value='True'/>"
        "<TextProperty name='mutables'>heat</TextProperty>"
        "<StringListProperty name='heat'><String string='cold'/><String>hot</String>"
        "</StringListProperty></Item><Item name='pan'><CustomProperty name='changes'>"
        "<StringListProperty name='heat'><String string='hot'/></StringListProperty>"
        "</CustomProperty><StringListProperty name='gives'><String string='egg'/>"
        "</StringListProperty></Item><Item name='meal'><StringPairListProperty name='madeby'>"
        "<StringPair string1='egg' "
        "string2='pan'/></StringPairListProperty></Item></Items></database>",
    };
    assert_all_read_as_clean(*state, FORMS, COUNT_OF(FORMS));
}

static void raw_marks_in_xml_text_are_read_as_text(void **state)
{
    static const char *const TEXTS[] = {
        "salt & pepper", "say `please`", "`Hi,` I said. `Bye`", "5` nail & <3", "`",
        "AT&T; R&D &#"};
    for (int i = 0; i < COUNT_OF(TEXTS); i++) {
        const char *xml = string_format(*state,
                                        "<Database>\n<Items>\n<Item name=`it's &amp; so`>\n"
                                        "<TextProperty text=`%s` name=`a`/>\n"
                                        "<TextProperty name=`b` text=`%s`/>\n"
                                        "</Item>\n</Items>\n</Database>",
                                        TEXTS[i], TEXTS[i]);
        const Database *database = sample_database(*state, xml);
        assert_string_equal(database_name(database, 0), "it's & so");
        assert_string_equal(item_text(database, 0, "a", ""), sample_bytes(*state, TEXTS[i]).at);
        assert_string_equal(item_text(database, 0, "b", ""), sample_bytes(*state, TEXTS[i]).at);
        assert_int_equal(database->items.at[0].properties.at[1].line, 5);
    }
}

static void a_name_with_a_separator_in_it_is_not_split(void **state)
{
    const Database *json = sample_database(
        *state,
        "{`items`: {`salt, coarse`: {}, `C++`: {`carryable`: true, `gives`: [`salt, coarse`],"
        "`madeby`: [[`C++`, `salt, coarse`]], `conditions`: [[`C++`, `heat: hot`]]}}}");
    assert_same_database(
        json, sample_database(*state, "name;gives;madeby;conditions;carryable\nsalt, coarse\n"
                                      "C++;salt, coarse;C++ + salt, coarse;"
                                      "C++ = heat: hot;x"));
}

static void a_designers_own_columns_get_the_type_that_their_cells_suggest(void **state)
{
    const Database *json = sample_database(
        *state,
        "{`items`: {`a`: {`weight`: 3, `magic`: true, `tags`: [`red`, `old`], `code`: `007`,"
        "`note`: `Heavy, but the witch can lift it.`, `one`: [`x`]},"
        "`b`: {`weight`: -1, `magic`: false, `tags`: [`red`], `code`: `12`}}}");
    assert_same_database(json,
                         sample_database(*state, "name,weight,magic,tags,code,note,one (list)\n"
                                                 "a,3,x,red; old,007,`Heavy, but the witch can "
                                                 "lift it.`,x\nb,-1,No,red,12"));
}

static void a_plain_list_of_names_is_a_database(void **state)
{
    assert_same_database(sample_database(*state, "{`items`: [`egg`, `pan`]}"),
                         sample_database(*state, "name\negg\npan\n"));
}

static void what_is_ambiguous_or_wrong_names_its_line_and_cause(void **state)
{
    static const Refusal REFUSALS[] = {
        {" \n", "f:1: error: the file is empty"},
        {"{`title`: `x`}", "no object called \"items\""},
        {"{`blocks`: {}}", "this is a puzzle map, not an item database"},
        {"{\n`format`: 2, `items`: {}}", "f:2: error: the file is in format 2, which is newer"},
        {"{`items`: {`a`: {},\n`a `: {}}}", "f:2: error:"},
        {"{`items`: {`a`: {`size`: 1,\n`Size`: 2}}}",
         "f:2: error: duplicate property 'size' of 'a', first given on line 1"},
        {"{`items`: {`a`: {\n`size`: 1.5}}}", "f:2: error: 'size' of 'a' should be a whole number"},
        {"{`items`: {`a`: {`madeby`: [[`a`, `b`],\n[`a`, `b`, `c`, `d`, `e`]]}}}",
         "f:2: error: 'madeby' of 'a' should be a list of pairs, but has [\"a\", \"b\", \"c\", "
         "\"d\", \"e\"]; a recipe has two to four ingredients"},
        {"{`items`: {`a`: {`changes`: [[`a`, `b`, `c`]]}}}", "each has exactly two parts"},
        {"{`items`: {`a`: 3}}", "item 'a' is a number"},
        {"{`items`: {},\n`Items`: {}}", "f:2: error: 'items' is part of the format"},
        {"size,carryable\n1,x", "no row has a column called 'name'"},
        {"name,size\na,1\n\na,2", "f:4: error:"},
        {"name,size,Size\n", "duplicate column 'Size'"},
        {"name,carryable\na,maybe", "f:2: error: 'carryable' of 'a' should be true or false"},
        {"name;size\na;2.000", "f:2: error: 'size' of 'a' should be a whole number"},
        {"name,madeby\na,b + c + d + e + f", "two to four ingredients"},
        {"name,description\na,one, two", "f:2: error: the row has more cells"},
        {"name,size\n,3", "f:2: error: the row has a value for 'size' but no name"},
        {"name,description\na,`x\ny`\nb,`open\nc,d", "f:4: error: a quoted cell starts here"},
        {"name,database: goal\na,a\nb,b", "f:3: error: the database's 'goal' is given a second"},
        {"<!DOCTYPE a [<!ENTITY e 'x'>]>\n<Database/>", "f:1: error: a DOCTYPE is not allowed"},
        {"<Database>\n<Items>\n</Database>", "f:3: error: <Items> of line 2 is not closed"},
        {"<Database>\n<Item name=`a>\n<TextProperty name=`b` text=`c`/>\n</Item></Database>",
         "check the quotes"},
        {"<Database><Item name=`a`>\n<BoolenProperty name=`b`/></Item></Database>",
         "f:2: error: <BoolenProperty> is not a type of property; did you mean 'BooleanProperty'?"},
        {"<Database><Item name=`a`><IntegerProperty name=`own` value=`x`/></Item></Database>",
         "'own' of 'a' should be a whole number"},
        {"<Database><Item/></Database>", "<Item> has no 'name'"},
        {"<Database format=`9`/>", "newer"},
    };
    assert_databases_refused(*state, REFUSALS, COUNT_OF(REFUSALS));
}

static void doubtful_parts_of_a_table_draw_warnings(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    Bytes bytes = bytes_of_string("name,size,\na,1,stray\nb,2\nTotal,3");
    assert_non_null(database_read(*state, bytes, FORMAT_CSV, "f", &diagnostics));
    assert_reported(&diagnostics, "f:2: warning: column 3 has no heading");
    assert_reported(&diagnostics, "f:4: warning: this looks like a row of totals");
}

static void a_surplus_of_items_is_refused_before_the_rest_is_parsed(void **state)
{
    Text text = {.arena = *state};
    text_add(&text, "{`items`: [\n");
    for (int i = 0; i < 5 * LIMIT_ITEMS; i++) {
        text_add(&text, "`an item`,\n");
    }
    const Refusal unfinished = {text.bytes,
                                "f:100002: error: the database has more than the limit"};
    assert_databases_refused(*state, &unfinished, 1);
}

static void limits_are_named(void **state)
{
    Text deep = {.arena = *state};
    for (int i = 0; i <= LIMIT_NESTING; i++) {
        text_add(&deep, "<Database>");
    }
    Text many = {.arena = *state};
    text_add(&many, "name\n");
    for (int i = 0; i < LIMIT_ITEMS; i++) {
        text_addf(&many, "n%d\n", i);
    }
    assert_int_equal(sample_database(*state, many.bytes)->items.count, LIMIT_ITEMS);
    text_add(&many, "one too many\n");
    const Refusal refusals[] = {{deep.bytes, "limit of 64 levels"}, {many.bytes, "100,000"}};
    assert_databases_refused(*state, refusals, COUNT_OF(refusals));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(json_as_people_type_it_reads_like_clean_json),
        ARENA_TEST(tables_as_spreadsheets_save_them_read_like_clean_json),
        ARENA_TEST(tables_from_other_languages_and_habits_read_like_clean_json),
        ARENA_TEST(a_no_break_space_in_a_name_is_a_space),
        ARENA_TEST(what_only_looks_like_a_mark_or_a_truth_value_is_kept),
        ARENA_TEST(xml_as_people_edit_it_reads_like_clean_json),
        ARENA_TEST(raw_marks_in_xml_text_are_read_as_text),
        ARENA_TEST(a_name_with_a_separator_in_it_is_not_split),
        ARENA_TEST(a_designers_own_columns_get_the_type_that_their_cells_suggest),
        ARENA_TEST(a_plain_list_of_names_is_a_database),
        ARENA_TEST(what_is_ambiguous_or_wrong_names_its_line_and_cause),
        ARENA_TEST(doubtful_parts_of_a_table_draw_warnings),
        ARENA_TEST(a_surplus_of_items_is_refused_before_the_rest_is_parsed),
        ARENA_TEST(limits_are_named),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
