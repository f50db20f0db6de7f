#include "terminal/board_text.h"

#include "base/utf8.h"
#include "platform/console.h"
#include "terminal/cells.h"
#include "terminal/riddle_report.h"
#include "terminal/tell.h"

/* What a cell may hold, in the order in which they are listed. */
static const struct {
    SpatialKind kind;
    char code;        /* As the puzzle has it. */
    const char *sign; /* The row that it is drawn by. NULL: the code itself, which is no letter. */
    const char *listing; /* The row that lists such cells, or NULL. */
} CONTENTS[] = {
    {SPATIAL_DIG, '#', NULL, "terminal.board.rock"},
    {SPATIAL_DIG, 'S', "sign.start", "terminal.board.start"},
    {SPATIAL_DIG, 'E', "sign.end", "terminal.board.end"},
    {SPATIAL_DIG, '*', NULL, "terminal.board.dug"},
    {SPATIAL_CRATES, '#', NULL, "terminal.board.wall"},
    {SPATIAL_CRATES, 'o', "sign.crate", "terminal.board.crates"},
    {SPATIAL_CRATES, '@', NULL, "terminal.board.hero"},
    {SPATIAL_CRATES, 'E', "sign.end", NULL},
};

Point board_hero(const Terminal *terminal)
{
    const Board *board = view_room(terminal_run(terminal)).board;
    Point cell = board_cell(board, run_witch(terminal_run(terminal)).site.at);
    if (cell.x >= 0 && cell.x < board_size(board)) {
        return cell;
    }
    Direction hall = cell.x < 0 ? WEST : EAST;
    return point_step(board_cell(board, board_threshold(board, hall)), direction_opposite(hall));
}

static char code_at(const Terminal *terminal, const RoomView *view, Point cell)
{
    if (view->board->kind == SPATIAL_DIG) {
        bool dug = dig_piece_at(&view->board->dig, &view->board_state->dig, cell) != NONE;
        return (char)(dug ? '*' : view->board->dig.grid[cell.y][cell.x]);
    }
    CrateCell content = crates_cell(&view->board->crates, &view->board_state->crates, cell);
    if (content != CRATES_FLOOR) {
        return content == CRATES_WALL ? '#' : 'o';
    }
    if (point_equal(cell, board_hero(terminal))) {
        return '@';
    }
    return point_equal(cell, crates_end(&view->board->crates)) ? 'E' : '.';
}

static const char *sign_for(Terminal *terminal, char code)
{
    for (int i = 0; i < COUNT_OF(CONTENTS); i++) {
        if (CONTENTS[i].code == code && CONTENTS[i].sign != NULL) {
            return words_get(terminal->session->words, CONTENTS[i].sign);
        }
    }
    return arena_strndup(terminal->turn, &code, 1);
}

/* A cell is two columns wide, and so are the letters of some scripts. */
static void draw_cell(Text *row, const char *sign)
{
    const char *cursor = sign;
    text_addf(row, "%s%s", console_character_width(utf8_next(&cursor)) > 1 ? "" : " ", sign);
}

static Argument way_out_for(Terminal *terminal, const RoomView *view)
{
    return text_for("cell", cell_name(terminal, crates_end(&view->board->crates)));
}

static void draw_board(Terminal *terminal, const RoomView *view)
{
    int size = board_size(view->board);
    Text columns = {.arena = terminal->turn};
    text_add(&columns, "  ");
    for (int x = 0; x < size; x++) {
        draw_cell(&columns, cell_column(terminal, x));
    }
    reply_add(&terminal->reply, STYLE_DRAWING, text_string(&columns));
    for (int y = 0; y < size; y++) {
        Text row = {.arena = terminal->turn};
        text_addf(&row, "%d ", y + 1);
        for (int x = 0; x < size; x++) {
            draw_cell(&row, sign_for(terminal, code_at(terminal, view, (Point){x, y})));
        }
        /* A crate can hide the letter. */
        if (view->board->kind == SPATIAL_CRATES && crates_end(&view->board->crates).y == y) {
            text_addf(&row, "    %s",
                      TEXT_OF(terminal, "terminal.board.end-is-at", {way_out_for(terminal, view)}));
        }
        reply_add(&terminal->reply, STYLE_DRAWING, text_string(&row));
    }
}

static void list_cells(Terminal *terminal, const RoomView *view, char code, const char *id)
{
    int size = board_size(view->board);
    const char *cells = NULL;
    for (int i = 0; i < size * size; i++) {
        Point cell = {i % size, i / size};
        if (code_at(terminal, view, cell) == code) {
            const char *name = cell_name(terminal, cell);
            cells = cells == NULL ? name
                                  : TEXT_OF(terminal, "list.comma",
                                            {text_for("next", name), text_for("first", cells)});
        }
    }
    if (cells != NULL) {
        TELL(terminal, STYLE_ENTRY, id, {text_for("cells", cells)});
    }
}

