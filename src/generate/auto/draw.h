/* Goes through part of a list in a random order, in which what would suit the plan tends to come
 * first: things that could serve again, needs that interlock, and those that the designer favours.
 */
#pragma once

#include "generate/auto/map_plan.h"

/* Of any one list, so that a huge database is as quick as a small. */
enum {
    MOST_DRAWN = 24
};

typedef struct {
    Random *random;
    int index; /* Into the list, after draw_next. */
    int left;
    int indices[MOST_DRAWN];
    int weights[MOST_DRAWN];
} Draw;

/* The weight of one entry, from 1 to a million. */
typedef int Appeal(const MapPlan *plan, const void *list, int index);

Draw draw_by(MapPlan *plan, const void *list, int count, Appeal *appeal);
Draw draw_items(MapPlan *plan, ItemList items);
bool draw_next(Draw *draw);

/* An Appeal for an item, and for several that come together. */
int item_appeal(const MapPlan *plan, ItemId item);
int items_appeal(const MapPlan *plan, const ItemId *items, int count);

/* Whether another item in the plan meets a need that this one does. */
bool item_interlocks(const MapPlan *plan, ItemId item);
