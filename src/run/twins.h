/* When a twin's mark is worth showing. */
#pragma once

#include "run/things.h"

/* As thing_identity, but with no mark unless she knows of another thing that it could be taken
 * for. */
Identity thing_identity_shown(const ThingStore *things, ThingId thing);
