/* The pictures along a search path, loaded when first drawn, and the names of their cells.
 * docs/assets.md gives the layouts. The arena owns the images.
 *
 * A file that is unfit gives way to the next on the path, with a warning. Where the hero is not
 * the game's own, no picture of the game's that belongs with her is used. */
#pragma once

#include "base/names.h"
#include "content/search_path.h"
#include "model/enemy.h"
#include "model/theme.h"
#include "sdl/media/figures.h"

enum {
    OBJECT_COLUMNS = 10,
};

typedef enum {
    SHEET_HERO,
    SHEET_ENEMIES,
    SHEET_OBJECTS,
    SHEET_RIDDLES,
    SHEET_SYMBOLS,
    SHEET_EFFECTS,
    SHEET_PANELS,
    SHEET_ICONS,
    SHEET_TITLE,
    SHEET_BACKDROP,
    SHEET_WIN,
    SHEET_VICTOR,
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
    ICON_WALK,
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

typedef struct {
    Arena *arena;
    SearchPath path;
    Themes themes;
    Diagnostics *faults;
    bool has_own_hero; /* One that is not the game's. */
    const Image *sheets[SHEET_COUNT];
    IndexMap indices; /* Of the other pictures, by a hash of what was asked for. */
    LIST(const Image *) images;
} Art;

Art art_create(Arena *arena, SearchPath path, Diagnostics *faults);

/* SHEET_TITLE has no image where a hero has no title of their own. */
Cel art_cel(Art *art, Sheet sheet, int column, int row);
Cel art_object(Art *art, Object object);
Cel art_icon(Art *art, Icon icon);

/* The whole sheet of a theme's tiles. */
const Image *art_tiles(Art *art, const char *theme);

/* A frame that stands on the foot of its tile. The columns are as for enemy_sheet. */
Cel art_enemy(Art *art, const EnemyKind *kind, int column, bool faces_west);

/* One frame, counted round those that it has. */
Cel art_overlay(Art *art, const char *overlay, int frame);

typedef enum {
    SPRITE_ANY,
    SPRITE_DESIGNERS, /* Not one of the game's own. */
} SpriteSource;

/* Of no size if there is none. `dye` may be 0. */
const Image *art_sprite(Art *art, const char *name, SpriteSource source, Colour dye);

/* Warns if a file will not load or has the wrong size. False, without looking, if the game reads no
 * picture at that relative path. */
bool art_check_file(Arena *scratch, const char *file, const char *relative,
                    Diagnostics *diagnostics);
void art_check_sprite(Arena *scratch, const char *file, Diagnostics *diagnostics);
