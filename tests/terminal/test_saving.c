/* Saving, and moving between games, by typing. */
#include "typist.h"

#include <string.h>

static void a_game_is_saved_on_quitting_and_can_be_continued(void **state)
{
    Player first = begin_at_the_pond(*state, false);
    assert_contains(type(first, "continue"), "no saved game");
    assert_contains(type(first, "take jack. quit. take frog"), "Saved");
    assert_true(terminal_has_ended(first.terminal));

    /* Only looking in leaves the saved game alone. */
    Player second = begin_at_the_pond(*state, false);
    assert_contains(shown(second, (ReplyLayout){0}), "A saved game is waiting");
    assert_null(strstr(type(second, "look. quit"), "Saved"));

    Player third = begin(*state, (RunOptions){.database = "water", .seed = "1"});
    assert_contains(type(third, "continue. inventory"), "  a jack in the box\n");
}

static void a_named_save_keeps_its_spelling_and_a_bad_one_loses_nothing(void **state)
{
    Sandbox *sandbox = *state;
    Player player = begin_at_the_pond(sandbox, false);
    const char *path = sandbox_path(sandbox, "My Game.json");
    type(player, "take jack");
    assert_contains(type(player, string_format(sandbox->arena, "save %s", path)), "Saved.");
    assert_int_equal(file_kind(path), FILE_REGULAR);

    assert_contains(type(player, "restart"), "again from the beginning?");
    assert_contains(type(player, "n. i"), "jack in the box");
    assert_contains(type(player, "restart. yes. i"), "as empty as I am");
    type(player, string_format(sandbox->arena, "restore %s", path));
    assert_contains(type(player, "restore tests/terminal/pond.json"), "error:");
    assert_contains(type(player, "i"), "jack in the box");
}

static void saved_games_are_listed_opened_and_deleted_by_number(void **state)
{
    type(begin_at_the_pond(*state, false), "take jack. quit");
    Player player = begin(*state, (RunOptions){.database = "water", .seed = "moon\033[2J"});
    const char *list = type(player, "wait. save. saves");
    assert_contains(list, "1. Something to Drink, seed moon [2J: 0 of ");
    assert_contains(list, "(this game)\n  2. The Pond, seed 1: 0 of 3 done, 2");
    assert_contains(type(player, "delete 1"), "That is this game");
    assert_contains(type(player, "continue 3"), "Which game?");
    assert_contains(type(player, "continue 2. i"), "jack in the box");

    assert_contains(type(player, "delete 1"), "Delete it for good?");
    assert_contains(type(player, "no. saves"), "Something to Drink");
    const char *answer = strstr(type(player, "delete game 1. yes"), "Deleted");
    assert_non_null(answer);
    assert_null(strstr(answer, "Something to Drink"));
}

static void leaving_for_another_game_keeps_this_one(void **state)
{
    type(begin_at_the_pond(*state, false), "take jack. quit");
    Player player = begin(*state, (RunOptions){.database = "water", .seed = "1"});
    assert_contains(type(player, "wait. continue. i"), "jack in the box");
    assert_null(strstr(type(player, "restart. yes. saves"), "3. "));
    assert_contains(type(player, "take all. saves"), "3. ");
}

static void restore_goes_back_to_this_game_though_another_is_newer(void **state)
{
    Player player = begin_at_the_pond(*state, false);
    type(player, "take jack");
    type(begin(*state, (RunOptions){.database = "water", .seed = "1"}), "wait. quit");
    assert_contains(type(player, "restore"), "the game you were playing");
    const char *answer = type(player, "continue autosave-2.json");
    assert_contains(answer, "Something to Drink");
    assert_null(strstr(answer, "json"));
}

static void a_game_that_cannot_be_saved_is_only_left_on_asking_twice(void **state)
{
    sandbox_write(*state, "saves", "a file, where the folder should be");
    Player player = begin_at_the_pond(*state, false);
    assert_contains(type(player, "take jack. quit"), "could not be saved");
    assert_false(terminal_has_ended(player.terminal));
    assert_null(strstr(type(player, "quit"), "Saved"));
    assert_true(terminal_has_ended(player.terminal));
}

static RunStatus status_saved_in(Sandbox *sandbox, const char *name)
{
    const Run *run =
        save_read_file(sandbox->arena, sandbox_path(sandbox, name), &sandbox->diagnostics);
    assert_non_null(run);
    return run_status(run);
}

static void a_save_has_the_enemies_that_the_player_chose(void **state)
{
    Sandbox *sandbox = *state;
    for (int peaceful = 0; peaceful < 2; peaceful++) {
        folder_remove(sandbox_path(sandbox, "saves"));
        Player player = begin(sandbox, (RunOptions){.seed = "2", .peaceful = peaceful});
        for (int i = 0; i < 200 && !strstr(type(player, advice(player)), "have won"); i++) {
            type(player, string_format(sandbox->arena, "save %s", sandbox_path(sandbox, "named")));
            assert_int_equal(status_saved_in(sandbox, "named").peaceful, peaceful);
        }
        RunStatus status = status_saved_in(sandbox, "saves/autosave.json");
        assert_true(status.won && status.peaceful == peaceful && status.catches == 0);
        /* So there were enemies on the way, and the recording knows when they were out of it. */
        assert_int_equal(strstr(sandbox_read(sandbox, "named"), "peaceful 0") == NULL, peaceful);
    }
}

static void a_dig_room_is_shown_as_it_stands_after_opening_undo_and_redo(void **state)
{
    Player player = begin_at_the_pond(*state, true);
    follow_hints_to(player, "Diggings by Reed Bed");
    const char *first = advice(player);
    type(player, "drawings off");
    const char *fresh = strstr(type(player, "board"), "The columns");
    type(player, first);
    const char *dug = strstr(type(player, "board"), "The columns");
    assert_string_not_equal(fresh, dug);
    assert_contains(type(player, "restore"), dug);
    assert_contains(type(player, "undo"), fresh);
    assert_contains(type(player, "redo"), dug);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SANDBOX_TEST(a_game_is_saved_on_quitting_and_can_be_continued),
        SANDBOX_TEST(a_named_save_keeps_its_spelling_and_a_bad_one_loses_nothing),
        SANDBOX_TEST(saved_games_are_listed_opened_and_deleted_by_number),
        SANDBOX_TEST(leaving_for_another_game_keeps_this_one),
        SANDBOX_TEST(restore_goes_back_to_this_game_though_another_is_newer),
        SANDBOX_TEST(a_game_that_cannot_be_saved_is_only_left_on_asking_twice),
        SANDBOX_TEST(a_save_has_the_enemies_that_the_player_chose),
        SANDBOX_TEST(a_dig_room_is_shown_as_it_stands_after_opening_undo_and_redo),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
