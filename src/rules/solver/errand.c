#include "rules/solver/errand.h"

#include <limits.h>

#include "rules/solver/locksmith.h"

/* How many containers deep a thing may be packed in order to be carried. */
enum {
    MOST_PACKING = 4
};

Errand *errand_create(Arena *arena, const Rules *rules)
{
    const Puzzle *puzzle = rules->puzzle;
    Errand *errand = ARENA_NEW(arena, Errand, 1);
    *errand = (Errand){
        .arena = arena,
        .state = state_create(arena, rules),
        .binder = {.arena = arena},
        .backup = state_create(arena, rules),
        .own_carrier = indices_create(arena, puzzle->instances.count),
        .reserved = NONE,
        .way_in = indices_create(arena, puzzle->areas.count),
        .locks_passed = indices_create(arena, puzzle->areas.count),
    };
    for (int i = puzzle->relationships.count - 1; i >= 0; i--) {
        const Relationship *relationship = rules_relationship(rules, i);
        if (relationship->type == RELATIONSHIP_INSERT) {
            errand->own_carrier[relationship->insert.filler] = relationship->insert.container;
        } else if (relationship->type == RELATIONSHIP_CONNECT &&
                   rules_keeps_key(rules, &relationship->connect)) {
            LIST_PUSH(arena, &errand->kept_locks, i);
        }
    }
    return errand;
}

void errand_begin(Errand *errand, const State *state, AuxiliaryMode mode)
{
    errand->mode = mode;
    errand_rewind(errand, state, (Trail){0, 0});
}

Trail errand_trail(const Errand *errand)
{
    return (Trail){errand->actions.count, errand->steps.count};
}

void errand_rewind(Errand *errand, const State *state, Trail trail)
{
    state_assign(errand->state, state);
    errand->actions.count = trail.actions;
    errand->steps.count = trail.steps;
    errand->binder.work += 1 + state->things.count / 16;
}

bool errand_act(Errand *errand, Action action)
{
    errand->binder.work++;
    if (state_won(errand->state)) {
        return true;
    }
    if (executor_apply(errand->state, errand->mode, action, NONE, NULL).type != REFUSAL_NONE) {
        return false;
    }
    LIST_PUSH(errand->arena, &errand->actions, action);
    return true;
}

static bool reach(Errand *errand, InstanceId thing)
{
    const State *state = errand->state;
    if (state_at_hand(state, thing)) {
        return true;
    }
    if (!state->rules->has_kept_keys || !state_exists(state, thing) ||
        !locksmith_open_way(errand, state_area_of(state, thing))) {
        return false;
    }
    /* Opening the way may have moved the thing, if it is a key. */
    InstanceId outermost = state_outermost(state, thing);
    return state->things.at[outermost].place == PLACE_LOCK
               ? errand_act(errand, action_on(ACTION_TAKE_BACK, outermost))
               : state_at_hand(state, thing);
}

/* Takes the outermost carryable thing, so as to leave contents where they are if possible. */
static bool bring(Errand *errand, InstanceId thing)
{
    const State *state = errand->state;
    if (!state_portable(state, thing) || !reach(errand, thing) || !state_portable(state, thing)) {
        return false;
    }
    if (state_held(state, thing)) {
        return true;
    }
    InstanceId handle = thing;
    for (InstanceId outer = thing; state->things.at[outer].place == PLACE_INSIDE;) {
        outer = state->things.at[outer].holder;
        handle = state_carryable(state, outer) ? outer : handle;
    }
    bool inside = state->things.at[handle].place == PLACE_INSIDE;
    return errand_act(errand, action_on(inside ? ACTION_TAKE_OUT : ACTION_TAKE, handle));
}

/* Brings one of an action's things to the other, and does it. */
static bool meet(Errand *errand, Action action, InstanceId mover)
{
    InstanceId other = mover == action.thing ? action.target : action.thing;
    if (!bring(errand, mover)) {
        return false;
    }
    InstanceId reserved = errand->reserved;
    errand->reserved = mover;
    bool met = reach(errand, other);
    errand->reserved = reserved;
    if (met && action.type == ACTION_PUT_IN) {
        InstanceId content = errand->state->things.at[action.target].content;
        met = content == NONE || errand_act(errand, action_on(ACTION_TAKE_OUT, content));
    }
    return met && errand_act(errand, action);
}

static bool pack(Errand *errand, InstanceId thing, int depth);

static bool pack_into(Errand *errand, InstanceId filler, InstanceId container, int depth)
{
    const State *state = errand->state;
    Action action =
        rules_own_action(state->rules, (Action){ACTION_PUT_IN, filler, container, NONE, NONE});
    return (state->rules->has_kept_keys || state_at_hand(state, container)) &&
           executor_suits(state, errand->mode, action) && pack(errand, container, depth - 1) &&
           meet(errand, action, container);
}

static bool pack_into_any(Errand *errand, InstanceId filler, int depth, bool only_empty)
{
    const State *state = errand->state;
    errand->binder.work += 1 + state->things.count / 4;
    for (InstanceId id = 0; id < state->things.count; id++) {
        if ((state->things.at[id].content == NONE) == only_empty && state_exists(state, id) &&
            fitting_count(&state_facts(state, id)->filled_by) > 0 &&
            pack_into(errand, filler, id, depth)) {
            return true;
        }
    }
    return false;
}

