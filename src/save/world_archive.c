/* A world in a save. A grid is one string, a letter for each cell in reading order. */
#include "save/archive.h"

#include <string.h>

static const char *const SIDES[] = {"north", "east", "south", "west", NULL};

static Point archive_point(Archive *archive, const char *key, Point point, int low, int high)
{
    archive_open_list(archive, key, 2, 2, JSON_ONE_LINE);
    point.x = (int)archive_number(archive, NULL, point.x, low, high);
    point.y = (int)archive_number(archive, NULL, point.y, low, high);
    archive_close(archive);
    return point;
}

Direction archive_direction(Archive *archive, const char *key, Direction direction)
{
    return (Direction)archive_word(archive, key, (int)direction, SIDES);
}

Point archive_tile(Archive *archive, const char *key, Point tile)
{
    tile = archive_point(archive, key, tile, 0, ROOM_WIDTH - 1);
    archive_require(archive, room_contains(tile), "a tile is outside its room");
    return tile;
}

Site archive_site(Archive *archive, const char *key, Site site, int room_count)
{
    bool somewhere =
        archive_open_list(archive, key, site.room == NONE ? 0 : 3, 3, JSON_ONE_LINE) > 0;
    site.room = somewhere ? archive_index(archive, NULL, site.room, room_count) : NONE;
    site.at.x = somewhere ? archive_index(archive, NULL, site.at.x, ROOM_WIDTH) : 0;
    site.at.y = somewhere ? archive_index(archive, NULL, site.at.y, ROOM_HEIGHT) : 0;
    archive_close(archive);
    return site;
}

static void archive_sites(Archive *archive, const char *key, SiteList *sites, int room_count)
{
    ARCHIVE_OPEN_LIST(archive, key, sites, JSON_ONE_LINE);
    for (int i = 0; i < sites->count; i++) {
        ARCHIVE_KEEP(archive, sites->at[i], archive_site(archive, NULL, sites->at[i], room_count));
    }
    archive_close(archive);
}

static void archive_layer(Archive *archive, const char *key, uint8_t cells[][ROOM_WIDTH],
                          const char *letters)
{
    char written[ROOM_TILES + 1] = "";
    for (int i = 0; i < ROOM_TILES; i++) {
        written[i] = letters[cells[i / ROOM_WIDTH][i % ROOM_WIDTH]];
    }
    const char *read = archive_string(archive, key, written);
    archive_require(archive, strlen(read) == ROOM_TILES && strspn(read, letters) == ROOM_TILES,
                    "a room's tiles are wrong");
    for (int i = 0; i < ROOM_TILES && !archive->failed; i++) {
        cells[i / ROOM_WIDTH][i % ROOM_WIDTH] = (uint8_t)(strchr(letters, read[i]) - letters);
    }
}

static Exit archive_exit(Archive *archive, Direction side, Exit exit)
{
    archive_open_object(archive, SIDES[side], JSON_ONE_LINE);
    exit.to = archive_optional(archive, "to", exit.to, INT32_MAX);
    exit.lock = archive_optional(archive, "lock", exit.lock, INT32_MAX);
    if (exit.to != NONE) {
        exit.arrives = archive_direction(archive, "arrives", exit.arrives);
        exit.stairs = archive_flag(archive, "stairs", exit.stairs);
    }
    archive_close(archive);
    return exit;
}

static Room archive_room(Archive *archive, Room room)
{
    static const char *const KINDS[] = {
        [ROOM_AREA] = "area", [ROOM_FILLER] = "filler", [ROOM_SPATIAL] = "spatial", NULL};
    archive_open_object(archive, NULL, JSON_ONE_LINE);
    room.kind = (RoomKind)archive_word(archive, "kind", (int)room.kind, KINDS);
    room.area = archive_index(archive, "area", room.area, INT32_MAX);
    room.theme = archive_string(archive, "theme", room.theme);
    room.cell = archive_point(archive, "cell", room.cell, -INT32_MAX, INT32_MAX);
    room.floor = archive_index(archive, "floor", room.floor, INT32_MAX);
    room.board = archive_optional(archive, "board", room.board, INT32_MAX);
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        room.exits[side] = archive_exit(archive, side, room.exits[side]);
    }
    archive_layer(archive, "tiles", room.tiles.at, TILE_LETTERS);
    archive_layer(archive, "looks", room.tiles.look, "0123456789abcdef");
    archive_close(archive);
    return room;
}

