#include "content/samples.h"

#include <stdlib.h>
#include <string.h>

#include "content/csv.h"
#include "content/database_formats.h"
#include "content/shapes/shapes.h"
#include "support/recipe_list.h"

/* What most of the samples say, as recipes_of gives it. */
static const char FORGE[] = "axe = blade + handle; axe = blade + stick; blade = hammer + iron; "
                            "handle = knife + stick; iron = fire + ore";

typedef struct {
    const char *text;
    const char *expected;
} Reading;

static int compare_strings(const void *a, const void *b)
{
    return strcmp(*(const char *const *)a, *(const char *const *)b);
}

static const char *join_sorted(Arena *arena, const char **strings, int count, const char *joiner)
{
    Text text = {.arena = arena};
    if (count > 0) {
        qsort(strings, (size_t)count, sizeof *strings, compare_strings);
    }
    for (int i = 0; i < count; i++) {
        text_addf(&text, "%s%s", i > 0 ? joiner : "", strings[i]);
    }
    return text_string(&text);
}

static const char *recipes_of(Arena *arena, const Database *database)
{
    StringList lines = {0};
    for (ItemId item = 0; item < database->items.count; item++) {
        const Value *recipes = item_property(database, item, "madeby");
        for (int i = 0; recipes && i < recipes->count; i++) {
            PairParts parts = pair_parts(recipes->pairs[i]);
            const char *sum = join_sorted(arena, parts.at, parts.count, " + ");
            LIST_PUSH(arena, &lines,
                      string_format(arena, "%s = %s", database_name(database, item), sum));
        }
    }
    return join_sorted(arena, lines.at, lines.count, "; ");
}

static Database *read_sample(const char *text, Diagnostics *diagnostics)
{
    Arena *arena = diagnostics->arena;
    Database *database =
        database_read(arena, sample_bytes(arena, text), FORMAT_UNKNOWN, "f", diagnostics);
    if (!database) {
        fail_msg("%s\nis refused: %s", text, diagnostics_string(arena, diagnostics));
    }
    return database;
}

/* With one note and no other message, and so that it plays and converts without any. */
static void assert_understood(Arena *arena, const char *text, const char *expected)
{
    Diagnostics diagnostics = {.arena = arena};
    Database *database = read_sample(text, &diagnostics);
    Text written = {.arena = arena};
    assert_true(database_write(&written, database, FORMAT_CSV, &diagnostics));
    database_run_extensions(database_copy(arena, database), &diagnostics);
    const char *found = recipes_of(arena, database);
    if (!string_equal(found, expected) || diagnostics.list.count != 1) {
        fail_msg("%s\ngives %s\n%s", text, found, diagnostics_string(arena, &diagnostics));
    }
    assert_reported(&diagnostics, "f:1: note: read ");
    assert_same_database(database, sample_database(arena, text_string(&written)));
    if (content_kind_of_text(arena, sample_bytes(arena, text).at, FORMAT_UNKNOWN) !=
        CONTENT_DATABASE) {
        fail_msg("%s\nis not seen to be a database", text);
    }
}

static void assert_all_forge(Arena *arena, const char *const *forms, int count)
{
    for (int i = 0; i < count; i++) {
        assert_understood(arena, forms[i], FORGE);
    }
}

static void a_row_is_a_recipe_under_the_usual_headings(void **state)
{
    static const char *const HEADERS[] = {
        "Ingredient 1,Ingredient 2,Result",
        "input_a,input_b,output",
        "First item,Second item,Product",
        "A,B,Makes",
        "Item,With,Result",
        "Element 1,Element 2,Element",
        "Ingredients,,Result",
        "Ingredient,Ingredient,Result",
        "Ingredient #1,Ingredient #2,Item",
        "Ingredient 1,Ingredient 2,Weapon",
        "Zutat 1,Zutat 2,Ergebnis",
        "Ingrédient 1,Ingrédient 2,Résultat",
        "Material 1,Material 2,Recipe",
        "Items,Items,Items\nMy list,,\n\nleft,right,Output Item",
    };
    for (int i = 0; i < COUNT_OF(HEADERS); i++) {
        assert_understood(*state,
                          string_format(*state,
                                        "%s\nore,fire,iron\niron,hammer,blade\nstick,knife,handle\n"
                                        "blade,handle,axe\nblade,stick,axe\n",
                                        HEADERS[i]),
                          FORGE);
    }
}

