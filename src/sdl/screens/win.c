#include "sdl/play/play.h"
#include "sdl/screens/forms.h"
#include "sdl/screens/screens.h"

#define PRIZE ((Box){112, 168, TILE_PIXELS, TILE_PIXELS})
#define VICTOR ((Pixel){0, 112})
#define COLUMN ((Box){286, 0, 328, 0})

#define ENDING ((Box){286, 54, 328, 146})

enum {
    SPARKLE_MS = 420
};

typedef struct {
    StringList pages; /* Of the ending. */
    int page;
} WinScreen;

static void turn_page(App *app, Pick pick)
{
    (void)app;
    ((WinScreen *)pick.state)->page = pick.argument;
}

static void leave(App *app, Pick pick)
{
    if (app->play->watching) {
        app_quit(app, pick);
    } else {
        app_go(app, SCREEN_TITLE);
    }
}

static void fill(App *app, void *state, Menu *menu)
{
    const WinScreen *win = state;
    bool watching = app->play->watching;
    /* There is room for three lines of buttons, so a fourth puts the last two side by side. */
    bool crowded = win->pages.count > 1 && !watching;
    menu->columns = crowded ? 2 : 1;
    if (win->pages.count > 1) {
        menu_add_read_on(menu, turn_page, win->page, win->pages.count);
    }
    if (!watching) {
        MENU_ADD(menu, "win.another", app_go_to, SCREEN_NEW_GAME, .span = menu->columns);
    }
    MENU_ADD(menu, "menu.copy-code", form_copy_code);
    MENU_ADD(menu, watching ? "menu.quit" : "win.title", leave);
    int width =
        crowded ? COLUMN.width : clamped(menu_button_width(menu, &app->painter), 240, COLUMN.width);
    menu->box = (Box){COLUMN.x + (COLUMN.width - width) / 2, 294, width, 3 * MENU_PITCH};
}

/* There is no going back into a game that has been won. */
static bool handle(App *app, void *state, const Input *input)
{
    if (input_is_back(input)) {
        leave(app, (Pick){.state = state});
    }
    return input_is_back(input);
}

static void draw_figure(Painter *painter, int column, int number, const char *id)
{
    Box box = {COLUMN.x + column * COLUMN.width / 3, 204, COLUMN.width / 3, 26};
    lettering_draw(&painter->canvas,
                   painter_sized_pen(painter, FONT_HEADING, COLOUR_WHITE, ALIGN_CENTRE), box,
                   string_format(painter->scratch, "%d", number));
    box.y += 24;
    lettering_draw(&painter->canvas, painter_pen(painter, COLOUR_SILVER, ALIGN_CENTRE), box,
                   SAY(painter_voice(painter), id, {number_for("count", number)}));
}

static void draw_prize(App *app)
{
    Painter *painter = &app->painter;
    things_draw(painter, &app->play->scene.things, run_state(app->play->run)->winner, PRIZE);
    int64_t beat = app->now / SPARKLE_MS;
    uint64_t chance = hash_mix(0, (uint64_t)beat);
    Pixel near = {PRIZE.x - 40 + (int)(chance % 40) * 2,
                  PRIZE.y - 50 + (int)(chance / 40 % 30) * 2};
    burst_draw(painter, burst_start(BURST_SPARKLE, (Point){0, 0}, beat * SPARKLE_MS), near);
}

static void draw(App *app, void *state, const Menu *menu)
{
    const WinScreen *win = state;
    Painter *painter = &app->painter;
    const Run *run = app->play->run;
    RunStatus status = run_status(run);
    paint_picture(painter, SHEET_WIN);
    paint(painter, art_cel(&painter->art, SHEET_VICTOR, 0, 0), VICTOR);
    draw_prize(app);
    paint_panel(painter, PANEL_NIGHT, (Box){COLUMN.x - 18, 8, COLUMN.width + 36, 384});
    form_draw_heading(painter, (Box){COLUMN.x, 20, COLUMN.width, 30}, app_word(app, "win.heading"));
    Pen pen = painter_pen(painter, COLOUR_CREAM, ALIGN_CENTRE);
    const char *ending = win->pages.at[win->page];
    Box words = ENDING;
    int height =
        lettering_wrap(painter->scratch, pen, ending, words.width).count * lettering_pitch(pen);
    lettering_paragraph(&painter->canvas, pen,
                        box_inset(words, 0, larger(0, words.height - height) / 2), ending);
    draw_figure(painter, 0, status.steps, "win.steps");
    draw_figure(painter, 1, status.hints, "win.hints");
    draw_figure(painter, 2, status.catches, "win.caught");
    lettering_paragraph(&painter->canvas, painter_pen(painter, COLOUR_LIME, ALIGN_CENTRE),
                        (Box){COLUMN.x, 258, COLUMN.width, 36}, run_game(run)->share_code);
    menu_draw(painter, menu);
}

static const Screen WIN = {.name = "win", .fill = fill, .handle = handle, .draw = draw};

void win_open(App *app)
{
    Layer *layer = app_push(app, &WIN, sizeof(WinScreen));
    WinScreen *win = layer->state;
    Pen pen = painter_pen(&app->painter, COLOUR_CREAM, ALIGN_CENTRE);
    pen.scratch = layer->arena;
    win->pages = lettering_pages(pen, ENDING, story_ending(play_story(app)));
    layer->caption = arena_strdup(layer->arena, app_word(app, "win.heading"));
}
