#include "sdl/media/shaping.h"

#include <fribidi.h>
#include <string.h>
#include <utf8proc.h>

#include "base/hash.h"
#include "base/utf8.h"
#include "sdl/media/graphemes.h"

enum {
    MOST_REMEMBERED_BYTES = 512 * 1024,
    LONGEST_GRAPHEME = 16, /* In characters. More marks than that are left off. */
};

typedef struct {
    const char *text;
    ShapedLine line;
} RememberedLine;

struct Shaper {
    Fonts *fonts;
    Arena *scratch;
    Arena *memory;
    IndexMap line_indices;
    LIST(RememberedLine) lines;
};

/* A grapheme on its way to being shaped. */
typedef struct {
    int offset;
    int first; /* Among the line's characters. */
    int count;
    Typeface *face;
    hb_script_t script;
} Sort;

typedef struct {
    Shaper *shaper;
    FontSize size;
    LIST(uint32_t) characters;
    IntList owners; /* The sort of each character. */
    LIST(Sort) sorts;
    FriBidiLevel *levels;
    FriBidiStrIndex *order; /* The sorts, from left to right. */
    ShapedLine line;
} Typesetter;

Shaper *shaper_create(Arena *arena, Fonts *fonts)
{
    Shaper *shaper = ARENA_NEW(arena, Shaper, 1);
    *shaper = (Shaper){.fonts = fonts, .scratch = arena_child(arena), .memory = arena_child(arena)};
    shaper_forget(shaper);
    return shaper;
}

void shaper_forget(Shaper *shaper)
{
    arena_reset(shaper->memory);
    *shaper = (Shaper){.fonts = shaper->fonts,
                       .scratch = shaper->scratch,
                       .memory = shaper->memory,
                       .line_indices = {.arena = shaper->memory}};
}

/* Composed, so that a font with "é" and no loose accent is still chosen. Returns their count. */
static int read_grapheme(const char *text, const char *end, uint32_t *characters)
{
    int count = 0;
    do {
        uint32_t character = utf8_next(&text);
        bool control = character < ' ' || (character >= 0x7F && character < 0xA0) ||
                       character == 0x2028 || character == 0x2029;
        characters[count++] = control ? ' ' : character;
    } while (text < end && count < LONGEST_GRAPHEME);
    return (int)utf8proc_normalize_utf32((int32_t *)characters, count,
                                         UTF8PROC_COMPOSE | UTF8PROC_STABLE);
}

static void add_sort(Typesetter *setter, int offset, uint32_t *characters, int count)
{
    Shaper *shaper = setter->shaper;
    Sort sort = {offset, setter->characters.count, count,
                 fonts_choose(shaper->fonts, setter->size, characters, count),
                 hb_unicode_script(hb_unicode_funcs_get_default(), characters[0])};
    if (!sort.face) {
        characters[0] = UNICODE_REPLACEMENT;
        sort.count = 1;
        sort.face = fonts_choose(shaper->fonts, setter->size, characters, 1);
    }
    if (setter->sorts.count > 0 && sort.script == HB_SCRIPT_COMMON) {
        sort.script = LIST_LAST(&setter->sorts).script;
    }
    for (int i = 0; i < sort.count; i++) {
        LIST_PUSH(shaper->scratch, &setter->characters, characters[i]);
        LIST_PUSH(shaper->scratch, &setter->owners, setter->sorts.count);
    }
    LIST_PUSH(shaper->scratch, &setter->sorts, sort);
}