static void archive_row(Archive *archive, char *row, int size)
{
    const char *read = archive_string(archive, NULL, row);
    archive_require(archive, strlen(read) == (size_t)size, "a board's row is the wrong length");
    if (archive_reading(archive) && !archive->failed) {
        memcpy(row, read, (size_t)size + 1);
    }
}

DigMove archive_dig_move(Archive *archive, const DigPuzzle *dig, DigMove move)
{
    archive_open_object(archive, NULL, JSON_ONE_LINE);
    move.piece = archive_index(archive, "piece", move.piece, dig->piece_count);
    move.turns = archive_index(archive, "turns", move.turns, TETROMINO_TURNS);
    move.at = archive_point(archive, "at", move.at, 0, DIG_MOST_SIZE - 1);
    archive_close(archive);
    return move;
}

static void archive_dig(Archive *archive, DigPuzzle *dig)
{
    static const char *const SHAPES[] = {"I", "O", "T", "S", "Z", "J", "L", NULL};
    dig->size = archive_open_list(archive, "grid", dig->size, DIG_MOST_SIZE, JSON_ONE_LINE);
    for (int y = 0; y < dig->size; y++) {
        archive_row(archive, dig->grid[y], dig->size);
    }
    archive_close(archive);
    dig->piece_count =
        archive_open_list(archive, "pieces", dig->piece_count, DIG_MOST_PIECES, JSON_ONE_LINE);
    for (int i = 0; i < dig->piece_count; i++) {
        dig->pieces[i] = (Tetromino)archive_word(archive, NULL, (int)dig->pieces[i], SHAPES);
    }
    archive_close(archive);
    archive_open_list(archive, "solution", dig->piece_count, DIG_MOST_PIECES, JSON_ONE_LINE);
    for (int i = 0; i < dig->piece_count; i++) {
        dig->solution[i] = archive_dig_move(archive, dig, dig->solution[i]);
    }
    archive_close(archive);
    dig->false_paths = archive_index(archive, "grade", dig->false_paths, INT32_MAX);
}

static void archive_crates(Archive *archive, CratePuzzle *crates)
{
    archive_open_list(archive, "grid", CRATES_SIZE, CRATES_SIZE, JSON_ONE_LINE);
    for (int y = 0; y < CRATES_SIZE; y++) {
        archive_row(archive, crates->grid[y], CRATES_SIZE);
    }
    archive_close(archive);
    crates->fewest_pushes = archive_index(archive, "grade", crates->fewest_pushes, INT32_MAX);
}

static Board archive_board(Archive *archive, const Database *database, Board board, int room_count)
{
    static const char *const KINDS[] = {[SPATIAL_NONE] = "none",
                                        [SPATIAL_DIG] = "dig",
                                        [SPATIAL_CRATES] = "crates",
                                        [SPATIAL_RIDDLE] = "riddle",
                                        NULL};
    archive_open_object(archive, NULL, JSON_ONE_LINE);
    board.kind = (SpatialKind)archive_word(archive, "kind", (int)board.kind, KINDS);
    board.room = archive_index(archive, "room", board.room, room_count);
    board.origin = archive_point(archive, "origin", board.origin, 0, ROOM_WIDTH - 1);
    if (board.kind == SPATIAL_DIG) {
        archive_dig(archive, &board.dig);
    } else if (board.kind == SPATIAL_RIDDLE) {
        archive_riddle(archive, database, &board.riddle);
    } else {
        archive_crates(archive, &board.crates);
    }
    archive_close(archive);
    return board;
}

void archive_world(Archive *archive, World *world, const Puzzle *puzzle)
{
    archive_open_object(archive, "world", JSON_LINE_EACH);
    ARCHIVE_OPEN_LIST(archive, "rooms", &world->rooms, JSON_LINE_EACH);
    for (int i = 0; i < world->rooms.count; i++) {
        ARCHIVE_KEEP(archive, world->rooms.at[i], archive_room(archive, world->rooms.at[i]));
    }
    archive_close(archive);
    ARCHIVE_OPEN_LIST(archive, "boards", &world->boards, JSON_LINE_EACH);
    for (int i = 0; i < world->boards.count; i++) {
        Board *board = &world->boards.at[i];
        ARCHIVE_KEEP(archive, *board,
                     archive_board(archive, puzzle->database, *board, world->rooms.count));
    }
    archive_close(archive);
    archive_sites(archive, "sites", &world->sites, world->rooms.count);
    world->start = archive_site(archive, "start", world->start, world->rooms.count);
    if (archive_reading(archive) && !archive->failed) {
        archive_require(archive, world_is_sound(archive->arena, world, puzzle),
                        "its rooms do not hold together");
    }
    archive_close(archive);
}
