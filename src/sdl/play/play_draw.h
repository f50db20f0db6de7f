/* Puts the play screen together: the room, what floats over it, and the strip below. */
#pragma once

#include "sdl/play/play.h"

void play_draw(App *app, void *state, const Menu *menu);
bool play_shows_tip(const App *app);
