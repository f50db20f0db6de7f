#include "rules/state_edit.h"

#include <assert.h>
#include <string.h>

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
