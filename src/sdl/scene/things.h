/* Pictures of the things in a run: a sprite or an emblem, with its state, marks and contents. */
#pragma once

#include "run/view.h"
#include "sdl/widgets/painter.h"

/* The sprites of one run, loaded when first drawn. The arena owns them. */
typedef struct {
    Arena *arena;
    const Run *run;
    const char *database; /* Its path, beside which sprites may lie. */
    IndexMap indices;     /* By name and dye. */
    LIST(const Image *) images;
} Things;

Things things_create(Arena *arena, const Run *run, const char *database);

/* Fills a square box, usually of TILE_PIXELS. */
void things_draw(Painter *painter, Things *things, ThingId thing, Box box);

/* Which voice a character has, for audio_speak. */
int things_voice(const Things *things, ThingId thing, int voice_count);
