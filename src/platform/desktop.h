/* What a window borrows from the desktop around it: a display, the installed fonts and the
 * clipboard. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* Whether it is plain, without trying, that there is no server of that kind, such as "wayland". */
bool desktop_lacks_display(const char *kind);

typedef struct InstalledFonts InstalledFonts;

/* Its strings last until the fonts are closed. */
typedef struct {
    const char *file; /* NULL if it has none. */
    int index;        /* Among the fonts in that file. */
    const char *family;
    bool coloured;
} InstalledFont;

/* Ranks every font: first the `families`, which have commas between them, then whichever are most
 * like a bold typewriter's. NULL where there is none. The other functions take that as no fonts. */
InstalledFonts *installed_fonts_open(const char *families);
void installed_fonts_close(InstalledFonts *fonts);

int installed_fonts_count(const InstalledFonts *fonts);
InstalledFont installed_font(const InstalledFonts *fonts, int rank);

/* Answers without opening the font's file. */
bool installed_font_has(const InstalledFonts *fonts, int rank, uint32_t character);

typedef struct {
    bool (*copy)(const char *text);
    char *(*paste)(void); /* NULL for nothing, or text to be given to `release`. */
    void (*release)(void *text);
} Clipboard;

/* On most desktops only the owner of a window reaches the clipboard, so the caller says how it
 * would. A system on which that would do nothing gives its own way in return. */
Clipboard desktop_clipboard(Clipboard through_window);
