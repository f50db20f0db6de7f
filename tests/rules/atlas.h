/* Every state of a small puzzle, found by trying everything on everything. It shares nothing with
 * the solver but the executor. */
#pragma once

#include "rules/uses.h"

typedef struct {
    Action action;
    AreaId where;
    int from;
    int to;
} AtlasMove;

typedef struct {
    LIST(State *) states; /* The start first. Whatever lies at hand in them has been picked up. */
    LIST(AtlasMove) moves;
    bool *winnable; /* By state. */
    int *way_on;    /* By state: a move that leads towards a win, or NONE. */
} Atlas;

/* NULL if there are more than `most` states. */
Atlas *atlas_create(Arena *arena, const Rules *rules, AuxiliaryMode mode, int most);

/* Replaces `actions` with all that a player could do. */
void atlas_list_actions(Arena *arena, const State *state, AuxiliaryMode mode, ActionList *actions);
