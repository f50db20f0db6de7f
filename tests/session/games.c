#include "games.h"

#include "session/bot.h"

const Library *home_of(Sandbox *box)
{
    return library_open_at(box->arena, ".", box->folder);
}

Autosave *begin_game(Sandbox *box, GameRequest request)
{
    Outcome outcome;
    const Game *game =
        game_start(box->arena, home_of(box), request, (Progress){0}, &outcome, &box->diagnostics);
    assert_non_null(game);
    return autosave_begin(box->arena, home_of(box), run_start(box->arena, game));
}

Autosave *begin_pond(Sandbox *box, const char *seed)
{
    return begin_game(box, (GameRequest){.options = {.database = "tests/terminal/pond.json",
                                                     .map = "tests/terminal/pond-map.json",
                                                     .seed = seed,
                                                     .no_spatial = true}});
}

void wait_and_store(Sandbox *box, Autosave *game, int turns)
{
    for (int i = 0; i < turns; i++) {
        run_apply(autosave_run(game), command_plain(COMMAND_WAIT));
    }
    assert_true(autosave_store(game, STORE_ON_LEAVING, &box->diagnostics));
}

void win_and_store(Sandbox *box, Autosave *game)
{
    Run *run = autosave_run(game);
    pilot_play(bot_pilot(bot_create(box->arena, run, 0)), run);
    assert_true(run_status(run).won);
    assert_true(autosave_store(game, STORE_AFTER_MOVE, &box->diagnostics));
}
