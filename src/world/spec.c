#include "world/spec.h"

#include "rules/relationship_spec.h"

enum {
    SECOND_SPATIAL_PERCENT = 50,
    CRATES_BETWEEN_AREAS_PERCENT = 25,
    THINGS_A_RESERVED_SPOT = 3, /* Made things need only floor, of which a room has far more. */
};

typedef struct {
    Arena *arena;
    const Puzzle *puzzle;
    Random *random;
    WorldSpec spec;
    int *ways_in;        /* By area: the link by which the puzzle first reaches it, or NONE. */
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
    if (link.lock == NONE && link.from != 0 && builder->ways_in[link.from] == NONE) {
        link.from = connect->to;
        link.to = connect->from;
    }
    if (link.to != 0 && builder->ways_in[link.to] == NONE) {
        builder->ways_in[link.to] = builder->spec.link_count;
        link.direct = builder->puzzle->areas.at[link.to].adjoins;
    }
    add_link(builder, link);
}

static bool lies_about(const Instance *instance)
{
    return instance->area != NONE && instance->inside == NONE && !instance->is_lock;
}

static bool is_built(SpatialKind kind)
{
    return kind == SPATIAL_DIG || kind == SPATIAL_CRATES;
}

/* Returns how many spatial rooms the map asks for. */
static int take_requests(SpecBuilder *builder)
{
    const Puzzle *puzzle = builder->puzzle;
    int count = 0;
    for (AreaId area = 0; area < puzzle->areas.count; area++) {
        if (is_built(puzzle->areas.at[area].approach) && builder->ways_in[area] != NONE) {
            builder->spec.links[builder->ways_in[area]].spatial = puzzle->areas.at[area].approach;
            count++;
        }
    }
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        SpatialKind guard = puzzle->instances.at[id].guard;
        if (!is_built(guard)) {
            continue;
        }
        InstanceId outermost = id;
        while (puzzle->instances.at[outermost].inside != NONE) {
            outermost = puzzle->instances.at[outermost].inside;
        }
        builder->guards[outermost] = guard;
        count++;
    }
    return count;
}

static bool block_a_way(SpecBuilder *builder)
{
    AreaLink *picked = NULL;
    int seen = 0;
    for (AreaId area = 0; area < builder->spec.area_count; area++) {
        int way = builder->ways_in[area];
        if (way != NONE && builder->spec.links[way].spatial == SPATIAL_NONE &&
            !builder->spec.links[way].direct && random_below(builder->random, ++seen) == 0) {
            picked = &builder->spec.links[way];
        }
    }
    if (picked != NULL) {
        bool crates = random_chance(builder->random, CRATES_BETWEEN_AREAS_PERCENT);
        picked->spatial = crates ? SPATIAL_CRATES : SPATIAL_DIG;
    }
    return picked != NULL;
}

/* Picks a prize worth the trouble, and never the first thing in an area, which stays on show. */
static void guard_a_thing(SpecBuilder *builder, SpatialKind kind)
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
}

/* Brings the number up to one or two. */
static void choose_spatial_rooms(SpecBuilder *builder)
{
    int count = take_requests(builder);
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
            add_link(builder,
                     (AreaLink){instance->area, NONE, NONE, id, builder->guards[id], false});
        } else if (lies_about(instance)) {
            LIST_PUSH(builder->arena, &builder->spec.areas[instance->area].things, id);
        }
    }
}

/* By area, how many things that cannot be carried are made there: beside whatever they are made
 * with that cannot be carried either, or else, at a guess, where the witch starts. */
static int *count_made(const SpecBuilder *builder)
{
    const Puzzle *puzzle = builder->puzzle;
    int *made = ARENA_NEW(builder->arena, int, (size_t)puzzle->areas.count);
    AreaId *homes = ARENA_NEW(builder->arena, AreaId, (size_t)puzzle->instances.count);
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

static void deal_rooms(SpecBuilder *builder, PrefabPicker *picker)
{
    const Area *areas = builder->puzzle->areas.at;
    const int *made = count_made(builder);
    /* The Lily Pond gets the pond before any other area can take it by chance. */
    for (AreaId id = 0; id < builder->spec.area_count; id++) {
        const Prefab *prefab = prefab_pick_by_title(picker, builder->random, &areas[id]);
        if (prefab) {
            LIST_PUSH(builder->arena, &builder->spec.areas[id].rooms, prefab);
        }
    }
    for (AreaId id = 0; id < builder->spec.area_count; id++) {
        AreaSpec *area = &builder->spec.areas[id];
        int wanted = area->things.count + WORLD_SPARES + made[id] / THINGS_A_RESERVED_SPOT;
        wanted -= area->rooms.count > 0 ? count_spots(area->rooms.at[0]) : 0;
        /* However n rooms are joined, 2n + 2 of their sides are left for links. */
        while (wanted > 0 || 2 * area->rooms.count + 2 < area->links.count) {
            const Prefab *prefab = prefab_pick(picker, builder->random, ROOM_AREA, &areas[id]);
            wanted -= count_spots(prefab);
            LIST_PUSH(builder->arena, &area->rooms, prefab);
        }
    }
}

WorldSpec world_spec_create(Arena *arena, const Puzzle *puzzle, PrefabPicker *picker,
                            Random *random, bool spatial)
{
    size_t most_links = (size_t)puzzle->relationships.count + (size_t)puzzle->instances.count;
    SpecBuilder builder = {
        .arena = arena,
        .puzzle = puzzle,
        .random = random,
        .spec = {.areas = ARENA_NEW(arena, AreaSpec, (size_t)puzzle->areas.count),
                 .area_count = puzzle->areas.count,
                 .links = ARENA_NEW(arena, AreaLink, most_links)},
        .ways_in = indices_create(arena, puzzle->areas.count),
        .guards = ARENA_NEW(arena, SpatialKind, (size_t)puzzle->instances.count),
    };
    for (int i = 0; i < puzzle->relationships.count; i++) {
        if (relationship_as_connect(&puzzle->relationships.at[i])) {
            add_connection(&builder, &puzzle->relationships.at[i].connect);
        }
    }
    if (spatial) {
        choose_spatial_rooms(&builder);
    }
    sort_things(&builder);
    deal_rooms(&builder, picker);
    return builder.spec;
}
