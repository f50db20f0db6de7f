/* The shipped sheets, loaded when first drawn, and the names of their cells. docs/assets.md gives
 * the layouts. The arena owns the images. */
#pragma once

#include "base/names.h"
#include "content/library.h"
#include "sdl/media/canvas.h"

enum {
    TILE_ART = 16,
    TILE_PIXELS = TILE_ART * ART_SCALE,
    OBJECT_COLUMNS = 10,
};

typedef enum {
    SHEET_WITCH,
    SHEET_ENEMIES,
    SHEET_OBJECTS,
    SHEET_SYMBOLS,
    SHEET_OVERLAYS,
    SHEET_EFFECTS,
    SHEET_PANELS,
    SHEET_ICONS,
    SHEET_TITLE,
    SHEET_BACKDROP,
    SHEET_WIN,
    SHEET_PORTRAIT,
    SHEET_WINDOW_ICON,
    SHEET_COUNT,
} Sheet;

typedef enum {
    OBJECT_GATE,
    OBJECT_PADLOCK,
    OBJECT_KEY,
    OBJECT_SIGNPOST,
    OBJECT_NOTE,
    OBJECT_KNOWLEDGE,
    OBJECT_WANT_BUBBLE,
    OBJECT_EMPTY_BUBBLE,
    OBJECT_SHADOW,
    OBJECT_QUESTION_BUBBLE,
    OBJECT_EARTH,
    OBJECT_OTHER_EARTH,
    OBJECT_ROCK,
    OBJECT_DUG,
    OBJECT_CRATE,
    OBJECT_PLATE,
    OBJECT_GHOST,
    OBJECT_BAD_GHOST,
    OBJECT_HINTED,
    OBJECT_SPELL_BLOCK,
    OBJECT_DISC,
    OBJECT_SHIELD,
    OBJECT_GEM,
    OBJECT_POUCH,
    OBJECT_FLASK,
    OBJECT_BOOK,
    OBJECT_BOX,
    OBJECT_FIGURE,
    OBJECT_PEDESTAL,
    OBJECT_SCROLL,
} Object;

typedef enum {
    ICON_HINT,
    ICON_JOURNAL,
    ICON_MAP,
    ICON_UNDO,
    ICON_MENU,
    ICON_BROOM,
    ICON_BAG,
    ICON_LOOK,
    ICON_RESET,
    ICON_TURN,
    ICON_LEFT,
    ICON_RIGHT,
    ICON_TICK,
    ICON_MORE,
    ICON_POINTER,
    ICON_TILE_CURSOR,
} Icon;

/* The row of the witch's sheet after the four directions, and its columns. */
enum {
    WITCH_POSES = 4
};

typedef enum {
    POSE_ALOFT,
    POSE_BLINK,
    POSE_CAUGHT,
    POSE_FLYING
} Pose;

typedef struct {
    Arena *arena;
    const Library *library;
    const Image *sheets[SHEET_COUNT];
    Names themes;
    LIST(const Image *) tiles; /* Indexed like `themes`. */
} Art;

Art art_create(Arena *arena, const Library *library);

Cel art_cel(Art *art, Sheet sheet, int column, int row);
Cel art_object(Art *art, Object object);
Cel art_icon(Art *art, Icon icon);

/* The sheet of a theme's tiles. */
const Image *art_tiles(Art *art, const char *theme);
