#include "run/tellers.h"

#include "model/casting.h"

enum {
    MOST_CLUES_A_PROP = 3,
    BYSTANDER_PERCENT = 65,
    MOST_AUDITIONED = 64,
    DRAWS_FOR_A_PROP = 8
};

/* One who could be cooked, carried or cooked with would raise false hopes by standing about. */
static bool can_stand_by(const Facts *facts)
{
    return facts->npc && !facts->abstract && !facts->carryable && !facts->container &&
           facts->makes.count == 0 && facts->changes.count == 0 && facts->opened_by.count == 0;
}

static void find_bystanders(Tellers *tellers)
{
    const Puzzle *puzzle = tellers->game->puzzle;
    const Database *database = puzzle->database;
    bool *busy = ARENA_NEW(tellers->arena, bool, database->items.count);
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        busy[puzzle->instances.at[id].item] = true;
    }
    /* Nor should anyone stand by who could simply have handed over the goal. */
    const IndexSet *givers = &puzzle_facts(puzzle, puzzle->goal)->given_by;
    for (ItemId giver = NONE; (giver = index_set_next(givers, giver)) != NONE;) {
        busy[giver] = true;
    }
    for (ItemId item = 0; item < database->items.count; item++) {
        const Facts *facts = database_facts(database, item);
        if (!busy[item] && can_stand_by(facts) && facts->made_by.count == 0 &&
            !item_property(database, item, "ending")) {
            LIST_PUSH(tellers->arena, &tellers->bystanders, item);
        }
    }
    random_shuffle(&tellers->random, tellers->bystanders.at, tellers->bystanders.count,
                   sizeof(ItemId));
}

static void find_spots(Tellers *tellers)
{
    const World *world = tellers->game->world;
    for (int i = 0; i < world->spares.count; i++) {
        Site site = world->spares.at[i];
        PropSpots *spots = &tellers->spots[world->rooms.at[site.room].area];
        if (spots->site_count < WORLD_SPARES) {
            spots->sites[spots->site_count++] = site;
        }
    }
}

Tellers tellers_create(Arena *arena, Game *game)
{
    Tellers tellers = {
        .arena = arena,
        .game = game,
        .random = random_from_seed(game->puzzle->seed, STREAM_TELLERS),
        .spots = ARENA_NEW(arena, PropSpots, game->puzzle->areas.count),
    };
    find_bystanders(&tellers);
    find_spots(&tellers);
    return tellers;
}

/* The next who belongs there, or NONE. */
static ItemId cast_bystander(Tellers *tellers, AreaId area)
{
    const Puzzle *puzzle = tellers->game->puzzle;
    ItemList *waiting = &tellers->bystanders;
    for (int i = waiting->count - 1; i >= 0 && i >= waiting->count - MOST_AUDITIONED; i--) {
        ItemId item = waiting->at[i];
        if (casting_may_lie_in(database_facts(puzzle->database, item), &puzzle->areas.at[area])) {
            waiting->at[i] = waiting->at[waiting->count - 1];
            waiting->count--;
            return item;
        }
    }
    return NONE;
}

ThingId tellers_prop_at(Tellers *tellers, Site site)
{
    AreaId area = tellers->game->world->rooms.at[site.room].area;
    bool bystander = random_chance(&tellers->random, BYSTANDER_PERCENT);
    ItemId item = bystander ? cast_bystander(tellers, area) : NONE;
    LIST_PUSH(tellers->arena, &tellers->game->props, (Prop){item, site});
    return FIRST_PROP + tellers->game->props.count - 1;
}

ThingId tellers_prop_in(Tellers *tellers, AreaId area)
{
    PropSpots *spots = &tellers->spots[area];
    if (spots->clue_count == spots->site_count * MOST_CLUES_A_PROP) {
        return NONE;
    }
    int turn = spots->clue_count % spots->site_count;
    if (spots->clue_count++ < spots->site_count) {
        spots->props[turn] = tellers_prop_at(tellers, spots->sites[turn]);
    }
    return spots->props[turn];
}

ThingId tellers_prop_before(const Tellers *tellers, int step, ThingId other, Random *random)
{
    const Game *game = tellers->game;
    for (int i = 0; i < DRAWS_FOR_A_PROP && game->props.count > 0; i++) {
        int prop = random_below(random, game->props.count);
        AreaId area = game->world->rooms.at[game->props.at[prop].site.room].area;
        if (FIRST_PROP + prop != other && timeline_opens_before(&game->timeline, area, step)) {
            return FIRST_PROP + prop;
        }
    }
    return NONE;
}
