#include "rules/solver/search.h"

#include "rules/solver/stubborn.h"

/* A state at which the search has a choice. */
typedef struct {
    State *state;
    Trail trail;
    int first_step; /* Its untried steps run from here to those of the next fork. */
} Fork;

struct Search {
    Arena *arena;
    Arena *scratch; /* For one question. */
    Errand *errand;
    Outlook *outlook;
    Stubborn *stubborn;
    LIST(Fork) forks; /* Those past `depth` keep their states for reuse. */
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
    } while (stubborn_make_free_moves(search->stubborn));
    uint64_t hash = outlook_hash(search->outlook, errand->state);
    if (index_map_get(&search->seen, hash) == NONE) {
        index_map_put(&search->seen, hash, 0);
        add_fork(search);
    }
    return VERDICT_LOST;
}

Verdict search_run(Search *search, int64_t budget)
{
    int64_t start = work_done(search);
    int64_t limit = budget > INT64_MAX - start ? INT64_MAX : start + budget;
    arena_reset(search->scratch);
    search->forks.at = NULL;
    search->forks.count = 0;
    search->forks.capacity = 0;
    search->depth = 0;
    search->steps.count = 0;
    search->seen = (IndexMap){.arena = search->scratch};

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
