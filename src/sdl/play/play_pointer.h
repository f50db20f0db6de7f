/* Playing by mouse: clicking to walk, to take and to use, and dragging one thing on to another. */
#pragma once

#include "sdl/play/play.h"

void play_handle_pointer(App *app, const Input *input);
