/* What build.c leaves to others when it gives a room its tiles. Private to the world. */
#pragma once

#include "world/world.h"

/* Generates the puzzle of a spatial room, and lays its tiles over solid wall. */
Board board_build(Arena *scratch, Random *random, SpatialKind kind, Direction entrance,
                  Tiles *tiles);

/* Likewise for a riddle, which has been planned. */
Board riddle_board_build(const RiddleBoard *riddle, Direction entrance, Tiles *tiles);

/* Where the guarded item lies. */
Point board_prize(const Board *board, Direction entrance);

/* Paths and ornaments, once the doorways are cut. `board` is the room's own, or NULL. */
void dress_room(Room *room, const Board *board, Random *random);
