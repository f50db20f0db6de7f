/* Mutable properties: what each item can be, what it can cause, and `changedby`. */
#include "model/extensions/extensions.h"

static void read_values(const Reading *reading, const char *property)
{
    Database *database = reading->database;
    ConditionList *can_be = &facts_of(database, reading->item)->can_be;
    Value values = reading->property->value;
    if (value_is_strings(values)) {
        for (int i = 0; i < values.count; i++) {
            ConditionId condition = database_add_condition(database, property, values.strings[i]);
            LIST_PUSH(database->arena, can_be, condition);
        }
    } else if (values.type == VALUE_TEXT && !value_is_empty(values)) {
        ConditionId condition = database_add_condition(database, property, values.text);
        LIST_PUSH(database->arena, can_be, condition);
    } else if (!value_is_empty(values)) {
        diagnose_error(reading->diagnostics, reading_location(reading),
                       "'%s' of '%s' is mutable but is %s; make it a list of its values", property,
                       database_name(database, reading->item), value_type_name(values.type));
    }
}

static void read_mutables(Database *database, ItemId item, Diagnostics *diagnostics)
{
    Value mutables = reading_of(database, item, "mutables", diagnostics).property->value;
    for (int i = 0; i < mutables.count; i++) {
        Reading reading = reading_of(database, item, mutables.strings[i], diagnostics);
        read_values(&reading, mutables.strings[i]);
    }
    FACTS_SORT(facts_of(database, item)->can_be);
}

static void read_changes(Database *database, ItemId item, Diagnostics *diagnostics)
{
    Value pairs = reading_of(database, item, "changes", diagnostics).property->value;
    ConditionList *changes = &facts_of(database, item)->changes;
    for (int i = 0; i < pairs.count; i++) {
        ConditionId condition =
            database_add_condition(database, pairs.pairs[i].first, pairs.pairs[i].second);
        LIST_PUSH(database->arena, changes, condition);
    }
    FACTS_SORT(*changes);
    for (int i = 0; i < changes->count; i++) {
        LIST_PUSH(database->arena, &database->conditions.at[changes->at[i]].changers, item);
    }
}

void extend_with_changes(Database *database, void *context, Diagnostics *diagnostics)
{
    (void)context;
    /* Mutables go first, so that a property keeps the spelling that they give it. */
    for (ItemId item = 0; item < database->items.count; item++) {
        read_mutables(database, item, diagnostics);
    }
    for (ItemId item = 0; item < database->items.count; item++) {
        read_changes(database, item, diagnostics);
    }
    database->broken = database_add_condition(database, "state of repair", "broken");
    database->mended = database_add_condition(database, "state of repair", "mended");
}
