#include "generate/score.h"

#include "generate/exploration.h"
#include "rules/relationship_spec.h"

/* Most terms are capped, so that no one of them decides, and the same steps do not always win. */
enum {
    POINTS_FOR_ANY_REUSE = 150,
    POINTS_A_REUSE = 30,
    MOST_REUSES = 3,
    POINTS_AN_INTERLOCK = 40,
    MOST_INTERLOCKS = 2,
    POINTS_A_LEAP = 70,
    MOST_LEAPS = 1,
    POINTS_A_MOOT_STEP = -70,
    POINTS_A_KIND = 20,
    MOST_KINDS = 4,
    POINTS_FOR_ALL_PROBLEMS_FIRST = 400,
    POINTS_AN_OPEN_PROBLEM = 30,
    MOST_OPEN = 3,
    POINTS_AN_IDLE_AREA_A_STEP = -60,
    POINTS_FOR_ALL_DOORS = -150
};

/* What a step uses and does not alter is a tool if it is there to be used again. */
static int count_reuses(Arena *scratch, const Puzzle *puzzle, ExploredStepList steps)
{
    bool *served = ARENA_NEW(scratch, bool, puzzle->instances.count);
    int reuses = 0;
    for (int at = 0; at < steps.count; at++) {
        const Connect *connect = relationship_as_connect(steps.at[at].relationship);
        if (connect && puzzle_facts(puzzle, connect->lock)->keeps_key) {
            continue; /* Moving a key from one such lock to another is a single puzzle. */
        }
        Participants parts = relationship_participants(steps.at[at].relationship);
        bool again = false;
        for (int i = 0; i < parts.use_count; i++) {
            InstanceId id = parts.uses[i];
            if (indices_find(parts.yields, parts.yield_count, id) == NONE) {
                again = again || served[id];
                served[id] = true;
            }
        }
        reuses += again;
    }
    return reuses;
}

/* A want or a lock is open from when it is met to when it is solved, both included. */
static int64_t sum_open_problems(Arena *scratch, const Puzzle *puzzle, ExploredStepList steps)
{
    int turns = puzzle->areas.count + 2;
    int *open = ARENA_NEW(scratch, int, turns);
    for (int i = 0; i < steps.count; i++) {
        if (steps.at[i].asks) {
            open[steps.at[i].problem]++;
            open[steps.at[i].done + 1]--;
        }
    }
    for (int turn = 1; turn < turns; turn++) {
        open[turn] += open[turn - 1];
    }
    int64_t sum = 0;
    for (int i = 0; i < steps.count; i++) {
        sum += open[steps.at[i].done];
    }
    return sum;
}

Merits puzzle_merits(Arena *scratch, const Puzzle *puzzle)
{
    Exploration exploration = puzzle_explore(scratch, puzzle);
    ExploredStepList steps = exploration.steps;
    Merits merits = {.steps = steps.count,
                     .reuses = count_reuses(scratch, puzzle, steps),
                     .needs = need_merits(scratch, puzzle, &exploration),
                     .open = sum_open_problems(scratch, puzzle, steps)};
    bool seen[RELATIONSHIP_TYPE_COUNT] = {[RELATIONSHIP_CONNECT] = true};
    for (int i = 0; i < steps.count; i++) {
        const ExploredStep *step = &steps.at[i];
        RelationshipType type = step->relationship->type;
        merits.doors += type == RELATIONSHIP_CONNECT;
        merits.kinds += !seen[type];
        seen[type] = true;
        merits.problems_first += step->problem < step->answer;
        merits.idle += step->carrying > 1 ? step->carrying - 1 : 0;
    }
    return merits;
}

static int64_t at_most(int64_t value, int64_t most)
{
    return value < most ? value : most;
}

int merits_score(Merits merits)
{
    int64_t steps = merits.steps > 0 ? merits.steps : 1;
    int64_t by_step = (int64_t)POINTS_FOR_ALL_PROBLEMS_FIRST * merits.problems_first +
                      POINTS_AN_OPEN_PROBLEM * at_most(merits.open, MOST_OPEN * steps) +
                      (int64_t)POINTS_AN_IDLE_AREA_A_STEP * merits.idle +
                      (int64_t)POINTS_FOR_ALL_DOORS * merits.doors;
    return (int)((merits.reuses > 0 ? POINTS_FOR_ANY_REUSE : 0) +
                 POINTS_A_REUSE * at_most(merits.reuses, MOST_REUSES) +
                 POINTS_AN_INTERLOCK * at_most(merits.needs.interlocks, MOST_INTERLOCKS) +
                 POINTS_A_LEAP * at_most(merits.needs.leaps, MOST_LEAPS) +
                 (int64_t)POINTS_A_MOOT_STEP * merits.needs.moot +
                 POINTS_A_KIND * at_most(merits.kinds, MOST_KINDS) + by_step / steps);
}
