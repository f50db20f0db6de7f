#include "model/property.h"

#include <string.h>

#include "base/hash.h"
#include "base/text.h"

const PropertySpec *property_spec(const PropertySpec *table, const char *name)
{
    for (const PropertySpec *spec = table; spec->name; spec++) {
        if (string_equal_folded(spec->name, name)) {
            return spec;
        }
    }
    return NULL;
}

static int position_of(const PropertyList *list, const char *name)
{
    for (int i = 0; i < list->count; i++) {
        if (string_equal_folded(list->at[i].name, name)) {
            return i;
        }
    }
    return NONE;
}

const Property *properties_find(const PropertyList *list, const char *name)
{
    int position = position_of(list, name);
    return position == NONE ? NULL : &list->at[position];
}

void properties_set(Arena *arena, PropertyList *list, Property property)
{
    int position = position_of(list, property.name);
    if (position == NONE) {
        LIST_PUSH(arena, list, property);
    } else {
        list->at[position] = property;
    }
}

void properties_remove(PropertyList *list, const char *name)
{
    int position = position_of(list, name);
    if (position != NONE) {
        list->count--;
        memmove(&list->at[position], &list->at[position + 1],
                (size_t)(list->count - position) * sizeof *list->at);
    }
}

const char *properties_text(const PropertyList *list, const char *name, const char *otherwise)
{
    const Property *property = properties_find(list, name);
    bool has_text = property && property->value.type == VALUE_TEXT && *property->value.text;
    return has_text ? property->value.text : otherwise;
}

const char *value_type_name(ValueType type)
{
    static const char *const NAMES[] = {
        [VALUE_TEXT] = "text",
        [VALUE_INTEGER] = "a whole number",
        [VALUE_BOOLEAN] = "true or false",
        [VALUE_ITEM_LIST] = "a list of items",
        [VALUE_STRING_LIST] = "a list of words",
        [VALUE_PAIR_LIST] = "a list of pairs",
        [VALUE_CUSTOM] = "a group of properties",
    };
    return NAMES[type];
}

bool value_is_strings(Value value)
{
    return value.type == VALUE_ITEM_LIST || value.type == VALUE_STRING_LIST;
}

const void *value_elements(Value value)
{
    if (value_is_strings(value)) {
        return value.strings;
    }
    if (value.type == VALUE_PAIR_LIST) {
        return value.pairs;
    }
    return value.type == VALUE_CUSTOM ? value.fields : NULL;
}

Value value_text(const char *text)
{
    return (Value){.type = VALUE_TEXT, .text = text};
}

Value value_boolean(bool boolean)
{
    return (Value){.type = VALUE_BOOLEAN, .boolean = boolean};
}

Value value_integer(int64_t integer)
{
    return (Value){.type = VALUE_INTEGER, .integer = integer};
}

PairParts pair_parts(StringPair pair)
{
    return (PairParts){{pair.first, pair.second, pair.more[0], pair.more[1]},
                       2 + (pair.more[0] != NULL) + (pair.more[1] != NULL)};
}

StringPair pair_of_parts(PairParts parts)
{
    StringPair pair = pair_of(parts.at[0], parts.at[1]);
    for (int i = 2; i < parts.count; i++) {
        pair.more[i - 2] = parts.at[i];
    }
    return pair;
}

bool pair_equal(StringPair a, StringPair b)
{
    PairParts ours = pair_parts(a);
    PairParts theirs = pair_parts(b);
    bool equal = ours.count == theirs.count;
    for (int i = 0; equal && i < ours.count; i++) {
        equal = string_equal(ours.at[i], theirs.at[i]);
    }
    return equal;
}

PairParts value_items_named(const PropertySpec *spec, Value list, int index)
{
    if (value_is_strings(list)) {
        return (PairParts){{list.strings[index]}, 1};
    }
    return property_spec_is_recipes(spec) ? pair_parts(list.pairs[index])
                                          : (PairParts){{list.pairs[index].first}, 1};
}

