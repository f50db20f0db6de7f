#include "run/route.h"

#include "run/position.h"

/* Searches outwards from the far end, so that it stops at the nearest place to fly to. */
static bool find_route(Run *run, RouteCache *route)
{
    int count = 0;
    route->searches++;
    route->marks[route->to] = route->searches;
    route->queue[count++] = route->to;
    for (int next = 0; next < count; next++) {
        RoomId room = route->queue[next];
        for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
            const Exit *exit = &run->game->world->rooms.at[room].exits[side];
            if (exit->to == NONE || route->marks[exit->to] == route->searches ||
                view_exit_lock(run, room, side) != NONE) {
                continue;
            }
            if (exit->to == route->from) {
                route->move = command_with(COMMAND_STEP, (int)exit->arrives);
                return true;
            }
            route->marks[exit->to] = route->searches;
            route->queue[count++] = exit->to;
        }
        if (route->may_fly && position_can_fly(run, room)) {
            route->move = command_with(COMMAND_FLY, room);
            return true;
        }
    }
    return false;
}

bool route_first_move(Run *run, RoomId to, bool may_fly, Command *move)
{
    RouteCache *route = &run->route;
    RoomId here = run->witch.site.room;
    if (route->to != to || route->from != here || route->may_fly != may_fly) {
        route->from = here;
        route->to = to;
        route->may_fly = may_fly;
        route->found = find_route(run, route);
    }
    *move = route->move;
    return route->found;
}
