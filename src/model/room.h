/* A screenful of logical tiles, and the prefabricated rooms that worlds are built from.
 *
 * A prefab is walled all round. A world cuts a doorway in the middle of a side where it needs one,
 * and a theme supplies the art. */
#pragma once

#include "base/diagnostics.h"
#include "model/geometry.h"

enum {
    ROOM_WIDTH = 20,
    ROOM_HEIGHT = 10,
    ROOM_TILES = ROOM_WIDTH * ROOM_HEIGHT,
    TILE_LOOKS = 16,
};

typedef enum {
    TILE_WALL,
    TILE_FLOOR,
    TILE_WATER,
    TILE_DECORATION, /* Solid. */
    TILE_SPOT,       /* Floor where a thing may lie. */
    TILE_FIRST_LAIR, /* These two are floor where an enemy starts. Which one is up to the game. */
    TILE_SECOND_LAIR,
    TILE_BOARD, /* Part of a spatial puzzle, which knows what is there. Not in prefabs. */
    TILE_COUNT,
} Tile;

enum {
    LAIR_COUNT = TILE_BOARD - TILE_FIRST_LAIR
};

/* What a room's file calls each tile that it can have. Ends with NULL. */
extern const char *const TILE_CLASSES[TILE_COUNT];

/* The looks of floor. */
enum {
    LOOK_PLAIN,
    LOOK_PATH,
    LOOK_ACCENT,
    LOOK_BRIDGE,
    LOOK_OTHER_BRIDGE,
};

/* Some looks of decoration. docs/assets.md lists them all. */
enum {
    LOOK_PLANT = 0,
    LOOK_BOULDER = 1,
    LOOK_POT = 3,
    LOOK_LIGHT = 5,
};

/* A letter for each Tile, for writing rooms as text. */
#define TILE_LETTERS "#.~*ogs="

typedef struct {
    uint8_t at[ROOM_HEIGHT][ROOM_WIDTH];   /* Each a Tile. */
    uint8_t look[ROOM_HEIGHT][ROOM_WIDTH]; /* Which picture of it, below TILE_LOOKS. */
} Tiles;

/* Bit x of row y stands for that tile. */
typedef struct {
    uint32_t rows[ROOM_HEIGHT];
} TileSet;

typedef enum {
    ROOM_AREA,
    ROOM_FILLER,
    ROOM_SPATIAL, /* Made by the world, never prefabricated. */
} RoomKind;

/* Its strings belong to the arena that it was read into. */
typedef struct {
    const char *name;
    RoomKind kind;
    StringList themes; /* Those that it suits. None: all. */
    StringList places; /* Words in the titles of the areas that it was made for. */
    Tiles tiles;
} Prefab;

typedef LIST(Prefab) PrefabList;

/* Reports a gap in the border, an area room without a spot, and each doorway or spot that is cut
 * off when things lie on all the spots. True if the prefab is fit to build with. */
bool prefab_check(const Prefab *prefab, Location where, Diagnostics *diagnostics);

/* The border tile where a doorway is cut, and the tile just inside it. */
Point room_doorway(Direction side);
Point room_landing(Direction side);

static inline bool room_contains(Point point)
{
    return point.x >= 0 && point.x < ROOM_WIDTH && point.y >= 0 && point.y < ROOM_HEIGHT;
}

/* Outside the room, all is wall. */
static inline Tile tiles_get(const Tiles *tiles, Point point)
{
    return room_contains(point) ? (Tile)tiles->at[point.y][point.x] : TILE_WALL;
}

static inline bool tile_is_lair(Tile tile)
{
    return tile >= TILE_FIRST_LAIR && tile < TILE_FIRST_LAIR + LAIR_COUNT;
}

static inline bool tile_is_floor(Tile tile)
{
    return tile == TILE_FLOOR || tile == TILE_SPOT || tile_is_lair(tile);
}

/* Lists the tiles of one kind, in reading order. Returns how many there are. */
int tiles_find(const Tiles *tiles, Tile wanted, Point found[ROOM_TILES]);

/* The tiles for which tile_is_floor holds. */
TileSet tiles_floor(const Tiles *tiles);

static inline bool tile_set_has(const TileSet *set, Point point)
{
    return room_contains(point) && (set->rows[point.y] >> point.x & 1U) != 0;
}

static inline void tile_set_add(TileSet *set, Point point)
{
    set->rows[point.y] |= 1U << point.x;
}

static inline void tile_set_remove(TileSet *set, Point point)
{
    set->rows[point.y] &= ~(1U << point.x);
}

/* Whether the set has a tile that shares an edge with `point`. */
bool tile_set_touches(const TileSet *set, Point point);

/* The tiles of `open` that can be walked to from `from`. Empty if `from` is not open. */
TileSet tile_set_flood(const TileSet *open, Point from);
