/* Small random puzzles over small random databases, in which nearly everything has other uses. */
#pragma once

#include "base/random.h"
#include "rules/rules.h"

/* NULL if none of the seed's maps fits its database. */
const Puzzle *random_puzzle_create(Arena *arena, int seed);

/* How many seeds a property test takes: `usual`, times $RULES_SOAK if that is set. */
int random_puzzle_seed_count(int usual);
