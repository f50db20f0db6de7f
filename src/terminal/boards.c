/* Dig and crate rooms in characters or in words. A cell is named as in chess, "c3", but rows count
 * from the top. */
#include "terminal/deeds.h"

typedef struct {
    char letter;
    const char *name;
} Legend;

static const Legend DIG_LEGEND[] = {
    {'#', "Rock"}, {'S', "S, which is open"}, {'E', "E, which is open"}, {'*', "Dug out"}, {0}};
static const Legend CRATE_LEGEND[] = {{'#', "Wall"}, {'o', "Crates"}, {'@', "Me"}, {0}};

bool board_cell_parse(const char *word, Point *cell)
{
    if (word[0] < 'a' || word[0] > 'z' || word[1] < '1' || word[1] > '9' || word[2] != '\0') {
        return false;
    }
    *cell = (Point){word[0] - 'a', word[1] - '1'};
    return true;
}

const char *board_cell_name(Arena *arena, Point cell)
{
    return string_format(arena, "%c%d", 'a' + cell.x, cell.y + 1);
}

Point board_witch(const Terminal *terminal)
{
    const Board *board = view_room(terminal->session->run).board;
    Point cell = board_cell(board, run_witch(terminal->session->run).site.at);
    if (cell.x >= 0 && cell.x < board_size(board)) {
        return cell;
    }
    Direction hall = cell.x < 0 ? WEST : EAST;
    return point_step(board_cell(board, board_threshold(board, hall)), direction_opposite(hall));
}

static char letter_at(const Terminal *terminal, const RoomView *view, Point cell)
{
    if (view->board->kind == SPATIAL_DIG) {
        bool dug = dig_piece_at(&view->board->dig, &view->board_state->dig, cell) != NONE;
        return (char)(dug ? '*' : view->board->dig.grid[cell.y][cell.x]);
    }
    CrateCell content = crates_cell(&view->board->crates, &view->board_state->crates, cell);
    if (content != CRATES_FLOOR) {
        return content == CRATES_WALL ? '#' : 'o';
    }
    if (point_equal(cell, board_witch(terminal))) {
        return '@';
    }
    return point_equal(cell, crates_end(&view->board->crates)) ? 'E' : '.';
}

static void draw_board(Terminal *terminal, const RoomView *view)
{
    int size = board_size(view->board);
    page_add(&terminal->page, STYLE_DRAWING, "   %.*s", 2 * size - 1, "a b c d e f g h i");
    for (int y = 0; y < size; y++) {
        Text row = {.arena = terminal->turn};
        for (int x = 0; x < size; x++) {
            text_addf(&row, " %c", letter_at(terminal, view, (Point){x, y}));
        }
        /* A crate can hide the letter. */
        if (view->board->kind == SPATIAL_CRATES && crates_end(&view->board->crates).y == y) {
            text_addf(&row, "    E is at %s",
                      board_cell_name(terminal->turn, crates_end(&view->board->crates)));
        }
        page_add(&terminal->page, STYLE_DRAWING, "%d %s", y + 1, text_string(&row));
    }
}

static void spell_out_board(Terminal *terminal, const RoomView *view)
{
    int size = board_size(view->board);
    bool earth = view->board->kind == SPATIAL_DIG;
    page_add(&terminal->page, STYLE_PROSE,
             "The columns are a to %c from the west, and the rows 1 to %d from the north. All is "
             "%s, except:",
             'a' + size - 1, size, earth ? "soft earth" : "floor");
    for (const Legend *legend = earth ? DIG_LEGEND : CRATE_LEGEND; legend->letter != 0; legend++) {
        Text cells = {.arena = terminal->turn};
        for (int i = 0; i < size * size; i++) {
            Point cell = {i % size, i / size};
            if (letter_at(terminal, view, cell) == legend->letter) {
                text_addf(&cells, "%s%s", cells.length > 0 ? ", " : "",
                          board_cell_name(terminal->turn, cell));
            }
        }
        if (cells.length > 0) {
            page_add(&terminal->page, STYLE_ENTRY, "%s: %s.", legend->name, text_string(&cells));
        }
    }
    if (!earth) {
        page_add(&terminal->page, STYLE_ENTRY, "The way out, E: %s.",
                 board_cell_name(terminal->turn, crates_end(&view->board->crates)));
    }
}

