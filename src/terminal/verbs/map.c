#include "terminal/verbs/map.h"

#include <stdlib.h>
#include <string.h>

#include "terminal/tell.h"

enum {
    LOCK_CODE = 'X', /* Stands for the row's sign until the drawing is printed. */
    REACH = 5,       /* Rooms drawn on each side of the witch. */
    CELL_WIDTH = 6,
    CELL_HEIGHT = 2,
    DRAWING_WIDTH = (2 * REACH + 2) * CELL_WIDTH + 1,
    DRAWING_HEIGHT = (2 * REACH + 1) * CELL_HEIGHT + 1,
};

typedef struct {
    char rows[DRAWING_HEIGHT][DRAWING_WIDTH + 1];
} MapDrawing;

/* Filler rooms are drawn as path, and are neither numbered nor listed. */
static bool is_a_place(const ChartRoom *room)
{
    return room->room->kind != ROOM_FILLER || room->here;
}

static char exit_mark(const ChartRoom *room, Direction side)
{
    if (room->locks[side] != NONE) {
        return LOCK_CODE;
    }
    if (!room->explored[side]) {
        return '?';
    }
    if (room->room->exits[side].stairs) {
        return '%';
    }
    return side == NORTH || side == SOUTH ? '|' : '-';
}

static void draw_room(MapDrawing *drawing, const ChartRoom *room, const char *label, Point cell)
{
    Point at = {cell.x * CELL_WIDTH + CELL_WIDTH / 2, cell.y * CELL_HEIGHT + 1};
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        Point pen = point_step(at, side);
        if (room->room->exits[side].to == NONE) {
            continue;
        }
        for (int i = 1; i < CELL_WIDTH / 2 && pen.y == at.y; i++) {
            drawing->rows[pen.y][pen.x] = '-';
            pen = point_step(pen, side);
        }
        if (drawing->rows[pen.y][pen.x] != LOCK_CODE) {
            drawing->rows[pen.y][pen.x] = exit_mark(room, side);
        }
    }
    size_t length = strlen(label) < CELL_WIDTH ? strlen(label) : CELL_WIDTH - 1;
    memcpy(&drawing->rows[at.y][at.x - (int)(length - 1) / 2], label, length);
}

static void print_row(Terminal *terminal, const char *codes)
{
    Text row = {.arena = terminal->turn};
    for (; *codes != '\0'; codes++) {
        if (*codes == LOCK_CODE) {
            text_add(&row, words_get(terminal->session->words, "sign.lock"));
        } else {
            text_add_char(&row, *codes);
        }
    }
    reply_add(&terminal->reply, STYLE_DRAWING, text_string(&row));
}

static void print_drawing(Terminal *terminal, MapDrawing *drawing)
{
    size_t margin = DRAWING_WIDTH;
    for (int y = 0; y < DRAWING_HEIGHT; y++) {
        size_t blank = strspn(drawing->rows[y], " ");
        margin = blank < margin ? blank : margin;
    }
    for (int y = 0; y < DRAWING_HEIGHT; y++) {
        if (strspn(drawing->rows[y], " ") < DRAWING_WIDTH) {
            print_row(terminal, drawing->rows[y] + margin);
        }
    }
}

static void draw_chart(Terminal *terminal, const Chart *chart)
{
    const Room *middle = view_room(terminal_run(terminal)).room;
    MapDrawing drawing = {0};
    for (int y = 0; y < DRAWING_HEIGHT; y++) {
        memset(drawing.rows[y], ' ', DRAWING_WIDTH);
    }
    int number = 0;
    for (int i = 0; i < chart->count; i++) {
        const ChartRoom *room = &chart->at[i];
        Point offset = {room->room->cell.x - middle->cell.x, room->room->cell.y - middle->cell.y};
        number += is_a_place(room);
        const char *label = string_format(terminal->turn, room->here ? "<%d>" : "[%d]", number);
        if (room->room->floor == middle->floor && abs(offset.x) <= REACH &&
            abs(offset.y) <= REACH) {
            draw_room(&drawing, room, is_a_place(room) ? label : "+",
                      (Point){offset.x + REACH, offset.y + REACH});
        }
    }
    print_drawing(terminal, &drawing);
    TELL(terminal, STYLE_ASIDE, "terminal.map.key");
}

static void list_place(Terminal *terminal, const ChartRoom *room, int number)
{
    Text text = {.arena = terminal->turn};
    say_next(&text, TEXT_OF(terminal, room->here ? "terminal.map.here" : "terminal.map.place",
                            {text_for("title", room->title)}));
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        if (room->room->exits[side].to != NONE && exit_mark(room, side) == '?') {
            say_next(&text,
                     TEXT_OF(terminal, "terminal.map.unexplored", {direction_for(terminal, side)}));
        }
    }
    say_next(&text, room->notes);
    tell_numbered(terminal, number, string_trim(terminal->turn, text_string(&text)));
}

void verb_map(Terminal *terminal, const Instruction *instruction)
{
    (void)instruction;
    Chart chart = journal_chart(terminal_story(terminal));
    if (!terminal->words_only) {
        draw_chart(terminal, &chart);
    }
    TELL(terminal, STYLE_HEADING, "terminal.map.heading");
    int number = 0;
    for (int i = 0; i < chart.count; i++) {
        if (is_a_place(&chart.at[i])) {
            list_place(terminal, &chart.at[i], ++number);
        }
    }
}

const ChartRoom *map_place(const Chart *chart, uint64_t number)
{
    for (int i = 0; i < chart->count; i++) {
        if (is_a_place(&chart->at[i]) && --number == 0) {
            return &chart->at[i];
        }
    }
    return NULL;
}
