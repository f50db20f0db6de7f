/* Which operators can still matter in a state: those that could be reached if nothing were ever
 * used up, and that lead towards the goal. Its arena owns it, and it is reused for each state. */
#pragma once

#include "rules/solver/network.h"

/* A thing that lies beyond a shut lock, and a fact that it gives once its area is reached. */
typedef struct {
    FactId fact;
    FactId area;
    int next_in_area;
    int next_of_fact;
} Cache;

typedef struct {
    bool reachable;
    bool now; /* True without a move. */
    bool relevant;
    bool necessary;
    int stock;        /* Of a kind, how many exist; of any other fact, 1 if it is so. */
    int demand;       /* Of a kind, how many the necessary operators use up. */
    int extras;       /* Of a kind, how many extra instances have been made. */
    int first_cache;  /* Of those that give this fact. */
    int first_within; /* Of an area, the first cache in it. */
} FactOutlook;

typedef struct {
    int missing; /* Needs that are not reachable. */
    bool barred; /* Spent, banned, or shown to rule out a win. */
    bool live;
    bool necessary;
} OperatorOutlook;

typedef struct {
    Arena *arena;
    const Network *network;
    FactOutlook *facts;
    OperatorOutlook *operators;
    bool *banned; /* By operator: those that the caller wants left out. */
    LIST(Cache) caches;
    IntList moves; /* Those that are reachable, each after what it needs. */
    IntList queue;
    int64_t work; /* Counts up. */
} Outlook;

Outlook *outlook_create(Arena *arena, const Network *network);

/* Works it all out for a state. False if that proves the game lost. */
bool outlook_survey(Outlook *outlook, const State *state);

/* Works out only what there is and what is reachable. False if the goal is not. */
bool outlook_glance(Outlook *outlook, const State *state);

/* How many of a kind there can be from now on, given this many of the puzzle's own suppliers and
 * perhaps the makers of extra instances, which share one allowance. */
int64_t outlook_supply(const Outlook *outlook, FactId kind, int own_suppliers, bool extras);

/* The same for surveyed states that differ only in twins, or in what can no longer matter. */
uint64_t outlook_hash(const Outlook *outlook, const State *state);