static void a_grid_has_each_result_where_its_ingredients_cross(void **state)
{
    assert_understood(*state, ",ore,fire,iron\nore,-,iron,\nfire,iron,,blade\niron,,blade,chain\n",
                      "blade = fire + iron; chain = iron + iron; iron = fire + ore");
}

static void headings_of_sections_do_not_hide_the_recipes(void **state)
{
    assert_understood(*state,
                      "Name,Ingredient 1,Ingredient 2\nMETALS,,\niron,ore,fire\nblade,iron,hammer\n"
                      "TOOLS,,\nhandle,stick,knife\n",
                      "blade = hammer + iron; handle = knife + stick; iron = fire + ore");
}

static void recipes_may_be_laid_out_in_other_tables(void **state)
{
    static const char *const FORMS[] = {
        "No.;Result;Ingredient 2;Tier;Ingredient 1\n1;iron;fire;1;ore\n2;blade;hammer;2;iron\n"
        "3;handle;knife;1;stick\n4;axe;handle;3;blade\n5;axe;stick;3;blade",
        "Product,Ingredients\niron,`ore, fire`\nblade,iron and hammer\nhandle,stick+knife\n"
        "axe,`blade, handle; blade, stick`",
        "Recipe\tIngredients\niron\tore + fire\nblade\tiron + hammer\nhandle\tstick + knife\n"
        "axe\tblade + handle / blade + stick",
        "Item Name,Recipe\nore\nfire\nhammer\nstick\nknife,-\niron,ore + fire\nblade,iron + "
        "hammer\n"
        "handle,stick + knife\naxe,blade + handle\naxe,Blade + Stick",
        "Element,Recipe 1,Recipe 2\niron,ore + fire\nblade,iron + hammer\nhandle,stick + knife\n"
        "axe,blade + handle,blade + stick",
        "id,name,input1_id,input2_id\n1,ore\n2,fire\n3,hammer\n4,stick\n5,knife\n6,iron,1,2\n"
        "7,blade,6,3\n8,handle,4,5\n9,axe,7,8\n9,axe,7,4",
        "name\nore\nfire\nhammer\nstick\nknife\niron\nblade\nhandle\naxe\n\nRecipes\nA,B,Result\n"
        "ore,fire,iron\niron,hammer,blade\nstick,knife,handle\nblade,handle,axe\nblade,stick,axe",
        "| Result | A | B |\n|---|---|---|\n| iron | ore | fire |\n| blade | iron | hammer |\n"
        "| A | B | Result |\n| stick | knife | handle |\n| blade | handle | axe |\n"
        "| blade | stick | axe |",
    };
    assert_all_forge(*state, FORMS, COUNT_OF(FORMS));
    assert_understood(*state, "Result,Ingredient\niron,ore\niron,fire\nnail,iron\nnail,anvil",
                      "iron = fire + ore; nail = anvil + iron");
}

static void rows_need_no_header_where_the_results_stand_out(void **state)
{
    assert_understood(*state,
                      "My forge\n\niron;ore;fire\nglass;sand;fire\ngrit;ore;sand\nlamp;iron;glass",
                      "glass = fire + sand; grit = ore + sand; iron = fire + ore; "
                      "lamp = glass + iron");
    assert_understood(*state, "ore,fire,,iron\niron,fire,hammer,nail",
                      "iron = fire + ore; nail = fire + hammer + iron");
    assert_understood(*state, "ore,fire,iron\nsand,fire,glass\nore,sand,grit\niron,glass,lamp",
                      "glass = fire + sand; grit = ore + sand; iron = fire + ore; "
                      "lamp = glass + iron");
}

