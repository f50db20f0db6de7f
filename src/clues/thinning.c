#include "clues/thinning.h"

#include "clues/lineup.h"

enum {
    MOST_THINGS_WEIGHED = 1000, /* Each step looks at them all. */
    ORDERS_TRIED = 12,
    EARLY_NAME_PERCENT = 60,

    /* What makes one set of facts a better clue than another. */
    MERIT_A_CANDIDATE = 2,
    MERIT_BEYOND_NORMAL = 12, /* More candidates than that level allows. */
    MERIT_OF_SUBGOAL = 3,     /* The name of what has yet to be made poses the next problem. */
    COST_OF_A_FACT = 2,
    COST_OF_AN_INITIAL = 18, /* It belongs to a parlour game, and not to the world. */
    COST_OF_NO_ANCHOR = 9,   /* It has neither a name nor a need. */
    COST_OF_OUTRIGHT = 100,
};

typedef struct {
    int taker;
    ClueFact fact;
} ToldFact;

int difficulty_most_candidates(Difficulty level)
{
    return level == DIFFICULTY_TRICKY ? 6 : level == DIFFICULTY_NORMAL ? 3 : 1;
}

/* Its keys bear its sign in their names. */
static bool is_matched_door(const Puzzle *puzzle, const Relationship *step)
{
    const Connect *connect = relationship_as_connect(step);
    bool matched = connect && puzzle_is_plain_lock(puzzle, connect->lock);
    for (int i = 0; matched && i < connect->key_count; i++) {
        matched = puzzle->instances.at[connect->keys[i]].key_to != NONE;
    }
    return matched;
}

static bool asks_only_for_needs(const Takers *takers)
{
    for (int i = 0; i < takers->count; i++) {
        if (i != takers->subject && !takers->at[i].any_will_do) {
            return false;
        }
    }
    return true;
}

bool step_speaks_for_itself(const Timeline *timeline, int step)
{
    const Puzzle *puzzle = timeline->puzzle;
    const Relationship *relationship = &puzzle->relationships.at[step];
    const Connect *connect = relationship_as_connect(relationship);
    Takers takers = step_takers(timeline, step);
    return relationship_as_request(relationship) ||
           (connect && puzzle_is_plain_lock(puzzle, connect->lock)) ||
           (step_poses_problem(relationship) && asks_only_for_needs(&takers));
}

/* Takes the fact away, if the thing keeps another and the reader can still narrow the step down.
 * With no fact at all, there would be no telling when to look for it. */
static void try_without(const Lineup *lineup, Evidence *evidence, ToldFact told, int limit)
{
    Evidence less = *evidence;
    less.facts[told.taker] &= (uint8_t)~told.fact;
    if (less.facts[told.taker] != 0 && evidence->facts[told.taker] & told.fact &&
        lineup_count(lineup, less, limit) <= limit) {
        *evidence = less;
    }
}

/* A need is what a player can reason from, so it always takes the place of a name if it can, and
 * is then kept. Of the other names, the first to go is tried early or late by chance. */
static Evidence thinned(const Lineup *lineup, Evidence evidence, int limit, Random *random)
{
    ToldFact order[MOST_TAKERS * FACT_COUNT];
    int count = 0;
    for (int taker = 0; taker < lineup->takers.count; taker++) {
        if (evidence.facts[taker] & FACT_KIND) {
            try_without(lineup, &evidence, (ToldFact){taker, FACT_NAME}, limit);
        }
        for (int bit = 0; bit < FACT_COUNT; bit++) {
            if (1 << bit != FACT_KIND || evidence.facts[taker] & FACT_NAME) {
                order[count++] = (ToldFact){taker, (ClueFact)(1 << bit)};
            }
        }
    }
    int first = random_below(random, lineup->takers.count);
    if (random_chance(random, EARLY_NAME_PERCENT)) {
        try_without(lineup, &evidence, (ToldFact){first, FACT_NAME}, limit);
    }
    random_shuffle(random, order, count, sizeof *order);
    for (int i = 0; i < count; i++) {
        try_without(lineup, &evidence, order[i], limit);
    }
    return evidence;
}

