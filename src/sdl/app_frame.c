/* The stack of screens, and what happens in one frame. */
#include "sdl/app.h"

#include "sdl/screens/screens.h"

enum {
    FRAME_MS = 16,
    MINIMISED_FRAME_MS = 200,
    NOTICE_WIDTH = 560,
    NOTICE_PADDING = 10,
    NOTICE_LINES = 5,
};

Layer *app_push(App *app, const Screen *screen, size_t state_size)
{
    Arena *arena = arena_child(app->arena);
    Layer *layer = ARENA_NEW(arena, Layer, 1);
    *layer = (Layer){.screen = screen, .arena = arena};
    layer->state = state_size > 0 ? arena_alloc(arena, 1, state_size) : NULL;
    LIST_PUSH(app->arena, &app->layers, layer);
    controls_let_go(&app->controls);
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

static Layer *filled(App *app, Layer *layer)
{
    if (layer->screen->fill) {
        Menu *menu = &layer->menu;
        *menu = (Menu){.voice = app_voice(app), .chosen = menu->chosen, .top = menu->top};
        layer->screen->fill(app, layer->state, menu);
        menu_settle(menu);
    }
    return layer;
}

Layer *app_top(App *app)
{
    return filled(app, LIST_LAST(&app->layers));
}

void app_go_back(App *app, Pick pick)
{
    (void)pick;
    app_pop(app);
}

static void work_menu(App *app, Layer *layer, const Input *input)
{
    MenuResult result = menu_handle(&layer->menu, input);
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
        dispatch(app, &input);
    }
}

static void draw_notice(App *app)
{
    Painter *painter = &app->painter;
    if (app->notice_until == 0) {
        app->notice_until = app->now + reading_ms(app->notice);
    }
    Pen pen = painter_pen(painter, COLOUR_CREAM, ALIGN_CENTRE);
    int width = smaller(NOTICE_WIDTH, lettering_width(pen, app->notice));
    int lines = lettering_wrap(painter->scratch, pen, app->notice, width).count;
    Box text = {(CANVAS_WIDTH - width) / 2, NOTICE_PADDING + 2, width,
                smaller(lines, NOTICE_LINES) * lettering_pitch(pen)};
    const Layer *layer = app->layers.count > 0 ? LIST_LAST(&app->layers) : NULL;
    if (layer && layer->screen->top_is_busy && layer->screen->top_is_busy(layer->state)) {
        text.y = CANVAS_HEIGHT - text.y - text.height;
    }
    paint_panel(painter, PANEL_TOOLTIP, box_inset(text, -NOTICE_PADDING, -NOTICE_PADDING + 2));
    lettering_paragraph(&painter->canvas, painter->scratch, pen, text, app->notice);
}

static void draw_layer(App *app, Layer *layer)
{
    layer->screen->draw(app, layer->state, &filled(app, layer)->menu);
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
    if (app->notice && (app->notice_until == 0 || app->now < app->notice_until)) {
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
