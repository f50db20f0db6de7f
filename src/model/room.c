#include "model/room.h"

/* The lairs are called after those who first lived in them, and rooms in the world say so. */
const char *const TILE_CLASSES[TILE_COUNT] = {
    [TILE_WALL] = "wall",         [TILE_FLOOR] = "floor",
    [TILE_WATER] = "water",       [TILE_DECORATION] = "decoration",
    [TILE_SPOT] = "spot",         [TILE_FIRST_LAIR] = "goblin",
    [TILE_SECOND_LAIR] = "spike",
};

Point room_doorway(Direction side)
{
    static const Point doorways[DIRECTION_COUNT] = {
        [NORTH] = {ROOM_WIDTH / 2, 0},
        [EAST] = {ROOM_WIDTH - 1, ROOM_HEIGHT / 2},
        [SOUTH] = {ROOM_WIDTH / 2, ROOM_HEIGHT - 1},
        [WEST] = {0, ROOM_HEIGHT / 2},
    };
    return doorways[side];
}

Point room_landing(Direction side)
{
    return point_step(room_doorway(side), direction_opposite(side));
}

int tiles_find(const Tiles *tiles, Tile wanted, Point found[ROOM_TILES])
{
    int count = 0;
    for (int y = 0; y < ROOM_HEIGHT; y++) {
        for (int x = 0; x < ROOM_WIDTH; x++) {
            if (tiles->at[y][x] == wanted) {
                found[count++] = (Point){x, y};
            }
        }
    }
    return count;
}

TileSet tiles_floor(const Tiles *tiles)
{
    TileSet floor = {0};
    for (int y = 0; y < ROOM_HEIGHT; y++) {
        for (int x = 0; x < ROOM_WIDTH; x++) {
            floor.rows[y] |= (uint32_t)tile_is_floor((Tile)tiles->at[y][x]) << x;
        }
    }
    return floor;
}

bool tile_set_touches(const TileSet *set, Point point)
{
    for (Direction direction = NORTH; direction < DIRECTION_COUNT; direction++) {
        if (tile_set_has(set, point_step(point, direction))) {
            return true;
        }
    }
    return false;
}

TileSet tile_set_flood(const TileSet *open, Point from)
{
    TileSet reached = {0};
    bool grew = tile_set_has(open, from);
    if (grew) {
        tile_set_add(&reached, from);
    }
    while (grew) {
        grew = false;
        for (int y = 0; y < ROOM_HEIGHT; y++) {
            uint32_t row = reached.rows[y];
            uint32_t above = y > 0 ? reached.rows[y - 1] : 0;
            uint32_t below = y + 1 < ROOM_HEIGHT ? reached.rows[y + 1] : 0;
            reached.rows[y] = (row | row << 1 | row >> 1 | above | below) & open->rows[y];
            grew = grew || reached.rows[y] != row;
        }
    }
    return reached;
}

static void check_border(const Tiles *tiles, Location where, Diagnostics *diagnostics)
{
    for (int y = 0; y < ROOM_HEIGHT; y++) {
        for (int x = 0; x < ROOM_WIDTH; x++) {
            bool on_border = x == 0 || y == 0 || x == ROOM_WIDTH - 1 || y == ROOM_HEIGHT - 1;
            if (on_border && tile_is_floor((Tile)tiles->at[y][x])) {
                diagnose_error(diagnostics, where,
                               "the border has a gap at column %d, row %d; wall the room all "
                               "round, and the game will cut its doorways",
                               x, y);
                return;
            }
        }
    }
}

/* What can be reached from the doorway that is joined to most others, so that the messages name
 * the part that is cut off and not all the rest. */
static TileSet main_floor(const TileSet *open)
{
    TileSet best = {0};
    int most = 0;
    for (Direction side = NORTH; side < DIRECTION_COUNT && most <= DIRECTION_COUNT / 2; side++) {
        TileSet reached = tile_set_flood(open, room_landing(side));
        int joined = 0;
        for (Direction other = NORTH; other < DIRECTION_COUNT; other++) {
            joined += tile_set_has(&reached, room_landing(other));
        }
        if (joined > most) {
            most = joined;
            best = reached;
        }
    }
    return best;
}

static void check_doorway(const Tiles *tiles, const TileSet *reached, Direction side,
                          Location where, Diagnostics *diagnostics)
{
    Point landing = room_landing(side);
    if (tiles_get(tiles, landing) != TILE_FLOOR) {
        diagnose_error(diagnostics, where,
                       "the %s doorway is blocked; make column %d, row %d plain floor",
                       direction_name(side), landing.x, landing.y);
    } else if (!tile_set_has(reached, landing)) {
        diagnose_error(diagnostics, where,
                       "the %s doorway is cut off from the others; clear a path from column %d, "
                       "row %d that crosses no item spot",
                       direction_name(side), landing.x, landing.y);
    }
}

bool prefab_check(const Prefab *prefab, Location where, Diagnostics *diagnostics)
{
    int errors = diagnostics->errors;
    check_border(&prefab->tiles, where, diagnostics);

    Point spots[ROOM_TILES];
    int spot_count = tiles_find(&prefab->tiles, TILE_SPOT, spots);
    if (prefab->kind == ROOM_AREA && spot_count == 0) {
        diagnose_error(diagnostics, where,
                       "an area room has no item spot; add some, or make it a filler room");
    }
    TileSet open = tiles_floor(&prefab->tiles);
    for (int i = 0; i < spot_count; i++) {
        tile_set_remove(&open, spots[i]);
    }
    TileSet reached = main_floor(&open);
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        check_doorway(&prefab->tiles, &reached, side, where, diagnostics);
    }
    for (int i = 0; i < spot_count; i++) {
        if (!tile_set_touches(&reached, spots[i])) {
            diagnose_error(diagnostics, where,
                           "the item spot at column %d, row %d is cut off; clear a path to it "
                           "that crosses no other spot",
                           spots[i].x, spots[i].y);
        }
    }
    return diagnostics->errors == errors;
}
