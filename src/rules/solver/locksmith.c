/* The keys at hand are shared among all the locks on a route before any is moved. No lock is shut
 * on a key, so those at hand never become fewer. */
#include "rules/solver/locksmith.h"

#include "rules/solver/fetch.h"

struct Locksmith {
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

Locksmith *locksmith_create(Arena *arena, Rehearsal *rehearsal)
{
    int areas = rehearsal->state->rules->puzzle->areas.count;
    Locksmith *locksmith = ARENA_NEW(arena, Locksmith, 1);
    *locksmith = (Locksmith){
        .arena = arena,
        .rehearsal = rehearsal,
        .keyring = rehearsal->keyring,
        .state = rehearsal->state,
        .way_in = indices_create(arena, areas),
        .locks_passed = indices_create(arena, areas),
    };
    return locksmith;
}

static void extend_routes(Locksmith *locksmith, AreaId here)
{
    const State *state = locksmith->state;
    const IntList *ways = &state->rules->connections[here];
    for (int i = 0; i < ways->count; i++) {
        const Connect *connect = rules_connection(state->rules, ways->at[i]);
        bool kept = locksmith->keyring->lock_of[ways->at[i]] != NONE;
        AreaId there = connect_other_end(connect, here);
        int passed = locksmith->locks_passed[here] + kept;
        bool better =
            locksmith->locks_passed[there] == NONE || passed < locksmith->locks_passed[there];
        if (better && (state_fired(state, ways->at[i]) || (kept && connect->from == here))) {
            locksmith->locks_passed[there] = passed;
            locksmith->way_in[there] = ways->at[i];
            IntList *queue = kept ? &locksmith->far : &locksmith->near;
            LIST_PUSH(locksmith->arena, queue, there);
        }
    }
    *locksmith->rehearsal->work += 1 + ways->count;
}

/* The routes from home that tie up the fewest keys. */
static void survey_routes(Locksmith *locksmith)
{
    for (AreaId area = 0; area < locksmith->state->rules->puzzle->areas.count; area++) {
        locksmith->locks_passed[area] = NONE;
        locksmith->way_in[area] = NONE;
    }
    AreaId home = rehearsal_home(locksmith->rehearsal);
    locksmith->locks_passed[home] = 0;
    LIST_PUSH(locksmith->arena, &locksmith->near, home);
    while (locksmith->near.count > 0) {
        extend_routes(locksmith, LIST_POP(&locksmith->near));
        if (locksmith->near.count == 0) {
            IntList emptied = locksmith->near;
            locksmith->near = locksmith->far;
            locksmith->far = emptied;
        }
    }
}

static bool is_key(const Locksmith *locksmith, InstanceId thing)
{
    return keyring_is_key(locksmith->keyring, kind_of_thing(locksmith->state, thing));
}

static bool is_gear(const Locksmith *locksmith, InstanceId thing)
{
    return keyring_is_gear(locksmith->keyring, kind_of_thing(locksmith->state, thing));
}

/* At hand, or in a lock that is. */
static bool is_within_reach(const State *state, InstanceId thing)
{
    AreaId area = state_area_of(state, thing);
    return area == NONE ? state_held(state, thing) : state->reached[area];
}

static bool holds_reserved(const Locksmith *locksmith, InstanceId thing)
{
    while (thing != NONE && thing != locksmith->rehearsal->reserved) {
        thing = locksmith->state->things.at[thing].content;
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

static InstanceId own_key(const Locksmith *locksmith, KeptLockId lock)
{
    return locksmith->keyring->locks.at[lock].rules.at[0].action.thing;
}

static bool may_use(const Locksmith *locksmith, InstanceId key)
{
    const IntList *wanted = &locksmith->keyring->wanted;
    bool allowed = !locksmith->rehearsal->faithful;
    for (int i = 0; i < wanted->count && !allowed; i++) {
        allowed = own_key(locksmith, wanted->at[i]) == key;
    }
    return allowed && !holds_reserved(locksmith, key) &&
           indices_find(locksmith->pinned.at, locksmith->pinned.count, key) == NONE;
}

static void list_free_keys(Locksmith *locksmith)
{
    const State *state = locksmith->state;
    IntList *keys = &locksmith->keyring->keys;
    keys->count = 0;
    *locksmith->rehearsal->work += state->things.count;
    for (InstanceId key = 0; key < state->things.count; key++) {
        if (!is_within_reach(state, key) || !is_key(locksmith, key) || !may_use(locksmith, key) ||
            !fetch_is_possible(locksmith->rehearsal, key)) {
            continue;
        }
        int at = keys->count;
        LIST_PUSH(locksmith->keyring->arena, keys, key);
        for (; at > 0 && trouble(state, keys->at[at - 1]) > trouble(state, key); at--) {
            keys->at[at] = keys->at[at - 1];
        }
        keys->at[at] = key;
    }
}

/* Fills `unlocks` for the route to an area. False if the keys within reach will not do. */
static bool plan_route(Locksmith *locksmith, AreaId area)
{
    const State *state = locksmith->state;
    Keyring *keyring = locksmith->keyring;
    if (locksmith->locks_passed[area] == NONE) {
        return false;
    }
    keyring->wanted.count = locksmith->pinned.count = locksmith->unlocks.count = 0;
    while (locksmith->way_in[area] != NONE) {
        const Connect *connect = rules_connection(state->rules, locksmith->way_in[area]);
        KeptLockId lock = keyring->lock_of[locksmith->way_in[area]];
        InstanceId key = lock == NONE ? NONE : state->things.at[connect->lock].content;
        if (key != NONE && (area == connect->from || !state->reached[connect->from] ||
                            !fetch_is_possible(locksmith->rehearsal, key))) {
            LIST_PUSH(locksmith->arena, &locksmith->pinned, key);
        } else if (lock != NONE) {
            LIST_PUSH(keyring->arena, &keyring->wanted, lock);
        }
        area = connect_other_end(connect, area);
    }
    list_free_keys(locksmith);
    if (!keyring_share(keyring, state)) {
        return false;
    }
    for (int i = 0; i < keyring->wanted.count; i++) {
        LIST_PUSH(locksmith->arena, &locksmith->unlocks,
                  keyring_unlocking(keyring, keyring->wanted.at[i],
                                    keyring->keys.at[keyring->chosen.at[i]]));
    }
    return true;
}

/* Gets the gear out from behind a lock, the innermost first. */
static void clear_out(Locksmith *locksmith, KeptLockId lock)
{
    const State *state = locksmith->state;
    const Keyring *keyring = locksmith->keyring;
    int deepest = 0;
    for (KeptLockId other = 0; other < keyring->locks.count; other++) {
        int depth = keyring->locks.at[other].depth;
        deepest = depth > deepest ? depth : deepest;
    }
    for (int depth = deepest; depth > 0 && depth >= keyring->locks.at[lock].depth; depth--) {
        *locksmith->rehearsal->work += state->things.count / 2;
        for (InstanceId thing = 0; thing < state->things.count; thing++) {
            AreaId area = state_area_of(state, thing);
            if (area == NONE || !state->reached[area] || keyring_depth(keyring, area) != depth ||
                !keyring_is_behind(keyring, area, lock) || !is_gear(locksmith, thing)) {
                continue;
            }
            if (state->things.at[thing].place == PLACE_LOCK) {
                rehearsal_act(locksmith->rehearsal, action_on(ACTION_TAKE_BACK, thing));
            }
            fetch_home(locksmith->rehearsal, thing);
        }
    }
}

/* Does nothing unless the thing is in a lock, by itself or in a container. */
static void take_back(Locksmith *locksmith, InstanceId thing)
{
    const State *state = locksmith->state;
    InstanceId key = state_outermost(state, thing);
    if (state->things.at[key].place == PLACE_LOCK && is_within_reach(state, key)) {
        int connection = state->rules->connection_of[state->things.at[key].holder];
        clear_out(locksmith, locksmith->keyring->lock_of[connection]);
        rehearsal_act(locksmith->rehearsal, action_on(ACTION_TAKE_BACK, key));
    }
}

static void follow_route(Locksmith *locksmith)
{
    const State *state = locksmith->state;
    const ActionList *unlocks = &locksmith->unlocks;
    for (int i = 0; i < unlocks->count; i++) {
        InstanceId present = state->things.at[unlocks->at[i].target].content;
        if (present == unlocks->at[i].thing) {
            continue;
        }
        if (present != NONE) {
            take_back(locksmith, present);
        }
        take_back(locksmith, unlocks->at[i].thing);
    }
    for (int i = unlocks->count - 1; i >= 0; i--) {
        Action unlock = unlocks->at[i];
        if (!state_fired(state, unlock.relationship) &&
            fetch_thing(locksmith->rehearsal, unlock.thing)) {
            rehearsal_act(locksmith->rehearsal, unlock);
        }
    }
}

/* Plans a route to some gear that is out of reach. */
static bool plan_foray(Locksmith *locksmith)
{
    const State *state = locksmith->state;
    for (InstanceId thing = 0; thing < state->things.count; thing++) {
        AreaId area = state_area_of(state, thing);
        if (area != NONE && !state->reached[area] && is_gear(locksmith, thing) &&
            plan_route(locksmith, area)) {
            return true;
        }
    }
    return false;
}

/* One of them may be the container that a lock's own key needs. */
static void take_back_spares(Locksmith *locksmith)
{
    const State *state = locksmith->state;
    for (KeptLockId lock = 0; lock < locksmith->keyring->locks.count; lock++) {
        InstanceId keeper = keyring_unlocking(locksmith->keyring, lock, NONE).target;
        InstanceId key = state->things.at[keeper].content;
        if (key != NONE && key != own_key(locksmith, lock)) {
            take_back(locksmith, key);
        }
    }
}

bool locksmith_reach(Locksmith *locksmith, InstanceId thing)
{
    const State *state = locksmith->state;
    locksmith->rehearsal->staying = true;
    if (locksmith->rehearsal->faithful) {
        take_back_spares(locksmith);
    }
    for (int forays = locksmith->keyring->locks.count;
         forays >= 0 && !is_within_reach(state, thing) && !state_won(state); forays--) {
        survey_routes(locksmith);
        if (!plan_route(locksmith, state_area_of(state, thing)) && !plan_foray(locksmith)) {
            break;
        }
        follow_route(locksmith);
    }
    take_back(locksmith, thing);
    locksmith->rehearsal->staying = false;
    return state_at_hand(state, thing);
}
