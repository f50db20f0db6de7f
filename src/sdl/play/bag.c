#include "sdl/play/bag.h"

enum {
    SLOTS_LEFT = 50
};

static int rows_needed(const Bag *bag)
{
    return larger(1, (bag->things.count + BAG_COLUMNS - 1) / BAG_COLUMNS);
}

static int rows_shown(const Bag *bag)
{
    return bag->open ? smaller(rows_needed(bag), BAG_ROWS) : 1;
}

/* An open bag scrolls by rows, and a shut one by slots. */
static void scroll_to(Bag *bag, int first)
{
    int last_first = bag->open ? (rows_needed(bag) - rows_shown(bag)) * BAG_COLUMNS
                               : bag->things.count - BAG_COLUMNS;
    bag->first = clamped(first - (bag->open ? first % BAG_COLUMNS : 0), 0, last_first);
}

void bag_go_to(Bag *bag, int slot)
{
    bag->cursor = clamped(slot, 0, bag->things.count - 1);
    int earliest = bag->cursor + (bag->open ? BAG_COLUMNS : 1) - rows_shown(bag) * BAG_COLUMNS;
    scroll_to(bag, clamped(bag->first, earliest, bag->cursor));
}

void bag_scroll(Bag *bag, int step)
{
    scroll_to(bag, bag->first + step * (bag->open ? BAG_COLUMNS : 1));
}

void bag_set_open(Bag *bag, bool open)
{
    bag->open = open;
    bag_go_to(bag, bag->cursor);
}

void bag_refill(Bag *bag, const Run *run)
{
    const ThingList parts[] = {view_bag(run), view_knowledge(run)};
    bag->things.count = 0;
    for (int part = 0; part < COUNT_OF(parts); part++) {
        for (int i = 0; i < parts[part].count; i++) {
            LIST_PUSH(bag->arena, &bag->things, parts[part].at[i]);
        }
    }
    bag->cursor = clamped(bag->cursor, 0, bag->things.count - 1);
    scroll_to(bag, bag->first);
}

int bag_slot_of(const Bag *bag, ThingId thing)
{
    return indices_find(bag->things.at, bag->things.count, thing);
}

Box bag_box(const Bag *bag)
{
    int above = (rows_shown(bag) - 1) * SLOT_PITCH;
    return (Box){SLOTS_LEFT, SLOTS_TOP - above, (BAG_COLUMNS - 1) * SLOT_PITCH + SLOT_SIZE,
                 above + SLOT_SIZE};
}

Box bag_slot_box(const Bag *bag, int slot)
{
    int place = slot - bag->first;
    if (place < 0 || place >= rows_shown(bag) * BAG_COLUMNS) {
        return (Box){0};
    }
    return (Box){SLOTS_LEFT + place % BAG_COLUMNS * SLOT_PITCH,
                 bag_box(bag).y + place / BAG_COLUMNS * SLOT_PITCH, SLOT_SIZE, SLOT_SIZE};
}

static ThingId thing_in(const Bag *bag, int slot)
{
    return slot < bag->things.count ? bag->things.at[slot] : NONE;
}

ThingId bag_thing_at(const Bag *bag, Pixel pixel)
{
    Box box = bag_box(bag);
    if (!box_contains(box, pixel)) {
        return NONE;
    }
    return thing_in(bag, bag->first + (pixel.y - box.y) / SLOT_PITCH * BAG_COLUMNS +
                             (pixel.x - box.x) / SLOT_PITCH);
}

ThingId bag_chosen(const Bag *bag)
{
    return thing_in(bag, bag->cursor);
}

static void draw_button(const Bag *bag, Painter *painter, Prompts *prompts)
{
    const Tool button = {ICON_BAG, INTENT_BAG, bag->open ? "tool.shut-bag" : "tool.open-bag"};
    tool_draw(painter, &button, BAG_BUTTON, prompts);
    int hidden = bag->things.count - rows_shown(bag) * BAG_COLUMNS;
    if (hidden > 0) {
        Pen pen = painter_sized_pen(painter, FONT_SMALL, COLOUR_WHITE, ALIGN_RIGHT);
        const char *count = string_format(painter->scratch, "+%d", hidden);
        int width = lettering_width(pen, count);
        Box badge = {SLOTS_LEFT - 4 - width, SLOTS_TOP + SLOT_SIZE - 14, width, 14};
        canvas_fill(&painter->canvas, box_inset(badge, -1, 0), COLOUR_INK);
        lettering_draw(&painter->canvas, pen, badge, count);
    }
}

void bag_draw(const Bag *bag, Painter *painter, Things *things, ThingId held, Prompts *prompts)
{
    if (rows_shown(bag) > 1) {
        paint_panel(painter, PANEL_BAG, box_inset(bag_box(bag), -6, -6));
    }
    draw_button(bag, painter, prompts);
    for (int slot = bag->first; slot < bag->first + rows_shown(bag) * BAG_COLUMNS; slot++) {
        Box box = bag_slot_box(bag, slot);
        ThingId thing = thing_in(bag, slot);
        paint_panel(painter, thing != NONE && thing == held ? PANEL_CHOSEN_SLOT : PANEL_SLOT, box);
        if (thing != NONE) {
            painter->canvas.clip = box;
            things_draw(painter, things, thing, box_inset(box, 4, 4));
            painter->canvas.clip = WHOLE_CANVAS;
        }
    }
    if (bag->open && painter->controls->device != DEVICE_MOUSE) {
        Box cursor = bag_slot_box(bag, bag->cursor);
        canvas_outline(&painter->canvas, box_inset(cursor, -1, -1), ART_SCALE, COLOUR_WHITE);
    }
}
