#include "sample.h"

#include "support/content.h"

#include "content/library.h"

static const char *const THEMES[] = {"grass", "dirt", "kitchen", "forest"};

static InstanceId add_instance(Arena *arena, Puzzle *puzzle, AreaId area, bool is_lock)
{
    Instance instance = {
        .area = area, .inside = NONE, .key_to = NONE, .works_when = NONE, .is_lock = is_lock};
    LIST_PUSH(arena, &puzzle->instances, instance);
    return puzzle->instances.count - 1;
}

static void add_connection(Arena *arena, Puzzle *puzzle, Random *random, AreaId from, AreaId to)
{
    InstanceId lock = random_chance(random, 50) ? add_instance(arena, puzzle, from, true) : NONE;
    Relationship relationship = {.type = RELATIONSHIP_CONNECT,
                                 .connect = {.from = from, .to = to, .lock = lock}};
    LIST_PUSH(arena, &puzzle->relationships, relationship);
}

static SpatialKind pick_spatial(Random *random, Sample sample)
{
    if (!random_chance(random, sample.spatial_percent)) {
        return SPATIAL_NONE;
    }
    static const SpatialKind KINDS[] = {SPATIAL_DIG,    SPATIAL_DIG,    SPATIAL_DIG,
                                        SPATIAL_CRATES, SPATIAL_RIDDLE, SPATIAL_RIDDLE};
    return KINDS[random_below(random, COUNT_OF(KINDS))];
}

Puzzle *sample_puzzle(Arena *arena, Sample sample, int seed)
{
    Database *database = ARENA_NEW(arena, Database, 1);
    LIST_PUSH(arena, &database->items, (Item){.name = "pebble", .facts.carryable = true});
    Puzzle *puzzle = ARENA_NEW(arena, Puzzle, 1);
    puzzle->database = database;
    puzzle->seed = string_format(arena, "%d", seed);

    Random random = {(uint64_t)seed};
    for (AreaId area = 0; area < sample.areas; area++) {
        Area added = {.name = "area", .title = "Area", .theme = THEMES[random_below(&random, 4)]};
        added.approach = pick_spatial(&random, sample);
        added.adjoins = random_chance(&random, sample.adjoining_percent);
        LIST_PUSH(arena, &puzzle->areas, added);
        if (area > 0) {
            bool hub = random_chance(&random, sample.hub_percent);
            add_connection(arena, puzzle, &random, hub ? 0 : random_below(&random, area), area);
        }
    }
    for (int i = 0; i < sample.loops; i++) {
        AreaId from = random_below(&random, sample.areas);
        add_connection(arena, puzzle, &random, from, random_below(&random, sample.areas));
    }
    for (int i = 0; i < sample.things; i++) {
        AreaId area = i == 0 ? 0 : random_below(&random, sample.areas);
        InstanceId thing = add_instance(arena, puzzle, area, false);
        puzzle->instances.at[thing].guard = i == 0 ? SPATIAL_NONE : pick_spatial(&random, sample);
    }
    return puzzle;
}

PrefabList shipped_prefabs(Arena *arena)
{
    Diagnostics diagnostics = {.arena = arena};
    const Library *library = library_open_at(arena, ".", "no such folder");
    PrefabList prefabs =
        library_load_rooms(arena, library, NULL, content_themes(arena), &diagnostics);
    assert_int_equal(diagnostics.list.count, 0);
    assert_true(prefabs.count >= 40);
    return prefabs;
}
