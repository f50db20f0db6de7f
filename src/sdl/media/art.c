#include "sdl/media/art.h"

#include "content/look_table.h"
#include "content/theme_table.h"
#include "sdl/media/image_file.h"
#include "sdl/media/retouch.h"
#include "sdl/media/tile_sheet.h"

#define NEUTRAL_TILES "tiles/plain.png"

/* What sizes a picture may have, and how it becomes the one that is drawn. */
typedef struct {
    Pixel size;               /* The only one, unless there is a `fits`. */
    bool (*fits)(Pixel size); /* Then `sizes` says which do. */
    const char *sizes;
    Image (*fill_out)(Arena *arena, const Image *drawn); /* NULL to take it as it is. */
} PictureRule;

static bool fits_any(Pixel size)
{
    return size.x > 0;
}

static bool strip_fits(Pixel size)
{
    return size.y == TILE_ART && size.x % TILE_ART == 0;
}

static const PictureRule ANY_RULE = {.fits = fits_any};
static const PictureRule STRIP_RULE = {.fits = strip_fits,
                                       .sizes = "16 by 16, or a row of frames of that size"};
static const PictureRule ENEMY_RULE = {.fits = enemy_fits,
                                       .sizes = "a row of 1, 2 or 4 frames of 16 by 16 or 16 by 24",
                                       .fill_out = enemy_sheet};
static const PictureRule TILES_RULE = {
    .fits = tile_sheet_fits,
    .sizes = "a few tiles of 16 by 16 side by side, or a whole sheet of 752 by 192"};
static const PictureRule NEUTRAL_RULE = {.size = {JOIN_COUNT * TILE_ART, TILE_ROWS *TILE_ART}};

typedef struct {
    const char *file;
    Pixel cell;
    PictureRule rule;
    /* The game's own file shows its hero or her things. Another hero gets the neutral file, or a
     * picture made from their own, or else none. */
    bool hers;
    const char *neutral;
    Image (*of_hero)(Arena *arena, const Image *hero);
} SheetSpec;

static const SheetSpec SHEETS[SHEET_COUNT] = {
    [SHEET_HERO] =
        {"actors/witch.png",
         {FIGURE_WIDTH, FIGURE_HEIGHT},
         .rule = {.fits = hero_fits,
                  .fill_out = hero_sheet,
                  .sizes = "one frame of 16 by 16 or 16 by 24, or 2 or 4 across in 1 or 4 rows, "
                           "or 4 across in 5 rows"}},
    [SHEET_ENEMIES] = {"actors/enemies.png", {16, 16}, .rule = {.size = {64, 32}}},
    [SHEET_OBJECTS] = {"interface/objects.png", {16, 16}, .rule = {.size = {160, 48}}},
    [SHEET_RIDDLES] = {"interface/riddles.png", {32, 32}, .rule = {.size = {192, 64}}},
    [SHEET_SYMBOLS] = {"interface/symbols.png", {8, 8}, .rule = {.size = {96, 16}}},
    [SHEET_EFFECTS] = {"interface/effects.png", {32, 32}, .rule = {.size = {192, 160}}},
    [SHEET_PANELS] = {"interface/panels.png", {24, 24}, .rule = {.size = {192, 24}}},
    [SHEET_ICONS] = {"interface/icons.png",
                     {16, 16},
                     .rule = {.size = {256, 16}},
                     .hers = true,
                     .neutral = "interface/icons-plain.png"},
    [SHEET_TITLE] = {"pictures/title.png", {320, 200}, .rule = {.size = {320, 200}}, .hers = true},
    [SHEET_BACKDROP] = {"pictures/backdrop.png",
                        {320, 200},
                        .rule = {.size = {320, 200}},
                        .hers = true,
                        .neutral = "pictures/backdrop-plain.png"},
    [SHEET_WIN] = {"pictures/win.png", {320, 200}, .rule = {.size = {320, 200}}},
    [SHEET_VICTOR] = {"pictures/victor.png",
                      {VICTOR_ART, VICTOR_ART},
                      .rule = {.size = {VICTOR_ART, VICTOR_ART}},
                      .hers = true,
                      .of_hero = victor_of_hero},
    [SHEET_PORTRAIT] = {"pictures/portrait.png",
                        {PORTRAIT_ART, PORTRAIT_ART},
                        .rule = {.fits = portrait_fits,
                                 .sizes = "32 by 32, 16 by 16 or 16 by 24",
                                 .fill_out = portrait_from},
                        .hers = true,
                        .of_hero = portrait_of_hero},
    [SHEET_WINDOW_ICON] = {"pictures/icon.png",
                           {PORTRAIT_ART, PORTRAIT_ART},
                           .rule = {.fits = portrait_fits,
                                    .sizes = "32 by 32 or 16 by 16",
                                    .fill_out = portrait_from},
                           .hers = true,
                           .of_hero = portrait_of_hero},
};

