/* A map's own defaults, and the player's last word. */
#include "support/player.h"

#include "support/sandbox.h"

#define DEFAULTS "\"enemies\": false, \"puzzlerooms\": false, \"difficulty\": \"tricky\","

static const Game *start(Sandbox *box, GameRequest request)
{
    Outcome outcome;
    const Library *library = library_open_at(box->arena, ".", sandbox_path(box, "home"));
    const Game *game =
        game_start(box->arena, library, request, (Progress){0}, &outcome, &box->diagnostics);
    assert_no_errors(&box->diagnostics);
    return game;
}

static const Game *start_on(Sandbox *box, const char *defaults, RunOptions options)
{
    sandbox_write(box, "home/data/nook.json",
                  "{\"goal\": \"bun\", \"items\": {\"bun\": {\"carryable\": true}}}");
    sandbox_write(
        box, "home/levels/nook/den.json",
        string_format(box->arena,
                      "{%s \"start\": \"den\", \"output\": \"bun\", \"areas\": {\"den\": {}},"
                      "\"blocks\": {\"bun\": {\"type\": \"spawn\", \"area\": \"den\"}}}",
                      defaults));
    options.database = "nook";
    options.seed = "1";
    return start(box, (GameRequest){.options = options});
}

static void expect(const Game *game, bool enemies, bool puzzle_rooms, Difficulty level)
{
    assert_int_equal(game->options.peaceful, !enemies);
    assert_int_equal(game->options.no_spatial, !puzzle_rooms);
    assert_int_equal(game->options.difficulty, level);
}

static void the_map_decides_what_the_player_leaves_open(void **state)
{
    expect(start_on(*state, "", (RunOptions){0}), true, true, DIFFICULTY_NORMAL);
    expect(start_on(*state, DEFAULTS, (RunOptions){0}), false, false, DIFFICULTY_TRICKY);
}

static void the_player_overrules_it_either_way(void **state)
{
    RunOptions with = {.with_enemies = true, .with_spatial = true, .difficulty = DIFFICULTY_NORMAL};
    expect(start_on(*state, DEFAULTS, with), true, true, DIFFICULTY_NORMAL);
    expect(start_on(*state, "\"enemies\": true, \"puzzlerooms\": true,",
                    (RunOptions){.peaceful = true, .no_spatial = true}),
           false, false, DIFFICULTY_NORMAL);
}

static void a_share_code_gives_the_game_as_it_was_played(void **state)
{
    const Game *game = start_on(*state, DEFAULTS, (RunOptions){.with_enemies = true});
    expect(start(*state, (GameRequest){.code = game->share_code}), true, false, DIFFICULTY_TRICKY);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SANDBOX_TEST(the_map_decides_what_the_player_leaves_open),
        SANDBOX_TEST(the_player_overrules_it_either_way),
        SANDBOX_TEST(a_share_code_gives_the_game_as_it_was_played),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
