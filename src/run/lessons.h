/* Notices the moment when each control first matters. */
#pragma once

#include "run/private.h"

/* Adds one at most to the events of the present command. */
void lessons_offer(Run *run);
