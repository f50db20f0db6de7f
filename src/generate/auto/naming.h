/* Gives a plan's areas their titles and themes, from the database's `places` or the usual ones, so
 * that whatever has `homeplaces` starts in one. */
#pragma once

#include "generate/auto/map_plan.h"

/* Before any of the others. */
void naming_begin(MapPlan *plan);

/* Whether the item is at home in the area, or the area has no name yet. */
bool naming_allows(const MapPlan *plan, const PlanArea *area, ItemId item);

/* Names an area that allows the item, if that is what makes it a home. */
void naming_house(MapPlan *plan, int area, ItemId item);

void naming_finish(MapPlan *plan);
