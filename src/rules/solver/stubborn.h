/* Chooses a few moves from a state, such that if the game can be won, a win begins with one of
 * them: a stubborn set. Moves that do not get in each other's way are then tried in one order
 * only. Its arena owns it, and it is reused for each state. */
#pragma once

#include "rules/solver/errand.h"
#include "rules/solver/outlook.h"

typedef struct {
    Arena *arena;
    Outlook *outlook;
    Errand *errand;
    bool *included;  /* By operator. */
    uint8_t *opened; /* By fact: which of its lists of operators are included. */
    IntList pending;
} Stubborn;

Stubborn *stubborn_create(Arena *arena, Outlook *outlook, Errand *errand);

/* Does every move of the puzzle's own that is live and takes nothing from any other. Returns
 * whether there were any, and then the outlook is out of date. */
bool stubborn_make_free_moves(Stubborn *stubborn);

/* Adds the steps to try from the errand's state, of which `state` is a copy, the likeliest last. */
void stubborn_choose(Stubborn *stubborn, const State *state, StepList *steps);