static void a_line_is_a_recipe_whichever_way_it_points(void **state)
{
    static const char *const FORMS[] = {
        "ore + fire = iron\niron + hammer = blade\nstick + knife = handle\nblade + handle = axe\n"
        "blade + stick = axe",
        "Items\n=====\n# metal\n1. ore+fire->iron\n2. iron + hammer => blade\n\nWood:\n"
        "- stick + knife \u2192 handle\n* blade + handle -> axe # best\nblade + stick --> axe",
        "iron = ore + fire\nblade <- iron + hammer\nhandle: stick + knife\n"
        "axe = blade + handle, blade + stick",
        "iron: ore, fire\nblade: iron, hammer\nhandle: stick, knife\naxe: blade, handle\n"
        "axe: blade, stick",
        "ore,+,fire,=,iron\niron,+,hammer,=,blade\nstick,+,knife,=,handle\n"
        "blade,+,handle,=,axe\nblade,+,stick,=,axe",
        "ore + fire,iron\niron + hammer,blade\nstick + knife,handle\nblade + handle,axe\n"
        "blade + stick,axe\nhandle + blade,axe",
    };
    assert_all_forge(*state, FORMS, COUNT_OF(FORMS));
}

static void json_may_map_results_or_list_recipes(void **state)
{
    static const char *const FORMS[] = {
        "{`iron`: [[`ore`, `fire`]], `blade`: [`iron`, `hammer`], `handle`: `stick + knife`,"
        "`axe`: [`blade + handle`, {`blade`: 1, `stick`: 1}], `title`: `Axe + Co`, `version`: 2}",
        "{`ore+fire`: `iron`, `iron + hammer`: {`result`: `blade`, `new`: false},"
        "`stick|knife`: [`handle`], `blade,handle`: `axe`, `blade+stick`: {`name`: `axe`}}",
        "[{`inputs`: [`ore`, `fire`], `output`: `iron`}, {`a`: `iron`, `b`: `hammer`, `result`: "
        "{`name`: `blade`}}, {`elements`: [`stick`, `knife`], `result`: [`handle`]},"
        "{`name`: `Good axe`, `ingredients`: [{`item`: `blade`, `count`: 1}, {`item`: `handle`}],"
        "`product`: `axe`}, [[`blade`, `stick`], `axe`]]",
        "{`data`: {`recipes`: [`ore + fire = iron`, `blade = iron + hammer`, {`name`: `handle`, "
        "`ingredients`: {`stick`: 1, `knife`: 1}, `output`: 2}, `blade + handle -> axe`,"
        "`blade + stick -> axe`]}}",
        "{`iron`: {`recipes`: [[`ore`, `fire`]]}, `blade`: {`recipe`: [`iron`, `hammer`]},"
        "`handle`: {`from`: [`stick`, `knife`]},"
        "`axe`: {`recipes`: [{`inputs`: [`blade`, `handle`]}, {`inputs`: [`blade`, `stick`]}]}}",
        "{`recipes`: {`ore`: {`fire`: `iron`}, `iron`: {`hammer`: `blade`},"
        "`stick`: {`knife`: `handle`}, `blade`: {`handle`: `axe`, `stick`: `axe`}}}",
    };
    assert_all_forge(*state, FORMS, COUNT_OF(FORMS));
    assert_understood(
        *state,
        "[[`ore`, `fire`, `iron`], [`sand`, `fire`, `glass`], [`ore`, `sand`, `grit`],"
        "[`iron`, `glass`, `lamp`]]",
        "glass = fire + sand; grit = ore + sand; iron = fire + ore; "
        "lamp = glass + iron");
    assert_understood(*state, "{`blocks`: [[`log`, `saw`]], `recipe`: [[`ink`, `card`]]}",
                      "blocks = log + saw; recipe = card + ink");
}

