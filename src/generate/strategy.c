#include "generate/strategy.h"

#include "generate/endless.h"
#include "generate/explain.h"
#include "generate/search/draw.h"

enum {
    STEPS_OF_BRIEF_REPAIR = 50000,
    MOST_RECASTINGS = 8,
    /* How long repair may go on before it is worth asking whether there are simply too few items.
     */
    STEPS_BEFORE_COUNTING = 2000000,
    STEPS_A_SLOT_BEFORE_COUNTING = 500,
    WIDEST_SAMPLE = 1 << 24
};

/* One seed's work. */
typedef struct {
    Strategy *strategy;
    ItemId goal;
    const char *seed;
    Diagnostics *diagnostics; /* Or NULL. */
    OptionSearch search;
    Budget budget;
    Random random;
    bool used_solver;
    bool outgrown;
    bool searched_hard;
    bool counted_out; /* A shortage has been found in an outline, and explained. */
} Attempt;

static Budget fresh_budget(const Strategy *strategy)
{
    return budget_create(strategy->options.budget, strategy->options.progress);
}

Strategy strategy_create(Arena *arena, Graph *graph, GeneratorOptions options)
{
    return (Strategy){options, graph, backtracker_create(arena, graph), arena_child(arena),
                      NONE,    false};
}

static bool is_cancelled(const Attempt *attempt)
{
    return attempt->budget.cancelled || attempt->strategy->graph->budget.cancelled;
}

/* Counting on an outline needs no search and no whole graph, so it has a budget of its own. */
static bool count_out(Attempt *attempt)
{
    Strategy *strategy = attempt->strategy;
    if (strategy->options.hasty || strategy->uncounted == attempt->goal || is_cancelled(attempt)) {
        return false;
    }
    Arena *arena = arena_child(strategy->scratch);
    Graph outline = graph_create(arena, strategy->graph->database, strategy->graph->map,
                                 strategy->graph->blocks, false, fresh_budget(strategy));
    outline.scope.kind = SCOPE_OUTLINE;
    OptionSearch search = {&outline, graph_root(&outline, attempt->goal), NULL, &outline.budget};
    TaskList tasks = graph_reachable(&outline, arena, search.root);
    Shortage shortage =
        tasks.count > 0 ? search_for_shortage(&search, arena, tasks) : (Shortage){0};
    attempt->counted_out = shortage.vacancies.count > 0;
    if (attempt->counted_out && attempt->diagnostics) {
        explain_shortage(&outline, arena, tasks, &shortage, attempt->diagnostics);
    }
    attempt->budget.cancelled = outline.budget.cancelled;
    /* An outline does not depend on the seed, so one that showed nothing is not made again. */
    strategy->uncounted = attempt->counted_out || outline.budget.cancelled ? NONE : attempt->goal;
    arena_destroy(arena);
    return attempt->counted_out;
}

/* Sets `brief` to the budget that it ran on. */
static SearchResult repair_within(Attempt *attempt, int64_t steps, Budget *brief)
{
    *brief = budget_create(steps, attempt->budget.progress);
    OptionSearch search = attempt->search;
    search.budget = brief;
    SearchResult result = search_by_repair(&search, attempt->strategy->scratch);
    arena_reset(attempt->strategy->scratch);
    attempt->budget.cancelled = brief->cancelled;
    return result;
}

/* Repair would spend the whole budget on a shortage, so it first gets a share. A second run starts
 * from the same random state, and so finds what one long run would have. */
static SearchResult repair(Attempt *attempt)
{
    const Graph *graph = attempt->search.graph;
    const Random before = attempt->random;
    int64_t left = attempt->budget.limit - attempt->budget.spent;
    int64_t share =
        STEPS_BEFORE_COUNTING + (int64_t)STEPS_A_SLOT_BEFORE_COUNTING * graph_root_slot(graph);
    Budget brief;
    SearchResult result = repair_within(attempt, share < left ? share : left, &brief);
    if (result == SEARCH_GAVE_UP && !budget_left(&brief) && share < left && !brief.cancelled) {
        if (count_out(attempt)) {
            return SEARCH_IMPOSSIBLE;
        }
        attempt->random = before;
        if (!graph->cut && !is_cancelled(attempt)) {
            result = repair_within(attempt, left, &brief);
        }
    }
    budget_spend(&attempt->budget, brief.spent);
    return result;
}

/* Cheapest first. Backtracking at length, counting and the SAT library can each prove that nothing
 * fits, but only of a graph that lacks no option, so a cut one skips them. */
