#include "generate/auto_map.h"

#include "generate/auto/map_plan.h"
#include "generate/best_of.h"

enum {
    MOST_MAPS_GROWN = 8,
    PLANS_TRIED = 12,
    BLOCKS_A_STEP =
        40, /* What growing and fitting a step costs, in blocks of a map that is ready. */
    POINTS_A_HALF_STEP = 20, /* Taken from the score of a map that falls short of its aim. */
    POINTS_FOR_A_FREE_MAP = 30,
    FREE_FIT_BUDGET = 150000, /* For fitting other items to the plan's shape. */
};

static const struct {
    int least;
    int most;
    int most_riddles; /* To stand in for steps that the items cannot supply. */
} STEP_RANGES[] = {
    [LENGTH_SHORT] = {5, 8, 2}, [LENGTH_MEDIUM] = {9, 16, 3}, [LENGTH_LONG] = {17, 30, 4}};

/* Of the first few that the designer wants always present. */
static int count_absent(const MapPlan *plan)
{
    ItemList wanted = plan->database->always_present;
    int absent = 0;
    for (int i = 0; i < wanted.count && i < plan->most_steps; i++) {
        absent += map_plan_claimed(plan, wanted.at[i]) == 0;
    }
    return absent;
}

/* In half steps short of perfect. That something serves twice is worth more than a step, and a
 * plan that has fallen back on doors is worse than any other. */
static int shortfall_of(const MapPlan *plan, int aim)
{
    int steps = smaller(plan->steps, aim) -
                (map_plan_can_bear(plan, plan->doors.count) ? 0 : 2 * plan->most_steps);
    return 2 * (aim - steps) + (plan->echoes == 0 ? 3 : 0) + 8 * count_absent(plan);
}

/* Growth is greedy and may use a scarce item badly, so the best of several plans is kept. */
static bool best_plan(MapPlan *best, ItemId goal, int aim)
{
    const MapPlan blank = *best;
    int least = INT32_MAX;
    for (int i = 0; i < PLANS_TRIED && least > i / 2; i++) { /* It grows less particular. */
        MapPlan plan = blank;
        if (map_plan_plant(&plan, goal)) {
            map_plan_fill(&plan, aim);
            *best = shortfall_of(&plan, aim) < least ? plan : *best;
            least = shortfall_of(best, aim);
        }
    }
    if (least != INT32_MAX) {
        return true;
    }
    Sources sources = sources_find(best->arena, best->database);
    if (!map_plan_plant_from(best, goal, &sources)) {
        return false;
    }
    map_plan_fill(best, aim);
    return true;
}

static bool lay_plan(MapPlan *plan, ItemId goal, int aim)
{
    if (!best_plan(plan, goal, aim)) {
        return false;
    }
    int missing = auto_map_least_steps(plan->options.length) - plan->steps;
    int most_riddles = STEP_RANGES[plan->options.length].most_riddles;
    map_plan_place(plan, missing < most_riddles ? missing : most_riddles);
    return true;
}

/* The plan is only a witness: the puzzle comes from the generator, as for any map, so that a saved
 * map gives a game by the same means. */
static AutoMap fit(Arena *arena, const MapPlan *plan, const char *seed, bool pinned)
{
    Arena *scratch = arena_child(arena);
    Diagnostics none = {.arena = scratch};
    AutoMap grown = {.source = map_plan_write(arena, plan, pinned), .riddles = plan->riddles};
    const PuzzleMap *map = puzzle_map_compile(scratch, grown.source, &none);
    GeneratorOptions options = {.budget = pinned ? 0 : FREE_FIT_BUDGET, .hasty = !pinned};
    Generator *generator =
        map ? generator_create(scratch, plan->database, map, options, &none) : NULL;
    if (generator) {
        grown.puzzle = generator_run(generator, arena, plan->blocks.at[0].item, seed, NULL).puzzle;
    }
    arena_destroy(scratch);
    return grown;
}

int auto_map_least_steps(Length length)
{
    return STEP_RANGES[length].least;
}

