/* Keys as a text field takes them, the same on any layout. */
#pragma once

#include <SDL.h>
#include <stdbool.h>

/* Whether Ctrl or its like is held. AltGr, which some systems give as Ctrl and Alt, only types. */
bool key_is_command(SDL_Keysym key);

/* The key's own code, unless it is a letter of another alphabet: then the Latin letter that a US
 * keyboard has in its place. With Num Lock off, the keypad's keys are their arrows and the rest. */
SDL_Keycode key_meaning(SDL_Keysym key);
