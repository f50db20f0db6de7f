/* How a thing's state shows: steam for "hot", frost for "cold", a dye for "red", and so on. */
#pragma once

#include "model/database.h"
#include "sdl/media/canvas.h"

/* The rows of the sheet of overlays, from 1. */
typedef enum {
    OVERLAY_NONE,
    OVERLAY_STEAM,
    OVERLAY_FROST,
    OVERLAY_SHINE,
    OVERLAY_DRIPS,
    OVERLAY_SLEEP,
    OVERLAY_BROKEN,
    OVERLAY_DIRT,
    OVERLAY_FLAME,
    OVERLAY_MAGIC,
    OVERLAY_HEARTS,
    OVERLAY_MUSIC,
    OVERLAY_GLOOM,
    OVERLAY_COUNT,
} Overlay;

typedef struct {
    unsigned overlays; /* A bit for each. */
    Colour dye;        /* Or 0. */
    int growth;        /* -1, 0 or 1. */
} Appearance;

/* A value that has no look of its own shows as magic, so that every change can be seen. */
Appearance appearance_of_value(const char *value);
Appearance appearance_of(const Database *database, ConditionList conditions);

/* Of an index into COLOUR_NAMES. */
Colour appearance_key_colour(int colour);
