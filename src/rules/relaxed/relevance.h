/* Which operators can still matter in a relaxed game: those that could be reached if nothing were
 * ever used up, and that lead towards the goal. Its arena owns it, and it is reused for each state.
 */
#pragma once

#include "rules/relaxed/relaxation.h"

/* A thing that lies beyond a shut lock, and a fact that it gives once the way there is open. */
typedef struct {
    FactId fact;
    FactId way; /* Its area, or the relief of a lock that keys are lacking for. */
    int next_of_way;
    int next_of_fact;
} ShutAway;

/* A thing that is rooted behind a lock which must hold a key while she visits it. */
typedef struct {
    FactId kind;
    KeptLockId barrier;
} RootedThing;

typedef struct {
    bool reachable;
    bool now; /* True without a move. */
    bool relevant;
    bool necessary;
    int stock;           /* How many things give it, at hand or shut away; else 1 if it is so. */
    int demand;          /* Of a kind, how many every win uses up. */
    int charged;         /* How many times it has been found that it must be supplied. */
    int extras;          /* Of a kind, how many extra instances have been made. */
    int first_shut_away; /* Of those that give this fact. */
    int first_within;    /* Of a way, the first thing beyond it. */
} FactRelevance;

typedef struct {
    int missing; /* Needs that are not reachable. */
    bool barred; /* Spent, banned, or shown to rule out a win. */
    bool live;
    FactId account; /* The necessary fact for which its use has been counted, or NONE. */
} OperatorRelevance;

typedef struct {
    Arena *arena;
    Relaxation *relaxation;
    const Network *network;
    FactRelevance *facts;
    OperatorRelevance *operators;
    bool *banned; /* By operator: those that the caller wants left out. */
    LIST(ShutAway) shut_away;
    IntList moves; /* Those that are reachable, each after what it needs. */
    LIST(RootedThing) rooted_things;
    IntList queue;
    int64_t *work; /* Counts up. */
} Relevance;

Relevance *relevance_create(Arena *arena, Relaxation *relaxation);

/* Works out what there is and what is reachable. False if the goal is not. */
bool relevance_glance(Relevance *relevance);

/* Works out again what is reachable, once more operators have been barred. */
bool relevance_look_forwards(Relevance *relevance);

/* Then marks the facts that the goal depends on as relevant, and their operators as live. */
void relevance_look_backwards(Relevance *relevance);

/* Whether a kind may be wanted as a key, on the way to a rooted thing that is relevant. */
bool relevance_wants_key(const Relevance *relevance, FactId kind, RootedThing rooted);
bool relevance_wants_key_anywhere(const Relevance *relevance, FactId kind);

/* How many more extra instances of a kind can be made. */
int relevance_allowance(const Relevance *relevance, FactId kind);

/* The same for surveyed states that differ only in twins, or in what can no longer matter. */
uint64_t relevance_hash(const Relevance *relevance);
