/* One playing of a game: commands in, events out.
 *
 * Its arena owns it, and one thread uses it at a time. The game must outlive it. To restart a
 * seed, start another run of the same game. run/view.h tells what there is to be seen. */
#pragma once

#include "rules/state.h"
#include "run/command.h"
#include "run/event.h"

typedef struct Run Run;

typedef struct {
    Site site;
    Direction facing;
} Witch;

typedef struct {
    AuxiliaryMode mode;
    bool peaceful;
    bool won;
    bool lost; /* Proven, which only happens in the mode `all`. */
    bool can_undo;
    bool can_redo;
    int steps;
    int hints;
    int catches;
} RunStatus;

/* run_events then has the opening lines. */
Run *run_start(Arena *arena, const Game *game);

/* Takes any command at all; one that makes no sense is refused in words. The events and their text
 * last until the next command. */
Events run_apply(Run *run, Command command);

/* Those of the last command. */
Events run_events(const Run *run);

const Game *run_game(const Run *run);
const State *run_state(const Run *run);
RunStatus run_status(const Run *run);
Witch run_witch(const Run *run);

/* Plays a run in a player's stead, for a front end to watch. `next` is false when it has done. */
typedef struct {
    bool (*next)(void *context, Run *run, Command *command);
    void *context;
} Pilot;

/* Applies a pilot's commands until it has done. */
void pilot_play(Pilot pilot, Run *run);
