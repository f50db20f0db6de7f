/* Finding the lists of items and of recipes in JSON of any shape. */
#pragma once

#include "content/shapes/fields.h"

typedef struct {
    const Json *json;   /* A list or an object. */
    const Json *member; /* Of the outermost object: the same, or what holds it. */
    ListingKind kind;   /* LISTING_NONE where its name does not say. */
} JsonListing;

typedef LIST(JsonListing) JsonListings;

/* The members of `root` that are lists, in the order written. With none, `root` itself if it is a
 * list, or maps results to their recipes. `items` is a member that has been read, or NULL. */
JsonListings json_find_listings(FieldReader *reader, const Json *root, const Json *items);

bool json_listing_has_recipes(FieldReader *reader, JsonListing listing);

/* Adds an entry of a listing to the draft's recipes, if it is one. */
bool json_take_recipe(Draft *draft, FieldReader *reader, const Json *entry, ListingKind kind);

/* Whether the document lists recipes or items in some shape, and so is a database. */
bool json_has_listings(Arena *arena, const Json *root);
