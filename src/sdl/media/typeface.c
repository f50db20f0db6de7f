#include "sdl/media/typeface.h"

#include <ft2build.h>
#include FT_FREETYPE_H
#include <hb-ft.h>
#include <hb-ot.h>

#include "base/hash.h"
#include "base/text.h"

enum {
    UNIFONT_PIXELS = 16,
    LARGEST_GLYPH = 512, /* In pixels. Only a damaged font has one as large. */
};

struct Typeface {
    Arena *arena;
    FT_Face file;
    hb_font_t *shaper_font;
    int height;
    int drawn_height; /* More than `height` for colour pictures that have to be shrunk. */
    int baseline;
    IndexMap glyph_indices;
    LIST(const Glyph *) glyphs;
};

Rasteriser *rasteriser_open(void)
{
    FT_Library library = NULL;
    return FT_Init_FreeType(&library) == 0 ? library : NULL;
}

void rasteriser_close(Rasteriser *rasteriser)
{
    FT_Done_FreeType(rasteriser);
}

static int whole_pixels(FT_Pos length)
{
    return (int)((length + SHAPER_UNITS - 1) & -SHAPER_UNITS) / SHAPER_UNITS;
}

static int shrunk(const Typeface *face, int length)
{
    return length * face->height / face->drawn_height;
}

/* Its colour is multiplied by its alpha. */
static Colour bitmap_pixel(const FT_Bitmap *bitmap, int x, int y)
{
    const unsigned char *row = bitmap->buffer + (ptrdiff_t)y * bitmap->pitch;
    if (bitmap->pixel_mode == FT_PIXEL_MODE_BGRA) {
        row += (ptrdiff_t)4 * x;
        return (Colour)row[3] << 24 | (Colour)row[2] << 16 | (Colour)row[1] << 8 | row[0];
    }
    int bits = bitmap->pixel_mode == FT_PIXEL_MODE_MONO    ? 1
               : bitmap->pixel_mode == FT_PIXEL_MODE_GRAY2 ? 2
               : bitmap->pixel_mode == FT_PIXEL_MODE_GRAY4 ? 4
                                                           : 8;
    Colour most = (1U << bits) - 1;
    return (row[x * bits / 8] >> (8 - bits - x * bits % 8) & most) * 255 / most * 0x01010101U;
}

static Colour mean_colour(const FT_Bitmap *bitmap, Box box)
{
    uint32_t sums[4] = {0};
    for (int i = 0; i < box.width * box.height; i++) {
        Colour pixel = bitmap_pixel(bitmap, box.x + i % box.width, box.y + i / box.width);
        for (int channel = 0; channel < 4; channel++) {
            sums[channel] += pixel >> 8 * channel & 0xFF;
        }
    }
    if (sums[3] == 0) {
        return 0;
    }
    Colour mean = sums[3] / (uint32_t)(box.width * box.height) << 24;
    for (int channel = 0; channel < 3; channel++) {
        mean |= (Colour)smaller((int)(UINT64_C(255) * sums[channel] / sums[3]), 255) << 8 * channel;
    }
    return mean;
}

/* A bitmap font pads its glyphs, which would lift an accent clear of its letter. */
static Box ink_of(const FT_Bitmap *bitmap)
{
    Pixel least = {(int)bitmap->width, (int)bitmap->rows};
    Pixel most = {0, 0};
    for (int y = 0; y < (int)bitmap->rows; y++) {
        for (int x = 0; x < (int)bitmap->width; x++) {
            if (bitmap_pixel(bitmap, x, y) >> 24 != 0) {
                least = (Pixel){smaller(least.x, x), smaller(least.y, y)};
                most = (Pixel){larger(most.x, x + 1), y + 1};
            }
        }
    }
    return (Box){least.x, least.y, larger(most.x - least.x, 0), larger(most.y - least.y, 0)};
}

static Image copy_ink(const Typeface *face, const FT_Bitmap *bitmap, Box ink)
{
    int width = shrunk(face, ink.width);
    int height = shrunk(face, ink.height);
    Image image = {ARENA_NEW(face->arena, Colour, (size_t)width * (size_t)height), width, height};
    for (int y = 0; y < height; y++) {
        int top = y * ink.height / height;
        for (int x = 0; x < width; x++) {
            int left = x * ink.width / width;
            image.pixels[y * width + x] = mean_colour(
                bitmap, (Box){ink.x + left, ink.y + top, (x + 1) * ink.width / width - left,
                              (y + 1) * ink.height / height - top});
        }
    }
    return image;
}

static const Glyph *draw_glyph(const Typeface *face, uint32_t number)
{
    Glyph *glyph = ARENA_NEW(face->arena, Glyph, 1);
    FT_GlyphSlot slot = face->file->glyph;
    if (FT_Load_Glyph(face->file, number, FT_LOAD_RENDER | FT_LOAD_COLOR) == 0 &&
        slot->bitmap.width <= LARGEST_GLYPH && slot->bitmap.rows <= LARGEST_GLYPH) {
        Box ink = ink_of(&slot->bitmap);
        *glyph = (Glyph){.image = copy_ink(face, &slot->bitmap, ink),
                         .offset = {shrunk(face, slot->bitmap_left + ink.x),
                                    shrunk(face, ink.y - slot->bitmap_top)},
                         .advance =
                             shrunk(face, clamped(whole_pixels(slot->advance.x), 0, LARGEST_GLYPH)),
                         .coloured = slot->bitmap.pixel_mode == FT_PIXEL_MODE_BGRA};
    }
    return glyph;
}

