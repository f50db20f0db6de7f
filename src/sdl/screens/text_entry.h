/* A line of text, typed on a real keyboard or picked out on a drawn one. */
#pragma once

#include "sdl/app.h"

/* `done` gets it trimmed. */
void text_entry_open(App *app, const char *heading_id, const char *text,
                     void (*done)(App *app, void *context, const char *text), void *context);
