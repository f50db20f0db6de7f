#include "sdl/play/play_reload.h"

#include "sdl/input/key_names.h"
#include "sdl/screens/dialog.h"

enum {
    CONTENT_CHECK_MS = 2000
};

static void check_content(App *app, PlayScreen *play)
{
    play->next_content_check = app->now + CONTENT_CHECK_MS;
    uint64_t stamp = library_stamp(app->painter.scratch, app->library, app->database);
    if (stamp != play->content_stamp) {
        play->content_stamp = stamp;
        play->content_changed = true;
        const char *key = key_name(app_voice(app), app->settings.bindings.keys[INTENT_RELOAD][0]);
        app_notify(app, SAY(app_voice(app), "notice.content-changed", {text_for("key", key)}));
    }
}

void play_poll_content(App *app)
{
    if (app->now >= app->play->next_content_check) {
        check_content(app, app->play);
    }
}

static void reload(App *app, Pick pick)
{
    (void)pick;
    app_go(app, SCREEN_RELOADING);
}

void play_reload(App *app)
{
    check_content(app, app->play);
    if (app->play->content_changed || !run_status(app->play->run).can_undo) {
        app->notice = NULL;
        reload(app, (Pick){0});
    } else {
        dialog_confirm(app, "pause.reload.ask", "pause.restart.yes", reload);
    }
}
