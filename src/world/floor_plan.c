/* Sets the areas out breadth first from the start, building each link as it comes to it. Where the
 * grid has no room, stairs lead to a new floor, so that no choice ever has to be undone. */
#include "world/floor_plan.h"

#include "world/route.h"

enum {
    MOST_TRIES = 12,
    LINKS_IN_ALL_TRIES = 160, /* A large world is planned only once. */
};

typedef struct {
    Grid grid;
    const WorldSpec *spec;
    Random *random;
    bool *built;   /* By link. */
    IntList queue; /* The areas, in the order placed. */
} Planner;

static bool is_placed(const Planner *planner, AreaId area)
{
    return area != NONE && planner->grid.plan.first_rooms[area] != NONE;
}

/* Stairs should take a door that is no use for anything else. */
static Door door_for_stairs(Planner *planner, AreaId area)
{
    DoorSample doors = grid_sample_doors(&planner->grid, area, planner->random);
    for (int i = 0; i < doors.count; i++) {
        if (!grid_door_is_clear(&planner->grid, doors.at[i])) {
            return doors.at[i];
        }
    }
    return doors.at[0];
}

/* Adds a room by stairs. It is entered from the west, so that it may be a spatial one. */
static RoomId add_upstairs(Planner *planner, Door door, Plot plot)
{
    RoomId room = grid_add_on_new_floor(&planner->grid, plot);
    grid_join(&planner->grid, door, (Door){room, WEST});
    return room;
}

static Plot area_plot(const Planner *planner, AreaId area, int index)
{
    return (Plot){
        .kind = ROOM_AREA, .area = area, .prefab = planner->spec->areas[area].rooms.at[index]};
}

static void add_area_room(Planner *planner, AreaId area, int index)
{
    Grid *grid = &planner->grid;
    DoorSample doors = grid_sample_doors(grid, area, planner->random);
    int best = NONE;
    int most_room = NONE;
    for (int i = 0; i < doors.count; i++) {
        const Plot *plot = &grid->plan.plots.at[doors.at[i].room];
        int room = grid_elbow_room(grid, plot->floor, point_step(plot->cell, doors.at[i].side));
        if (grid_door_is_clear(grid, doors.at[i]) && room > most_room) {
            best = i;
            most_room = room;
        }
    }
    if (best == NONE) {
        add_upstairs(planner, doors.at[0], area_plot(planner, area, index));
    } else {
        grid_add_beyond(grid, doors.at[best], area_plot(planner, area, index));
    }
}

/* Gives an area the rest of its rooms, once it has the first. */
static void grow_area(Planner *planner, AreaId area, RoomId first)
{
    planner->grid.plan.first_rooms[area] = first;
    LIST_PUSH(planner->grid.arena, &planner->queue, area);
    for (int i = 1; i < planner->spec->areas[area].rooms.count; i++) {
        add_area_room(planner, area, i);
    }
}

/* A link being built from the area at one of its ends. */
typedef struct {
    int index;
    const AreaLink *link;
    bool forwards;
    AreaId there;
    Door first; /* Of the area where building began. */
    Door last;  /* Of the newest room: the next one goes beyond it. */
} Works;

/* `heading` is the way that building is going through the room. */
static Plot link_plot(const Works *works, RoomKind kind, Direction heading)
{
    return (Plot){
        .kind = kind,
        .area = works->link->to == NONE ? works->link->from : works->link->to,
        .link = works->index,
        .entrance = works->forwards ? direction_opposite(heading) : heading,
    };
}

/* Adds the room that the link leads to, or joins it if it is there already. */
static void finish_on_grid(Planner *planner, const Works *works)
{
    Grid *grid = &planner->grid;
    Door last = works->last;
    if (works->there == NONE) {
        grid_add_beyond(grid, last, link_plot(works, ROOM_SPATIAL, last.side));
    } else if (is_placed(planner, works->there)) {
        const Plot *plot = &grid->plan.plots.at[last.room];
        RoomId room = grid_room_at(grid, plot->floor, point_step(plot->cell, last.side));
        grid_join(grid, last, (Door){room, direction_opposite(last.side)});
    } else {
        RoomId first = grid_add_beyond(grid, last, area_plot(planner, works->there, 0));
        grow_area(planner, works->there, first);
    }
}

