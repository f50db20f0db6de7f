/* Walking, going from room to room, and the broom. */
#include "run/private.h"

static void visit(Run *run)
{
    RoomId room = run->witch.site.room;
    int *visited_at = &run->visited_at[room];
    run->rooms_visited += *visited_at == NONE;
    if (*visited_at == NONE || *visited_at > run->done) {
        *visited_at = run->done;
    }
    for (int i = 0; i < run->room_things[room].count; i++) {
        things_see(run, run->room_things[room].at[i]);
    }
}

void movement_survey(Run *run)
{
    run->floor = tiles_floor(&run_room(run)->tiles);
    run->room_title = run_keep(run, view_room_title(run->scratch, run, run->witch.site.room));
}

void movement_enter(Run *run, Site site, Entrance entrance, int direction)
{
    Site from = run->witch.site;
    const Board *left = from.room == NONE ? NULL : board_unsolved(run);
    if (left) {
        run->boards[run_room(run)->board] = board_fresh(left);
    }
    /* A hint about a board says nothing of the puzzle, and the other way about. */
    if (left || run->world->rooms.at[site.room].board != NONE) {
        run->hints_since_deed = 0;
    }
    run->witch.site = site;
    run->entrance = entrance;
    movement_survey(run);
    visit(run);
    enemies_wake(run);
    Event *event = run_emit(run, EVENT_ENTERED, NONE);
    event->from = from;
    event->to = site;
    event->number = direction;
}

void movement_place(Run *run, Point at)
{
    Event *event = run_emit(run, EVENT_MOVED, NONE);
    event->from = run->witch.site;
    run->witch.site.at = at;
    event->to = run->witch.site;
}

static void leave_by(Run *run, Direction side)
{
    const Exit *exit = &run_room(run)->exits[side];
    ThingId lock = view_exit_lock(run, run->witch.site.room, side);
    if (lock != NONE && lock == exit->lock) {
        obey_interact(run, command_on(COMMAND_INTERACT, lock, NONE));
    } else if (lock != NONE) {
        run_refuse(run, "Barred from the other side. How very unneighbourly.");
    } else {
        Point landing = room_landing(exit->arrives);
        run->steps++;
        run->witch.facing = direction_opposite(exit->arrives);
        movement_enter(run, (Site){exit->to, landing}, (Entrance){landing, exit->arrives}, side);
        handling_reach_goal(run);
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
    movement_place(run, to);
    return true;
}

void obey_step(Run *run, Command command)
{
    if (command.number < 0 || command.number >= DIRECTION_COUNT) {
        run_refuse(run, "Even I only know four ways to walk.");
        return;
    }
    Direction direction = (Direction)command.number;
    Site to = {run->witch.site.room, point_step(run->witch.site.at, direction)};
    run->witch.facing = direction;
    int side = world_exit_at(run->world, to);
    ThingId thing = view_thing_at(run, to.at);
    if (side != NONE) {
        leave_by(run, (Direction)side);
    } else if (thing != NONE) {
        obey_interact(run, command_on(COMMAND_INTERACT, thing, NONE));
    } else if (walk(run, direction)) {
        run->steps++;
        enemies_move(run);
        handling_reach_goal(run);
    } else {
        run_emit(run, EVENT_BUMPED, NONE)->to = to;
    }
}

void obey_wait(Run *run, Command command)
{
    (void)command;
    run->steps++;
    enemies_move(run);
}

/* Undoing can put a room back behind a lock or a board, so it must have been reached by now. */
bool movement_can_fly(const Run *run, RoomId room)
{
    const Room *there = &run->world->rooms.at[room];
    int visited_at = run->visited_at[room];
    return there->kind == ROOM_AREA && visited_at != NONE && visited_at <= run->done &&
           run->state->reached[there->area];
}

static const char *why_not_fly(const Run *run, RoomId room)
{
    if (room < 0 || room >= run->world->rooms.count || run->visited_at[room] == NONE) {
        return "The broom only goes where I have been. It is not adventurous.";
    }
    if (room == run->witch.site.room) {
        return "I am here already. That was quick.";
    }
    if (run->world->rooms.at[room].kind != ROOM_AREA) {
        return "There is nowhere to land there.";
    }
    return movement_can_fly(run, room) ? NULL
                                       : "The way there is shut, and the broom has scruples.";
}

void obey_fly(Run *run, Command command)
{
    const char *objection = why_not_fly(run, command.number);
    if (objection) {
        run_refuse(run, objection);
        return;
    }
    Direction side = room_way_in(&run->world->rooms.at[command.number]);
    Point landing = room_landing(side);
    run->witch.facing = direction_opposite(side);
    run_emit(run, EVENT_FLEW, NONE)->from = run->witch.site;
    movement_enter(run, (Site){command.number, landing}, (Entrance){landing, side}, NONE);
    handling_reach_goal(run);
}
