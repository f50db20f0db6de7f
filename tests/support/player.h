/* Starts games in the frozen test world or a shipped one, and plays them by the names of things. */
#pragma once

#include "support/english.h"
#include "support/test.h"

#include "run/hint.h"
#include "run/view.h"
#include "session/bot.h"
#include "session/start.h"

#define FROZEN_CONTENT "tests/support/frozen"

/* With a home of its own, which starts empty. `shipped` is FROZEN_CONTENT or ".". */
Library *test_library(Arena *arena, const char *shipped);

/* The frozen world has one filler room, with a goblin and a spike. */
GameMaker pantry_maker(Arena *arena, RunOptions options);
GameMaker shipped_maker(Arena *arena, RunOptions options);
Run *start_seed(Arena *arena, const GameMaker *maker, int seed);

/* Seed 1 of a frozen map, with no enemies and no spatial rooms. */
Run *start_pantry(Arena *arena, const char *map, AuxiliaryMode mode);

/* Fails the test unless something has that name. */
ThingId named(const Run *run, const char *name);

/* All the text of the last command's events. */
const char *said(Arena *arena, const Run *run);

/* Runs an errand to its end, and returns how it ended. */
ErrandStatus run_errand(Run *run, Errand errand);

/* Walks there and does it, and returns what was said. `target` may be NULL. */
const char *go_and(Arena *arena, Run *run, CommandType type, const char *thing, const char *target);

bool happened(const Run *run, EventType type);

/* Lets the bot give at most that many commands. */
void play_on(Arena *arena, Run *run, int reckless, int commands);

const char *saved(Arena *arena, Run *run);

/* These fail the test unless the save opens, or replays to its end. */
Run *opened(Arena *arena, const char *save);
Run *replayed(Arena *arena, const char *save);

const char *file_text(Arena *arena, const char *path);

/* With the first `old`, which must be there, changed. */
const char *replaced(Arena *arena, const char *text, const char *old, const char *new);

/* `quick`, or `soak` where CRUMBWITCH_SOAK is set. */
int test_rounds(int quick, int soak);