static void follow_route(Planner *planner, Works *works, const GridRoute *route)
{
    works->first = works->last = (Door){route->from, route->steps[0]};
    for (int i = 0; i < route->between; i++) {
        RoomKind kind = i == route->spatial ? ROOM_SPATIAL : ROOM_FILLER;
        RoomId room =
            grid_add_beyond(&planner->grid, works->last, link_plot(works, kind, route->steps[i]));
        works->last = (Door){room, route->steps[i + 1]};
    }
    finish_on_grid(planner, works);
}

/* For a loop that the grid cannot close, one flight of stairs will do if the filler room can lie
 * next door. */
static bool add_filler_next_door(Planner *planner, Works *works, AreaId here)
{
    DoorSample doors = grid_sample_doors(&planner->grid, here, planner->random);
    for (int i = 0; i < doors.count; i++) {
        Door door = doors.at[i];
        if (grid_door_is_clear(&planner->grid, door)) {
            Plot plot = link_plot(works, ROOM_FILLER, door.side);
            works->first = door;
            works->last = (Door){grid_add_beyond(&planner->grid, door, plot), door.side};
            return true;
        }
    }
    return false;
}

static void join_by_stairs(Planner *planner, Works *works, AreaId here)
{
    works->first = works->last = door_for_stairs(planner, here);
    if (is_placed(planner, works->there)) {
        grid_join(&planner->grid, works->last, door_for_stairs(planner, works->there));
    } else {
        RoomId first = add_upstairs(planner, works->last, area_plot(planner, works->there, 0));
        grow_area(planner, works->there, first);
    }
}

static void take_the_stairs(Planner *planner, Works *works, AreaId here)
{
    bool loop = is_placed(planner, works->there);
    RoomKind kind = works->link->spatial == SPATIAL_NONE ? ROOM_FILLER : ROOM_SPATIAL;
    if (!loop || kind == ROOM_SPATIAL || !add_filler_next_door(planner, works, here)) {
        works->first = door_for_stairs(planner, here);
        works->last =
            (Door){add_upstairs(planner, works->first, link_plot(works, kind, EAST)), EAST};
    }
    if (loop) {
        grid_join(&planner->grid, works->last, door_for_stairs(planner, works->there));
    } else if (works->there != NONE) {
        finish_on_grid(planner, works);
    }
}

static void build_link(Planner *planner, int index, AreaId here)
{
    const AreaLink *link = &planner->spec->links[index];
    Works works = {.index = index, .link = link, .forwards = link->from == here};
    works.there = works.forwards ? link->to : link->from;
    GridRoute route = route_find(&planner->grid, planner->spec, link, here, planner->random);
    if (route.between != NONE) {
        follow_route(planner, &works, &route);
    } else if (link->direct && link->spatial == SPATIAL_NONE) {
        join_by_stairs(planner, &works, here);
    } else {
        take_the_stairs(planner, &works, here);
    }

    Plot *plots = planner->grid.plan.plots.at;
    Exit end = plots[works.last.room].exits[works.last.side];
    Door source = works.forwards ? works.first : (Door){end.to, end.arrives};
    plots[source.room].exits[source.side].lock = link->lock;
}

static void build_links(Planner *planner, AreaId area)
{
    const IntList *links = &planner->spec->areas[area].links;
    for (int i = 0; i < links->count; i++) {
        if (!planner->built[links->at[i]]) {
            planner->built[links->at[i]] = true;
            build_link(planner, links->at[i], area);
        }
    }
}

static FloorPlan try_plan(Arena *arena, const WorldSpec *spec, Random *random)
{
    Planner planner = {
        .grid = grid_create(arena, spec->area_count),
        .spec = spec,
        .random = random,
        .built = ARENA_NEW(arena, bool, (size_t)spec->link_count),
    };
    int next = 0;
    for (AreaId area = 0; area < spec->area_count; area++) {
        if (!is_placed(&planner, area)) {
            RoomId first = grid_add_on_new_floor(&planner.grid, area_plot(&planner, area, 0));
            grow_area(&planner, area, first);
        }
        while (next < planner.queue.count) {
            build_links(&planner, planner.queue.at[next++]);
        }
    }
    return planner.grid.plan;
}

FloorPlan floor_plan_create(Arena *arena, const WorldSpec *spec, Random *random)
{
    FloorPlan best = try_plan(arena, spec, random);
    int tries = LINKS_IN_ALL_TRIES / (spec->link_count + spec->area_count);
    for (int i = 1; i < tries && i < MOST_TRIES && best.stairs > 0; i++) {
        FloorPlan plan = try_plan(arena, spec, random);
        if (plan.stairs < best.stairs) {
            best = plan;
        }
    }
    return best;
}
