/* The fetching that a rehearsal's actions need: picking up, carrying in a container, emptying a box
 * and moving kept keys. These are rules of thumb, so a failure proves nothing. */
#pragma once

#include "rules/solver/rehearsal.h"

/* Brings an action's things together, and does it. Changes nothing if that fails. */
bool fetch_and_do(Rehearsal *rehearsal, Action action);

/* Brings out from behind kept locks all that can be moved. */
void fetch_everything(Rehearsal *rehearsal);

/* These two may fail half way. The first gets a thing into the bag, in a container if need be. The
 * second then sets it down at rehearsal_home, if it needed one. */
bool fetch_thing(Rehearsal *rehearsal, InstanceId thing);
bool fetch_home(Rehearsal *rehearsal, InstanceId thing);

/* Whether a thing is portable, or a container at hand would take it. */
bool fetch_is_possible(const Rehearsal *rehearsal, InstanceId thing);
