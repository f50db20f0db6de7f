/* Watching a recording or the bot: the pilot's pace, and the few controls that a watcher has. */
#include "sdl/game/game_parts.h"

#include "sdl/screens/screens.h"

enum {
    SPEEDS = 5,
    PAGE_MS = 1400,
    ACTION_MS = 700,
};

void game_watch_update(App *app)
{
    Game *game = app->game;
    if (game->pilot_paused || !game->pilot.next) {
        return;
    }
    if (speech_waits(&game->speech)) {
        int64_t read = speech_read_ms(&game->speech, &app->painter);
        if (read > PAGE_MS >> game->pilot_speed || game->pilot_speed == SPEEDS - 1) {
            speech_advance(&game->speech, &app->painter);
        }
        return;
    }
    if (game->pilot_done || app->now < game->next_step) {
        return;
    }
    Command command;
    game->pilot_done = !game->pilot.next(game->pilot.context, game->run, &command);
    if (!game->pilot_done) {
        game_apply(app, command);
        int pause = run_events(game->run).worth_saving ? ACTION_MS : STEP_MS;
        game->next_step = app->now + (pause >> game->pilot_speed);
    }
}

void game_watch_handle(App *app, const Input *input)
{
    Game *game = app->game;
    if (input_is(input, INTENT_CONFIRM) || input->type == INPUT_PRESS) {
        game->pilot_paused = !game->pilot_paused;
    } else if (input_is_direction(input) || input->type == INPUT_WHEEL) {
        int faster = input->type == INPUT_WHEEL
                         ? -input->wheel
                         : intent_dx(input->intent) - intent_dy(input->intent);
        game->pilot_speed = clamped(game->pilot_speed + faster, 0, SPEEDS - 1);
    } else if (input_is(input, INTENT_JOURNAL)) {
        journal_open(app);
    } else if (input_is(input, INTENT_MAP)) {
        chart_open(app);
    } else if (input_is_back(input) || input_is(input, INTENT_PAUSE)) {
        app->quitting = true;
    }
}

void game_watch_add_prompts(const App *app, Prompts *prompts)
{
    const Game *game = app->game;
    const Painter *painter = &app->painter;
    if (!game->pilot.next) {
        prompts_add(prompts, NULL, view_room(game->run).title);
        return;
    }
    if (game->pilot_done) {
        prompts_add(prompts, NULL, "That is all there is to watch.");
    } else {
        prompts_add(prompts, NULL,
                    string_format(painter->scratch, "Watching at ×%d", 1 << game->pilot_speed));
        prompts_add(prompts, painter_key(painter, INTENT_CONFIRM),
                    game->pilot_paused ? "Go on" : "Pause");
        prompts_add(prompts, painter_key(painter, INTENT_RIGHT), "Faster");
        prompts_add(prompts, painter_key(painter, INTENT_LEFT), "Slower");
    }
    prompts_add(prompts, painter_key(painter, INTENT_BACK), "Quit");
}
