/* Relationships that the database allows and the puzzle does not have. Private to the rules.
 *
 * They are worked out when asked for, since listing them would take quadratic room. */
#pragma once

#include "rules/state.h"

/* Locks and copies of `key` make nothing and change nothing beyond their part in the puzzle. */
bool auxiliary_can_act(const Rules *rules, InstanceId thing);

/* Whether extra instances of an item can exist at all. */
bool auxiliary_can_make(const Database *database, ItemId item);

/* Whether an item comes apart into things that can exist. */
bool auxiliary_comes_apart(const Database *database, ItemId item);

/* Describes an action as a relationship whose results are NONE, or says why there is none. It
 * points into the database. */
Refusal auxiliary_relationship(const State *state, Action action, Relationship *relationship);
