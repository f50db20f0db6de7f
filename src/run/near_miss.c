#include "run/near_miss.h"

#include "model/needs.h"

static bool is_akin(const Database *database, ItemId item, ItemId other)
{
    ItemList classes = database_classes(database, item);
    for (int i = 0; i < classes.count; i++) {
        if (database_is_a(database, other, classes.at[i])) {
            return true;
        }
    }
    return false;
}

static bool takes_part(const Run *run, const Taker *taker, ThingId thing)
{
    const ThingStore *things = run_things(run);
    ItemId item = thing_item(things, thing);
    /* Another member of a changee's need may not take the change at all. */
    if (taker->any_will_do && !taker->is_changee) {
        return database_is_a(things->game->puzzle->database, item, taker->kind);
    }
    return thing == taker->need.instance;
}

static bool is_raw_material(const Run *run, const Taker *taker, ThingId thing)
{
    const Timeline *timeline = &run_game(run)->timeline;
    int maker = timeline->things[taker->need.instance].maker;
    if (maker == NONE || state_fired(run_state(run), maker) ||
        step_poses_problem(&timeline->puzzle->relationships.at[maker])) {
        return false;
    }
    Participants from = relationship_participants(&timeline->puzzle->relationships.at[maker]);
    return indices_find(from.uses, from.use_count, thing) != NONE &&
           timeline->things[thing].until == timeline->steps[maker].round;
}

/* The one that is the most natural to mention, of those that the wrong thing lacks. */
static unsigned telling_fact(const Timeline *timeline, const Taker *taker, unsigned shared)
{
    static const ClueFact ORDER[] = {FACT_KIND, FACT_ORIGIN, FACT_BUILD, FACT_INITIAL};
    unsigned lacking = facts_to_tell(timeline, taker) & ~shared;
    for (int i = 0; i < COUNT_OF(ORDER); i++) {
        if (lacking & ORDER[i]) {
            return ORDER[i];
        }
    }
    return 0;
}

/* With `right` in its part, how near `wrong` comes to another. */
static NearMiss weigh(const Run *run, NearMiss miss, const Takers *takers, int part)
{
    const Game *game = run_game(run);
    const Taker *taker = &takers->at[part];
    ItemId item = thing_item(run_things(run), miss.wrong);
    miss.wanted = *taker;
    if (takes_part(run, taker, miss.wrong)) {
        return miss;
    }
    if (is_raw_material(run, taker, miss.wrong)) {
        miss.kind = MISS_UNFINISHED;
        return miss;
    }
    unsigned told = view_evidence_heard(run, miss.step).facts[part];
    unsigned shared = rules_is_extra(game->rules, miss.wrong)
                          ? 0
                          : facts_shared(&game->timeline, taker, miss.wrong);
    bool agrees = told && (shared & told) == told && could_be_taker(game->puzzle, taker, item);
    bool asks_aloud = taker->any_will_do && (told || takers->subject != NONE);
    if (agrees || asks_aloud ||
        is_akin(game->puzzle->database, item,
                game->puzzle->instances.at[taker->need.instance].item)) {
        miss.kind = MISS_PARTNER;
        miss.fact = telling_fact(&game->timeline, taker, shared);
    }
    return miss;
}

static NearMiss miss_at_step(const Run *run, int step, ThingId right, ThingId wrong)
{
    Takers takers = step_takers(&run_game(run)->timeline, step);
    NearMiss best = {MISS_WILD, right, wrong, step, .fact = 0};
    bool is_request = relationship_as_request(rules_relationship(run_game(run)->rules, step));
    for (int own = 0; own < takers.count; own++) {
        bool leads = takers.subject == NONE || takers.subject == own;
        for (int part = 0; leads && takes_part(run, &takers.at[own], right) && part < takers.count;
             part++) {
            NearMiss miss = part == own ? best : weigh(run, best, &takers, part);
            /* A character says for themselves what they want instead. */
            if (miss.kind == MISS_UNFINISHED || (best.kind == MISS_WILD && !is_request)) {
                best = miss;
            }
        }
    }
    return best;
}

static NearMiss miss_alone(const Run *run, int step, ThingId thing)
{
    const Timeline *timeline = &run_game(run)->timeline;
    const Relationship *relationship = &timeline->puzzle->relationships.at[step];
    Takers takers = step_takers(timeline, step);
    if (relationship->type != RELATIONSHIP_TAKE_APART || takers.count == 1 ||
        !takes_part(run, &takers.at[0], thing)) {
        return (NearMiss){.kind = MISS_WILD};
    }
    return (NearMiss){MISS_NO_TOOL, NONE,         thing,
                      step,         takers.at[1], telling_fact(timeline, &takers.at[1], 0)};
}

/* What is tried on a lock is meant to open it, and is no try at some recipe. */
static bool is_beside_the_point(const Run *run, NearMiss miss)
{
    const ThingStore *things = run_things(run);
    return miss.kind == MISS_PARTNER && thing_is_lock(things, miss.wrong);
}

NearMiss near_miss_find(const Run *run, ThingId thing, ThingId other)
{
    const Puzzle *puzzle = run_game(run)->puzzle;
    NearMiss best = {.kind = MISS_WILD};
    for (int step = 0; step < puzzle->relationships.count; step++) {
        if (!relationship_is_step(&puzzle->relationships.at[step]) ||
            state_fired(run_state(run), step)) {
            continue;
        }
        for (int turn = 0; turn < 2; turn++) {
            NearMiss miss =
                other == NONE ? miss_alone(run, step, thing)
                              : miss_at_step(run, step, turn ? thing : other, turn ? other : thing);
            if (miss.kind != MISS_WILD && !is_beside_the_point(run, miss) &&
                (best.kind == MISS_WILD || miss.kind < best.kind)) {
                best = miss;
            }
        }
    }
    return best;
}
