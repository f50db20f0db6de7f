/* Holding a thing, using it on another, and the menus that ask what is meant. */
#pragma once

#include "sdl/play/play.h"

void play_hold(App *app, ThingId thing);
void play_toggle_bag(App *app);

/* Asks which use is meant if there are several. */
void play_use(App *app, ThingId thing, ThingId target);

/* Opens a menu of all that can be done with a thing. */
void play_offer_verbs(App *app, ThingId thing);
