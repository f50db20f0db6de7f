/* Opening and closing the app, and its files and notices. app_frame.c runs its screens. */
#include "sdl/app.h"

#include "words/language.h"

static const char *settings_path(const App *app)
{
    return path_join(app->painter.scratch, library_folder(app->library, FOLDER_SETTINGS),
                     "settings.json");
}

static const char *profile_path(const App *app)
{
    return path_join(app->painter.scratch, library_folder(app->library, FOLDER_SAVES),
                     "progress.json");
}

static void apply_settings(App *app)
{
    const int *values = app->settings.values;
    audio_set_volumes(app->audio, values[SETTING_MUSIC], values[SETTING_EFFECTS]);
    display_set_full_screen(&app->display, values[SETTING_FULL_SCREEN] != 0);
}

static void load_files(App *app)
{
    Diagnostics messages = app_messages(app);
    app->profile = profile_load(app->arena, profile_path(app), &messages);
    app_notify_of(app, "notice.progress-unread", &messages);
    messages = app_messages(app);
    app->settings = app->saved_settings = settings_load(settings_path(app), &messages);
    app_notify_of(app, "notice.settings-unread", &messages);
}

static bool open_window(App *app)
{
    if (!display_start_video()) {
        diagnose_error(app->diagnostics, (Location){0},
                       "there is no display to open a window on; run this on a desktop");
        return false;
    }
    if (!display_open(&app->display, app->arena, app->diagnostics)) {
        return false;
    }
    SDL_StopTextInput();
    SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER); /* If it fails, there are just no controllers. */
    audio_start(app->audio);
    load_files(app);
    apply_settings(app);
    app->now = (int64_t)SDL_GetTicks64();
    return true;
}

App *app_open(const Library *library, AppMode mode, Diagnostics *diagnostics)
{
    Arena *arena = arena_child(diagnostics->arena);
    App *app = ARENA_NEW(arena, App, 1);
    *app = (App){
        .arena = arena,
        .library = library,
        .diagnostics = diagnostics,
        .media_faults = {.arena = arena},
        .painter = {.canvas = canvas_create(arena),
                    .fonts = fonts_open(arena),
                    .scratch = arena_child(arena),
                    .settings = &app->settings,
                    .controls = &app->controls},
        .audio = audio_create(arena, &app->painter.art),
        .settings = settings_default(),
        .profile = {.arena = arena},
        .notice_arena = arena_child(arena),
    };
    SearchPath path = search_path_create(arena, library, NULL);
    app->painter.words = words_load(arena, &path, NULL, &(Diagnostics){.arena = arena});
    if (!app->painter.fonts) {
        diagnose_error(diagnostics, (Location){0},
                       "no font is installed; install fonts-terminus-otb, or any other");
    }
    if (!app->painter.fonts || (mode == APP_WINDOWED && !open_window(app))) {
        app_close(app);
        return NULL;
    }
    const char *last = app->profile.world;
    app_use_pack(app, last && *last ? last : NULL);
    return app;
}

void app_use_pack(App *app, const char *database)
{
    Painter *painter = &app->painter;
    uint64_t stamp = library_stamp(painter->scratch, app->library, database);
    bool same = database && app->database ? string_equal(database, app->database)
                                          : database == app->database;
    if (painter->art.arena && same && stamp == app->content_stamp) {
        return;
    }
    if (painter->art.arena) {
        app_retire(app, painter->art.arena);
    }
    Arena *arena = arena_child(app->arena);
    app->database = database ? arena_strdup(arena, database) : NULL;
    app->content_stamp = stamp;
    painter->art =
        art_create(arena, search_path_create(arena, app->library, database), &app->media_faults);
    fonts_follow(painter->fonts, &painter->art.path, &app->media_faults);
    if (app->display.window) {
        display_set_icon(&app->display, painter->scratch,
                         art_cel(&painter->art, SHEET_WINDOW_ICON, 0, 0).image);
    }
}

void app_tell_media_faults(App *app)
{
    Diagnostics fresh = app->media_faults;
    if (fresh.list.count > app->faults_told) {
        fresh.list.at += app->faults_told;
        fresh.list.count -= app->faults_told;
        app->faults_told = app->media_faults.list.count;
        app_notify_of(app, "notice.content-faulty", &fresh);
    }
}

void app_close(App *app)
{
    app->quitting = true;
    app_pop_all(app);
    for (int i = 0; i < app->retired.count; i++) {
        arena_destroy(app->retired.at[i]);
    }
    diagnostics_append(app->diagnostics, &app->media_faults, false);
    audio_close(app->audio);
    display_close(&app->display);
    if (app->painter.fonts) {
        fonts_close(app->painter.fonts);
    }
    SDL_Quit();
    arena_destroy(app->arena);
}

void app_notify(App *app, const char *message)
{
    arena_reset(app->notice_arena);
    app->notice = arena_strdup(app->notice_arena, message);
    app->notice_until = 0; /* Its time starts when it is first drawn. */
}

Diagnostics app_messages(const App *app)
{
    return (Diagnostics){.arena = app->painter.scratch};
}

void app_notify_of(App *app, const char *lead_id, const Diagnostics *messages)
{
    if (messages->list.count > 0) {
        Text text = {.arena = app->painter.scratch};
        text_addf(&text, "%s\n", app_word(app, lead_id));
        diagnostic_write(&text, &messages->list.at[0]);
        app_notify(app, text_string(&text));
    }
}

void app_settings_changed(App *app)
{
    apply_settings(app);
    Diagnostics messages = app_messages(app);
    if (settings_save(&app->saved_settings, &app->settings, settings_path(app), &messages)) {
        app->saved_settings = app->settings;
    }
    app_notify_of(app, "notice.settings-unsaved", &messages);
}

void app_profile_changed(App *app)
{
    Diagnostics messages = app_messages(app);
    profile_save(&app->profile, profile_path(app), &messages);
    app_notify_of(app, "notice.progress-unsaved", &messages);
}
