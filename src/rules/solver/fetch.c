#include "rules/solver/fetch.h"

#include "rules/solver/locksmith.h"

enum {
    MOST_PACKING = 4,       /* How many containers deep a thing may be packed to be carried. */
    PACKING_BUDGET = 500000 /* Containers that fit each other can be nested in countless ways. */
};

static bool reach(Errand *errand, InstanceId thing)
{
    const State *state = errand->state;
    if (state_at_hand(state, thing)) {
        return true;
    }
    return state->rules->has_kept_keys && !errand->staying && state_exists(state, thing) &&
           locksmith_reach(errand->locksmith, thing);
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

static bool pack(Errand *errand, InstanceId thing, int depth);

/* Picks a thing up again, after its container was borrowed to carry a key. */
static bool pick_up_again(Errand *errand, InstanceId thing)
{
    bool staying = errand->staying;
    errand->staying = true;
    bool held = fetch_thing(errand, thing);
    errand->staying = staying;
    return held;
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
    bool met =
        reach(errand, other) && (state_held(errand->state, mover) || pick_up_again(errand, mover));
    errand->reserved = reserved;
    if (met && action.type == ACTION_PUT_IN) {
        InstanceId content = errand->state->things.at[action.target].content;
        met = content == NONE || errand_act(errand, action_on(ACTION_TAKE_OUT, content));
    }
    return met && errand_act(errand, action);
}

static Action packing(const Errand *errand, InstanceId filler, InstanceId container)
{
    return rules_own_action(errand->state->rules,
                            (Action){ACTION_PUT_IN, filler, container, NONE, NONE});
}

static bool would_take(const Errand *errand, InstanceId container, InstanceId filler)
{
    const State *state = errand->state;
    if (fitting_count(&state_facts(state, container)->filled_by) == 0) {
        return false;
    }
    *errand->work += 8;
    return executor_suits(state, errand->mode, packing(errand, filler, container));
}

bool fetch_is_possible(const Errand *errand, InstanceId thing)
{
    const State *state = errand->state;
    for (InstanceId id = 0; id < state->things.count && !state_portable(state, thing); id++) {
        if (state_at_hand(state, id) && state_portable(state, id) &&
            would_take(errand, id, thing)) {
            return true;
        }
    }
    return state_portable(state, thing);
}

static bool pack_into(Errand *errand, InstanceId filler, InstanceId container, int depth)
{
    const State *state = errand->state;
    return (state_at_hand(state, container) || (state->rules->has_kept_keys && !errand->staying)) &&
           would_take(errand, container, filler) && pack(errand, container, depth - 1) &&
           meet(errand, packing(errand, filler, container), container);
}

static bool pack_into_any(Errand *errand, InstanceId filler, int depth, bool only_empty)
{
    const State *state = errand->state;
    *errand->work += 1 + state->things.count / 2;
    for (InstanceId id = 0; id < state->things.count; id++) {
        if ((state->things.at[id].content == NONE) == only_empty && state_exists(state, id) &&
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
    if (depth == 0 || *errand->work > errand->give_up_at) {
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

bool fetch_thing(Errand *errand, InstanceId thing)
{
    return (pack(errand, thing, 1) || pack(errand, thing, 2)) && bring(errand, thing);
}

bool fetch_home(Errand *errand, InstanceId thing)
{
    return fetch_thing(errand, thing) && (state_carryable(errand->state, thing) ||
                                          errand_act(errand, action_on(ACTION_TAKE_OUT, thing)));
}

/* Heavy things last, since their containers may be among the rest. */
void fetch_everything(Errand *errand)
{
    const State *state = errand->state;
    for (int heavy = 0; heavy < 2; heavy++) {
        for (InstanceId id = 0; id < state->things.count; id++) {
            AreaId area = state_area_of(state, id);
            if (area != NONE && state_carryable(state, id) != heavy &&
                state->things.at[id].place != PLACE_LOCK &&
                keyring_depth(errand->keyring, area) > 0) {
                errand->give_up_at = *errand->work + PACKING_BUDGET;
                fetch_home(errand, id);
            }
        }
    }
}

static bool attempt(Errand *errand, Action action, InstanceId mover, int packing_depth)
{
    int moves = errand->moves.count;
    errand->give_up_at = *errand->work + PACKING_BUDGET;
    errand_copy_state(errand, errand->backup, errand->state);
    bool done;
    if (action.target != NONE) {
        done = pack(errand, mover, packing_depth) && meet(errand, action, mover);
    } else if (action.type == ACTION_TAKE) {
        done = bring(errand, mover);
    } else {
        done = reach(errand, mover) && errand_act(errand, action);
    }
    if (!done) {
        errand_copy_state(errand, errand->state, errand->backup);
        errand->moves.count = moves;
    }
    return done;
}

bool fetch_and_do(Errand *errand, Action action)
{
    static const int PACKING_DEPTHS[] = {1, MOST_PACKING};
    const State *state = errand->state;
    bool at_hand = state_at_hand(state, action.thing) &&
                   (action.target == NONE || state_at_hand(state, action.target));
    if (!at_hand && !state->rules->has_kept_keys) {
        return false;
    }
    if (action.target == NONE) {
        return at_hand && action.type != ACTION_TAKE ? errand_act(errand, action)
                                                     : attempt(errand, action, action.thing, 0);
    }
    bool thing_first = trouble(errand, action.thing) <= trouble(errand, action.target);
    InstanceId first = thing_first ? action.thing : action.target;
    InstanceId second = thing_first ? action.target : action.thing;
    if (at_hand && state_portable(state, first) && action.type != ACTION_PUT_IN) {
        /* This cannot fail half way, so it needs no backup. */
        return errand_is_on_offer(errand, action) && meet(errand, action, first);
    }
    for (int i = 0; i < COUNT_OF(PACKING_DEPTHS); i++) {
        if (attempt(errand, action, first, PACKING_DEPTHS[i]) ||
            attempt(errand, action, second, PACKING_DEPTHS[i])) {
            return true;
        }
    }
    return false;
}
