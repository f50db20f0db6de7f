#include "sdl/app_loop.h"

#include "sdl/screens/screens.h"

enum {
    FRAME_MS = 16,
    MINIMISED_FRAME_MS = 200,
    NOTICE_WIDTH = 560,
    NOTICE_PADDING = 10,
    NOTICE_LINES = 5,
};

static ScreenOpener *const OPENERS[SCREEN_COUNT] = {
    [SCREEN_TITLE] = title_open,
    [SCREEN_NEW_GAME] = new_game_open,
    [SCREEN_SAVED_GAMES] = saved_games_open,
    [SCREEN_HELP] = help_open,
    [SCREEN_SETTINGS] = settings_open,
    [SCREEN_KEYS] = keys_open,
    [SCREEN_DIG_MENU] = dig_menu_open,
    [SCREEN_PAUSE] = pause_open,
    [SCREEN_JOURNAL] = journal_open,
    [SCREEN_MAP] = map_open,
    [SCREEN_WIN] = win_open,
    [SCREEN_RELOADING] = reloading_open,
};

/* The files say which words to use, so any trouble with them is told only afterwards. */
static void load_files(App *app)
{
    Diagnostics progress = app_messages(app);
    Diagnostics settings = app_messages(app);
    app->profile = profile_load(app->arena, app_profile_path(app), &progress);
    app->settings = app->saved_settings = settings_load(app_settings_path(app), &settings);
    app_use_pack(app, *app->profile.world ? app->profile.world : NULL);
    app_notify_of(app, "notice.progress-unread", &progress);
    app_notify_of(app, "notice.settings-unread", &settings);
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
    app_apply_settings(app);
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
        .openers = OPENERS,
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
    app->painter.shaper = shaper_create(arena, app->painter.fonts);
    if (!app->painter.fonts) {
        diagnose_error(diagnostics, (Location){0},
                       "no font is installed; install fonts-terminus-otb, or any other");
    }
    if (!app->painter.fonts || (mode == APP_WINDOWED && !open_window(app))) {
        app_close(app);
        return NULL;
    }
    if (mode == APP_UNSEEN) {
        app_use_pack(app, NULL);
    }
    return app;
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

static void work_menu(App *app, Layer *layer, const Input *input)
{
    MenuResult result = menu_handle(&layer->menu, input);
    if (result.moved || result.step != 0) {
        app->painter.shown_since = app->now;
    }
    if (result.moved) {
        audio_play(app->audio, "menu-move");
    }
    if (result.step != 0) {
        MenuRow row = layer->menu.rows.at[layer->menu.chosen];
        audio_play(app->audio, row.choose ? "menu-choose" : "nothing");
        if (row.choose) {
            row.choose(app, (Pick){layer->state, row.argument, result.step});
        }
    }
}

static void dispatch(App *app, const Input *input)
{
    if (input->type == INPUT_NONE) {
        return;
    }
    Layer *layer = app_top(app);
    if (layer->screen->handle && layer->screen->handle(app, layer->state, input)) {
        return;
    }
    if (input_is(input, INTENT_FULL_SCREEN)) {
        app->settings.values[SETTING_FULL_SCREEN] ^= 1;
        app_settings_changed(app);
    } else if (input_is_back(input) && app->layers.count > 1) {
        audio_play(app->audio, "menu-back");
        app_pop(app);
    } else {
        work_menu(app, layer, input);
    }
}

static void take_window_event(App *app, Uint8 what)
{
    if (what == SDL_WINDOWEVENT_MINIMIZED || what == SDL_WINDOWEVENT_HIDDEN) {
        app->minimised = true;
    } else if (what == SDL_WINDOWEVENT_RESTORED || what == SDL_WINDOWEVENT_SHOWN ||
               what == SDL_WINDOWEVENT_MAXIMIZED || what == SDL_WINDOWEVENT_EXPOSED) {
        app->minimised = false;
    } else if (what == SDL_WINDOWEVENT_FOCUS_LOST) {
        controls_let_go(&app->controls);
    }
    audio_set_paused(app->audio, app->minimised);
}

static void take_event(App *app, SDL_Event *event)
{
    display_filter(&app->display, event);
    if (event->type == SDL_QUIT) {
        app->quitting = true;
    } else if (event->type == SDL_WINDOWEVENT) {
        take_window_event(app, event->window.event);
    } else if (event->type == SDL_DROPFILE || event->type == SDL_DROPTEXT) {
        const char *dropped = arena_strdup(app->painter.scratch, event->drop.file);
        SDL_free(event->drop.file);
        if (event->type == SDL_DROPFILE) {
            new_game_take_file(app, dropped);
        }
    } else {
        Input input = controls_translate(&app->controls, &app->settings.bindings, event, app->now);
        if (input.type == INPUT_INTENT && app->controls.device == DEVICE_CONTROLLER) {
            display_stay_awake(&app->display, app->now);
        }
        dispatch(app, &input);
        controls_release_event(event);
    }
}

static void draw_notice(App *app)
{
    Painter *painter = &app->painter;
    app->notice_since = app->notice_since == NONE ? app->now : app->notice_since;
    Pen pen = painter_pen(painter, COLOUR_CREAM, ALIGN_CENTRE);
    pen.shown_ms = app->now - app->notice_since;
    if (pen.shown_ms >= reading_ms(app->notice)) {
        return;
    }
    int width = smaller(NOTICE_WIDTH, lettering_width(pen, app->notice));
    int lines = lettering_wrap(painter->scratch, pen, app->notice, width).count;
    Box text = {(CANVAS_WIDTH - width) / 2, NOTICE_PADDING + 2, width,
                smaller(lines, NOTICE_LINES) * lettering_pitch(pen)};
    const Layer *layer = app->layers.count > 0 ? LIST_LAST(&app->layers) : NULL;
    if (layer && layer->screen->top_is_busy && layer->screen->top_is_busy(layer->state)) {
        text.y = CANVAS_HEIGHT - text.y - text.height;
    }
    paint_panel(painter, PANEL_TOOLTIP, box_inset(text, -NOTICE_PADDING, -NOTICE_PADDING + 2));
    lettering_paragraph(&painter->canvas, pen, text, app->notice);
}

static void draw_layer(App *app, Layer *layer)
{
    layer->screen->draw(app, layer->state, &app_fill(app, layer)->menu);
}

void app_draw(App *app)
{
    app->painter.now = app->now;
    int top = app->layers.count - 1;
    int base = top;
    while (base >= 0 && app->layers.at[base]->screen->overlay) {
        base--;
    }
    if (base < 0) {
        paint_picture(&app->painter, SHEET_BACKDROP);
    } else if (base < top) {
        draw_layer(app, app->layers.at[base]);
    }
    draw_layer(app, app->layers.at[top]);
    if (app->notice) {
        draw_notice(app);
    }
}

static void name_window(const App *app)
{
    const char *title = NULL;
    for (int i = 0; i < app->layers.count; i++) {
        title = app->layers.at[i]->caption ? app->layers.at[i]->caption : title;
    }
    const char *caption = title
                              ? SAY(app_voice(app), "window.caption-of", {text_for("title", title)})
                              : app_word(app, "window.caption");
    if (!string_equal(caption, SDL_GetWindowTitle(app->display.window))) {
        SDL_SetWindowTitle(app->display.window, caption);
    }
}

void app_step(App *app, int64_t now)
{
    app->now = app->painter.now = now;
    arena_reset(app->painter.scratch);
    SDL_Event event;
    while (!app->quitting && SDL_PollEvent(&event)) {
        take_event(app, &event);
    }
    if (!app->quitting && !app->minimised) {
        Input held = controls_repeat(&app->controls, LIST_LAST(&app->layers)->screen->walking, now);
        dispatch(app, &held);
        Layer *top = LIST_LAST(&app->layers);
        if (top->screen->update) {
            top->screen->update(app, top->state);
        }
    }
    display_update(&app->display, now);
    app_tell_media_faults(app);
    name_window(app);
    for (int i = 0; i < app->retired.count; i++) {
        arena_destroy(app->retired.at[i]);
    }
    app->retired.count = 0;
}

void app_frame(App *app, int64_t now)
{
    app_step(app, now);
    if (!app->quitting && !app->minimised) {
        app_draw(app);
        display_present(&app->display, &app->painter.canvas);
    }
}

void app_frame_in_real_time(App *app)
{
    int64_t began = (int64_t)SDL_GetTicks64();
    app_frame(app, began);
    int64_t left =
        (app->minimised ? MINIMISED_FRAME_MS : FRAME_MS) - ((int64_t)SDL_GetTicks64() - began);
    if (left > 0) {
        SDL_Delay((Uint32)left);
    }
}
