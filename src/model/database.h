/* The item database: what a designer wrote, and the facts that its extensions work out from it.
 *
 * A reader or a caller adds items and properties, and then runs the extensions, once. From then
 * on the database is read-only, and any number of threads may share it. Spawn counts belong to a
 * generation, not to the items. The database's arena owns everything in it; strings handed to
 * these functions are not copied, and must last as long. */
#pragma once

#include "base/diagnostics.h"
#include "base/names.h"
#include "model/facts.h"
#include "model/property.h"

typedef struct {
    const char *name;
    int line;
    bool built_in; /* Added by an extension: not the designer's, and not to be written out. */
    PropertyList properties;
    Facts facts;
} Item;

typedef struct Database Database;

/* Transforms a database, and reports what is wrong with it. */
typedef void Extension(Database *database, void *context, Diagnostics *diagnostics);

typedef struct {
    Extension *run;
    void *context;
} ExtensionCall;

struct Database {
    Arena *arena;
    const char *file;     /* For messages. */
    StringList sheets;    /* Likewise, as location_of_line takes them. */
    PropertyList about;   /* Title, goal and the rest of DATABASE_PROPERTIES. */
    PropertyList columns; /* Declared for editors; the values are not defaults. */
    LIST(Item) items;     /* The master list, with abstract items, in the order written. */
    Names item_names;     /* Indexed like `items`. */
    ItemList removed;     /* Sorted. They stay in `items` until the gaps are closed. */
    LIST(ExtensionCall) extensions;
    bool reshaped;      /* Its file is a list in another shape, which no writer gives back. */
    bool without_needs; /* As for a game begun before there were any: lists mean what they name. */

    /* Filled in by the extensions. */
    Names mutables;
    LIST(Condition) conditions;
    Names condition_names;  /* Every value, whatever its property. */
    IndexMap condition_ids; /* By property and value. */
    ItemId door_key;        /* Stands for every copy of `key`; capacity does not limit it. */
    ItemId door_lock;       /* The lock of a plain door. */
    ConditionId broken;     /* The two values of the built-in property that mending changes. */
    ConditionId mended;
    int64_t stood_for; /* Towards LIMIT_STOOD_FOR. 0 if there are no needs. */
    ItemList always_present;
    bool is_weighted; /* Some item has an unusual draw weight. */
};

Database *database_create(Arena *arena, const char *file);

/* Gives it a copy of the labels. */
void database_set_sheets(Database *database, StringList sheets);

/* Where the line of one of its items or properties is. */
Location database_location(const Database *database, int line, const char *subject);

/* A copy of what was written, sharing nothing, with no extension added or run. */
Database *database_copy(Arena *arena, const Database *database);

/* NONE, with an error, if the name is empty or taken or the database is full. */
ItemId database_add_item(Database *database, const char *name, int line, Diagnostics *diagnostics);

/* Adds an item with the properties of another. Fails as database_add_item does. */
ItemId database_copy_item(Database *database, ItemId original, const char *name,
                          Diagnostics *diagnostics);

/* Leaves a gap, so that removing many is quick. Until database_close_gaps, which the extensions
 * call, items must be reached by name or through database_listed. */
void database_remove_item(Database *database, ItemId item);
void database_close_gaps(Database *database);

/* The item at a position among those that are not removed. NONE outside the list. */
ItemId database_listed(const Database *database, int position);

/* A caller's extensions see inherited properties and may change any; they run in the order
 * added, before the facts are worked out. */
void database_add_extension(Database *database, Extension *run, void *context);

/* Runs the built-in and the added extensions. False if they reported an error. */
bool database_run_extensions(Database *database, Diagnostics *diagnostics);

/* An item that is not abstract, or NONE. */
ItemId database_find(const Database *database, const char *name);

/* Any item, or NONE. */
ItemId database_find_in_master_list(const Database *database, const char *name);

/* Like database_find_in_master_list, but an unknown name is an error that suggests a known one.
 * `user` says who names it, such as "'madeby' of 'pie'". */
ItemId database_resolve(const Database *database, const char *name, const char *user,
                        Location where, Diagnostics *diagnostics);

/* The items that have a property, abstract ones aside. */
ItemList database_items_with_property(Arena *arena, const Database *database, const char *name);
ItemList database_filter_by_property(Arena *arena, const Database *database, ItemList items,
                                     const char *name);

/* NONE if nothing mentions that value. */
ConditionId database_find_condition(const Database *database, const char *property,
                                    const char *value);
ConditionId database_add_condition(Database *database, const char *property, const char *value);
const char *database_condition_property(const Database *database, ConditionId condition);

/* A list of that condition alone, which lasts as long as the database. Empty for NONE. */
ConditionList database_only_condition(const Database *database, ConditionId condition);

/* The same for the same content in any format. For a database whose extensions have run. */
uint64_t database_hash(const Database *database);

static inline const Facts *database_facts(const Database *database, ItemId item)
{
    return &database->items.at[item].facts;
}

static inline const char *database_name(const Database *database, ItemId item)
{
    return database->items.at[item].name;
}

/* The item as other items' lists name it: `key` for its copy, and otherwise itself. */
ItemId database_original(const Database *database, ItemId item);

bool database_fits(const Database *database, ItemId filler, ItemId box);

/* Whether `fills` or `filledby` would make the difference. */
bool database_fits_only_if_named(const Database *database, ItemId filler, ItemId box);

/* What an item fits in, and what fits in it: those named, and then the rest by size. The list is
 * not to be changed, and is in `arena` only if it had to be put together. */
ItemList database_boxes(Arena *arena, const Database *database, ItemId filler);
ItemList database_fillers(Arena *arena, const Database *database, ItemId box);

/* An item's properties. The getter returns NULL where there is none. */
const Value *item_property(const Database *database, ItemId item, const char *name);
const char *item_text(const Database *database, ItemId item, const char *name,
                      const char *otherwise);
void item_set_property(Database *database, ItemId item, Property property);

/* Whether the item passes a filter block: it has the property and, unless `value` is NULL, that
 * value or a list with that value. `classname` is the item's name. */
bool item_passes_filter(const Database *database, ItemId item, const char *name, const char *value);

Location item_location(const Database *database, ItemId item);
