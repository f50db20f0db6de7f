/* Which of two like uses is the one offered, where other things stand in. Private to the rules. */
#pragma once

#include "rules/state.h"

/* Goes through the puzzle's actions in which two things might take part, as twins of its own or by
 * meeting its needs. One may come more than once.
 *
 *     for (StandIns all = stand_ins_for(state, a, b); stand_ins_next(&all);) */
typedef struct {
    const Rules *rules;
    Kind kinds[2];
    ItemList classes[2];
    int pairs_begun; /* Of a kind or class of the one, and one of the other. */
    const RelationshipEntry *entry;
    int last; /* May be lowered, to be spared the relationships after it. */
} StandIns;

/* `b` may be NONE. */
StandIns stand_ins_for(const State *state, InstanceId a, InstanceId b);
bool stand_ins_next(StandIns *all);

/* How many of an action's things are not those that its relationship names. */
int stand_in_strangers(const Rules *rules, Action action);

/* Whether `action` has no right to exist beside `rival`, an action on the same things that works:
 * a player would see no difference between them, and the rival is nearer to the puzzle. */
bool stand_in_yields_to(const Rules *rules, Action action, Action rival);
