/* Following a designer's changes to the content of the game in play. */
#pragma once

#include "sdl/play/play.h"

/* Looks at the files now and then, and gives notice if they have changed. */
void play_poll_content(App *app);

/* Replays the seed on the content as it is now, asking first if that would only lose progress. */
void play_reload(App *app);
