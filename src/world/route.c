#include "world/route.h"

enum {
    LONG_WAY_PERCENT = 12,
    MOST_NEIGHBOURS_CONSIDERED = 6,
    /* What a route scores for each of its merits. */
    SCORE_LOOP_IN_REACH = 200,
    SCORE_WANTED_LENGTH = 100,
    SCORE_EMPTY_NEIGHBOUR = 16,
    SCORE_LUCK = 24,
};

typedef struct {
    const Grid *grid;
    const WorldSpec *spec;
    const AreaLink *link;
    Random *random;
    AreaId there; /* NONE for a dead end. */
    int floor;
    int wanted_between;
    GridRoute best;
    int best_score;
} RouteSearch;

static bool is_level(Direction direction)
{
    return direction == EAST || direction == WEST;
}

static bool is_placed(const RouteSearch *search, AreaId area)
{
    return area != NONE && search->grid->plan.first_rooms[area] != NONE;
}

/* A spatial room has doorways to the west and east alone. False if the route has no place for one.
 */
static bool admit_spatial_room(const RouteSearch *search, GridRoute *route)
{
    route->spatial = NONE;
    if (search->there == NONE) {
        return is_level(route->steps[route->between]);
    }
    if (search->link->spatial == SPATIAL_NONE) {
        return (route->between == 0) == search->link->direct;
    }
    for (int i = 0; i < route->between; i++) {
        if (is_level(route->steps[i]) && route->steps[i + 1] == route->steps[i]) {
            route->spatial = i;
        }
    }
    return route->spatial != NONE;
}

/* How many of the new area's other links would be short enough to close their loops on the grid. */
static int loops_in_reach(const RouteSearch *search, Point cell)
{
    const IntList *links = &search->spec->areas[search->there].links;
    int count = 0;
    for (int i = 0; i < links->count && i < MOST_NEIGHBOURS_CONSIDERED; i++) {
        const AreaLink *link = &search->spec->links[links->at[i]];
        AreaId other = link->from == search->there ? link->to : link->from;
        if (link != search->link && is_placed(search, other)) {
            const Plot *plot = &search->grid->plan.plots.at[search->grid->plan.first_rooms[other]];
            count += plot->floor == search->floor &&
                     point_distance(plot->cell, cell) <= MOST_BETWEEN + 1;
        }
    }
    return count;
}

static bool ends_well(const RouteSearch *search, const GridRoute *route, RoomId occupant)
{
    if (!is_placed(search, search->there)) {
        return occupant == NONE;
    }
    if (occupant == NONE) {
        return false;
    }
    const Plot *plot = &search->grid->plan.plots.at[occupant];
    return plot->kind == ROOM_AREA && plot->area == search->there &&
           plot->exits[direction_opposite(route->steps[route->between])].to == NONE;
}

static void consider(RouteSearch *search, GridRoute route, Point cell, RoomId occupant)
{
    if (!ends_well(search, &route, occupant) || !admit_spatial_room(search, &route)) {
        return;
    }
    int score = random_below(search->random, SCORE_LUCK);
    score -= SCORE_WANTED_LENGTH * abs(route.between - search->wanted_between);
    if (search->there != NONE && occupant == NONE) {
        score += SCORE_EMPTY_NEIGHBOUR * grid_elbow_room(search->grid, search->floor, cell) +
                 SCORE_LOOP_IN_REACH * loops_in_reach(search, cell);
    }
    if (search->best.between == NONE || score > search->best_score) {
        search->best = route;
        search->best_score = score;
    }
}

/* Takes the route's last step from `cell`. Too short to cross itself, it need only not turn back.
 */
static void walk(RouteSearch *search, GridRoute route, Point cell)
{
    Direction last = route.steps[route.between];
    Point next = point_step(cell, last);
    RoomId occupant = grid_room_at(search->grid, search->floor, next);
    consider(search, route, next, occupant);
    if (occupant != NONE || route.between == MOST_BETWEEN) {
        return;
    }
    route.between++;
    for (Direction direction = NORTH; direction < DIRECTION_COUNT; direction++) {
        if (direction != direction_opposite(last)) {
            route.steps[route.between] = direction;
            walk(search, route, next);
        }
    }
}

GridRoute route_find(Grid *grid, const WorldSpec *spec, const AreaLink *link, AreaId here,
                     Random *random)
{
    RouteSearch search = {
        .grid = grid,
        .spec = spec,
        .link = link,
        .random = random,
        .there = link->from == here ? link->to : link->from,
        .best.between = NONE,
    };
    if (search.there != NONE) {
        bool plain =
            link->spatial == SPATIAL_NONE && !link->direct && !is_placed(&search, search.there);
        search.wanted_between = 1 + (plain && random_chance(random, LONG_WAY_PERCENT));
    }
    DoorSample doors = grid_sample_doors(grid, here, random);
    for (int i = 0; i < doors.count; i++) {
        const Plot *plot = &grid->plan.plots.at[doors.at[i].room];
        search.floor = plot->floor;
        walk(&search, (GridRoute){.from = doors.at[i].room, .steps = {doors.at[i].side}},
             plot->cell);
    }
    return search.best;
}
