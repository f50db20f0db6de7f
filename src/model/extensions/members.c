/* Which abstract items are needs, and which items meet each. */
#include "model/extensions/extensions.h"

typedef struct {
    Database *database;
    Arena *scratch;
    bool *named;         /* By item: it is a need, if anything descends from it. */
    ItemList *children;  /* By item. */
    ItemId *visited_for; /* By item: the last need among whose descendants it was met. */
    ItemList waiting;
} Families;

/* Whether any abstract item is a parent. */
static bool find_children(Families *families)
{
    const Database *database = families->database;
    bool found = false;
    for (ItemId item = 0; item < database->items.count; item++) {
        const Value *parents = item_property(database, item, parents_spelling(database, item));
        for (int i = 0; parents && i < parents->count; i++) {
            ItemId parent = database_find_in_master_list(database, parents->strings[i]);
            if (parent != NONE) {
                LIST_PUSH(families->scratch, &families->children[parent], item);
                found = found || database_facts(database, parent)->abstract;
            }
        }
    }
    return found;
}

static void note_names(Families *families, const PropertySpec *spec, Value list)
{
    for (int i = 0; i < list.count; i++) {
        PairParts names = value_items_named(spec, list, i);
        for (int j = 0; j < names.count; j++) {
            ItemId item = database_find_in_master_list(families->database, names.at[j]);
            if (item != NONE) {
                families->named[item] = true;
            }
        }
    }
}

static void find_named(Families *families)
{
    const Database *database = families->database;
    IndexMap seen = {.arena = families->scratch};
    for (const PropertySpec *spec = ITEM_PROPERTIES; spec->name; spec++) {
        for (ItemId item = 0; spec->names_needs && item < database->items.count; item++) {
            const Value *list = item_property(database, item, spec->name);
            if (list && list->count > 0 && index_map_first_sight(&seen, value_elements(*list))) {
                note_names(families, spec, *list);
            }
        }
    }
    for (ItemId item = 0; item < database->items.count; item++) {
        families->named[item] |= item_text(database, item, "needtext", NULL) != NULL;
    }
}

/* Needs are taken in order, which leaves each item's classes sorted. Returns the work done. */
static int64_t gather_members(Families *families, ItemId need)
{
    Database *database = families->database;
    ItemList members = {0};
    int64_t links = 0;
    LIST_PUSH(families->scratch, &families->waiting, need);
    while (families->waiting.count > 0) {
        ItemList children = families->children[LIST_POP(&families->waiting)];
        links += children.count;
        for (int i = 0; i < children.count; i++) {
            ItemId child = children.at[i];
            if (families->visited_for[child] == need) {
                continue;
            }
            families->visited_for[child] = need;
            LIST_PUSH(families->scratch, &families->waiting, child);
            if (!database_facts(database, child)->abstract) {
                LIST_PUSH(database->arena, &members, child);
                LIST_PUSH(database->arena, &facts_of(database, child)->classes, need);
            }
        }
    }
    FACTS_SORT(members);
    facts_of(database, need)->members = members;
    return links;
}

void extend_with_members(Database *database, void *scratch, Diagnostics *diagnostics)
{
    int count = database->items.count;
    Families families = {database,
                         scratch,
                         ARENA_NEW(scratch, bool, count),
                         ARENA_NEW(scratch, ItemList, count),
                         indices_create(scratch, count),
                         {0}};
    if (database->without_needs || !find_children(&families)) {
        return;
    }
    find_named(&families);
    for (ItemId item = 0; item < count; item++) {
        if (families.named[item] && database_facts(database, item)->abstract) {
            PropertyReading reading = reading_of(database, item, "abstract", diagnostics);
            if (!reading_afford(&reading, gather_members(&families, item))) {
                return;
            }
        }
    }
}
