#include "world/spec.h"

#include "rules/relationship_spec.h"

enum {
    SECOND_SPATIAL_PERCENT = 50,
    CRATES_BETWEEN_AREAS_PERCENT = 25,
    RIDDLE_BETWEEN_AREAS_PERCENT = 70,
    STEPS_WORTH_A_RIDDLE = 5,
    THINGS_A_RESERVED_SPOT = 3, /* Made things need only floor, of which a room has far more. */
};

typedef struct {
    Arena *arena;
    const Puzzle *puzzle;
    Random *random;
    WorldSpec spec;
    SpatialKind *guards; /* By instance. */
} SpecBuilder;

static void add_link(SpecBuilder *builder, AreaLink link)
{
    WorldSpec *spec = &builder->spec;
    LIST_PUSH(builder->arena, &spec->areas[link.from].links, spec->link_count);
    if (link.to != NONE) {
        LIST_PUSH(builder->arena, &spec->areas[link.to].links, spec->link_count);
    }
    spec->links[spec->link_count++] = link;
}

static void add_connection(SpecBuilder *builder, const Connect *connect)
{
    AreaLink link = {
        .from = connect->from, .to = connect->to, .lock = connect->lock, .guarded = NONE};
    /* An open passage may be listed from either end. */
    if (link.lock == NONE && link.from != 0 && builder->spec.areas[link.from].way_in == NONE) {
        link.from = connect->to;
        link.to = connect->from;
    }
    if (link.to != 0 && builder->spec.areas[link.to].way_in == NONE) {
        builder->spec.areas[link.to].way_in = builder->spec.link_count;
        link.direct = builder->puzzle->areas.at[link.to].adjoins;
    }
    add_link(builder, link);
}

static bool lies_about(const Instance *instance)
{
    return instance->area != NONE && instance->inside == NONE && !instance->is_lock;
}

/* Counts, by kind, the spatial rooms that the map asks for. */
static void take_requests(SpecBuilder *builder, int *counts)
{
    const Puzzle *puzzle = builder->puzzle;
    for (AreaId area = 0; area < puzzle->areas.count; area++) {
        if (puzzle->areas.at[area].approach != SPATIAL_NONE &&
            builder->spec.areas[area].way_in != NONE) {
            builder->spec.links[builder->spec.areas[area].way_in].spatial =
                puzzle->areas.at[area].approach;
            counts[puzzle->areas.at[area].approach]++;
        }
    }
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        SpatialKind guard = puzzle->instances.at[id].guard;
        if (guard == SPATIAL_NONE) {
            continue;
        }
        InstanceId outermost = id;
        while (puzzle->instances.at[outermost].inside != NONE) {
            outermost = puzzle->instances.at[outermost].inside;
        }
        builder->guards[outermost] = guard;
        counts[guard]++;
    }
}

/* Any way into an area that has room for a puzzle, or NULL. */
static AreaLink *pick_a_way(SpecBuilder *builder, bool away_from_start)
{
    AreaLink *picked = NULL;
    int seen = 0;
    for (AreaId area = 0; area < builder->spec.area_count; area++) {
        int way = builder->spec.areas[area].way_in;
        if (way != NONE && builder->spec.links[way].spatial == SPATIAL_NONE &&
            !builder->spec.links[way].direct &&
            (!away_from_start || builder->spec.links[way].from != 0) &&
            random_below(builder->random, ++seen) == 0) {
            picked = &builder->spec.links[way];
        }
    }
    return picked;
}

static bool block_a_way(SpecBuilder *builder)
{
    AreaLink *picked = pick_a_way(builder, false);
    if (picked != NULL) {
        bool crates = random_chance(builder->random, CRATES_BETWEEN_AREAS_PERCENT);
        picked->spatial = crates ? SPATIAL_CRATES : SPATIAL_DIG;
    }
    return picked != NULL;
}

/* Picks a prize worth the trouble, and never the first thing in an area, which stays on show. */
static bool guard_a_thing(SpecBuilder *builder, SpatialKind kind)
{
    const Puzzle *puzzle = builder->puzzle;
    bool *has_one = ARENA_NEW(builder->arena, bool, (size_t)puzzle->areas.count);
    InstanceId picked = NONE;
    int seen = 0;
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        const Instance *instance = &puzzle->instances.at[id];
        if (!lies_about(instance) || builder->guards[id] != SPATIAL_NONE) {
            continue;
        }
        if (has_one[instance->area] && !instance->decoy && puzzle_facts(puzzle, id)->carryable &&
            random_below(builder->random, ++seen) == 0) {
            picked = id;
        }
        has_one[instance->area] = true;
    }
    if (picked != NONE) {
        builder->guards[picked] = kind;
    }
    return picked != NONE;
}

/* Away from the start, its facts have more places to be. */
static void choose_riddle_room(SpecBuilder *builder)
{
    bool between = random_chance(builder->random, RIDDLE_BETWEEN_AREAS_PERCENT);
    AreaLink *way = between ? pick_a_way(builder, true) : NULL;
    if (!way && !guard_a_thing(builder, SPATIAL_RIDDLE)) {
        way = pick_a_way(builder, false);
    }
    if (way) {
        way->spatial = SPATIAL_RIDDLE;
    }
}

