/* The dig and crate puzzles of spatial rooms, as part of a run. */
#include "run/private.h"

const Board *board_here(const Run *run)
{
    BoardId board = run_room(run)->board;
    return board == NONE ? NULL : &run->world->boards.at[board];
}

static BoardState *state_here(const Run *run)
{
    return &run->boards[run_room(run)->board];
}

const Board *board_unsolved(const Run *run)
{
    const Board *board = board_here(run);
    return board && !state_here(run)->solved ? board : NULL;
}

BoardState board_fresh(const Board *board)
{
    BoardState state = {0};
    if (board->kind == SPATIAL_CRATES) {
        state.crates = crates_reset(&board->crates);
    }
    return state;
}

bool board_is_open(const Run *run, Point tile)
{
    const Board *board = board_here(run);
    Point cell = board_cell(board, tile);
    return board->kind == SPATIAL_DIG
               ? dig_cell(&board->dig, &state_here(run)->dig, cell) == DIG_OPEN
               : crates_cell(&board->crates, &state_here(run)->crates, cell) == CRATES_FLOOR;
}

static void declare_solved(Run *run, const char *text)
{
    state_here(run)->solved = true;
    run_tell(run, EVENT_BOARD_SOLVED, NONE, text);
}

bool board_step(Run *run, Direction direction)
{
    const Board *board = board_here(run);
    Site to = {run->witch.site.room, point_step(run->witch.site.at, direction)};
    if (board->kind == SPATIAL_DIG || state_here(run)->solved) {
        bool open = board_is_open(run, to.at);
        if (open) {
            movement_place(run, to.at);
        }
        return open;
    }
    Moment before = history_now(run);
    CrateStep step = crates_step(&board->crates, &state_here(run)->crates,
                                 board_cell(board, run->witch.site.at), direction);
    if (step == CRATES_BLOCKED) {
        return false;
    }
    movement_place(run, to.at);
    if (step == CRATES_PUSHED) {
        Event *event = run_emit(run, EVENT_PUSHED, NONE);
        event->from = to;
        event->to = (Site){to.room, point_step(to.at, direction)};
    } else if (step == CRATES_SOLVED) {
        declare_solved(run, "Through! And the crates fall to bits. Now they do.");
    }
    if (step != CRATES_WALKED) {
        history_add(run, DEED_BOARD, before);
    }
    return true;
}

/* The board, if it is unsolved and of that kind. SPATIAL_NONE stands for either. */
static const Board *require_board(Run *run, SpatialKind kind)
{
    const Board *board = board_here(run);
    if (!board || (kind != SPATIAL_NONE && board->kind != kind)) {
        run_refuse(run, kind == SPATIAL_DIG ? "There is no soft earth here to dig."
                                            : "There is no earth or crate here to puzzle over.");
        return NULL;
    }
    if (!board_unsolved(run)) {
        run_refuse(run, "The way is clear. I am not doing that twice.");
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
    movement_place(run, board_threshold(board_here(run), run->entrance.side));
}

static void step_off_if_buried(Run *run)
{
    if (stands_on_board(run) && !board_is_open(run, run->witch.site.at)) {
        step_off(run);
    }
}

void obey_dig(Run *run, Command command)
{
    static const char *const OBJECTIONS[] = {
        [DIG_NO_SUCH_PIECE] = "I have no such spell left.",
        [DIG_OFF_THE_BOARD] = "That would stick out over the edge.",
        [DIG_NOT_EARTH] = "The spell only bites on soft earth.",
        [DIG_NOT_TOUCHING] = "It has to start from somewhere that is open already.",
        [DIG_ALREADY_SOLVED] = "The way is clear.",
    };
    const Board *board = require_board(run, SPATIAL_DIG);
    if (!board) {
        return;
    }
    Moment before = history_now(run);
    DigState *dig = &state_here(run)->dig;
    DigVerdict verdict = dig_place(&board->dig, dig, command.dig);
    if (verdict != DIG_FITS) {
        run_refuse(run, OBJECTIONS[verdict]);
        return;
    }
    Event *event = run_emit(run, EVENT_DUG, NONE);
    event->number = command.dig.piece;
    event->to = (Site){run->witch.site.room, board_tile(board, command.dig.at)};
    if (dig_solved(&board->dig, dig)) {
        declare_solved(run, "Through, and not a speck on my hat. Digging is hungry work.");
    } else if (dig->move_count == board->dig.piece_count) {
        event->text = "Out of spells, and not through. I had better take some back.";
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
    if (!dig_take_back(&state_here(run)->dig)) {
        run_refuse(run, "I have not dug anything yet.");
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
    *state_here(run) = board_fresh(board);
    run_tell(run, EVENT_BOARD_RESET, NONE, "As you were, everything.");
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
    BoardState *state = state_here(run);
    *state = (BoardState){.crates.solved = board->kind == SPATIAL_CRATES};
    for (int i = 0; board->kind == SPATIAL_DIG && i < board->dig.piece_count; i++) {
        dig_place(&board->dig, &state->dig, board->dig.solution[i]);
    }
    declare_solved(run, "I say a word that Mother never taught me, and the way is clear.");
    step_off_if_buried(run);
    history_add(run, DEED_BOARD, before);
}
