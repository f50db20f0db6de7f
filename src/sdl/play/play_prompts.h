/* The line that says what a click or a key will do. */
#pragma once

#include "sdl/play/play.h"

void play_add_prompts(const App *app, Prompts *prompts);