/* Makes a thing portable, by putting it or whatever holds it in at most `depth` containers. */
static bool pack(Errand *errand, InstanceId thing, int depth)
{
    const State *state = errand->state;
    if (state_portable(state, thing)) {
        return true;
    }
    if (depth == 0) {
        return false;
    }
    for (InstanceId filler = thing;; filler = state->things.at[filler].holder) {
        InstanceId own = rules_is_extra(state->rules, filler) ? NONE : errand->own_carrier[filler];
        if ((own != NONE && pack_into(errand, filler, own, depth)) ||
            pack_into_any(errand, filler, depth, true) ||
            pack_into_any(errand, filler, depth, false)) {
            return true;
        }
        if (state->things.at[filler].place != PLACE_INSIDE) {
            return false;
        }
    }
}

/* The lower, the less trouble to bring. */
static int trouble(const Errand *errand, InstanceId thing)
{
    const State *state = errand->state;
    if (state_held(state, thing)) {
        return 0;
    }
    if (state_portable(state, thing)) {
        return state_carryable(state, state_outermost(state, thing)) ? 1 : 2;
    }
    return !rules_is_extra(state->rules, thing) && errand->own_carrier[thing] != NONE ? 3 : 4;
}

bool errand_carry(Errand *errand, InstanceId thing)
{
    return reach(errand, thing) && pack(errand, thing, 1) && bring(errand, thing);
}

static void stock_up(Errand *errand, bool only_keys)
{
    const State *state = errand->state;
    for (InstanceId id = 0; id < state->things.count; id++) {
        if (state_area_of(state, id) != NONE && state->things.at[id].place != PLACE_LOCK &&
            (!only_keys || locksmith_is_key(errand, id))) {
            errand->sought.count = 0;
            bring(errand, id);
        }
    }
}

/* How hard to try. */
typedef struct {
    int packing;
    bool gather_keys; /* In case one of the things is a key, and another must take its place. */
} Effort;

static bool attempt(Errand *errand, const Step *step, InstanceId mover, Effort effort)
{
    Trail trail = errand_trail(errand);
    state_assign(errand->backup, errand->state);
    if (step->stock_up || effort.gather_keys) {
        stock_up(errand, !step->stock_up);
    }
    errand->sought.count = 0;
    Action action = step->action;
    bool done;
    if (action.target != NONE) {
        done = pack(errand, mover, effort.packing) && meet(errand, action, mover);
    } else if (action.type == ACTION_TAKE) {
        done = bring(errand, mover);
    } else {
        done = reach(errand, mover) && errand_act(errand, action);
    }
    if (!done) {
        errand_rewind(errand, errand->backup, trail);
    }
    return done;
}

static bool run(Errand *errand, const Step *step)
{
    static const Effort EFFORTS[] = {{1, false}, {MOST_PACKING, false}, {MOST_PACKING, true}};
    const State *state = errand->state;
    Action action = step->action;
    bool at_hand = state_at_hand(state, action.thing) &&
                   (action.target == NONE || state_at_hand(state, action.target));
    if (!at_hand && !state->rules->has_kept_keys) {
        return false;
    }
    if (action.target == NONE) {
        return at_hand && action.type != ACTION_TAKE && !step->stock_up
                   ? errand_act(errand, action)
                   : attempt(errand, step, action.thing, EFFORTS[0]);
    }
    bool thing_first = trouble(errand, action.thing) <= trouble(errand, action.target);
    InstanceId first = thing_first ? action.thing : action.target;
    InstanceId second = thing_first ? action.target : action.thing;
    if (at_hand && state_portable(state, first) && action.type != ACTION_PUT_IN &&
        !step->stock_up) {
        return meet(errand, action, first); /* This cannot fail, so it needs no backup. */
    }
    for (int i = 0; i < COUNT_OF(EFFORTS); i++) {
        if ((!EFFORTS[i].gather_keys || state->rules->has_kept_keys) &&
            (attempt(errand, step, first, EFFORTS[i]) ||
             attempt(errand, step, second, EFFORTS[i]))) {
            return true;
        }
    }
    return false;
}

static bool run_and_note(Errand *errand, const Step *step, Action action)
{
    Step done = *step;
    done.action = action;
    if (!run(errand, &done)) {
        return false;
    }
    LIST_PUSH(errand->arena, &errand->steps, done);
    return true;
}

bool errand_do_exactly(Errand *errand, const Step *step)
{
    return executor_suits(errand->state, errand->mode, step->action) &&
           run_and_note(errand, step, step->action);
}

static bool do_with_twins(Errand *errand, const Step *step, int most)
{
    step_bind(&errand->binder, errand->state, errand->mode, step, most);
    for (int i = 0; i < errand->binder.actions.count; i++) {
        if (run_and_note(errand, step, errand->binder.actions.at[i])) {
            return true;
        }
    }
    return false;
}

/* The first twin to hand nearly always serves, and there may be thousands. */
bool errand_do(Errand *errand, const Step *step)
{
    const Rules *rules = errand->state->rules;
    Action wish = step->action;
    bool own_things = wish.thing != NONE && !rules_is_extra(rules, wish.thing) &&
                      !rules_is_extra(rules, wish.target);
    if ((own_things && errand_do_exactly(errand, step)) || do_with_twins(errand, step, 1)) {
        return true;
    }
    bool both_exist = errand->binder.things.count > 0 && errand->binder.targets.count > 0;
    return both_exist && do_with_twins(errand, step, INT_MAX);
}

bool errand_claim_goal(Errand *errand)
{
    const State *state = errand->state;
    InstanceId goal = state->rules->puzzle->goal;
    if (!state_won(state) && state_exists(state, goal) && state_works(state, goal)) {
        ActionType type = state_carryable(state, goal) ? ACTION_TAKE : ACTION_REACH;
        Step step = step_of(state, action_on(type, goal));
        run(errand, &step);
    }
    return state_won(state);
}
