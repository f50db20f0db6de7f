/* Named values of the seven types in table 4.4 of the thesis, and the names that have a meaning.
 *
 * Values point into an arena and are never changed in place, so copies can share their parts. */
#pragma once

#include <stdint.h>

#include "base/list.h"

typedef enum {
    VALUE_TEXT,
    VALUE_INTEGER,
    VALUE_BOOLEAN,
    VALUE_ITEM_LIST,
    VALUE_STRING_LIST,
    VALUE_PAIR_LIST,
    VALUE_CUSTOM,
} ValueType;

enum {
    MOST_PAIR_PARTS = 4
};

/* Only a recipe has more than two parts. Those that it lacks are NULL. */
typedef struct {
    const char *first;
    const char *second;
    const char *more[MOST_PAIR_PARTS - 2];
} StringPair;

/* The same as a list. */
typedef struct {
    const char *at[MOST_PAIR_PARTS];
    int count;
} PairParts;

PairParts pair_parts(StringPair pair);
StringPair pair_of_parts(PairParts parts);
bool pair_equal(StringPair a, StringPair b);

static inline StringPair pair_of(const char *first, const char *second)
{
    return (StringPair){.first = first, .second = second};
}

typedef struct Property Property;

typedef struct {
    ValueType type;
    int count; /* Of strings, pairs or fields. */
    union {
        const char *text;
        int64_t integer;
        bool boolean;
        const char *const *strings; /* For both item lists and string lists. */
        const StringPair *pairs;
        const Property *fields; /* None of which is custom itself. */
    };
} Value;

struct Property {
    const char *name;
    Value value;
    int line;
    bool inherited;
    bool verbatim; /* Its text is JSON that no type holds, such as 1.5, to be written back as is. */
};

/* In the order written. Names ignore letter case. */
typedef LIST(Property) PropertyList;

/* A property that the game gives a meaning to. */
typedef struct {
    const char *name;
    ValueType type;
    bool pair_names_item[2]; /* For a pair list: which halves are names of items. */
    bool names_needs;        /* An abstract item in it stands for its descendants. */
    bool newer; /* Than the first release, whose databases may have their own of this name. A value
                 * of another type is then the designer's own, and no error. */
    const char *help; /* One sentence for a designer. */
} PropertySpec;

/* The properties of items, then of a database as a whole. Each ends with a NULL name. */
extern const PropertySpec ITEM_PROPERTIES[];
extern const PropertySpec DATABASE_PROPERTIES[];

/* The entry of one of those tables, or NULL for a designer's own property. */
const PropertySpec *property_spec(const PropertySpec *table, const char *name);

/* Whether its pairs are recipes, which name only items and may have more than two parts. */
static inline bool property_spec_is_recipes(const PropertySpec *spec)
{
    return spec && spec->pair_names_item[0] && spec->pair_names_item[1];
}

/* The items that one entry of a list names, for a property that names needs. */
PairParts value_items_named(const PropertySpec *spec, Value list, int index);

/* NULL where absent. */
const Property *properties_find(const PropertyList *list, const char *name);

/* Replaces the property of that name, or adds it at the end. */
void properties_set(Arena *arena, PropertyList *list, Property property);

/* Does nothing where there is none of that name. */
void properties_remove(PropertyList *list, const char *name);

/* A text property, or `otherwise` where it is absent, empty or of another type. */
const char *properties_text(const PropertyList *list, const char *name, const char *otherwise);

/* Such as "a list of items", for messages. */
const char *value_type_name(ValueType type);

bool value_is_strings(Value value);

/* Where the elements of a list or a group lie, which all that inherit it have in common. NULL for
 * any other value. */
const void *value_elements(Value value);

/* Text or a list with nothing in it. */
bool value_is_empty(Value value);

Value value_text(const char *text);
Value value_boolean(bool boolean);
Value value_integer(int64_t integer);

/* Copies that share nothing with the original. */
Value value_copy(Arena *arena, Value value);
Property property_copy(Arena *arena, Property property);

/* Item lists and string lists are alike here, since not every format tells them apart. */
bool value_equal(Value a, Value b);
uint64_t value_hash(Value value);
