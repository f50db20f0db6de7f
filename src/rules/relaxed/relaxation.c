#include "rules/relaxed/relaxation.h"

#include <string.h>

#include "rules/judge.h"
#include "rules/perform.h"
#include "rules/relaxed/network_build.h"
#include "rules/state_private.h"

Relaxation *relaxation_create(Arena *arena, Keyring *keyring, AuxiliaryMode mode)
{
    const Network *network = network_create(arena, keyring, mode);
    Relaxation *relaxation = ARENA_NEW(arena, Relaxation, 1);
    *relaxation = (Relaxation){
        .arena = arena,
        .network = network,
        .keyring = keyring,
        .work = keyring->work,
        .state = state_create(arena, keyring->rules),
        .rooted = ARENA_NEW(arena, bool, network->facts.count),
        .finder = {.arena = arena, .work = keyring->work, .named = network->instance_facts},
    };
    return relaxation;
}

/* Each key lies before its lock, except those that let the witch be where she is. */
static void free_keys(Relaxation *relaxation)
{
    const Keyring *keyring = relaxation->keyring;
    State *state = relaxation->state;
    for (KeptLockId lock = 0; lock < keyring->locks.count; lock++) {
        const Connect *connect = rules_connection(state->rules, keyring->locks.at[lock].connection);
        InstanceId key = state->things.at[connect->lock].content;
        if (key == NONE) {
            continue;
        }
        if (!state->reached[connect->from] && keyring_is_behind(keyring, state->anchor, lock)) {
            state_move(state, key, PLACE_BAG, NONE);
        } else {
            state_move(state, key, PLACE_AREA, connect->from);
        }
    }
}

/* What was packed while auxiliary uses were on can still be carried when they are off. */
static void grant_packing(Relaxation *relaxation)
{
    const Network *network = relaxation->network;
    const State *state = relaxation->state;
    for (InstanceId thing = 0; thing < state->things.count; thing++) {
        if (state->things.at[thing].place != PLACE_INSIDE) {
            continue;
        }
        FactId fact = network_find(network, FACT_PORTABLE, kind_of_thing(state, thing), NONE);
        Action packing =
            action_of(ACTION_PUT_IN, thing, state->things.at[thing].holder, NONE, NONE);
        if (fact != NONE && rules_own_action(state->rules, packing).relationship == NONE) {
            LIST_PUSH(relaxation->arena, &relaxation->granted, fact);
        }
    }
}

void relaxation_begin(Relaxation *relaxation, const State *state)
{
    const Network *network = relaxation->network;
    state_assign(relaxation->state, state);
    memset(relaxation->rooted, 0, (size_t)network->facts.count * sizeof(bool));
    relaxation->steps.count = 0;
    relaxation->granted.count = 0;
    free_keys(relaxation);
    if (network->mode == AUXILIARY_OFF) {
        grant_packing(relaxation);
    }
}

KeptLockId relaxation_barrier(const Relaxation *relaxation, InstanceId thing)
{
    const State *state = relaxation->state;
    if (thing == NONE || state->things.at[thing].place != PLACE_AREA) {
        return NONE;
    }
    KeptLockId lock = relaxation->keyring->innermost[state->things.at[thing].holder];
    FactId kind = lock == NONE ? NONE : network_kind_fact(relaxation->network, state, thing);
    if (kind == NONE || !relaxation->rooted[kind]) {
        return NONE;
    }
    while (lock != NONE && !keyring_is_toll(relaxation->keyring, state, lock)) {
        lock = relaxation->keyring->locks.at[lock].outer;
    }
    return lock;
}

bool relaxation_can_pass(Relaxation *relaxation, KeptLockId lock, Action action)
{
    Keyring *keyring = relaxation->keyring;
    const Network *network = relaxation->network;
    const State *state = relaxation->state;
    keyring->wanted.count = 0;
    for (; lock != NONE; lock = keyring->locks.at[lock].outer) {
        if (keyring_is_toll(keyring, state, lock)) {
            LIST_PUSH(keyring->arena, &keyring->wanted, lock);
        }
    }
    if (keyring->wanted.count == 0) {
        return true;
    }
    keyring->keys.count = 0;
    *relaxation->work += state->things.count / 2;
    for (InstanceId thing = 0; thing < state->things.count; thing++) {
        FactId kind = network_kind_fact(network, state, thing);
        if (kind != NONE && network->facts.at[kind].opens && state_at_hand(state, thing) &&
            action_parts_taken(action, thing) == 0) {
            LIST_PUSH(keyring->arena, &keyring->keys, thing);
        }
    }
    return keyring_share(keyring, state);
}

static bool can_visit(Relaxation *relaxation, Action action)
{
    for (Party party = 0; party < action_party_count(action); party++) {
        KeptLockId barrier = relaxation_barrier(relaxation, action_party(action, party));
        if (!relaxation_can_pass(relaxation, barrier, action)) {
            return false;
        }
    }
    return true;
}

bool relaxation_bind(Relaxation *relaxation, const Operator *op, int most)
{
    const State *state = relaxation->state;
    const Rule *rule = op->rule;
    CandidateFinder *finder = &relaxation->finder;
    Step step = {.action = rule->action};
    memcpy(step.kinds, rule->kinds, action_party_count(rule->action) * sizeof(Kind));
    relaxation->bindings.count = 0;
    if (state_spent(state, rule->action)) {
        return false;
    }
    for (Party party = 0; party < action_party_count(rule->action); party++) {
        candidates_list(finder, state, &step, party, rule->exact[party] ? 0 : most);
    }
    bool barred = false;
    for (int way = 0; way < candidates_count(finder, &step); way++) {
        Action action = candidates_action(finder, &step, way);
        *relaxation->work += 4;
        if (!action_things_differ(action) ||
            judge_things(state, relaxation->network->mode, rule, action).type != REFUSAL_NONE) {
            continue;
        }
        if (can_visit(relaxation, action)) {
            LIST_PUSH(relaxation->arena, &relaxation->bindings, action);
        } else {
            barred = true;
        }
    }
    return barred;
}

/* Empties the container, and gets it out of the filler if it is in there. */
static void make_room(State *state, InstanceId filler, InstanceId container)
{
    if (state->things.at[container].content != NONE) {
        state_move(state, state->things.at[container].content, PLACE_BAG, NONE);
    }
    for (InstanceId inner = filler; inner != NONE; inner = state->things.at[inner].content) {
        if (inner == container) {
            state_move(state, container, PLACE_BAG, NONE);
        }
    }
}

/* It goes through `perform`, as the real game does, so that the two cannot differ in what a use
 * brings about. A kept key is then put back where it was. */
void relaxation_play(Relaxation *relaxation, const Operator *op, Action action)
{
    State *state = relaxation->state;
    Thing before = state->things.at[action.thing];
    Step step = step_of(state, action);
    Effects effects = {0};
    if (rule_find(op->rule, CONSEQUENCE_PUT_IN)) {
        make_room(state, action.thing, action.target);
    }
    perform(state, op->rule, action, NONE, &effects);
    *relaxation->work += 8;
    if (rule_find(op->rule, CONSEQUENCE_KEEP)) {
        state_move(state, action.thing, before.place, before.holder);
    } else {
        LIST_PUSH(relaxation->arena, &relaxation->steps, step);
    }
}

bool relaxation_is_won(Relaxation *relaxation)
{
    const State *state = relaxation->state;
    InstanceId goal = state->rules->puzzle->goal;
    return state_won(state) || (state_at_hand(state, goal) && state_works(state, goal) &&
                                can_visit(relaxation, action_on(ACTION_REACH, goal)));
}
