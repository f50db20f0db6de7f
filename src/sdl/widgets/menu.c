#include "sdl/widgets/menu.h"

enum {
    GAP = 2,
    PADDING = 12,
    ARROW_WIDTH = 24,
    SCROLL_BAR_WIDTH = 16,
    LEAST_LABEL_PERCENT = 40,
    MOST_LABEL_PERCENT = 50,
    NOTE_HEIGHT = 14,
};

void menu_add(Menu *menu, MenuRow row)
{
    row.label = row.id ? words_get(menu->voice.words, row.id) : row.label;
    row.help = row.help_id ? words_get(menu->voice.words, row.help_id) : row.help;
    LIST_PUSH(menu->voice.arena, &menu->rows, row);
}

void menu_add_read_on(Menu *menu, void (*turn)(App *app, Pick pick), int page, int pages)
{
    MENU_ADD_TEXT(menu,
                  SAY(menu->voice, "menu.read-on",
                      {number_for("page", page + 1), number_for("pages", pages)}),
                  turn, (page + 1) % pages, .span = menu->columns);
}

static int columns_of(const Menu *menu)
{
    return larger(menu->columns, 1);
}

static int pitch_of(const Menu *menu)
{
    return menu->tall ? MENU_TALL_PITCH : MENU_PITCH;
}

static int span_of(const Menu *menu, int row)
{
    return larger(menu->rows.at[row].span, 1);
}

/* The grid's cells are counted in reading order. */
static int first_cell(const Menu *menu, int row)
{
    int cell = 0;
    for (int before = 0; before < row; before++) {
        cell += span_of(menu, before);
    }
    return cell;
}

static int row_at_cell(const Menu *menu, int cell)
{
    int row = 0;
    for (; row < menu->rows.count - 1 && cell >= span_of(menu, row); row++) {
        cell -= span_of(menu, row);
    }
    return row;
}

static int line_count(const Menu *menu)
{
    return (first_cell(menu, menu->rows.count) + columns_of(menu) - 1) / columns_of(menu);
}

static int lines_shown(const Menu *menu)
{
    return larger(menu->box.height / pitch_of(menu), 1);
}

static Box scroll_bar(const Menu *menu)
{
    int width = line_count(menu) > lines_shown(menu) ? SCROLL_BAR_WIDTH : 0;
    return (Box){menu->box.x + menu->box.width - width, menu->box.y, width,
                 lines_shown(menu) * pitch_of(menu) - GAP};
}

Box menu_row_box(const Menu *menu, int row)
{
    int cell = first_cell(menu, row);
    int line = cell / columns_of(menu) - menu->top;
    if (line < 0 || line >= lines_shown(menu)) {
        return (Box){0};
    }
    int width = (menu->box.width - scroll_bar(menu).width + GAP) / columns_of(menu);
    return (Box){menu->box.x + cell % columns_of(menu) * width, menu->box.y + line * pitch_of(menu),
                 width * span_of(menu, row) - GAP, pitch_of(menu) - GAP};
}

static Box value_box(const Menu *menu, Box row)
{
    int label = clamped(menu->widest_label + PADDING, row.width * LEAST_LABEL_PERCENT / 100,
                        row.width * MOST_LABEL_PERCENT / 100);
    return (Box){row.x + label, row.y, row.width - label - PADDING / 2, row.height};
}

static Box back_arrow(const Menu *menu, Box row)
{
    return (Box){value_box(menu, row).x, row.y, ARROW_WIDTH, row.height};
}

static void scroll_to_cursor(Menu *menu)
{
    menu->chosen = clamped(menu->chosen, 0, menu->rows.count - 1);
    int line = first_cell(menu, menu->chosen) / columns_of(menu);
    menu->top = clamped(menu->top, line - lines_shown(menu) + 1, line);
    menu->top = clamped(menu->top, 0, line_count(menu) - lines_shown(menu));
}

static int widest_label(const Menu *menu, const Painter *painter, bool with_values)
{
    Pen pen = painter_pen(painter, COLOUR_CREAM, ALIGN_LEFT);
    int widest = 0;
    for (int i = 0; i < menu->rows.count; i++) {
        if ((menu->rows.at[i].value != NULL) == with_values) {
            widest = larger(widest, lettering_width(pen, menu->rows.at[i].label));
        }
    }
    return widest;
}

int menu_button_width(const Menu *menu, const Painter *painter)
{
    return widest_label(menu, painter, false) + 2 * PADDING;
}

void menu_settle(Menu *menu, const Painter *painter)
{
    menu->widest_label = menu->tall ? 0 : widest_label(menu, painter, true);
    scroll_to_cursor(menu);
}

static MenuResult move_to(Menu *menu, int row)
{
    int was = menu->chosen;
    menu->chosen = row;
    scroll_to_cursor(menu);
    return (MenuResult){.moved = menu->chosen != was};
}

static MenuResult scroll(Menu *menu, int lines)
{
    menu->top += lines;
    return move_to(menu,
                   row_at_cell(menu, first_cell(menu, menu->chosen) + lines * columns_of(menu)));
}

static MenuResult handle_pointer(Menu *menu, const Input *input)
{
    Box bar = scroll_bar(menu);
    bool pressed = input->type == INPUT_PRESS;
    if (pressed && box_contains(bar, input->at)) {
        int page = lines_shown(menu);
        return scroll(menu, input->at.y < bar.y + bar.height / 2 ? -page : page);
    }
    for (int row = 0; row < menu->rows.count; row++) {
        Box box = menu_row_box(menu, row);
        if (box_contains(box, input->at)) {
            MenuResult result = move_to(menu, row);
            bool back = menu->rows.at[row].turns &&
                        box_contains(box_inset(back_arrow(menu, box), -PADDING, 0), input->at);
            return pressed ? (MenuResult){.step = back ? -1 : 1} : result;
        }
    }
    return (MenuResult){0};
}

