/* The keys at hand are shared among all the locks on a route before any is moved. No lock is shut
 * on a key, so those at hand never become fewer. */
#include "rules/solver/key_mover.h"

#include "rules/solver/fetch.h"

struct KeyMover {
    Arena *arena;
    Rehearsal *rehearsal;
    Keyring *keyring;
    const State *state;
    int *way_in;       /* By area: the last connection of the best route there. */
    int *locks_passed; /* By area: how many kept keys that route ties up, or NONE. */
    IntList near;
    IntList far;
    IntList pinned;     /* The keys that must stay where they are for a route. */
    ActionList unlocks; /* What is to be in each of its other locks, from the far end. */
};

KeyMover *key_mover_create(Arena *arena, Rehearsal *rehearsal)
{
    int areas = rehearsal->state->rules->puzzle->areas.count;
    KeyMover *key_mover = ARENA_NEW(arena, KeyMover, 1);
    *key_mover = (KeyMover){
        .arena = arena,
        .rehearsal = rehearsal,
        .keyring = rehearsal->keyring,
        .state = rehearsal->state,
        .way_in = indices_create(arena, areas),
        .locks_passed = indices_create(arena, areas),
    };
    return key_mover;
}

static void extend_routes(KeyMover *key_mover, AreaId here)
{
    const State *state = key_mover->state;
    const IntList *ways = &state->rules->connections[here];
    for (int i = 0; i < ways->count; i++) {
        const Connect *connect = rules_connection(state->rules, ways->at[i]);
        bool kept = key_mover->keyring->lock_of[ways->at[i]] != NONE;
        AreaId there = connect_other_end(connect, here);
        int passed = key_mover->locks_passed[here] + kept;
        bool better =
            key_mover->locks_passed[there] == NONE || passed < key_mover->locks_passed[there];
        if (better && (state_fired(state, ways->at[i]) || (kept && connect->from == here))) {
            key_mover->locks_passed[there] = passed;
            key_mover->way_in[there] = ways->at[i];
            IntList *queue = kept ? &key_mover->far : &key_mover->near;
            LIST_PUSH(key_mover->arena, queue, there);
        }
    }
    *key_mover->rehearsal->work += 1 + ways->count;
}

/* The routes from home that tie up the fewest keys. */
static void survey_routes(KeyMover *key_mover)
{
    for (AreaId area = 0; area < key_mover->state->rules->puzzle->areas.count; area++) {
        key_mover->locks_passed[area] = NONE;
        key_mover->way_in[area] = NONE;
    }
    AreaId home = rehearsal_home(key_mover->rehearsal);
    key_mover->locks_passed[home] = 0;
    LIST_PUSH(key_mover->arena, &key_mover->near, home);
    while (key_mover->near.count > 0) {
        extend_routes(key_mover, LIST_POP(&key_mover->near));
        if (key_mover->near.count == 0) {
            IntList emptied = key_mover->near;
            key_mover->near = key_mover->far;
            key_mover->far = emptied;
        }
    }
}

static bool is_key(const KeyMover *key_mover, InstanceId thing)
{
    return keyring_is_key(key_mover->keyring, kind_of_thing(key_mover->state, thing));
}

static bool is_gear(const KeyMover *key_mover, InstanceId thing)
{
    return keyring_is_gear(key_mover->keyring, kind_of_thing(key_mover->state, thing));
}

/* At hand, or in a lock that is. */
static bool is_within_reach(const State *state, InstanceId thing)
{
    AreaId area = state_area_of(state, thing);
    return area == NONE ? state_held(state, thing) : state->reached[area];
}

static bool holds_reserved(const KeyMover *key_mover, InstanceId thing)
{
    while (thing != NONE && thing != key_mover->rehearsal->reserved) {
        thing = key_mover->state->things.at[thing].content;
    }
    return thing != NONE;
}

/* The lower, the less is disturbed by taking it. */
static int trouble(const State *state, InstanceId key)
{
    static const int TROUBLES[] = {
        [PLACE_BAG] = 0, [PLACE_AREA] = 1, [PLACE_LOCK] = 2, [PLACE_INSIDE] = 3};
    return state_carryable(state, key) ? TROUBLES[state->things.at[key].place] : COUNT_OF(TROUBLES);
}

static InstanceId own_key(const KeyMover *key_mover, KeptLockId lock)
{
    return key_mover->keyring->locks.at[lock].rules.at[0].action.thing;
}

static bool may_use(const KeyMover *key_mover, InstanceId key)
{
    const IntList *wanted = &key_mover->keyring->wanted;
    bool allowed = !key_mover->rehearsal->faithful;
    for (int i = 0; i < wanted->count && !allowed; i++) {
        allowed = own_key(key_mover, wanted->at[i]) == key;
    }
    return allowed && !holds_reserved(key_mover, key) &&
           indices_find(key_mover->pinned.at, key_mover->pinned.count, key) == NONE;
}

static void list_free_keys(KeyMover *key_mover)
{
    const State *state = key_mover->state;
    IntList *keys = &key_mover->keyring->keys;
    keys->count = 0;
    *key_mover->rehearsal->work += state->things.count;
    for (InstanceId key = 0; key < state->things.count; key++) {
        if (!is_within_reach(state, key) || !is_key(key_mover, key) || !may_use(key_mover, key) ||
            !fetch_is_possible(key_mover->rehearsal, key)) {
            continue;
        }
        int at = keys->count;
        LIST_PUSH(key_mover->keyring->arena, keys, key);
        for (; at > 0 && trouble(state, keys->at[at - 1]) > trouble(state, key); at--) {
            keys->at[at] = keys->at[at - 1];
        }
        keys->at[at] = key;
    }
}

