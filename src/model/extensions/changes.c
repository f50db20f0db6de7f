/* Mutable properties: what each item can be, what it can cause, and `changedby`. */
#include "model/extensions/extensions.h"

#include <assert.h>

typedef struct {
    Database *database;
    Diagnostics *diagnostics;
    Arena *scratch;
    IndexMap list_ids; /* By the address of a property's values. */
    LIST(ConditionList) lists;
} Values;

/* Inheritance keeps a property's name, so the address of its values settles what they mean. */
static ConditionList conditions_of(Values *work, const char *property, Value values)
{
    int id = index_map_get(&work->list_ids, key_of_address(values.strings));
    if (id != NONE) {
        assert(work->lists.at);
        return work->lists.at[id];
    }
    Database *database = work->database;
    ConditionList list = {0};
    LIST_RESERVE(database->arena, &list, values.count);
    for (int i = 0; i < values.count; i++) {
        LIST_PUSH(database->arena, &list,
                  database_add_condition(database, property, values.strings[i]));
    }
    FACTS_SORT(list);
    index_map_put(&work->list_ids, key_of_address(values.strings), work->lists.count);
    LIST_PUSH(work->scratch, &work->lists, list);
    return list;
}

static void read_values(Values *work, const PropertyReading *reading, const char *property)
{
    Database *database = work->database;
    IndexSet *can_be = &facts_of(database, reading->item)->can_be;
    Value values = reading->property->value;
    if (value_is_empty(values)) {
        return;
    }
    if (value_is_strings(values)) {
        bool shares = reading->property->inherited && values.count > MOST_COPIED;
        (shares ? index_set_share : index_set_add)(database->arena, can_be,
                                                   conditions_of(work, property, values));
    } else if (values.type == VALUE_TEXT) {
        ConditionId condition = database_add_condition(database, property, values.text);
        index_set_add(database->arena, can_be, (IntList){&condition, 1, 1});
    } else {
        diagnose_error(work->diagnostics, reading_location(reading),
                       "'%s' of '%s' is mutable but is %s; make it a list of its values", property,
                       database_name(database, reading->item), value_type_name(values.type));
    }
}

/* An item may have thousands of mutables, so its properties are found through a table. */
static void read_mutables(Values *work, Arena *scratch, ItemId item, Value mutables)
{
    const PropertyList *properties = &work->database->items.at[item].properties;
    Names names = names_create_folded(scratch);
    for (int i = 0; i < mutables.count; i++) {
        names_add(&names, mutables.strings[i]);
    }
    int *positions = indices_create(scratch, names.strings.count);
    for (int i = 0; i < properties->count; i++) {
        int mutable = names_find(&names, properties->at[i].name);
        if (mutable != NONE) {
            positions[mutable] = i;
        }
    }
    for (int i = 0; i < names.strings.count; i++) {
        if (positions[i] != NONE) {
            PropertyReading reading = {work->database, item, &properties->at[positions[i]],
                                       work->diagnostics};
            read_values(work, &reading, names.strings.at[i]);
        }
    }
    index_set_finish(&facts_of(work->database, item)->can_be);
}

static void read_changes(Database *database, const Holding *holding)
{
    Value pairs = holding->reading.property->value;
    ConditionList changes = {ARENA_NEW(database->arena, ConditionId, pairs.count), pairs.count,
                             pairs.count};
    for (int i = 0; i < pairs.count; i++) {
        changes.at[i] =
            database_add_condition(database, pairs.pairs[i].first, pairs.pairs[i].second);
    }
    FACTS_SORT(changes);
    for (int i = 0; i < holding->holders.count; i++) {
        facts_of(database, holding->holders.at[i])->changes = changes;
    }
    for (int i = 0; i < changes.count; i++) {
        facts_add(database, &database->conditions.at[changes.at[i]].changers, holding->holders,
                  changes.count);
    }
}

/* In the thesis an extension writes `changedby`, but its tables read as if a designer might. It
 * cannot be obeyed, as it does not say which value each changer brings about. */
static void report_changed_by(const Database *database, Diagnostics *diagnostics)
{
    for (ItemId item = 0; item < database->items.count; item++) {
        const PropertyList *properties = &database->items.at[item].properties;
        const Property *written = properties_find(properties, "changedby");
        written = written ? written : properties_find(properties, "changed by");
        if (written && !written->inherited && !value_is_empty(written->value)) {
            const char *name = database_name(database, item);
            diagnose_warning(
                diagnostics, database_location(database, written->line, name),
                "'changedby' of '%s' is ignored, since it is worked out from 'mutables' "
                "and 'changes'; remove it, and give each changer a 'changes' such as "
                "temperature = hot",
                name);
        }
    }
}

void extend_with_changes(Database *database, void *scratch, Diagnostics *diagnostics)
{
    /* Mutables go first, so that a property keeps the spelling that they give it. */
    Values work = {database, diagnostics, scratch, .list_ids = {.arena = scratch}};
    Arena *for_one_item = arena_child(scratch);
    for (ItemId item = 0; item < database->items.count; item++) {
        const Value *mutables = item_property(database, item, "mutables");
        if (mutables) {
            read_mutables(&work, for_one_item, item, *mutables);
            arena_reset(for_one_item);
        }
    }
    HoldingList holdings = holdings_of(scratch, database, "changes", diagnostics);
    for (int i = 0; i < holdings.count; i++) {
        read_changes(database, &holdings.at[i]);
    }
    for (ConditionId id = 0; id < database->conditions.count; id++) {
        index_set_finish(&database->conditions.at[id].changers);
    }
    report_changed_by(database, diagnostics);
    database->broken = database_add_condition(database, "state of repair", "broken");
    database->mended = database_add_condition(database, "state of repair", "mended");
}