/* Unturned, every shape fits in these columns and rows about the cell that it turns on. */
static void draw_piece_row(Text *row, Tetromino shape, int y)
{
    Point cells[TETROMINO_CELLS];
    tetromino_cells(shape, 0, (Point){0, shape == TETROMINO_O ? -1 : 0}, cells);
    if (y < 0) {
        text_addf(row, "%c:", TETROMINO_LETTERS[shape]);
    } else {
        text_add(row, "  ");
    }
    for (int x = -1; x <= 3; x++) {
        bool covered = false;
        for (int i = 0; i < TETROMINO_CELLS; i++) {
            covered = covered || point_equal(cells[i], (Point){x, y});
        }
        text_add(row, covered ? " *" : "  ");
    }
}

static void show_pieces(Terminal *terminal, const RoomView *view)
{
    static const char *const in_words[TETROMINO_COUNT] = {
        [TETROMINO_I] = "I: four in a row.",
        [TETROMINO_O] = "O: a square.",
        [TETROMINO_T] = "T: three in a row, and one above the middle.",
        [TETROMINO_S] = "S: two in a row, under two that start one to the right.",
        [TETROMINO_Z] = "Z: two in a row, under two that start one to the left.",
        [TETROMINO_J] = "J: three in a row, and one above the left end.",
        [TETROMINO_L] = "L: three in a row, and one above the right end.",
    };
    const DigPuzzle *puzzle = &view->board->dig;
    if (view->board_state->dig.move_count == puzzle->piece_count) {
        page_add(&terminal->page, STYLE_ASIDE, "Type \"undig\" or \"reset\".");
        return;
    }
    page_add(&terminal->page, STYLE_PROSE, "Spells left:");
    Text rows[2] = {{.arena = terminal->turn}, {.arena = terminal->turn}};
    for (int i = 0; i < puzzle->piece_count; i++) {
        if (dig_piece_used(&view->board_state->dig, i)) {
            continue;
        }
        if (terminal->words_only) {
            page_add(&terminal->page, STYLE_ENTRY, "%s", in_words[puzzle->pieces[i]]);
        }
        draw_piece_row(&rows[0], puzzle->pieces[i], -1);
        draw_piece_row(&rows[1], puzzle->pieces[i], 0);
    }
    for (int i = 0; i < COUNT_OF(rows) && !terminal->words_only; i++) {
        page_add(&terminal->page, STYLE_DRAWING, "%s", text_string(&rows[i]));
    }
}

static void teach(Terminal *terminal, SpatialKind kind)
{
    static const char *const lessons[] = {
        [SPATIAL_DIG] = "Join S to E through the soft earth (.), round the rocks (#). Each spell "
                        "digs its shape once, turned but not flipped, next to an open cell. Name "
                        "its cells, as in \"dig a2 b2 c2 c3\". You can also \"undig\"",
        [SPATIAL_CRATES] = "Clear a way from @ to E. Crates (o) can be pushed, one at a time, but "
                           "never pulled. Name the crate and the way, as in \"push c3 east\". You "
                           "can also \"undo\"",
    };
    page_add(&terminal->page, STYLE_ASIDE,
             "%s, \"reset\", ask for a \"hint\" or \"skip\" the puzzle.%s", lessons[kind],
             terminal->words_only ? "" : " For words instead of pictures: \"drawings off\".");
    terminal->taught_boards[kind] = true;
}

static bool is_unsolved(const RoomView *view)
{
    return view->board != NULL && !view->board_state->solved;
}

void board_describe(Terminal *terminal)
{
    RoomView view = view_room(terminal->session->run);
    if (!is_unsolved(&view)) {
        return;
    }
    if (terminal->words_only) {
        spell_out_board(terminal, &view);
    } else {
        draw_board(terminal, &view);
    }
    if (view.board->kind == SPATIAL_DIG) {
        show_pieces(terminal, &view);
    }
    if (!terminal->taught_boards[view.board->kind]) {
        teach(terminal, view.board->kind);
    }
}

void board_finish(Terminal *terminal)
{
    RoomView view = view_room(terminal->session->run);
    if (!is_unsolved(&view) || view.board->kind != SPATIAL_CRATES) {
        return;
    }
    const CratePuzzle *puzzle = &view.board->crates;
    CratePush push;
    if (crates_hint(terminal->turn, puzzle, &view.board_state->crates, board_witch(terminal),
                    &push) == CRATES_HINT_WALK) {
        Point end = board_tile(view.board, crates_end(puzzle));
        narrate_errand(terminal, errand_to_tile(terminal->session->run, end));
    }
}

