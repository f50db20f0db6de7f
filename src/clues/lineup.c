#include "clues/lineup.h"

#include "base/hash.h"

typedef struct {
    const Lineup *lineup;
    Evidence evidence;
    int limit;
    InstanceId picked[MOST_TAKERS];
    uint64_t uses[MOST_COUNTED];
    int count;
} UseCensus;

/* A lock stays in its doorway, and the key of a plain door shows what it is for. */
static bool is_above_suspicion(const Puzzle *puzzle, InstanceId thing)
{
    return puzzle->instances.at[thing].is_lock || puzzle->instances.at[thing].key_to != NONE;
}

Lineup lineup_create(Arena *arena, const Timeline *timeline, int step)
{
    const Puzzle *puzzle = timeline->puzzle;
    Lineup lineup = {.takers = step_takers(timeline, step)};
    for (int i = 0; i < lineup.takers.count; i++) {
        const Taker *taker = &lineup.takers.at[i];
        LIST_PUSH(arena, &lineup.suspects[i], (Suspect){taker->need.instance, ALL_FACTS});
        for (InstanceId id = 0; i != lineup.takers.subject && id < puzzle->instances.count; id++) {
            if (id != taker->need.instance && !is_above_suspicion(puzzle, id) &&
                timeline_has_at_hand(timeline, id, timeline->steps[step].round) &&
                could_be_taker(puzzle, taker, puzzle->instances.at[id].item)) {
                LIST_PUSH(arena, &lineup.suspects[i],
                          (Suspect){id, facts_shared(timeline, taker, id)});
            }
        }
    }
    return lineup;
}

/* Things in one role can change places, so their order is left out of the sum. */
static void count_picked(UseCensus *census)
{
    const Takers *takers = &census->lineup->takers;
    uint64_t use = 0;
    for (int i = 0; i < takers->count; i++) {
        use += hash_mix(takers->at[i].role->offset, (uint64_t)census->picked[i]);
    }
    for (int i = 0; i < census->count; i++) {
        if (census->uses[i] == use) {
            return;
        }
    }
    census->uses[census->count++] = use;
}

static void pick_from(UseCensus *census, int taker)
{
    const Lineup *lineup = census->lineup;
    if (taker == lineup->takers.count) {
        count_picked(census);
        return;
    }
    unsigned told = census->evidence.facts[taker];
    bool settled = told & FACT_KIND && lineup->takers.at[taker].any_will_do;
    int suspects = settled ? 1 : lineup->suspects[taker].count;
    for (int i = 0; i < suspects && census->count <= census->limit; i++) {
        Suspect suspect = lineup->suspects[taker].at[i];
        if ((suspect.facts & told) == told &&
            indices_find(census->picked, taker, suspect.thing) == NONE) {
            census->picked[taker] = suspect.thing;
            pick_from(census, taker + 1);
        }
    }
}

static int count_uses(const Lineup *lineup, Evidence evidence, int limit)
{
    UseCensus census = {.lineup = lineup, .evidence = evidence, .limit = limit};
    pick_from(&census, 0);
    return census.count;
}

int lineup_count(const Lineup *lineup, Evidence evidence, int limit)
{
    if (lineup->takers.subject == NONE) {
        return count_uses(lineup, evidence, limit);
    }
    /* Each thing is tried on the subject by itself, so the hardest to find decides. */
    int most = 1;
    for (int i = 0; i < lineup->takers.count; i++) {
        Evidence alone = evidence_outright();
        alone.facts[i] = evidence.facts[i];
        most = larger(most, count_uses(lineup, alone, limit));
    }
    return most;
}
