/* Playing by keys and buttons, and passing on what the mouse does. */
#pragma once

#include "sdl/play/play.h"

bool play_handle(App *app, void *state, const Input *input);

/* The part of that which aims and casts spells. False if the input is for something else. */
bool play_handle_digging(App *app, const Input *input);

/* Does what the key for an intent does, for menus that offer the same. */
void play_perform(App *app, Intent intent);