static void json_may_refer_to_items_by_id(void **state)
{
    static const char *const FORMS[] = {
        "{`things`: [{`id`: 0, `name`: `ore`}, {`id`: 1, `name`: `fire`},"
        "{`id`: 2, `name`: `iron`, `combos`: [[0, 1]]}]}",
        "{`things`: [{`name`: `ore`}, {`name`: `fire`}, {`name`: `iron`, `parents`: [`ore`, "
        "`fire`]}]}",
        "{`things`: [{`id`: 0, `name`: `ore`}, {`id`: 1, `name`: `fire`},"
        "{`id`: 2, `name`: `iron`, `p`: [[0, 1]]}]}",
        "{`things`: [{`id`: 0, `name`: `ore`}, {`id`: 1, `name`: `fire`},"
        "{`id`: 2, `name`: `iron`, `parents`: [[0, 1]]}]}",
        "{`things`: [{`id`: 0, `name`: `ore`}, {`id`: 1, `name`: `fire`},"
        "{`id`: 2, `name`: `iron`, `madeby`: [[0, 1]]}]}",
        "{`items`: [{`id`: `o`, `label`: `ore`}, {`id`: `f`, `label`: `fire`},"
        "{`id`: `i`, `label`: `iron`}], `recipes`: [{`id`: 1, `in`: [`o`, `f`], `out`: `i`}]}",
        "{`recipes`: {`3`: [[1, 2]]}, `elements`: {`1`: `ore`, `2`: `fire`, `3`: `iron`}}",
        "{`1`: {`name`: `ore`}, `2`: {`name`: `fire`}, `3`: {`name`: `iron`, `recipe`: [`1`, "
        "`2`]}}",
        "{`materials`: [`ore`, `fire`], `crafting`: [{`name`: `iron`, `needs`: 1, `from`: "
        "[`ore`, `fire`]}]}",
    };
    for (int i = 0; i < COUNT_OF(FORMS); i++) {
        assert_understood(*state, FORMS[i], "iron = fire + ore");
    }
}

static void circles_doubles_and_several_results_are_ordinary(void **state)
{
    static const Reading READINGS[] = {
        {"ice + sun = water\nwater + frost = ice", "ice = frost + water; water = ice + sun"},
        {"мука + яйцо = тесто.\nТесто + Яйцо = пирог.",
         "пирог = тесто + яйцо; тесто = мука + яйцо"},
        {"A,B,Result\nore,fire,iron\niron.,Fire,nail", "iron = fire + ore; nail = fire + iron"},
        {"drop + drop = pool\n2 pool + mud = bog", "bog = mud + pool + pool; pool = drop + drop"},
        {"{`mat`: [{`item`: `reed`, `qty`: 3}], `rug`: [`mat x2`]}",
         "mat = reed + reed + reed; rug = mat + mat"},
        {"Result,Input 1,Qty,Input 2,Qty\nmat,reed,2,twine,1", "mat = reed + reed + twine"},
        {"log + saw = plank + dust\nplank + fire = ash, smoke",
         "ash = fire + plank; dust = log + saw; plank = log + saw; smoke = fire + plank"},
        {"A,B,Result 1,Result 2\nlog,saw,plank,dust", "dust = log + saw; plank = log + saw"},
        {"A,B,Result\nsea,sun,`salt, fine`\n`salt, fine`,luck,4 leaf clover",
         "4 leaf clover = luck + salt, fine; salt, fine = sea + sun"},
    };
    for (int i = 0; i < COUNT_OF(READINGS); i++) {
        assert_understood(*state, READINGS[i].text, READINGS[i].expected);
    }
}

static void one_list_has_the_same_recipes_in_every_shape(void **state)
{
    for (int round = 0; round < 20; round++) {
        arena_reset(*state);
        RecipeListSize size = {100 + round, 100 + 15 * round, string_format(*state, "%d", round)};
        Diagnostics diagnostics = {.arena = *state};
        const char *expected = recipes_of(
            *state, read_sample(recipe_list_write(*state, size, SHAPE_ROWS), &diagnostics));
        assert_contains(expected, "thing 99 = ");
        for (ListShape shape = 0; shape < SHAPE_COUNT; shape++) {
            assert_understood(*state, recipe_list_write(*state, size, shape), expected);
        }
    }
}

