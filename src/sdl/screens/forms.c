#include "sdl/screens/forms.h"

#include "sdl/play/play.h"

enum {
    FRAME = 9,
    MOST_HELP_HEIGHT = 72,
};

static const struct {
    const char *label;
    const char *help;
} MODES[] = {
    [AUXILIARY_SAFE] =
        {"Safe",
         "Auxiliary uses, which the puzzle does not need, work unless they would lose the game."},
    [AUXILIARY_OFF] = {"Off", "No auxiliary uses: only what the puzzle needs will work."},
    [AUXILIARY_ALL] = {"All", "Every auxiliary use works. If one loses the game, you can rewind."},
};

const char *mode_label(AuxiliaryMode mode)
{
    return MODES[mode].label;
}

const char *mode_help(AuxiliaryMode mode)
{
    return MODES[mode].help;
}

AuxiliaryMode mode_turned(AuxiliaryMode mode, int step)
{
    return (AuxiliaryMode)wrapped((int)mode + step, COUNT_OF(MODES));
}

void form_draw_heading(Painter *painter, Box box, const char *heading)
{
    Pen pen = painter_sized_pen(painter, FONT_HEADING, COLOUR_GOLD, ALIGN_CENTRE);
    pen.shadow = COLOUR_INK;
    lettering_draw(&painter->canvas, pen, box, heading);
}

void form_draw(App *app, const char *heading, const Menu *menu)
{
    Painter *painter = &app->painter;
    paint_picture(painter, SHEET_BACKDROP);
    Box help = {menu->box.x, menu->box.y + menu->box.height + 4, menu->box.width, 0};
    help.height = smaller(MOST_HELP_HEIGHT, CANVAS_HEIGHT - 2 * FRAME - help.y);
    paint_panel(painter, PANEL_NIGHT, (Box){56, 6, 528, help.y + help.height + FRAME - 6});
    form_draw_heading(painter, (Box){FORM_MENU.x, 18, FORM_MENU.width, 30}, heading);
    menu_draw(painter, menu);
    menu_draw_help(painter, menu, help);
}

void form_open_settings(App *app, Pick pick)
{
    (void)pick;
    settings_open(app);
}

void form_open_help(App *app, Pick pick)
{
    (void)pick;
    help_open(app);
}

void form_open_title(App *app, Pick pick)
{
    (void)pick;
    title_open(app);
}

void form_quit(App *app, Pick pick)
{
    (void)pick;
    app->quitting = true;
}

void form_copy_code(App *app, Pick pick)
{
    (void)pick;
    bool copied = clipboard_copy(run_game(app->play->run)->share_code);
    app_notify(app, copied ? "The share code is on the clipboard." : "There is no clipboard here.");
}
