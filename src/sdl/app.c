#include "sdl/app.h"

#include "content/database_file.h"

Layer *app_push(App *app, const Screen *screen, size_t state_size)
{
    Arena *arena = arena_child(app->arena);
    Layer *layer = ARENA_NEW(arena, Layer, 1);
    *layer = (Layer){.screen = screen, .arena = arena};
    layer->state = state_size > 0 ? arena_alloc(arena, 1, state_size) : NULL;
    LIST_PUSH(app->arena, &app->layers, layer);
    controls_let_go(&app->controls);
    app->painter.shown_since = app->now;
    return layer;
}

void app_pop(App *app)
{
    Layer *layer = LIST_POP(&app->layers);
    if (layer->screen->close) {
        layer->screen->close(app, layer->state);
    }
    app_retire(app, layer->arena);
    controls_let_go(&app->controls);
    app->painter.shown_since = app->now;
}

void app_pop_all(App *app)
{
    while (app->layers.count > 0) {
        app_pop(app);
    }
}

void app_retire(App *app, Arena *arena)
{
    LIST_PUSH(app->arena, &app->retired, arena);
}

Layer *app_fill(App *app, Layer *layer)
{
    if (layer->screen->fill) {
        Menu *menu = &layer->menu;
        *menu = (Menu){.voice = app_voice(app), .chosen = menu->chosen, .top = menu->top};
        layer->screen->fill(app, layer->state, menu);
        menu_settle(menu, &app->painter);
    }
    return layer;
}

Layer *app_top(App *app)
{
    return app_fill(app, LIST_LAST(&app->layers));
}

void app_go_back(App *app, Pick pick)
{
    (void)pick;
    app_pop(app);
}

void app_go(App *app, ScreenId screen)
{
    app->openers[screen](app);
}

void app_go_to(App *app, Pick pick)
{
    app_go(app, (ScreenId)pick.argument);
}

void app_quit(App *app, Pick pick)
{
    (void)pick;
    app->quitting = true;
}

const char *app_settings_path(const App *app)
{
    return path_join(app->painter.scratch, library_folder(app->library, FOLDER_SETTINGS),
                     "settings.json");
}

const char *app_profile_path(const App *app)
{
    return path_join(app->painter.scratch, library_folder(app->library, FOLDER_SAVES),
                     "progress.json");
}

static void choose_words(App *app)
{
    app->painter.words =
        menu_words_choose(&app->menu_words, app->settings.language, &app->media_faults);
}

void app_apply_settings(App *app)
{
    choose_words(app);
    const int *values = app->settings.values;
    audio_set_volumes(app->audio, values[SETTING_MUSIC], values[SETTING_EFFECTS]);
    display_set_full_screen(&app->display, values[SETTING_FULL_SCREEN] != 0);
}

/* False if it was in use already. */
static bool change_pack(App *app, const char *database)
{
    Painter *painter = &app->painter;
    uint64_t stamp = library_stamp(painter->scratch, app->library, database);
    bool same = database && app->database ? string_equal(database, app->database)
                                          : database == app->database;
    if (painter->art.arena && same && stamp == app->content_stamp) {
        return false;
    }
    if (painter->art.arena) {
        app_retire(app, painter->art.arena);
    }
    Arena *arena = arena_child(app->arena);
    app->database = database ? arena_strdup(arena, database) : NULL;
    app->content_stamp = stamp;
    painter->art =
        art_create(arena, search_path_create(arena, app->library, database), &app->media_faults);
    fonts_follow(painter->fonts, painter->scratch, &painter->art.path, &app->media_faults);
    shaper_forget(painter->shaper);
    if (app->display.window) {
        display_set_icon(&app->display, painter->scratch,
                         art_cel(&painter->art, SHEET_WINDOW_ICON, 0, 0).image);
    }
    return true;
}

static void take_words(App *app, const Database *database)
{
    app->menu_words = menu_words_create(app->painter.art.arena, app->painter.art.path, database);
    choose_words(app);
}

void app_use_pack(App *app, const char *database)
{
    if (change_pack(app, database)) {
        Diagnostics unheard = app_messages(app); /* Whoever opens the file for play reports them. */
        take_words(app, database ? database_read_file(unheard.arena, database, &unheard) : NULL);
    }
}

void app_use_pack_of(App *app, const Session *session)
{
    const Database *database = run_game(session->run)->puzzle->database;
    if (change_pack(app, session->database) || !menu_words_suit(&app->menu_words, database)) {
        take_words(app, database);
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

void app_notify(App *app, const char *message)
{
    arena_reset(app->notice_arena);
    app->notice = arena_strdup(app->notice_arena, message);
    app->notice_since = NONE;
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
    app_apply_settings(app);
    Diagnostics messages = app_messages(app);
    if (settings_save(&app->saved_settings, &app->settings, app_settings_path(app), &messages)) {
        app->saved_settings = app->settings;
    }
    app_notify_of(app, "notice.settings-unsaved", &messages);
}

void app_profile_changed(App *app)
{
    Diagnostics messages = app_messages(app);
    profile_save(&app->profile, app_profile_path(app), &messages);
    app_notify_of(app, "notice.progress-unsaved", &messages);
}
