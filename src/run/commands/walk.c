/* Walking, within a room and out of it, and waiting. */
#include "run/commands/obey.h"
#include "run/enemies.h"
#include "run/history.h"
#include "run/position.h"
#include "run/riddle_props.h"

/* From the front, she reads the plaque. From behind, she lifts the latch. */
static bool step_up_to_gate(Run *run, const Board *board)
{
    if (!board_is_open(run, board->origin)) {
        run_emit(run, EVENT_LOOKED, riddle_prop_find(&run->things, board, RIDDLE_PLAQUE));
        return false;
    }
    Moment before = history_now(run);
    position_move(run, board->origin);
    *board_state_here(run) = (BoardState){.solved = true};
    run_remark(run, EVENT_BOARD_SOLVED, NONE, "riddle.unlatched");
    history_add(run, DEED_BOARD, before);
    return true;
}

static bool board_step(Run *run, Direction direction)
{
    const Board *board = board_here(run);
    Site to = {run->witch.site.room, point_step(run->witch.site.at, direction)};
    if (board->kind == SPATIAL_DIG || board_state_here(run)->solved) {
        bool open = board_is_open(run, to.at);
        if (open) {
            position_move(run, to.at);
        }
        return open;
    }
    if (board->kind == SPATIAL_RIDDLE) {
        return step_up_to_gate(run, board);
    }
    Moment before = history_now(run);
    CrateStep step = crates_step(&board->crates, &board_state_here(run)->crates,
                                 board_cell(board, run->witch.site.at), direction);
    if (step == CRATES_BLOCKED) {
        return false;
    }
    position_move(run, to.at);
    if (step == CRATES_PUSHED) {
        Event *event = run_emit(run, EVENT_PUSHED, NONE);
        event->from = to;
        event->to = (Site){to.room, point_step(to.at, direction)};
    } else if (step == CRATES_SOLVED) {
        board_state_here(run)->solved = true;
        run_remark(run, EVENT_BOARD_SOLVED, NONE, "crates.solved");
    }
    if (step != CRATES_WALKED) {
        history_add(run, DEED_BOARD, before);
    }
    return true;
}

static void leave_by(Run *run, Direction side)
{
    const Exit *exit = &run_room(run)->exits[side];
    ThingId lock = things_barring(&run->things, run->witch.site.room, side);
    if (lock != NONE && lock == exit->lock) {
        obey_interact(run, command_on(COMMAND_INTERACT, lock, NONE));
    } else if (lock != NONE) {
        run_refuse(run, NONE, "walk.barred");
    } else {
        Point landing = room_landing(exit->arrives);
        run->tally.steps++;
        run->witch.facing = direction_opposite(exit->arrives);
        position_enter(run, (Site){exit->to, landing}, (Entrance){landing, exit->arrives}, side);
        history_reach_goal(run);
    }
}

static bool walk(Run *run, Direction direction)
{
    Point to = point_step(run->witch.site.at, direction);
    if (tiles_get(&run_room(run)->tiles, to) == TILE_BOARD && board_here(run)) {
        return board_step(run, direction);
    }
    if (!tile_set_has(&run->floor, to)) {
        return false;
    }
    position_move(run, to);
    return true;
}

void obey_step(Run *run, Command command)
{
    if (command.number < 0 || command.number >= DIRECTION_COUNT) {
        run_refuse(run, NONE, "refusal.nonsense");
        return;
    }
    Direction direction = (Direction)command.number;
    Site to = {run->witch.site.room, point_step(run->witch.site.at, direction)};
    run->witch.facing = direction;
    int side = world_exit_at(run->game->world, to);
    ThingId thing = things_at(&run->things, to);
    if (side != NONE) {
        leave_by(run, (Direction)side);
    } else if (thing != NONE) {
        obey_interact(run, command_on(COMMAND_INTERACT, thing, NONE));
    } else if (walk(run, direction)) {
        run->tally.steps++;
        enemies_move(run);
        history_reach_goal(run);
    } else {
        run_emit(run, EVENT_BUMPED, NONE)->to = to;
    }
}

void obey_wait(Run *run, Command command)
{
    (void)command;
    run->tally.steps++;
    enemies_move(run);
}
