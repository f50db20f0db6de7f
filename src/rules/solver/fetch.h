/* The fetching that an errand's actions need: picking up, carrying in a container, emptying a box
 * and moving kept keys. These are rules of thumb, so a failure proves nothing. */
#pragma once

#include "rules/solver/errand.h"

/* Brings an action's things together, and does it. Changes nothing if that fails. */
bool fetch_and_do(Errand *errand, Action action);

/* Brings out from behind kept locks all that can be moved. */
void fetch_everything(Errand *errand);

/* These two may fail half way. The first gets a thing into the bag, in a container if need be. The
 * second then sets it down at errand_home, if it needed one. */
bool fetch_thing(Errand *errand, InstanceId thing);
bool fetch_home(Errand *errand, InstanceId thing);

/* Whether a thing is portable, or a container at hand would take it. */
bool fetch_is_possible(const Errand *errand, InstanceId thing);