static MenuResult handle_direction(Menu *menu, const Input *input)
{
    int dx = intent_dx(input->intent);
    int columns = columns_of(menu);
    if (dx != 0 && span_of(menu, menu->chosen) == columns) {
        return (MenuResult){.step = menu->rows.at[menu->chosen].turns ? dx : 0};
    }
    int cell = first_cell(menu, menu->chosen) + (dx > 0 ? span_of(menu, menu->chosen) : dx) +
               intent_dy(input->intent) * columns;
    /* A held key stops at the end of the list, and a fresh press goes round. */
    return move_to(
        menu,
        row_at_cell(menu, input->repeated ? cell : wrapped(cell, line_count(menu) * columns)));
}

MenuResult menu_handle(Menu *menu, const Input *input)
{
    if (menu->rows.count == 0) {
        return (MenuResult){0};
    }
    if (input->type == INPUT_POINT || input->type == INPUT_PRESS) {
        return handle_pointer(menu, input);
    }
    if (input->type == INPUT_WHEEL) {
        return scroll(menu, input->wheel);
    }
    if (input_is_direction(input)) {
        return handle_direction(menu, input);
    }
    return (MenuResult){.step = input_is(input, INTENT_CONFIRM)};
}

/* The right-hand text has the room that it needs, up to half, and the left-hand one the rest. */
static void draw_pair(Painter *painter, Pen pen, Box line, const char *left, const char *right,
                      Colour right_colour)
{
    int width = smaller(lettering_width(pen, right), line.width / 2);
    Box rest = {line.x, line.y, line.width - width - PADDING, line.height};
    pen.alignment = ALIGN_LEFT;
    lettering_draw(&painter->canvas, pen, rest, left);
    pen.alignment = ALIGN_RIGHT;
    pen.colour = right_colour;
    lettering_draw(&painter->canvas, pen,
                   (Box){line.x + line.width - width, line.y, width, line.height}, right);
}

static void draw_two_lines(Painter *painter, Pen pen, const MenuRow *row, Box box, bool chosen)
{
    Box line = box_inset(box, PADDING, 2 * GAP);
    line.height -= NOTE_HEIGHT;
    Colour warning = chosen ? COLOUR_MAROON : COLOUR_CORAL;
    draw_pair(painter, pen, line, row->label, row->value, row->warns ? warning : pen.colour);
    line = (Box){line.x, line.y + line.height - 1, line.width, NOTE_HEIGHT};
    pen = painter_sized_pen(painter, FONT_SMALL, chosen ? COLOUR_INK : COLOUR_SILVER, ALIGN_LEFT);
    draw_pair(painter, pen, line, row->notes[0], row->notes[1], pen.colour);
}

static void draw_row(Painter *painter, const Menu *menu, const MenuRow *row, Box box, bool chosen)
{
    paint_panel(painter, chosen ? PANEL_CHOSEN_BUTTON : PANEL_BUTTON, box);
    Colour ink = chosen ? COLOUR_INK : COLOUR_CREAM;
    Colour grey = chosen ? COLOUR_BROWN : COLOUR_STONE;
    Pen pen = painter_pen(painter, row->choose ? ink : grey, ALIGN_CENTRE);
    if (!row->value) {
        lettering_draw(&painter->canvas, pen, box_inset(box, PADDING / 2, 0), row->label);
        return;
    }
    if (row->notes[0]) {
        draw_two_lines(painter, pen, row, box, chosen);
        return;
    }
    Box value = value_box(menu, box);
    lettering_draw(&painter->canvas, pen,
                   box_inset(value, row->turns ? ARROW_WIDTH : PADDING / 2, 0), row->value);
    if (row->turns) {
        Box arrow = back_arrow(menu, box);
        paint_icon(painter, ICON_LEFT, arrow, 1);
        arrow.x += value.width - ARROW_WIDTH;
        paint_icon(painter, ICON_RIGHT, arrow, 1);
    }
    pen.alignment = ALIGN_LEFT;
    lettering_draw(&painter->canvas, pen,
                   (Box){box.x + PADDING, box.y, value.x - box.x - PADDING, box.height},
                   row->label);
}

void menu_draw(Painter *painter, const Menu *menu)
{
    for (int row = 0; row < menu->rows.count; row++) {
        Box box = menu_row_box(menu, row);
        if (box.width > 0) {
            draw_row(painter, menu, &menu->rows.at[row], box, row == menu->chosen);
        }
    }
    Box bar = scroll_bar(menu);
    if (bar.width > 0) {
        bar = box_inset(bar, 2 * GAP, 0);
        canvas_fill(&painter->canvas, bar, COLOUR_INK);
        bar.y += bar.height * menu->top / line_count(menu);
        bar.height = larger(bar.height * lines_shown(menu) / line_count(menu), GAP);
        canvas_fill(&painter->canvas, bar, COLOUR_TAN);
    }
}

void menu_draw_help(Painter *painter, const Menu *menu, Box box)
{
    const MenuRow *row = menu->rows.count > 0 ? &menu->rows.at[menu->chosen] : NULL;
    if (row && row->help) {
        Pen pen = painter_pen(painter, row->warns ? COLOUR_CORAL : COLOUR_SILVER, ALIGN_CENTRE);
        lettering_paragraph(&painter->canvas, pen, box, row->help);
    }
}
