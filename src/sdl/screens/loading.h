/* Makes a game on another thread, so that the window stays alive and can call it off. */
#pragma once

#include "sdl/app.h"
#include "session/start.h"

/* Shows progress, and then begins the game. The request's strings are copied. Unless `failure` is
 * NULL, a failure is stored there and closes the window. */
void loading_open(App *app, GameRequest request, Outcome *failure);
