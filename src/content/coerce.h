/* Makes a property's value from what a file holds, in whichever way a designer wrote it.
 *
 * Every format hands its values over as JSON trees, so all are equally forgiving. Results share
 * strings with those trees. Private to this layer. */
#pragma once

#include "content/accents.h"
#include "content/json_writer.h"
#include "model/property.h"

typedef struct {
    Arena *arena;
    const Names *items;     /* A string that is an item's name is never split. */
    bool recipes;           /* Pairs may have more than two parts. */
    const Accents *accents; /* May be NULL. */
} Coercion;

/* The type that a value has as it stands. False if none of the seven can hold it. */
bool coerce_natural_type(const Coercion *coercion, const Json *json, ValueType *type);

/* NULL on success; else the part of `json` that does not fit. */
const Json *coerce_value(const Coercion *coercion, const Json *json, ValueType type, Value *value);

/* How to write a value of that type, for messages. */
const char *coerce_advice(const Coercion *coercion, ValueType type);

/* The word for a type in "columns" and in the heading of a CSV column, and back. */
const char *type_word(ValueType type);
bool type_of_word(const char *word, ValueType *type);

/* The other direction: a property's value as JSON. */
void json_put_property(JsonWriter *writer, const char *key, const Property *property);

/* A tree as one line of JSON. */
const char *json_to_string(Arena *arena, const Json *json);
