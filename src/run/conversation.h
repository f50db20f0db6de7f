/* What each thing has to tell just now: its clues, its request and what it teaches. */
#pragma once

#include "model/auxiliary.h"
#include "rules/action.h"
#include "run/things.h"

/* The first that a thing gives, or NONE. The game's `next_clue` has the rest. */
int clue_first(const ThingStore *things, ThingId source);

/* Whether its step is still to be taken. */
bool clue_is_live(const ThingStore *things, int clue);

bool clue_is_request(const Game *game, int clue);

/* Whether its source is the lock or the broken thing that it is about, which shows what it needs.
 */
bool clue_is_own_want(const Game *game, int clue);

/* The clue of what they now ask for, and of the last thing that they were brought. Or NONE. */
int request_clue(const ThingStore *things, ThingId requester);
int request_last_met(const ThingStore *things, ThingId requester);

/* Whether there is something to be learnt from it now, and by which action. */
bool thing_teaches(const ThingStore *things, AuxiliaryMode mode, ThingId teacher, Action *lesson);
