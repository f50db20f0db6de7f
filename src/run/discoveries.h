/* What the player has found out, which undoing does not take away. */
#pragma once

#include "model/facts.h"

typedef struct {
    Mixture mixture;
    ItemId result;
} KnownRecipe;

typedef struct {
    bool *heard;     /* By clue. */
    int *visited_at; /* By room: NONE, or the fewest deeds that had been done on coming there. */
    int rooms_visited;
    int *misses;      /* By board: wrong answers to a riddle, since it last forgave them. */
    unsigned lessons; /* A bit for each that has been given. */
    LIST(KnownRecipe) recipes;
} Discoveries;
