/* The keys at hand are shared among all the locks on a route before any is moved. No lock is shut
 * on a key, so those at hand never become fewer. */
#include "rules/solver/key_mover.h"

#include "rules/solver/fetch.h"

typedef struct {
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
} KeyMover;

static void extend_routes(KeyMover *mover, AreaId here)
{
    const State *state = mover->state;
    const IntList *ways = &state->rules->connections[here];
    for (int i = 0; i < ways->count; i++) {
        const Connect *connect = rules_connection(state->rules, ways->at[i]);
        bool kept = mover->keyring->lock_of[ways->at[i]] != NONE;
        AreaId there = connect_other_end(connect, here);
        int passed = mover->locks_passed[here] + kept;
        bool better = mover->locks_passed[there] == NONE || passed < mover->locks_passed[there];
        if (better && (state_fired(state, ways->at[i]) || (kept && connect->from == here))) {
            mover->locks_passed[there] = passed;
            mover->way_in[there] = ways->at[i];
            IntList *queue = kept ? &mover->far : &mover->near;
            LIST_PUSH(mover->arena, queue, there);
        }
    }
    *mover->rehearsal->work += 1 + ways->count;
}

/* The routes from home that tie up the fewest keys. A way costs one key or none, so two lists do
 * for a priority queue: `near` at the present cost, and `far` at one more. */
static void survey_routes(KeyMover *mover)
{
    for (AreaId area = 0; area < mover->state->rules->puzzle->areas.count; area++) {
        mover->locks_passed[area] = NONE;
        mover->way_in[area] = NONE;
    }
    AreaId home = rehearsal_home(mover->rehearsal);
    mover->locks_passed[home] = 0;
    LIST_PUSH(mover->arena, &mover->near, home);
    while (mover->near.count > 0) {
        extend_routes(mover, LIST_POP(&mover->near));
        if (mover->near.count == 0) {
            IntList emptied = mover->near;
            mover->near = mover->far;
            mover->far = emptied;
        }
    }
}

static bool is_key(const KeyMover *mover, InstanceId thing)
{
    return keyring_is_key(mover->keyring, kind_of_thing(mover->state, thing));
}

static bool is_gear(const KeyMover *mover, InstanceId thing)
{
    return keyring_is_gear(mover->keyring, kind_of_thing(mover->state, thing));
}

/* At hand, or in a lock that is. */
static bool is_within_reach(const State *state, InstanceId thing)
{
    AreaId area = state_area_of(state, thing);
    return area == NONE ? state_held(state, thing) : state->reached[area];
}

