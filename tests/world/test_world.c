#include "support/test.h"

#include <string.h>

#include "inspect.h"
#include "sample.h"

static const Sample ORDINARY = {.areas = 5, .things = 20};

static World *build(Arena *arena, const Puzzle *puzzle, const PrefabList *prefabs)
{
    World *world = world_build(arena, puzzle, prefabs, (WorldOptions){0});
    assert_world_fits_puzzle(arena, world, puzzle);
    return world;
}

static int count_tiles(const World *world, Tile tile)
{
    int count = 0;
    for (RoomId id = 0; id < world->rooms.count; id++) {
        Point found[ROOM_TILES];
        count += tiles_find(&world->rooms.at[id].tiles, tile, found);
    }
    return count;
}

static void any_area_graph_lays_out(void **state)
{
    PrefabList prefabs = shipped_prefabs(*state);
    for (int seed = 0; seed < 300; seed++) {
        Arena *arena = arena_child(*state);
        Sample sample = {.areas = 1 + seed % 13,
                         .loops = seed % 7 * (seed % 3),
                         .things = seed % 41,
                         .hub_percent = seed % 4 * 30,
                         .spatial_percent = seed % 5 * 5,
                         .adjoining_percent = seed % 2 * 50};
        build(arena, sample_puzzle(arena, sample, seed), &prefabs);
        arena_destroy(arena);
    }
}

static void huge_hubs_tangles_and_hoards_lay_out(void **state)
{
    static const Sample samples[] = {
        {.areas = 400, .hub_percent = 100},
        {.areas = 6, .loops = 300, .spatial_percent = 100},
        {.areas = 1, .things = 900},
        {.areas = 2000, .loops = 200, .things = 3000, .spatial_percent = 1},
    };
    PrefabList prefabs = shipped_prefabs(*state);
    for (int i = 0; i < COUNT_OF(samples); i++) {
        build(*state, sample_puzzle(*state, samples[i], i), &prefabs);
    }
}

static bool is_built_from(const Room *room, const PrefabList *prefabs, const char *name)
{
    for (int i = 0; i < prefabs->count; i++) {
        if (string_equal(prefabs->at[i].name, name)) {
            const uint8_t *row = prefabs->at[i].tiles.at[3];
            return memcmp(room->tiles.at[3], row, ROOM_WIDTH) == 0;
        }
    }
    return false;
}

static void an_area_gets_the_room_that_a_whole_word_of_its_title_names(void **state)
{
    PrefabList prefabs = shipped_prefabs(*state);
    int ponderous_ponds = 0;
    for (int seed = 0; seed < 20; seed++) {
        Puzzle *puzzle = sample_puzzle(*state, (Sample){.areas = 2, .things = 2}, seed);
        puzzle->areas.at[0].title = "Ponderous Field";
        puzzle->areas.at[1].title = "Lily POND";
        puzzle->areas.at[0].theme = puzzle->areas.at[1].theme = "grass";
        const World *world = build(*state, puzzle, &prefabs);
        int ponds[2] = {0};
        for (RoomId id = 0; id < world->rooms.count; id++) {
            const Room *room = &world->rooms.at[id];
            ponds[room->area] += room->kind == ROOM_AREA && is_built_from(room, &prefabs, "pond");
        }
        assert_int_equal(ponds[1], 1);
        ponderous_ponds += ponds[0];
    }
    assert_int_equal(ponderous_ponds, 0);
}

static void a_path_leads_to_a_doorway_and_not_to_a_wall(void **state)
{
    PrefabList prefabs = shipped_prefabs(*state);
    PrefabList crossroads = {0};
    for (int i = 0; i < prefabs.count; i++) {
        if (string_equal(prefabs.at[i].name, "crossroads")) {
            LIST_PUSH(*state, &crossroads, prefabs.at[i]);
        }
    }
    const World *world = build(*state, sample_puzzle(*state, ORDINARY, 1), &crossroads);
    for (RoomId id = 0; id < world->rooms.count; id++) {
        const Room *room = &world->rooms.at[id];
        for (Direction side = NORTH; room->kind == ROOM_AREA && side < DIRECTION_COUNT; side++) {
            Point landing = room_landing(side);
            assert_int_equal(room->tiles.look[landing.y][landing.x] == LOOK_PATH,
                             room->exits[side].to != NONE);
        }
    }
}

static void a_world_can_be_built_with_no_prefabs(void **state)
{
    build(*state, sample_puzzle(*state, (Sample){.areas = 4, .things = 60}, 1), &(PrefabList){0});
}

