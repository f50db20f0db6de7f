/* The facts of casting.h. A property of another type is the designer's own, and says nothing. */
#include "model/casting.h"
#include "model/extensions/extensions.h"

static bool is_set(const Database *database, ItemId item, const char *name)
{
    const Value *value = item_property(database, item, name);
    return value && value->type == VALUE_BOOLEAN && value->boolean;
}

static int draw_weight_of(Database *database, ItemId item, Diagnostics *diagnostics)
{
    const Value *weight = item_property(database, item, "drawweight");
    if (!weight || weight->type != VALUE_INTEGER) {
        return USUAL_DRAW_WEIGHT;
    }
    if (weight->integer >= 1 && weight->integer <= MOST_DRAW_WEIGHT) {
        return (int)weight->integer;
    }
    PropertyReading reading = reading_of(database, item, "drawweight", diagnostics);
    if (!reading.property->inherited) {
        diagnose_warning(
            diagnostics, reading_location(&reading),
            "'drawweight' of '%s' is out of range, and is ignored; give 1 to %d, where %d is usual",
            database_name(database, item), MOST_DRAW_WEIGHT, USUAL_DRAW_WEIGHT);
    }
    return USUAL_DRAW_WEIGHT;
}

void extend_with_casting(Database *database, void *context, Diagnostics *diagnostics)
{
    (void)context;
    for (ItemId item = 0; item < database->items.count; item++) {
        Facts *facts = facts_of(database, item);
        const Value *homes = item_property(database, item, "homeplaces");
        if (homes && value_is_strings(*homes)) {
            facts->homes = (StringList){(const char **)homes->strings, homes->count, homes->count};
        }
        facts->draw_weight = draw_weight_of(database, item, diagnostics);
        facts->never_loose = is_set(database, item, "neverloose");
        facts->always_present = !facts->abstract && is_set(database, item, "alwayspresent");
        database->is_weighted |= facts->draw_weight != USUAL_DRAW_WEIGHT;
        if (facts->always_present) {
            LIST_PUSH(database->arena, &database->always_present, item);
        }
    }
}
