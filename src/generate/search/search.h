/* The searches for a choice of options that keeps within capacity and whose pins agree, from
 * quickest to strongest. One that finds a puzzle leaves it in the tasks' `chosen` options. */
#pragma once

#include "base/random.h"
#include "generate/viability.h"

typedef enum {
    SEARCH_FOUND,
    SEARCH_IMPOSSIBLE,
    SEARCH_GAVE_UP
} SearchResult;

/* One seed's work. The root must be viable. */
typedef struct {
    Graph *graph;
    Task *root;
    Random *random;
    Budget *budget;
} OptionSearch;

typedef struct Backtracker Backtracker;

/* Holds the working arrays of `search_by_backtracking`, so that a seed allocates nothing. */
Backtracker *backtracker_create(Arena *arena, const Graph *graph);

typedef enum {
    BACKTRACK_BRIEFLY,
    BACKTRACK_AT_LENGTH
} Persistence;

/* Depth first, in random order: a later failure reopens an earlier choice. It starts afresh now
 * and then, since one bad early choice can hide behind very many later ones. */
SearchResult search_by_backtracking(const OptionSearch *search, Backtracker *backtracker,
                                    Persistence persistence);

/* Takes an item from whichever choice holds it, and redoes only that one. It stays linear on
 * large maps whose conflicts are many and unrelated, but can prove nothing. */
SearchResult search_by_repair(const OptionSearch *search, Arena *scratch);

/* One place where every puzzle claims an item. */
typedef struct {
    SlotId slot;
    int claim;
} Vacancy;

/* Vacancies that outnumber the capacity of all the items that could fill them. */
typedef struct {
    LIST(Vacancy) vacancies;
    ItemList items;
    int capacity;
} Shortage;

/* Looks for a shortage by bipartite matching: the kind of proof that SAT solvers are worst at.
 * Has no vacancies if there is none. `tasks` are from graph_reachable. */
Shortage search_for_shortage(const OptionSearch *search, Arena *scratch, TaskList tasks);

/* Complete, within the budget. `tasks` are from graph_reachable. */
SearchResult search_by_sat(const OptionSearch *search, Arena *scratch, TaskList tasks);

/* Items whose capacities cannot all be kept, and one whose capacity alone is in the way. */
typedef struct {
    ItemList items;
    ItemId culprit;  /* Or NONE. */
    MatterId matter; /* NONE, or one that is part of the trouble too, or the whole of it. */
} Contention;

/* For a search that is known to be impossible. Empty if the budget runs out. */
Contention search_for_contention(const OptionSearch *search, Arena *scratch, TaskList tasks);

/* The SAT library and its version. */
const char *search_solver_name(Arena *arena);
