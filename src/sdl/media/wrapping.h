/* Breaks text into lines: after spaces, dashes and slashes, and between ideographs. */
#pragma once

#include "sdl/media/shaping.h"

/* Lines no wider than `width`, broken between words, or between the graphemes of one that is too
 * long. Each can be drawn alone: one that would seem to run against its paragraph starts with an
 * invisible mark of direction. */
StringList wrap_lines(Arena *arena, Shaper *shaper, FontSize size, const char *text, int width);

/* The same in parts of up to `lines` lines, which are yet to be wrapped. There is at least one. */
StringList wrap_pages(Arena *arena, Shaper *shaper, FontSize size, const char *text, int width,
                      int lines);