void deed_board(Terminal *terminal, const Order *order)
{
    (void)order;
    RoomView view = view_room(terminal->session->run);
    if (is_unsolved(&view)) {
        teach(terminal, view.board->kind);
        board_describe(terminal);
    } else {
        terminal_refuse(terminal, "There is nothing here to dig through or push aside.");
    }
}

static bool covers(Tetromino shape, DigMove move, const Point named[TETROMINO_CELLS])
{
    Point cells[TETROMINO_CELLS];
    tetromino_cells(shape, move.turns, move.at, cells);
    int found = 0;
    for (int i = 0; i < TETROMINO_CELLS; i++) {
        bool is_named = false;
        for (int j = 0; j < TETROMINO_CELLS; j++) {
            is_named = is_named || point_equal(cells[i], named[j]);
        }
        found += is_named;
    }
    return found == TETROMINO_CELLS;
}

static bool find_move(const RoomView *view, const Point cells[TETROMINO_CELLS], DigMove *move)
{
    const DigPuzzle *puzzle = &view->board->dig;
    for (int piece = 0; piece < puzzle->piece_count; piece++) {
        for (int i = 0; i < TETROMINO_TURNS * TETROMINO_CELLS; i++) {
            *move = (DigMove){piece, i % TETROMINO_TURNS, cells[i / TETROMINO_TURNS]};
            if (!dig_piece_used(&view->board_state->dig, piece) &&
                covers(puzzle->pieces[piece], *move, cells)) {
                return true;
            }
        }
    }
    return false;
}

void deed_dig(Terminal *terminal, const Order *order)
{
    RoomView view = view_room(terminal->session->run);
    Point cells[TETROMINO_CELLS];
    int count = 0;
    for (int i = 0; i < order->rest.count; i++) {
        count += board_cell_parse(order->rest.at[i], &cells[count % TETROMINO_CELLS]);
    }
    DigMove move;
    if (!is_unsolved(&view) || view.board->kind != SPATIAL_DIG) {
        terminal_refuse(terminal, "There is nothing here that needs digging.");
    } else if (count != TETROMINO_CELLS) {
        terminal_refuse(terminal, "A spell digs four cells. Name them, as in \"dig a2 b2 c2 c3\".");
    } else if (!find_move(&view, cells, &move)) {
        terminal_refuse(terminal, "None of my spells has that shape. They turn, but never flip.");
    } else {
        narrate_command(terminal, command_dig_move(move));
        if (!terminal->stopped) {
            board_describe(terminal);
        }
    }
}

/* False, having said why, if she cannot get behind the crate. */
static bool stand_behind(Terminal *terminal, const RoomView *view, CratePush push)
{
    Point behind = point_step(push.crate, direction_opposite(push.direction));
    Point tile = board_tile(view->board, behind);
    if (crates_cell(&view->board->crates, &view->board_state->crates, behind) == CRATES_FLOOR) {
        narrate_errand(terminal, errand_to_tile(terminal->session->run, tile));
    }
    bool arrived = point_equal(run_witch(terminal->session->run).site.at, tile);
    if (!arrived) {
        terminal_refuse(terminal, "I cannot get round to its %s side.",
                        direction_name(direction_opposite(push.direction)));
    }
    return arrived;
}

void deed_push(Terminal *terminal, const Order *order)
{
    RoomView view = view_room(terminal->session->run);
    CratePush push = {.direction = (Direction)order->number};
    board_cell_parse(order->rest.at[0], &push.crate);
    if (!is_unsolved(&view) || view.board->kind != SPATIAL_CRATES ||
        crates_cell(&view.board->crates, &view.board_state->crates, push.crate) != CRATES_CRATE) {
        terminal_refuse(terminal, "There is no crate at %s.", order->rest.at[0]);
    } else if (crates_cell(&view.board->crates, &view.board_state->crates,
                           point_step(push.crate, push.direction)) != CRATES_FLOOR) {
        terminal_refuse(terminal, "It will not budge. There is no room beyond it.");
    } else if (stand_behind(terminal, &view, push)) {
        narrate_command(terminal, command_with(COMMAND_STEP, (int)push.direction));
        board_finish(terminal);
        board_describe(terminal);
    }
}
