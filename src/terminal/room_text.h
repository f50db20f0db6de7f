/* A room in prose: what it is like, who and what is in it, and where its ways out lead. */
#pragma once

#include "terminal/state.h"

void room_describe(Terminal *terminal);

/* What lies one way. There must be an exit on that side. */
void room_describe_way(Terminal *terminal, Direction side);

/* The sentences that the description starts with. */
const char *room_scenery(Terminal *terminal);

/* Such as "jug (holding some milk)". */
Noun room_thing_with_contents(Terminal *terminal, ThingId thing);
