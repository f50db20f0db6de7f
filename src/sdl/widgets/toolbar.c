#include "sdl/widgets/toolbar.h"

enum {
    TOOL_SIZE = 38,
    MARGIN = 8
};

Box toolbar_box(int tool)
{
    int x = CANVAS_WIDTH - MARGIN - (TOOL_COUNT - tool) * TOOL_SIZE;
    return (Box){x, SLOTS_TOP, TOOL_SIZE, SLOT_SIZE};
}

Input toolbar_translate(const Tool tools[TOOL_COUNT], const Input *input)
{
    for (int tool = 0; input->type == INPUT_PRESS && tool < TOOL_COUNT; tool++) {
        if (box_contains(toolbar_box(tool), input->at)) {
            return (Input){.type = INPUT_INTENT, .intent = tools[tool].intent};
        }
    }
    return *input;
}

void tool_draw(Painter *painter, const Tool *tool, Box box, Prompts *prompts)
{
    if (painter_hovers(painter, box)) {
        paint_panel(painter, PANEL_CHOSEN_BUTTON, box);
        prompts_add_control(prompts, painter, tool->intent, "mouse.click", tool->label_id);
        prompts_add_key(prompts, painter, tool->intent, "tool.same");
    }
    paint_icon(painter, tool->icon, box, ART_SCALE);
}

void toolbar_draw(Painter *painter, const Tool tools[TOOL_COUNT], Prompts *prompts)
{
    Box strip = {0, ROOM_PIXELS_HIGH, CANVAS_WIDTH, CANVAS_HEIGHT - ROOM_PIXELS_HIGH};
    canvas_fill(&painter->canvas, strip, COLOUR_INK);
    paint_panel(painter, PANEL_BAG, strip);
    for (int tool = 0; tool < TOOL_COUNT; tool++) {
        tool_draw(painter, &tools[tool], toolbar_box(tool), prompts);
    }
}
