#include "run/clues.h"

enum {
    MOST_CLUES_A_PROP = 3,
    BYSTANDER_PERCENT = 65
};

/* The places in an area where props can stand. */
typedef struct {
    Site sites[WORLD_SPARES];
    ThingId props[WORLD_SPARES];
    int site_count;
    int clue_count;
} PropSpots;

typedef struct {
    Arena *arena;
    Game *game;
    const Puzzle *puzzle;
    Random random;
    ItemList bystanders;
    PropSpots *spots_by_area; /* By area. */
    AreaId *made_in;          /* By instance: an area that was reached before it could be made. */
} CluePlacer;

/* One who could be cooked, carried or cooked with would raise false hopes by standing about. */
static bool can_stand_by(const Facts *facts)
{
    return facts->npc && !facts->abstract && !facts->carryable && !facts->container &&
           facts->makes.count == 0 && facts->changes.count == 0 && facts->opened_by.count == 0;
}

static void find_bystanders(CluePlacer *placer)
{
    const Database *database = placer->puzzle->database;
    bool *busy = ARENA_NEW(placer->arena, bool, database->items.count);
    for (InstanceId id = 0; id < placer->puzzle->instances.count; id++) {
        busy[placer->puzzle->instances.at[id].item] = true;
    }
    /* Nor should anyone stand by who could simply have handed over the goal. */
    const IndexSet *givers = &puzzle_facts(placer->puzzle, placer->puzzle->goal)->given_by;
    for (ItemId giver = NONE; (giver = index_set_next(givers, giver)) != NONE;) {
        busy[giver] = true;
    }
    for (ItemId item = 0; item < database->items.count; item++) {
        const Facts *facts = database_facts(database, item);
        if (!busy[item] && can_stand_by(facts) && facts->made_by.count == 0 &&
            !item_property(database, item, "ending")) {
            LIST_PUSH(placer->arena, &placer->bystanders, item);
        }
    }
    random_shuffle(&placer->random, placer->bystanders.at, placer->bystanders.count,
                   sizeof(ItemId));
}

static void find_spots(CluePlacer *placer)
{
    const World *world = placer->game->world;
    for (int i = 0; i < world->spares.count; i++) {
        Site site = world->spares.at[i];
        PropSpots *spots = &placer->spots_by_area[world->rooms.at[site.room].area];
        if (spots->site_count < WORLD_SPARES) {
            spots->sites[spots->site_count++] = site;
        }
    }
}

static AreaId origin_of(const CluePlacer *placer, InstanceId thing)
{
    const Instance *instances = placer->puzzle->instances.at;
    while (instances[thing].inside != NONE) {
        thing = instances[thing].inside;
    }
    return instances[thing].area != NONE ? instances[thing].area : placer->made_in[thing];
}

static ThingId add_prop(CluePlacer *placer, Site site)
{
    bool bystander =
        random_chance(&placer->random, BYSTANDER_PERCENT) && placer->bystanders.count > 0;
    ItemId item = bystander ? LIST_POP(&placer->bystanders) : NONE;
    LIST_PUSH(placer->arena, &placer->game->props, (Prop){item, site});
    return FIRST_PROP + placer->game->props.count - 1;
}

/* A prop of the area that can tell one more clue, or NONE. They take turns. */
static ThingId prop_in(CluePlacer *placer, AreaId area)
{
    PropSpots *spots = &placer->spots_by_area[area];
    if (spots->clue_count == spots->site_count * MOST_CLUES_A_PROP) {
        return NONE;
    }
    int turn = spots->clue_count % spots->site_count;
    if (spots->clue_count++ < spots->site_count) {
        spots->props[turn] = add_prop(placer, spots->sites[turn]);
    }
    return spots->props[turn];
}

static ThingId source_for(CluePlacer *placer, const Relationship *step, const Participants *things)
{
    const Request *request = relationship_as_request(step);
    const Connect *connect = relationship_as_connect(step);
    if (request || (connect && puzzle_is_plain_lock(placer->puzzle, connect->lock))) {
        return request ? request->requester : connect->lock;
    }
    int first = random_below(&placer->random, things->use_count);
    for (int i = 0; i < things->use_count; i++) {
        InstanceId thing = things->uses[(first + i) % things->use_count];
        ThingId prop = prop_in(placer, origin_of(placer, thing));
        if (prop != NONE) {
            return prop;
        }
    }
    return things->uses[first];
}

void clues_place(Arena *arena, Game *game)
{
    const Puzzle *puzzle = game->puzzle;
    CluePlacer placer = {
        .arena = arena,
        .game = game,
        .puzzle = puzzle,
        .random = random_from_seed(puzzle->seed, STREAM_CLUES),
        .spots_by_area = ARENA_NEW(arena, PropSpots, puzzle->areas.count),
        .made_in = ARENA_NEW(arena, AreaId, puzzle->instances.count),
    };
    find_bystanders(&placer);
    find_spots(&placer);
    for (int i = 0; i < puzzle->relationships.count; i++) {
        const Relationship *step = &puzzle->relationships.at[i];
        if (!relationship_is_step(step)) {
            continue;
        }
        Participants things = relationship_participants(step);
        ThingId source = source_for(&placer, step, &things);
        LIST_PUSH(arena, &game->clues, (Clue){i, source});
        for (int made = 0; made < things.yield_count; made++) {
            placer.made_in[things.yields[made]] = origin_of(&placer, things.uses[0]);
        }
    }
}
