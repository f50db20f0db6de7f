/* Finds the condition that a designer calls "hot" or "temperature: hot". */
#pragma once

#include "model/extensions/extensions.h"

/* Owned by its arena. It knows the conditions that the database had when it was made. */
typedef struct {
    Arena *arena;
    const Database *database;
    ConditionList *by_value; /* Indexed like the database's `condition_names`. */
    size_t longest_property;
    Names words;
    LIST(ConditionList) meanings; /* Indexed like `words`. */
} ConditionLookup;

ConditionLookup condition_lookup_create(Arena *arena, const Database *database);

/* Every condition that the words could mean, sorted. */
ConditionList condition_lookup_meanings(ConditionLookup *lookup, const char *words);

/* The one that they mean for `owner`. Else NONE, and an error unless the property is inherited. */
ConditionId condition_lookup_resolve(ConditionLookup *lookup, const PropertyReading *reading,
                                     ItemId owner, const char *words);
