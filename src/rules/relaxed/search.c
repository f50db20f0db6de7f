#include "rules/relaxed/search.h"

#include <limits.h>
#include <string.h>

#include "rules/relaxed/move_picker.h"
#include "rules/relaxed/necessity.h"
#include "rules/relaxed/shortlist.h"

/* Shortlists that keep failing are wrong about the order of things, which the formula leaves out.
 */
enum {
    MOST_PICKS = 8
};

/* A state at which the search has a choice. */
typedef struct {
    State *state;
    int steps;        /* How many led to it. */
    int first_choice; /* Those not yet tried run from here to those of the next fork. */
} Fork;

typedef LIST(Fork) ForkList;

struct RelaxedSearch {
    Arena *arena;
    Arena *scratch; /* For one exploration. */
    Relaxation *relaxation;
    Relevance *relevance;
    MovePicker *picker;
    State *root;
    ForkList forks; /* Those past `depth` keep their states for reuse. */
    int depth;
    RelaxedMoveList choices;
    IndexMap seen;
};

RelaxedSearch *relaxed_search_create(Arena *arena, Keyring *keyring, AuxiliaryMode mode)
{
    RelaxedSearch *search = ARENA_NEW(arena, RelaxedSearch, 1);
    search->arena = arena;
    search->scratch = arena_child(arena);
    search->relaxation = relaxation_create(arena, keyring, mode);
    search->relevance = relevance_create(arena, search->relaxation);
    search->picker = move_picker_create(arena, search->relevance);
    search->root = state_create(arena, keyring->rules);
    return search;
}

static int64_t work_done(const RelaxedSearch *search)
{
    return *search->relaxation->work;
}

static void go_back(RelaxedSearch *search, const State *state, int steps)
{
    state_assign(search->relaxation->state, state);
    search->relaxation->steps.count = steps;
}

static void add_fork(RelaxedSearch *search)
{
    const Relaxation *relaxation = search->relaxation;
    if (search->depth == search->forks.count) {
        Fork fresh = {.state = state_copy(search->scratch, relaxation->state)};
        LIST_PUSH(search->scratch, &search->forks, fresh);
    }
    Fork *fork = &search->forks.at[search->depth++];
    state_assign(fork->state, relaxation->state);
    fork->steps = relaxation->steps.count;
    fork->first_choice = search->choices.count;
    move_picker_choose(search->picker, &search->choices);
}

static bool is_ready(const Relevance *relevance, OperatorId id)
{
    const IntList *needs = &relevance->network->operators.at[id].needs;
    for (int i = 0; i < needs->count; i++) {
        if (!relevance->facts[needs->at[i]].now) {
            return false;
        }
    }
    return relevance->operators[id].live;
}

/* Makes the goal, or an extra instance of its item, if one move can and that wins. */
static bool make_goal(RelaxedSearch *search)
{
    Relaxation *relaxation = search->relaxation;
    const Network *network = relaxation->network;
    const Puzzle *puzzle = network->rules->puzzle;
    const IntList *makers = &network->facts.at[network->instance_facts[puzzle->goal]].suppliers;
    for (int i = 0; i < makers->count; i++) {
        const Operator *op = &network->operators.at[makers->at[i]];
        bool wins = op->extras.count > 0 || puzzle->instances.at[puzzle->goal].works_when == NONE;
        if (!op->rule || !wins || !is_ready(search->relevance, makers->at[i])) {
            continue;
        }
        relaxation_bind(relaxation, op, INT_MAX);
        if (relaxation->bindings.count > 0) {
            relaxation_play(relaxation, op, relaxation->bindings.at[0]);
            return true;
        }
    }
    return false;
}

/* Takes the game as far as it goes without a choice, and notes that choice. False, with the
 * verdict, if that ends the search. */
static bool advance(RelaxedSearch *search, int64_t limit, Verdict *verdict)
{
    do {
        if (relaxation_is_won(search->relaxation)) {
            *verdict = VERDICT_WINNABLE;
            return false;
        }
        if (work_done(search) > limit) {
            *verdict = VERDICT_UNDECIDED;
            return false;
        }
        /* Lost from here: no fork is added, so the search goes back to the last one. */
        if (!necessity_survey(search->relevance)) {
            return true;
        }
    } while (make_goal(search) || move_picker_make_free_moves(search->picker, limit));
    uint64_t hash = relevance_hash(search->relevance);
    if (index_map_get(&search->seen, hash) == NONE) {
        index_map_put(&search->seen, hash, 0);
        add_fork(search);
    }
    return true;
}

