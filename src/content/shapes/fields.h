/* What the headings of a table, or the keys of a JSON object, mean to a list of recipes. */
#pragma once

#include "content/draft.h"

/* Remembers each spelling, since a file repeats a few of them very often. */
typedef struct {
    Arena *arena;
    Names spellings;
    IntList roles;
} FieldReader;

/* How many fields of a row or an object have each role. */
typedef struct {
    int of[FIELD_ROLE_COUNT];
} FieldCounts;

FieldReader field_reader_create(Arena *arena);

/* Gives each field its role, which may depend on the others: `Recipe` holds the ingredients
 * beside `Item`, and the result beside `Ingredients`. Those of a header have no values. */
FieldCounts fields_assign_roles(FieldReader *reader, DraftPropertyList fields);

/* The members of an object as fields, in the reader's arena and with their roles. */
DraftPropertyList fields_of_object(FieldReader *reader, const Json *object, FieldCounts *counts);

/* Whether it is one such as `A` or `Left`, which heads ingredients only by the look of its cells.
 */
bool heading_is_vague(const char *heading);

/* The first field with that role, or NULL. */
const DraftProperty *fields_find(DraftPropertyList fields, FieldRole role);

static inline bool role_holds_ingredients(FieldRole role)
{
    return role == FIELD_INGREDIENT || role == FIELD_RECIPES || role == FIELD_MADEBY;
}

static inline bool fields_hold_ingredients(const FieldCounts *counts)
{
    return counts->of[FIELD_INGREDIENT] + counts->of[FIELD_RECIPES] + counts->of[FIELD_MADEBY] > 0;
}

typedef enum {
    LISTING_NONE,
    LISTING_ITEMS,
    LISTING_MATERIALS, /* Only the items that others are made from. */
    LISTING_RECIPES
} ListingKind;

/* What a sheet or a JSON member of that name is taken to list. */
ListingKind listing_of_name(const char *name);
