#include "spatial/dig.h"

#include "spatial/bitboard.h"

/* The first cell of each is the one that it turns about. */
static const Point SHAPES[TETROMINO_COUNT][TETROMINO_CELLS] = {
    [TETROMINO_I] = {{0, 0}, {-1, 0}, {1, 0}, {2, 0}},
    [TETROMINO_O] = {{0, 0}, {1, 0}, {0, 1}, {1, 1}},
    [TETROMINO_T] = {{0, 0}, {-1, 0}, {1, 0}, {0, -1}},
    [TETROMINO_S] = {{0, 0}, {-1, 0}, {0, -1}, {1, -1}},
    [TETROMINO_Z] = {{0, 0}, {1, 0}, {0, -1}, {-1, -1}},
    [TETROMINO_J] = {{0, 0}, {-1, 0}, {1, 0}, {-1, -1}},
    [TETROMINO_L] = {{0, 0}, {-1, 0}, {1, 0}, {1, -1}},
};

void tetromino_cells(Tetromino shape, int turns, Point at, Point cells[TETROMINO_CELLS])
{
    /* A square that turned about a corner would only seem to wander. */
    int quarters = shape == TETROMINO_O ? 0 : turns & (TETROMINO_TURNS - 1);
    for (int i = 0; i < TETROMINO_CELLS; i++) {
        Point cell = SHAPES[shape][i];
        for (int turn = 0; turn < quarters; turn++) {
            cell = (Point){-cell.y, cell.x};
        }
        cells[i] = (Point){at.x + cell.x, at.y + cell.y};
    }
}

static bool on_board(const DigPuzzle *puzzle, Point point)
{
    return point.x >= 0 && point.x < puzzle->size && point.y >= 0 && point.y < puzzle->size;
}

static Point find_in_column(const DigPuzzle *puzzle, int x, char letter)
{
    int y = 0;
    while (y < puzzle->size - 1 && puzzle->grid[y][x] != letter) {
        y++;
    }
    return (Point){x, y};
}

Point dig_start(const DigPuzzle *puzzle)
{
    return find_in_column(puzzle, 0, 'S');
}

Point dig_end(const DigPuzzle *puzzle)
{
    return find_in_column(puzzle, puzzle->size - 1, 'E');
}

/* The move must lie on the board. */
static Bits move_cover(const DigPuzzle *puzzle, DigMove move)
{
    Point cells[TETROMINO_CELLS];
    tetromino_cells(puzzle->pieces[move.piece], move.turns, move.at, cells);
    Bits cover = {0};
    for (int i = 0; i < TETROMINO_CELLS; i++) {
        cover = bits_or(cover, bits_single(bits_index(cells[i])));
    }
    return cover;
}

static Bits open_cells(const DigPuzzle *puzzle, const DigState *state)
{
    Bits open = bits_or(bits_single(bits_index(dig_start(puzzle))),
                        bits_single(bits_index(dig_end(puzzle))));
    for (int i = 0; i < state->move_count; i++) {
        open = bits_or(open, move_cover(puzzle, state->moves[i]));
    }
    return open;
}

int dig_piece_at(const DigPuzzle *puzzle, const DigState *state, Point point)
{
    for (int i = 0; i < state->move_count && on_board(puzzle, point); i++) {
        if (bits_meet(move_cover(puzzle, state->moves[i]), bits_single(bits_index(point)))) {
            return state->moves[i].piece;
        }
    }
    return NONE;
}

DigCell dig_cell(const DigPuzzle *puzzle, const DigState *state, Point point)
{
    if (!on_board(puzzle, point) || puzzle->grid[point.y][point.x] == '#') {
        return DIG_ROCK;
    }
    bool soft = puzzle->grid[point.y][point.x] == '.' && dig_piece_at(puzzle, state, point) == NONE;
    return soft ? DIG_EARTH : DIG_OPEN;
}

bool dig_piece_used(const DigState *state, int piece)
{
    for (int i = 0; i < state->move_count; i++) {
        if (state->moves[i].piece == piece) {
            return true;
        }
    }
    return false;
}

