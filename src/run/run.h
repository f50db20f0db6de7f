/* One playing of a game: commands in, events out. It makes no sentences.
 *
 * Its arena owns it, and one thread uses it at a time. The game must outlive it. To restart a
 * seed, start another run of the same game. run/view.h tells what there is to be seen. */
#pragma once

#include "run/command.h"
#include "run/event.h"
#include "run/log.h"
#include "run/view.h"

/* run_events then has the opening. */
Run *run_start(Arena *arena, const Game *game);

/* For a save: a run with the witch nowhere yet and, once it is filled in, a report of where things
 * stand. */
Run *run_create(Arena *arena, const Game *game);
void run_resume(Run *run);

/* For saving and replaying. */
CommandLog *run_log(Run *run);

/* Takes any command at all, and refuses one that makes no sense. The events last until the next. */
Events run_apply(Run *run, Command command);

/* Plays a run in a player's stead, for a front end to watch. `next` is false when it has done. */
typedef struct {
    bool (*next)(void *context, Run *run, Command *command);
    void *context;
} Pilot;

/* Applies a pilot's commands until it has done. */
void pilot_play(Pilot pilot, Run *run);
