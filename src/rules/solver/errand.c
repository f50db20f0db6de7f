#include "rules/solver/errand.h"

#include "rules/solver/locksmith.h"
#include "rules/uses.h"

Errand *errand_create(Arena *arena, Keyring *keyring)
{
    const Rules *rules = keyring->rules;
    const Puzzle *puzzle = rules->puzzle;
    Errand *errand = ARENA_NEW(arena, Errand, 1);
    *errand = (Errand){
        .arena = arena,
        .keyring = keyring,
        .work = keyring->work,
        .state = state_create(arena, rules),
        .binder = {.arena = arena, .work = keyring->work, .far_afield = rules->has_kept_keys},
        .backup = state_create(arena, rules),
        .own_carrier = indices_create(arena, puzzle->instances.count),
        .reserved = NONE,
    };
    errand->locksmith = locksmith_create(arena, errand);
    for (int i = puzzle->relationships.count - 1; i >= 0; i--) {
        const Relationship *relationship = rules_relationship(rules, i);
        if (relationship->type == RELATIONSHIP_INSERT) {
            errand->own_carrier[relationship->insert.filler] = relationship->insert.container;
        }
    }
    return errand;
}

void errand_copy_state(Errand *errand, State *to, const State *from)
{
    state_assign(to, from);
    *errand->work += 2 + from->things.count / 16;
}

void errand_begin(Errand *errand, const State *state, AuxiliaryMode mode)
{
    errand->mode = mode;
    errand->start = state;
    errand->moves.count = errand->steps.count = 0;
    errand_copy_state(errand, errand->state, state);
}

AreaId errand_home(const Errand *errand)
{
    const State *state = errand->state;
    const Keyring *keyring = errand->keyring;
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

/* Two things may make more than there is room for in a list of uses. Putting in is a command of its
 * own, and the puzzle's uses come first. */
bool errand_is_on_offer(Errand *errand, Action action)
{
    if (!action_is_use(action) || action.relationship != NONE || action.type == ACTION_PUT_IN) {
        return true;
    }
    Uses uses = uses_between(errand->state, errand->mode, action.thing, action.target);
    *errand->work += 40 + 12 * uses.count;
    return uses_find(&uses, action) != NONE;
}

/* Makes only moves that a player could: she holds one of two things, and goes to the other. */
static bool make_move(Errand *errand, Move move)
{
    State *state = errand->state;
    Action action = move.action;
    *errand->work += 12;
    if (state_won(state)) {
        return true;
    }
    if (action.thing >= state->things.count || action.target >= state->things.count ||
        (action.target != NONE && !state_held(state, action.thing) &&
         !state_held(state, action.target)) ||
        !errand_is_on_offer(errand, action)) {
        return false;
    }
    if (!state->rules->has_kept_keys || executor_site(state, action) != NONE) {
        move.where = NONE;
    } else if (move.where == NONE || !state->reached[move.where]) {
        move.where = errand_home(errand);
    }
    Effects effects;
    if (executor_apply(state, errand->mode, action, move.where, &effects).type != REFUSAL_NONE) {
        return false;
    }
    move.where = leaves_something(state, &effects) ? move.where : NONE;
    LIST_PUSH(errand->arena, &errand->moves, move);
    return true;
}

bool errand_act(Errand *errand, Action action)
{
    return make_move(errand, (Move){action, NONE});
}

bool errand_repeat(Errand *errand, Move move)
{
    Action action = move.action;
    if (state_won(errand->state) || !make_move(errand, move)) {
        return false;
    }
    if (action_is_use(action) &&
        (action.relationship == NONE || errand->keyring->lock_of[action.relationship] == NONE)) {
        LIST_PUSH(errand->arena, &errand->steps, step_of(errand->state, action));
    }
    return true;
}