static void the_note_says_what_was_understood(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    const Database *database = read_sample(
        "Product,A,B,Description,database: title\npool,drop,drop,Wet.,Puddles", &diagnostics);
    assert_string_equal(diagnostics_string(*state, &diagnostics),
                        "f:1: note: read 2 items and 1 recipe: each row is a recipe, which makes "
                        "'Product' from 'A' and 'B'; every name is an item; no item says "
                        "'carryable', so the 2 that steps use can be carried; 1 may appear more "
                        "than once; 'crumbwitch convert' writes this out\n");
    assert_same_database(database,
                         sample_database(*state, "name,carryable,capacity,madeby,description,"
                                                 "database: title\ndrop,x,2,,,Puddles\n"
                                                 "pool,x,,drop + drop,Wet."));
}

static void what_steps_move_can_be_carried_unless_an_item_says(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    assert_same_database(
        read_sample("name,requests,gives,openedby\nhen,corn,egg\ncorn\negg\nfox,,,egg\noak",
                    &diagnostics),
        sample_database(*state, "name,requests,gives,openedby,carryable\nhen,corn,egg\ncorn,,,,x\n"
                                "egg,,,,x\nfox,,,egg\noak"));
    const Database *told =
        read_sample("name,carryable,recipe\nore,x\nfire\niron,,ore + fire", &diagnostics);
    assert_null(item_property(told, 1, "carryable"));
    assert_null(item_property(told, 2, "carryable"));
    /* These play with nothing carried. */
    sample_database(*state, "name,knowledge,madeby\nspell,x\nfrog\nprince,,spell + frog");
    const Database *stored = database_read_stored(
        *state, sample_bytes(*state, "{`items`: {`a`: {}, `b`: {`madeby`: [[`a`, `a`]]}}}").at, "f",
        &diagnostics);
    assert_null(item_property(stored, 0, "carryable"));
    assert_null(item_property(sample_database(*state, "name,carriable,madeby\na,x\nb,x,a + a"), 0,
                              "carryable"));
}

static void what_is_ambiguous_or_unknown_names_the_choice(void **state)
{
    static const Refusal REFUSALS[] = {
        {"ore,fire,iron\nsand,soda,glass", "f:1: error: each row looks like a recipe, but nothing "
                                           "shows which column is the result; add a header"},
        {"Potion,Ingredient 1,Ingredient 2,Effect\na,b,c,d", "or a 'Result' with its ingredients"},
        {"Kusten 1,Kusten 2,Slut\na,b,c\nc,b,d\nd,a,e\ne,a,f", "add a header"},
        {"Item,Recipe\nore\nfire\niron,ore + fier",
         "f:4: error: a recipe names 'fier', which is no item; did you mean 'fire'?"},
        {"{`items`: [`ore`, `fire`],\n`recipes`: [`ore + fire = iron`]}",
         "f:2: error: a recipe names 'iron', which is no item"},
        {"{`ore`: [], `fire`: [], `sand`: [], `glass`: [`sand`, `fire`],\n`iron`: [`ore`, `fier`]}",
         "f:2: error: a recipe names 'fier'"},
        {"{`things`: [{`id`: 1, `name`: `a`},\n{`id`: 2, `name`: `b`, `recipe`: [1, 7]}]}",
         "f:2: error: a recipe refers to 7, which is no item's id"},
        {"{`things`: [{`id`: 1, `name`: `a`},\n{`id`: 1, `name`: `b`, `recipe`: [1, 1]}]}",
         "f:2: error: 'b' has the id 1, as 'a' does"},
        {"Item,Recipe\nore\nore\niron,ore + ore", "f:3: error: item 'ore' is already defined"},
        {"Input,Output\nore,iron\nlog,plank", "f:2: error: none of the recipes can be used"},
    };
    assert_databases_refused(*state, REFUSALS, COUNT_OF(REFUSALS));
}

