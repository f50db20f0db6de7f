/* All that the first release's share codes take for granted and do not say. What is here must give
 * the same results for good. */
#pragma once

#include "session/game_maker.h"

/* What its share codes hold: a hash of the whole database, and of every map and room. */
uint64_t first_release_content_hash(const GameMaker *maker);

/* Whether its generator gave this same puzzle for the same content, options and seed. */
bool first_release_gave(const MadePuzzle *made);
