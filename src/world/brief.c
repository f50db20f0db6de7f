/* Works out what a world must have: its links, its spatial rooms and enough rooms for each area. */
#include "world/plan.h"

enum {
    SECOND_SPATIAL_PERCENT = 50,
    CRATES_BETWEEN_AREAS_PERCENT = 25,
    THINGS_A_RESERVED_SPOT = 3, /* Made things need only floor, of which a room has far more. */
};

typedef struct {
    Arena *arena;
    const Puzzle *puzzle;
    Random *random;
    Brief brief;
    int *ways_in;        /* By area: the link by which the puzzle first reaches it, or NONE. */
    SpatialKind *guards; /* By instance. */
} Survey;

static void add_link(Survey *survey, Link link)
{
    Brief *brief = &survey->brief;
    LIST_PUSH(survey->arena, &brief->areas[link.from].links, brief->link_count);
    if (link.to != NONE) {
        LIST_PUSH(survey->arena, &brief->areas[link.to].links, brief->link_count);
    }
    brief->links[brief->link_count++] = link;
}

static void add_connection(Survey *survey, const Connect *connect)
{
    Link link = {.from = connect->from, .to = connect->to, .lock = connect->lock, .guarded = NONE};
    /* An open passage may be listed from either end. */
    if (link.lock == NONE && link.from != 0 && survey->ways_in[link.from] == NONE) {
        link.from = connect->to;
        link.to = connect->from;
    }
    if (link.to != 0 && survey->ways_in[link.to] == NONE) {
        survey->ways_in[link.to] = survey->brief.link_count;
        link.direct = survey->puzzle->areas.at[link.to].adjoins;
    }
    add_link(survey, link);
}

static bool lies_about(const Instance *instance)
{
    return instance->area != NONE && instance->inside == NONE && !instance->is_lock;
}

/* Returns how many spatial rooms the map asks for. */
static int take_requests(Survey *survey)
{
    const Puzzle *puzzle = survey->puzzle;
    int count = 0;
    for (AreaId area = 0; area < puzzle->areas.count; area++) {
        if (puzzle->areas.at[area].approach != SPATIAL_NONE && survey->ways_in[area] != NONE) {
            survey->brief.links[survey->ways_in[area]].spatial = puzzle->areas.at[area].approach;
            count++;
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
        survey->guards[outermost] = guard;
        count++;
    }
    return count;
}

static bool block_a_way(Survey *survey)
{
    Link *picked = NULL;
    int seen = 0;
    for (AreaId area = 0; area < survey->brief.area_count; area++) {
        int way = survey->ways_in[area];
        if (way != NONE && survey->brief.links[way].spatial == SPATIAL_NONE &&
            !survey->brief.links[way].direct && random_below(survey->random, ++seen) == 0) {
            picked = &survey->brief.links[way];
        }
    }
    if (picked != NULL) {
        bool crates = random_chance(survey->random, CRATES_BETWEEN_AREAS_PERCENT);
        picked->spatial = crates ? SPATIAL_CRATES : SPATIAL_DIG;
    }
    return picked != NULL;
}

/* Picks a prize worth the trouble, and never the first thing in an area, which stays on show. */
static void guard_a_thing(Survey *survey, SpatialKind kind)
{
    const Puzzle *puzzle = survey->puzzle;
    bool *has_one = ARENA_NEW(survey->arena, bool, (size_t)puzzle->areas.count);
    InstanceId picked = NONE;
    int seen = 0;
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        const Instance *instance = &puzzle->instances.at[id];
        if (!lies_about(instance) || survey->guards[id] != SPATIAL_NONE) {
            continue;
        }
        if (has_one[instance->area] && !instance->decoy && puzzle_facts(puzzle, id)->carryable &&
            random_below(survey->random, ++seen) == 0) {
            picked = id;
        }
        has_one[instance->area] = true;
    }
    if (picked != NONE) {
        survey->guards[picked] = kind;
    }
}

