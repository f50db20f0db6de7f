/* When one thing will do for another, and which of two like uses is the one offered. Private to
 * the rules. */
#pragma once

#include "rules/state.h"

/* Refuses an action unless it is `own`, one of the puzzle's, perhaps with twins standing in. */
Refusal stand_in_check(const State *state, AuxiliaryMode mode, Action action, Action own);

/* The first of the puzzle's actions between twins of these two, or NULL. `b` may be NONE. */
const RelationshipEntry *stand_in_find(const State *state, InstanceId a, InstanceId b);

/* How many of an action's two things are those that its relationship names. */
int stand_in_own_things(const Rules *rules, Action action);

/* Whether `action` has no right to exist beside `rival`, an action on the same things that works:
 * a player would see no difference between them, and the rival is nearer to the puzzle. */
bool stand_in_yields_to(const State *state, Action action, Action rival);
