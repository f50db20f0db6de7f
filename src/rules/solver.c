#include "rules/solver.h"

#include "rules/relaxed/search.h"
#include "rules/solver/exhaust.h"
#include "rules/solver/keeping.h"
#include "rules/solver/key_mover.h"
#include "rules/solver/known_plan.h"
#include "rules/solver/script.h"

enum {
    USUAL_BUDGET = 4200000,
    BUDGET_AN_INSTANCE = 2000, /* A larger puzzle takes longer merely to look over. */
    PATIENCE = 200000,         /* Before turning to the SAT library: enough for ordinary content. */
    TRIMMING_BUDGET = 500000,
    HINT_BUDGETS = 20 /* For a hint in a game that is known to be winnable. */
};

struct Solver {
    Arena *arena;
    int64_t budget;
    int64_t work; /* On the present question. */
    Keyring *keyring;
    Rehearsal *rehearsal;
    Script script;
    RelaxedSearch *searches[2]; /* With auxiliary uses off and on. Made when first needed. */
    KnownPlan known;
    State *supposed; /* After an action that is being vetted. */
};

Solver *solver_create(Arena *arena, const Rules *rules, int64_t budget)
{
    int64_t usual = USUAL_BUDGET + (int64_t)BUDGET_AN_INSTANCE * rules->puzzle->instances.count;
    Solver *solver = ARENA_NEW(arena, Solver, 1);
    *solver = (Solver){
        .arena = arena,
        .budget = budget > 0 ? budget : usual,
        .keyring = keyring_create(arena, rules, &solver->work),
        .known = known_plan_create(arena, rules),
        .supposed = state_create(arena, rules),
    };
    solver->rehearsal = rehearsal_create(arena, solver->keyring);
    solver->rehearsal->opener = key_mover_create(arena, solver->rehearsal);
    solver->script = script_create(arena, solver->supposed);
    return solver;
}

typedef struct {
    Solver *solver;
    AuxiliaryMode mode;
    int64_t budget;
    bool padded; /* As in KnownPlan, of the last win. */
} SolverQuery;

static Rehearsal *afresh(const SolverQuery *question, const State *state)
{
    rehearsal_begin(question->solver->rehearsal, state, question->mode);
    return question->solver->rehearsal;
}

/* The relaxed game ignores what a lock may shut in. So if its steps fail as they are, they are
 * tried again with everything brought out before each that touches a key. */
static bool replay(SolverQuery *question, const State *state, const StepList *steps)
{
    question->padded = false;
    if (script_replay(steps, (Replay){NONE, false}, afresh(question, state))) {
        return true;
    }
    question->padded = true;
    return state->rules->has_kept_keys &&
           script_replay(steps, (Replay){NONE, true}, afresh(question, state));
}

/* Whether a way that has won before wins from here. */
static bool recall(SolverQuery *question, const State *state)
{
    const KnownPlan *known = &question->solver->known;
    if (script_follow(&question->solver->script, afresh(question, state)) ||
        script_replay(&known->steps, (Replay){NONE, false}, afresh(question, state))) {
        return true;
    }
    question->padded = true;
    if (known_plan_repeat(known, NONE, afresh(question, state))) {
        return true;
    }
    /* The generator's own proof, which uses no spare keys. */
    Rehearsal *rehearsal = afresh(question, state);
    rehearsal->faithful = true;
    return state->rules->has_kept_keys && script_follow(&question->solver->script, rehearsal);
}

/* A win in the relaxed game counts only once it has been rehearsed in the real one. */
static Verdict reason(void *context, const State *state)
{
    SolverQuery *question = context;
    Solver *solver = question->solver;
    RelaxedSearch **search = &solver->searches[question->mode != AUXILIARY_OFF];
    if (!*search) {
        *search = relaxed_search_create(solver->arena, solver->keyring, question->mode);
    }
    Verdict verdict =
        relaxed_search_run(*search, state, (SearchEffort){question->budget, PATIENCE});
    if (verdict == VERDICT_WINNABLE && !replay(question, state, relaxed_search_steps(*search))) {
        return VERDICT_UNDECIDED;
    }
    return verdict;
}

/* Each method is far dearer than the one before. Recalling is not charged to the budget, since it
 * takes time in proportion to the puzzle and settles nearly every question. */
