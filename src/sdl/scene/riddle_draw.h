/* Pictures of a riddle's room: its bells or statues, its gate, and the facts that are known. */
#pragma once

#include "sdl/scene/things.h"
#include "story/story.h"

/* When its moving parts were last set going. */
typedef struct {
    int rung; /* The piece. */
    int64_t rung_at;
    int64_t missed_at;
    int64_t opened_at;
} RiddleMotion;

RiddleMotion riddle_motion_at_rest(void);

/* The gate, the plaque and the pieces, if her room has them. */
void riddle_draw(Painter *painter, const Things *things, const RiddleMotion *motion, Pixel origin);

/* While it is unsolved: the pieces' names, the turns of the bells, and a sheet with the question
 * and the facts. */
void riddle_draw_words(Painter *painter, Story story);

/* The piece whose picture rises over a tile of her room, or NONE. */
ThingId riddle_piece_over(const Run *run, Point tile);
