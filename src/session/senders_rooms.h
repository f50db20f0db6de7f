/* Finds, among today's rooms, those that a share code's sender had.
 *
 * Rooms are drawn from one stream of random numbers, so a room that is added changes later draws
 * even if it is never picked. The same game needs the same rooms to draw from. A code has no space
 * to list them, only for their count and the sum of their names. */
#pragma once

#include "model/room.h"

/* Its arena owns it. */
typedef struct {
    Arena *arena;
    PrefabList rooms;
    uint16_t *tags;  /* By room, counting from the last. */
    IntList extras;  /* Those to leave out next, counted likewise, in rising order. */
    uint16_t excess; /* What their tags must add up to. */
    int tries_left;
} SendersRooms;

uint16_t rooms_sum(PrefabList rooms);

SendersRooms senders_rooms_start(Arena *arena, PrefabList rooms, uint64_t count, uint16_t sum);

/* The next way to leave rooms out that gives that count and sum. False when there is none, or it
 * has tried for long enough. */
bool senders_rooms_next(SendersRooms *search, PrefabList *kept);
