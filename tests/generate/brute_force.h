/* Whether any puzzle fits, by listing all that every block can yield from the spawns up. It shares
 * nothing with the generator, which works from the goal down. For random_content's sizes only. */
#pragma once

#include "model/database.h"
#include "model/puzzle_map.h"

bool brute_force_finds_a_puzzle(Arena *arena, const Database *database, const PuzzleMap *map,
                                ItemId goal);
