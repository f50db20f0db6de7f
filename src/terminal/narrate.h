/* Gives the run its commands, tells what came of them, and keeps the game saved. */
#pragma once

#include "run/errand.h"
#include "terminal/state.h"

void narrate_opening(Terminal *terminal);
void narrate_command(Terminal *terminal, Command command);
ErrandStatus narrate_errand(Terminal *terminal, Errand errand);

/* Walks up to whatever the command names, and then gives it. */
void narrate_wish(Terminal *terminal, Command wish);

/* Says why an errand was given up, if it was. */
void narrate_obstacle(Terminal *terminal, ErrandStatus status);

/* Gives back the enemies that narrating has sent away. To be called before any save. */
void narrate_recall_enemies(Terminal *terminal);

/* Autosaves, and tells of any trouble. False if that failed. */
bool narrate_save(Terminal *terminal, StoreReason reason);
