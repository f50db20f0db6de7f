#include "sdl/media/fonts.h"

#include <SDL_ttf.h>
#include <fontconfig/fontconfig.h>

#include "base/encoding.h"
#include "base/hash.h"
#include "sdl/media/image_file.h"

enum {
    UNIFONT_PIXELS = 16,
    MOST_STRIKES = 16,
};

static const int HEIGHTS[FONT_SIZE_COUNT] = {14, 16, 20, 32};

typedef struct {
    TTF_Font *by_size[FONT_SIZE_COUNT]; /* Opened when first wanted. */
} Face;

struct Fonts {
    Arena *arena;
    FcConfig *config;
    FcFontSet *candidates; /* Every installed font, the best first. */
    Face *faces;           /* Indexed like `candidates`. */
    IndexMap glyph_indices;
    LIST(const Glyph *) glyphs;
};

int font_height(FontSize size)
{
    return HEIGHTS[size];
}

static FcFontSet *rank_fonts(FcConfig *config)
{
    FcPattern *wanted = FcNameParse((const FcChar8 *)"Terminus,Unifont,monospace:bold");
    if (!wanted) {
        return NULL;
    }
    FcResult result;
    FcDefaultSubstitute(wanted);
    FcPatternAddInteger(wanted, FC_SPACING, FC_MONO);
    FcFontSet *ranked = FcFontSort(config, wanted, FcTrue, NULL, &result);
    FcPatternDestroy(wanted);
    return ranked;
}

Fonts *fonts_open(Arena *arena)
{
    if (TTF_Init() != 0) {
        return NULL;
    }
    Fonts *fonts = ARENA_NEW(arena, Fonts, 1);
    *fonts = (Fonts){.arena = arena, .glyph_indices = {.arena = arena}};
    fonts->config = FcInitLoadConfigAndFonts();
    fonts->candidates = fonts->config ? rank_fonts(fonts->config) : NULL;
    if (!fonts->candidates || fonts->candidates->nfont == 0) {
        fonts_close(fonts);
        return NULL;
    }
    fonts->faces = ARENA_NEW(arena, Face, (size_t)fonts->candidates->nfont);
    return fonts;
}

void fonts_close(Fonts *fonts)
{
    if (fonts->candidates) {
        for (int face = 0; fonts->faces && face < fonts->candidates->nfont; face++) {
            for (int size = 0; size < FONT_SIZE_COUNT; size++) {
                TTF_CloseFont(fonts->faces[face].by_size[size]);
            }
        }
        FcFontSetDestroy(fonts->candidates);
    }
    if (fonts->config) {
        FcConfigDestroy(fonts->config);
    }
    TTF_Quit();
}

/* For a bitmap font, SDL_ttf takes the index of a strike in place of a size. */
static void choose_strike(TTF_Font *font, int height)
{
    int best = 0;
    for (int strike = 0; strike < MOST_STRIKES; strike++) {
        if (TTF_SetFontSize(font, strike) == 0 && TTF_FontHeight(font) <= height) {
            best = strike;
        }
    }
    TTF_SetFontSize(font, best);
}

static TTF_Font *open_font(const FcPattern *pattern, int height)
{
    FcChar8 *file = NULL;
    FcChar8 *family = NULL;
    FcBool scalable = FcTrue;
    int index = 0;
    if (FcPatternGetString(pattern, FC_FILE, 0, &file) != FcResultMatch) {
        return NULL;
    }
    FcPatternGetString(pattern, FC_FAMILY, 0, &family);
    FcPatternGetBool(pattern, FC_SCALABLE, 0, &scalable);
    FcPatternGetInteger(pattern, FC_INDEX, 0, &index);
    /* Unifont's outlines trace pixels, and are only sharp at their own size. */
    bool unifont = family && string_starts_with((const char *)family, "Unifont");
    int points = unifont ? UNIFONT_PIXELS : height * 5 / 6;
    TTF_Font *font = TTF_OpenFontIndex((const char *)file, points, index);
    if (font && !scalable) {
        choose_strike(font, height);
    }
    return font;
}

static TTF_Font *font_with(Fonts *fonts, FontSize size, uint32_t character)
{
    for (int face = 0; face < fonts->candidates->nfont; face++) {
        const FcPattern *pattern = fonts->candidates->fonts[face];
        FcCharSet *covered = NULL;
        if (FcPatternGetCharSet(pattern, FC_CHARSET, 0, &covered) != FcResultMatch ||
            !FcCharSetHasChar(covered, character)) {
            continue;
        }
        TTF_Font **font = &fonts->faces[face].by_size[size];
        if (!*font) {
            *font = open_font(pattern, HEIGHTS[size]);
        }
        if (*font != NULL) {
            return *font;
        }
    }
    return NULL;
}

static const Glyph *render_glyph(Fonts *fonts, FontSize size, uint32_t character)
{
    TTF_Font *font = font_with(fonts, size, character);
    if (!font) {
        character = UNICODE_REPLACEMENT;
        font = font_with(fonts, size, character);
    }
    Glyph *glyph = ARENA_NEW(fonts->arena, Glyph, 1);
    glyph->scale = 1;
    int left = 0;
    if (font &&
        TTF_GlyphMetrics32(font, character, &left, NULL, NULL, NULL, &glyph->advance) == 0) {
        SDL_Color white = {255, 255, 255, 255};
        glyph->image =
            image_from_surface(fonts->arena, TTF_RenderGlyph32_Blended(font, character, white));
        glyph->offset = (Pixel){smaller(left, 0), (HEIGHTS[size] - TTF_FontHeight(font)) / 2};
    }
    return glyph;
}

static const Glyph *render_heading_glyph(Fonts *fonts, uint32_t character)
{
    const Glyph *body = render_glyph(fonts, FONT_BODY, character);
    Glyph *glyph = ARENA_NEW(fonts->arena, Glyph, 1);
    *glyph = (Glyph){.image = body->image,
                     .offset = {body->offset.x * ART_SCALE, body->offset.y * ART_SCALE},
                     .advance = body->advance * ART_SCALE,
                     .scale = ART_SCALE};
    return glyph;
}

const Glyph *fonts_glyph(Fonts *fonts, FontSize size, uint32_t character)
{
    uint64_t key = key_of_pair((int)size, (int)character);
    int index = index_map_get(&fonts->glyph_indices, key);
    if (index == NONE) {
        const Glyph *glyph = size == FONT_HEADING ? render_heading_glyph(fonts, character)
                                                  : render_glyph(fonts, size, character);
        index = fonts->glyphs.count;
        LIST_PUSH(fonts->arena, &fonts->glyphs, glyph);
        index_map_put(&fonts->glyph_indices, key, index);
    }
    return fonts->glyphs.at[index];
}
