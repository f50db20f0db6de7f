/* The names that a grown map gives its areas. The build makes the table from
 * assets/source/places.txt. */
#pragma once

#include "model/property.h"

typedef struct {
    const StringPair *places; /* Titles and their themes. */
    int place_count;
    const char *const *qualifiers;
    int qualifier_count;
    const char *const *articles; /* Each with a space after it. Ends with NULL. */
} PlaceNames;

extern const PlaceNames PLACE_NAMES;
