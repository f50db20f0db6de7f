/* What a command asks of the things that it names. Each refuses, and is false, if that fails. */
#pragma once

#include "run/private.h"

/* These two also turn her to face it. */
bool require_in_sight(Run *run, ThingId thing);
bool require_near(Run *run, ThingId thing);

/* It is part of the puzzle, and no note or bystander. */
bool require_instance(Run *run, ThingId thing);

/* They are two instances that she can bring together here. */
bool require_pair(Run *run, ThingId a, ThingId b);
