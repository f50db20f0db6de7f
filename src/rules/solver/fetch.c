#include "rules/solver/fetch.h"

#include "rules/uses.h"

enum {
    MOST_PACKING = 4,       /* How many containers deep a thing may be packed to be carried. */
    PACKING_BUDGET = 500000 /* Containers that fit each other can be nested in countless ways. */
};

static bool reach(Rehearsal *rehearsal, InstanceId thing)
{
    const State *state = rehearsal->state;
    if (state_at_hand(state, thing)) {
        return true;
    }
    return state->rules->has_kept_keys && !rehearsal->staying && state_exists(state, thing) &&
           rehearsal->opener.reach(rehearsal->opener.context, thing);
}

/* Takes the outermost carryable thing, so as to leave contents where they are if possible. */
static bool bring(Rehearsal *rehearsal, InstanceId thing)
{
    const State *state = rehearsal->state;
    if (!state_portable(state, thing) || !reach(rehearsal, thing) ||
        !state_portable(state, thing)) {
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
    return rehearsal_act(rehearsal, action_on(inside ? ACTION_TAKE_OUT : ACTION_TAKE, handle));
}

static bool pack(Rehearsal *rehearsal, InstanceId thing, int depth);

/* Picks a thing up again, after its container was borrowed to carry a key. */
static bool pick_up_again(Rehearsal *rehearsal, InstanceId thing)
{
    bool staying = rehearsal->staying;
    rehearsal->staying = true;
    bool held = fetch_thing(rehearsal, thing);
    rehearsal->staying = staying;
    return held;
}

/* Brings one of an action's things to the other, and does it. */
static bool meet(Rehearsal *rehearsal, Action action, InstanceId mover)
{
    InstanceId other = mover == action.thing ? action.target : action.thing;
    if (!bring(rehearsal, mover)) {
        return false;
    }
    /* Opening the way to the other thing must not leave this one in a lock as its key. */
    InstanceId reserved = rehearsal->reserved;
    rehearsal->reserved = mover;
    bool met = reach(rehearsal, other) &&
               (state_held(rehearsal->state, mover) || pick_up_again(rehearsal, mover));
    rehearsal->reserved = reserved;
    if (met && action.type == ACTION_PUT_IN) {
        InstanceId content = rehearsal->state->things.at[action.target].content;
        met = content == NONE || rehearsal_act(rehearsal, action_on(ACTION_TAKE_OUT, content));
    }
    return met && rehearsal_act(rehearsal, action);
}

static Action packing(const Rehearsal *rehearsal, InstanceId filler, InstanceId container)
{
    return rules_own_action(rehearsal->state->rules,
                            action_of(ACTION_PUT_IN, filler, container, NONE, NONE));
}

static bool would_take(const Rehearsal *rehearsal, InstanceId container, InstanceId filler)
{
    const State *state = rehearsal->state;
    bool is_being_delivered =
        container == rehearsal->reserved && state->things.at[container].content != NONE;
    if (is_being_delivered || fitting_count(&state_facts(state, container)->filled_by) == 0) {
        return false;
    }
    *rehearsal->work += 8;
    return executor_suits(state, rehearsal->mode, packing(rehearsal, filler, container));
}

bool fetch_is_possible(const Rehearsal *rehearsal, InstanceId thing)
{
    const State *state = rehearsal->state;
    for (InstanceId id = 0; id < state->things.count && !state_portable(state, thing); id++) {
        if (state_at_hand(state, id) && state_portable(state, id) &&
            would_take(rehearsal, id, thing)) {
            return true;
        }
    }
    return state_portable(state, thing);
}

static bool pack_into(Rehearsal *rehearsal, InstanceId filler, InstanceId container, int depth)
{
    const State *state = rehearsal->state;
    return (state_at_hand(state, container) ||
            (state->rules->has_kept_keys && !rehearsal->staying)) &&
           would_take(rehearsal, container, filler) && pack(rehearsal, container, depth - 1) &&
           meet(rehearsal, packing(rehearsal, filler, container), container);
}

static bool pack_into_any(Rehearsal *rehearsal, InstanceId filler, int depth, bool only_empty)
{
    const State *state = rehearsal->state;
    *rehearsal->work += 1 + state->things.count / 2;
    for (InstanceId id = 0; id < state->things.count; id++) {
        if ((state->things.at[id].content == NONE) == only_empty && state_exists(state, id) &&
            pack_into(rehearsal, filler, id, depth)) {
            return true;
        }
    }
    return false;
}

/* Makes a thing portable, by putting it or whatever holds it in at most `depth` containers. The
 * puzzle's own container is tried first and then the empty ones, since emptying another may undo a
 * step. */
static bool pack(Rehearsal *rehearsal, InstanceId thing, int depth)
{
    const State *state = rehearsal->state;
    if (state_portable(state, thing)) {
        return true;
    }
    if (depth == 0 || *rehearsal->work > rehearsal->give_up_at) {
        return false;
    }
    for (InstanceId filler = thing;; filler = state->things.at[filler].holder) {
        InstanceId own =
            rules_is_extra(state->rules, filler) ? NONE : rehearsal->own_carrier[filler];
        if ((own != NONE && pack_into(rehearsal, filler, own, depth)) ||
            pack_into_any(rehearsal, filler, depth, true) ||
            pack_into_any(rehearsal, filler, depth, false)) {
            return true;
        }
        if (state->things.at[filler].place != PLACE_INSIDE) {
            return false;
        }
    }
}

/* The lower, the less trouble to bring. */
static int trouble(const Rehearsal *rehearsal, InstanceId thing)
{
    const State *state = rehearsal->state;
    if (state_held(state, thing)) {
        return 0;
    }
    if (state_portable(state, thing)) {
        return state_carryable(state, state_outermost(state, thing)) ? 1 : 2;
    }
    return !rules_is_extra(state->rules, thing) && rehearsal->own_carrier[thing] != NONE ? 3 : 4;
}

bool fetch_thing(Rehearsal *rehearsal, InstanceId thing)
{
    return (pack(rehearsal, thing, 1) || pack(rehearsal, thing, 2)) && bring(rehearsal, thing);
}

bool fetch_home(Rehearsal *rehearsal, InstanceId thing)
{
    return fetch_thing(rehearsal, thing) &&
           (state_carryable(rehearsal->state, thing) ||
            rehearsal_act(rehearsal, action_on(ACTION_TAKE_OUT, thing)));
}

/* Heavy things last, since their containers may be among the rest. */
void fetch_everything(Rehearsal *rehearsal)
{
    const State *state = rehearsal->state;
    for (int heavy = 0; heavy < 2; heavy++) {
        for (InstanceId id = 0; id < state->things.count; id++) {
            AreaId area = state_area_of(state, id);
            if (area != NONE && state_carryable(state, id) != heavy &&
                state->things.at[id].place != PLACE_LOCK &&
                keyring_depth(rehearsal->keyring, area) > 0) {
                rehearsal->give_up_at = *rehearsal->work + PACKING_BUDGET;
                fetch_home(rehearsal, id);
            }
        }
    }
}

/* Of twins that are alike, the list of uses has only one to complete a recipe with. */
static bool do_as_offered(Rehearsal *rehearsal, Action wish)
{
    if (rehearsal_act(rehearsal, wish)) {
        return true;
    }
    const State *state = rehearsal->state;
    Uses uses = uses_between(state, rehearsal->mode, wish.thing, wish.target);
    for (int i = 0; i < uses.count; i++) {
        Action use = uses.at[i];
        bool alike =
            use.type == wish.type && use.detail == wish.detail && use.more_count == wish.more_count;
        for (int j = 0; alike && j < use.more_count; j++) {
            alike = action_parts_taken(wish, use.more[j]) > 0 ||
                    state_are_alike(state, use.more[j], wish.more[0]) ||
                    state_are_alike(state, use.more[j], wish.more[wish.more_count - 1]);
        }
        if (alike) {
            return rehearsal_act(rehearsal, use);
        }
    }
    return false;
}

/* Brings all the other ingredients of a recipe of several to its target, and makes it. What is not
 * held at the end has been left in a lock, or has lent its container. */
static bool gather_at_target(Rehearsal *rehearsal, Action action, int packing_depth)
{
    for (int round = 0; round < 2; round++) {
        for (Party party = 0; party < action_party_count(action); party++) {
            InstanceId thing = action_party(action, party);
            if (party != PARTY_TARGET &&
                !(pack(rehearsal, thing, packing_depth) && bring(rehearsal, thing))) {
                return false;
            }
        }
        if (reach(rehearsal, action.target) && do_as_offered(rehearsal, action)) {
            return true;
        }
    }
    return false;
}

/* Makes the ingredient that is the most trouble to bring the target. */
static Action with_hardest_as_target(const Rehearsal *rehearsal, Action action)
{
    for (Party party = 0; party < action_party_count(action); party++) {
        InstanceId thing = action_party(action, party);
        if (trouble(rehearsal, thing) > trouble(rehearsal, action.target)) {
            action_set_party(&action, party, action.target);
            action.target = thing;
        }
    }
    return action;
}

/* Packing and moving keys can fail half way, so they work with a copy of the state to go back
 * to. */
static bool attempt(Rehearsal *rehearsal, Action action, InstanceId mover, int packing_depth)
{
    int moves = rehearsal->moves.count;
    rehearsal->give_up_at = *rehearsal->work + PACKING_BUDGET;
    rehearsal_copy_state(rehearsal, rehearsal->backup, rehearsal->state);
    bool done;
    if (action.more_count > 0) {
        done = gather_at_target(rehearsal, action, packing_depth);
    } else if (action.target != NONE) {
        done = pack(rehearsal, mover, packing_depth) && meet(rehearsal, action, mover);
    } else if (action.type == ACTION_TAKE) {
        done = bring(rehearsal, mover);
    } else {
        done = reach(rehearsal, mover) && rehearsal_act(rehearsal, action);
    }
    if (!done) {
        rehearsal_copy_state(rehearsal, rehearsal->state, rehearsal->backup);
        rehearsal->moves.count = moves;
    }
    return done;
}

/* Either thing may be the one to carry. One container is tried for both before any nesting, which
 * is seldom needed and slow to rule out. */
bool fetch_and_do(Rehearsal *rehearsal, Action action)
{
    static const int PACKING_DEPTHS[] = {1, MOST_PACKING};
    const State *state = rehearsal->state;
    bool at_hand = state_at_hand(state, action.thing) &&
                   (action.target == NONE || state_at_hand(state, action.target));
    if (!at_hand && !state->rules->has_kept_keys) {
        return false;
    }
    if (action.more_count > 0) {
        action = with_hardest_as_target(rehearsal, action);
        return attempt(rehearsal, action, NONE, 1) ||
               attempt(rehearsal, action, NONE, MOST_PACKING);
    }
    if (action.target == NONE) {
        return at_hand && action.type != ACTION_TAKE ? rehearsal_act(rehearsal, action)
                                                     : attempt(rehearsal, action, action.thing, 0);
    }
    bool thing_first = trouble(rehearsal, action.thing) <= trouble(rehearsal, action.target);
    InstanceId first = thing_first ? action.thing : action.target;
    InstanceId second = thing_first ? action.target : action.thing;
    if (at_hand && state_portable(state, first) && action.type != ACTION_PUT_IN) {
        /* This cannot fail half way, so it needs no backup. */
        return rehearsal_is_on_offer(rehearsal, action) && meet(rehearsal, action, first);
    }
    for (int i = 0; i < COUNT_OF(PACKING_DEPTHS); i++) {
        if (attempt(rehearsal, action, first, PACKING_DEPTHS[i]) ||
            attempt(rehearsal, action, second, PACKING_DEPTHS[i])) {
            return true;
        }
    }
    return false;
}
