#include "content/shapes/recipe_line.h"

#include <string.h>

#include "content/scalar.h"

/* In order of preference. */
static const struct {
    const char *mark;
    ResultSide result;
} MARKS[] = {
    {"-->", RESULT_LAST},      {"->", RESULT_LAST},      {"==>", RESULT_LAST},
    {"=>", RESULT_LAST},       {"\u2192", RESULT_LAST},  {"\u21D2", RESULT_LAST},
    {"\u27F6", RESULT_LAST},   {"\u2794", RESULT_LAST},  {"<--", RESULT_FIRST},
    {"<-", RESULT_FIRST},      {"<=", RESULT_FIRST},     {"\u2190", RESULT_FIRST},
    {"==", RESULT_EITHER},     {":=", RESULT_FIRST},     {"=", RESULT_EITHER},
    {"\uFF1D", RESULT_EITHER}, {" makes ", RESULT_LAST}, {":", RESULT_EITHER},
    {"\uFF1A", RESULT_EITHER}, {" - ", RESULT_EITHER},   {" \u2013 ", RESULT_EITHER},
};

static const char *const BULLETS[] = {"- ", "* ", "~ ", "\u2022 ", "\u2013 "};

bool recipe_text_has_plus(const char *text)
{
    return strchr(text, '+') || strstr(text, "\uFF0B");
}

static const char *skip_bullet(const char *text)
{
    text += strspn(text, " \t");
    size_t digits = strspn(text, "0123456789");
    if (digits > 0 &&
        (string_starts_with(text + digits, ". ") || string_starts_with(text + digits, ") "))) {
        return text + digits + 2;
    }
    for (int i = 0; i < COUNT_OF(BULLETS); i++) {
        if (string_starts_with(text, BULLETS[i])) {
            return text + strlen(BULLETS[i]);
        }
    }
    return text;
}

static const char *trimmed(Arena *arena, const char *start, size_t length)
{
    Bytes side = scalar_trim((Bytes){start, length});
    return arena_strndup(arena, side.at, side.length);
}

/* The ingredients are on the side with the plus signs, or else on that with the commas. */
static ResultSide side_of_result(const RecipeLine *line)
{
    bool left = line->joined ? recipe_text_has_plus(line->left) : strchr(line->left, ',') != NULL;
    bool right =
        line->joined ? recipe_text_has_plus(line->right) : strchr(line->right, ',') != NULL;
    return left == right ? RESULT_EITHER : left ? RESULT_LAST : RESULT_FIRST;
}

bool recipe_line_parse(Arena *arena, const char *text, RecipeLine *line)
{
    text = skip_bullet(text);
    for (int i = 0; i < COUNT_OF(MARKS); i++) {
        const char *mark = strstr(text, MARKS[i].mark);
        if (!mark) {
            continue;
        }
        const char *rest = mark + strlen(MARKS[i].mark);
        const char *comment = strstr(rest, " # ");
        size_t length = comment ? (size_t)(comment - rest) : strlen(rest);
        length -= length > 0 && strchr(".;,", rest[length - 1]);
        *line = (RecipeLine){
            .left = trimmed(arena, text, (size_t)(mark - text)),
            .right = trimmed(arena, rest, length),
        };
        line->joined = recipe_text_has_plus(line->left) || recipe_text_has_plus(line->right);
        line->result = MARKS[i].result == RESULT_EITHER ? side_of_result(line) : MARKS[i].result;
        return *line->left && *line->right;
    }
    return false;
}
