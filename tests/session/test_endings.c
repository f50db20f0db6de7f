/* The record of endings, and the seeds that it picks. */
#include "games.h"

#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/names.h"
#include "session/endings.h"

static Autosave *begin_pantry(Sandbox *box, const char *seed, bool any_seed)
{
    RunOptions options = {
        .database = "tests/support/frozen/data/pantry.json", .map = AUTO_MAP, .seed = seed};
    return begin_game(box, (GameRequest){options, .any_seed = any_seed});
}

static const Game *game_of(const Autosave *game)
{
    return run_game(autosave_run(game));
}

static const char *goal_of(const Autosave *game)
{
    const Puzzle *puzzle = game_of(game)->puzzle;
    return database_name(puzzle->database, puzzle->instances.at[puzzle->goal].item);
}

static int times_recorded(Sandbox *box, const Autosave *game)
{
    const char *goal = string_format(box->arena, "\"%s\"", goal_of(game));
    int times = 0;
    for (const char *at = sandbox_read(box, "saves/endings.json"); (at = strstr(at, goal)); at++) {
        times++;
    }
    return times;
}

static void no_ending_comes_again_until_all_have_been_seen(void **state)
{
    Sandbox *box = *state;
    for (int round = 0; round < 2; round++) {
        Names seen = names_create(box->arena);
        for (int i = 0; i < 3; i++) {
            Autosave *game = begin_pantry(box, "1", true);
            assert_int_equal(names_add(&seen, goal_of(game)), i);
            win_and_store(box, game);
        }
    }
}

static void a_seed_gives_one_game_whatever_has_been_seen(void **state)
{
    Sandbox *box = *state;
    Autosave *first = begin_pantry(box, "1", false);
    win_and_store(box, first);
    assert_string_equal(game_of(begin_pantry(box, "1", false))->share_code,
                        game_of(first)->share_code);
    const Game *picked = game_of(begin_pantry(box, "1", true));
    assert_string_not_equal(picked->options.seed, "1");
    assert_string_equal(game_of(begin_pantry(box, picked->options.seed, false))->share_code,
                        picked->share_code);
}

static void the_committed_record_of_endings_is_understood(void **state)
{
    Sandbox *box = *state;
    sandbox_write(box, "saves/endings.json",
                  file_peek(box->arena, "tests/session/fixtures/endings-format-1.json", 999).at);
    for (int seed = 0; seed < 10; seed++) {
        assert_string_equal(goal_of(begin_pantry(box, string_format(box->arena, "%d", seed), true)),
                            "feast");
    }
}

static void looking_at_a_won_game_again_is_no_second_win(void **state)
{
    Sandbox *box = *state;
    Autosave *game = begin_pantry(box, "1", false);
    win_and_store(box, game);
    game = autosave_open(box->arena, home_of(box), autosave_path(game), &box->diagnostics);
    run_apply(autosave_run(game), command_plain(COMMAND_UNDO));
    wait_and_store(box, game, 0);
    win_and_store(box, game);
    assert_int_equal(times_recorded(box, game), 1);
}

static void programs_that_win_at_once_all_get_on_record(void **state)
{
    enum {
        PROGRAMS = 3,
        WINS = 15
    };
    Sandbox *box = *state;
    Autosave *game = begin_pantry(box, "1", false);
    for (int i = 0; i < PROGRAMS; i++) {
        if (fork() == 0) {
            for (int win = 0; win < WINS; win++) {
                endings_record(home_of(box), autosave_run(game), &box->diagnostics);
            }
            _exit(0);
        }
    }
    while (wait(NULL) > 0) {
    }
    assert_int_equal(times_recorded(box, game), PROGRAMS * WINS);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SANDBOX_TEST(no_ending_comes_again_until_all_have_been_seen),
        SANDBOX_TEST(a_seed_gives_one_game_whatever_has_been_seen),
        SANDBOX_TEST(the_committed_record_of_endings_is_understood),
        SANDBOX_TEST(looking_at_a_won_game_again_is_no_second_win),
        SANDBOX_TEST(programs_that_win_at_once_all_get_on_record),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
