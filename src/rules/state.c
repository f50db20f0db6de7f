#include "rules/state.h"

#include <assert.h>
#include <string.h>

#include "rules/state_private.h"

static State *allocate(Arena *arena, const Rules *rules)
{
    const Puzzle *puzzle = rules->puzzle;
    State *state = ARENA_NEW(arena, State, 1);
    *state = (State){
        .arena = arena,
        .rules = rules,
        .progress = ARENA_NEW(arena, uint8_t, puzzle->relationships.count),
        .reached = ARENA_NEW(arena, bool, puzzle->areas.count),
        .winner = NONE,
        .frontier = ARENA_NEW(arena, AreaId, puzzle->areas.count),
    };
    return state;
}

State *state_create(Arena *arena, const Rules *rules)
{
    const Puzzle *puzzle = rules->puzzle;
    State *state = allocate(arena, rules);
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        state_add_thing(state, puzzle->instances.at[id].item);
    }
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        const Instance *instance = &puzzle->instances.at[id];
        if (instance->inside != NONE) {
            state_move(state, id, PLACE_INSIDE, instance->inside);
        } else if (instance->area != NONE) {
            state_move(state, id, PLACE_AREA, instance->area);
        }
        for (int i = 0; i < instance->state.count; i++) {
            state_set_condition(state, id, instance->state.at[i]);
        }
    }
    state_anchor_at(state, 0);
    return state;
}

State *state_copy(Arena *arena, const State *state)
{
    State *copy = allocate(arena, state->rules);
    /* Undo keeps many copies, so they get no room to spare. */
    copy->things.at = ARENA_NEW(arena, Thing, state->things.count);
    copy->things.capacity = state->things.count;
    copy->conditions.at = ARENA_NEW(arena, ConditionId, state->conditions.count);
    copy->conditions.capacity = state->conditions.count;
    state_assign(copy, state);
    return copy;
}

void state_assign(State *to, const State *from)
{
    const Puzzle *puzzle = from->rules->puzzle;
    LIST_RESERVE(to->arena, &to->things, from->things.count);
    LIST_RESERVE(to->arena, &to->conditions, from->conditions.count);
    to->things.count = from->things.count;
    to->conditions.count = from->conditions.count;
    memmove(to->things.at, from->things.at, (size_t)from->things.count * sizeof(Thing));
    memmove(to->conditions.at, from->conditions.at,
            (size_t)from->conditions.count * sizeof(ConditionId));
    memmove(to->progress, from->progress, (size_t)puzzle->relationships.count);
    memmove(to->reached, from->reached, (size_t)puzzle->areas.count * sizeof(bool));
    to->anchor = from->anchor;
    to->winner = from->winner;
}

bool state_equal(const State *a, const State *b)
{
    return a->things.count == b->things.count && a->anchor == b->anchor && a->winner == b->winner &&
           memcmp(a->progress, b->progress, (size_t)a->rules->puzzle->relationships.count) == 0 &&
           memcmp(a->things.at, b->things.at, (size_t)a->things.count * sizeof(Thing)) == 0 &&
           memcmp(a->conditions.at, b->conditions.at,
                  (size_t)a->conditions.count * sizeof(ConditionId)) == 0;
}

uint64_t state_hash(const State *state)
{
    uint64_t hash = hash_mix(0, key_of_pair(state->anchor, state->winner));
    for (InstanceId id = 0; id < state->things.count; id++) {
        const Thing *thing = &state->things.at[id];
        hash = hash_mix(hash, key_of_pair(thing->item * 8 + (int)thing->place, thing->holder));
    }
    for (int i = 0; i < state->conditions.count; i++) {
        hash = hash_mix(hash, (uint32_t)state->conditions.at[i]);
    }
    for (int i = 0; i < state->rules->puzzle->relationships.count; i++) {
        hash = hash_mix(hash, state->progress[i]);
    }
    return hash;
}

AreaId state_area_of(const State *state, InstanceId thing)
{
    const Thing *outermost = &state->things.at[state_outermost(state, thing)];
    if (outermost->place == PLACE_LOCK) {
        outermost = &state->things.at[outermost->holder];
    }
    return outermost->place == PLACE_AREA ? outermost->holder : NONE;
}

bool state_held(const State *state, InstanceId thing)
{
    return state->things.at[state_outermost(state, thing)].place == PLACE_BAG;
}

bool state_at_hand(const State *state, InstanceId thing)
{
    const Thing *outermost = &state->things.at[state_outermost(state, thing)];
    return outermost->place == PLACE_BAG ||
           (outermost->place == PLACE_AREA && state->reached[outermost->holder]);
}

bool state_carryable(const State *state, InstanceId thing)
{
    return state_facts(state, thing)->carryable && !rules_is_lock(state->rules, thing);
}

