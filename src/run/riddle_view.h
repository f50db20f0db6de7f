/* How far the witch has got with a riddle. Nothing here changes a run.
 *
 * So that guessing is not the quick way, a riddle sulks after too many wrong answers: it takes no
 * more until she comes back to it having heard every fact. */
#pragma once

#include "run/game.h"

typedef struct Run Run;

typedef struct {
    const Board *board;
    BoardId id;
    const Riddle *logic;
    RiddleState state;
    bool solved;
    bool sulking;
    bool behind; /* She is on the far side of its gate, which has a latch there. */
    bool heard[RIDDLE_MOST_FACTS];
    int heard_count;
    ThingId teller; /* Of a fact that she has not heard, or NONE. */
} RiddleView;

/* The board must be a riddle's. */
RiddleView riddle_view(const Run *run, BoardId id);

/* That of her room. Its `board` is NULL if the room has no riddle. */
RiddleView riddle_view_here(const Run *run);

static inline bool riddle_is_posed(const RiddleView *view)
{
    return view->board && !view->solved;
}

/* The row of the catalogue that says what it will take to end a sulk. */
static inline const char *riddle_sulk_remark(const RiddleView *view)
{
    return view->teller == NONE ? "riddle.sulks" : "riddle.sulks-for-facts";
}
