/* How the state of a thing shows, and the colours of keys: looks.csv along a search path, and a
 * database's `statelooks`. The arena that they are read into owns them. */
#pragma once

#include "content/search_path.h"
#include "model/database.h"

enum {
    KEY_COLOURS = 8
};

typedef struct {
    const char *name;
    const char *overlay; /* The name of a picture in overlays/, or NULL. */
    int dye;             /* 0xRRGGBB, or NONE. */
    int growth;          /* -1, 0 or 1. */
} Look;

typedef struct {
    Names names;
    LIST(Look) list; /* Indexed like `names`. */
    Names states;
    IntList of_state;            /* Indexed like `states`. */
    int of_key[1 + KEY_COLOURS]; /* The first is for a key with no colour. */
} Looks;

/* What is wrong is left out, with a warning. */
Looks looks_read(Arena *arena, const SearchPath *path, const Database *database,
                 Diagnostics *diagnostics);

/* A state that no row lists has the look of the state "*", so that every change can be seen. */
Look looks_of_state(const Looks *looks, const char *state);

/* Of a key's colour, from 0, or NONE. */
Look looks_of_key(const Looks *looks, int colour);

/* The relative path of an overlay's picture. */
const char *overlay_file(Arena *arena, const char *overlay);