static SearchResult search_hard(Attempt *attempt)
{
    Strategy *strategy = attempt->strategy;
    const OptionSearch *search = &attempt->search;
    SearchResult result = repair(attempt);
    /* A wider sample is a better hope than a longer search of this one. */
    if (result == SEARCH_GAVE_UP && !search->graph->cut) {
        result = search_by_backtracking(search, strategy->backtracker, BACKTRACK_AT_LENGTH);
    }
    if (result != SEARCH_GAVE_UP || strategy->options.hasty || search->graph->cut ||
        is_cancelled(attempt)) {
        return result;
    }
    TaskList tasks = graph_reachable(search->graph, strategy->scratch, search->root);
    if (tasks.count == 0 || search->graph->cut) {
        return SEARCH_GAVE_UP;
    }
    Budget spare = fresh_budget(strategy);
    OptionSearch counting = {search->graph, search->root, NULL, &spare};
    if (search_for_shortage(&counting, strategy->scratch, tasks).vacancies.count > 0) {
        return SEARCH_IMPOSSIBLE;
    }
    attempt->budget.cancelled = spare.cancelled;
    attempt->used_solver = true;
    return budget_left(search->budget) ? search_by_sat(search, strategy->scratch, tasks)
                                       : SEARCH_GAVE_UP;
}

static bool may_go_on(const Attempt *attempt)
{
    return budget_left(&attempt->search.graph->budget) && budget_left(&attempt->budget);
}

/* What ordinary content needs: a few milliseconds at most. */
static inline SearchResult search_briefly(Attempt *attempt)
{
    SearchResult result =
        search_by_backtracking(&attempt->search, attempt->strategy->backtracker, BACKTRACK_BRIEFLY);
    if (result == SEARCH_GAVE_UP && may_go_on(attempt)) {
        int64_t left = attempt->budget.limit - attempt->budget.spent;
        Budget brief;
        result = repair_within(attempt, left < STEPS_OF_BRIEF_REPAIR ? left : STEPS_OF_BRIEF_REPAIR,
                               &brief);
        budget_spend(&attempt->budget, brief.spent);
    }
    return result;
}

/* A puzzle may have lost an always present item to some conflict, and the next may not. If the
 * last search finds none at all, the one that did is made again. */
static SearchResult recast(Attempt *attempt, Random before)
{
    for (int i = 0;
         i < MOST_RECASTINGS && !draw_has_arrived(&attempt->search, attempt->strategy->scratch);
         i++) {
        const Random next = attempt->random;
        if (search_briefly(attempt) != SEARCH_FOUND) {
            attempt->random = before;
            attempt->budget =
                is_cancelled(attempt) ? attempt->budget : fresh_budget(attempt->strategy);
            return search_briefly(attempt);
        }
        before = next;
    }
    return SEARCH_FOUND;
}

/* Searches the graph as it stands. Finding nothing in a part of the choice proves nothing. */
static SearchResult search_graph(Attempt *attempt)
{
    Graph *graph = attempt->strategy->graph;
    Task *root = graph_root(graph, attempt->goal);
    /* Drawn afresh, so that the puzzle does not depend on which graphs were tried before. */
    attempt->random = random_from_seed(attempt->seed, STREAM_PUZZLE);
    attempt->search = (OptionSearch){graph, root, &attempt->random, &attempt->budget};
    attempt->used_solver = false;
    Viability viability = graph_judge(graph, root);
    if (viability != VIABILITY_VIABLE) {
        return viability == VIABILITY_DEAD && !root->doubtful ? SEARCH_IMPOSSIBLE : SEARCH_GAVE_UP;
    }
    const Random before = attempt->random;
    SearchResult result = search_briefly(attempt);
    if (result == SEARCH_FOUND && graph->database->always_present.count > 0) {
        result = recast(attempt, before);
    }
    if (result == SEARCH_GAVE_UP && budget_left(&graph->budget) && !is_cancelled(attempt) &&
        !attempt->strategy->brief) {
        attempt->searched_hard = true;
        result = search_hard(attempt);
    }
    bool proves_nothing = result == SEARCH_IMPOSSIBLE && graph->cut && !attempt->counted_out;
    return proves_nothing ? SEARCH_GAVE_UP : result;
}

static SearchResult search_whole(Attempt *attempt)
{
    Graph *graph = attempt->strategy->graph;
    if (graph->tasks.count == 0) {
        graph_find_endless_items(graph);
    }
    attempt->budget = fresh_budget(attempt->strategy);
    return search_graph(attempt);
}