/* Searches from the root, without the moves that are banned. Forks are an explicit stack, and a
 * state that was seen before has been, or is being, searched already. */
static Verdict explore(RelaxedSearch *search, int64_t limit)
{
    const Network *network = search->relaxation->network;
    arena_reset(search->scratch);
    search->forks = (ForkList){0};
    search->depth = 0;
    search->choices.count = 0;
    search->seen = (IndexMap){.arena = search->scratch};
    go_back(search, search->root, 0);

    Verdict verdict = VERDICT_LOST;
    bool going = advance(search, limit, &verdict);
    while (going && search->depth > 0) {
        const Fork *fork = &search->forks.at[search->depth - 1];
        if (search->choices.count == fork->first_choice) {
            search->depth--;
            continue;
        }
        RelaxedMove choice = LIST_POP(&search->choices);
        go_back(search, fork->state, fork->steps);
        relaxation_play(search->relaxation, &network->operators.at[choice.op], choice.action);
        going = advance(search, limit, &verdict);
    }
    return verdict;
}

/* A loss within a shortlist proves nothing but that another is needed. Only having none left
 * does. */
static Verdict explore_shortlists(RelaxedSearch *search, Arena *arena, int64_t limit)
{
    go_back(search, search->root, 0);
    if (!necessity_survey(search->relevance)) {
        return VERDICT_LOST;
    }
    Shortlist *shortlist = shortlist_create(arena, search->relevance);
    int64_t share = (limit - work_done(search)) / MOST_PICKS;
    for (int picks = 0; picks < MOST_PICKS; picks++) {
        go_back(search, search->root, 0);
        ShortlistResult result = shortlist_pick(shortlist, limit - work_done(search));
        if (result != SHORTLIST_PICKED) {
            return result == SHORTLIST_NONE ? VERDICT_LOST : VERDICT_UNDECIDED;
        }
        int64_t soon = work_done(search) + share;
        Verdict verdict = explore(search, soon < limit ? soon : limit);
        if (verdict != VERDICT_LOST) {
            return verdict;
        }
    }
    return VERDICT_UNDECIDED;
}

/* What nothing could ever carry has to be visited where it stands. */
static void root_things(RelaxedSearch *search)
{
    const Network *network = search->relaxation->network;
    relevance_glance(search->relevance);
    for (FactId id = 0; id < network->facts.count; id++) {
        const Fact *fact = &network->facts.at[id];
        if (fact->type == FACT_PORTABLE && !search->relevance->facts[id].reachable) {
            search->relaxation->rooted[network_find(network, FACT_KIND, fact->subject, NONE)] =
                true;
        }
    }
}

/* The plain search settles ordinary puzzles at once, so it goes first for a short while. Shortlists
 * then have until half of the budget is gone, and the plain search has the rest. */
Verdict relaxed_search_run(RelaxedSearch *search, const State *state, SearchEffort effort)
{
    const Network *network = search->relaxation->network;
    if (network->partial) {
        return VERDICT_UNDECIDED;
    }
    relaxation_begin(search->relaxation, state);
    state_assign(search->root, search->relaxation->state);
    if (network->rules->has_kept_keys) {
        root_things(search);
    }
    int64_t left = effort.limit - work_done(search);
    int64_t halfway = effort.limit - left / 2;
    Verdict verdict = explore(search, effort.patience < left ? work_done(search) + effort.patience
                                                             : effort.limit);
    if (verdict == VERDICT_UNDECIDED && work_done(search) < effort.limit) {
        Arena *arena = arena_child(search->arena);
        verdict = explore_shortlists(search, arena, halfway);
        arena_destroy(arena);
        memset(search->relevance->banned, 0, (size_t)network->operators.count * sizeof(bool));
    }
    return verdict == VERDICT_UNDECIDED ? explore(search, effort.limit) : verdict;
}

const StepList *relaxed_search_steps(const RelaxedSearch *search)
{
    return &search->relaxation->steps;
}
