/* Furnishes a plan: gives its rooms their tiles, and puts the witch and everything else in them. */
#include "world/floor_plan.h"
#include "world/furnishing.h"
#include "world/riddle_plan.h"

typedef struct {
    Arena *arena;
    Arena *scratch;
    const Puzzle *puzzle;
    WorldOptions options;
    Random random;
    Random spatial_random;
    Random cosmetic_random;
    PrefabPicker picker;
    WorldSpec spec;
    FloorPlan plan;
    BoardId *boards; /* By link. */
    World *world;
} WorldBuilder;

static void add_board(WorldBuilder *builder, RoomId id, Room *room)
{
    const Plot *plot = &builder->plan.plots.at[id];
    const AreaLink *link = &builder->spec.links[plot->link];
    Board board = link->riddle ? riddle_board_build(link->riddle, plot->entrance, &room->tiles)
                               : board_build(builder->scratch, &builder->spatial_random,
                                             link->spatial, plot->entrance, &room->tiles);
    board.room = id;
    room->board = builder->boards[plot->link] = builder->world->boards.count;
    LIST_PUSH(builder->arena, &builder->world->boards, board);
    if (link->guarded != NONE) {
        builder->world->sites.at[link->guarded] = (Site){id, board_prize(&board, plot->entrance)};
    }
}

static void send_enemies_away(Tiles *tiles)
{
    for (int y = 0; y < ROOM_HEIGHT; y++) {
        for (int x = 0; x < ROOM_WIDTH; x++) {
            if (tile_is_lair((Tile)tiles->at[y][x])) {
                tiles->at[y][x] = TILE_FLOOR;
            }
        }
    }
}

static void cut_doorways(WorldBuilder *builder, RoomId id, Room *room)
{
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        Exit exit = builder->plan.plots.at[id].exits[side];
        Point doorway = room_doorway(side);
        room->exits[side] = exit;
        if (exit.to != NONE) {
            room->tiles.at[doorway.y][doorway.x] = TILE_FLOOR;
            room->tiles.look[doorway.y][doorway.x] = 0;
        }
        if (exit.lock != NONE) {
            builder->world->sites.at[exit.lock] = (Site){id, doorway};
        }
    }
}

static Room make_room(WorldBuilder *builder, RoomId id)
{
    const Plot *plot = &builder->plan.plots.at[id];
    const Area *area = &builder->puzzle->areas.at[plot->area];
    Room room = {
        .kind = plot->kind,
        .area = plot->area,
        .theme = area->theme,
        .cell = plot->cell,
        .floor = plot->floor,
        .board = NONE,
    };
    switch (plot->kind) {
    case ROOM_AREA:
        room.tiles = plot->prefab->tiles;
        break;
    case ROOM_FILLER:
        room.tiles = prefab_pick(&builder->picker, &builder->random, ROOM_FILLER, area)->tiles;
        break;
    case ROOM_SPATIAL:
        add_board(builder, id, &room);
        break;
    }
    if (builder->options.peaceful) {
        send_enemies_away(&room.tiles);
    }
    cut_doorways(builder, id, &room);
    dress_room(&room, room.board == NONE ? NULL : &builder->world->boards.at[room.board],
               &builder->cosmetic_random);
    return room;
}

/* An area's spots, a room at a time in turn, so that filling them in order spreads things out. */
static SiteList list_spots(WorldBuilder *builder, AreaId area)
{
    int room_count = builder->spec.areas[area].rooms.count;
    RoomId first = builder->plan.first_rooms[area];
    SiteList *by_room = ARENA_NEW(builder->scratch, SiteList, (size_t)room_count);
    int total = 0;
    for (int i = 0; i < room_count; i++) {
        Point spots[ROOM_TILES];
        int count = tiles_find(&builder->world->rooms.at[first + i].tiles, TILE_SPOT, spots);
        random_shuffle(&builder->random, spots, count, sizeof spots[0]);
        for (int j = 0; j < count; j++) {
            LIST_PUSH(builder->scratch, &by_room[i], (Site){first + i, spots[j]});
        }
        total += count;
    }
    SiteList spots = {0};
    for (int i = 0; spots.count < total; i = (i + 1) % room_count) {
        if (by_room[i].count > 0) {
            LIST_PUSH(builder->scratch, &spots, LIST_POP(&by_room[i]));
        }
    }
    return spots;
}

