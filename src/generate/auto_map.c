#include "generate/auto_map.h"

#include "generate/auto/map_plan.h"
#include "generate/best_of.h"

enum {
    PLANS_TRIED = 12,
    BLOCKS_A_STEP = 40, /* What growing and fitting a step costs, in blocks of a map that is ready. */
    STEPS_A_DOOR = 4,         /* In the lock-and-key shape, while the items can supply the rest. */
    FREE_FIT_BUDGET = 400000, /* For fitting other items to the plan's shape. */
};

static const struct {
    int least;
    int most;
} STEP_RANGES[] = {[LENGTH_SHORT] = {5, 8}, [LENGTH_MEDIUM] = {9, 16}, [LENGTH_LONG] = {17, 30}};

/* Properties that Puzzledice lacks. Without them, puzzles keep to its six relationships. */
static const char *const NEWER_PROPERTIES[] = {"parts",    "mendedwith", "taughtby", "conditions",
                                               "swayedby", "openedby",   "ending"};

static void survey(MapPlan *plan)
{
    for (ItemId item = 0; item < plan->database->items.count; item++) {
        if (database_facts(plan->database, item)->opened_by.count > 0) {
            LIST_PUSH(plan->arena, &plan->locks, item);
        }
        for (int i = 0; !plan->newer_patterns && i < COUNT_OF(NEWER_PROPERTIES); i++) {
            const Value *value = item_property(plan->database, item, NEWER_PROPERTIES[i]);
            plan->newer_patterns = value && !value_is_empty(*value);
        }
    }
}

/* Tries every leaf in random order. With `keys_only`, those that some door waits for. */
static bool grow_somewhere(MapPlan *plan, Growth growth, bool keys_only)
{
    int count = plan->blocks.count;
    int first = random_below(plan->random, count);
    for (int i = 0; i < count; i++) {
        PlannedBlockId id = (first + i) % count;
        const PlannedBlock *block = &plan->blocks.at[id];
        if (planned_is_leaf(block) && (!keys_only || block->needed_for != NONE) &&
            map_plan_grow(plan, id, growth)) {
            return true;
        }
    }
    return false;
}

static bool grow_by_items(MapPlan *plan, bool keys_only)
{
    /* Trades and recipes are listed twice, so that they tend to come first. */
    Growth order[] = {GROW_TRADE, GROW_RECIPE, GROW_TRADE, GROW_RECIPE, GROW_PARTS, GROW_MENDING};
    random_shuffle(plan->random, order, COUNT_OF(order), sizeof *order);
    for (int i = 0; i < COUNT_OF(order); i++) {
        if (grow_somewhere(plan, order[i], keys_only)) {
            return true;
        }
    }
    return false;
}

/* Locks the goal, and then in turn what its keys need, between bouts of other puzzles. */
static bool grow_lock_and_key(MapPlan *plan)
{
    if (plan->doors.count * STEPS_A_DOOR <= plan->steps &&
        (grow_somewhere(plan, GROW_LOCK, true) || grow_somewhere(plan, GROW_LOCK, false))) {
        return true;
    }
    /* The goal should be made or earned, not just found, so it goes first. */
    if (planned_is_leaf(&plan->blocks.at[0]) &&
        (map_plan_grow(plan, 0, GROW_RECIPE) || map_plan_grow(plan, 0, GROW_TRADE))) {
        return true;
    }
    if (random_chance(plan->random, 10)) {
        grow_somewhere(plan, GROW_BOX, false);
    }
    return grow_by_items(plan, false);
}

/* One lock before the final room, and trades for its key as far as the characters go. */
static bool grow_puzzle_tree(MapPlan *plan)
{
    return (plan->doors.count == 0 && grow_somewhere(plan, GROW_LOCK, false)) ||
           grow_somewhere(plan, GROW_TRADE, true) || grow_by_items(plan, true) ||
           grow_by_items(plan, false);
}

static bool grow_once(MapPlan *plan)
{
    return plan->options.shape == SHAPE_PUZZLE_TREE ? grow_puzzle_tree(plan)
                                                    : grow_lock_and_key(plan);
}

/* Gives the steps that it reached by the shape's own means. Extra doors make up any shortfall. */
static int grow_plan(MapPlan *plan, int aim, int least)
{
    while (plan->steps < aim && grow_once(plan)) {
    }
    int reached = plan->steps;
    while (plan->steps < least && (grow_once(plan) || grow_somewhere(plan, GROW_LOCK, false))) {
    }
    return reached;
}

/* Growth is greedy and may use a scarce item badly, so the best of several plans is kept. */
static bool best_plan(MapPlan *best, ItemId goal, int aim)
{
    const MapPlan blank = *best;
    int least = STEP_RANGES[blank.options.length].least;
    int best_reach = NONE;
    for (int i = 0; i < PLANS_TRIED && best_reach < aim; i++) {
        MapPlan plan = blank;
        int reach = map_plan_plant(&plan, goal) ? grow_plan(&plan, aim, least) : NONE;
        if (reach > best_reach) {
            *best = plan;
            best_reach = reach;
        }
    }
    if (best_reach != NONE) {
        return true;
    }
    Sources sources = sources_find(best->arena, best->database);
    if (!map_plan_plant_from(best, goal, &sources)) {
        return false;
    }
    grow_plan(best, aim, least);
    return true;
}

