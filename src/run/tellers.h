/* Sets up the bystanders and notes that tell a game's clues, as they are asked for. */
#pragma once

#include "base/random.h"
#include "run/game.h"

/* The places in an area where props can stand. */
typedef struct {
    Site sites[WORLD_SPARES];
    ThingId props[WORLD_SPARES];
    int site_count;
    int clue_count;
} PropSpots;

typedef struct {
    Arena *arena;
    Game *game;
    Random random;
    ItemList bystanders; /* Those who have yet to be cast. */
    PropSpots *spots;    /* By area. */
} Tellers;

/* For a game that has its puzzle and world. */
Tellers tellers_create(Arena *arena, Game *game);

/* A new bystander or note, on a spot that is empty. */
ThingId tellers_prop_at(Tellers *tellers, Site site);

/* A prop of the area that can tell one more clue, or NONE. They take turns. */
ThingId tellers_prop_in(Tellers *tellers, AreaId area);

/* One that stands already, is not `other`, and can be reached before that step. NONE if a few draws
 * find none. */
ThingId tellers_prop_before(const Tellers *tellers, int step, ThingId other, Random *random);