bool state_portable(const State *state, InstanceId thing)
{
    while (!state_carryable(state, thing)) {
        if (state->things.at[thing].place != PLACE_INSIDE) {
            return false;
        }
        thing = state->things.at[thing].holder;
    }
    return true;
}

ConditionList state_conditions(const State *state, InstanceId thing)
{
    int first = state->things.at[thing].first_condition;
    int end = thing + 1 < state->things.count ? state->things.at[thing + 1].first_condition
                                              : state->conditions.count;
    ConditionList run = {.at = &state->conditions.at[first], .capacity = end - first};
    while (run.count < run.capacity && run.at[run.count] != NONE) {
        run.count++;
    }
    return run;
}

bool state_is(const State *state, InstanceId thing, ConditionId condition)
{
    ConditionList run = state_conditions(state, thing);
    return indices_find(run.at, run.count, condition) != NONE;
}

bool state_works(const State *state, InstanceId thing)
{
    if (rules_is_extra(state->rules, thing)) {
        return true;
    }
    ConditionId works_when = state->rules->puzzle->instances.at[thing].works_when;
    return works_when == NONE || state_is(state, thing, works_when);
}

/* Such a thing can never be swapped for a twin without changing what follows. */
static bool has_own_part(const Rules *rules, InstanceId thing)
{
    return !rules_is_extra(rules, thing) && (rules->asks[thing] || thing == rules->puzzle->goal ||
                                             rules->puzzle->instances.at[thing].works_when != NONE);
}

bool state_are_alike(const State *state, InstanceId a, InstanceId b)
{
    const Thing *things = state->things.at;
    ConditionList first = state_conditions(state, a);
    ConditionList second = state_conditions(state, b);
    return things[a].item == things[b].item && !has_own_part(state->rules, a) &&
           !has_own_part(state->rules, b) && things[a].content == things[b].content &&
           things[a].place != PLACE_INSIDE && things[b].place != PLACE_INSIDE &&
           first.count == second.count &&
           memcmp(first.at, second.at, (size_t)first.count * sizeof *first.at) == 0;
}

int state_extras_of(const State *state, ItemId item)
{
    int count = 0;
    for (InstanceId id = state->rules->puzzle->instances.count; id < state->things.count; id++) {
        count += state->things.at[id].item == item;
    }
    return count;
}

void state_move(State *state, InstanceId thing, Place place, int holder)
{
    Thing *moved = &state->things.at[thing];
    if (moved->place == PLACE_INSIDE || moved->place == PLACE_LOCK) {
        state->things.at[moved->holder].content = NONE;
    }
    moved->place = place;
    moved->holder = holder;
    if (place == PLACE_INSIDE || place == PLACE_LOCK) {
        state->things.at[holder].content = thing;
    }
}

int state_condition_room(const Database *database, ItemId item)
{
    int values = database_facts(database, item)->can_be.count;
    int properties = database->mutables.strings.count;
    return 1 + (values < properties ? values : properties); /* One more for being broken. */
}

/* A run is kept in the order of its properties, so that equal states have equal bytes. */
void state_set_condition(State *state, InstanceId thing, ConditionId condition)
{
    const Database *database = state->rules->database;
    MutableId property = database->conditions.at[condition].property;
    ConditionList run = state_conditions(state, thing);
    int at = 0;
    while (at < run.count && database->conditions.at[run.at[at]].property < property) {
        at++;
    }
    if (at == run.count || database->conditions.at[run.at[at]].property != property) {
        assert(run.count < run.capacity);
        memmove(&run.at[at + 1], &run.at[at], (size_t)(run.count - at) * sizeof *run.at);
    }
    run.at[at] = condition;
}

InstanceId state_add_thing(State *state, ItemId item)
{
    LIST_PUSH(state->arena, &state->things,
              (Thing){item, PLACE_UNMADE, NONE, NONE, state->conditions.count});
    for (int i = state_condition_room(state->rules->database, item); i > 0; i--) {
        LIST_PUSH(state->arena, &state->conditions, NONE);
    }
    return state->things.count - 1;
}

void state_spread_from(State *state, AreaId area)
{
    int waiting = 0;
    state->reached[area] = true;
    state->frontier[waiting++] = area;
    while (waiting > 0) {
        AreaId here = state->frontier[--waiting];
        const IntList *ways = &state->rules->connections[here];
        for (int i = 0; i < ways->count; i++) {
            const Connect *connect = &rules_relationship(state->rules, ways->at[i])->connect;
            AreaId there = connect_other_end(connect, here);
            if (!state->reached[there] && state_fired(state, ways->at[i])) {
                state->reached[there] = true;
                state->frontier[waiting++] = there;
            }
        }
    }
}

void state_anchor_at(State *state, AreaId area)
{
    memset(state->reached, 0, (size_t)state->rules->puzzle->areas.count * sizeof *state->reached);
    state->anchor = area;
    state_spread_from(state, area);
}
