#include "rules/solver.h"

#include <string.h>

#include "rules/solver/script.h"
#include "rules/solver/search.h"

enum {
    MOST_STEPS_TRIMMED = 64, /* Trimming a plan takes time in the square of its length. */
    USUAL_PATIENCE = 200000  /* Enough for puzzles of an ordinary size. */
};

/* The last way to win that was found. */
typedef struct {
    bool exists;
    bool auxiliary; /* Whether auxiliary uses were on. */
    bool trimmed;
    State *from; /* The state in which `next` is the action to do. */
    ActionList actions;
    int next;
    StepList steps;
} KnownPlan;

struct Solver {
    Arena *arena;
    const Rules *rules;
    int64_t budget;
    int64_t patience;
    Errand *errand;
    Script script;
    Search *searches[2]; /* With auxiliary uses off and on. Made when first needed. */
    KnownPlan known;
    State *ahead;    /* One action on from `known.from`. */
    State *supposed; /* After an action that is being vetted. */
};

Solver *solver_create(Arena *arena, const Rules *rules, int64_t budget)
{
    Solver *solver = ARENA_NEW(arena, Solver, 1);
    *solver = (Solver){
        .arena = arena,
        .rules = rules,
        .budget = budget > 0 ? budget : SOLVER_DEFAULT_BUDGET,
        .patience = USUAL_PATIENCE,
        .errand = errand_create(arena, rules),
        .known = {.from = state_create(arena, rules)},
        .ahead = state_create(arena, rules),
        .supposed = state_create(arena, rules),
    };
    solver->script = script_create(arena, solver->ahead);
    return solver;
}

void solver_set_patience(Solver *solver, int64_t steps)
{
    solver->patience = steps;
}

/* Unless locks can shut again, it makes no difference in which open area a thing was set down. */
static bool same_prospects(const State *a, const State *b)
{
    const Rules *rules = a->rules;
    if (rules->has_kept_keys || a->things.count != b->things.count || a->winner != b->winner) {
        return state_equal(a, b);
    }
    if (memcmp(a->progress, b->progress, (size_t)rules->puzzle->relationships.count) != 0) {
        return false;
    }
    for (InstanceId id = 0; id < a->things.count; id++) {
        const Thing *first = &a->things.at[id];
        const Thing *second = &b->things.at[id];
        if (first->item != second->item || first->place != second->place ||
            (first->place != PLACE_AREA && first->holder != second->holder)) {
            return false;
        }
    }
    return memcmp(a->conditions.at, b->conditions.at,
                  (size_t)a->conditions.count * sizeof(ConditionId)) == 0;
}

/* Whether the known plan starts from this state, perhaps once its next action is struck off. */
static bool is_on_course(Solver *solver, const State *state, AuxiliaryMode mode)
{
    KnownPlan *known = &solver->known;
    if (!known->exists || known->auxiliary != (mode != AUXILIARY_OFF)) {
        return false;
    }
    if (same_prospects(known->from, state)) {
        return true;
    }
    if (known->next == known->actions.count) {
        return false;
    }
    State *ahead = solver->ahead;
    state_assign(ahead, known->from);
    executor_apply(ahead, mode, known->actions.at[known->next], NONE, NULL);
    if (!same_prospects(ahead, state)) {
        return false;
    }
    solver->ahead = known->from;
    known->from = ahead;
    known->next++;
    return true;
}

/* Keeps what the errand has done, by trading lists with it. */
static void remember(Solver *solver, const State *state, bool trimmed)
{
    KnownPlan *known = &solver->known;
    Errand *errand = solver->errand;
    ActionList actions = known->actions;
    StepList steps = known->steps;
    state_assign(known->from, state);
    *known = (KnownPlan){
        true,         errand->mode != AUXILIARY_OFF, trimmed, known->from, errand->actions, 0,
        errand->steps};
    errand->actions = actions;
    errand->steps = steps;
}

static Verdict find_plan(Solver *solver, const State *state, AuxiliaryMode mode)
{
    Errand *errand = solver->errand;
    errand_begin(errand, state, mode);
    if (script_follow(&solver->script, errand)) {
        remember(solver, state, false);
        return VERDICT_WINNABLE;
    }
    errand_begin(errand, state, mode);
    Verdict verdict = VERDICT_WINNABLE;
    if (!script_replay(&solver->known.steps, NONE, errand)) {
        Search **search = &solver->searches[mode != AUXILIARY_OFF];
        if (!*search) {
            *search = search_create(solver->arena, errand, solver->rules, mode);
        }
        errand_begin(errand, state, mode);
        verdict = search_run(*search, solver->budget, solver->patience);
    }
    if (verdict == VERDICT_WINNABLE) {
        remember(solver, state, false);
    }
    return verdict;
}

/* Drops the steps that the known plan wins without. Going backwards, what only served a dropped
 * step is dropped in its turn. */
static void trim(Solver *solver, const State *state, AuxiliaryMode mode)
{
    KnownPlan *known = &solver->known;
    known->trimmed = true;
    for (int i = known->steps.count - 1; i >= 0 && known->steps.count <= MOST_STEPS_TRIMMED; i--) {
        errand_begin(solver->errand, state, mode);
        if (script_replay(&known->steps, i, solver->errand) &&
            solver->errand->actions.count < known->actions.count - known->next) {
            remember(solver, state, true);
            i = i < known->steps.count ? i : known->steps.count;
        }
    }
}

Verdict solver_judge(Solver *solver, const State *state, AuxiliaryMode mode)
{
    if (state_won(state) || is_on_course(solver, state, mode)) {
        return VERDICT_WINNABLE;
    }
    return find_plan(solver, state, mode);
}

Plan solver_plan(Solver *solver, const State *state, AuxiliaryMode mode)
{
    const KnownPlan *known = &solver->known;
    Verdict verdict = solver_judge(solver, state, mode);
    if (verdict != VERDICT_WINNABLE || state_won(state)) {
        return (Plan){verdict, NULL, 0};
    }
    if (!known->trimmed) {
        trim(solver, state, mode);
    }
    return (Plan){verdict, &known->actions.at[known->next], known->actions.count - known->next};
}

Refusal solver_vet(Solver *solver, const State *state, AuxiliaryMode mode, Action action,
                   AreaId where)
{
    if (mode != AUXILIARY_SAFE) {
        return executor_check(state, mode, action);
    }
    state_assign(solver->supposed, state);
    Refusal refusal = executor_apply(solver->supposed, mode, action, where, NULL);
    bool harmless = action.type == ACTION_TAKE || action.type == ACTION_LEARN;
    if (refusal.type == REFUSAL_NONE && !harmless &&
        solver_judge(solver, solver->supposed, mode) != VERDICT_WINNABLE) {
        refusal.type = REFUSAL_NOT_NOW;
        refusal.relationship = action.relationship;
    }
    return refusal;
}
