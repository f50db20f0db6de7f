/* An entry that offers completions as the designer types, or when its arrow is clicked.
 * Choosing one enters it, and activates the entry. */
#pragma once

#include "editor/editor.h"

/* Everything that could be typed. It is asked afresh each time, so it is never out of date. */
typedef StringList Suggest(Arena *arena, void *context);

typedef enum {
    PICTURES_NONE,
    PICTURES_OF_ITEMS,
    PICTURES_BY_NAME
} Pictures;

GtkWidget *picker_create(Editor *editor, const char *placeholder, Pictures pictures,
                         Suggest *suggest, void *context);