static void spell_out_board(Terminal *terminal, const RoomView *view)
{
    int size = board_size(view->board);
    SpatialKind kind = view->board->kind;
    TELL(terminal, STYLE_PROSE,
         kind == SPATIAL_DIG ? "terminal.board.all-earth" : "terminal.board.all-floor",
         {number_for("rows", size), text_for("first", cell_column(terminal, 0)),
          text_for("last", cell_column(terminal, size - 1))});
    for (int i = 0; i < COUNT_OF(CONTENTS); i++) {
        if (CONTENTS[i].kind == kind && CONTENTS[i].listing != NULL) {
            list_cells(terminal, view, CONTENTS[i].code, CONTENTS[i].listing);
        }
    }
    if (kind == SPATIAL_CRATES) {
        TELL(terminal, STYLE_ENTRY, "terminal.board.way-out", {way_out_for(terminal, view)});
    }
}

/* Unturned, every shape fits in these columns and rows about the cell that it turns on. */
static void draw_piece_row(Text *row, Tetromino shape, int y)
{
    Point cells[TETROMINO_CELLS];
    tetromino_cells(shape, 0, (Point){0, shape == TETROMINO_O ? -1 : 0}, cells);
    for (int x = -1; x <= 3; x++) {
        bool covered = false;
        for (int i = 0; i < TETROMINO_CELLS; i++) {
            covered = covered || point_equal(cells[i], (Point){x, y});
        }
        text_add(row, covered ? " *" : "  ");
    }
}

static void show_piece(Terminal *terminal, Text rows[2], Tetromino shape)
{
    const char *kind = arena_strndup(terminal->turn, &TETROMINO_LETTERS[shape], 1);
    const char *letter = TEXT_OF(terminal, "piece.*.letter", .kind = kind);
    if (terminal->words_only) {
        TELL(terminal, STYLE_ENTRY, "piece.*.shape", {text_for("letter", letter)}, .kind = kind);
        return;
    }
    text_addf(&rows[0], "%s:", letter);
    text_addf(&rows[1], "%*s", console_character_width(utf8_next(&letter)) + 1, "");
    draw_piece_row(&rows[0], shape, -1);
    draw_piece_row(&rows[1], shape, 0);
}

static void show_pieces(Terminal *terminal, const RoomView *view)
{
    const DigPuzzle *puzzle = &view->board->dig;
    if (view->board_state->dig.move_count == puzzle->piece_count) {
        TELL(terminal, STYLE_ASIDE, "terminal.board.no-pieces");
        return;
    }
    TELL(terminal, STYLE_PROSE, "terminal.board.pieces");
    Text rows[2] = {{.arena = terminal->turn}, {.arena = terminal->turn}};
    for (int i = 0; i < puzzle->piece_count; i++) {
        if (!dig_piece_used(&view->board_state->dig, i)) {
            show_piece(terminal, rows, puzzle->pieces[i]);
        }
    }
    for (int i = 0; i < COUNT_OF(rows); i++) {
        reply_add(&terminal->reply, STYLE_DRAWING, text_string(&rows[i]));
    }
}

void board_teach(Terminal *terminal, SpatialKind kind)
{
    terminal->taught_boards[kind] = true;
    if (kind == SPATIAL_RIDDLE) {
        riddle_teach(terminal);
        return;
    }
    Text text = {.arena = terminal->turn};
    say_next(&text,
             kind == SPATIAL_DIG
                 ? TEXT_OF(terminal, "terminal.board.how-to-dig", {cells_dig_example(terminal)})
                 : TEXT_OF(terminal, "terminal.board.how-to-push", {cells_push_example(terminal)}));
    say_next(&text, terminal->words_only ? NULL : TEXT_OF(terminal, "terminal.board.in-words"));
    reply_add(&terminal->reply, STYLE_ASIDE, text_string(&text));
}

void board_describe(Terminal *terminal)
{
    RoomView view = view_room(terminal_run(terminal));
    if (!board_is_unsolved(&view)) {
        return;
    }
    if (view.board->kind == SPATIAL_RIDDLE) {
        riddle_describe(terminal);
    } else if (terminal->words_only) {
        spell_out_board(terminal, &view);
    } else {
        draw_board(terminal, &view);
    }
    if (view.board->kind == SPATIAL_DIG) {
        show_pieces(terminal, &view);
    }
    if (!terminal->taught_boards[view.board->kind]) {
        board_teach(terminal, view.board->kind);
    }
}
