#include "rules/solver/search.h"

#include <string.h>

#include "rules/solver/shortlist.h"
#include "rules/solver/stubborn.h"

/* A state at which the search has a choice. */
typedef struct {
    State *state;
    Trail trail;
    int first_step; /* Its untried steps run from here to those of the next fork. */
} Fork;

typedef LIST(Fork) ForkList;

struct Search {
    Arena *arena;
    Arena *scratch; /* For one exploration. */
    Errand *errand;
    Outlook *outlook;
    Stubborn *stubborn;
    State *root;
    ForkList forks; /* Those past `depth` keep their states for reuse. */
    int depth;
    StepList steps;
    IndexMap seen;
};

Search *search_create(Arena *arena, Errand *errand, const Rules *rules, AuxiliaryMode mode)
{
    Search *search = ARENA_NEW(arena, Search, 1);
    search->arena = arena;
    search->scratch = arena_child(arena);
    search->errand = errand;
    search->root = state_create(arena, rules);
    search->outlook = outlook_create(arena, network_create(arena, rules, mode));
    search->stubborn = stubborn_create(arena, search->outlook, errand);
    return search;
}

static int64_t work_done(const Search *search)
{
    return search->outlook->work + search->errand->binder.work;
}

static void add_fork(Search *search)
{
    const Errand *errand = search->errand;
    if (search->depth == search->forks.count) {
        Fork fresh = {.state = state_copy(search->scratch, errand->state)};
        LIST_PUSH(search->scratch, &search->forks, fresh);
    }
    Fork *fork = &search->forks.at[search->depth++];
    state_assign(fork->state, errand->state);
    fork->trail = errand_trail(errand);
    fork->first_step = search->steps.count;
    stubborn_choose(search->stubborn, fork->state, &search->steps);
}

/* Makes the goal, or an extra instance of its item, if one move can and that wins. */
static bool make_goal(Search *search)
{
    const Network *network = search->outlook->network;
    const Puzzle *puzzle = network->rules->puzzle;
    const IntList *makers = &network->facts.at[network->instance_facts[puzzle->goal]].suppliers;
    for (int i = 0; i < makers->count; i++) {
        const Operator *op = &network->operators.at[makers->at[i]];
        bool wins =
            operator_makes_extras(op) ||
            (op->type == OPERATOR_MOVE && puzzle->instances.at[puzzle->goal].works_when == NONE);
        if (wins && search->outlook->operators[makers->at[i]].live &&
            errand_do(search->errand, &op->step)) {
            return true;
        }
    }
    return false;
}

/* Takes the errand's state as far as it goes without a choice, and notes that choice. Returns
 * VERDICT_LOST if there is nothing more to do here for now. */
static Verdict advance(Search *search, int64_t limit)
{
    Errand *errand = search->errand;
    do {
        if (errand_claim_goal(errand)) {
            return VERDICT_WINNABLE;
        }
        if (work_done(search) > limit) {
            return VERDICT_UNDECIDED;
        }
        if (!outlook_survey(search->outlook, errand->state)) {
            return VERDICT_LOST;
        }
    } while (make_goal(search) || stubborn_make_free_moves(search->stubborn));
    uint64_t hash = outlook_hash(search->outlook, errand->state);
    if (index_map_get(&search->seen, hash) == NONE) {
        index_map_put(&search->seen, hash, 0);
        add_fork(search);
    }
    return VERDICT_LOST;
}

/* Searches from the root, without the moves that the outlook bans. */
static Verdict explore(Search *search, int64_t limit)
{
    arena_reset(search->scratch);
    search->forks = (ForkList){0};
    search->depth = 0;
    search->steps.count = 0;
    search->seen = (IndexMap){.arena = search->scratch};
    errand_rewind(search->errand, search->root, (Trail){0, 0});

    Verdict verdict = advance(search, limit);
    while (verdict == VERDICT_LOST && search->depth > 0) {
        const Fork *fork = &search->forks.at[search->depth - 1];
        if (search->steps.count == fork->first_step) {
            search->depth--;
            continue;
        }
        Step step = LIST_POP(&search->steps);
        errand_rewind(search->errand, fork->state, fork->trail);
        if (errand_do_exactly(search->errand, &step)) {
            verdict = advance(search, limit);
        }
    }
    return verdict;
}

static Verdict explore_shortlists(Search *search, Arena *arena, int64_t limit)
{
    if (!outlook_survey(search->outlook, search->root)) {
        return VERDICT_LOST;
    }
    Shortlist *shortlist = shortlist_create(arena, search->outlook, search->root);
    Verdict verdict = VERDICT_LOST;
    while (verdict == VERDICT_LOST) {
        ShortlistResult result = shortlist_pick(shortlist, limit - work_done(search));
        if (result != SHORTLIST_PICKED) {
            return result == SHORTLIST_NONE ? VERDICT_LOST : VERDICT_UNDECIDED;
        }
        verdict = explore(search, limit);
    }
    return verdict;
}

Verdict search_run(Search *search, int64_t budget, int64_t patience)
{
    const Network *network = search->outlook->network;
    search->outlook->work = 0;
    search->errand->binder.work = 0;
    state_assign(search->root, search->errand->state);
    Verdict verdict = explore(search, budget < patience ? budget : patience);
    if (verdict == VERDICT_UNDECIDED && work_done(search) < budget) {
        Arena *arena = arena_child(search->arena);
        verdict = explore_shortlists(search, arena, budget / 2);
        arena_destroy(arena);
        memset(search->outlook->banned, 0, (size_t)network->operators.count * sizeof(bool));
    }
    return verdict == VERDICT_UNDECIDED ? explore(search, budget) : verdict;
}
