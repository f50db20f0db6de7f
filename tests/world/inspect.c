#include "inspect.h"

#include "support/test.h"

typedef struct {
    bool open[ROOM_HEIGHT][ROOM_WIDTH];
    bool reached[ROOM_HEIGHT][ROOM_WIDTH];
} Walk;

static void walk_from(Walk *walk, Point at)
{
    if (room_contains(at) && walk->open[at.y][at.x] && !walk->reached[at.y][at.x]) {
        walk->reached[at.y][at.x] = true;
        for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
            walk_from(walk, point_step(at, side));
        }
    }
}

static bool reached_beside(const Walk *walk, Point at)
{
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        Point beside = point_step(at, side);
        if (room_contains(beside) && walk->reached[beside.y][beside.x]) {
            return true;
        }
    }
    return false;
}

/* As it is once any board is solved. */
static bool is_open(const World *world, const Room *room, Point at)
{
    if (tiles_get(&room->tiles, at) != TILE_BOARD) {
        return tile_is_floor(tiles_get(&room->tiles, at));
    }
    const Board *board = &world->boards.at[room->board];
    if (board->kind == SPATIAL_RIDDLE) {
        return true;
    }
    if (board->kind == SPATIAL_CRATES) {
        return crates_cell(&board->crates, &(CrateState){0}, board_cell(board, at)) == CRATES_FLOOR;
    }
    DigState dug = {0};
    for (int i = 0; i < board->dig.piece_count; i++) {
        dug.moves[dug.move_count++] = board->dig.solution[i];
    }
    return dig_cell(&board->dig, &dug, board_cell(board, at)) == DIG_OPEN;
}

void assert_nothing_blocked(const World *world, RoomId id, const SiteList *things)
{
    const Room *room = &world->rooms.at[id];
    Walk walk = {0};
    for (int i = 0; i < ROOM_TILES; i++) {
        Point at = {i % ROOM_WIDTH, i / ROOM_WIDTH};
        walk.open[at.y][at.x] = is_open(world, room, at);
    }
    for (int i = 0; i < things->count; i++) {
        if (things->at[i].room == id) {
            assert_true(walk.open[things->at[i].at.y][things->at[i].at.x]);
            walk.open[things->at[i].at.y][things->at[i].at.x] = false;
        }
    }
    bool started = id == world->start.room;
    if (started) {
        walk_from(&walk, world->start.at);
    }
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        if (room->exits[side].to != NONE && !started) {
            walk_from(&walk, room_landing(side));
            started = true;
        }
        assert_true(room->exits[side].to == NONE || reached_beside(&walk, room_doorway(side)));
    }
    for (int i = 0; i < things->count; i++) {
        assert_true(things->at[i].room != id || reached_beside(&walk, things->at[i].at));
    }
}

SiteList starting_things(Arena *arena, const World *world)
{
    SiteList things = {0};
    for (int i = 0; i < world->sites.count; i++) {
        LIST_PUSH(arena, &things, world->sites.at[i]);
    }
    for (int i = 0; i < world->spares.count; i++) {
        LIST_PUSH(arena, &things, world->spares.at[i]);
    }
    for (int i = 0; i < world->fact_spots.count; i++) {
        FactSpot spot = world->fact_spots.at[i];
        const Board *board = &world->boards.at[spot.board];
        LIST_PUSH(arena, &things, spot.site);
        for (int piece = 0; spot.fact == 0 && piece <= board->riddle.logic.size; piece++) {
            Point tile =
                piece > 0 ? riddle_piece_tile(board, piece - 1) : riddle_plaque_tile(board);
            LIST_PUSH(arena, &things, (Site){board->room, tile});
        }
    }
    return things;
}

static void assert_grid_is_true(Arena *arena, const World *world)
{
    Names cells = names_create(arena);
    for (RoomId id = 0; id < world->rooms.count; id++) {
        const Room *room = &world->rooms.at[id];
        const char *cell =
            string_format(arena, "%d %d %d", room->floor, room->cell.x, room->cell.y);
        assert_int_equal(names_add(&cells, cell), id);
        for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
            Exit exit = room->exits[side];
            assert_int_equal(tile_is_floor(tiles_get(&room->tiles, room_doorway(side))),
                             exit.to != NONE);
            if (exit.to != NONE && !exit.stairs) {
                assert_int_equal(world->rooms.at[exit.to].floor, room->floor);
                assert_true(
                    point_equal(world->rooms.at[exit.to].cell, point_step(room->cell, side)));
            }
        }
    }
}

/* Where an exit of an area room leads, beyond any rooms between. */
typedef struct {
    RoomId room; /* NONE at a dead end. */
    int between;
    InstanceId far_lock;
} Journey;

static Journey travel(const World *world, Exit exit)
{
    Journey journey = {0};
    while (exit.to != NONE && world->rooms.at[exit.to].kind != ROOM_AREA) {
        const Room *room = &world->rooms.at[exit.to];
        Exit onward = {.to = NONE};
        for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
            assert_int_equal(room->exits[side].lock, NONE);
            if (side != exit.arrives && room->exits[side].to != NONE) {
                assert_int_equal(onward.to, NONE);
                onward = room->exits[side];
            }
        }
        exit = onward;
        journey.between++;
    }
    journey.room = exit.to;
    journey.far_lock = exit.to == NONE ? NONE : world->rooms.at[exit.to].exits[exit.arrives].lock;
    return journey;
}