static void what_is_left_out_or_only_looks_like_recipes_draws_a_warning(void **state)
{
    static const Reading READINGS[] = {
        {"a + b = c\nc -> d\nd -> e", "f:2: warning: this recipe has one ingredient, and is left "
                                      "out; give it two to four (and 1 more)"},
        {"a + b = c\na + b + c + d + e = f", "f:2: warning: this recipe has more than four"},
        {"a + b = c\n3 a + 2 c = f", "f:2: warning: this recipe's amounts come to more than four"},
        {"2 a + b = c", "the number in '2 a' is an amount"},
        {"a + b = c\nc + b\nb + b = d", "f:2: warning: this is not a recipe"},
        {"A,B,Result\na,b,c\nc,b,", "f:3: warning: this recipe has no result"},
        {"name,how\na\nb\nc,`a, b`", "f:4: warning: 'how' looks like recipes"},
        {"name,how\na\nb\nc,a + b", "f:4: warning: 'how' looks like recipes"},
        {"name,how\nc,a + b", "f:2: warning: 'how' looks like recipes"},
        {"{`starters`: [{`name`: `fire`, `sign`: `F`}], `recipes`: [`F + F = sun`]}",
         "f:1: warning: no recipe uses 'fire'"},
        {"name,foo,bar\na\nb\nc,a,b", "f:4: warning: 'foo' looks like recipes"},
        {"name,parents\na\nb\nc,a; b", "f:4: warning: 'parents' looks like recipes"},
        {"name,ingredients\nspoon\nsoup,`love, care`", "f:3: warning: 'ingredients' looks like"},
        {"name,carryable,requests,gives,recipe\na,x\nb,x,,,a + a\nc,,a,b",
         "f:3: warning: 'recipe' looks like recipes"},
        {"{`items`: {`a`: {`carryable`: true, `madeby`: [[`a`, `a`]]}},\n`recipes`: [`a + a = a`]}",
         "f:2: warning: 'recipes' looks like recipes"},
    };
    for (int i = 0; i < COUNT_OF(READINGS); i++) {
        Diagnostics diagnostics = {.arena = *state};
        read_sample(READINGS[i].text, &diagnostics);
        assert_reported(&diagnostics, READINGS[i].expected);
    }
}

static void a_file_that_plays_keeps_its_own_columns(void **state)
{
    assert_same_database(
        sample_database(*state, "name,carryable,madeby,recipe,result,id,label\na,x\nb,x\n"
                                "c,x,a + b,b + b,good,7,C"),
        sample_database(*state, "{`items`: {`a`: {`carryable`: true}, `b`: {`carryable`: true},"
                                "`c`: {`carryable`: true, `madeby`: [[`a`, `b`]], `recipe`: "
                                "`b + b`, `result`: `good`, `id`: 7, `label`: `C`}}}"));
    const Database *database =
        sample_database(*state, "{`items`: [`a`], `things`: [`b`], `recipes`: `In the book.`}");
    assert_int_equal(database->items.count, 1);
    assert_int_equal(database->about.count, 2);
}

static void a_header_that_comes_again_is_not_an_item(void **state)
{
    assert_same_database(
        sample_database(*state, "name,carryable,size\na,x,1\nName,Carryable,Size\nb,x,2\n\n"
                                "size,name,npc,carryable\n3,c,x"),
        sample_database(*state, "name,carryable,size,npc\na,x,1\nb,x,2\nc,,3,x"));
    assert_int_equal(sample_database(*state, "name,size\nname,1")->items.count, 1);
}

static void a_comma_in_a_designers_text_makes_no_list(void **state)
{
    static const struct {
        const char *heading;
        const char *cells[2];
        ValueType type;
    } COLUMNS[] = {
        {"origin", {"Leeds, England", "York, England"}, VALUE_TEXT},
        {"author", {"Smith, Jo", "Anon"}, VALUE_TEXT},
        {"notes", {"round, brown", "flat"}, VALUE_TEXT},
        {"look", {"small, but fierce", "big"}, VALUE_TEXT},
        {"colour", {"red, green", "blue"}, VALUE_STRING_LIST},
        {"kind", {"Air, Gun", "Air"}, VALUE_STRING_LIST},
        {"tags", {"Red, Old", "New"}, VALUE_STRING_LIST},
        {"origin", {"Leeds; York", "Bath"}, VALUE_STRING_LIST},
        {"friend", {"Ann, Bo", "Cy"}, VALUE_STRING_LIST},
    };
    for (int i = 0; i < COUNT_OF(COLUMNS); i++) {
        const Database *database = sample_database(
            *state, string_format(*state, "name,%s,container\nAnn,`%s`,x\nBo,`%s`",
                                  COLUMNS[i].heading, COLUMNS[i].cells[0], COLUMNS[i].cells[1]));
        assert_int_equal(item_property(database, 0, COLUMNS[i].heading)->type, COLUMNS[i].type);
    }
}

