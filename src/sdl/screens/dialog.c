#include "sdl/screens/dialog.h"

enum {
    PADDING = 14,
    NARROWEST = 160,
    WIDEST = 560,
    WIDEST_TEXT = 440,
    MOST_ROWS_SHOWN = 8,
    GAP = 6,
};

struct Dialog {
    Voice voice; /* Its arena is that of the dialog. */
    const char *text;
    Box anchor;
    LIST(MenuRow) answers;
    Box panel;
    Box text_box;
    int page;
    const char *shown; /* That page of the text. */
};

static void answer(App *app, Pick pick)
{
    const Dialog *dialog = pick.state;
    MenuRow row = dialog->answers.at[pick.argument];
    app_pop(app);
    if (row.choose) {
        row.choose(app, (Pick){NULL, row.argument, 1});
    }
}

static Box placed(Box anchor, int width, int height)
{
    Box box = {(CANVAS_WIDTH - width) / 2, (CANVAS_HEIGHT - height) / 2, width, height};
    if (anchor.width > 0) {
        box.x = anchor.x + (anchor.width - width) / 2;
        box.y = anchor.y >= height ? anchor.y - height : anchor.y + anchor.height;
    }
    return box_kept_in(box, WHOLE_CANVAS);
}

static void turn_page(App *app, Pick pick)
{
    (void)app;
    ((Dialog *)pick.state)->page = pick.argument;
}

/* What is left for the text above that many rows. */
static Box room_for_text(int width, int rows)
{
    return (Box){0, 0, width,
                 CANVAS_HEIGHT - smaller(rows, MOST_ROWS_SHOWN) * MENU_PITCH - 3 * PADDING};
}

static int width_for(const Dialog *dialog, Pen pen)
{
    int width = clamped(lettering_width(pen, dialog->text), NARROWEST, WIDEST_TEXT);
    for (int i = 0; i < dialog->answers.count; i++) {
        width =
            clamped(lettering_width(pen, dialog->answers.at[i].label) + 2 * PADDING, width, WIDEST);
    }
    return width;
}

static void fill(App *app, void *state, Menu *menu)
{
    Dialog *dialog = state;
    Pen pen = painter_pen(&app->painter, COLOUR_CREAM, ALIGN_CENTRE);
    int width = width_for(dialog, pen);
    Box room = room_for_text(width, dialog->answers.count);
    int words = lettering_wrap(pen.scratch, pen, dialog->text, width).count * lettering_pitch(pen);
    dialog->shown = dialog->text;
    if (words > room.height) {
        room = room_for_text(width, dialog->answers.count + 1);
        StringList pages = lettering_pages(pen, room, dialog->text);
        dialog->shown = pages.at[dialog->page % pages.count];
        menu_add_read_on(menu, turn_page, dialog->page % pages.count, pages.count);
        words = room.height;
    }
    for (int i = 0; i < dialog->answers.count; i++) {
        MENU_ADD_TEXT(menu, dialog->answers.at[i].label, answer, i);
    }
    int rows = smaller(menu->rows.count, MOST_ROWS_SHOWN) * MENU_PITCH;
    dialog->panel =
        placed(dialog->anchor, width + 2 * PADDING, words + GAP + rows + 2 * PADDING - 2);
    dialog->text_box = (Box){dialog->panel.x + PADDING, dialog->panel.y + PADDING, width, words};
    menu->box = (Box){dialog->text_box.x, dialog->text_box.y + words + GAP, width, rows};
}

static bool handle(App *app, void *state, const Input *input)
{
    const Dialog *dialog = state;
    bool dismissed = input->type == INPUT_PRESS && dialog->anchor.width > 0 &&
                     !box_contains(dialog->panel, input->at);
    if (dismissed) {
        app_pop(app);
    }
    return dismissed;
}

static void draw(App *app, void *state, const Menu *menu)
{
    const Dialog *dialog = state;
    Painter *painter = &app->painter;
    if (dialog->anchor.width == 0) {
        paint_veil(painter);
    }
    paint_panel(painter, PANEL_NIGHT, dialog->panel);
    lettering_paragraph(&painter->canvas, painter_pen(painter, COLOUR_CREAM, ALIGN_CENTRE),
                        dialog->text_box, dialog->shown);
    menu_draw(painter, menu);
}

static const Screen DIALOG = {
    .name = "dialog", .overlay = true, .fill = fill, .handle = handle, .draw = draw};

Dialog *dialog_open(App *app, const char *text, Box anchor)
{
    Layer *layer = app_push(app, &DIALOG, sizeof(Dialog));
    Dialog *dialog = layer->state;
    *dialog = (Dialog){.voice = {layer->arena, app->painter.words},
                       .text = arena_strdup(layer->arena, text),
                       .anchor = anchor};
    return dialog;
}

void dialog_add_text(Dialog *dialog, const char *label, void (*choose)(App *app, Pick pick),
                     int argument)
{
    MenuRow row = {
        .label = arena_strdup(dialog->voice.arena, label), .choose = choose, .argument = argument};
    LIST_PUSH(dialog->voice.arena, &dialog->answers, row);
}

void dialog_add(Dialog *dialog, const char *id, void (*choose)(App *app, Pick pick), int argument)
{
    dialog_add_text(dialog, words_get(dialog->voice.words, id), choose, argument);
}

void dialog_confirm(App *app, const char *question_id, const char *yes_id,
                    void (*choose)(App *app, Pick pick))
{
    Dialog *dialog = dialog_open(app, app_word(app, question_id), (Box){0});
    dialog_add(dialog, yes_id, choose, 0);
    dialog_add(dialog, "menu.never-mind", NULL, 0);
}

void dialog_report(App *app, const char *lead_id, const Diagnostics *messages)
{
    Text text = {.arena = app->painter.scratch};
    text_addf(&text, "%s\n\n", app_word(app, lead_id));
    for (int i = 0; i < messages->list.count; i++) {
        const Diagnostic *message = &messages->list.at[i];
        if (message->severity == SEVERITY_ERROR || messages->errors == 0) {
            diagnostic_write(&text, message);
        }
    }
    audio_play(app->audio, "nothing");
    dialog_add(dialog_open(app, text_string(&text), (Box){0}), "menu.ok", NULL, 0);
}