static int merit_of(const Timeline *timeline, const Lineup *lineup, Evidence evidence, int limit)
{
    const Takers *takers = &lineup->takers;
    int candidates = lineup_count(lineup, evidence, limit);
    bool beyond_normal = candidates > difficulty_most_candidates(DIFFICULTY_NORMAL);
    int merit = MERIT_A_CANDIDATE * candidates + (beyond_normal ? MERIT_BEYOND_NORMAL : 0) -
                (evidence_names_all(evidence, takers) ? COST_OF_OUTRIGHT : 0);
    bool anchored = false;
    for (int i = 0; i < takers->count; i++) {
        unsigned facts = evidence.facts[i];
        bool made = timeline->things[takers->at[i].need.instance].maker != NONE;
        merit -= facts & FACT_INITIAL ? COST_OF_AN_INITIAL : 0;
        merit += facts & FACT_NAME && made ? MERIT_OF_SUBGOAL : 0;
        anchored |= (facts & (FACT_NAME | FACT_KIND)) != 0;
        for (; facts; facts &= facts - 1) {
            merit -= COST_OF_A_FACT;
        }
    }
    return merit - (anchored ? 0 : COST_OF_NO_ANCHOR);
}

/* What is left depends on the order of removing, so several are tried. */
static Evidence best_thinned(const Timeline *timeline, const Lineup *lineup, Difficulty level,
                             Random *random)
{
    Evidence all = evidence_as_asked(&lineup->takers);
    for (int i = 0; i < lineup->takers.count; i++) {
        if (i != lineup->takers.subject) {
            all.facts[i] = (uint8_t)facts_to_tell(timeline, &lineup->takers.at[i]);
        }
    }
    int limit = difficulty_most_candidates(level);
    Evidence best = all;
    int most_merit = INT32_MIN;
    for (int i = 0; i < ORDERS_TRIED; i++) {
        Evidence evidence = thinned(lineup, all, limit, random);
        int merit = merit_of(timeline, lineup, evidence, limit);
        if (merit > most_merit) {
            best = evidence;
            most_merit = merit;
        }
    }
    return best;
}

static bool fits_facts(const Timeline *timeline, const Takers *takers, Evidence evidence, int taker,
                       int other)
{
    unsigned shared = facts_shared(timeline, &takers->at[taker], takers->at[other].need.instance);
    return (shared & evidence.facts[taker]) == evidence.facts[taker];
}

/* Gives each of two things a clue of its own, if neither clue is enough, and neither could be taken
 * to be about the other thing. */
static void split(const Timeline *timeline, const Lineup *lineup, StepEvidence *told)
{
    const Takers *takers = &lineup->takers;
    Evidence both = told->first[DIFFICULTY_TRICKY];
    Evidence halves[2] = {{{both.facts[0]}}, {{0, both.facts[1]}}};
    int limit = difficulty_most_candidates(DIFFICULTY_NORMAL);
    bool splits = takers->count == 2 && takers->subject == NONE;
    for (int i = 0; splits && i < 2; i++) {
        splits = lineup_count(lineup, halves[i], limit) > limit &&
                 !fits_facts(timeline, takers, both, i, 1 - i);
    }
    if (splits) {
        told->first[DIFFICULTY_TRICKY] = halves[0];
        told->second = halves[1];
    }
}

static StepEvidence told_alike(Evidence above_gentle)
{
    return (StepEvidence){.first = {[DIFFICULTY_GENTLE] = evidence_outright(),
                                    [DIFFICULTY_NORMAL] = above_gentle,
                                    [DIFFICULTY_TRICKY] = above_gentle}};
}

StepEvidence step_evidence(Arena *scratch, const Timeline *timeline, int step, Random *random)
{
    const Puzzle *puzzle = timeline->puzzle;
    const Relationship *relationship = &puzzle->relationships.at[step];
    Takers takers = step_takers(timeline, step);
    if (is_matched_door(puzzle, relationship)) {
        return told_alike((Evidence){0});
    }
    if (relationship_as_request(relationship) || puzzle->instances.count > MOST_THINGS_WEIGHED ||
        (step_poses_problem(relationship) && asks_only_for_needs(&takers))) {
        return told_alike(evidence_as_asked(&takers));
    }
    Lineup lineup = lineup_create(scratch, timeline, step);
    StepEvidence told = told_alike(best_thinned(timeline, &lineup, DIFFICULTY_NORMAL, random));
    told.first[DIFFICULTY_TRICKY] = best_thinned(timeline, &lineup, DIFFICULTY_TRICKY, random);
    split(timeline, &lineup, &told);
    return told;
}
