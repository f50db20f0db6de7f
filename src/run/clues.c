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
} Pitch;

typedef struct {
    Arena *arena;
    Game *game;
    const Puzzle *puzzle;
    Random random;
    ItemList idlers;
    Pitch *pitches;  /* By area. */
    AreaId *made_in; /* By instance: an area that was reached before it could be made. */
} Placer;

/* One who could be cooked, carried or cooked with would raise false hopes by standing about. */
static bool can_stand_by(const Facts *facts)
{
    return facts->npc && !facts->abstract && !facts->carryable && !facts->container &&
           facts->makes.count == 0 && facts->changes.count == 0 && facts->opened_by.count == 0;
}

static void find_idlers(Placer *placer)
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
            LIST_PUSH(placer->arena, &placer->idlers, item);
        }
    }
    random_shuffle(&placer->random, placer->idlers.at, placer->idlers.count, sizeof(ItemId));
}

static void find_pitches(Placer *placer)
{
    const World *world = placer->game->world;
    for (int i = 0; i < world->spares.count; i++) {
        Site site = world->spares.at[i];
        Pitch *pitch = &placer->pitches[world->rooms.at[site.room].area];
        if (pitch->site_count < WORLD_SPARES) {
            pitch->sites[pitch->site_count++] = site;
        }
    }
}

static AreaId origin_of(const Placer *placer, InstanceId thing)
{
    const Instance *instances = placer->puzzle->instances.at;
    while (instances[thing].inside != NONE) {
        thing = instances[thing].inside;
    }
    return instances[thing].area != NONE ? instances[thing].area : placer->made_in[thing];
}

static ThingId add_prop(Placer *placer, Site site)
{
    bool bystander = random_chance(&placer->random, BYSTANDER_PERCENT) && placer->idlers.count > 0;
    ItemId item = bystander ? LIST_POP(&placer->idlers) : NONE;
    LIST_PUSH(placer->arena, &placer->game->props, (Prop){item, site});
    return FIRST_PROP + placer->game->props.count - 1;
}

/* A prop of the area that can tell one more clue, or NONE. They take turns. */
static ThingId prop_in(Placer *placer, AreaId area)
{
    Pitch *pitch = &placer->pitches[area];
    if (pitch->clue_count == pitch->site_count * MOST_CLUES_A_PROP) {
        return NONE;
    }
    int turn = pitch->clue_count % pitch->site_count;
    if (pitch->clue_count++ < pitch->site_count) {
        pitch->props[turn] = add_prop(placer, pitch->sites[turn]);
    }
    return pitch->props[turn];
}

static ThingId source_for(Placer *placer, const Relationship *step, const Participants *things)
{
    if (step->type == RELATIONSHIP_REQUEST) {
        return step->request.requester;
    }
    if (step->type == RELATIONSHIP_CONNECT && is_plain_door(placer->puzzle, step->connect.lock)) {
        return step->connect.lock;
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
    Placer placer = {
        .arena = arena,
        .game = game,
        .puzzle = puzzle,
        .random = random_from_seed(puzzle->seed, STREAM_CLUES),
        .pitches = ARENA_NEW(arena, Pitch, puzzle->areas.count),
        .made_in = ARENA_NEW(arena, AreaId, puzzle->instances.count),
    };
    find_idlers(&placer);
    find_pitches(&placer);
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
