/* The key and the lock of a plain door (thesis B.7). */
#include "model/extensions/extensions.h"

#include <limits.h>

/* Built-in items do not count towards the limit, so this does not go through database_add_item. */
static ItemId add_built_in(Database *database, const char *listed_as, Item item)
{
    item.built_in = true;
    LIST_PUSH(database->arena, &database->items, item);
    return names_add(&database->item_names, listed_as);
}

static ItemId find_or_add(Database *database, const char *name, bool carryable)
{
    ItemId item = database_find_in_master_list(database, name);
    if (item != NONE) {
        return item;
    }
    item = add_built_in(database, name, (Item){.name = name});
    const Property properties[] = {
        {.name = "abstract", .value = value_boolean(true)},
        {.name = "carryable", .value = value_boolean(carryable)},
    };
    for (int i = 0; i < COUNT_OF(properties); i++) {
        item_set_property(database, item, properties[i]);
    }
    return item;
}

void extend_with_key_and_lock(Database *database, void *context, Diagnostics *diagnostics)
{
    (void)context;
    (void)diagnostics;
    find_or_add(database, "key", true);
    database->door_lock = find_or_add(database, "lock", false);
}

/* The copy is listed under the empty name, which no designer can use or refer to. It comes by
 * the means that `key` does, but cannot stand in for `key` in the lists of other items. */
void extend_with_door_key(Database *database, void *context, Diagnostics *diagnostics)
{
    (void)context;
    (void)diagnostics;
    Item copy = database->items.at[database_find_in_master_list(database, "key")];
    copy.facts.abstract = false;
    copy.facts.capacity = INT_MAX;
    copy.facts.filled_by = (Fitting){0};
    copy.facts.opened_by = (ItemList){0};
    copy.facts.container = false;
    copy.facts.makes = (PairingList){0};
    copy.facts.mixes_into = (MixingList){0};
    copy.facts.members = copy.facts.classes = (ItemList){0};
    database->door_key = add_built_in(database, "", copy);
}
