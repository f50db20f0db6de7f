/* Slots and the autosave: one game to each, and nothing lost to another. */
#include "games.h"
#include "support/english.h"

#include <fcntl.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "base/random.h"

#define NEWER "{\"kind\": \"crumbwitch save\", \"format\": 99}"

static Autosave *open_game(Sandbox *box, const char *file)
{
    Autosave *game = autosave_open(box->arena, home_of(box), file, &box->diagnostics);
    assert_non_null(game);
    return game;
}

static int steps_of(const Autosave *game)
{
    return run_status(autosave_run(game)).steps;
}

static const char *seed_of(const Autosave *game)
{
    return run_game(autosave_run(game))->options.seed;
}

static Autosave *saved_pond(Sandbox *box, const char *seed, int turns)
{
    Autosave *game = begin_pond(box, seed);
    wait_and_store(box, game, turns);
    return game;
}

/* The clock of a file system is too coarse to order what a test does. */
static void date_file(const char *path, time_t seconds)
{
    const struct timespec times[2] = {{seconds, 0}, {seconds, 0}};
    assert_int_equal(utimensat(AT_FDCWD, path, times, 0), 0);
}

static SlotList examined(Sandbox *box)
{
    SlotList slots = slots_list(box->arena, home_of(box));
    for (int i = 0; i < slots.count; i++) {
        slot_examine(box->arena, &slots.at[i]);
    }
    return slots;
}

static bool is_kept(Sandbox *box, const char *seed, int steps)
{
    SlotList slots = examined(box);
    for (int i = 0; i < slots.count; i++) {
        if (slots.at[i].health == SLOT_SOUND && string_equal(slots.at[i].seed, seed) &&
            steps_of(open_game(box, slots.at[i].path)) == steps) {
            return true;
        }
    }
    return false;
}

static void each_game_has_a_slot_and_the_newest_unfinished_is_continued(void **state)
{
    Sandbox *box = *state;
    date_file(autosave_path(saved_pond(box, "later", 1)), 2000);
    date_file(autosave_path(saved_pond(box, "earlier", 2)), 1000);
    win_and_store(box, begin_pond(box, "won"));
    SlotList slots = examined(box);
    assert_int_equal(slots.count, 3);
    assert_contains(slot_describe(english(box->arena), &slots.at[0]), "The Pond, seed won: won, 2");
    assert_int_equal(slots.at[0].steps_done, 3);
    assert_contains(slot_describe(english(box->arena), &slots.at[2]),
                    "seed earlier: 0 of 3 done, 19");

    Autosave *game = open_game(box, NULL);
    assert_string_equal(seed_of(game), "later");
    wait_and_store(box, game, 4);
    assert_int_equal(examined(box).count, 3);
    assert_true(is_kept(box, "later", 5) && is_kept(box, "earlier", 2));
    assert_int_equal(box->diagnostics.list.count, 0);
}

static void an_untouched_game_gets_no_slot_unless_that_is_asked_for(void **state)
{
    Sandbox *box = *state;
    Autosave *game = saved_pond(box, "1", 0);
    assert_null(autosave_open(box->arena, home_of(box), NULL, &box->diagnostics));
    assert_reported(&box->diagnostics, "there is no saved game");
    assert_true(autosave_store(game, STORE_ON_REQUEST, &box->diagnostics));
    assert_true(is_kept(box, "1", 0));
}

static void only_the_latest_wins_are_kept_and_every_unfinished_game(void **state)
{
    Sandbox *box = *state;
    date_file(autosave_path(saved_pond(box, "unfinished", 1)), 1);
    for (int i = 0; i < MOST_WON_SLOTS + 2; i++) {
        Autosave *game = begin_pond(box, string_format(box->arena, "%d", i));
        win_and_store(box, game);
        date_file(autosave_path(game), 1000 + i);
    }
    SlotList slots = examined(box);
    assert_int_equal(slots.count, MOST_WON_SLOTS + 1);
    assert_string_equal(slots.at[MOST_WON_SLOTS - 1].seed, "2");
    assert_string_equal(slots.at[MOST_WON_SLOTS].seed, "unfinished");
}

static void a_damaged_or_newer_save_stays_and_its_last_good_copy_plays_on(void **state)
{
    static const char *const CASES[][2] = {{"{\"kind\": ", "damaged (its last good copy opens)"},
                                           {"", "damaged (its"},
                                           {NEWER, "newer release (its"}};
    Sandbox *box = *state;
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        folder_remove(sandbox_path(box, "saves"));
        wait_and_store(box, saved_pond(box, "1", 1), 1);
        sandbox_write(box, "saves/autosave.json", CASES[i][0]);
        assert_contains(slot_describe(english(box->arena), &examined(box).at[0]), CASES[i][1]);
        box->diagnostics = (Diagnostics){.arena = box->arena};
        wait_and_store(box, open_game(box, NULL), 5);
        assert_reported(&box->diagnostics, "autosave.json.bak:1: warning: carrying on from this");
        assert_no_errors(&box->diagnostics);
        assert_string_equal(sandbox_read(box, "saves/autosave.json"), CASES[i][0]);
        assert_true(is_kept(box, "1", 6));
    }
}

