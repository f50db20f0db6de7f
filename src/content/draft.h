/* A database as a reader has found it, before its values have their types. The types cannot be
 * settled sooner, because any item's `mutables` may make a property a list.
 *
 * Private to this layer. Its arena owns it, and may go once it is finished. */
#pragma once

#include "content/json.h"
#include "model/database.h"

/* What a heading or a key means to a list of recipes. */
typedef enum {
    FIELD_OWN,
    FIELD_PROPERTY, /* One that the game knows, other than the next three kinds. */
    FIELD_CARRYABLE,
    FIELD_MADEBY,
    FIELD_STEP, /* It allows a step that is not a recipe. */
    FIELD_NAME,
    FIELD_ID,
    FIELD_RESULT,
    FIELD_INGREDIENT, /* One of a recipe. */
    FIELD_RECIPES,    /* All the ingredients of one recipe or of several. */
    FIELD_AMOUNT,
    FIELD_RESULT_ID, /* These two become one of the above, by what stands beside them. */
    FIELD_PARTNER,
    FIELD_ROLE_COUNT
} FieldRole;

typedef struct {
    const char *name;
    const Json *value; /* Gives the line too. Null for a column that has only a type. */
    bool declared;     /* The file says which type it is, which a known name overrules. */
    ValueType type;
    FieldRole role;
} DraftProperty;

typedef LIST(DraftProperty) DraftPropertyList;

typedef struct {
    const char *name;
    int line;
    bool keyed; /* Its name is a key in JSON, and so may really be an id. */
    DraftPropertyList properties;
} DraftItem;

typedef LIST(DraftItem) DraftItemList;

typedef struct {
    Arena *arena;
    const char *file;
    StringList sheets; /* As location_of_line takes them. */
    Diagnostics *diagnostics;
    bool is_stored; /* In a save, whose other parts rely on the very bytes of its names. */
    DraftPropertyList about;
    DraftPropertyList columns;
    DraftItemList items;

    /* For lists in other shapes, which shapes_finish puts into the members above. */
    DraftItemList recipes; /* Those written apart from the items. They have no names. */
    bool lists_items;      /* `items` is meant to be all of them. */
    StringList understood; /* Clauses for the note. Empty if it is in the game's own shape. */
} Draft;

/* The result is valid until the next addition. */
DraftItem *draft_add_item(Draft *draft, const char *name, int line);
DraftItem *draft_add_recipe(Draft *draft, int line);

void draft_understand(Draft *draft, const char *format, ...) PRINTF_LIKE(2, 3);

/* A value for a format that is not JSON. The text is not copied. */
Json *draft_value(Draft *draft, JsonType type, const char *text, int line);

/* The entry of `table` that a name means, however it is spaced or capitalised; else NULL. */
const PropertySpec *draft_find_spec(const PropertySpec *table, const char *name);

/* The database, in `arena`. It is fit for use only if no error was reported. */
Database *draft_finish(const Draft *draft, Arena *arena);

static inline Value value_empty(ValueType type)
{
    return type == VALUE_TEXT ? value_text("") : (Value){.type = type};
}

static inline Location draft_location(const Draft *draft, int line)
{
    return location_of_line(draft->file, draft->sheets, line, NULL);
}
