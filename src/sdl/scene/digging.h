/* Aiming a spell at a dig puzzle, and drawing both: the same in a dig room and in the course. */
#pragma once

#include "sdl/widgets/toolbar.h"
#include "spatial/dig.h"

/* A puzzle as it stands on the screen. */
typedef struct {
    const DigPuzzle *puzzle;
    const DigState *state;
    Point origin; /* The room's tile under the board's (0, 0). */
} DigSite;

typedef enum {
    DIG_INPUT_IGNORED,
    DIG_INPUT_AIMED,
    DIG_INPUT_TURNED, /* Or another spell was chosen. */
    DIG_INPUT_CAST,
} DigInput;

extern const Tool DIG_TOOLS[TOOL_COUNT];

/* Moves the ghost piece, `aim`, or asks for it to be cast. */
DigInput digging_handle(DigSite site, DigMove *aim, const Input *input);

/* Keeps the aim on a spell that is still unused, if any is. */
void digging_settle(DigSite site, DigMove *aim);

bool digging_covers(DigSite site, Pixel pixel);

void digging_draw_board(Painter *painter, DigSite site, Pixel offset);
void digging_draw_ghost(Painter *painter, DigSite site, DigMove aim);
void digging_draw_hint(Painter *painter, DigSite site, DigMove hint);

/* The spells, in the slots below the room. */
void digging_draw_spells(Painter *painter, DigSite site, DigMove aim);
Box digging_spell_box(int piece);

void digging_add_prompts(const Painter *painter, DigSite site, DigMove aim, Prompts *prompts);
