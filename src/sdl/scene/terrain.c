#include "sdl/scene/terrain.h"

#include "sdl/media/tile_sheet.h"

enum {
    FRAME_MS = 250,
    WALLS_PER_ORNAMENT = 4,
};

/* What joins up with its own kind. */
typedef enum {
    GROUND_PLAIN,
    GROUND_WALL,
    GROUND_PATH,
    GROUND_WATER
} Ground;

static int floor_look(const Room *room, Point tile)
{
    return tile_is_floor(tiles_get(&room->tiles, tile)) ? room->tiles.look[tile.y][tile.x] : 0;
}

static Ground ground_of(const Room *room, Point tile)
{
    Tile kind = tiles_get(&room->tiles, tile);
    int look = floor_look(room, tile);
    if (kind == TILE_WATER || look == LOOK_BRIDGE || look == LOOK_OTHER_BRIDGE) {
        return GROUND_WATER;
    }
    if (kind == TILE_WALL) {
        return GROUND_WALL;
    }
    return look == LOOK_PATH ? GROUND_PATH : GROUND_PLAIN;
}

/* Everything runs on beyond the edge of the room, and a path runs into a doorway. */
static bool joins(const Room *room, Ground ground, Point next)
{
    bool on_edge =
        next.x == 0 || next.y == 0 || next.x == ROOM_WIDTH - 1 || next.y == ROOM_HEIGHT - 1;
    return !room_contains(next) || ground_of(room, next) == ground ||
           (ground == GROUND_PATH && on_edge && ground_of(room, next) == GROUND_PLAIN);
}

static int join_of(const Room *room, Point tile)
{
    static const Point AROUND[] = {{0, -1}, {1, 0}, {0, 1},  {-1, 0},
                                   {1, -1}, {1, 1}, {-1, 1}, {-1, -1}};
    Ground ground = ground_of(room, tile);
    unsigned neighbours = 0;
    for (int i = 0; i < COUNT_OF(AROUND); i++) {
        Point next = {tile.x + AROUND[i].x, tile.y + AROUND[i].y};
        neighbours |= (unsigned)joins(room, ground, next) << i;
    }
    return tile_join_column(neighbours);
}

static bool is_wall(const Room *room, Point tile)
{
    return room_contains(tile) && tiles_get(&room->tiles, tile) == TILE_WALL;
}

static void draw_tile(Painter *painter, const Image *sheet, const Room *room, Point tile,
                      int chance, Pixel at)
{
    Ground ground = ground_of(room, tile);
    int look = floor_look(room, tile);
    int frame = painter_frame(painter, TILE_FRAMES, FRAME_MS);
    int floor = look == LOOK_ACCENT ? FLOOR_ACCENT + chance % 2 : chance % PLAIN_FLOORS;
    paint(painter, tile_cel(sheet, floor, ROW_FLOOR), at);
    if (ground == GROUND_WALL) {
        int row = chance / PLAIN_FLOORS % WALLS_PER_ORNAMENT == 0 ? ROW_ORNAMENT : ROW_WALL;
        paint(painter, tile_cel(sheet, join_of(room, tile), row), at);
        return;
    }
    if (ground != GROUND_PLAIN) {
        int row = ground == GROUND_PATH ? ROW_PATH : ROW_WATER + frame;
        paint(painter, tile_cel(sheet, join_of(room, tile), row), at);
    }
    if (look == LOOK_BRIDGE || look == LOOK_OTHER_BRIDGE) {
        paint(painter, tile_cel(sheet, FLOOR_BRIDGE + look - LOOK_BRIDGE, ROW_FLOOR), at);
    }
    int shade = is_wall(room, point_step(tile, NORTH)) + 2 * is_wall(room, point_step(tile, WEST));
    if (shade > 0) {
        paint(painter, tile_cel(sheet, FLOOR_SHADOW + shade - 1, ROW_FLOOR), at);
    }
    if (tiles_get(&room->tiles, tile) == TILE_DECORATION) {
        paint(painter, tile_cel(sheet, room->tiles.look[tile.y][tile.x], ROW_DECORATION + frame),
              at);
    }
}

void terrain_draw(Painter *painter, const Room *room, int variety, unsigned stairs_up, Pixel origin)
{
    const Image *sheet = art_tiles(&painter->art, room->theme);
    for (int i = 0; i < ROOM_TILES; i++) {
        Point tile = {i % ROOM_WIDTH, i / ROOM_WIDTH};
        int chance = (int)(hash_mix(0, key_of_pair(variety, i)) >> 48);
        draw_tile(painter, sheet, room, tile, chance, tile_pixel(tile, origin));
    }
    for (int side = 0; side < DIRECTION_COUNT; side++) {
        const Exit *exit = &room->exits[side];
        if (exit->to != NONE) {
            int column = exit->stairs ? FLOOR_STAIRS + (int)(stairs_up >> side & 1U)
                                      : FLOOR_DOORWAY + side % 2;
            paint(painter, tile_cel(sheet, column, ROW_FLOOR),
                  tile_pixel(room_doorway((Direction)side), origin));
        }
    }
}

Colour terrain_colour(Art *art, const Room *room, Point tile)
{
    static const int ROWS[] = {
        [GROUND_PLAIN] = ROW_FLOOR, [GROUND_PATH] = ROW_PATH, [GROUND_WATER] = ROW_WATER};
    Ground ground = ground_of(room, tile);
    Tile kind = tiles_get(&room->tiles, tile);
    const Image *sheet = art_tiles(art, room->theme);
    if (ground == GROUND_WALL || kind == TILE_DECORATION) {
        return COLOUR_NIGHT;
    }
    int column = ground == GROUND_PLAIN ? 0 : tile_join_column(0xFF);
    Pixel middle = {column * TILE_ART + TILE_ART / 2, ROWS[ground] * TILE_ART + TILE_ART / 2};
    if (kind == TILE_BOARD || !box_contains(cel_whole(sheet).box, middle)) {
        return COLOUR_BROWN;
    }
    return sheet->pixels[middle.y * sheet->width + middle.x];
}