/* Brings the number up to one or two. */
static void choose_spatial_rooms(Survey *survey)
{
    int count = take_requests(survey);
    int wanted = 1 + random_chance(survey->random, SECOND_SPATIAL_PERCENT);
    bool between = random_chance(survey->random, 50);
    for (; count < wanted; count++, between = !between) {
        if (!between || !block_a_way(survey)) {
            guard_a_thing(survey, between ? SPATIAL_DIG : SPATIAL_CRATES);
        }
    }
}

static void sort_things(Survey *survey)
{
    for (InstanceId id = 0; id < survey->puzzle->instances.count; id++) {
        const Instance *instance = &survey->puzzle->instances.at[id];
        if (lies_about(instance) && survey->guards[id] != SPATIAL_NONE) {
            add_link(survey, (Link){instance->area, NONE, NONE, id, survey->guards[id], false});
        } else if (lies_about(instance)) {
            LIST_PUSH(survey->arena, &survey->brief.areas[instance->area].things, id);
        }
    }
}

/* By area, how many things that cannot be carried are made there: beside whatever they are made
 * with that cannot be carried either, or else, at a guess, where the witch starts. */
static int *count_made(const Survey *survey)
{
    const Puzzle *puzzle = survey->puzzle;
    int *made = ARENA_NEW(survey->arena, int, (size_t)puzzle->areas.count);
    AreaId *homes = ARENA_NEW(survey->arena, AreaId, (size_t)puzzle->instances.count);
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

static void deal_rooms(Survey *survey, Deck *deck)
{
    const Area *areas = survey->puzzle->areas.at;
    const int *made = count_made(survey);
    /* The Lily Pond gets the pond before any other area can take it by chance. */
    for (AreaId id = 0; id < survey->brief.area_count; id++) {
        const Prefab *prefab = deck_deal_by_title(deck, survey->random, &areas[id]);
        if (prefab) {
            LIST_PUSH(survey->arena, &survey->brief.areas[id].rooms, prefab);
        }
    }
    for (AreaId id = 0; id < survey->brief.area_count; id++) {
        AreaBrief *area = &survey->brief.areas[id];
        int wanted = area->things.count + WORLD_SPARES + made[id] / THINGS_A_RESERVED_SPOT;
        wanted -= area->rooms.count > 0 ? count_spots(area->rooms.at[0]) : 0;
        /* However n rooms are joined, 2n + 2 of their sides are left for links. */
        while (wanted > 0 || 2 * area->rooms.count + 2 < area->links.count) {
            const Prefab *prefab = deck_deal(deck, survey->random, ROOM_AREA, areas[id].theme);
            wanted -= count_spots(prefab);
            LIST_PUSH(survey->arena, &area->rooms, prefab);
        }
    }
}

Brief brief_create(Arena *arena, const Puzzle *puzzle, Deck *deck, Random *random, bool spatial)
{
    size_t most_links = (size_t)puzzle->relationships.count + (size_t)puzzle->instances.count;
    Survey survey = {
        .arena = arena,
        .puzzle = puzzle,
        .random = random,
        .brief = {.areas = ARENA_NEW(arena, AreaBrief, (size_t)puzzle->areas.count),
                  .area_count = puzzle->areas.count,
                  .links = ARENA_NEW(arena, Link, most_links)},
        .ways_in = indices_create(arena, puzzle->areas.count),
        .guards = ARENA_NEW(arena, SpatialKind, (size_t)puzzle->instances.count),
    };
    for (int i = 0; i < puzzle->relationships.count; i++) {
        if (puzzle->relationships.at[i].type == RELATIONSHIP_CONNECT) {
            add_connection(&survey, &puzzle->relationships.at[i].connect);
        }
    }
    if (spatial) {
        choose_spatial_rooms(&survey);
    }
    sort_things(&survey);
    deal_rooms(&survey, deck);
    return survey.brief;
}