/* Brings dig and crate rooms up to one or two between them, and riddles up to one. */
static void choose_spatial_rooms(SpecBuilder *builder)
{
    int asked[SPATIAL_RIDDLE + 1] = {0};
    take_requests(builder, asked);
    if (asked[SPATIAL_RIDDLE] == 0 && builder->spec.step_count >= STEPS_WORTH_A_RIDDLE) {
        choose_riddle_room(builder);
    }
    int count = asked[SPATIAL_DIG] + asked[SPATIAL_CRATES];
    int wanted = 1 + random_chance(builder->random, SECOND_SPATIAL_PERCENT);
    bool between = random_chance(builder->random, 50);
    for (; count < wanted; count++, between = !between) {
        if (!between || !block_a_way(builder)) {
            guard_a_thing(builder, between ? SPATIAL_DIG : SPATIAL_CRATES);
        }
    }
}

static void sort_things(SpecBuilder *builder)
{
    for (InstanceId id = 0; id < builder->puzzle->instances.count; id++) {
        const Instance *instance = &builder->puzzle->instances.at[id];
        if (lies_about(instance) && builder->guards[id] != SPATIAL_NONE) {
            add_link(builder, (AreaLink){.from = instance->area,
                                         .to = NONE,
                                         .lock = NONE,
                                         .guarded = id,
                                         .spatial = builder->guards[id]});
        } else if (lies_about(instance)) {
            LIST_PUSH(builder->arena, &builder->spec.areas[instance->area].things, id);
        }
    }
}

/* By area, how many things that cannot be carried are made there: beside whatever they are made
 * with that cannot be carried either, or else, at a guess, where the witch starts. */
static int *count_made(Arena *arena, const Puzzle *puzzle)
{
    int *made = ARENA_NEW(arena, int, (size_t)puzzle->areas.count);
    AreaId *homes = ARENA_NEW(arena, AreaId, (size_t)puzzle->instances.count);
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        homes[id] = puzzle->instances.at[id].area;
    }
    for (int i = 0; i < puzzle->relationships.count; i++) {
        Participants step = relationship_participants(&puzzle->relationships.at[i]);
        AreaId where = 0;
        for (int j = 0; j < step.use_count; j++) {
            if (!puzzle_facts(puzzle, step.uses[j])->carryable && homes[step.uses[j]] != NONE) {
                where = homes[step.uses[j]];
            }
        }
        for (int j = 0; j < step.yield_count; j++) {
            if (!puzzle_facts(puzzle, step.yields[j])->carryable && homes[step.yields[j]] == NONE) {
                homes[step.yields[j]] = where;
                made[where]++;
            }
        }
    }
    return made;
}

static int count_spots(const Prefab *prefab)
{
    Point spots[ROOM_TILES];
    return tiles_find(&prefab->tiles, TILE_SPOT, spots);
}

void world_spec_deal_rooms(Arena *arena, WorldSpec *spec, const Puzzle *puzzle,
                           PrefabPicker *picker, Random *random)
{
    const Area *areas = puzzle->areas.at;
    const int *made = count_made(arena, puzzle);
    /* The Lily Pond gets the pond before any other area can take it by chance. */
    for (AreaId id = 0; id < spec->area_count; id++) {
        const Prefab *prefab = prefab_pick_by_title(picker, random, &areas[id]);
        if (prefab) {
            LIST_PUSH(arena, &spec->areas[id].rooms, prefab);
        }
    }
    for (AreaId id = 0; id < spec->area_count; id++) {
        AreaSpec *area = &spec->areas[id];
        int wanted = area->things.count + area->facts.count + WORLD_SPARES +
                     made[id] / THINGS_A_RESERVED_SPOT;
        wanted -= area->rooms.count > 0 ? count_spots(area->rooms.at[0]) : 0;
        /* However n rooms are joined, 2n + 2 of their sides are left for links. */
        while (wanted > 0 || 2 * area->rooms.count + 2 < area->links.count) {
            const Prefab *prefab = prefab_pick(picker, random, ROOM_AREA, &areas[id]);
            wanted -= count_spots(prefab);
            LIST_PUSH(arena, &area->rooms, prefab);
        }
    }
}

WorldSpec world_spec_create(Arena *arena, const Puzzle *puzzle, Random *random, bool spatial)
{
    size_t most_links = (size_t)puzzle->relationships.count + (size_t)puzzle->instances.count;
    SpecBuilder builder = {
        .arena = arena,
        .puzzle = puzzle,
        .random = random,
        .spec = {.areas = ARENA_NEW(arena, AreaSpec, (size_t)puzzle->areas.count),
                 .area_count = puzzle->areas.count,
                 .links = ARENA_NEW(arena, AreaLink, most_links)},
        .guards = ARENA_NEW(arena, SpatialKind, (size_t)puzzle->instances.count),
    };
    for (AreaId area = 0; area < puzzle->areas.count; area++) {
        builder.spec.areas[area].way_in = NONE;
    }
    for (int i = 0; i < puzzle->relationships.count; i++) {
        builder.spec.step_count += relationship_is_step(&puzzle->relationships.at[i]);
        if (relationship_as_connect(&puzzle->relationships.at[i])) {
            add_connection(&builder, &puzzle->relationships.at[i].connect);
        }
    }
    if (spatial) {
        choose_spatial_rooms(&builder);
    }
    sort_things(&builder);
    return builder.spec;
}
