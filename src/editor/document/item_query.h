/* Searching and sorting a database's items, and putting their values into words. */
#pragma once

#include "model/database.h"

typedef struct {
    const char *search;  /* Words that must all occur in the name or the values. May be NULL. */
    const char *sort_by; /* A property, "name", or NULL for the order of the file. */
    bool descending;
    const Database *extended; /* Supplies inherited values, by the items' names. May be NULL. */
} ItemQuery;

/* Unless they are sorted, items that match by name come first. Items that lack the property that
 * they are sorted by come last. */
ItemList item_query_run(Arena *arena, const Database *database, ItemQuery query);

/* One line, such as "bread + jam; toast + jam". A long list is cut short. */
const char *item_query_summary(Arena *arena, const Property *property);

/* What goes between the halves of that property's pairs: " + " or " = ". */
const char *item_query_pair_sign(const char *property);

/* The offset of `part` in `text`, ignoring the case of ASCII letters, or NONE. */
int item_query_offset(const char *text, const char *part);
