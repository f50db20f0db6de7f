/* What is heard without asking. */
#pragma once

#include "run/private.h"

/* After a command: one whose want it met tells the next, and a broken thing that it brought to the
 * bag shows what it needs. */
void hear_volunteered(Run *run);
