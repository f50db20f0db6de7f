/* Opening and closing the app, and running it a frame at a time. It alone knows every screen. */
#pragma once

#include "sdl/app.h"

typedef enum {
    APP_WINDOWED,
    APP_UNSEEN /* Only a canvas: no display, sound, settings or progress. */
} AppMode;

/* NULL, with an error, if there is no display or no font. It has no screen yet. */
App *app_open(const Library *library, AppMode mode, Diagnostics *diagnostics);
void app_close(App *app);

/* Takes the waiting events, moves time on to `now` milliseconds, and shows the result. */
void app_frame(App *app, int64_t now);

/* A frame by the clock, and then a sleep until the next is due. */
void app_frame_in_real_time(App *app);

/* The two halves of a frame. Drawing goes no further than the canvas. */
void app_step(App *app, int64_t now);
void app_draw(App *app);
