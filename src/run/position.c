#include "run/position.h"

#include "run/enemies.h"
#include "run/riddle_view.h"

const Board *board_here(const Run *run)
{
    BoardId board = run_room(run)->board;
    return board == NONE ? NULL : &run->game->world->boards.at[board];
}

BoardState *board_state_here(const Run *run)
{
    return &run->boards[run_room(run)->board];
}

const Board *board_unsolved(const Run *run)
{
    const Board *board = board_here(run);
    return board && !board_state_here(run)->solved ? board : NULL;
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
    if (board->kind == SPATIAL_RIDDLE) {
        return board_state_here(run)->solved || riddle_view_here(run).behind;
    }
    Point cell = board_cell(board, tile);
    return board->kind == SPATIAL_DIG
               ? dig_cell(&board->dig, &board_state_here(run)->dig, cell) == DIG_OPEN
               : crates_cell(&board->crates, &board_state_here(run)->crates, cell) == CRATES_FLOOR;
}

static void visit(Run *run)
{
    RoomId room = run->witch.site.room;
    int *visited_at = &run->found.visited_at[room];
    run->found.rooms_visited += *visited_at == NONE;
    if (*visited_at == NONE || *visited_at > run->history.done) {
        *visited_at = run->history.done;
    }
    for (int i = 0; i < run->things.by_room[room].count; i++) {
        things_see(&run->things, run->things.by_room[room].at[i]);
    }
}

static void make_up_with_riddle(Run *run)
{
    RiddleView riddle = riddle_view_here(run);
    if (riddle.board && riddle.teller == NONE) {
        run->found.misses[riddle.id] = 0;
    }
}

void position_enter(Run *run, Site site, Entrance entrance, int direction)
{
    Site from = run->witch.site;
    const Board *left = from.room == NONE ? NULL : board_unsolved(run);
    if (left) {
        run->boards[run_room(run)->board] = board_fresh(left);
    }
    /* A hint about a board says nothing of the puzzle, and the other way about. */
    if (left || run->game->world->rooms.at[site.room].board != NONE) {
        run->tally.hints_since_deed = 0;
    }
    run->witch.site = site;
    run->entrance = entrance;
    run->floor = tiles_floor(&run_room(run)->tiles);
    visit(run);
    make_up_with_riddle(run);
    enemies_wake(run);
    Event *event = run_emit(run, EVENT_ENTERED, NONE);
    event->from = from;
    event->to = site;
    event->number = direction;
}

void position_move(Run *run, Point at)
{
    Event *event = run_emit(run, EVENT_MOVED, NONE);
    event->from = run->witch.site;
    run->witch.site.at = at;
    event->to = run->witch.site;
}

/* Undoing can put a room back behind a lock or a board, so it must have been reached by now. */
bool position_can_fly(const Run *run, RoomId room)
{
    const Room *there = &run->game->world->rooms.at[room];
    int visited_at = run->found.visited_at[room];
    return there->kind == ROOM_AREA && visited_at != NONE && visited_at <= run->history.done &&
           run->state->reached[there->area];
}
