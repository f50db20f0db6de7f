#include "terminal/ways.h"

#include "run/route.h"
#include "terminal/tell.h"

const char *way_towards(Terminal *terminal, Direction side)
{
    return TEXT_OF(terminal, "terminal.way.towards", {direction_for(terminal, side)});
}

const char *way_leg(Terminal *terminal, RoomId room, Direction side)
{
    const Room *rooms = run_game(terminal_run(terminal))->world->rooms.at;
    Exit exit = rooms[room].exits[side];
    if (!exit.stairs) {
        return way_towards(terminal, side);
    }
    bool up = rooms[exit.to].floor > rooms[room].floor;
    return TEXT_OF(terminal, up ? "terminal.way.up" : "terminal.way.down");
}

int way_onward(const Terminal *terminal, RoomId id, Direction entered)
{
    const Run *run = terminal_run(terminal);
    const Room *room = &run_game(run)->world->rooms.at[id];
    for (Direction side = NORTH; side < DIRECTION_COUNT && room->kind != ROOM_AREA; side++) {
        if (side != entered && room->exits[side].to != NONE &&
            view_exit_lock(run, id, side) == NONE) {
            return (int)side;
        }
    }
    return NONE;
}

int way_first_side(Terminal *terminal, RoomId goal)
{
    Command move;
    return route_first_move(terminal_run(terminal), goal, false, &move) ? move.number : NONE;
}
