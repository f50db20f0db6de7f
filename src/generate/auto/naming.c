#include "generate/auto/naming.h"

#include <string.h>

#include "generate/auto/places.h"
#include "model/casting.h"

void naming_begin(MapPlan *plan)
{
    const Property *own = properties_find(&plan->database->about, "places");
    bool has_own = own && own->value.count > 0;
    int count = has_own ? own->value.count : PLACE_NAMES.place_count;
    const StringPair *places = has_own ? own->value.pairs : PLACE_NAMES.places;
    for (int i = 0; i < count; i++) {
        LIST_PUSH(plan->arena, &plan->places, (PlanPlace){places[i].first, places[i].second, 0});
    }
    random_shuffle(plan->random, plan->places.at, count, sizeof *plan->places.at);
}

static bool is_home(const Facts *resident, const char *title, const char *theme)
{
    return casting_is_at_home(resident, &(Area){.name = title, .theme = theme});
}

bool naming_allows(const MapPlan *plan, const PlanArea *area, ItemId item)
{
    return !area->title || is_home(facts(plan, item), area->title, area->theme);
}

/* The least used of those that suit the resident, which may be NULL. NONE if none does. */
static int pick_place(const MapPlan *plan, const Facts *resident)
{
    const PlanPlace *places = plan->places.at;
    int best = NONE;
    for (int i = 0; i < plan->places.count && (best == NONE || places[best].uses > 0); i++) {
        if ((best == NONE || places[i].uses < places[best].uses) &&
            (!resident || is_home(resident, places[i].title, places[i].theme))) {
            best = i;
        }
    }
    return best;
}

static const char *without_article(const char *title)
{
    for (const char *const *article = PLACE_NAMES.articles; *article; article++) {
        if (string_starts_with(title, *article)) {
            return title + strlen(*article);
        }
    }
    return title;
}

/* A place that comes again takes a qualifier, unless that would make it no home. */
static void name_area(MapPlan *plan, PlanArea *area, int index, const Facts *resident)
{
    PlanPlace *place = &plan->places.at[index];
    area->title = place->title;
    area->theme = place->theme;
    if (place->uses++ > 0) {
        const char *qualifier =
            PLACE_NAMES.qualifiers[(place->uses + index) % PLACE_NAMES.qualifier_count];
        const char *title =
            string_format(plan->arena, "%s %s", qualifier, without_article(place->title));
        area->title = !resident || is_home(resident, title, place->theme) ? title : place->title;
    }
}

/* Where no place is a home of the item, the home's own words make one. */
void naming_house(MapPlan *plan, int area, ItemId item)
{
    const Facts *resident = facts(plan, item);
    if (plan->areas.at[area].title || resident->homes.count == 0) {
        return;
    }
    int index = pick_place(plan, resident);
    if (index == NONE) {
        int home = random_below(plan->random, resident->homes.count);
        char *title = arena_strdup(plan->arena, resident->homes.at[home]);
        if (title[0] >= 'a' && title[0] <= 'z') {
            title[0] = (char)(title[0] - 'a' + 'A');
        }
        index = plan->places.count;
        LIST_PUSH(plan->arena, &plan->places, (PlanPlace){title, NULL, 0});
    }
    name_area(plan, &plan->areas.at[area], index, resident);
}

void naming_finish(MapPlan *plan)
{
    for (int area = 0; area < plan->areas.count; area++) {
        if (!plan->areas.at[area].title) {
            name_area(plan, &plan->areas.at[area], pick_place(plan, NULL), NULL);
        }
    }
}