/* Summing these compares the connections of a world and a puzzle, whatever their order. */
static uint64_t fingerprint(AreaId from, AreaId to, InstanceId near_lock, InstanceId far_lock)
{
    return hash_mix(hash_mix(key_of_pair(from, to), 0), key_of_pair(near_lock, far_lock));
}

static void assert_connections_match(const World *world, const Puzzle *puzzle)
{
    uint64_t balance = 0;
    for (int i = 0; i < puzzle->relationships.count; i++) {
        const Connect *connect = &puzzle->relationships.at[i].connect;
        balance += fingerprint(connect->from, connect->to, connect->lock, NONE) +
                   fingerprint(connect->to, connect->from, NONE, connect->lock);
    }
    for (int i = 0; i < world->rooms.count * DIRECTION_COUNT; i++) {
        const Room *room = &world->rooms.at[i / DIRECTION_COUNT];
        Exit exit = room->exits[i % DIRECTION_COUNT];
        Journey journey = room->kind == ROOM_AREA ? travel(world, exit) : (Journey){.room = NONE};
        if (journey.room == NONE) {
            continue;
        }
        AreaId there = world->rooms.at[journey.room].area;
        if (journey.between > 0 || there != room->area) {
            bool adjoins = puzzle->areas.at[there].adjoins || puzzle->areas.at[room->area].adjoins;
            assert_in_range(journey.between, adjoins ? 0 : 1, 2);
            balance -= fingerprint(room->area, there, exit.lock, journey.far_lock);
        }
    }
    assert_int_equal(balance, 0);
}

/* Without passing a lock, each room of an area leads to all its others. */
static void assert_areas_are_whole(Arena *arena, const World *world, const Puzzle *puzzle)
{
    bool *seen = ARENA_NEW(arena, bool, (size_t)world->rooms.count);
    int parts = 0;
    for (RoomId first = 0; first < world->rooms.count; first++) {
        IntList stack = {0};
        if (!seen[first] && world->rooms.at[first].kind == ROOM_AREA) {
            parts++;
            LIST_PUSH(arena, &stack, first);
        }
        while (stack.count > 0) {
            const Room *room = &world->rooms.at[LIST_POP(&stack)];
            for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
                RoomId next = room->exits[side].to;
                if (next != NONE && !seen[next] && world->rooms.at[next].kind == ROOM_AREA &&
                    world->rooms.at[next].area == room->area) {
                    seen[next] = true;
                    LIST_PUSH(arena, &stack, next);
                }
            }
        }
    }
    assert_int_equal(parts, puzzle->areas.count);
}

static void assert_things_are_in_their_areas(Arena *arena, const World *world, const Puzzle *puzzle)
{
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        Site site = world->sites.at[id];
        const Room *room = &world->rooms.at[site.room];
        assert_int_equal(room->area, puzzle->instances.at[id].area);
        int side = world_exit_at(world, site);
        assert_int_equal(side != NONE && room->exits[side].lock == id,
                         puzzle->instances.at[id].is_lock);
    }
    int *spares = ARENA_NEW(arena, int, (size_t)puzzle->areas.count);
    for (int i = 0; i < world->spares.count; i++) {
        spares[world->rooms.at[world->spares.at[i].room].area]++;
    }
    for (AreaId area = 0; area < puzzle->areas.count; area++) {
        assert_true(spares[area] >= WORLD_SPARES);
    }
}

/* By room: whether it can be reached from the start, given every key, without entering `shunned`.
 */
static bool *rooms_short_of(Arena *arena, const World *world, RoomId shunned)
{
    bool *reached = ARENA_NEW(arena, bool, (size_t)world->rooms.count);
    IntList stack = {0};
    LIST_PUSH(arena, &stack, world->start.room);
    reached[world->start.room] = true;
    while (stack.count > 0) {
        const Room *room = &world->rooms.at[LIST_POP(&stack)];
        for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
            RoomId next = room->exits[side].to;
            if (next != NONE && next != shunned && !reached[next]) {
                reached[next] = true;
                LIST_PUSH(arena, &stack, next);
            }
        }
    }
    return reached;
}

static void assert_facts_come_before_their_riddles(Arena *arena, const World *world)
{
    for (BoardId id = 0; id < world->boards.count; id++) {
        const Board *board = &world->boards.at[id];
        if (board->kind != SPATIAL_RIDDLE) {
            continue;
        }
        const bool *reached = rooms_short_of(arena, world, board->room);
        int facts = 0;
        for (int i = 0; i < world->fact_spots.count; i++) {
            FactSpot spot = world->fact_spots.at[i];
            facts += spot.board == id && reached[spot.site.room] ? 1 << spot.fact : 0;
        }
        assert_int_equal(facts, (1 << board->riddle.logic.fact_count) - 1);
    }
}

void assert_world_fits_puzzle(Arena *arena, const World *world, const Puzzle *puzzle)
{
    assert_true(world_is_sound(arena, world, puzzle));
    assert_int_equal(world->rooms.at[world->start.room].area, 0);
    assert_grid_is_true(arena, world);
    assert_connections_match(world, puzzle);
    assert_areas_are_whole(arena, world, puzzle);
    assert_things_are_in_their_areas(arena, world, puzzle);
    assert_facts_come_before_their_riddles(arena, world);

    SiteList things = starting_things(arena, world);
    SiteList *by_room = ARENA_NEW(arena, SiteList, (size_t)world->rooms.count);
    for (int i = 0; i < things.count; i++) {
        LIST_PUSH(arena, &by_room[things.at[i].room], things.at[i]);
    }
    for (RoomId id = 0; id < world->rooms.count; id++) {
        assert_nothing_blocked(world, id, &by_room[id]);
    }
}
