/* The solver's thorough way to a plan: a depth-first search over uses that cannot be undone.
 * Its arena owns it, and it is reused for each question. */
#pragma once

#include "rules/solver.h"
#include "rules/solver/errand.h"

typedef struct Search Search;

Search *search_create(Arena *arena, Errand *errand, const Rules *rules, AuxiliaryMode mode);

/* Searches from the errand's state. If the game is winnable, the errand has won it. After
 * `patience` steps, it turns to the SAT library for shortlists of moves. */
Verdict search_run(Search *search, int64_t budget, int64_t patience);
