/* The real window, which shows the canvas as large as fits with sharp pixels. */
#pragma once

#include <SDL.h>

#include "base/diagnostics.h"
#include "sdl/media/canvas.h"

typedef struct {
    SDL_Window *window;
    SDL_Renderer *renderer;
    SDL_Texture *texture;
    Canvas shown; /* The last frame presented, so that an unchanged one costs nothing. */
    bool stale;
    SDL_Rect caret;
    int64_t awake_until; /* 0 while the screensaver is free to start. */
} Display;

/* Starts SDL's video. False where a window would not be seen; the caller still calls SDL_Quit. */
bool display_start_video(void);

/* The caller closes it, whether or not it opened. */
bool display_open(Display *display, Arena *arena, Diagnostics *diagnostics);
void display_close(Display *display);

void display_set_icon(Display *display, Arena *scratch, const Image *icon);
void display_set_full_screen(Display *display, bool full_screen);

/* Notes what the event says of the window, and moves mouse positions on to the canvas. */
void display_filter(Display *display, SDL_Event *event);

/* Tells an input method where on the canvas to put its candidates. */
void display_mark_caret(Display *display, Box caret);

/* Holds the screensaver off for a few minutes, for input that the desktop does not notice. */
void display_stay_awake(Display *display, int64_t now);
void display_update(Display *display, int64_t now);

void display_present(Display *display, const Canvas *canvas);

/* Where the canvas goes in an output of that many pixels. */
Box display_fit(int width, int height);

/* False where there is no clipboard. */
bool clipboard_copy(const char *text);

/* Without white space at either end. Empty where there is nothing to paste. */
const char *clipboard_paste(Arena *arena);
