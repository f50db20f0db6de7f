/* What keys and buttons are called in the player's language. SDL's names are all English. */
#pragma once

#include "sdl/input/intents.h"
#include "words/say.h"

/* For a key that types, what is printed on it in the present layout. */
const char *key_name(Voice voice, SDL_Scancode key);

/* NULL where a controller has no button for the intent. */
const char *button_name(Voice voice, Intent intent);
