#include "sdl/media/fonts.h"

#include <utf8proc.h>

#include "base/hash.h"
#include "platform/desktop.h"

enum {
    DRAWN_SIZES = FONT_HEADING,
    EMOJI_STYLE = 0xFE0F,
    FIRST_EMOJI = 0x1F000,
    LAST_EMOJI = 0x1FAFF,
};

static const int HEIGHTS[FONT_SIZE_COUNT] = {12, 14, 16, 20, 32};

typedef struct {
    Typeface *by_size[DRAWN_SIZES];
} Family;

struct Fonts {
    Arena *arena;
    Rasteriser *rasteriser;
    InstalledFonts *installed;
    Family *families; /* One for each of those, each size opened when first wanted. */
    Arena *followed;  /* Of the rest, which a change of search path renews. */
    LIST(Family) designers;
    IndexMap choice_indices;
    LIST(Typeface *) choices;
};

/* What is asked of a typeface. */
typedef struct {
    FontSize size;
    const uint32_t *characters;
    int count;
    bool coloured;
    hb_script_t script; /* That it must have rules for, or HB_SCRIPT_INVALID. */
} FontWish;

int font_height(FontSize size)
{
    return HEIGHTS[size];
}

int font_scale(FontSize size)
{
    return size == FONT_HEADING ? ART_SCALE : 1;
}

Fonts *fonts_open(Arena *arena)
{
    Fonts *fonts = ARENA_NEW(arena, Fonts, 1);
    Arena *followed = arena_child(arena);
    *fonts = (Fonts){.arena = arena,
                     .rasteriser = rasteriser_open(),
                     .installed = installed_fonts_open("Terminus,Unifont"),
                     .followed = followed,
                     .choice_indices = {.arena = followed}};
    if (!fonts->rasteriser || !fonts->installed) {
        rasteriser_close(fonts->rasteriser);
        installed_fonts_close(fonts->installed);
        return NULL;
    }
    fonts->families = ARENA_NEW(arena, Family, (size_t)installed_fonts_count(fonts->installed));
    return fonts;
}

static void close_families(const Family *families, int count)
{
    for (int i = 0; i < count; i++) {
        for (int size = 0; size < DRAWN_SIZES; size++) {
            typeface_close(families[i].by_size[size]);
        }
    }
}

void fonts_close(Fonts *fonts)
{
    close_families(fonts->designers.at, fonts->designers.count);
    close_families(fonts->families, installed_fonts_count(fonts->installed));
    installed_fonts_close(fonts->installed);
    rasteriser_close(fonts->rasteriser);
}

static bool is_font_file(const char *file)
{
    return path_has_extension(file, ".ttf") || path_has_extension(file, ".otf") ||
           path_has_extension(file, ".otb");
}

/* At every size. False, with a warning, if it will not load. */
static bool open_family(Arena *arena, Rasteriser *rasteriser, const char *file, Family *family,
                        Diagnostics *faults)
{
    FontSource source = {0};
    Diagnostics unread = {.arena = arena};
    bool opened = file_read(arena, file, &source.bytes, &unread); /* It may be in an archive. */
    for (int size = 0; size < DRAWN_SIZES; size++) {
        family->by_size[size] =
            opened ? typeface_open(arena, rasteriser, source, HEIGHTS[size]) : NULL;
        opened = family->by_size[size] != NULL;
    }
    if (!opened) {
        close_families(family, 1);
        diagnose_warning(faults, (Location){.file = file},
                         "this font will not load; save it as TrueType or OpenType");
    }
    return opened;
}

void fonts_follow(Fonts *fonts, Arena *scratch, const SearchPath *path, Diagnostics *faults)
{
    close_families(fonts->designers.at, fonts->designers.count);
    arena_reset(fonts->followed);
    *fonts = (Fonts){.arena = fonts->arena,
                     .rasteriser = fonts->rasteriser,
                     .installed = fonts->installed,
                     .families = fonts->families,
                     .followed = fonts->followed,
                     .choice_indices = {.arena = fonts->followed}};
    for (int i = 0; i < path->folders.count; i++) {
        StringList files = folder_list(scratch, path_join(scratch, path->folders.at[i], "fonts"));
        for (int j = 0; j < files.count; j++) {
            Family family;
            if (is_font_file(files.at[j]) &&
                open_family(fonts->followed, fonts->rasteriser, files.at[j], &family, faults)) {
                LIST_PUSH(fonts->followed, &fonts->designers, family);
            }
        }
    }
}