static void a_save_that_does_not_open_is_listed_reported_and_kept(void **state)
{
    Sandbox *box = *state;
    date_file(autosave_path(saved_pond(box, "1", 1)), 1000);
    sandbox_write(box, "saves/autosave-2.json", NEWER);
    sandbox_write(box, "saves/progress.json", "{\"format\": 1}");
    assert_null(autosave_open(box->arena, home_of(box), NULL, &box->diagnostics));
    assert_reported(&box->diagnostics, "from a newer Crumbwitch");
    SlotList slots = examined(box);
    assert_int_equal(slots.count, 2);
    assert_contains(slot_describe(english(box->arena), &slots.at[0]),
                    "autosave-2.json: newer release, ");
    Autosave *game = saved_pond(box, "2", 1);
    assert_false(save_write_file(slots.at[0].path, autosave_run(game), &box->diagnostics));
    assert_string_equal(sandbox_read(box, "saves/autosave-2.json"), NEWER);
}

static void a_file_that_is_not_a_slot_is_only_read(void **state)
{
    Sandbox *box = *state;
    const char *const names[] = {"elsewhere/autosave.json", "saves/friend.json"};
    for (int i = 0; i < COUNT_OF(names); i++) {
        const char *path = sandbox_write(box, names[i], "");
        assert_true(save_write_file(path, autosave_run(begin_pond(box, "1")), &box->diagnostics));
        uint64_t stamp = file_stamp(path);
        Autosave *game = open_game(box, path);
        wait_and_store(box, game, 0);
        assert_null(autosave_path(game));
        wait_and_store(box, game, i + 1);
        assert_true(is_kept(box, "1", i + 1));
        assert_int_equal(file_stamp(path), stamp);
    }
    assert_int_equal(examined(box).count, 3);
}

static void copy_first_release_folder(Sandbox *box)
{
    StringList files = folder_list(box->arena, "tests/session/fixtures/first-release");
    for (int i = 0; i < files.count; i++) {
        sandbox_write(box, path_join(box->arena, "saves", path_name(files.at[i])),
                      file_peek(box->arena, files.at[i], INT32_MAX).at);
    }
}

/* Seed 2 was begun on top of seed 1, which is left only in the copy. Seed 3 is in the next file. */
static void every_game_in_a_folder_of_the_first_release_is_a_slot(void **state)
{
    Sandbox *box = *state;
    for (int listed_first = 0; listed_first < 2; listed_first++) {
        folder_remove(sandbox_path(box, "saves"));
        copy_first_release_folder(box);
        assert_true(!listed_first || examined(box).count == 3);
        Autosave *game = open_game(box, "autosave.json");
        wait_and_store(box, game, 1);
        assert_true(is_kept(box, "2", steps_of(game)));
        assert_string_equal(seed_of(open_game(box, "autosave-2.json")), "3");
        assert_string_equal(seed_of(open_game(box, "autosave-3.json")), "1");
        assert_int_equal(examined(box).count, 3);
    }
    assert_true(file_remove(sandbox_path(box, "saves/autosave-2.json"), &box->diagnostics));
    assert_int_equal(examined(box).count, 3);
    assert_string_equal(seed_of(open_game(box, sandbox_path(box, "saves/autosave-2.json"))), "3");
}

static void the_later_of_two_players_of_one_slot_moves_to_another(void **state)
{
    Sandbox *box = *state;
    saved_pond(box, "1", 1);
    Autosave *first = open_game(box, NULL);
    Autosave *second = open_game(box, NULL);
    Autosave *onlooker = open_game(box, NULL);
    wait_and_store(box, first, 10);
    wait_and_store(box, second, 20);
    wait_and_store(box, onlooker, 0);
    assert_reported(&box->diagnostics, "this game goes on as autosave-2.json");
    wait_and_store(box, first, 1);
    wait_and_store(box, second, 1);
    assert_int_equal(examined(box).count, 2);
    assert_true(is_kept(box, "1", 12) && is_kept(box, "1", 22));
}

static void deleting_takes_nothing_from_a_program_that_is_playing(void **state)
{
    Sandbox *box = *state;
    Autosave *game = saved_pond(box, "1", 1);
    SlotList seen = examined(box);
    wait_and_store(box, game, 1);
    assert_false(slot_delete(&seen.at[0], &box->diagnostics));
    assert_reported(&box->diagnostics, "nothing was deleted");
    assert_true(slot_delete(&examined(box).at[0], &box->diagnostics));
    assert_int_equal(folder_list(box->arena, sandbox_path(box, "saves")).count, 0);

    saved_pond(box, "takes its name", 7);
    wait_and_store(box, game, 0);
    assert_true(is_kept(box, "1", 2) && is_kept(box, "takes its name", 7));
}

