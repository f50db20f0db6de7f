#include "sdl/screens/forms.h"

#include "sdl/play/play.h"

enum {
    FRAME = 9,
    MOST_HELP_HEIGHT = 72,
};

static const struct {
    const char *name_id;
    const char *help_id;
} MODES[] = {
    [AUXILIARY_SAFE] = {"mode.safe.name", "mode.safe.help"},
    [AUXILIARY_OFF] = {"mode.off.name", "mode.off.help"},
    [AUXILIARY_ALL] = {"mode.all.name", "mode.all.help"},
};

const char *mode_label(Voice voice, const char *id, AuxiliaryMode mode)
{
    return SAY(voice, id, {text_for("mode", words_get(voice.words, MODES[mode].name_id))});
}

const char *mode_help_id(AuxiliaryMode mode)
{
    return MODES[mode].help_id;
}

AuxiliaryMode mode_turned(AuxiliaryMode mode, int step)
{
    return (AuxiliaryMode)wrapped((int)mode + step, COUNT_OF(MODES));
}

const char *difficulty_label(Voice voice, const char *id, Difficulty level)
{
    return SAY(
        voice, id,
        {text_for("level", SAY(voice, "difficulty.*.name", .kind = difficulty_name(level)))});
}

void form_draw_heading(Painter *painter, Box box, const char *heading)
{
    Pen pen = painter_sized_pen(painter, FONT_HEADING, COLOUR_GOLD, ALIGN_CENTRE);
    pen.shadow = COLOUR_INK;
    lettering_draw(&painter->canvas, pen, box, heading);
}

void form_draw(App *app, const char *heading_id, const Menu *menu)
{
    Painter *painter = &app->painter;
    paint_picture(painter, SHEET_BACKDROP);
    Box help = {menu->box.x, menu->box.y + menu->box.height + 4, menu->box.width, 0};
    help.height = smaller(MOST_HELP_HEIGHT, CANVAS_HEIGHT - 2 * FRAME - help.y);
    paint_panel(painter, PANEL_NIGHT, (Box){56, 6, 528, help.y + help.height + FRAME - 6});
    form_draw_heading(painter, (Box){FORM_MENU.x, 18, FORM_MENU.width, 30},
                      app_word(app, heading_id));
    menu_draw(painter, menu);
    menu_draw_help(painter, menu, help);
}

void form_copy_code(App *app, Pick pick)
{
    (void)pick;
    bool copied = clipboard_copy(run_game(app->play->run)->share_code);
    app_notify(app, app_word(app, copied ? "notice.code-copied" : "notice.no-clipboard"));
}
