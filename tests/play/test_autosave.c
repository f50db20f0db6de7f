/* The autosave. */
#include "player.h"

#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

#include "play/autosave.h"

static Run *half_played(Arena *arena)
{
    Stage stage = pantry_stage(arena, (RunOptions){.map = "feast"});
    Run *run = start_seed(arena, &stage, 1);
    play_on(arena, run, 2, 150);
    return run;
}

static void put_file(Arena *arena, const char *path, const char *text)
{
    Diagnostics diagnostics = {.arena = arena};
    assert_true(file_write(path, bytes_of_string(text), BACKUP_NONE, &diagnostics));
}

static const char *get_file(Arena *arena, const char *path)
{
    Diagnostics diagnostics = {.arena = arena};
    Bytes bytes;
    assert_true(file_read(arena, path, &bytes, &diagnostics));
    return bytes.at;
}

static void continuing_falls_back_on_the_last_good_copy_and_spares_the_damaged_one(void **state)
{
    Autosave autosave = {.arena = *state, .library = test_library(*state, ".")};
    Diagnostics diagnostics = {.arena = *state};
    Run *run = half_played(*state);
    assert_false(autosave_exists(&autosave));
    assert_true(autosave_store(&autosave, run, &diagnostics));
    const char *first = saved(*state, run);
    run_apply(run, command_plain(COMMAND_WAIT));
    assert_true(autosave_store(&autosave, run, &diagnostics));
    assert_true(autosave_exists(&autosave));
    const char *damaged = autosave.path;
    put_file(*state, damaged, "{\"kind\": ");

    run = autosave_load(&autosave, *state, &diagnostics);
    assert_string_equal(saved(*state, run), first);
    assert_reported(&diagnostics, "the last good copy");
    run_apply(run, command_plain(COMMAND_HINT));
    assert_true(autosave_store(&autosave, run, &diagnostics));
    assert_no_errors(&diagnostics);
    assert_string_equal(get_file(*state, damaged), "{\"kind\": ");
    assert_int_equal(run_status(autosave_load(&autosave, *state, &diagnostics)).hints, 1);
}

static void a_newer_save_is_never_overwritten(void **state)
{
    Autosave autosave = {.arena = *state, .library = test_library(*state, ".")};
    Diagnostics diagnostics = {.arena = *state};
    Run *run = half_played(*state);
    assert_true(autosave_store(&autosave, run, &diagnostics));
    const char *path = autosave.path;
    const char *newer = replaced(*state, saved(*state, run), "\"format\": 2", "\"format\": 7");
    put_file(*state, path, newer);
    assert_null(autosave_load(&autosave, *state, &diagnostics));
    assert_reported(&diagnostics, "from a newer Crumbwitch");
    assert_true(autosave_store(&autosave, run, &diagnostics));
    assert_false(save_write_file(path, run, &diagnostics));
    assert_string_equal(get_file(*state, path), newer);
}

/* A limit on the size of files makes a write fail part of the way through, as a full disk does. */
static void a_write_that_fails_is_reported_once_and_loses_nothing(void **state)
{
    Autosave autosave = {.arena = *state, .library = test_library(*state, ".")};
    Diagnostics diagnostics = {.arena = *state};
    Run *run = half_played(*state);
    assert_true(autosave_store(&autosave, run, &diagnostics));
    const char *good = saved(*state, run);
    run_apply(run, command_plain(COMMAND_WAIT));

    struct rlimit roomy;
    assert_int_equal(getrlimit(RLIMIT_FSIZE, &roomy), 0);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){1000, roomy.rlim_max});
    bool first = autosave_store(&autosave, run, &diagnostics);
    bool second = autosave_store(&autosave, run, &diagnostics);
    setrlimit(RLIMIT_FSIZE, &roomy);

    assert_false(first || second);
    assert_int_equal(diagnostics.errors, 1);
    assert_string_equal(get_file(*state, autosave.path), good);
    assert_true(autosave_store(&autosave, run, &diagnostics));
}

/* Saves for ever, and writes a byte to `report` after each save that succeeds. */
static _Noreturn void save_until_killed(Autosave *autosave, Run *run, int report)
{
    Diagnostics diagnostics = {.arena = autosave->arena};
    do {
        run_apply(run, command_plain(COMMAND_WAIT));
    } while (autosave_store(autosave, run, &diagnostics) && write(report, "", 1) == 1);
    _exit(1);
}

static int saves_before_a_kill(Autosave *autosave, Run *run, long nanoseconds)
{
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    pid_t child = fork();
    assert_true(child >= 0);
    if (child == 0) {
        close(ends[0]);
        save_until_killed(autosave, run, ends[1]);
    }
    close(ends[1]);
    char byte;
    int saves = (int)read(ends[0], &byte, 1);
    nanosleep(&(struct timespec){0, nanoseconds}, NULL);
    kill(child, SIGKILL);
    int status = 0;
    waitpid(child, &status, 0);
    assert_true(WIFSIGNALED(status));
    while (read(ends[0], &byte, 1) == 1) {
        saves++;
    }
    close(ends[0]);
    return saves;
}

static void being_killed_while_saving_never_loses_the_last_good_save(void **state)
{
    Autosave autosave = {.arena = *state, .library = test_library(*state, ".")};
    Random random = random_from_seed("kill", STREAM_BOT);
    Run *run = half_played(*state);
    for (int round = 0; round < test_rounds(10, 200); round++) {
        int steps = run_status(run).steps +
                    saves_before_a_kill(&autosave, run, random_below(&random, 5000000));
        Diagnostics diagnostics = {.arena = *state};
        run = autosave_load(&autosave, *state, &diagnostics);
        assert_no_errors(&diagnostics);
        assert_in_range(run_status(run).steps, steps, steps + 1);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(continuing_falls_back_on_the_last_good_copy_and_spares_the_damaged_one),
        ARENA_TEST(a_newer_save_is_never_overwritten),
        ARENA_TEST(a_write_that_fails_is_reported_once_and_loses_nothing),
        ARENA_TEST(being_killed_while_saving_never_loses_the_last_good_save),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