static void a_program_stopped_while_saving_neither_blocks_nor_is_raced(void **state)
{
    Sandbox *box = *state;
    Autosave *game = saved_pond(box, "1", 1);
    FolderLock lock = folder_lock(sandbox_path(box, "saves"));
    wait_and_store(box, game, 1);
    folder_unlock(lock);
    assert_true(is_kept(box, "1", 1) && is_kept(box, "1", 2));
}

/* Half go on from one slot, and half begin anew. Each saves once, since a second save would
 * make good a lost first, and at a count of steps that is its own. */
static void programs_that_save_at_once_lose_nothing(void **state)
{
    enum {
        PROGRAMS = 8
    };
    Sandbox *box = *state;
    saved_pond(box, "1", 1);
    Autosave *games[PROGRAMS];
    for (int i = 0; i < PROGRAMS; i++) {
        games[i] = i % 2 ? open_game(box, NULL) : begin_pond(box, "new");
    }
    int gate[2];
    assert_int_equal(pipe(gate), 0);
    for (int i = 0; i < PROGRAMS; i++) {
        if (fork() == 0) {
            close(gate[1]);
            if (read(gate[0], &(char){0}, 1) == 0) {
                wait_and_store(box, games[i], i + 1);
            }
            _exit(0);
        }
    }
    close(gate[0]);
    close(gate[1]);
    while (wait(NULL) > 0) {
    }
    for (int i = 0; i < PROGRAMS; i++) {
        assert_true(is_kept(box, seed_of(games[i]), steps_of(games[i]) + i + 1));
    }
}

/* Whatever two players do, and in any order, what each has just stored is there to be opened. */
static void no_order_of_opening_playing_and_deleting_loses_a_game_in_play(void **state)
{
    Sandbox *box = *state;
    Random random = random_from_seed("slots", STREAM_BOT);
    Autosave *games[] = {saved_pond(box, "a", 1), saved_pond(box, "b", 1)};
    for (int round = 0; round < 60; round++) {
        int player = random_below(&random, 2);
        SlotList slots = examined(box);
        const Slot *slot = &slots.at[random_below(&random, slots.count)];
        int deed = random_below(&random, 4);
        if (deed == 0) {
            games[player] = open_game(box, slot->path);
        } else if (deed == 1) {
            assert_true(slot_delete(slot, &box->diagnostics));
        }
        slots = examined(box);
        wait_and_store(box, games[player], 1);
        assert_true(is_kept(box, seed_of(games[player]), steps_of(games[player])));
        for (int i = 0; i < slots.count; i++) {
            Slot now = {.path = slots.at[i].path};
            slot_examine(box->arena, &now);
            assert_true(now.fingerprint == slots.at[i].fingerprint ||
                        steps_of(open_game(box, file_backup_path(box->arena, now.path))) ==
                            steps_of(games[player]) - 1);
        }
    }
}

/* A limit on the size of files makes a write fail part of the way through, as a full disk does. */
static void a_write_that_fails_is_told_once_and_on_leaving_and_loses_nothing(void **state)
{
    Sandbox *box = *state;
    Autosave *game = saved_pond(box, "1", 1);
    run_apply(autosave_run(game), command_plain(COMMAND_WAIT));

    struct rlimit roomy;
    assert_int_equal(getrlimit(RLIMIT_FSIZE, &roomy), 0);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){1000, roomy.rlim_max});
    bool first = autosave_store(game, STORE_AFTER_MOVE, &box->diagnostics);
    bool second = autosave_store(game, STORE_AFTER_MOVE, &box->diagnostics);
    int told = box->diagnostics.errors;
    bool last = autosave_store(game, STORE_ON_LEAVING, &box->diagnostics);
    setrlimit(RLIMIT_FSIZE, &roomy);

    assert_false(first || second || last);
    assert_true(told == 1 && box->diagnostics.errors == 2);
    assert_true(is_kept(box, "1", 1));
    wait_and_store(box, game, 0);
    assert_true(is_kept(box, "1", 2));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SANDBOX_TEST(each_game_has_a_slot_and_the_newest_unfinished_is_continued),
        SANDBOX_TEST(an_untouched_game_gets_no_slot_unless_that_is_asked_for),
        SANDBOX_TEST(only_the_latest_wins_are_kept_and_every_unfinished_game),
        SANDBOX_TEST(a_damaged_or_newer_save_stays_and_its_last_good_copy_plays_on),
        SANDBOX_TEST(a_save_that_does_not_open_is_listed_reported_and_kept),
        SANDBOX_TEST(a_file_that_is_not_a_slot_is_only_read),
        SANDBOX_TEST(every_game_in_a_folder_of_the_first_release_is_a_slot),
        SANDBOX_TEST(the_later_of_two_players_of_one_slot_moves_to_another),
        SANDBOX_TEST(deleting_takes_nothing_from_a_program_that_is_playing),
        SANDBOX_TEST(a_program_stopped_while_saving_neither_blocks_nor_is_raced),
        SANDBOX_TEST(programs_that_save_at_once_lose_nothing),
        SANDBOX_TEST(no_order_of_opening_playing_and_deleting_loses_a_game_in_play),
        SANDBOX_TEST(a_write_that_fails_is_told_once_and_on_leaving_and_loses_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