/* Of no size, with a warning, if the file is unfit. */
static Image load_file(Arena *arena, const char *file, const PictureRule *rule, Diagnostics *faults)
{
    Location where = {.file = file};
    Image image = image_load(arena, file);
    Pixel size = {image.width, image.height};
    if (!image.pixels) {
        diagnose_warning(faults, where,
                         "this picture will not load; save it as a PNG of at most %d by %d",
                         LARGEST_IMAGE, LARGEST_IMAGE);
        return image;
    }
    if (rule->fits ? !rule->fits(size) : size.x != rule->size.x || size.y != rule->size.y) {
        const char *wanted =
            rule->fits ? rule->sizes : string_format(arena, "%d by %d", rule->size.x, rule->size.y);
        diagnose_warning(faults, where, "this picture has the wrong size, %d by %d; make it %s",
                         size.x, size.y, wanted);
        return (Image){0};
    }
    return rule->fill_out ? rule->fill_out(arena, &image) : image;
}

static Image *load_first(const Art *art, StringList files, const PictureRule *rule)
{
    Image *image = ARENA_NEW(art->arena, Image, 1);
    for (int i = 0; i < files.count && !image->pixels; i++) {
        *image = load_file(art->arena, files.at[i], rule, art->faults);
    }
    return image;
}

static StringList find(const Art *art, const char *relative)
{
    return search_path_find(art->arena, &art->path, relative);
}

static StringList without_own(const Art *art, StringList files)
{
    files.count -= files.count > 0 && search_path_owns(&art->path, LIST_LAST(&files));
    return files;
}

Art art_create(Arena *arena, SearchPath path, Diagnostics *faults)
{
    /* The table's faults are reported when a game is made. */
    Themes themes = themes_read(arena, &path, &(Diagnostics){.arena = arena});
    Art art = {.arena = arena,
               .path = path,
               .themes = themes,
               .faults = faults,
               .indices = {.arena = arena}};
    const SheetSpec *spec = &SHEETS[SHEET_HERO];
    StringList heroes = find(&art, spec->file);
    StringList designers = without_own(&art, heroes);
    /* A designer's hero is loaded now, since other pictures depend on whether it is fit. */
    if (designers.count > 0) {
        const Image *hero = load_first(&art, designers, &spec->rule);
        StringList own = {heroes.at + designers.count, heroes.count - designers.count, 0};
        art.has_own_hero = hero->pixels != NULL;
        art.sheets[SHEET_HERO] = art.has_own_hero ? hero : load_first(&art, own, &spec->rule);
    }
    return art;
}

static const Image *load_sheet(const Art *art, const SheetSpec *spec)
{
    StringList files = find(art, spec->file);
    if (!spec->hers || !art->has_own_hero) {
        return load_first(art, files, &spec->rule);
    }
    Image *image = load_first(art, without_own(art, files), &spec->rule);
    if (!image->pixels && spec->of_hero) {
        *image = spec->of_hero(art->arena, art->sheets[SHEET_HERO]);
    }
    return !image->pixels && spec->neutral ? load_first(art, find(art, spec->neutral), &spec->rule)
                                           : image;
}