bool dig_solved(const DigPuzzle *puzzle, const DigState *state)
{
    Bits open = open_cells(puzzle, state);
    Bits reached = bits_single(bits_index(dig_start(puzzle)));
    for (int step = 0; step <= state->move_count * TETROMINO_CELLS; step++) {
        reached = bits_and(bits_spread(reached), open);
    }
    return bits_meet(reached, bits_single(bits_index(dig_end(puzzle))));
}

DigVerdict dig_judge(const DigPuzzle *puzzle, const DigState *state, DigMove move)
{
    if (dig_solved(puzzle, state)) {
        return DIG_ALREADY_SOLVED;
    }
    if (move.piece < 0 || move.piece >= puzzle->piece_count || dig_piece_used(state, move.piece)) {
        return DIG_NO_SUCH_PIECE;
    }
    if (!on_board(puzzle, move.at)) {
        return DIG_OFF_THE_BOARD;
    }
    Point cells[TETROMINO_CELLS];
    tetromino_cells(puzzle->pieces[move.piece], move.turns, move.at, cells);
    bool all_earth = true;
    for (int i = 0; i < TETROMINO_CELLS; i++) {
        if (!on_board(puzzle, cells[i])) {
            return DIG_OFF_THE_BOARD;
        }
        all_earth = all_earth && dig_cell(puzzle, state, cells[i]) == DIG_EARTH;
    }
    if (!all_earth) {
        return DIG_NOT_EARTH;
    }
    bool touches = bits_meet(bits_spread(move_cover(puzzle, move)), open_cells(puzzle, state));
    return touches ? DIG_FITS : DIG_NOT_TOUCHING;
}

DigVerdict dig_place(const DigPuzzle *puzzle, DigState *state, DigMove move)
{
    DigVerdict verdict = dig_judge(puzzle, state, move);
    if (verdict == DIG_FITS) {
        move.turns &= TETROMINO_TURNS - 1;
        state->moves[state->move_count++] = move;
    }
    return verdict;
}

bool dig_take_back(DigState *state)
{
    if (state->move_count == 0) {
        return false;
    }
    state->moves[--state->move_count] = (DigMove){0};
    return true;
}

/* Compares cells, since two different moves can lay a symmetrical piece on the same ones. */
static bool is_in_solution(const DigPuzzle *puzzle, DigMove move)
{
    Bits cover = move_cover(puzzle, move);
    for (int i = 0; i < puzzle->piece_count; i++) {
        if (puzzle->solution[i].piece == move.piece) {
            return !bits_any(bits_without(cover, move_cover(puzzle, puzzle->solution[i])));
        }
    }
    return false;
}

bool dig_hint(const DigPuzzle *puzzle, const DigState *state, DigMove *move)
{
    for (int i = 0; i < state->move_count; i++) {
        if (!is_in_solution(puzzle, state->moves[i])) {
            return false;
        }
    }
    for (int i = 0; i < puzzle->piece_count; i++) {
        if (!dig_piece_used(state, puzzle->solution[i].piece)) {
            *move = puzzle->solution[i];
            return true;
        }
    }
    return false;
}

static bool grid_is_sound(const DigPuzzle *puzzle)
{
    int others = 0;
    for (int y = 0; y < puzzle->size; y++) {
        for (int x = 0; x < puzzle->size; x++) {
            others += puzzle->grid[y][x] != '.' && puzzle->grid[y][x] != '#';
        }
    }
    Point start = dig_start(puzzle);
    Point end = dig_end(puzzle);
    return others == 2 && puzzle->grid[start.y][start.x] == 'S' &&
           puzzle->grid[end.y][end.x] == 'E';
}

bool dig_is_sound(const DigPuzzle *puzzle)
{
    if (puzzle->size < 3 || puzzle->size > DIG_MOST_SIZE || puzzle->piece_count < 1 ||
        puzzle->piece_count > DIG_MOST_PIECES || !grid_is_sound(puzzle)) {
        return false;
    }
    for (int i = 0; i < puzzle->piece_count; i++) {
        if ((unsigned)puzzle->pieces[i] >= TETROMINO_COUNT) {
            return false;
        }
    }
    DigState state = {0};
    for (int i = 0; i < puzzle->piece_count; i++) {
        if (dig_place(puzzle, &state, puzzle->solution[i]) != DIG_FITS) {
            return false;
        }
    }
    return dig_solved(puzzle, &state);
}
