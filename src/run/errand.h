/* Turns "go there" and "do that" into a player's commands, one at a time: for a click, a typed
 * sentence or the bot. An errand is a plain value, and may be dropped at any time.
 *
 *     Errand errand = errand_to_do(command);
 *     while (errand_next(&errand, run, &next) == ERRAND_GOING) { run_apply(run, next); } */
#pragma once

#include "run/view.h"

typedef enum {
    ERRAND_GOING, /* Apply the command, and ask again. */
    ERRAND_DONE,
    ERRAND_NO_WAY,
    ERRAND_PUZZLED, /* This room's puzzle is in the way. */
} ErrandStatus;

typedef struct {
    Site site;    /* Where to stand; nowhere if the errand is to do something. */
    Command wish; /* What to do. */
    bool may_fly; /* Set it to use the broom where that helps. */
    int dodges;
    bool fetched;
    bool finished;
} Errand;

/* Walks to a tile, or as near as she can get. A doorway is walked through, and a thing is walked
 * up to and interacted with. */
Errand errand_to_tile(const Run *run, Point tile);

/* Whether she can walk to a tile of this room without pushing or digging. */
bool errand_can_reach(const Run *run, Point tile);

/* Walks out by one side of this room. A shut lock is walked up to and interacted with. */
Errand errand_to_exit(const Run *run, Direction side);

/* Walks up to whatever the command names, in any room, and then gives the command. Of two things
 * that both lie about, one is picked up first. */
Errand errand_to_do(Command wish);

ErrandStatus errand_next(Errand *errand, Run *run, Command *command);
