#include "rules/solver/locksmith.h"

/* Going after a key may mean going after another; this keeps the stack shallow. */
enum {
    MOST_KEYS_SOUGHT = 256
};

static const Connect *connection_at(const Errand *errand, int relationship)
{
    return &rules_relationship(errand->state->rules, relationship)->connect;
}

static AreaId other_end(const Connect *connect, AreaId area)
{
    return connect->from == area ? connect->to : connect->from;
}

static void relax_ways_from(Errand *errand, AreaId here)
{
    const State *state = errand->state;
    const IntList *ways = &state->rules->connections[here];
    for (int i = 0; i < ways->count; i++) {
        const Connect *connect = connection_at(errand, ways->at[i]);
        /* Leaving by a lock's back ties up no key, as it can be taken out on the other side. */
        bool ties_key = rules_keeps_key(state->rules, connect) && connect->from == here;
        AreaId there = other_end(connect, here);
        int passed = errand->locks_passed[here] + ties_key;
        bool better = errand->locks_passed[there] == NONE || passed < errand->locks_passed[there];
        if (better && (ties_key || state_fired(state, ways->at[i]))) {
            errand->locks_passed[there] = passed;
            errand->way_in[there] = ways->at[i];
            IntList *queue = ties_key ? &errand->far : &errand->near;
            LIST_PUSH(errand->arena, queue, there);
        }
    }
    errand->binder.work += ways->count;
}

/* The routes from the witch that tie up the fewest keys. */
static void survey_routes(Errand *errand)
{
    const State *state = errand->state;
    for (AreaId area = 0; area < state->rules->puzzle->areas.count; area++) {
        errand->locks_passed[area] = NONE;
        errand->way_in[area] = NONE;
    }
    errand->locks_passed[state->anchor] = 0;
    LIST_PUSH(errand->arena, &errand->near, state->anchor);
    while (errand->near.count > 0) {
        relax_ways_from(errand, LIST_POP(&errand->near));
        if (errand->near.count == 0) {
            IntList emptied = errand->near;
            errand->near = errand->far;
            errand->far = emptied;
        }
    }
}

/* The shut lock on the route to an area that is nearest to the witch's side. */
static int first_shut_on_route(const Errand *errand, AreaId area)
{
    while (!errand->state->reached[other_end(connection_at(errand, errand->way_in[area]), area)]) {
        area = other_end(connection_at(errand, errand->way_in[area]), area);
    }
    return errand->way_in[area];
}

static bool route_enters_by(const Errand *errand, AreaId area, int connection)
{
    const Connect *connect = connection_at(errand, connection);
    for (; errand->way_in[area] != NONE;
         area = other_end(connection_at(errand, errand->way_in[area]), area)) {
        if (errand->way_in[area] == connection) {
            return area == connect->to;
        }
    }
    return false;
}

static bool may_seek(const Errand *errand, InstanceId key)
{
    return errand->sought.count < MOST_KEYS_SOUGHT &&
           indices_find(errand->sought.at, errand->sought.count, key) == NONE;
}

/* How good a key is for a lock on the route: NONE if useless, else the higher the better. */
static int rate_key(const Errand *errand, InstanceId key, AreaId goal)
{
    enum {
        AT_HAND = 1 << 30
    };
    const State *state = errand->state;
    if (errand->reserved != NONE && state->things.at[errand->reserved].content == key) {
        return 0; /* It may be wanted in there. */
    }
    if (state_at_hand(state, key)) {
        if (state_portable(state, key)) {
            return AT_HAND + state_held(state, key);
        }
        return may_seek(errand, key) ? 0 : NONE;
    }
    const Thing *thing = &state->things.at[key];
    AreaId area = state_area_of(state, key);
    if (errand->locks_passed[area] == NONE ||
        (thing->place == PLACE_LOCK &&
         route_enters_by(errand, goal, state->rules->connection_of[thing->holder]))) {
        return NONE;
    }
    if (state->reached[area]) {
        /* The innermost first, so that no key is shut in behind another's lock. */
        return 1 + errand->locks_passed[area];
    }
    return may_seek(errand, key) ? 0 : NONE;
}

static Action unlocking(const Errand *errand, int connection, InstanceId key)
{
    return (Action){ACTION_UNLOCK, key, connection_at(errand, connection)->lock, connection, 0};
}

static bool may_fit(const Errand *errand, int connection, InstanceId key)
{
    const State *state = errand->state;
    ItemId item = state->things.at[key].item;
    return item == state->things.at[connection_at(errand, connection)->keys[0]].item ||
           rules_takes_spare(state->rules, errand->mode, connection, item);
}

static bool holds_reserved(const Errand *errand, InstanceId thing)
{
    while (thing != NONE && thing != errand->reserved) {
        thing = errand->state->things.at[thing].content;
    }
    return thing != NONE;
}

static InstanceId choose_key(Errand *errand, int connection, AreaId goal)
{
    const State *state = errand->state;
    InstanceId best = NONE;
    int best_rating = NONE;
    errand->binder.work += state->things.count;
    for (InstanceId key = 0; key < state->things.count; key++) {
        if (may_fit(errand, connection, key) && !holds_reserved(errand, key) &&
            executor_suits(state, errand->mode, unlocking(errand, connection, key))) {
            int rating = rate_key(errand, key, goal);
            if (rating > best_rating) {
                best = key;
                best_rating = rating;
            }
        }
    }
    return best;
}

bool locksmith_open_way(Errand *errand, AreaId area)
{
    const State *state = errand->state;
    /* Each lock on the way takes a round to get a key, and another to use it. */
    int rounds = 4 * state->rules->puzzle->areas.count;
    while (!state->reached[area] && !state_won(state) && rounds-- > 0) {
        survey_routes(errand);
        if (errand->locks_passed[area] == NONE) {
            return false;
        }
        int connection = first_shut_on_route(errand, area);
        InstanceId key = choose_key(errand, connection, area);
        if (key == NONE) {
            return false;
        }
        if (state_held(state, key)) {
            errand_act(errand, unlocking(errand, connection, key));
            continue;
        }
        if (!state->reached[state_area_of(state, key)] || !state_portable(state, key)) {
            LIST_PUSH(errand->arena, &errand->sought, key);
        }
        errand_carry(errand, key);
    }
    return state->reached[area];
}

bool locksmith_is_key(const Errand *errand, InstanceId thing)
{
    for (int i = 0; i < errand->kept_locks.count; i++) {
        if (may_fit(errand, errand->kept_locks.at[i], thing)) {
            return true;
        }
    }
    return false;
}
