/* Finds places for the things that are made or put down during play. */
#include "world/world.h"

/* A room as the witch finds it. A board counts as floor, since it can always be crossed. */
typedef struct {
    const Room *room;
    Point witch;
    TileSet reached;
    Point things[ROOM_TILES]; /* Those that she can reach. */
    int thing_count;
} RoomSurvey;

static void scene_survey(RoomSurvey *scene, const World *world, const Site *things, int count,
                         Site witch)
{
    scene->room = &world->rooms.at[witch.room];
    scene->witch = witch.at;
    TileSet open = tiles_floor(&scene->room->tiles);
    Point points[ROOM_TILES];
    for (int i = tiles_find(&scene->room->tiles, TILE_BOARD, points) - 1; i >= 0; i--) {
        tile_set_add(&open, points[i]);
    }
    int taken = 0;
    for (int i = 0; i < count; i++) {
        if (things[i].room == witch.room && tile_set_has(&open, things[i].at)) {
            tile_set_remove(&open, things[i].at);
            points[taken++] = things[i].at;
        }
    }
    tile_set_add(&open, witch.at);
    scene->reached = tile_set_flood(&open, witch.at);
    scene->thing_count = 0;
    for (int i = 0; i < taken; i++) {
        if (tile_set_touches(&scene->reached, points[i])) {
            scene->things[scene->thing_count++] = points[i];
        }
    }
}

static bool may_hold_a_thing(const RoomSurvey *scene, Point point)
{
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        if (scene->room->exits[side].to != NONE &&
            (point_equal(point, room_doorway(side)) || point_equal(point, room_landing(side)))) {
            return false;
        }
    }
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        if (tiles_get(&scene->room->tiles, point_step(point, side)) == TILE_BOARD) {
            return false;
        }
    }
    Tile tile = tiles_get(&scene->room->tiles, point);
    return (tile == TILE_FLOOR || tile == TILE_SPOT) && tile_set_has(&scene->reached, point);
}

/* Whether all the other floor and every thing could still be reached. */
static bool blocks_nothing(const RoomSurvey *scene, Point point)
{
    TileSet rest = scene->reached;
    tile_set_remove(&rest, point);
    TileSet reached = tile_set_flood(&rest, scene->witch);
    for (int y = 0; y < ROOM_HEIGHT; y++) {
        if (reached.rows[y] != rest.rows[y]) {
            return false;
        }
    }
    for (int i = 0; i < scene->thing_count; i++) {
        if (!tile_set_touches(&reached, scene->things[i])) {
            return false;
        }
    }
    return true;
}

static bool find_nearest(const RoomSurvey *scene, Point *found)
{
    for (int distance = 1; distance < ROOM_WIDTH + ROOM_HEIGHT; distance++) {
        for (int i = 0; i < ROOM_TILES; i++) {
            Point point = {i % ROOM_WIDTH, i / ROOM_WIDTH};
            if (point_distance(point, scene->witch) == distance && may_hold_a_thing(scene, point) &&
                blocks_nothing(scene, point)) {
                *found = point;
                return true;
            }
        }
    }
    return false;
}

/* Never in a doorway, where the thing would bar the way once its lock was open. */
static Site find_pile(const World *world, const RoomSurvey *scene, Site witch)
{
    Site best = witch;
    for (int i = 0; i < scene->thing_count; i++) {
        Site site = {witch.room, scene->things[i]};
        if (world_exit_at(world, site) == NONE &&
            (site_equal(best, witch) ||
             point_distance(site.at, witch.at) < point_distance(best.at, witch.at))) {
            best = site;
        }
    }
    return best;
}

Site world_free_site(const World *world, const Site *things, int thing_count, Site witch)
{
    RoomSurvey scene;
    Site site = witch;
    scene_survey(&scene, world, things, thing_count, witch);
    if (find_nearest(&scene, &site.at)) {
        return site;
    }
    Site pile = find_pile(world, &scene, witch);
    for (site.room = 0; site.room < world->rooms.count; site.room++) {
        const Room *room = &world->rooms.at[site.room];
        if (site.room == witch.room || room->kind != ROOM_AREA ||
            room->area != world->rooms.at[witch.room].area) {
            continue;
        }
        Site visitor = {site.room, room_landing(room_way_in(room))};
        scene_survey(&scene, world, things, thing_count, visitor);
        if (find_nearest(&scene, &site.at)) {
            return site;
        }
        if (site_equal(pile, witch) && scene.thing_count > 0) {
            pile = find_pile(world, &scene, visitor);
        }
    }
    return pile;
}
