/* Items' pictures, loaded when first shown and kept until the database or the files change. */
#pragma once

#include "editor/editor.h"

enum {
    SPRITE_SIZE = 16
};

Sprites *sprites_create(Editor *editor);
void sprites_destroy(Sprites *sprites);
void sprites_forget(Sprites *sprites);

/* The cache owns the results. NULL where there is no such picture. */
GdkPixbuf *sprites_named(Sprites *sprites, const char *sprite, int scale);
GdkPixbuf *sprites_of_item(Sprites *sprites, const char *item, int scale);

/* The names of the pictures that this database can use. */
StringList sprites_list(Arena *arena, const Sprites *sprites);
