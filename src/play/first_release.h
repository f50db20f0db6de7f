/* All that the first release's saves and share codes take for granted and do not say. What is here
 * must give the same results for good. */
#pragma once

#include "play/adventure.h"

/* What a save in format 1 was played under. */
Ruleset first_release_ruleset(void);

/* What its share codes hold: a hash of the whole database, and of every map and room. */
uint64_t first_release_content_hash(const Stage *stage);

/* Whether its generator gave this same puzzle for the same content, options and seed. */
bool first_release_gave(const Episode *episode);
