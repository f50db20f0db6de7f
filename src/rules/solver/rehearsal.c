#include "rules/solver/rehearsal.h"

#include "rules/stand_in.h"
#include "rules/uses.h"

Rehearsal *rehearsal_create(Arena *arena, Keyring *keyring)
{
    const Rules *rules = keyring->rules;
    const Puzzle *puzzle = rules->puzzle;
    Rehearsal *rehearsal = ARENA_NEW(arena, Rehearsal, 1);
    *rehearsal = (Rehearsal){
        .arena = arena,
        .keyring = keyring,
        .work = keyring->work,
        .state = state_create(arena, rules),
        .finder = {.arena = arena, .work = keyring->work, .far_afield = rules->has_kept_keys},
        .backup = state_create(arena, rules),
        .own_carrier = indices_create(arena, puzzle->instances.count),
        .reserved = NONE,
    };
    for (int i = puzzle->relationships.count - 1; i >= 0; i--) {
        const Insert *insert = relationship_as_insert(rules_relationship(rules, i));
        if (insert) {
            rehearsal->own_carrier[insert->filler] = insert->container;
        }
    }
    return rehearsal;
}

void rehearsal_copy_state(Rehearsal *rehearsal, State *to, const State *from)
{
    state_assign(to, from);
    *rehearsal->work += 2 + from->things.count / 16;
}

void rehearsal_begin(Rehearsal *rehearsal, const State *state, AuxiliaryMode mode)
{
    rehearsal->mode = mode;
    rehearsal->start = state;
    rehearsal->faithful = false;
    rehearsal->moves.count = rehearsal->steps.count = 0;
    rehearsal_copy_state(rehearsal, rehearsal->state, state);
}

AreaId rehearsal_home(const Rehearsal *rehearsal)
{
    const State *state = rehearsal->state;
    const Keyring *keyring = rehearsal->keyring;
    AreaId home = state->anchor;
    for (AreaId area = 0; area < state->rules->puzzle->areas.count; area++) {
        if (keyring_depth(keyring, home) == 0) {
            break;
        }
        if (state->reached[area] && keyring_depth(keyring, area) < keyring_depth(keyring, home)) {
            home = area;
        }
    }
    return home;
}

static bool leaves_something(const State *state, const Effects *effects)
{
    for (int i = 0; i < effects->count; i++) {
        const Effect *effect = &effects->at[i];
        if ((effect->type == EFFECT_MADE || effect->type == EFFECT_CAME_OUT) &&
            state->things.at[effect->thing].place == PLACE_AREA) {
            return true;
        }
    }
    return false;
}

/* Two things may have more uses than there is room for in a list. Those that name both come first.
 */
bool rehearsal_is_on_offer(Rehearsal *rehearsal, Action action)
{
    const Rules *rules = rehearsal->state->rules;
    if (!action_is_use(action) || (action.relationship != NONE && action.more_count == 0 &&
                                   stand_in_strangers(rules, action) == 0)) {
        return true;
    }
    Uses uses = uses_between(rehearsal->state, rehearsal->mode, action.thing, action.target);
    *rehearsal->work += 40 + 12 * uses.count;
    return uses_find(&uses, action) != NONE;
}

/* She holds one of two things and any more, and goes to the other. */
static bool is_within_grasp(const State *state, Action action)
{
    for (Party party = 0; party < action_party_count(action); party++) {
        InstanceId thing = action_party(action, party);
        if (thing >= state->things.count || (party > PARTY_TARGET && !state_held(state, thing))) {
            return false;
        }
    }
    return action.target == NONE || state_held(state, action.thing) ||
           state_held(state, action.target);
}

/* Makes only moves that a player could. */
static bool make_move(Rehearsal *rehearsal, Move move)
{
    State *state = rehearsal->state;
    Action action = move.action;
    *rehearsal->work += 12;
    if (state_won(state)) {
        return true;
    }
    if (!is_within_grasp(state, action) || !rehearsal_is_on_offer(rehearsal, action)) {
        return false;
    }
    if (!state->rules->has_kept_keys || executor_site(state, action) != NONE) {
        move.where = NONE;
    } else if (move.where == NONE || !state->reached[move.where]) {
        move.where = rehearsal_home(rehearsal);
    }
    Effects effects;
    if (executor_apply(state, rehearsal->mode, action, move.where, &effects).type != REFUSAL_NONE) {
        return false;
    }
    move.where = leaves_something(state, &effects) ? move.where : NONE;
    LIST_PUSH(rehearsal->arena, &rehearsal->moves, move);
    return true;
}

bool rehearsal_act(Rehearsal *rehearsal, Action action)
{
    return make_move(rehearsal, (Move){action, NONE});
}

bool rehearsal_repeat(Rehearsal *rehearsal, Move move)
{
    Action action = move.action;
    if (state_won(rehearsal->state) || !make_move(rehearsal, move)) {
        return false;
    }
    if (action_is_use(action) &&
        (action.relationship == NONE || rehearsal->keyring->lock_of[action.relationship] == NONE)) {
        LIST_PUSH(rehearsal->arena, &rehearsal->steps, step_of(rehearsal->state, action));
    }
    return true;
}
