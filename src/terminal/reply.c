#include "terminal/reply.h"

#include <string.h>

#include "base/utf8.h"
#include "platform/console.h"
#include "words/say.h"

static const struct {
    const char *escape;
    const char *before;
    const char *after;
    const char *indent; /* Of its second and later lines. */
} STYLES[] = {
    [STYLE_PROSE] = {NULL, "", "", ""},       [STYLE_HEADING] = {"\033[1;33m", "", "", ""},
    [STYLE_ENTRY] = {NULL, "  ", "", "    "}, [STYLE_ASIDE] = {"\033[36m", "[", "]", ""},
    [STYLE_DRAWING] = {NULL, "    ", "", ""},
};

void reply_add(Reply *reply, ParagraphStyle style, const char *text)
{
    Text safe = {.arena = reply->arena};
    text_add_printable(&safe, text);
    if (safe.length > 0) {
        LIST_PUSH(reply->arena, &reply->paragraphs, (Paragraph){style, text_string(&safe)});
    }
}

void reply_continue(Reply *reply, const char *sentence)
{
    Text text = {.arena = reply->arena};
    if (reply->paragraphs.count > 0 && LIST_LAST(&reply->paragraphs).style == STYLE_PROSE) {
        text_add(&text, LIST_POP(&reply->paragraphs).text);
    }
    say_next(&text, sentence);
    reply_add(reply, STYLE_PROSE, text_string(&text));
}

static int count_columns(const char *word, size_t length)
{
    int columns = 0;
    for (const char *at = word; at < word + length;) {
        columns += console_character_width(utf8_next(&at));
    }
    return columns;
}

static void write_wrapped(Text *text, const Paragraph *paragraph, int width)
{
    int column = (int)strlen(STYLES[paragraph->style].before);
    const char *word = paragraph->text + strspn(paragraph->text, " ");
    for (bool first = true; *word != '\0'; first = false) {
        size_t length = strcspn(word, " ");
        int columns = count_columns(word, length);
        /* One column is kept for a closing bracket. */
        if (!first && column + 1 + columns >= width) {
            text_addf(text, "\n%s", STYLES[paragraph->style].indent);
            column = (int)strlen(STYLES[paragraph->style].indent);
        } else if (!first) {
            text_add_char(text, ' ');
            column++;
        }
        text_add_bytes(text, word, length);
        column += columns;
        word += length + strspn(word + length, " ");
    }
}

static size_t trimmed_length(const char *line)
{
    size_t length = strlen(line);
    while (length > 0 && line[length - 1] == ' ') {
        length--;
    }
    return length;
}

static bool needs_a_gap(ParagraphStyle before, ParagraphStyle style)
{
    return before != STYLE_HEADING && style != STYLE_ENTRY &&
           !(before == STYLE_DRAWING && style == STYLE_DRAWING);
}

void reply_write(Text *text, const Reply *reply, ReplyLayout layout)
{
    for (int i = 0; i < reply->paragraphs.count; i++) {
        const Paragraph *paragraph = &reply->paragraphs.at[i];
        const char *escape = layout.colour ? STYLES[paragraph->style].escape : NULL;
        if (i > 0 && needs_a_gap(reply->paragraphs.at[i - 1].style, paragraph->style)) {
            text_add_char(text, '\n');
        }
        text_addf(text, "%s%s", escape == NULL ? "" : escape, STYLES[paragraph->style].before);
        if (layout.width == 0 || paragraph->style == STYLE_DRAWING) {
            text_add_bytes(text, paragraph->text, trimmed_length(paragraph->text));
        } else {
            write_wrapped(text, paragraph, layout.width);
        }
        text_addf(text, "%s%s\n", STYLES[paragraph->style].after, escape == NULL ? "" : "\033[0m");
    }
}
