/* A typeface for any grapheme: from the files in fonts/ along a search path where they have it,
 * then Terminus Bold, then Unifont, then whichever installed font does. The arena owns the
 * typefaces; fonts_close releases their files. */
#pragma once

#include "content/search_path.h"
#include "sdl/media/typeface.h"

typedef enum {
    FONT_NARROW, /* For what would not otherwise fit. */
    FONT_SMALL,
    FONT_BODY,
    FONT_LARGE,
    FONT_HEADING, /* The body's glyphs, with pixels as large as the art's. */
    FONT_SIZE_COUNT,
} FontSize;

typedef struct Fonts Fonts;

/* NULL if the machine has no font at all. */
Fonts *fonts_open(Arena *arena);
void fonts_close(Fonts *fonts);

/* Earlier typefaces of a designer's go. A file that will not load gets a warning. */
void fonts_follow(Fonts *fonts, Arena *scratch, const SearchPath *path, Diagnostics *faults);

/* Warns if a file will not load. False, without looking, if it is no font's relative path. */
bool fonts_check_file(const char *file, const char *relative, Diagnostics *diagnostics);

/* For the characters of one grapheme. NULL if no font has even the first. */
Typeface *fonts_choose(Fonts *fonts, FontSize size, const uint32_t *characters, int count);

int font_height(FontSize size);

/* Canvas pixels to a pixel of its glyphs. */
int font_scale(FontSize size);
