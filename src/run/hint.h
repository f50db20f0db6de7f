/* What to do next, worked out afresh from the present state. COMMAND_HINT tells and counts one. */
#pragma once

#include "run/errand.h"
#include "run/event.h"

typedef enum {
    HINT_PROBLEM,
    HINT_EVIDENCE,
    HINT_EXACT
} HintGrade;

typedef struct {
    bool found;    /* False if the game is won, or the solver cannot tell. */
    Errand errand; /* Carries out the exact step. In a dig room, its wish has the next piece. */
    ThingId thing; /* The one that matters, or NONE. */
    Site site;     /* Where to look. Nowhere: in the bag. */
    Action action; /* The step, if there is a thing. */
    Action aim;    /* The use that it leads up to, or the same. */
    const char *remark; /* As an event has these two, if there is more to say than the step. */
    const char *kind;
} Hint;

/* In a room with an unsolved board, it is about the board. */
Hint hint_find(Run *run);

/* Whether it is about a riddle, whose hints are worded from the state of that. */
bool hint_is_of_riddle(const Run *run);

/* As COMMAND_HINT tells it. Only the exact grade points at anything. */
Event hint_event(const Hint *hint, HintGrade grade);

/* The piece that an exact hint has shown, until the board next changes. False if there is none. */
bool hint_shown_piece(const Run *run, DigMove *move);
