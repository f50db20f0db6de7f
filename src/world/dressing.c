/* The last touches to a room once its doorways are cut, so that it looks built for them. */
#include "world/furnishing.h"

enum {
    LONGEST_STUB = 4, /* Rubbing out more would leave some rooms with no path at all. */
};

static bool is_path(const Tiles *tiles, Point tile)
{
    return tile_is_floor(tiles_get(tiles, tile)) && tiles->look[tile.y][tile.x] == LOOK_PATH;
}

/* Rubs out a path from its end, as far as a fork. */
static void rub_out_stub(Tiles *tiles, Point end)
{
    for (int i = 0; i < LONGEST_STUB && is_path(tiles, end); i++) {
        Point onward = end;
        int ways = 0;
        for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
            if (is_path(tiles, point_step(end, side))) {
                onward = point_step(end, side);
                ways++;
            }
        }
        if (ways > 1) {
            return;
        }
        tiles->look[end.y][end.x] = LOOK_PLAIN;
        end = onward;
    }
}

/* Straight in from the doorway, along the board's wall, and through the gap in it. */
static void lay_path(Tiles *tiles, Point threshold, Direction side)
{
    Point landing = room_landing(side);
    int column = point_step(threshold, side).x;
    for (Point tile = landing; tile.x != column;
         tile = point_step(tile, direction_opposite(side))) {
        tiles->look[tile.y][tile.x] = LOOK_PATH;
    }
    for (int y = landing.y; y != threshold.y; y += y < threshold.y ? 1 : -1) {
        tiles->look[y][column] = LOOK_PATH;
    }
    tiles->look[threshold.y][column] = tiles->look[threshold.y][threshold.x] = LOOK_PATH;
}

static void dress_hall(Room *room, const Board *board, Direction side, Random *random)
{
    static const uint8_t ORNAMENTS[] = {LOOK_PLANT, LOOK_BOULDER, LOOK_POT, LOOK_LIGHT};
    Point threshold = board_threshold(board, side);
    if (room->exits[side].to != NONE) {
        lay_path(&room->tiles, threshold, side);
    }
    int x = room_landing(side).x;
    const Point corners[] = {{x, 1}, {x, ROOM_HEIGHT - 2}};
    for (int i = 0; i < COUNT_OF(corners); i++) {
        Point corner = corners[i];
        if (corner.y != threshold.y) { /* A prize may lie there. */
            room->tiles.at[corner.y][corner.x] = TILE_DECORATION;
            room->tiles.look[corner.y][corner.x] =
                ORNAMENTS[random_below(random, COUNT_OF(ORNAMENTS))];
        }
    }
}

void dress_room(Room *room, const Board *board, Random *random)
{
    if (board && board->kind != SPATIAL_RIDDLE) {
        dress_hall(room, board, WEST, random);
        dress_hall(room, board, EAST, random);
    }
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        if (room->exits[side].to == NONE) {
            rub_out_stub(&room->tiles, room_landing(side));
        }
    }
}