/* A grapheme goes the way of its first character. */
static void order_sorts(Typesetter *setter)
{
    Arena *scratch = setter->shaper->scratch;
    int count = setter->sorts.count;
    FriBidiChar *firsts = ARENA_NEW(scratch, FriBidiChar, (size_t)count);
    setter->levels = ARENA_NEW(scratch, FriBidiLevel, (size_t)count);
    setter->order = ARENA_NEW(scratch, FriBidiStrIndex, (size_t)count);
    for (int i = 0; i < count; i++) {
        firsts[i] = setter->characters.at[setter->sorts.at[i].first];
    }
    FriBidiParType direction = setter->line.right_to_left ? FRIBIDI_PAR_RTL : FRIBIDI_PAR_LTR;
    if (count > 0 &&
        !fribidi_log2vis(firsts, count, &direction, NULL, NULL, setter->order, setter->levels)) {
        arena_exhausted(scratch);
    }
}

static int to_pixels(hb_position_t length)
{
    return ((length + SHAPER_UNITS / 2) & -SHAPER_UNITS) / SHAPER_UNITS;
}

/* Letters from every font stand on the baseline of the first. Pictures are centred on the line. */
static int baseline_for(const Typesetter *setter, const Typeface *face)
{
    const Typeface *first = fonts_choose(setter->shaper->fonts, setter->size, (uint32_t[]){' '}, 1);
    return typeface_baseline(first && !typeface_is_coloured(face) ? first : face);
}

static void place_glyphs(Typesetter *setter, Typeface *face, hb_buffer_t *buffer)
{
    ShapedLine *line = &setter->line;
    int scale = font_scale(setter->size);
    int baseline = baseline_for(setter, face);
    unsigned count = 0;
    const hb_glyph_info_t *infos = hb_buffer_get_glyph_infos(buffer, &count);
    const hb_glyph_position_t *places = hb_buffer_get_glyph_positions(buffer, NULL);
    for (unsigned i = 0; i < count; i++) {
        const Glyph *glyph = typeface_glyph(face, infos[i].codepoint);
        Pixel at = {line->width + scale * (to_pixels(places[i].x_offset) + glyph->offset.x),
                    scale * (baseline - to_pixels(places[i].y_offset) + glyph->offset.y)};
        int owner = setter->owners.at[infos[i].cluster];
        LIST_PUSH(setter->shaper->scratch, &line->glyphs, (PlacedGlyph){glyph, at, owner});
        int advance = scale * to_pixels(places[i].x_advance);
        line->graphemes.at[owner].width += advance;
        line->width += advance;
    }
}

