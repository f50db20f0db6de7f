/* Pictures of the things in a run: a sprite or an emblem, with its state, marks and contents. */
#pragma once

#include "content/look_table.h"
#include "run/view.h"
#include "sdl/widgets/painter.h"

/* A run, and the looks of its states. */
typedef struct {
    const Run *run;
    Looks looks;
} Things;

Things things_create(Arena *arena, const Run *run, const Art *art);

/* Fills a square box, usually of TILE_PIXELS. */
void things_draw(Painter *painter, const Things *things, ThingId thing, Box box);

/* What a riddle's piece portrays, cast in one colour. Returns how high up the picture begins. */
int things_draw_likeness(Painter *painter, const Things *things, const Board *board, int piece,
                         Colour dye, Box box);

/* A shut lock as it is seen from the room that it is not in. */
void things_draw_far_side(Painter *painter, const Things *things, Box box);

/* Which voice a character has, for audio_speak. */
int things_voice(const Things *things, ThingId thing, int voice_count);