AutoMap auto_map_grow(Arena *arena, const Database *database, ItemId goal, const char *seed,
                      AutoMapOptions options)
{
    Arena *scratch = arena_child(arena);
    Random random = random_from_seed(seed, STREAM_AUTO_MAP);
    const MapPlan blank =
        map_plan_create(scratch, database, &random, options, STEP_RANGES[options.length].most);
    int aim = random_between(&random, STEP_RANGES[options.length].least, blank.most_steps);
    int count = options.best_of > 0
                    ? options.best_of
                    : best_of_by_size(MOST_MAPS_GROWN, (int64_t)BLOCKS_A_STEP * aim, database);
    Contest contest = {.arena = arena};
    AutoMap best = {0};
    MapPlan winner = blank;
    for (int i = 0; i < count; i++) {
        MapPlan plan = blank;
        if (!lay_plan(&plan, goal, aim)) {
            continue;
        }
        Arena *home = arena_child(arena);
        AutoMap grown = fit(home, &plan, seed, true);
        if (contest_enter(&contest, home, grown.puzzle,
                          POINTS_A_HALF_STEP * shortfall_of(&plan, aim))) {
            best = grown;
            winner = plan;
        }
    }
    /* A map with few filters is the more useful to edit, so it is worth a few points. */
    if (best.puzzle && !options.pinned) {
        Arena *home = arena_child(arena);
        AutoMap freed = fit(home, &winner, seed, false);
        int handicap = POINTS_A_HALF_STEP * shortfall_of(&winner, aim) - POINTS_FOR_A_FREE_MAP;
        best = contest_enter(&contest, home, freed.puzzle, handicap) ? freed : best;
    }
    arena_destroy(scratch);
    return best;
}

/* Something on the first of the goal's ways that cannot be had, in words. */
static const char *first_obstacle(Arena *arena, const Database *database, const Facts *goal,
                                  const Sources *sources)
{
    const char *role = "its teacher";
    ItemId item = NONE;
    if (goal->knowledge && goal->taught_by.count > 0) {
        item = goal->taught_by.at[0];
    } else if (facts_has_recipe(goal)) {
        Mixture recipe = sources_recipe(goal, 0);
        role = "its ingredient";
        for (int i = 0; i < recipe.count && (i == 0 || sources->of[item].kind != SOURCE_NONE);
             i++) {
            item = recipe.ingredients[i];
        }
    } else {
        bool given = goal->given_by.count > 0;
        role = given ? "its giver" : "the whole";
        item = given ? index_set_next(&goal->given_by, NONE) : goal->part_of.at[0];
        if (sources->of[item].kind != SOURCE_NONE) {
            return string_format(arena, "%s '%s' %s", role, database_name(database, item),
                                 given ? "asks for nothing that can be had"
                                       : "comes apart with no tool that can be had");
        }
    }
    const Facts *facts = database_facts(database, item);
    const char *fault =
        facts->knowledge ? "knowledge that cannot be had" : "'neverloose', and cannot be had";
    return string_format(arena, "%s '%s' is %s", role, database_name(database, item),
                         facts->abstract ? "abstract" : fault);
}

Outcome auto_map_explain(Arena *scratch, const Database *database, ItemId goal,
                         Diagnostics *diagnostics)
{
    const Facts *facts = database_facts(database, goal);
    Location where = item_location(database, goal);
    Sources sources = sources_find(scratch, database);
    bool has_way = (facts->knowledge && facts->taught_by.count > 0) || facts_has_recipe(facts) ||
                   facts->given_by.count > 0 || facts->part_of.count > 0;
    if (!has_way &&
        (facts->knowledge || (facts->never_loose && fitting_count(&facts->fills) == 0))) {
        diagnose_error(
            diagnostics, where, "no puzzle fits: the goal '%s' is %s", where.subject,
            facts->knowledge
                ? "knowledge that nothing teaches; give it a 'taughtby'"
                : "'neverloose', and nothing makes, gives or holds it; give it a 'madeby'");
        return OUTCOME_IMPOSSIBLE;
    }
    if (sources.complete && sources.of[goal].kind == SOURCE_NONE) {
        diagnose_error(diagnostics, where,
                       "no puzzle fits: the goal '%s' is %s, and no way to it works: %s; %s",
                       where.subject, facts->knowledge ? "knowledge" : "'neverloose'",
                       first_obstacle(scratch, database, facts, &sources),
                       facts->knowledge ? "add an ordinary item to its 'taughtby'"
                                        : "give it a recipe of ordinary items");
        return OUTCOME_IMPOSSIBLE;
    }
    diagnose_error(diagnostics, where,
                   "undecided whether a puzzle fits: no map could be grown for the goal '%s'; give "
                   "the items on the way to it more capacity, make them carryable, or write a map",
                   where.subject);
    return OUTCOME_UNDECIDED;
}