static bool holds_reserved(const KeyMover *mover, InstanceId thing)
{
    while (thing != NONE && thing != mover->rehearsal->reserved) {
        thing = mover->state->things.at[thing].content;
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

static InstanceId own_key(const KeyMover *mover, KeptLockId lock)
{
    return mover->keyring->locks.at[lock].rules.at[0].action.thing;
}

static bool may_use(const KeyMover *mover, InstanceId key)
{
    const IntList *wanted = &mover->keyring->wanted;
    bool allowed = !mover->rehearsal->faithful;
    for (int i = 0; i < wanted->count && !allowed; i++) {
        allowed = own_key(mover, wanted->at[i]) == key;
    }
    return allowed && !holds_reserved(mover, key) &&
           indices_find(mover->pinned.at, mover->pinned.count, key) == NONE;
}

static void list_free_keys(KeyMover *mover)
{
    const State *state = mover->state;
    IntList *keys = &mover->keyring->keys;
    keys->count = 0;
    *mover->rehearsal->work += state->things.count;
    for (InstanceId key = 0; key < state->things.count; key++) {
        if (!is_within_reach(state, key) || !is_key(mover, key) || !may_use(mover, key) ||
            !fetch_is_possible(mover->rehearsal, key)) {
            continue;
        }
        int at = keys->count;
        LIST_PUSH(mover->keyring->arena, keys, key);
        for (; at > 0 && trouble(state, keys->at[at - 1]) > trouble(state, key); at--) {
            keys->at[at] = keys->at[at - 1];
        }
        keys->at[at] = key;
    }
}

/* Fills `unlocks` for the route to an area. False if the keys within reach will not do. */
static bool plan_route(KeyMover *mover, AreaId area)
{
    const State *state = mover->state;
    Keyring *keyring = mover->keyring;
    if (mover->locks_passed[area] == NONE) {
        return false;
    }
    keyring->wanted.count = mover->pinned.count = mover->unlocks.count = 0;
    while (mover->way_in[area] != NONE) {
        const Connect *connect = rules_connection(state->rules, mover->way_in[area]);
        KeptLockId lock = keyring->lock_of[mover->way_in[area]];
        InstanceId key = lock == NONE ? NONE : state->things.at[connect->lock].content;
        /* A key stays put if its lock is passed from behind, is out of reach, or holds what she
         * could not carry off. */
        if (key != NONE && (area == connect->from || !state->reached[connect->from] ||
                            !fetch_is_possible(mover->rehearsal, key))) {
            LIST_PUSH(mover->arena, &mover->pinned, key);
        } else if (lock != NONE) {
            LIST_PUSH(keyring->arena, &keyring->wanted, lock);
        }
        area = connect_other_end(connect, area);
    }
    list_free_keys(mover);
    if (!keyring_share(keyring, state)) {
        return false;
    }
    for (int i = 0; i < keyring->wanted.count; i++) {
        LIST_PUSH(mover->arena, &mover->unlocks,
                  keyring_unlocking(keyring, keyring->wanted.at[i],
                                    keyring->keys.at[keyring->chosen.at[i]]));
    }
    return true;
}

/* Gets the gear out from behind a lock, the innermost first. */
static void clear_out(KeyMover *mover, KeptLockId lock)
{
    const State *state = mover->state;
    const Keyring *keyring = mover->keyring;
    int deepest = 0;
    for (KeptLockId other = 0; other < keyring->locks.count; other++) {
        int depth = keyring->locks.at[other].depth;
        deepest = depth > deepest ? depth : deepest;
    }
    for (int depth = deepest; depth > 0 && depth >= keyring->locks.at[lock].depth; depth--) {
        *mover->rehearsal->work += state->things.count / 2;
        for (InstanceId thing = 0; thing < state->things.count; thing++) {
            AreaId area = state_area_of(state, thing);
            if (area == NONE || !state->reached[area] || keyring_depth(keyring, area) != depth ||
                !keyring_is_behind(keyring, area, lock) || !is_gear(mover, thing)) {
                continue;
            }
            if (state->things.at[thing].place == PLACE_LOCK) {
                rehearsal_act(mover->rehearsal, action_on(ACTION_TAKE_BACK, thing));
            }
            fetch_home(mover->rehearsal, thing);
        }
    }
}

/* Does nothing unless the thing is in a lock, by itself or in a container. */
static void take_back(KeyMover *mover, InstanceId thing)
{
    const State *state = mover->state;
    InstanceId key = state_outermost(state, thing);
    if (state->things.at[key].place == PLACE_LOCK && is_within_reach(state, key)) {
        int connection = state->rules->connection_of[state->things.at[key].holder];
        clear_out(mover, mover->keyring->lock_of[connection]);
        rehearsal_act(mover->rehearsal, action_on(ACTION_TAKE_BACK, key));
    }
}

/* Keys are freed from the far end inwards, while the way there is still open, and then put in from
 * the near end outwards. */
static void follow_route(KeyMover *mover)
{
    const State *state = mover->state;
    const ActionList *unlocks = &mover->unlocks;
    for (int i = 0; i < unlocks->count; i++) {
        InstanceId present = state->things.at[unlocks->at[i].target].content;
        if (present == unlocks->at[i].thing) {
            continue;
        }
        if (present != NONE) {
            take_back(mover, present);
        }
        take_back(mover, unlocks->at[i].thing);
    }
    for (int i = unlocks->count - 1; i >= 0; i--) {
        Action unlock = unlocks->at[i];
        if (!state_fired(state, unlock.relationship) &&
            fetch_thing(mover->rehearsal, unlock.thing)) {
            rehearsal_act(mover->rehearsal, unlock);
        }
    }
}

/* Plans a route to some gear that is out of reach. */
static bool plan_foray(KeyMover *mover)
{
    const State *state = mover->state;
    for (InstanceId thing = 0; thing < state->things.count; thing++) {
        AreaId area = state_area_of(state, thing);
        if (area != NONE && !state->reached[area] && is_gear(mover, thing) &&
            plan_route(mover, area)) {
            return true;
        }
    }
    return false;
}

/* One of them may be the container that a lock's own key needs. */
static void take_back_spares(KeyMover *mover)
{
    const State *state = mover->state;
    for (KeptLockId lock = 0; lock < mover->keyring->locks.count; lock++) {
        InstanceId keeper = keyring_unlocking(mover->keyring, lock, NONE).target;
        InstanceId key = state->things.at[keeper].content;
        if (key != NONE && key != own_key(mover, lock)) {
            take_back(mover, key);
        }
    }
}

/* Where the keys at hand do not reach the thing, they may reach more keys, so it goes for those and
 * tries again. `staying` keeps the fetching that it does from calling it in turn. */
static bool reach(void *context, InstanceId thing)
{
    KeyMover *mover = context;
    const State *state = mover->state;
    mover->rehearsal->staying = true;
    if (mover->rehearsal->faithful) {
        take_back_spares(mover);
    }
    for (int forays = mover->keyring->locks.count;
         forays >= 0 && !is_within_reach(state, thing) && !state_won(state); forays--) {
        survey_routes(mover);
        if (!plan_route(mover, state_area_of(state, thing)) && !plan_foray(mover)) {
            break;
        }
        follow_route(mover);
    }
    take_back(mover, thing);
    mover->rehearsal->staying = false;
    return state_at_hand(state, thing);
}

WayOpener key_mover_create(Arena *arena, Rehearsal *rehearsal)
{
    int areas = rehearsal->state->rules->puzzle->areas.count;
    KeyMover *mover = ARENA_NEW(arena, KeyMover, 1);
    *mover = (KeyMover){
        .arena = arena,
        .rehearsal = rehearsal,
        .keyring = rehearsal->keyring,
        .state = rehearsal->state,
        .way_in = indices_create(arena, areas),
        .locks_passed = indices_create(arena, areas),
    };
    return (WayOpener){reach, mover};
}