static void an_ordinary_world_is_flat_and_short_with_a_spatial_room_or_two(void **state)
{
    PrefabList prefabs = shipped_prefabs(*state);
    int fillers = 0;
    for (int seed = 0; seed < 100; seed++) {
        const Puzzle *puzzle = sample_puzzle(*state, ORDINARY, seed);
        const World *world = build(*state, puzzle, &prefabs);
        assert_in_range(world->boards.count, 1, 2);
        for (RoomId id = 0; id < world->rooms.count; id++) {
            assert_int_equal(world->rooms.at[id].floor, 0);
            fillers += world->rooms.at[id].kind == ROOM_FILLER;
        }
        int on_show = 0;
        for (InstanceId id = 0; id < puzzle->instances.count; id++) {
            on_show +=
                world->sites.at[id].room == world->start.room && !puzzle->instances.at[id].is_lock;
        }
        assert_true(on_show > 0);
    }
    assert_true(fillers < 100 * (ORDINARY.areas - 1) * 5 / 4);
}

static void areas_that_adjoin_have_no_room_between_them(void **state)
{
    Sample sample = {.areas = 60, .things = 60, .hub_percent = 50, .adjoining_percent = 100};
    const World *world = build(*state, sample_puzzle(*state, sample, 1), &(PrefabList){0});
    for (RoomId id = 0; id < world->rooms.count; id++) {
        const Room *room = &world->rooms.at[id];
        bool dead_end = room->exits[WEST].to == NONE || room->exits[EAST].to == NONE;
        assert_true(room->kind != ROOM_SPATIAL || dead_end);
        for (Direction side = NORTH; side < DIRECTION_COUNT && room->kind != ROOM_AREA; side++) {
            RoomId next = room->exits[side].to;
            assert_true(next == NONE || world->rooms.at[next].area == room->area);
        }
    }
}

static void no_prefab_is_repeated_while_another_is_unused(void **state)
{
    PrefabList prefabs = shipped_prefabs(*state);
    for (int seed = 0; seed < 50; seed++) {
        const World *world = build(*state, sample_puzzle(*state, ORDINARY, seed), &prefabs);
        for (RoomId a = 0; a < world->rooms.count; a++) {
            for (RoomId b = 0; b < a && world->rooms.at[a].kind != ROOM_SPATIAL; b++) {
                /* Doorways aside. */
                Tiles tiles[] = {world->rooms.at[a].tiles, world->rooms.at[b].tiles};
                for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
                    Point doorway = room_doorway(side);
                    tiles[0].at[doorway.y][doorway.x] = tiles[1].at[doorway.y][doorway.x];
                }
                assert_memory_not_equal(tiles[0].at, tiles[1].at, sizeof tiles[0].at);
            }
        }
    }
}

static void a_map_gets_its_spatial_rooms_facing_the_right_way(void **state)
{
    for (int seed = 0; seed < 20; seed++) {
        Puzzle *puzzle = sample_puzzle(*state, (Sample){.areas = 2, .things = 3}, seed);
        InstanceId prize = puzzle->instances.count - 1;
        puzzle->areas.at[1].approach = SPATIAL_CRATES;
        puzzle->instances.at[prize].guard = SPATIAL_DIG;
        const World *world = build(*state, puzzle, &(PrefabList){0});
        assert_int_equal(world->boards.count, 2);
        for (BoardId id = 0; id < world->boards.count; id++) {
            const Board *board = &world->boards.at[id];
            const Room *room = &world->rooms.at[board->room];
            /* Rooms are numbered outwards from the start. */
            RoomId west = room->exits[WEST].to;
            bool from_west = west != NONE && west < board->room;
            if (board->kind == SPATIAL_CRATES) {
                assert_int_equal(room->area, 1);
                assert_int_equal(crates_start(&board->crates).x == 0, from_west);
            } else {
                assert_int_equal(world->sites.at[prize].room, board->room);
                assert_int_equal(world->sites.at[prize].at.x > board->origin.x, from_west);
            }
        }
    }
}

static void options_leave_out_spatial_rooms_and_enemies(void **state)
{
    PrefabList prefabs = shipped_prefabs(*state);
    const Puzzle *puzzle =
        sample_puzzle(*state, (Sample){.areas = 9, .things = 9, .spatial_percent = 50}, 1);
    const World *usual = build(*state, puzzle, &prefabs);
    assert_true(count_tiles(usual, TILE_FIRST_LAIR) + count_tiles(usual, TILE_SECOND_LAIR) > 0);

    const World *calm = world_build(*state, puzzle, &prefabs, (WorldOptions){.peaceful = true});
    assert_int_equal(count_tiles(calm, TILE_FIRST_LAIR) + count_tiles(calm, TILE_SECOND_LAIR), 0);
    assert_memory_equal(calm->sites.at, usual->sites.at, sizeof(Site) * (size_t)calm->sites.count);

    const World *plain = world_build(*state, puzzle, &prefabs, (WorldOptions){.no_spatial = true});
    assert_world_fits_puzzle(*state, plain, puzzle);
    assert_int_equal(plain->boards.count, 0);
}

