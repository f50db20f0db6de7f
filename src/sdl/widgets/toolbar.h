/* The strip below the room: a row of slots, a row of tools, and a line that says what a click or
 * a key will do. A click on a tool stands for its intent, so the mouse reaches all that keys do. */
#pragma once

#include "sdl/widgets/painter.h"

enum {
    ROOM_PIXELS_HIGH = ROOM_HEIGHT * TILE_PIXELS,
    SLOT_PITCH = 42,
    SLOT_SIZE = 40,
    SLOTS_TOP = ROOM_PIXELS_HIGH + 8,
    TOOL_COUNT = 5,
};

#define ROOM_BOX ((Box){0, 0, CANVAS_WIDTH, ROOM_PIXELS_HIGH})
#define PROMPT_LINE ((Box){12, SLOTS_TOP + SLOT_SIZE + 2, CANVAS_WIDTH - 24, 24})

typedef struct {
    Icon icon;
    Intent intent;
    const char *label_id;
} Tool;

Box toolbar_box(int tool);

/* The input, or the intent of the tool that it clicks. */
Input toolbar_translate(const Tool tools[TOOL_COUNT], const Input *input);

/* Draws the strip and its tools. A tool under the pointer adds a prompt. */
void toolbar_draw(Painter *painter, const Tool tools[TOOL_COUNT], Prompts *prompts);

/* One tool, anywhere. */
void tool_draw(Painter *painter, const Tool *tool, Box box, Prompts *prompts);