Cel art_cel(Art *art, Sheet sheet, int column, int row)
{
    if (!art->sheets[sheet]) {
        art->sheets[sheet] = load_sheet(art, &SHEETS[sheet]);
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

/* Where the picture of that kind and name is kept, which is NULL until it is loaded. It moves when
 * another is asked for. */
static const Image **place_of(Art *art, const char *kind, const char *name, uint64_t variant)
{
    uint64_t key = hash_mix(hash_mix(hash_string(kind), hash_string(name)), variant);
    int index = index_map_get(&art->indices, key);
    if (index == NONE) {
        index = art->images.count;
        LIST_PUSH(art->arena, &art->images, NULL);
        index_map_put(&art->indices, key, index);
    }
    return &art->images.at[index];
}

static Image *load_named(const Art *art, const char *folder, const char *name,
                         const PictureRule *rule)
{
    const char *relative = string_format(art->arena, "%s/%s.png", folder, name);
    return load_first(art, find(art, relative), rule);
}

/* A theme with no tiles has those of the theme whose rooms it has, or else neutral ones. */
static const Image *load_tiles(const Art *art, const char *name)
{
    const Theme *theme = themes_find(&art->themes, name);
    Image *tiles = load_named(art, "tiles", name, &TILES_RULE);
    if (!tiles->pixels && theme && theme->rooms_like) {
        tiles = load_named(art, "tiles", theme->rooms_like, &TILES_RULE);
    }
    if (tile_sheet_is_whole((Pixel){tiles->width, tiles->height})) {
        return tiles;
    }
    const Image *neutral = load_first(art, find(art, NEUTRAL_TILES), &NEUTRAL_RULE);
    if (!tiles->pixels || !neutral->pixels) {
        return neutral;
    }
    *tiles = tile_sheet_from_plain(art->arena, tiles, neutral);
    return tiles;
}

const Image *art_tiles(Art *art, const char *theme)
{
    const Image **place = place_of(art, "tiles", theme, 0);
    *place = *place ? *place : load_tiles(art, theme);
    return *place;
}

/* One with no picture of its own, as in a save whose pack has gone, looks like its lair's first. */
Cel art_enemy(Art *art, const EnemyKind *kind, int column, bool faces_west)
{
    const Image **place = place_of(art, "actors", kind->name, 0);
    *place = *place ? *place : load_named(art, "actors", kind->name, &ENEMY_RULE);
    if (!(*place)->pixels) {
        return art_cel(art, SHEET_ENEMIES, column, kind->lair);
    }
    return (Cel){*place,
                 {column * FIGURE_WIDTH, faces_west * FIGURE_HEIGHT, FIGURE_WIDTH, FIGURE_HEIGHT}};
}

Cel art_overlay(Art *art, const char *overlay, int frame)
{
    const Image **place = place_of(art, "overlays", overlay, 0);
    *place = *place ? *place
                    : load_first(art, find(art, overlay_file(art->arena, overlay)), &STRIP_RULE);
    return strip_frame(*place, frame);
}

/* A sprite of any size is drawn, as it always has been. Only the linter minds. */
const Image *art_sprite(Art *art, const char *name, SpriteSource source, Colour dye)
{
    const Image **place = place_of(art, "sprites", name, (uint64_t)dye << 1 | source);
    if (!*place) {
        StringList files = search_path_find_sprite(art->arena, &art->path, name);
        *place = load_first(art, source == SPRITE_ANY ? files : without_own(art, files), &ANY_RULE);
        if (dye) {
            cel_dye(cel_whole(*place), dye);
        }
    }
    return *place;
}

static const PictureRule *rule_for(const char *relative)
{
    static const struct {
        const char *start;
        const PictureRule *rule;
    } FAMILIES[] = {{NEUTRAL_TILES, &NEUTRAL_RULE},
                    {"tiles/", &TILES_RULE},
                    {"actors/", &ENEMY_RULE},
                    {"overlays/", &STRIP_RULE}};
    for (const SheetSpec *spec = SHEETS; spec < SHEETS + SHEET_COUNT; spec++) {
        if (string_equal(spec->file, relative) ||
            (spec->neutral && string_equal(spec->neutral, relative))) {
            return &spec->rule;
        }
    }
    for (int i = 0; i < COUNT_OF(FAMILIES) && string_ends_with(relative, ".png"); i++) {
        if (string_starts_with(relative, FAMILIES[i].start)) {
            return FAMILIES[i].rule;
        }
    }
    return NULL;
}

bool art_check_file(Arena *scratch, const char *file, const char *relative,
                    Diagnostics *diagnostics)
{
    const PictureRule *rule = rule_for(relative);
    if (rule) {
        load_file(scratch, file, rule, diagnostics);
    }
    return rule != NULL;
}

void art_check_sprite(Arena *scratch, const char *file, Diagnostics *diagnostics)
{
    load_file(scratch, file, &STRIP_RULE, diagnostics);
}