const Glyph *typeface_glyph(Typeface *face, uint32_t number)
{
    int index = index_map_get(&face->glyph_indices, number);
    if (index == NONE) {
        index = face->glyphs.count;
        LIST_PUSH(face->arena, &face->glyphs, draw_glyph(face, number));
        index_map_put(&face->glyph_indices, number, index);
    }
    return face->glyphs.at[index];
}

/* Unifont has a picture for NUL, which HarfBuzz would take for a ligature of Arabic. */
static hb_bool_t tell_number(hb_font_t *font, void *face, hb_codepoint_t character,
                             hb_codepoint_t *number, void *unused)
{
    (void)font, (void)unused;
    *number = character ? FT_Get_Char_Index(((Typeface *)face)->file, character) : 0;
    return *number != 0;
}

static hb_position_t tell_advance(hb_font_t *font, void *face, hb_codepoint_t number, void *unused)
{
    (void)font, (void)unused;
    return typeface_glyph(face, number)->advance * SHAPER_UNITS;
}

static hb_bool_t tell_extents(hb_font_t *font, void *face, hb_codepoint_t number,
                              hb_glyph_extents_t *extents, void *unused)
{
    (void)font, (void)unused;
    const Glyph *glyph = typeface_glyph(face, number);
    *extents = (hb_glyph_extents_t){glyph->offset.x * SHAPER_UNITS, -glyph->offset.y * SHAPER_UNITS,
                                    glyph->image.width * SHAPER_UNITS,
                                    -glyph->image.height * SHAPER_UNITS};
    return true;
}

static hb_font_t *create_shaper_font(Typeface *face)
{
    hb_face_t *tables = hb_ft_face_create_referenced(face->file);
    hb_font_t *font = hb_font_create(tables);
    hb_face_destroy(tables);
    hb_font_funcs_t *measures = hb_font_funcs_create();
    hb_font_funcs_set_nominal_glyph_func(measures, tell_number, NULL, NULL);
    hb_font_funcs_set_glyph_h_advance_func(measures, tell_advance, NULL, NULL);
    hb_font_funcs_set_glyph_extents_func(measures, tell_extents, NULL, NULL);
    hb_font_set_funcs(font, measures, face, NULL);
    hb_font_funcs_destroy(measures);
    int em = shrunk(face, face->file->size->metrics.y_ppem) * SHAPER_UNITS;
    hb_font_set_scale(font, em, em);
    return font;
}

/* Of a bitmap font's sizes, the tallest that fits, or else the shortest. */
static int best_strike(FT_Face file, int height)
{
    int best = 0;
    for (int strike = 1; strike < file->num_fixed_sizes; strike++) {
        int own = file->available_sizes[strike].height;
        int so_far = file->available_sizes[best].height;
        if (so_far > height ? own < so_far : own > so_far && own <= height) {
            best = strike;
        }
    }
    return best;
}

static bool choose_size(FT_Face file, int height)
{
    if (!FT_IS_SCALABLE(file)) {
        return FT_Select_Size(file, best_strike(file, height)) == 0;
    }
    /* Unifont's outlines trace pixels, and are only sharp at their own size. */
    bool traced = file->family_name && string_starts_with(file->family_name, "Unifont");
    int em = traced ? UNIFONT_PIXELS : height * 5 / 6;
    return FT_Set_Pixel_Sizes(file, 0, (FT_UInt)em) == 0;
}

Typeface *typeface_open(Arena *arena, Rasteriser *rasteriser, FontSource source, int height)
{
    FT_Face file = NULL;
    FT_Error error = source.file
                         ? FT_New_Face(rasteriser, source.file, source.index, &file)
                         : FT_New_Memory_Face(rasteriser, (const FT_Byte *)source.bytes.at,
                                              (FT_Long)source.bytes.length, source.index, &file);
    if (error != 0) {
        return NULL;
    }
    if (!choose_size(file, height)) {
        FT_Done_Face(file);
        return NULL;
    }
    int ascent = whole_pixels(file->size->metrics.ascender);
    int own_height = ascent + whole_pixels(-file->size->metrics.descender);
    bool pictures = FT_HAS_COLOR(file) && !FT_IS_SCALABLE(file);
    Typeface *face = ARENA_NEW(arena, Typeface, 1);
    *face = (Typeface){.arena = arena,
                       .file = file,
                       .height = height,
                       .drawn_height = pictures ? larger(own_height, height) : height,
                       .glyph_indices = {.arena = arena}};
    face->baseline = (height - shrunk(face, own_height)) / 2 + shrunk(face, ascent);
    face->shaper_font = create_shaper_font(face);
    return face;
}

void typeface_close(Typeface *face)
{
    if (face) {
        hb_font_destroy(face->shaper_font);
        FT_Done_Face(face->file);
    }
}

/* FreeType draws some kinds of colour glyph as nothing, and then another font does better. */
bool typeface_has(Typeface *face, uint32_t character)
{
    FT_UInt number = FT_Get_Char_Index(face->file, character);
    return number != 0 &&
           (!typeface_is_coloured(face) || typeface_glyph(face, number)->image.width > 0);
}

bool typeface_is_coloured(const Typeface *face)
{
    return FT_HAS_COLOR(face->file);
}

bool typeface_shapes(const Typeface *face, hb_script_t script)
{
    hb_tag_t tags[HB_OT_MAX_TAGS_PER_SCRIPT];
    unsigned count = COUNT_OF(tags);
    hb_ot_tags_from_script_and_language(script, HB_LANGUAGE_INVALID, &count, tags, NULL, NULL);
    return hb_ot_layout_table_select_script(hb_font_get_face(face->shaper_font), HB_OT_TAG_GSUB,
                                            count, tags, NULL, NULL);
}

int typeface_baseline(const Typeface *face)
{
    return face->baseline;
}

hb_font_t *typeface_shaper_font(const Typeface *face)
{
    return face->shaper_font;
}