/* Each sheet is its name, and then its rows as CSV. */
static Database *read_sheets(const char *const *sheets, int count, Diagnostics *diagnostics)
{
    Arena *arena = diagnostics->arena;
    Workbook workbook = {0};
    for (int i = 0; i < count; i += 2) {
        Worksheet sheet = csv_read_sheet(arena, (CsvReader){sheets[i + 1], 1, .separator = ','});
        sheet.name = sheets[i];
        LIST_PUSH(arena, &workbook, sheet);
    }
    Draft draft = {.arena = arena, .file = "f", .diagnostics = diagnostics};
    database_sheets_read(&draft, workbook);
    return shapes_finish(&draft, arena);
}

static void a_sheet_of_items_takes_recipes_from_a_sheet_of_any_shape(void **state)
{
    static const char *const RECIPES[] = {
        "Smelting\nInput 1,Input 2,Output\nore,fire,%s", "Item,Made by\n%s,ore + fire",
        "Name,Ingredients\n%s,ore; fire", "Smelting\nore + fire = %s", "ore,fire,,%s"};
    for (int i = 0; i < 2 * COUNT_OF(RECIPES); i++) {
        const char *form = RECIPES[i / 2];
        const char *gap = strstr(form, "%s");
        const char *sheets[] = {"Team",
                                "Name,Job\nAnn,art",
                                "Recipes",
                                string_format(*state, "%.*s%s%s", (int)(gap - form), form,
                                              i % 2 ? "irn" : "iron", gap + 2),
                                "Stuff",
                                "name,carryable,madeby\nore,x\nfire\niron,x\nnail,x,iron + fire",
                                "People",
                                "name,carryable,requests,gives\nsmith,,nail,ore"};
        Diagnostics diagnostics = {.arena = *state};
        const Database *database = read_sheets(sheets, COUNT_OF(sheets), &diagnostics);
        assert_reported(&diagnostics, "the sheet 'Team' is passed over");
        if (i % 2) {
            assert_reported(&diagnostics, "error: a recipe names 'irn', which is no item");
        } else {
            assert_no_errors(&diagnostics);
            assert_int_equal(database->items.count, 5);
            assert_string_equal(recipes_of(*state, database),
                                "iron = fire + ore; nail = fire + iron");
        }
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_row_is_a_recipe_under_the_usual_headings),
        ARENA_TEST(a_grid_has_each_result_where_its_ingredients_cross),
        ARENA_TEST(headings_of_sections_do_not_hide_the_recipes),
        ARENA_TEST(recipes_may_be_laid_out_in_other_tables),
        ARENA_TEST(rows_need_no_header_where_the_results_stand_out),
        ARENA_TEST(a_line_is_a_recipe_whichever_way_it_points),
        ARENA_TEST(json_may_map_results_or_list_recipes),
        ARENA_TEST(json_may_refer_to_items_by_id),
        ARENA_TEST(circles_doubles_and_several_results_are_ordinary),
        ARENA_TEST(one_list_has_the_same_recipes_in_every_shape),
        ARENA_TEST(the_note_says_what_was_understood),
        ARENA_TEST(what_steps_move_can_be_carried_unless_an_item_says),
        ARENA_TEST(what_is_ambiguous_or_unknown_names_the_choice),
        ARENA_TEST(what_is_left_out_or_only_looks_like_recipes_draws_a_warning),
        ARENA_TEST(a_file_that_plays_keeps_its_own_columns),
        ARENA_TEST(a_header_that_comes_again_is_not_an_item),
        ARENA_TEST(a_comma_in_a_designers_text_makes_no_list),
        ARENA_TEST(a_sheet_of_items_takes_recipes_from_a_sheet_of_any_shape),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