static Site way_into(const World *world, RoomId id)
{
    Direction side = NORTH;
    while (world->rooms.at[id].exits[side].to == NONE) {
        side++;
    }
    return (Site){id, room_landing(side)};
}

static bool is_taken(const SiteList *things, Site site)
{
    for (int i = 0; i < things->count; i++) {
        if (site_equal(things->at[i], site)) {
            return true;
        }
    }
    return false;
}

static void things_put_down_block_nothing_until_the_area_is_full(void **state)
{
    PrefabList prefabs = shipped_prefabs(*state);
    for (int seed = 0; seed < 4; seed++) {
        World *world = build(*state, sample_puzzle(*state, ORDINARY, seed), &prefabs);
        for (RoomId id = 0; id < world->rooms.count; id++) {
            SiteList things = starting_things(*state, world);
            int before = things.count;
            Site witch = way_into(world, id);
            world->start = witch;
            Site site = world_free_site(world, things.at, things.count, witch);
            assert_int_equal(site.room, id);
            while (!is_taken(&things, site)) {
                assert_int_equal(world->rooms.at[site.room].area, world->rooms.at[id].area);
                assert_false(site_equal(site, witch));
                LIST_PUSH(*state, &things, site);
                assert_nothing_blocked(world, site.room, &things);
                site = world_free_site(world, things.at, things.count, witch);
            }
            assert_int_equal(world_exit_at(world, site), NONE);
            assert_true(things.count - before >= 24);
        }
    }
}

static void a_damaged_world_is_not_sound(void **state)
{
    const Puzzle *puzzle = sample_puzzle(*state, ORDINARY, 1);
    World *worlds[7];
    for (int i = 0; i < COUNT_OF(worlds); i++) {
        worlds[i] = build(*state, puzzle, &(PrefabList){0});
    }
    worlds[0]->start.at = (Point){0, 0};
    worlds[1]->rooms.count--;
    worlds[2]->rooms.at[0].tiles.at[1][1] = TILE_BOARD;
    worlds[3]->rooms.at[0].area = puzzle->areas.count;
    worlds[4]->boards.at[0].origin.x = INT32_MAX;
    worlds[5]->sites.at[0].room = NONE;
    worlds[6]->rooms.at[0].theme = NULL;
    for (int i = 0; i < COUNT_OF(worlds); i++) {
        assert_false(world_is_sound(*state, worlds[i], puzzle));
    }
}

static void a_prefab_with_something_cut_off_is_reported(void **state)
{
    Prefab prefab = {.kind = ROOM_AREA};
    Diagnostics diagnostics = {.arena = *state};
    for (int y = 1; y < ROOM_HEIGHT - 1; y++) {
        memset(&prefab.tiles.at[y][1], TILE_FLOOR, ROOM_WIDTH - 2);
    }
    assert_false(prefab_check(&prefab, (Location){0}, &diagnostics));
    assert_reported(&diagnostics, "no item spot");
    prefab.tiles.at[1][1] = prefab.tiles.at[1][2] = TILE_SPOT;
    assert_true(prefab_check(&prefab, (Location){0}, &diagnostics));

    prefab.tiles.at[2][1] = TILE_WATER;
    prefab.tiles.at[1][9] = prefab.tiles.at[1][11] = prefab.tiles.at[2][10] = TILE_DECORATION;
    prefab.tiles.at[5][18] = TILE_FIRST_LAIR;
    prefab.tiles.at[9][3] = TILE_FLOOR;
    diagnostics = (Diagnostics){.arena = *state};
    assert_false(prefab_check(&prefab, (Location){0}, &diagnostics));
    assert_reported(&diagnostics, "spot at column 1, row 1 is cut off");
    assert_reported(&diagnostics, "north doorway is cut off");
    assert_reported(&diagnostics, "east doorway is blocked");
    assert_reported(&diagnostics, "gap at column 3, row 9");
    assert_int_equal(diagnostics.errors, 4);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(any_area_graph_lays_out),
        ARENA_TEST(huge_hubs_tangles_and_hoards_lay_out),
        ARENA_TEST(an_area_gets_the_room_that_a_whole_word_of_its_title_names),
        ARENA_TEST(a_path_leads_to_a_doorway_and_not_to_a_wall),
        ARENA_TEST(a_world_can_be_built_with_no_prefabs),
        ARENA_TEST(an_ordinary_world_is_flat_and_short_with_a_spatial_room_or_two),
        ARENA_TEST(areas_that_adjoin_have_no_room_between_them),
        ARENA_TEST(no_prefab_is_repeated_while_another_is_unused),
        ARENA_TEST(a_map_gets_its_spatial_rooms_facing_the_right_way),
        ARENA_TEST(options_leave_out_spatial_rooms_and_enemies),
        ARENA_TEST(things_put_down_block_nothing_until_the_area_is_full),
        ARENA_TEST(a_damaged_world_is_not_sound),
        ARENA_TEST(a_prefab_with_something_cut_off_is_reported),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
