/* A recipe written as one line: "clay + wheel = wet pot", with an arrow, or the other way round. */
#pragma once

#include "base/arena.h"

typedef enum {
    RESULT_LAST,
    RESULT_FIRST,
    RESULT_EITHER /* As in "a + b = c + d", which only the lines round it can settle. */
} ResultSide;

typedef struct {
    const char *left;
    const char *right;
    ResultSide result;
    bool joined; /* It has a plus sign, which prose with a colon in it would not. */
} RecipeLine;

/* False unless the text has two sides. A bullet or a number in front is dropped. */
bool recipe_line_parse(Arena *arena, const char *text, RecipeLine *line);

bool recipe_text_has_plus(const char *text);