/* Fills `unlocks` for the route to an area. False if the keys within reach will not do. */
static bool plan_route(KeyMover *key_mover, AreaId area)
{
    const State *state = key_mover->state;
    Keyring *keyring = key_mover->keyring;
    if (key_mover->locks_passed[area] == NONE) {
        return false;
    }
    keyring->wanted.count = key_mover->pinned.count = key_mover->unlocks.count = 0;
    while (key_mover->way_in[area] != NONE) {
        const Connect *connect = rules_connection(state->rules, key_mover->way_in[area]);
        KeptLockId lock = keyring->lock_of[key_mover->way_in[area]];
        InstanceId key = lock == NONE ? NONE : state->things.at[connect->lock].content;
        if (key != NONE && (area == connect->from || !state->reached[connect->from] ||
                            !fetch_is_possible(key_mover->rehearsal, key))) {
            LIST_PUSH(key_mover->arena, &key_mover->pinned, key);
        } else if (lock != NONE) {
            LIST_PUSH(keyring->arena, &keyring->wanted, lock);
        }
        area = connect_other_end(connect, area);
    }
    list_free_keys(key_mover);
    if (!keyring_share(keyring, state)) {
        return false;
    }
    for (int i = 0; i < keyring->wanted.count; i++) {
        LIST_PUSH(key_mover->arena, &key_mover->unlocks,
                  keyring_unlocking(keyring, keyring->wanted.at[i],
                                    keyring->keys.at[keyring->chosen.at[i]]));
    }
    return true;
}

/* Gets the gear out from behind a lock, the innermost first. */
static void clear_out(KeyMover *key_mover, KeptLockId lock)
{
    const State *state = key_mover->state;
    const Keyring *keyring = key_mover->keyring;
    int deepest = 0;
    for (KeptLockId other = 0; other < keyring->locks.count; other++) {
        int depth = keyring->locks.at[other].depth;
        deepest = depth > deepest ? depth : deepest;
    }
    for (int depth = deepest; depth > 0 && depth >= keyring->locks.at[lock].depth; depth--) {
        *key_mover->rehearsal->work += state->things.count / 2;
        for (InstanceId thing = 0; thing < state->things.count; thing++) {
            AreaId area = state_area_of(state, thing);
            if (area == NONE || !state->reached[area] || keyring_depth(keyring, area) != depth ||
                !keyring_is_behind(keyring, area, lock) || !is_gear(key_mover, thing)) {
                continue;
            }
            if (state->things.at[thing].place == PLACE_LOCK) {
                rehearsal_act(key_mover->rehearsal, action_on(ACTION_TAKE_BACK, thing));
            }
            fetch_home(key_mover->rehearsal, thing);
        }
    }
}

/* Does nothing unless the thing is in a lock, by itself or in a container. */
static void take_back(KeyMover *key_mover, InstanceId thing)
{
    const State *state = key_mover->state;
    InstanceId key = state_outermost(state, thing);
    if (state->things.at[key].place == PLACE_LOCK && is_within_reach(state, key)) {
        int connection = state->rules->connection_of[state->things.at[key].holder];
        clear_out(key_mover, key_mover->keyring->lock_of[connection]);
        rehearsal_act(key_mover->rehearsal, action_on(ACTION_TAKE_BACK, key));
    }
}

static void follow_route(KeyMover *key_mover)
{
    const State *state = key_mover->state;
    const ActionList *unlocks = &key_mover->unlocks;
    for (int i = 0; i < unlocks->count; i++) {
        InstanceId present = state->things.at[unlocks->at[i].target].content;
        if (present == unlocks->at[i].thing) {
            continue;
        }
        if (present != NONE) {
            take_back(key_mover, present);
        }
        take_back(key_mover, unlocks->at[i].thing);
    }
    for (int i = unlocks->count - 1; i >= 0; i--) {
        Action unlock = unlocks->at[i];
        if (!state_fired(state, unlock.relationship) &&
            fetch_thing(key_mover->rehearsal, unlock.thing)) {
            rehearsal_act(key_mover->rehearsal, unlock);
        }
    }
}

/* Plans a route to some gear that is out of reach. */
static bool plan_foray(KeyMover *key_mover)
{
    const State *state = key_mover->state;
    for (InstanceId thing = 0; thing < state->things.count; thing++) {
        AreaId area = state_area_of(state, thing);
        if (area != NONE && !state->reached[area] && is_gear(key_mover, thing) &&
            plan_route(key_mover, area)) {
            return true;
        }
    }
    return false;
}

/* One of them may be the container that a lock's own key needs. */
static void take_back_spares(KeyMover *key_mover)
{
    const State *state = key_mover->state;
    for (KeptLockId lock = 0; lock < key_mover->keyring->locks.count; lock++) {
        InstanceId keeper = keyring_unlocking(key_mover->keyring, lock, NONE).target;
        InstanceId key = state->things.at[keeper].content;
        if (key != NONE && key != own_key(key_mover, lock)) {
            take_back(key_mover, key);
        }
    }
}

bool key_mover_reach(KeyMover *key_mover, InstanceId thing)
{
    const State *state = key_mover->state;
    key_mover->rehearsal->staying = true;
    if (key_mover->rehearsal->faithful) {
        take_back_spares(key_mover);
    }
    for (int forays = key_mover->keyring->locks.count;
         forays >= 0 && !is_within_reach(state, thing) && !state_won(state); forays--) {
        survey_routes(key_mover);
        if (!plan_route(key_mover, state_area_of(state, thing)) && !plan_foray(key_mover)) {
            break;
        }
        follow_route(key_mover);
    }
    take_back(key_mover, thing);
    key_mover->rehearsal->staying = false;
    return state_at_hand(state, thing);
}