static void scatter_things(WorldBuilder *builder, AreaId area)
{
    IntList *things = &builder->spec.areas[area].things;
    random_shuffle(&builder->random, things->at, things->count, sizeof things->at[0]);
    SiteList spots = list_spots(builder, area);
    for (int i = 0; i < spots.count; i++) {
        if (i < things->count) {
            builder->world->sites.at[things->at[i]] = spots.at[i];
        } else if (i - things->count < builder->spec.areas[area].facts.count) {
            PlannedFact planned = builder->spec.areas[area].facts.at[i - things->count];
            LIST_PUSH(builder->arena, &builder->world->fact_spots,
                      (FactSpot){builder->boards[planned.link], planned.fact, spots.at[i]});
        } else {
            LIST_PUSH(builder->arena, &builder->world->spares, spots.at[i]);
        }
    }
}

/* The plain floor nearest the middle from which the doorways can be reached. */
static Point find_start(const Tiles *tiles)
{
    Point points[ROOM_TILES];
    TileSet open = tiles_floor(tiles);
    for (int i = tiles_find(tiles, TILE_SPOT, points) - 1; i >= 0; i--) {
        tile_set_remove(&open, points[i]);
    }
    const Point middle = {ROOM_WIDTH / 2, ROOM_HEIGHT / 2};
    Point best = room_landing(SOUTH);
    TileSet reached = tile_set_flood(&open, best);
    for (int i = tiles_find(tiles, TILE_FLOOR, points) - 1; i >= 0; i--) {
        if (tile_set_has(&reached, points[i]) &&
            point_distance(points[i], middle) < point_distance(best, middle)) {
            best = points[i];
        }
    }
    return best;
}

static void furnish(WorldBuilder *builder)
{
    World *world = builder->world;
    LIST_RESERVE(builder->arena, &world->sites, builder->puzzle->instances.count);
    while (world->sites.count < builder->puzzle->instances.count) {
        LIST_PUSH(builder->arena, &world->sites, (Site){.room = NONE});
    }
    LIST_RESERVE(builder->arena, &world->rooms, builder->plan.plots.count);
    for (RoomId id = 0; id < builder->plan.plots.count; id++) {
        LIST_PUSH(builder->arena, &world->rooms, make_room(builder, id));
    }
    for (AreaId area = 0; area < builder->spec.area_count; area++) {
        scatter_things(builder, area);
    }
    RoomId first = builder->plan.first_rooms[0];
    world->start = (Site){first, find_start(&world->rooms.at[first].tiles)};
}

World *world_build(Arena *arena, const Puzzle *puzzle, const PrefabList *prefabs,
                   WorldOptions options)
{
    Arena *scratch = arena_child(arena);
    WorldBuilder builder = {
        .arena = arena,
        .scratch = scratch,
        .puzzle = puzzle,
        .options = options,
        .random = random_from_seed(puzzle->seed, STREAM_LAYOUT),
        .spatial_random = random_from_seed(puzzle->seed, STREAM_SPATIAL),
        .cosmetic_random = random_from_seed(puzzle->seed, STREAM_COSMETICS),
        .picker = prefab_picker_create(scratch, prefabs),
        .world = ARENA_NEW(arena, World, 1),
    };
    builder.spec = world_spec_create(scratch, puzzle, &builder.random, !options.no_spatial);
    riddles_plan(scratch, &builder.spec, puzzle);
    world_spec_deal_rooms(scratch, &builder.spec, puzzle, &builder.picker, &builder.random);
    builder.plan = floor_plan_create(scratch, &builder.spec, &builder.random);
    builder.boards = indices_create(scratch, builder.spec.link_count);
    furnish(&builder);
    arena_destroy(scratch);
    return builder.world;
}
