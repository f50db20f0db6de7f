/* Names and values that come one at a time, from a program, and mean what they would in a file. */
#pragma once

#include "model/property.h"

/* The name of an item, area or block: UTF-8, composed, and without stray spaces. */
const char *typed_name(Arena *arena, const char *typed);

/* Likewise, and spelt as in `table` if it is one of those. */
const char *typed_property_name(Arena *arena, const PropertySpec *table, const char *typed);

/* A copy of a seed, composed and without its outer spaces. Any bytes will do. */
const char *typed_seed(Arena *arena, const char *typed);

/* A property's value on one line, without spaces. */
const char *property_to_json(Arena *arena, const Property *property);