/* The rest of the line is given too, since a letter's form depends on its neighbours. */
static void shape_run(Typesetter *setter, hb_buffer_t *buffer, int first, int last)
{
    const Sort *sort = &setter->sorts.at[first];
    int length = setter->sorts.at[last].first + setter->sorts.at[last].count - sort->first;
    hb_buffer_clear_contents(buffer);
    hb_buffer_set_flags(buffer, HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
    hb_buffer_set_script(buffer, sort->script);
    hb_buffer_set_direction(buffer, FRIBIDI_LEVEL_IS_RTL(setter->levels[first]) ? HB_DIRECTION_RTL
                                                                                : HB_DIRECTION_LTR);
    hb_buffer_add_utf32(buffer, setter->characters.at, setter->characters.count,
                        (unsigned)sort->first, length);
    if (sort->face) {
        hb_shape(typeface_shaper_font(sort->face), buffer, NULL, 0);
        place_glyphs(setter, sort->face, buffer);
    }
}

static bool are_one_run(const Typesetter *setter, int left, int right)
{
    const Sort *a = &setter->sorts.at[left];
    const Sort *b = &setter->sorts.at[right];
    return right - left == (FRIBIDI_LEVEL_IS_RTL(setter->levels[left]) ? -1 : 1) &&
           setter->levels[left] == setter->levels[right] && a->face == b->face &&
           a->script == b->script;
}

static void shape_runs(Typesetter *setter)
{
    const FriBidiStrIndex *order = setter->order;
    hb_buffer_t *buffer = hb_buffer_create();
    for (int start = 0, end = 0; end < setter->sorts.count; end++) {
        if (end + 1 == setter->sorts.count || !are_one_run(setter, order[end], order[end + 1])) {
            shape_run(setter, buffer, smaller(order[start], order[end]),
                      larger(order[start], order[end]));
            start = end + 1;
        }
    }
    hb_buffer_destroy(buffer);
}

/* The text and the line are in the shaper's scratch arena. */
static ShapedLine set_line(Shaper *shaper, FontSize size, const char *text)
{
    Typesetter setter = {
        .shaper = shaper, .size = size, .line = {.right_to_left = text_is_right_to_left(text)}};
    for (const char *next = text; *next;) {
        const char *end = grapheme_end(next);
        uint32_t characters[LONGEST_GRAPHEME];
        add_sort(&setter, (int)(next - text), characters, read_grapheme(next, end, characters));
        next = end;
    }
    order_sorts(&setter);
    for (int i = 0; i < setter.sorts.count; i++) {
        LIST_PUSH(shaper->scratch, &setter.line.graphemes,
                  (PlacedGrapheme){.offset = setter.sorts.at[i].offset,
                                   .right_to_left = FRIBIDI_LEVEL_IS_RTL(setter.levels[i])});
    }
    shape_runs(&setter);
    for (int i = 0, left = 0; i < setter.sorts.count; i++) {
        PlacedGrapheme *grapheme = &setter.line.graphemes.at[setter.order[i]];
        grapheme->left = left;
        left += grapheme->width;
    }
    return setter.line;
}

static ShapedLine copy_line(Arena *arena, ShapedLine line)
{
    size_t glyphs = (size_t)line.glyphs.count;
    size_t graphemes = (size_t)line.graphemes.count;
    line.glyphs.at = arena_copy(arena, line.glyphs.at, glyphs, glyphs, sizeof(PlacedGlyph));
    line.glyphs.capacity = line.glyphs.count;
    line.graphemes.at =
        arena_copy(arena, line.graphemes.at, graphemes, graphemes, sizeof(PlacedGrapheme));
    line.graphemes.capacity = line.graphemes.count;
    return line;
}

ShapedLine shaper_shape(Shaper *shaper, FontSize size, const char *text, size_t length)
{
    arena_reset(shaper->scratch);
    text = arena_strndup(shaper->scratch, text, length);
    uint64_t key = hash_mix(hash_string(text), size);
    int index = index_map_get(&shaper->line_indices, key);
    if (index != NONE && string_equal(shaper->lines.at[index].text, text)) {
        return shaper->lines.at[index].line;
    }
    if (arena_size(shaper->memory) > MOST_REMEMBERED_BYTES) {
        shaper_forget(shaper);
    }
    ShapedLine line = copy_line(shaper->memory, set_line(shaper, size, text));
    index_map_put(&shaper->line_indices, key, shaper->lines.count);
    LIST_PUSH(shaper->memory, &shaper->lines,
              (RememberedLine){arena_strdup(shaper->memory, text), line});
    return line;
}

bool text_is_right_to_left(const char *text)
{
    int isolates = 0;
    for (uint32_t character = utf8_next(&text); character; character = utf8_next(&text)) {
        FriBidiCharType type = fribidi_get_bidi_type(character);
        if (FRIBIDI_IS_ISOLATE(type)) {
            isolates = type == FRIBIDI_TYPE_PDI ? larger(isolates - 1, 0) : isolates + 1;
        } else if (isolates == 0 && FRIBIDI_IS_LETTER(type)) {
            return FRIBIDI_IS_RTL(type);
        }
    }
    return false;
}

/* It follows the grapheme before it, which is where typing has just been. */
int shaped_caret(const ShapedLine *line, size_t offset)
{
    if (line->graphemes.count == 0) {
        return 0;
    }
    const PlacedGrapheme *beside = line->graphemes.at;
    while (beside < &LIST_LAST(&line->graphemes) && (size_t)beside[1].offset < offset) {
        beside++;
    }
    return beside->left + ((offset > 0) != beside->right_to_left ? beside->width : 0);
}
