/* Every save that an earlier build made still opens whole, plays on and replays. */
#include "corpus.h"

#include "run/ruleset.h"
#include "support/observation.h"
#include "support/player.h"

typedef void Check(Arena *arena, const Specimen *specimen);

static void for_specimens(Arena *parent, Check *check)
{
    for (int version = 1; version <= RULES_VERSION; version++) {
        Corpus corpus = corpus_of(parent, version);
        assert_true(corpus.count > 0);
        for (int i = 0; i < corpus.count; i++) {
            Arena *arena = arena_child(parent);
            check(arena, &corpus.at[i]);
            arena_destroy(arena);
        }
    }
}

static void assert_shows_the_same(Arena *arena, Run *run, const Specimen *specimen)
{
    const char *shown = observe_history(arena, run);
    if (!string_equal(shown, specimen->shown)) {
        fail_msg("%s no longer shows what is in the file beside it, but:\n%s", specimen->path,
                 shown);
    }
}

static void check_opens(Arena *arena, const Specimen *specimen)
{
    assert_shows_the_same(arena, opened(arena, specimen->save), specimen);
}

static void each_opens_undoes_and_redoes_as_in_the_build_that_made_it(void **state)
{
    for_specimens(*state, check_opens);
}

static void check_saves_again(Arena *arena, const Specimen *specimen)
{
    const char *again = saved(arena, opened(arena, specimen->save));
    assert_shows_the_same(arena, opened(arena, again), specimen);
}

static void each_is_the_same_once_saved_in_the_present_format(void **state)
{
    for_specimens(*state, check_saves_again);
}

static void check_plays_on(Arena *arena, const Specimen *specimen)
{
    Run *run = opened(arena, specimen->save);
    assert_int_equal(run_status(run).lost, string_ends_with(specimen->path, "-lost.json.gz"));
    if (run_status(run).lost) {
        run_apply(run, command_plain(COMMAND_REWIND));
    }
    play_on(arena, run, 0, 100000);
    assert_true(run_status(run).won);
    assert_string_equal(observe(arena, replayed(arena, saved(arena, run))), observe(arena, run));
}

static void each_plays_on_to_a_win_and_then_replays_from_its_start(void **state)
{
    for_specimens(*state, check_plays_on);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(each_opens_undoes_and_redoes_as_in_the_build_that_made_it),
        ARENA_TEST(each_is_the_same_once_saved_in_the_present_format),
        ARENA_TEST(each_plays_on_to_a_win_and_then_replays_from_its_start),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
