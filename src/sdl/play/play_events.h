/* Giving the run a command, and what the window does about its events. */
#pragma once

#include "sdl/play/play.h"

/* Autosaves, with a notice of any trouble. False if that failed. */
bool play_save(App *app, StoreReason reason);

/* Applies a command now, with all its sights and sounds. */
void play_apply(App *app, Command command);

/* Takes an errand's first step now, and the rest at walking pace. */
void play_send(App *app, Errand errand);

/* Takes the next step of the errand, if there is one and it is due. */
void play_follow_errand(App *app);

void play_react(App *app, Events events);

/* Brings what the window keeps about a dig room into line with the run. */
void play_settle_digging(PlayScreen *play);
