#include "sdl/play/play_watch.h"

#include "sdl/play/play_events.h"

enum {
    SPEEDS = 5,
    PAGE_MS = 1400,
    ACTION_MS = 700,
};

void play_watch_update(App *app)
{
    PlayScreen *play = app->play;
    if (play->pilot_paused || !play->pilot.next) {
        return;
    }
    if (speech_waits(&play->speech)) {
        int64_t read = speech_read_ms(&play->speech, &app->painter);
        if (read > PAGE_MS >> play->pilot_speed || play->pilot_speed == SPEEDS - 1) {
            speech_advance(&play->speech, &app->painter);
        }
        return;
    }
    if (play->pilot_done || app->now < play->next_step) {
        return;
    }
    Command command;
    play->pilot_done = !play->pilot.next(play->pilot.context, play->run, &command);
    if (!play->pilot_done) {
        play_apply(app, command);
        int pause = run_events(play->run).worth_saving ? ACTION_MS : STEP_MS;
        play->next_step = app->now + (pause >> play->pilot_speed);
    }
}

void play_watch_handle(App *app, const Input *input)
{
    PlayScreen *play = app->play;
    if (input_is(input, INTENT_CONFIRM) || input->type == INPUT_PRESS) {
        play->pilot_paused = !play->pilot_paused;
    } else if (input_is_direction(input) || input->type == INPUT_WHEEL) {
        int faster = input->type == INPUT_WHEEL
                         ? -input->wheel
                         : intent_dx(input->intent) - intent_dy(input->intent);
        play->pilot_speed = clamped(play->pilot_speed + faster, 0, SPEEDS - 1);
    } else if (input_is(input, INTENT_JOURNAL)) {
        app_go(app, SCREEN_JOURNAL);
    } else if (input_is(input, INTENT_MAP)) {
        app_go(app, SCREEN_MAP);
    } else if (input_is_back(input) || input_is(input, INTENT_PAUSE)) {
        app->quitting = true;
    }
}

void play_watch_add_prompts(const App *app, Prompts *prompts)
{
    const PlayScreen *play = app->play;
    const Painter *painter = &app->painter;
    if (!play->pilot.next) {
        prompts_add(prompts, NULL,
                    story_room_title(play_story(app), run_witch(play->run).site.room));
        return;
    }
    if (play->pilot_done) {
        prompts_add(prompts, NULL, app_word(app, "watch.done"));
    } else {
        prompts_add(
            prompts, NULL,
            SAY(app_voice(app), "watch.speed", {number_for("speed", 1 << play->pilot_speed)}));
        prompts_add_key(prompts, painter, INTENT_CONFIRM,
                        play->pilot_paused ? "watch.go-on" : "watch.pause");
        prompts_add_key(prompts, painter, INTENT_RIGHT, "watch.faster");
        prompts_add_key(prompts, painter, INTENT_LEFT, "watch.slower");
    }
    prompts_add_key(prompts, painter, INTENT_BACK, "menu.quit");
}
