#include "sdl/media/fonts.h"

#include <SDL_ttf.h>

#include "base/encoding.h"
#include "base/hash.h"
#include "platform/desktop.h"
#include "sdl/media/image_file.h"

enum {
    UNIFONT_PIXELS = 16,
    MOST_STRIKES = 16,
};

static const int HEIGHTS[FONT_SIZE_COUNT] = {12, 14, 16, 20, 32};

typedef struct {
    TTF_Font *by_size[FONT_SIZE_COUNT]; /* Opened when first wanted. */
} Face;

struct Fonts {
    Arena *arena;         /* Of the glyphs, and the list of a designer's faces. */
    LIST(Face) designers; /* Open at every size. */
    InstalledFonts *installed;
    Face *faces; /* One for each of those. */
    IndexMap glyph_indices;
    LIST(const Glyph *) glyphs;
};

int font_height(FontSize size)
{
    return HEIGHTS[size];
}

Fonts *fonts_open(Arena *arena)
{
    if (TTF_Init() != 0) {
        return NULL;
    }
    Fonts *fonts = ARENA_NEW(arena, Fonts, 1);
    Arena *glyphs = arena_child(arena);
    *fonts = (Fonts){.arena = glyphs, .glyph_indices = {.arena = glyphs}};
    fonts->installed = installed_fonts_open("Terminus,Unifont");
    if (!fonts->installed) {
        fonts_close(fonts);
        return NULL;
    }
    fonts->faces = ARENA_NEW(arena, Face, (size_t)installed_fonts_count(fonts->installed));
    return fonts;
}

static void close_faces(Face *faces, int count)
{
    for (int face = 0; face < count; face++) {
        for (int size = 0; size < FONT_SIZE_COUNT; size++) {
            TTF_CloseFont(faces[face].by_size[size]);
        }
    }
}

void fonts_close(Fonts *fonts)
{
    close_faces(fonts->designers.at, fonts->designers.count);
    close_faces(fonts->faces, installed_fonts_count(fonts->installed));
    installed_fonts_close(fonts->installed);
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

static TTF_Font *open_font(InstalledFont source, int height)
{
    /* Unifont's outlines trace pixels, and are only sharp at their own size. */
    int points = string_starts_with(source.family, "Unifont") ? UNIFONT_PIXELS : height * 5 / 6;
    TTF_Font *font = source.file ? TTF_OpenFontIndex(source.file, points, source.index) : NULL;
    if (font && !source.scalable) {
        choose_strike(font, height);
    }
    return font;
}

static bool is_font_file(const char *file)
{
    return path_has_extension(file, ".ttf") || path_has_extension(file, ".otf") ||
           path_has_extension(file, ".otb");
}

/* False, with a warning, if it will not load. */
static bool open_face(const char *file, Face *face, Diagnostics *faults)
{
    InstalledFont source = {
        .file = file, .family = "", .scalable = !path_has_extension(file, ".otb")};
    bool opened = true;
    for (int size = 0; size < FONT_SIZE_COUNT; size++) {
        face->by_size[size] = opened ? open_font(source, HEIGHTS[size]) : NULL;
        opened = face->by_size[size] != NULL;
    }
    if (!opened) {
        close_faces(face, 1);
        diagnose_warning(faults, (Location){.file = file},
                         "this font will not load; save it as TrueType or OpenType");
    }
    return opened;
}

static void forget_glyphs(Fonts *fonts)
{
    close_faces(fonts->designers.at, fonts->designers.count);
    arena_reset(fonts->arena);
    *fonts = (Fonts){.arena = fonts->arena,
                     .installed = fonts->installed,
                     .faces = fonts->faces,
                     .glyph_indices = {.arena = fonts->arena}};
}

void fonts_follow(Fonts *fonts, Arena *scratch, const SearchPath *path, Diagnostics *faults)
{
    if (fonts->designers.count > 0) {
        forget_glyphs(fonts);
    }
    for (int i = 0; i < path->folders.count; i++) {
        StringList files = folder_list(scratch, path_join(scratch, path->folders.at[i], "fonts"));
        for (int j = 0; j < files.count; j++) {
            Face face;
            if (!is_font_file(files.at[j]) || !open_face(files.at[j], &face, faults)) {
                continue;
            }
            if (fonts->designers.count == 0) {
                forget_glyphs(fonts);
            }
            LIST_PUSH(fonts->arena, &fonts->designers, face);
        }
    }
}

bool fonts_check_file(const char *file, const char *relative, Diagnostics *diagnostics)
{
    bool is_font = string_starts_with(relative, "fonts/") && is_font_file(relative);
    if (is_font && TTF_Init() == 0) {
        Face face;
        if (open_face(file, &face, diagnostics)) {
            close_faces(&face, 1);
        }
        TTF_Quit();
    }
    return is_font;
}

static TTF_Font *font_with(Fonts *fonts, FontSize size, uint32_t character)
{
    for (int face = 0; face < fonts->designers.count; face++) {
        if (TTF_GlyphIsProvided32(fonts->designers.at[face].by_size[size], character)) {
            return fonts->designers.at[face].by_size[size];
        }
    }
    for (int face = 0; face < installed_fonts_count(fonts->installed); face++) {
        if (!installed_font_has(fonts->installed, face, character)) {
            continue;
        }
        TTF_Font **font = &fonts->faces[face].by_size[size];
        if (!*font) {
            *font = open_font(installed_font(fonts->installed, face), HEIGHTS[size]);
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