/* The plan is only a witness: the puzzle comes from the generator, as for any map, so that a saved
 * map gives a game by the same means. */
static AutoMap fit(Arena *arena, const MapPlan *plan, const char *seed, bool pinned)
{
    Diagnostics none = {.arena = plan->arena};
    AutoMap grown = {map_plan_write(arena, plan, *plan->random, pinned), NULL, false};
    const PuzzleMap *map = puzzle_map_compile(plan->arena, grown.source, &none);
    GeneratorOptions options = {.budget = pinned ? 0 : FREE_FIT_BUDGET, .hasty = !pinned};
    Generator *generator =
        map ? generator_create(plan->arena, plan->database, map, options, &none) : NULL;
    if (generator) {
        Generation generation =
            generator_run(generator, arena, plan->blocks.at[0].item, seed, NULL);
        grown.puzzle = generation.puzzle;
        grown.outgrown = generation.outgrown;
    }
    return grown;
}

static AutoMap grow_candidate(Arena *arena, MapPlan plan, ItemId goal, const char *seed, int aim)
{
    if (!best_plan(&plan, goal, aim)) {
        return (AutoMap){0};
    }
    (plan.options.shape == SHAPE_PUZZLE_TREE ? map_plan_place_in_skeleton
                                             : map_plan_place_by_zones)(&plan);
    /* A map without filters is the more useful to edit, but where the items are only just
     * enough, finding the plan again could take long. */
    AutoMap grown = fit(arena, &plan, seed, plan.options.pinned);
    bool outgrown = grown.outgrown;
    grown = grown.puzzle ? grown : fit(arena, &plan, seed, true);
    grown.outgrown |= outgrown;
    return grown;
}

AutoMap auto_map_grow(Arena *arena, const Database *database, ItemId goal, const char *seed,
                      AutoMapOptions options)
{
    Arena *scratch = arena_child(arena);
    Random random = random_from_seed(seed, STREAM_AUTO_MAP);
    PlanLists lists = {.positions = {.arena = scratch}};
    MapPlan plan = {.arena = scratch,
                    .database = database,
                    .lists = &lists,
                    .random = &random,
                    .options = options,
                    .claimed = {.arena = scratch},
                    .most_steps = STEP_RANGES[options.length].most};
    survey(&plan);
    int aim = random_between(&random, STEP_RANGES[options.length].least, plan.most_steps);
    int count = options.best_of > 0 ? options.best_of : best_of_by_size(BLOCKS_A_STEP * aim, database);
    Contest contest = {.arena = arena};
    AutoMap best = {0};
    for (int i = 0; i < count; i++) {
        Arena *home = arena_child(arena);
        AutoMap grown = grow_candidate(home, plan, goal, seed, aim);
        best = contest_enter(&contest, home, grown.puzzle, 0) ? grown : best;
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
    if (goal->taught_by.count > 0) {
        item = goal->taught_by.at[0];
    } else if (goal->made_by.count > 0) {
        const ItemId *ingredients = goal->made_by.at[0].ingredients;
        role = "its ingredient";
        item = ingredients[sources->of[ingredients[0]].kind != SOURCE_NONE];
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
    return string_format(arena, "%s '%s' is %s", role, database_name(database, item),
                         database_facts(database, item)->abstract ? "abstract"
                                                                  : "knowledge that cannot be had");
}

Outcome auto_map_explain(Arena *scratch, const Database *database, ItemId goal,
                         Diagnostics *diagnostics)
{
    const Facts *facts = database_facts(database, goal);
    Location where = item_location(database, goal);
    if (facts->knowledge && facts->taught_by.count == 0 && facts->made_by.count == 0 &&
        facts->given_by.count == 0 && facts->part_of.count == 0) {
        diagnose_error(diagnostics, where,
                       "no puzzle fits: the goal '%s' is knowledge that nothing teaches; give it a "
                       "'taughtby'",
                       where.subject);
        return OUTCOME_IMPOSSIBLE;
    }
    Sources sources = sources_find(scratch, database);
    if (sources.complete && sources.of[goal].kind == SOURCE_NONE) {
        diagnose_error(diagnostics, where,
                       "no puzzle fits: the goal '%s' is knowledge, and no way to it works: %s; "
                       "add an ordinary item to its 'taughtby'",
                       where.subject, first_obstacle(scratch, database, facts, &sources));
        return OUTCOME_IMPOSSIBLE;
    }
    diagnose_error(diagnostics, where,
                   "undecided whether a puzzle fits: no map could be grown for the goal '%s'; give "
                   "the items on the way to it more capacity, make them carryable, or write a map",
                   where.subject);
    return OUTCOME_UNDECIDED;
}
