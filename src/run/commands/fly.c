/* Going straight to a room that has been visited. */
#include "run/commands/obey.h"
#include "run/history.h"
#include "run/position.h"

static const char *why_not_fly(const Run *run, RoomId room)
{
    if (room < 0 || room >= run->game->world->rooms.count || run->found.visited_at[room] == NONE) {
        return "fly.not-visited";
    }
    if (room == run->witch.site.room) {
        return "fly.here";
    }
    if (run->game->world->rooms.at[room].kind != ROOM_AREA) {
        return "fly.no-landing";
    }
    return position_can_fly(run, room) ? NULL : "fly.shut";
}

void obey_fly(Run *run, Command command)
{
    const char *objection = why_not_fly(run, command.number);
    if (objection) {
        run_refuse(run, NONE, objection);
        return;
    }
    Direction side = room_way_in(&run->game->world->rooms.at[command.number]);
    Point landing = room_landing(side);
    run->witch.facing = direction_opposite(side);
    run_emit(run, EVENT_FLEW, NONE)->from = run->witch.site;
    position_enter(run, (Site){command.number, landing}, (Entrance){landing, side}, NONE);
    history_reach_goal(run);
}
