#include "generate/auto/draw.h"

#include "model/casting.h"

enum {
    APPEAL_A_WEIGHT = 4,
    USUAL_APPEAL = APPEAL_A_WEIGHT * USUAL_DRAW_WEIGHT,
    MOST_APPEAL = 1000000,
    TIMES_IF_ALWAYS_PRESENT = 30,
    TIMES_IF_IN_THE_PLAN = 8,
    TIMES_IF_INTERLOCKING = 3
};

Draw draw_by(MapPlan *plan, const void *list, int count, Appeal *appeal)
{
    Draw draw = {.random = plan->random, .left = smaller(count, MOST_DRAWN)};
    int first = count > MOST_DRAWN ? random_below(plan->random, count) : 0;
    for (int i = 0; i < draw.left; i++) {
        draw.indices[i] = (first + i) % count;
        draw.weights[i] = count > 1 ? appeal(plan, list, draw.indices[i]) : 1;
    }
    return draw;
}

static int listed_appeal(const MapPlan *plan, const void *list, int index)
{
    return item_appeal(plan, ((const ItemId *)list)[index]);
}

Draw draw_items(MapPlan *plan, ItemList items)
{
    return draw_by(plan, items.at, items.count, listed_appeal);
}

bool draw_next(Draw *draw)
{
    if (draw->left == 0) {
        return false;
    }
    int total = 0;
    for (int i = 0; i < draw->left; i++) {
        total += draw->weights[i];
    }
    int ticket = random_below(draw->random, total);
    int at = 0;
    for (; ticket >= draw->weights[at]; at++) {
        ticket -= draw->weights[at];
    }
    draw->index = draw->indices[at];
    draw->left--;
    draw->indices[at] = draw->indices[draw->left];
    draw->weights[at] = draw->weights[draw->left];
    return true;
}

bool item_interlocks(const MapPlan *plan, ItemId item)
{
    ItemList needs = facts(plan, item)->classes;
    for (int i = 0; i < needs.count && i < MOST_NEEDS_AN_ITEM; i++) {
        if (map_plan_claimed(plan, needs.at[i]) > map_plan_claimed(plan, item)) {
            return true;
        }
    }
    return false;
}

static int capped(int64_t appeal)
{
    return appeal < MOST_APPEAL ? (int)appeal : MOST_APPEAL;
}

int item_appeal(const MapPlan *plan, ItemId item)
{
    int64_t appeal = (int64_t)APPEAL_A_WEIGHT * facts(plan, item)->draw_weight;
    if (map_plan_claimed(plan, item) == 0) {
        appeal *= facts(plan, item)->always_present ? TIMES_IF_ALWAYS_PRESENT : 1;
        return capped(item_interlocks(plan, item) ? appeal * TIMES_IF_INTERLOCKING : appeal);
    }
    return capped(plan->echoes < plan->echoes_wanted ? appeal * TIMES_IF_IN_THE_PLAN
                                                     : (appeal + 1) / 2);
}

int items_appeal(const MapPlan *plan, const ItemId *items, int count)
{
    int appeal = USUAL_APPEAL;
    for (int i = 0; i < count; i++) {
        int64_t product = (int64_t)appeal * item_appeal(plan, items[i]);
        appeal = capped((product + USUAL_APPEAL - 1) / USUAL_APPEAL);
    }
    return appeal;
}
