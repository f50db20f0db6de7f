/* Which graphs and searches are tried for one seed, in what order, and what counts as a proof. */
#pragma once

#include "generate/search/search.h"

enum {
    NARROWEST_SAMPLE = 2
};

/* Owned by the arena that it was made in. */
typedef struct {
    GeneratorOptions options;
    Graph *graph;
    Backtracker *backtracker;
    Arena *scratch;   /* For the slower searches and for explanations. */
    ItemId uncounted; /* The last goal for which an outline showed no shortage, or NONE. */
    bool brief;       /* For now, it gives up where a brief search does. */
} Strategy;

typedef struct {
    Outcome outcome;
    Task *root;    /* Of a puzzle that was found: its options are chosen. */
    Random random; /* As the search left it. */
    bool used_solver;
    bool laboured; /* As in Generation. */
} Decision;

Strategy strategy_create(Arena *arena, Graph *graph, GeneratorOptions options);

/* OUTCOME_IMPOSSIBLE comes only with a proof, and an error that gives it unless `diagnostics` is
 * NULL. */
Decision strategy_decide(Strategy *strategy, ItemId goal, const char *seed,
                         Diagnostics *diagnostics);

/* Drops whatever cannot serve the next seed, the last decision's tasks perhaps among it. */
void strategy_tidy(Strategy *strategy);
