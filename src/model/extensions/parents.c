/* Inheritance: an item takes every property that it lacks from its parents, first parent first. */
#include "model/extensions/extensions.h"

#include "base/content_limits.h"

typedef enum {
    UNSEEN,
    OPEN,
    DONE
} AncestorState;

typedef struct {
    ItemId item;
    int next_parent;
} AncestorFrame;

/* Tells in constant time whether the item in hand has met a name already. */
typedef struct {
    Names names;
    IntList last_item;
} Seen;

typedef struct {
    Database *database;
    Diagnostics *diagnostics;
    Arena *scratch;
    AncestorState *marks;
    LIST(AncestorFrame) path; /* Explicit, so that no depth overflows the stack. */
    Seen properties;
    Seen mutables;
    PropertyList taken; /* By the item in hand. */
    int64_t inherited;
} Inheritance;

static bool first_sight(Arena *scratch, Seen *seen, const char *name, ItemId item)
{
    int index = names_add(&seen->names, name);
    if (index == seen->last_item.count) {
        LIST_PUSH(scratch, &seen->last_item, NONE);
    }
    bool first = seen->last_item.at[index] != item;
    seen->last_item.at[index] = item;
    return first;
}

const char *parents_spelling(const Database *database, ItemId item)
{
    return item_property(database, item, "parents") ? "parents" : "types";
}

static PropertyReading parents_of(const Inheritance *work, ItemId item)
{
    return reading_of(work->database, item, parents_spelling(work->database, item),
                      work->diagnostics);
}

static bool is_inheritable(const char *name)
{
    return !string_equal_folded(name, "abstract") && !string_equal_folded(name, "parents") &&
           !string_equal_folded(name, "types") && !string_equal_folded(name, "needtext");
}

static void gather_mutables(Inheritance *work, ItemId item, ItemId from, StringList *united)
{
    const Value *mutables = item_property(work->database, from, "mutables");
    for (int i = 0; mutables && i < mutables->count; i++) {
        if (first_sight(work->scratch, &work->mutables, mutables->strings[i], item)) {
            LIST_PUSH(work->database->arena, united, mutables->strings[i]);
        }
        work->inherited++;
    }
}

static void take_properties(Inheritance *work, ItemId item, ItemId parent)
{
    const PropertyList *offered = &work->database->items.at[parent].properties;
    for (int i = 0; i < offered->count; i++) {
        Property property = offered->at[i];
        if (is_inheritable(property.name) &&
            first_sight(work->scratch, &work->properties, property.name, item)) {
            property.inherited = true;
            LIST_PUSH(work->scratch, &work->taken, property);
        }
        work->inherited++;
    }
}

static void inherit(Inheritance *work, ItemId item, Value parents)
{
    Database *database = work->database;
    PropertyList *own = &database->items.at[item].properties;
    for (int i = 0; i < own->count; i++) {
        first_sight(work->scratch, &work->properties, own->at[i].name, item);
    }
    StringList mutables = {0};
    gather_mutables(work, item, item, &mutables);
    for (int i = 0; i < parents.count && work->inherited <= LIMIT_INHERITED; i++) {
        ItemId parent = database_find_in_master_list(database, parents.strings[i]);
        if (parent != NONE && work->marks[parent] == DONE) {
            gather_mutables(work, item, parent, &mutables);
            take_properties(work, item, parent);
        }
    }
    LIST_RESERVE(database->arena, own, own->count + work->taken.count);
    for (int i = 0; i < work->taken.count; i++) {
        LIST_PUSH(database->arena, own, work->taken.at[i]);
    }
    work->taken.count = 0;
    const Property *listed = properties_find(own, "mutables");
    if (listed) {
        Property united = *listed;
        united.value = (Value){VALUE_STRING_LIST, mutables.count, .strings = mutables.at};
        item_set_property(database, item, united);
    }
}

static void report_cycle(const Inheritance *work, const PropertyReading *reading, ItemId parent)
{
    Text path = {.arena = work->scratch};
    bool in_cycle = false;
    for (int i = 0; i < work->path.count && !diagnostics_full(work->diagnostics); i++) {
        in_cycle = in_cycle || work->path.at[i].item == parent;
        if (in_cycle) {
            text_addf(&path, "%s -> ", database_name(work->database, work->path.at[i].item));
        }
    }
    diagnose_error(work->diagnostics, reading_location(reading),
                   "the parents form a cycle: %s%s; remove one of these links", text_string(&path),
                   database_name(work->database, parent));
}

static void open_item(Inheritance *work, ItemId item)
{
    work->marks[item] = OPEN;
    LIST_PUSH(work->scratch, &work->path, (AncestorFrame){item, 0});
}

/* Goes on to the next parent of the item at the end of the path, or finishes that item. */
static void advance(Inheritance *work)
{
    AncestorFrame *visit = &LIST_LAST(&work->path);
    PropertyReading reading = parents_of(work, visit->item);
    Value parents = reading.property->value;
    if (visit->next_parent == parents.count) {
        if (parents.count > 0) {
            inherit(work, visit->item, parents);
        }
        work->marks[LIST_POP(&work->path).item] = DONE;
        return;
    }
    ItemId parent = reading_item(&reading, parents.strings[visit->next_parent++]);
    if (parent != NONE && work->marks[parent] == OPEN) {
        report_cycle(work, &reading, parent);
    } else if (parent != NONE && work->marks[parent] == UNSEEN) {
        open_item(work, parent);
    }
}

void extend_with_parents(Database *database, void *scratch, Diagnostics *diagnostics)
{
    Inheritance work = {
        .database = database,
        .diagnostics = diagnostics,
        .scratch = scratch,
        .marks = ARENA_NEW(scratch, AncestorState, database->items.count),
        .properties = {.names = names_create_folded(scratch)},
        .mutables = {.names = names_create_folded(scratch)},
    };
    for (ItemId item = 0; item < database->items.count; item++) {
        if (work.marks[item] == UNSEEN) {
            open_item(&work, item);
        }
        while (work.path.count > 0 && work.inherited <= LIMIT_INHERITED) {
            advance(&work);
        }
        if (work.inherited > LIMIT_INHERITED) {
            diagnose_error(diagnostics, item_location(database, item),
                           "the items inherit more than the limit of 5,000,000 properties in all; "
                           "use fewer parents");
            break;
        }
    }
}
