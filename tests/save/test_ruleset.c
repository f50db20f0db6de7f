/* A version of the rules means one way of playing. */
#include "corpus.h"

#include "content/enemy_table.h"
#include "content/theme_table.h"
#include "save/contents.h"
#include "save/fingerprint.h"
#include "support/observation.h"
#include "support/player.h"

#define ADVICE                                                                                     \
    "If that is meant, keep the old behaviour in the Ruleset, raise RULES_VERSION and run 'make "  \
    "corpus': see docs/save-format.md."

static Ruleset present_ruleset(Arena *arena)
{
    Diagnostics diagnostics = {.arena = arena};
    SearchPath path = search_path_create(arena, test_library(arena, "."), NULL);
    Themes themes = themes_read(arena, &path, &diagnostics);
    return ruleset_for_new_game(enemy_kinds_read(arena, &path, &themes, &diagnostics));
}

/* Whether its commands, in a game begun today, lead to what they led to then. */
static bool plays_as_recorded(Arena *arena, const Specimen *specimen)
{
    Diagnostics diagnostics = {.arena = arena};
    const SaveContents *read = contents_read(arena, bytes_of_string(specimen->save), specimen->path,
                                             CHECKSUMS_HEEDED, &diagnostics);
    assert_non_null(read);
    Game game = *read->game;
    game.ruleset = present_ruleset(arena);
    SaveContents contents = *read;
    contents.game = &game;
    contents.snapshot = NULL;
    Run *run = contents_open(arena, &contents, &diagnostics);
    return run && game.ruleset.version == read->game->ruleset.version &&
           fingerprint_enemies(&game, read->game->ruleset.enemies) == 0 &&
           string_equal(observe_history(arena, run), specimen->shown);
}

static void play_does_not_change_unless_the_version_of_the_rules_does(void **state)
{
    Corpus corpus = corpus_of(*state, RULES_VERSION);
    if (corpus.count == 0) {
        fail_msg("Version %d of the rules has no corpus; run 'make corpus'.", RULES_VERSION);
    }
    for (int i = 0; i < corpus.count; i++) {
        if (!plays_as_recorded(*state, &corpus.at[i])) {
            fail_msg("Play has changed since %s was recorded. " ADVICE, corpus.at[i].path);
        }
    }
}

static Run *played_under(Arena *arena, Ruleset ruleset)
{
    GameMaker maker = pantry_maker(arena, (RunOptions){.map = AUTO_MAP, .goal = "feast"});
    Game *game = ARENA_NEW(arena, Game, 1);
    *game = *run_game(start_seed(arena, &maker, 1));
    game->ruleset = ruleset;
    Run *run = run_start(arena, game);
    while (view_room(run).enemy_count == 0) {
        play_on(arena, run, 0, 1);
        assert_false(run_status(run).won);
    }
    play_on(arena, run, 0, 12);
    return run;
}

static void a_game_keeps_the_rules_that_it_was_begun_under(void **state)
{
    Ruleset other = present_ruleset(*state);
    int *rests = &other.enemies.at[0].tuning[TUNING_RESTS];
    *rests = (*rests + 50) % 100;
    Run *run = played_under(*state, other);
    assert_string_not_equal(observe(*state, run),
                            observe(*state, played_under(*state, present_ruleset(*state))));
    Run *continued = opened(*state, saved(*state, run));
    assert_string_equal(observe_history(*state, continued), observe_history(*state, run));
    play_on(*state, continued, 0, 100000);
    assert_true(run_status(replayed(*state, saved(*state, continued))).won);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(play_does_not_change_unless_the_version_of_the_rules_does),
        ARENA_TEST(a_game_keeps_the_rules_that_it_was_begun_under),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
