#include "terminal/verbs/boards.h"

#include "terminal/board_text.h"
#include "terminal/cells.h"
#include "terminal/narrate.h"
#include "terminal/tell.h"

void boards_walk_through(Terminal *terminal)
{
    RoomView view = view_room(terminal_run(terminal));
    if (!board_is_unsolved(&view) || view.board->kind != SPATIAL_CRATES) {
        return;
    }
    const CratePuzzle *puzzle = &view.board->crates;
    CratePush push;
    if (crates_hint(terminal->turn, puzzle, &view.board_state->crates, board_hero(terminal),
                    &push) == CRATES_HINT_WALK) {
        Point end = board_tile(view.board, crates_end(puzzle));
        narrate_errand(terminal, errand_to_tile(terminal_run(terminal), end));
    }
}

void verb_board(Terminal *terminal, const Instruction *instruction)
{
    (void)instruction;
    RoomView view = view_room(terminal_run(terminal));
    if (board_is_unsolved(&view)) {
        board_teach(terminal, view.board->kind);
        board_describe(terminal);
    } else {
        REFUSE(terminal, "terminal.board.none");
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

void verb_dig(Terminal *terminal, const Instruction *instruction)
{
    RoomView view = view_room(terminal_run(terminal));
    Point cells[TETROMINO_CELLS];
    int count = 0;
    for (int i = 0; i < instruction->words.count; i++) {
        count += cell_parse(terminal, &instruction->words.at[i], &cells[count % TETROMINO_CELLS]);
    }
    DigMove move;
    if (!board_is_unsolved(&view) || view.board->kind != SPATIAL_DIG) {
        REFUSE(terminal, "terminal.dig.no-earth");
    } else if (count != TETROMINO_CELLS) {
        REFUSE(terminal, "terminal.dig.four-cells", {cells_dig_example(terminal)});
    } else if (!find_move(&view, cells, &move)) {
        REFUSE(terminal, "terminal.dig.no-such-shape");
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
        narrate_errand(terminal, errand_to_tile(terminal_run(terminal), tile));
    }
    bool arrived = point_equal(run_witch(terminal_run(terminal)).site.at, tile);
    if (!arrived) {
        REFUSE(terminal, "terminal.push.cannot-get-round",
               {direction_for(terminal, direction_opposite(push.direction))});
    }
    return arrived;
}

void verb_push(Terminal *terminal, const Instruction *instruction)
{
    RoomView view = view_room(terminal_run(terminal));
    CratePush push = {.crate = instruction->cell, .direction = instruction->direction};
    if (!board_is_unsolved(&view) || view.board->kind != SPATIAL_CRATES ||
        crates_cell(&view.board->crates, &view.board_state->crates, push.crate) != CRATES_CRATE) {
        REFUSE(terminal, "terminal.push.no-crate",
               {text_for("cell", cell_name(terminal, push.crate))});
    } else if (crates_cell(&view.board->crates, &view.board_state->crates,
                           point_step(push.crate, push.direction)) != CRATES_FLOOR) {
        REFUSE(terminal, "terminal.push.no-room");
    } else if (stand_behind(terminal, &view, push)) {
        narrate_command(terminal, command_with(COMMAND_STEP, (int)push.direction));
        boards_walk_through(terminal);
        board_describe(terminal);
    }
}
