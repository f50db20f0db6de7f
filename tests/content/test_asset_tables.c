/* The tables of themes, enemies and looks: the game's own, and a pack's over them. */
#include "content/samples.h"

#include "content/database_file.h"
#include "content/enemy_table.h"
#include "content/look_table.h"
#include "content/theme_table.h"
#include "support/content.h"

static SearchPath with_table(Sandbox *box, const char *name, const char *rows)
{
    sandbox_write(box, path_join(box->arena, "pack/assets", name), rows);
    box->diagnostics = (Diagnostics){.arena = box->arena};
    const Library *library = library_open_at(box->arena, ".", sandbox_path(box, "home"));
    return search_path_create(box->arena, library, sandbox_write(box, "pack/db.csv", "name\ntea"));
}

static Themes themes_with(Sandbox *box, const char *rows)
{
    SearchPath path = with_table(box, "themes.csv", rows);
    return themes_read(box->arena, &path, &box->diagnostics);
}

static EnemyKindList enemies_with(Sandbox *box, const char *rows)
{
    SearchPath path = with_table(box, "enemies.csv", rows);
    return enemy_kinds_read(box->arena, &path, content_themes(box->arena), &box->diagnostics);
}

static Looks looks_with(Sandbox *box, const char *rows, const char *statelooks)
{
    SearchPath path = with_table(box, "looks.csv", rows);
    const char *csv = string_format(box->arena, "name,database: statelooks\ntea,%s", statelooks);
    const Database *database =
        database_read(box->arena, bytes_of_string(csv), FORMAT_CSV, "db.csv", &box->diagnostics);
    return looks_read(box->arena, &path, database, &box->diagnostics);
}

static void a_theme_is_given_or_comes_from_a_word_in_the_areas_name(void **state)
{
    const Themes *themes = content_themes(*state);
    assert_string_equal(themes_for_area(*state, themes, NULL, "yard")->name, "grass");
    assert_string_equal(themes_for_area(*state, themes, NULL, "Kitchen-3")->name, "kitchen");
    assert_string_equal(themes_for_area(*state, themes, "CAVE", "Kitchen-3")->name, "cave");
    assert_string_equal(themes_for_area(*state, themes, "lava", "Kitchen-3")->name, "grass");
    assert_string_equal(themes_for_course(themes, 3)->name, "cave");
    assert_string_equal(themes_for_course(themes, 7)->name, "dirt");
}

static void a_packs_themes_add_to_the_games_or_change_some_cells(void **state)
{
    Sandbox *box = *state;
    Themes themes = themes_with(
        box, "Name;Color;Rooms;Default\nDeck;#08f;Castle;x\ncave;102030;;\nhold;;deck;\n");
    assert_no_messages(&box->diagnostics);
    assert_int_equal(themes.list.count, content_themes(box->arena)->list.count + 2);
    const Theme *deck = themes_for_area(box->arena, &themes, NULL, "yard");
    assert_string_equal(deck->name, "deck");
    assert_int_equal(deck->colour, 0x0088FF);
    assert_string_equal(deck->music, "fairytale");
    assert_string_equal(themes_find(&themes, "hold")->rooms_like, "castle");
    assert_int_equal(themes_find(&themes, "cave")->colour, 0x102030);
    assert_int_equal(themes_find(&themes, "cave")->course, 4);
    themes = themes_with(box, "name\nmars\n");
    assert_non_null(themes_find(&themes, "mars"));
}

static void a_wrong_row_is_a_warning_with_its_line_and_spoils_no_other(void **state)
{
    Sandbox *box = *state;
    Themes themes = themes_with(box, "name,rooms,colour\n../up,,\ndeck,castel,\nhold,,blue\n");
    assert_reported(&box->diagnostics, "themes.csv:2: warning: this row is skipped");
    assert_reported(&box->diagnostics, "themes.csv:3: warning: 'deck' takes the rooms of the "
                                       "unknown theme 'castel'; did you mean 'castle'?");
    assert_reported(&box->diagnostics, "themes.csv:4: warning: 'blue' of 'hold' is not a colour");
    assert_int_equal(box->diagnostics.errors, 0);
    assert_non_null(themes_find(&themes, "hold"));
    themes = themes_with(box, "no headings here");
    assert_reported(&box->diagnostics, "warning: there is no row of headings");
    assert_non_null(themes_find(&themes, "grass"));
}

