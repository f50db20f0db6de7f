/* The changes that the executor makes to a state. Private to the rules. */
#pragma once

#include "rules/state.h"

/* Moves a thing, and keeps its old and new containers' `content` true. */
void state_move(State *state, InstanceId thing, Place place, int holder);

/* Replaces whatever value the thing had of that property. */
void state_set_condition(State *state, InstanceId thing, ConditionId condition);

/* Adds a thing that is not yet made and has no conditions. */
InstanceId state_add_thing(State *state, ItemId item);

/* Marks an area as reached, and all that open connections join to it. */
void state_spread_from(State *state, AreaId area);

/* Works out afresh what is reached, for a witch who stands in this area. */
void state_anchor_at(State *state, AreaId area);

/* How many conditions an instance of the item can be in at once. */
int state_condition_room(const Database *database, ItemId item);
