/* Which of two like uses is the one offered, where twins stand in. Private to the rules. */
#pragma once

#include "rules/state.h"

/* The first of the puzzle's actions between twins of these two, or NULL. `b` may be NONE. */
const RelationshipEntry *stand_in_find(const State *state, InstanceId a, InstanceId b);

/* How many of an action's two things are those that its relationship names. */
int stand_in_own_things(const Rules *rules, Action action);

/* Whether `action` has no right to exist beside `rival`, an action on the same things that works:
 * a player would see no difference between them, and the rival is nearer to the puzzle. */
bool stand_in_yields_to(const Rules *rules, Action action, Action rival);