/* Ever wider, until a sample leaves nothing out. They all share one budget. */
static SearchResult search_samples(Attempt *attempt)
{
    Graph *graph = attempt->strategy->graph;
    graph->budget = attempt->budget = fresh_budget(attempt->strategy);
    for (int width = NARROWEST_SAMPLE; width <= WIDEST_SAMPLE; width *= 2) {
        graph_forget(graph, graph->budget);
        graph->scope = (GraphScope){SCOPE_SAMPLE, width, hash_string(attempt->seed)};
        SearchResult result = search_graph(attempt);
        if (result != SEARCH_GAVE_UP || !graph->cut || !budget_left(&graph->budget) ||
            !budget_left(&attempt->budget)) {
            return result;
        }
        if (count_out(attempt)) {
            return SEARCH_IMPOSSIBLE;
        }
    }
    return SEARCH_GAVE_UP;
}

static bool outgrew_its_graph(const Attempt *attempt, SearchResult result)
{
    return result == SEARCH_GAVE_UP && !budget_left(&attempt->strategy->graph->budget) &&
           !is_cancelled(attempt);
}

/* The whole graph comes first, since it is kept from seed to seed and its failures are proofs.
 * Samples are only for one that is too large to build. */
static SearchResult search_all(Attempt *attempt)
{
    Strategy *strategy = attempt->strategy;
    bool was_empty = strategy->graph->tasks.count == 0;
    SearchResult result = search_whole(attempt);
    /* What earlier seeds left in the graph must not be the reason that this one fails. */
    if (!was_empty && outgrew_its_graph(attempt, result)) {
        strategy_tidy(strategy);
        result = search_whole(attempt);
    }
    attempt->outgrown = outgrew_its_graph(attempt, result);
    if (strategy->brief) {
        return result;
    }
    if (attempt->outgrown && !strategy->options.hasty) {
        result = search_samples(attempt);
    }
    return result == SEARCH_GAVE_UP && count_out(attempt) ? SEARCH_IMPOSSIBLE : result;
}

static bool is_dead_end(const Attempt *attempt)
{
    return attempt->search.root->viability == VIABILITY_DEAD;
}

/* Explaining has a budget of its own, so that a proof which took most of one still gets a reason.
 */
static bool explain_from_graph(Attempt *attempt)
{
    Strategy *strategy = attempt->strategy;
    attempt->budget = fresh_budget(strategy);
    return is_dead_end(attempt)
               ? explain_dead_end(strategy->graph, strategy->scratch, attempt->search.root,
                                  attempt->diagnostics)
               : explain_capacity(&attempt->search, strategy->scratch, attempt->diagnostics);
}

/* An explanation looks at blocks that the proof did not, and those may outgrow a whole graph. */
static void explain(Attempt *attempt)
{
    const Graph *graph = attempt->strategy->graph;
    bool dead_end = is_dead_end(attempt);
    bool explained = attempt->counted_out || explain_from_graph(attempt);
    if (!explained && graph->scope.kind == SCOPE_WHOLE &&
        outgrew_its_graph(attempt, SEARCH_GAVE_UP) &&
        search_samples(attempt) == SEARCH_IMPOSSIBLE) {
        explained = attempt->counted_out || explain_from_graph(attempt);
    }
    if (!explained && !count_out(attempt)) {
        explain_briefly(graph, attempt->goal, dead_end, attempt->diagnostics);
    }
}

Decision strategy_decide(Strategy *strategy, ItemId goal, const char *seed,
                         Diagnostics *diagnostics)
{
    Attempt attempt = {
        .strategy = strategy, .goal = goal, .seed = seed, .diagnostics = diagnostics};
    SearchResult result = search_all(&attempt);
    if (result == SEARCH_FOUND) {
        return (Decision){OUTCOME_PUZZLE, attempt.search.root, attempt.random, attempt.used_solver,
                          attempt.outgrown || attempt.searched_hard};
    }
    if (result == SEARCH_GAVE_UP) {
        return (Decision){.outcome =
                              is_cancelled(&attempt) ? OUTCOME_CANCELLED : OUTCOME_UNDECIDED};
    }
    if (diagnostics) {
        explain(&attempt);
    }
    return (Decision){.outcome = OUTCOME_IMPOSSIBLE};
}

/* A sample belongs to one seed, and a graph whose budget is gone can grow no further. */
void strategy_tidy(Strategy *strategy)
{
    Graph *graph = strategy->graph;
    if (!budget_left(&graph->budget) || graph->scope.kind != SCOPE_WHOLE) {
        graph_forget(graph, fresh_budget(strategy));
    }
    arena_reset(strategy->scratch);
}
