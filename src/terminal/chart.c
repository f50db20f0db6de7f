/* The map: a drawing of the rooms about the witch, and a list that tells the same in words. */
#include <string.h>

#include "terminal/deeds.h"

enum {
    REACH = 5, /* Rooms drawn on each side of the witch. */
    CELL_WIDTH = 6,
    CELL_HEIGHT = 2,
    SHEET_WIDTH = (2 * REACH + 2) * CELL_WIDTH + 1,
    SHEET_HEIGHT = (2 * REACH + 1) * CELL_HEIGHT + 1,
};

typedef struct {
    char rows[SHEET_HEIGHT][SHEET_WIDTH + 1];
} Sheet;

/* Filler rooms are drawn as path, and are neither numbered nor listed. */
static bool is_a_place(const ChartRoom *room)
{
    return room->room->kind != ROOM_FILLER || room->here;
}

static char exit_mark(const ChartRoom *room, Direction side)
{
    if (room->locks[side] != NONE) {
        return 'X';
    }
    if (!room->explored[side]) {
        return '?';
    }
    if (room->room->exits[side].stairs) {
        return '%';
    }
    return side == NORTH || side == SOUTH ? '|' : '-';
}

static void draw_room(Sheet *sheet, const ChartRoom *room, const char *label, Point cell)
{
    Point at = {cell.x * CELL_WIDTH + CELL_WIDTH / 2, cell.y * CELL_HEIGHT + 1};
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        Point pen = point_step(at, side);
        if (room->room->exits[side].to == NONE) {
            continue;
        }
        for (int i = 1; i < CELL_WIDTH / 2 && pen.y == at.y; i++) {
            sheet->rows[pen.y][pen.x] = '-';
            pen = point_step(pen, side);
        }
        if (sheet->rows[pen.y][pen.x] != 'X') {
            sheet->rows[pen.y][pen.x] = exit_mark(room, side);
        }
    }
    size_t length = strlen(label) < CELL_WIDTH ? strlen(label) : CELL_WIDTH - 1;
    memcpy(&sheet->rows[at.y][at.x - (int)(length - 1) / 2], label, length);
}

static void print_sheet(Terminal *terminal, Sheet *sheet)
{
    size_t margin = SHEET_WIDTH;
    for (int y = 0; y < SHEET_HEIGHT; y++) {
        size_t blank = strspn(sheet->rows[y], " ");
        margin = blank < margin ? blank : margin;
    }
    for (int y = 0; y < SHEET_HEIGHT; y++) {
        if (strspn(sheet->rows[y], " ") < SHEET_WIDTH) {
            page_add(&terminal->page, STYLE_DRAWING, "%s", sheet->rows[y] + margin);
        }
    }
}

static void draw_chart(Terminal *terminal, const Chart *chart)
{
    const Room *middle = view_room(terminal->session->run).room;
    Sheet sheet = {0};
    for (int y = 0; y < SHEET_HEIGHT; y++) {
        memset(sheet.rows[y], ' ', SHEET_WIDTH);
    }
    int number = 0;
    for (int i = 0; i < chart->count; i++) {
        const ChartRoom *room = &chart->at[i];
        Point offset = {room->room->cell.x - middle->cell.x, room->room->cell.y - middle->cell.y};
        number += is_a_place(room);
        const char *label = string_format(terminal->turn, room->here ? "<%d>" : "[%d]", number);
        if (room->room->floor == middle->floor && abs(offset.x) <= REACH &&
            abs(offset.y) <= REACH) {
            draw_room(&sheet, room, is_a_place(room) ? label : "+",
                      (Point){offset.x + REACH, offset.y + REACH});
        }
    }
    print_sheet(terminal, &sheet);
    page_add(&terminal->page, STYLE_ASIDE, "< > here, X locked, ? unexplored, %% stairs");
}

static void list_place(Terminal *terminal, const ChartRoom *room, int number)
{
    Text text = {.arena = terminal->turn};
    text_addf(&text, "%d. %s%s.", number, room->title, room->here ? ", where I am" : "");
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        if (room->room->exits[side].to != NONE && exit_mark(room, side) == '?') {
            text_addf(&text, " I have not been %s.", direction_name(side));
        }
    }
    text_addf(&text, " %s", room->notes);
    page_add(&terminal->page, STYLE_ENTRY, "%s", string_trim(terminal->turn, text_string(&text)));
}

void deed_map(Terminal *terminal, const Order *order)
{
    (void)order;
    Chart chart = journal_chart(terminal_story(terminal));
    if (!terminal->words_only) {
        draw_chart(terminal, &chart);
    }
    page_add(&terminal->page, STYLE_HEADING, "Where I have been");
    int number = 0;
    for (int i = 0; i < chart.count; i++) {
        if (is_a_place(&chart.at[i])) {
            list_place(terminal, &chart.at[i], ++number);
        }
    }
}

const ChartRoom *chart_place(const Chart *chart, uint64_t number)
{
    for (int i = 0; i < chart->count; i++) {
        if (is_a_place(&chart->at[i]) && --number == 0) {
            return &chart->at[i];
        }
    }
    return NULL;
}
