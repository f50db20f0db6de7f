#include "sdl/media/art.h"

#include "sdl/media/image_file.h"

static const struct {
    const char *file;
    Pixel cell;
} SHEETS[SHEET_COUNT] = {
    [SHEET_WITCH] = {"actors/witch.png", {16, 24}},
    [SHEET_ENEMIES] = {"actors/enemies.png", {16, 16}},
    [SHEET_OBJECTS] = {"interface/objects.png", {16, 16}},
    [SHEET_SYMBOLS] = {"interface/symbols.png", {8, 8}},
    [SHEET_OVERLAYS] = {"interface/overlays.png", {16, 16}},
    [SHEET_EFFECTS] = {"interface/effects.png", {32, 32}},
    [SHEET_PANELS] = {"interface/panels.png", {24, 24}},
    [SHEET_ICONS] = {"interface/icons.png", {16, 16}},
    [SHEET_TITLE] = {"pictures/title.png", {320, 200}},
    [SHEET_BACKDROP] = {"pictures/backdrop.png", {320, 200}},
    [SHEET_WIN] = {"pictures/win.png", {320, 200}},
    [SHEET_PORTRAIT] = {"pictures/portrait.png", {32, 32}},
    [SHEET_WINDOW_ICON] = {"pictures/icon-128.png", {128, 128}},
};

Art art_create(Arena *arena, const Library *library)
{
    return (Art){.arena = arena, .library = library, .themes = names_create(arena)};
}

static const Image *load(const Art *art, const char *file)
{
    Image *image = ARENA_NEW(art->arena, Image, 1);
    *image = image_load(art->arena, library_asset(art->arena, art->library, file));
    return image;
}

Cel art_cel(Art *art, Sheet sheet, int column, int row)
{
    if (!art->sheets[sheet]) {
        art->sheets[sheet] = load(art, SHEETS[sheet].file);
    }
    Pixel cell = SHEETS[sheet].cell;
    return (Cel){art->sheets[sheet], {column * cell.x, row * cell.y, cell.x, cell.y}};
}

Cel art_object(Art *art, Object object)
{
    return art_cel(art, SHEET_OBJECTS, (int)object % OBJECT_COLUMNS, (int)object / OBJECT_COLUMNS);
}

Cel art_icon(Art *art, Icon icon)
{
    return art_cel(art, SHEET_ICONS, (int)icon, 0);
}

const Image *art_tiles(Art *art, const char *theme)
{
    int index = names_find(&art->themes, theme);
    if (index == NONE) {
        index = names_add(&art->themes, arena_strdup(art->arena, theme));
        const Image *tiles = load(art, string_format(art->arena, "tiles/%s.png", theme));
        LIST_PUSH(art->arena, &art->tiles, tiles);
    }
    return art->tiles.at[index];
}