static StringPair pair_copy(Arena *arena, StringPair pair)
{
    PairParts parts = pair_parts(pair);
    for (int i = 0; i < parts.count; i++) {
        parts.at[i] = arena_strdup(arena, parts.at[i]);
    }
    return pair_of_parts(parts);
}

static uint64_t pair_hash(StringPair pair)
{
    PairParts parts = pair_parts(pair);
    uint64_t hash = 1;
    for (int i = 0; i < parts.count; i++) {
        hash = hash_mix(hash, hash_string(parts.at[i]));
    }
    return hash;
}

Value value_copy(Arena *arena, Value value)
{
    if (value.type == VALUE_TEXT) {
        value.text = arena_strdup(arena, value.text);
    } else if (value_is_strings(value)) {
        const char **strings = ARENA_NEW(arena, const char *, value.count);
        for (int i = 0; i < value.count; i++) {
            strings[i] = arena_strdup(arena, value.strings[i]);
        }
        value.strings = strings;
    } else if (value.type == VALUE_PAIR_LIST) {
        StringPair *pairs = ARENA_NEW(arena, StringPair, value.count);
        for (int i = 0; i < value.count; i++) {
            pairs[i] = pair_copy(arena, value.pairs[i]);
        }
        value.pairs = pairs;
    } else if (value.type == VALUE_CUSTOM) {
        Property *fields = ARENA_NEW(arena, Property, value.count);
        for (int i = 0; i < value.count; i++) {
            fields[i] = property_copy(arena, value.fields[i]);
        }
        value.fields = fields;
    }
    return value;
}

Property property_copy(Arena *arena, Property property)
{
    property.name = arena_strdup(arena, property.name);
    property.value = value_copy(arena, property.value);
    return property;
}

static ValueType comparable_type(Value value)
{
    return value_is_strings(value) ? VALUE_STRING_LIST : value.type;
}

static bool elements_equal(Value a, Value b, int i)
{
    if (a.type == VALUE_PAIR_LIST) {
        return pair_equal(a.pairs[i], b.pairs[i]);
    }
    if (a.type == VALUE_CUSTOM) {
        return string_equal_folded(a.fields[i].name, b.fields[i].name) &&
               value_equal(a.fields[i].value, b.fields[i].value);
    }
    return string_equal(a.strings[i], b.strings[i]);
}

bool value_equal(Value a, Value b)
{
    if (comparable_type(a) != comparable_type(b)) {
        return false;
    }
    switch (a.type) {
    case VALUE_TEXT:
        return string_equal(a.text, b.text);
    case VALUE_INTEGER:
        return a.integer == b.integer;
    case VALUE_BOOLEAN:
        return a.boolean == b.boolean;
    default:
        break;
    }
    bool equal = a.count == b.count;
    for (int i = 0; equal && i < a.count; i++) {
        equal = elements_equal(a, b, i);
    }
    return equal;
}

static uint64_t element_hash(Value value, int i)
{
    if (value.type == VALUE_PAIR_LIST) {
        return pair_hash(value.pairs[i]);
    }
    if (value.type == VALUE_CUSTOM) {
        return hash_mix(hash_string_folded(value.fields[i].name),
                        value_hash(value.fields[i].value));
    }
    return hash_string(value.strings[i]);
}

uint64_t value_hash(Value value)
{
    uint64_t hash = hash_mix(0, comparable_type(value));
    switch (value.type) {
    case VALUE_TEXT:
        return hash_mix(hash, hash_string(value.text));
    case VALUE_INTEGER:
        return hash_mix(hash, (uint64_t)value.integer);
    case VALUE_BOOLEAN:
        return hash_mix(hash, value.boolean);
    default:
        break;
    }
    for (int i = 0; i < value.count; i++) {
        hash = hash_mix(hash, element_hash(value, i));
    }
    return hash;
}

bool value_is_empty(Value value)
{
    if (value.type == VALUE_TEXT) {
        return *value.text == '\0';
    }
    return value.type != VALUE_INTEGER && value.type != VALUE_BOOLEAN && value.count == 0;
}
