/* All that the first release's saves and codes take for granted and do not say. What is here
 * must give the same results for good. */
#pragma once

#include "save/archive.h"

/* What stands for every theme in the fingerprint of a world. */
#define FINGERPRINT_THEME "grass"

/* What a save in format 1 was played under. */
Ruleset first_release_ruleset(Arena *arena);

/* Reads the rules of format 2, which has the same two enemies and says only how they are tuned. */
Ruleset first_release_read_tuning(Archive *archive);
