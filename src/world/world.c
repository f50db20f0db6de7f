#include "world/world.h"

InstanceId world_barred_by(const World *world, RoomId room, Direction side)
{
    Exit exit = world->rooms.at[room].exits[side];
    return exit.to == NONE ? NONE : world->rooms.at[exit.to].exits[exit.arrives].lock;
}

Direction room_way_in(const Room *room)
{
    Direction side = NORTH;
    while (side < WEST && room->exits[side].to == NONE) {
        side++;
    }
    return side;
}

int world_exit_at(const World *world, Site site)
{
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        if (world->rooms.at[site.room].exits[side].to != NONE &&
            point_equal(site.at, room_doorway(side))) {
            return (int)side;
        }
    }
    return NONE;
}

static bool is_index(int index, int count)
{
    return index >= 0 && index < count;
}

static bool site_is_sound(const World *world, Site site)
{
    return is_index(site.room, world->rooms.count) &&
           tile_is_floor(tiles_get(&world->rooms.at[site.room].tiles, site.at));
}

static bool exit_is_sound(const World *world, const Puzzle *puzzle, RoomId id, Direction side)
{
    Exit exit = world->rooms.at[id].exits[side];
    if (exit.to == NONE) {
        return exit.lock == NONE;
    }
    if (!is_index(exit.to, world->rooms.count) || !is_index((int)exit.arrives, DIRECTION_COUNT)) {
        return false;
    }
    Exit back = world->rooms.at[exit.to].exits[exit.arrives];
    bool lock_is_sound = exit.lock == NONE || (is_index(exit.lock, puzzle->instances.count) &&
                                               puzzle->instances.at[exit.lock].is_lock);
    return back.to == id && back.arrives == side && lock_is_sound &&
           site_is_sound(world, (Site){id, room_doorway(side)}) &&
           site_is_sound(world, (Site){id, room_landing(side)});
}

/* Board tiles are those that the room's board covers, and no others. */
static bool tile_is_sound(const World *world, const Room *room, Point point)
{
    bool covered = false;
    if (room->board != NONE) {
        const Board *board = &world->boards.at[room->board];
        Point cell = board_cell(board, point);
        covered = is_index(cell.x, board_size(board)) && is_index(cell.y, board_size(board));
    }
    Tile tile = tiles_get(&room->tiles, point);
    return tile < TILE_COUNT && (tile == TILE_BOARD) == covered &&
           room->tiles.look[point.y][point.x] < TILE_LOOKS;
}

static bool room_is_sound(const World *world, const Puzzle *puzzle, RoomId id)
{
    /* Far beyond any world, and small enough for a map to do sums with. */
    const int farthest = 1 << 20;
    const Room *room = &world->rooms.at[id];
    bool sound =
        room->kind == ROOM_SPATIAL
            ? is_index(room->board, world->boards.count) && world->boards.at[room->board].room == id
            : (room->kind == ROOM_AREA || room->kind == ROOM_FILLER) && room->board == NONE;
    sound = sound && is_index(room->area, puzzle->areas.count) && room->theme != NULL &&
            is_index(room->floor, farthest) && room->cell.x > -farthest &&
            room->cell.x < farthest && room->cell.y > -farthest && room->cell.y < farthest;
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        sound = sound && exit_is_sound(world, puzzle, id, side);
    }
    for (int i = 0; i < ROOM_TILES; i++) {
        sound = sound && tile_is_sound(world, room, (Point){i % ROOM_WIDTH, i / ROOM_WIDTH});
    }
    return sound;
}

static bool riddle_board_is_sound(const Board *board, const Room *room, const Database *database)
{
    const RiddleBoard *riddle = &board->riddle;
    bool sound = riddle_is_sound(&riddle->logic) &&
                 tile_is_floor(tiles_get(&room->tiles, riddle_plaque_tile(board)));
    for (int i = 0; sound && i < riddle->logic.size; i++) {
        sound = riddle->likenesses[i] >= NONE && riddle->likenesses[i] < database->items.count &&
                tile_is_floor(tiles_get(&room->tiles, riddle_piece_tile(board, i)));
    }
    return sound;
}

static bool board_is_sound(Arena *scratch, const World *world, const Puzzle *puzzle, BoardId id)
{
    const Board *board = &world->boards.at[id];
    if (!room_contains(board->origin)) {
        return false;
    }
    bool solvable = (board->kind == SPATIAL_DIG && dig_is_sound(&board->dig)) ||
                    (board->kind == SPATIAL_CRATES && crates_is_sound(scratch, &board->crates)) ||
                    (board->kind == SPATIAL_RIDDLE &&
                     riddle_board_is_sound(board, &world->rooms.at[board->room], puzzle->database));
    return solvable && board->origin.y + board_size(board) <= ROOM_HEIGHT &&
           site_is_sound(world, (Site){board->room, board_threshold(board, WEST)}) &&
           site_is_sound(world, (Site){board->room, board_threshold(board, EAST)}) &&
           world->rooms.at[board->room].board == id;
}

bool world_is_sound(Arena *scratch, const World *world, const Puzzle *puzzle)
{
    bool sound =
        world->sites.count == puzzle->instances.count && site_is_sound(world, world->start);
    for (BoardId id = 0; id < world->boards.count; id++) {
        sound = sound && board_is_sound(scratch, world, puzzle, id);
    }
    for (RoomId id = 0; id < world->rooms.count; id++) {
        sound = sound && room_is_sound(world, puzzle, id);
    }
    for (InstanceId id = 0; sound && id < world->sites.count; id++) {
        const Instance *instance = &puzzle->instances.at[id];
        Site site = world->sites.at[id];
        bool lies_about = instance->area != NONE && instance->inside == NONE;
        sound = lies_about ? site_is_sound(world, site) : site.room == NONE;
    }
    for (int i = 0; i < world->spares.count; i++) {
        sound = sound && site_is_sound(world, world->spares.at[i]);
    }
    return sound;
}
