/* Chooses a few moves of a relaxed game, such that if it can be won, a win begins with one of them:
 * a stubborn set. Moves that do not get in each other's way are then tried in one order only. Its
 * arena owns it, and it is reused for each state. */
#pragma once

#include "rules/relaxed/outlook.h"

typedef struct {
    OperatorId op;
    Action action;
} Choice;

typedef LIST(Choice) ChoiceList;

typedef struct {
    Arena *arena;
    Outlook *outlook;
    bool *included;  /* By operator. */
    uint8_t *opened; /* By fact: which of its lists of operators are included. */
    IntList pending;
    IntList shaken; /* Facts that a move might make false. */
} Stubborn;

Stubborn *stubborn_create(Arena *arena, Outlook *outlook);

/* Makes every move of the puzzle's own that is live and takes nothing from any other. Stops
 * once the work passes `limit`. Returns whether it made any, and then the outlook is out of date.
 */
bool stubborn_make_free_moves(Stubborn *stubborn, int64_t limit);

/* Adds the moves to try, the likeliest last. */
void stubborn_choose(Stubborn *stubborn, ChoiceList *choices);
