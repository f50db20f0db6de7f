/* The commands of puzzle rooms, but for pushing, which is a step, and answering a riddle. */
#include "run/commands/obey.h"
#include "run/history.h"
#include "run/position.h"
#include "run/view.h"

static void declare_solved(Run *run, const char *remark)
{
    board_state_here(run)->solved = true;
    run_remark(run, EVENT_BOARD_SOLVED, NONE, remark);
}

/* The board, if it is unsolved and of that kind. SPATIAL_NONE stands for either. */
static const Board *require_board(Run *run, SpatialKind kind)
{
    const Board *board = board_here(run);
    if (!board || (kind != SPATIAL_NONE && board->kind != kind)) {
        run_refuse(run, NONE, kind == SPATIAL_DIG ? "dig.no-earth" : "board.none");
        return NULL;
    }
    if (!board_unsolved(run)) {
        run_refuse(run, NONE, "board.solved-already");
        return NULL;
    }
    return board;
}

static bool stands_on_board(const Run *run)
{
    return tiles_get(&run_room(run)->tiles, run->witch.site.at) == TILE_BOARD;
}

static void step_off(Run *run)
{
    position_move(run, board_threshold(board_here(run), run->entrance.side));
}

static void step_off_if_buried(Run *run)
{
    if (stands_on_board(run) && !board_is_open(run, run->witch.site.at)) {
        step_off(run);
    }
}

void obey_dig(Run *run, Command command)
{
    const Board *board = require_board(run, SPATIAL_DIG);
    if (!board) {
        return;
    }
    Moment before = history_now(run);
    DigState *dig = &board_state_here(run)->dig;
    DigVerdict verdict = dig_place(&board->dig, dig, command.dig);
    if (verdict != DIG_FITS) {
        run_refuse(run, NONE, dig_objection(verdict));
        return;
    }
    Event *event = run_emit(run, EVENT_DUG, NONE);
    event->number = command.dig.piece;
    event->to = (Site){run->witch.site.room, board_tile(board, command.dig.at)};
    if (dig_solved(&board->dig, dig)) {
        declare_solved(run, "dig.solved");
    } else if (dig->move_count == board->dig.piece_count) {
        event->remark = "dig.out-of-pieces";
    }
    history_add(run, DEED_BOARD, before);
}

void obey_undig(Run *run, Command command)
{
    (void)command;
    if (!require_board(run, SPATIAL_DIG)) {
        return;
    }
    Moment before = history_now(run);
    if (!dig_take_back(&board_state_here(run)->dig)) {
        run_refuse(run, NONE, "dig.nothing-dug");
        return;
    }
    run_emit(run, EVENT_UNDUG, NONE);
    step_off_if_buried(run);
    history_add(run, DEED_BOARD, before);
}

void obey_reset(Run *run, Command command)
{
    (void)command;
    const Board *board = require_board(run, SPATIAL_NONE);
    if (!board) {
        return;
    }
    Moment before = history_now(run);
    *board_state_here(run) = board_fresh(board);
    run_remark(run, EVENT_BOARD_RESET, NONE, "board.reset");
    if (stands_on_board(run)) {
        step_off(run);
    }
    history_add(run, DEED_BOARD, before);
}

void obey_skip(Run *run, Command command)
{
    (void)command;
    const Board *board = require_board(run, SPATIAL_NONE);
    if (!board) {
        return;
    }
    Moment before = history_now(run);
    BoardState *state = board_state_here(run);
    *state = (BoardState){.crates.solved = board->kind == SPATIAL_CRATES};
    for (int i = 0; board->kind == SPATIAL_DIG && i < board->dig.piece_count; i++) {
        dig_place(&board->dig, &state->dig, board->dig.solution[i]);
    }
    declare_solved(run, "board.skipped");
    step_off_if_buried(run);
    history_add(run, DEED_BOARD, before);
}
