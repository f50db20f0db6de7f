/* What a pack's themes and enemies do to a game, to its saves and to its share code. */
#include "support/sandbox.h"

#include "save/fingerprint.h"
#include "session/start.h"
#include "support/observation.h"
#include "support/player.h"

static const Game *start(Sandbox *box, const char *code)
{
    const char *database =
        sandbox_write(box, "pack/db.csv", file_text(box->arena, "data/station/station.csv"));
    const Library *library = library_open_at(box->arena, ".", sandbox_path(box, "home"));
    GameRequest request = {{.database = database, .seed = "3"}, .code = code};
    Outcome outcome;
    box->diagnostics = (Diagnostics){.arena = box->arena};
    return game_start(box->arena, library, request, (Progress){0}, &outcome, &box->diagnostics);
}

static const Game *with_table(Sandbox *box, const char *name, const char *rows)
{
    sandbox_write(box, path_join(box->arena, "pack/assets", name), rows);
    return start(box, NULL);
}

static Run *among_enemies(Arena *arena, const Game *game)
{
    Run *run = run_start(arena, game);
    while (view_room(run).enemy_count == 0) {
        play_on(arena, run, 0, 1);
        assert_false(run_status(run).won);
    }
    return run;
}

static void a_theme_has_the_rooms_that_its_row_says_and_art_changes_none(void **state)
{
    Sandbox *box = *state;
    const Game *unknown = start(box, NULL);
    assert_reported(&box->diagnostics, "the place 'Galley' has the unknown theme 'deck'");
    assert_string_equal(unknown->world->rooms.at[0].theme, "grass");
    sandbox_write(box, "pack/assets/tiles/deck.png", "");
    assert_string_equal(start(box, NULL)->share_code, unknown->share_code);

    const Game *grassy = with_table(box, "themes.csv", "name,rooms\ndeck,grass\ngreenhouse,grass");
    assert_int_equal(box->diagnostics.list.count, 0);
    assert_string_not_equal(grassy->world->rooms.at[0].theme, "grass");
    assert_string_equal(grassy->share_code, unknown->share_code);
    const Game *stony = with_table(box, "themes.csv", "name,rooms\ndeck,castle\ngreenhouse,castle");
    assert_int_not_equal(fingerprint_world(box->arena, stony),
                         fingerprint_world(box->arena, grassy));
}

static void an_enemy_moves_as_its_row_says(void **state)
{
    Sandbox *box = *state;
    for (int rests = 0; rests <= 100; rests += 100) {
        const char *rows = string_format(
            box->arena, "name,tile,behaviour,rests\nslug,goblin,wander,%d\nspike,,none,", rests);
        Run *run = among_enemies(box->arena, with_table(box, "enemies.csv", rows));
        int moves = 0;
        for (int turn = 0; turn < 10; turn++) {
            run_apply(run, command_plain(COMMAND_WAIT));
            moves += happened(run, EVENT_ENEMY_MOVED);
        }
        assert_string_equal(view_room(run).enemies[0].kind->name, "slug");
        assert_int_equal(moves > 0, rests == 0);
    }
}

static void a_save_keeps_its_themes_and_enemies_when_the_pack_has_gone(void **state)
{
    Sandbox *box = *state;
    Arena *arena = box->arena;
    with_table(box, "themes.csv", "name\ndeck\ngreenhouse");
    Run *run = among_enemies(
        arena, with_table(box, "enemies.csv",
                          "name,tile,behaviour,speed\ndart,goblin,slide,4\nmine,spike,wander,"));
    play_on(arena, run, 0, 5);
    const char *save = saved(arena, run);
    folder_remove(sandbox_path(box, "pack"));
    Run *continued = opened(arena, save);
    assert_string_equal(view_room(continued).room->theme, view_room(run).room->theme);
    assert_string_equal(LIST_LAST(&run_game(continued)->ruleset.enemies).name, "mine");
    play_on(arena, run, 0, 100000);
    play_on(arena, continued, 0, 100000);
    assert_string_equal(observe(arena, continued), observe(arena, run));
    assert_true(run_status(replayed(arena, saved(arena, continued))).won);
}

static void a_code_minds_how_enemies_move_and_not_what_they_are_called(void **state)
{
    Sandbox *box = *state;
    const char *usual = start(box, NULL)->share_code;
    assert_string_equal(with_table(box, "enemies.csv", "name,tile\nrat,goblin")->share_code, usual);
    assert_string_equal(
        with_table(box, "enemies.csv", "name,tile,themes,rests\nrat,goblin,arcade,0")->share_code,
        usual);
    const char *brisk = with_table(box, "enemies.csv", "name,tile,rests\nrat,goblin,0")->share_code;
    assert_non_null(start(box, brisk));
    assert_null(start(box, usual));
    assert_reported(&box->diagnostics, "its enemies move otherwise");
    with_table(box, "enemies.csv", "name\n");
    assert_null(start(box, brisk));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SANDBOX_TEST(a_theme_has_the_rooms_that_its_row_says_and_art_changes_none),
        SANDBOX_TEST(an_enemy_moves_as_its_row_says),
        SANDBOX_TEST(a_save_keeps_its_themes_and_enemies_when_the_pack_has_gone),
        SANDBOX_TEST(a_code_minds_how_enemies_move_and_not_what_they_are_called),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