bool fonts_check_file(const char *file, const char *relative, Diagnostics *diagnostics)
{
    bool is_font = string_starts_with(relative, "fonts/") && is_font_file(relative);
    Rasteriser *rasteriser = is_font ? rasteriser_open() : NULL;
    if (rasteriser) {
        Arena *scratch = arena_child(diagnostics->arena);
        Family family;
        if (open_family(scratch, rasteriser, file, &family, diagnostics)) {
            close_families(&family, 1);
        }
        arena_destroy(scratch);
        rasteriser_close(rasteriser);
    }
    return is_font;
}

static bool is_unseen(uint32_t character)
{
    return utf8proc_get_property((int32_t)character)->ignorable;
}

static bool grants(Typeface *face, FontWish wish)
{
    for (int i = 0; i < wish.count; i++) {
        if (!is_unseen(wish.characters[i]) && !typeface_has(face, wish.characters[i])) {
            return false;
        }
    }
    return (!wish.coloured || typeface_is_coloured(face)) &&
           (wish.script == HB_SCRIPT_INVALID || typeface_shapes(face, wish.script));
}

static Typeface *search_designers(const Fonts *fonts, FontWish wish)
{
    for (int i = 0; i < fonts->designers.count; i++) {
        if (grants(fonts->designers.at[i].by_size[wish.size], wish)) {
            return fonts->designers.at[i].by_size[wish.size];
        }
    }
    return NULL;
}

static Typeface *search_installed(Fonts *fonts, FontWish wish)
{
    uint32_t first = wish.characters[0];
    for (int rank = 0; rank < installed_fonts_count(fonts->installed); rank++) {
        if (!is_unseen(first) && !installed_font_has(fonts->installed, rank, first)) {
            continue;
        }
        InstalledFont font = installed_font(fonts->installed, rank);
        if (wish.coloured && !font.coloured) {
            continue;
        }
        Typeface **face = &fonts->families[rank].by_size[wish.size];
        if (!*face) {
            FontSource source = {.file = font.file, .index = font.index};
            *face = typeface_open(fonts->arena, fonts->rasteriser, source, HEIGHTS[wish.size]);
        }
        if (*face && grants(*face, wish)) {
            return *face;
        }
    }
    return NULL;
}

/* HarfBuzz can join Arabic and stack accents in any font, but the scripts of South and
 * South-East Asia need rules that Unifont lacks. */
static bool needs_rules(uint32_t character)
{
    return (character >= 0x900 && character < 0x10A0) ||
           (character >= 0x1780 && character < 0x1800);
}

static FontWish at_its_best(FontWish wish)
{
    uint32_t first = wish.characters[0];
    wish.coloured = (first >= FIRST_EMOJI && first <= LAST_EMOJI) ||
                    (wish.count > 1 && wish.characters[1] == EMOJI_STYLE);
    if (needs_rules(first)) {
        wish.script = hb_unicode_script(hb_unicode_funcs_get_default(), first);
    }
    return wish;
}

static Typeface *search(Fonts *fonts, FontWish whole)
{
    FontWish bare = {whole.size, whole.characters, 1, false, HB_SCRIPT_INVALID};
    Typeface *face = search_designers(fonts, whole);
    face = face ? face : search_installed(fonts, at_its_best(whole));
    face = face ? face : search_installed(fonts, whole);
    face = face ? face : search_designers(fonts, bare);
    return face ? face : search_installed(fonts, bare);
}

Typeface *fonts_choose(Fonts *fonts, FontSize size, const uint32_t *characters, int count)
{
    size = size == FONT_HEADING ? FONT_BODY : size;
    uint64_t key = hash_mix(0, size);
    for (int i = 0; i < count; i++) {
        key = hash_mix(key, characters[i]);
    }
    int index = index_map_get(&fonts->choice_indices, key);
    if (index == NONE) {
        index = fonts->choices.count;
        LIST_PUSH(fonts->followed, &fonts->choices,
                  search(fonts, (FontWish){size, characters, count, false, HB_SCRIPT_INVALID}));
        index_map_put(&fonts->choice_indices, key, index);
    }
    return fonts->choices.at[index];
}