static void an_enemy_takes_over_a_lair_and_what_it_leaves_blank(void **state)
{
    Sandbox *box = *state;
    EnemyKindList kinds = enemies_with(box, "name,tile,themes,behavior,rests,speed\n"
                                            "rat,goblin,,,90,\n"
                                            "bat,goblin,cave; castle,slide,,5\n"
                                            "spike,,,none,,\n");
    assert_no_messages(&box->diagnostics);
    const EnemyKind *rat = enemy_kind_in(kinds, 0, "grass");
    assert_string_equal(rat->name, "rat");
    assert_int_equal(rat->behaviour, BEHAVIOUR_WANDER);
    assert_int_equal(rat->tuning[TUNING_RESTS], 90);
    assert_int_equal(rat->tuning[TUNING_TURNS], 35);
    assert_int_equal(enemy_kind_in(kinds, 0, "castle")->tuning[TUNING_SPEED], 5);
    assert_null(enemy_kind_in(kinds, 1, "grass"));
}

static void an_enemy_that_makes_no_sense_is_named(void **state)
{
    Sandbox *box = *state;
    EnemyKindList kinds = enemies_with(box, "name,tile,themes,behaviour,speed\n"
                                            "gobbler,,,,\n"
                                            "bat,goblin,cavr,,\n"
                                            "spike,,,slyde,99\n");
    assert_reported(&box->diagnostics, "enemies.csv:2: warning: the enemy 'gobbler' is unknown");
    assert_reported(&box->diagnostics, "enemies.csv:3: warning: 'bat' lives in the unknown theme");
    assert_reported(&box->diagnostics, "'slyde' is not a behaviour; did you mean 'slide'?");
    assert_reported(&box->diagnostics, "'99' of 'spike' is ignored");
    assert_string_equal(enemy_kind_in(kinds, 0, "grass")->name, "goblin");
    assert_int_equal(enemy_kind_in(kinds, 1, "grass")->tuning[TUNING_SPEED], 2);
}

static void states_have_looks_in_two_languages_and_unknown_ones_still_show(void **state)
{
    Sandbox *box = *state;
    Looks looks = looks_with(box, "name\n", "");
    assert_no_messages(&box->diagnostics);
    assert_string_equal(looks_of_state(&looks, "hot").overlay, "steam");
    assert_string_equal(looks_of_state(&looks, "caliente").overlay, "steam");
    assert_string_equal(looks_of_state(&looks, "frío").overlay, "frost");
    assert_string_equal(looks_of_state(&looks, "Fría").overlay, "frost");
    assert_string_equal(looks_of_state(&looks, "ho").overlay, "magic");
    assert_null(looks_of_state(&looks, "dry").overlay);
    assert_int_equal(looks_of_state(&looks, "tiny").growth, -1);
    assert_int_equal(looks_of_key(&looks, 0).dye, looks_of_state(&looks, "roja").dye);
    for (int colour = NONE; colour < KEY_COLOURS; colour++) {
        assert_int_not_equal(looks_of_key(&looks, colour).dye, NONE);
    }
}

static void a_pack_or_a_database_alone_says_how_its_states_look(void **state)
{
    Sandbox *box = *state;
    sandbox_write(box, "pack/assets/overlays/slime.png", "");
    Looks looks = looks_with(box, "name,states,colour,key\nsteam,heiß,,\nteal,rancid; hot,#088,1\n",
                             "phased = sparks; kalt = cold; gooey = slime; odd = staem");
    assert_string_equal(looks_of_state(&looks, "heiß").overlay, "steam");
    assert_string_equal(looks_of_state(&looks, "warm").overlay, "steam");
    assert_int_equal(looks_of_state(&looks, "hot").dye, 0x008888);
    assert_int_equal(looks_of_key(&looks, 0).dye, 0x008888);
    assert_string_equal(looks_of_state(&looks, "phased").overlay, "sparks");
    assert_string_equal(looks_of_state(&looks, "kalt").overlay, "frost");
    assert_string_equal(looks_of_state(&looks, "gooey").overlay, "slime");
    assert_reported(&box->diagnostics,
                    "db.csv:2: warning: there is no look called 'staem'; did you mean 'steam'?");
    assert_int_equal(box->diagnostics.warnings, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_theme_is_given_or_comes_from_a_word_in_the_areas_name),
        SANDBOX_TEST(a_packs_themes_add_to_the_games_or_change_some_cells),
        SANDBOX_TEST(a_wrong_row_is_a_warning_with_its_line_and_spoils_no_other),
        SANDBOX_TEST(an_enemy_takes_over_a_lair_and_what_it_leaves_blank),
        SANDBOX_TEST(an_enemy_that_makes_no_sense_is_named),
        SANDBOX_TEST(states_have_looks_in_two_languages_and_unknown_ones_still_show),
        SANDBOX_TEST(a_pack_or_a_database_alone_says_how_its_states_look),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
