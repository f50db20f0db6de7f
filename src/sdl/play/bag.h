/* The slots below the room. Shut, one row shows; open, the bag grows upwards to show them all. */
#pragma once

#include "sdl/scene/things.h"
#include "sdl/widgets/toolbar.h"

enum {
    BAG_COLUMNS = 9,
    BAG_ROWS = 5,
};

/* Start one as `Bag bag = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    ThingList things; /* What she carries, then what she knows. */
    bool open;
    int cursor;
    int first; /* The slot that shows first. */
} Bag;

#define BAG_BUTTON ((Box){8, SLOTS_TOP, 38, SLOT_SIZE})

/* To be called after each command. */
void bag_refill(Bag *bag, const Run *run);

void bag_set_open(Bag *bag, bool open);

/* Moves the cursor, and scrolls to it. */
void bag_go_to(Bag *bag, int slot);
void bag_scroll(Bag *bag, int step);

/* NONE where it is not in the bag itself. */
int bag_slot_of(const Bag *bag, ThingId thing);

/* Of no size where the slot is scrolled out of sight. */
Box bag_slot_box(const Bag *bag, int slot);

/* All the slots that show. */
Box bag_box(const Bag *bag);

/* Each is NONE where there is nothing. */
ThingId bag_thing_at(const Bag *bag, Pixel pixel);
ThingId bag_chosen(const Bag *bag);

void bag_draw(const Bag *bag, Painter *painter, Things *things, ThingId held, Prompts *prompts);