static Verdict find_plan(Solver *solver, const State *state, AuxiliaryMode mode, int64_t budget)
{
    SolverQuery question = {solver, mode, budget, false};
    Verdict verdict = VERDICT_WINNABLE;
    if (!recall(&question, state)) {
        solver->work = 0;
        verdict = reason(&question, state);
    }
    if (verdict == VERDICT_UNDECIDED && solver->work < budget) {
        verdict = exhaust(solver->rehearsal, state, mode, (QuickJudge){reason, &question}, budget);
        question.padded = true;
    }
    if (verdict == VERDICT_WINNABLE) {
        known_plan_keep(&solver->known, solver->rehearsal, state, question.padded);
    }
    return verdict;
}

static Verdict judge(Solver *solver, const State *state, AuxiliaryMode mode, int64_t budget)
{
    if (state_won(state) || known_plan_is_on_course(&solver->known, state, mode)) {
        return VERDICT_WINNABLE;
    }
    return find_plan(solver, state, mode, budget);
}

Verdict solver_judge(Solver *solver, const State *state, AuxiliaryMode mode)
{
    return judge(solver, state, mode, solver->budget);
}

/* Putting a thing in a container may be no more than a way to fetch it. */
static Action aim_of(const KnownPlan *known)
{
    for (int i = known->next; i < known->moves.count; i++) {
        Action action = known->moves.at[i].action;
        if (action_is_use(action) &&
            (action.relationship != NONE || action.type != ACTION_PUT_IN)) {
            return action;
        }
    }
    return known->moves.at[known->next].action;
}

/* Where every action was vetted there is a win, though the plan that showed it may be forgotten. */
Plan solver_plan(Solver *solver, const State *state, AuxiliaryMode mode)
{
    KnownPlan *known = &solver->known;
    Verdict verdict =
        judge(solver, state, mode, solver->budget * (mode == AUXILIARY_ALL ? 1 : HINT_BUDGETS));
    if (verdict != VERDICT_WINNABLE || state_won(state)) {
        return (Plan){verdict, action_on(ACTION_TAKE, NONE), action_on(ACTION_TAKE, NONE), 0};
    }
    if (!known->trimmed) {
        known_plan_trim(known, solver->rehearsal, state, mode, solver->work + TRIMMING_BUDGET);
    }
    return (Plan){verdict, known->moves.at[known->next].action, aim_of(known),
                  known->moves.count - known->next};
}

/* The player may be standing somewhere else than the plan had in mind. If the rest of it works as
 * well from there, she is not sent away. */
AreaId solver_where(Solver *solver, const State *state, AuxiliaryMode mode, Action action,
                    AreaId here)
{
    KnownPlan *known = &solver->known;
    if (!state->rules->has_kept_keys || !known_plan_is_on_course(known, state, mode) ||
        known->next == known->moves.count) {
        return here;
    }
    Move *next = &known->moves.at[known->next];
    AreaId planned = next->where;
    if (planned == NONE || !action_same_use(next->action, action)) {
        return here;
    }
    next->where = here == NONE ? state->anchor : here;
    rehearsal_begin(solver->rehearsal, state, mode);
    if (known_plan_repeat(known, NONE, solver->rehearsal) &&
        solver->rehearsal->moves.count == known->moves.count - known->next) {
        return here;
    }
    next->where = planned;
    return planned;
}

/* An undecided state is refused like a lost one: the promise is that she cannot get stuck. */
Refusal solver_vet(Solver *solver, const State *state, AuxiliaryMode mode, Action action,
                   AreaId where)
{
    /* The executor is yet to check that the type is one. */
    bool harmless =
        (unsigned)action.type < ACTION_TYPE_COUNT && ACTION_SPECS[action.type]->harmless;
    if (harmless ||
        (mode == AUXILIARY_ALL && !rules_asks_need(state->rules, action.relationship))) {
        return executor_check(state, mode, action);
    }
    Effects effects;
    state_assign(solver->supposed, state);
    Refusal refusal = executor_apply(solver->supposed, mode, action, where, &effects);
    if (refusal.type != REFUSAL_NONE ||
        solver_judge(solver, solver->supposed, mode) == VERDICT_WINNABLE) {
        return refusal;
    }
    /* A game that is lost already has nothing to keep things for. */
    if (solver_judge(solver, state, mode) == VERDICT_WINNABLE || mode != AUXILIARY_ALL) {
        refusal.type = REFUSAL_NOT_NOW;
        refusal.relationship = action.relationship;
        keeping_explain(&refusal, &solver->known, state, action, &effects);
    }
    return refusal;
}
