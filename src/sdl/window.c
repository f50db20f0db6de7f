#include "sdl/window.h"

#include "platform/process.h"
#include "sdl/app_loop.h"
#include "sdl/media/image_file.h"
#include "sdl/play/play_screen.h"
#include "sdl/screens/loading.h"

bool window_available(void)
{
    /* Video stays started for the window that follows: an X server whose last client leaves
     * restarts, and turns away whoever comes next. */
    bool available = display_start_video();
    if (!available) {
        SDL_Quit();
    }
    return available;
}

static bool show_frame_or_close(void *context)
{
    App *app = context;
    if (app->quitting) {
        app_close(app);
        return false;
    }
    app_frame_in_real_time(app);
    return true;
}

bool window_open_title(const Library *library, Diagnostics *diagnostics)
{
    App *app = app_open(library, APP_WINDOWED, diagnostics);
    if (!app) {
        return false;
    }
    app_go(app, SCREEN_TITLE);
    process_loop(show_frame_or_close, app);
    return true;
}

Outcome window_play(const Library *library, GameRequest request, Diagnostics *diagnostics)
{
    App *app = app_open(library, APP_WINDOWED, diagnostics);
    if (!app) {
        return OUTCOME_BAD_CONTENT;
    }
    Outcome outcome = OUTCOME_PUZZLE;
    Diagnostics said_later = app_messages(app);
    app_use_pack(app, library_find_database(said_later.arena, library, request.options.database,
                                            &said_later));
    loading_open(app, request, &outcome);
    process_loop(show_frame_or_close, app);
    return outcome;
}

bool window_continue(Session *session, const Diagnostics *opening, Diagnostics *diagnostics)
{
    App *app = app_open(session->library, APP_WINDOWED, diagnostics);
    if (!app) {
        return false;
    }
    play_resume(app, NULL, session, opening);
    process_loop(show_frame_or_close, app);
    return true;
}

bool window_watch(const Library *library, Run *run, Pilot pilot, Diagnostics *diagnostics)
{
    App *app = app_open(library, APP_WINDOWED, diagnostics);
    if (!app) {
        return false;
    }
    play_watch(app, run, pilot);
    process_loop(show_frame_or_close, app);
    return true;
}

bool window_screenshot(const Library *library, Run *run, const char *png, Diagnostics *diagnostics)
{
    App *app = app_open(library, APP_UNSEEN, diagnostics);
    if (!app) {
        return false;
    }
    play_pose(app, run);
    app_draw(app);
    bool saved = image_save(&app->painter.canvas.image, png, diagnostics);
    app_close(app);
    return saved;
}
