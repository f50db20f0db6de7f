#include "sdl/media/wrapping.h"

#include <string.h>
#include <utf8proc.h>

#include "base/utf8.h"

#define LEFT_TO_RIGHT_MARK "\u200E"
#define RIGHT_TO_LEFT_MARK "\u200F"

typedef struct {
    const char *start;
    const char *end;
    bool right_to_left; /* Of its paragraph. */
} WrappedLine;

typedef LIST(WrappedLine) WrappedLines;

typedef struct {
    const char *text;
    size_t length;
    ShapedLine shaped;
} ShapedParagraph;

static size_t offset_of(const ShapedParagraph *paragraph, int grapheme)
{
    return grapheme < paragraph->shaped.graphemes.count
               ? (size_t)paragraph->shaped.graphemes.at[grapheme].offset
               : paragraph->length;
}

static bool is_among(uint32_t character, const char *characters)
{
    char bytes[UTF8_MOST_BYTES + 1] = "";
    utf8_write(bytes, character);
    return strstr(characters, bytes) != NULL;
}

/* Chinese, Japanese and emoji have no spaces, and a line may end almost anywhere in them. */
static bool stands_alone(uint32_t character)
{
    return (character >= 0x2E80 && character < 0xA4D0) ||
           (character >= 0xF900 && character < 0xFB00) ||
           (character >= 0xFF00 && character < 0xFFA0) ||
           (character >= 0x1F000 && character < 0x40000);
}

static bool opens(uint32_t character)
{
    utf8proc_category_t category = utf8proc_category((int32_t)character);
    return category == UTF8PROC_CATEGORY_PS || category == UTF8PROC_CATEGORY_PI;
}

/* Stops, closing brackets, marks of length and small kana never start a line. */
static bool clings(uint32_t character)
{
    utf8proc_category_t category = utf8proc_category((int32_t)character);
    return category == UTF8PROC_CATEGORY_PE || category == UTF8PROC_CATEGORY_PF ||
           category == UTF8PROC_CATEGORY_PO || category == UTF8PROC_CATEGORY_LM ||
           is_among(character, "ぁぃぅぇぉっゃゅょァィゥェォッャュョ");
}

static uint32_t character_of(const ShapedParagraph *paragraph, int grapheme)
{
    const char *text = paragraph->text + offset_of(paragraph, grapheme);
    return utf8_next(&text);
}

static bool may_break(uint32_t before, uint32_t after)
{
    return is_among(before, " \t-/\u2010\u2013\u2014\u200B\u0F0B") ||
           ((stands_alone(before) || stands_alone(after)) && !opens(before) && !clings(after));
}

/* The grapheme after the line that starts at `first`. It holds one at least, however narrow. */
static int line_end(const ShapedParagraph *paragraph, int first, int width)
{
    int last_break = NONE;
    for (int i = first, used = 0; i < paragraph->shaped.graphemes.count; i++) {
        uint32_t character = character_of(paragraph, i);
        if (i > first && may_break(character_of(paragraph, i - 1), character)) {
            last_break = i;
        }
        used += paragraph->shaped.graphemes.at[i].width;
        if (used > width && i > first && character != ' ') {
            return last_break != NONE ? last_break : i;
        }
    }
    return paragraph->shaped.graphemes.count;
}

static void add_lines(Arena *arena, WrappedLines *lines, const ShapedParagraph *paragraph,
                      int width)
{
    int first = 0;
    do {
        int next = line_end(paragraph, first, width);
        WrappedLine line = {paragraph->text + offset_of(paragraph, first),
                            paragraph->text + offset_of(paragraph, next),
                            paragraph->shaped.right_to_left};
        while (line.end > line.start && line.end[-1] == ' ') {
            line.end--;
        }
        LIST_PUSH(arena, lines, line);
        first = next;
    } while (first < paragraph->shaped.graphemes.count);
}

static WrappedLines find_lines(Arena *arena, Shaper *shaper, FontSize size, const char *text,
                               int width)
{
    WrappedLines lines = {0};
    while (*text) {
        size_t length = strcspn(text, "\n");
        ShapedParagraph paragraph = {text, length, shaper_shape(shaper, size, text, length)};
        add_lines(arena, &lines, &paragraph, width);
        text += length + (text[length] == '\n');
    }
    return lines;
}

static const char *copy_lines(Arena *arena, WrappedLine first, WrappedLine last)
{
    const char *text = arena_strndup(arena, first.start, (size_t)(last.end - first.start));
    const char *mark = first.right_to_left ? RIGHT_TO_LEFT_MARK : LEFT_TO_RIGHT_MARK;
    return text_is_right_to_left(text) == first.right_to_left
               ? text
               : string_format(arena, "%s%s", mark, text);
}

static StringList gather(Arena *arena, WrappedLines lines, int each)
{
    StringList parts = {0};
    for (int i = 0; i < lines.count; i += each) {
        LIST_PUSH(arena, &parts,
                  copy_lines(arena, lines.at[i], lines.at[smaller(i + each, lines.count) - 1]));
    }
    return parts;
}

StringList wrap_lines(Arena *arena, Shaper *shaper, FontSize size, const char *text, int width)
{
    return gather(arena, find_lines(arena, shaper, size, text, width), 1);
}

StringList wrap_pages(Arena *arena, Shaper *shaper, FontSize size, const char *text, int width,
                      int lines)
{
    StringList pages = gather(arena, find_lines(arena, shaper, size, text, width), lines);
    if (pages.count == 0) {
        LIST_PUSH(arena, &pages, "");
    }
    return pages;
}
