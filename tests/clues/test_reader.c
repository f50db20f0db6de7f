/* Each level's reader can finish every game at that level, and the one below her cannot. */
#include "clues/limited_reader.h"

#include <stdio.h>

#include "support/invented_database.h"
#include "support/player.h"

static const ReaderPower READERS[DIFFICULTY_COUNT] = {
    [DIFFICULTY_GENTLE] = {.most_candidates = 1, .needs_names = true},
    [DIFFICULTY_NORMAL] = {.most_candidates = 3},
    [DIFFICULTY_TRICKY] = {.most_candidates = 6, .joins_clues = true},
};

typedef struct {
    int games;
    int beyond_lower[DIFFICULTY_COUNT]; /* Games that the reader of the level below cannot finish.
                                         */
    Reading sums[DIFFICULTY_COUNT];
} Survey;

static Reading read_at(Arena *arena, const Game *game, Difficulty reader, Difficulty level)
{
    ReaderPower power = READERS[reader];
    power.told_at = level;
    return read_through(arena, game, power);
}

static void survey_game(Arena *arena, Survey *survey, const Game *game)
{
    survey->games++;
    for (Difficulty level = DIFFICULTY_GENTLE; level < DIFFICULTY_COUNT; level++) {
        Reading reading = read_at(arena, game, level, level);
        if (!reading.finished) {
            fail_msg("%s, seed %s, %s: stuck after %d steps", game->puzzle->database->file,
                     game->options.seed, difficulty_name(level), reading.steps);
        }
        survey->sums[level].steps += reading.steps;
        survey->sums[level].open_steps += reading.open_steps;
        survey->sums[level].candidates += reading.candidates;
        survey->sums[level].joined += reading.joined;
        survey->beyond_lower[level] +=
            level > DIFFICULTY_GENTLE && !read_at(arena, game, level - 1, level).finished;
    }
}

/* A game of requests and needs alone, or with few things at hand, is the same at the top two. */
static void assert_levels_differ(const char *name, const Survey *survey)
{
    for (Difficulty level = DIFFICULTY_NORMAL; level < DIFFICULTY_COUNT; level++) {
        const Reading *sum = &survey->sums[level];
        printf(
            "%s, %s: %d of %d games are beyond the level below; %d of %d steps leave a choice, of "
            "%.1f on average; %d need two clues\n",
            name, difficulty_name(level), survey->beyond_lower[level], survey->games,
            sum->open_steps, sum->steps, (double)sum->candidates / sum->open_steps, sum->joined);
        int percent = level == DIFFICULTY_NORMAL ? 100 : 50;
        assert_true(100 * survey->beyond_lower[level] >= percent * survey->games);
    }
    assert_true(survey->sums[DIFFICULTY_TRICKY].joined > 0);
}

static void the_shipped_worlds_can_be_worked_out_at_each_level(void **state)
{
    static const char *const WORLDS[] = {"fairytale", "dream", "city", "station"};
    for (int world = 0; world < COUNT_OF(WORLDS); world++) {
        Survey survey = {0};
        GameMaker maker =
            shipped_maker(*state, (RunOptions){.database = WORLDS[world], .no_spatial = true});
        for (int seed = 1; seed <= test_rounds(30, 2000); seed++) {
            Arena *arena = arena_child(*state);
            survey_game(arena, &survey, run_game(start_seed(arena, &maker, seed)));
            arena_destroy(arena);
        }
        assert_levels_differ(WORLDS[world], &survey);
    }
}

static void databases_with_no_prose_can_be_worked_out_at_each_level(void **state)
{
    Survey survey = {0};
    GameMaker maker = shipped_maker(*state, (RunOptions){.database = "water", .no_spatial = true});
    for (int seed = 1; seed <= test_rounds(60, 5000); seed++) {
        Arena *arena = arena_child(*state);
        Diagnostics diagnostics = {.arena = arena};
        maker.options.auto_map = invented_map_options(seed);
        const Database *database =
            invented_database(arena, seed, invented_large_size(seed), &diagnostics);
        maker.puzzles = puzzle_maker_from_content(arena, database, NULL, 0, &maker.options,
                                                  (Progress){0}, &diagnostics);
        survey_game(arena, &survey, run_game(start_seed(arena, &maker, seed)));
        arena_destroy(arena);
    }
    assert_levels_differ("no prose", &survey);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(the_shipped_worlds_can_be_worked_out_at_each_level),
        ARENA_TEST(databases_with_no_prose_can_be_worked_out_at_each_level),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
