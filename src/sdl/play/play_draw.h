/* Puts the play screen together: the room, what floats over it, and the strip below. */
#pragma once

#include "sdl/play/play.h"

void play_draw(App *app, void *state, const Menu *menu);
bool play_shows_tip(const App *app);

/* Two parts of it: the room with what is aimed at, and the strip but for its line of prompts. */
void play_draw_room(App *app);
void play_draw_strip(App *app, Prompts *prompts);
