/* Watching a recording or the bot: the pilot's pace, and the few controls that a watcher has. */
#pragma once

#include "sdl/play/play.h"

void play_watch_update(App *app);
void play_watch_handle(App *app, const Input *input);
void play_watch_add_prompts(const App *app, Prompts *prompts);
