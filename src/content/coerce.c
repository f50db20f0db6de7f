#include "content/coerce.h"

#include <string.h>

#include "content/cell.h"
#include "content/scalar.h"

static const struct {
    const char *word;
    const char *advice;
} TYPES[] = {
    [VALUE_TEXT] = {"text", "write one piece of text"},
    [VALUE_INTEGER] = {"integer", "write it in plain digits, with no separators"},
    [VALUE_BOOLEAN] = {"boolean", "write true or false"},
    [VALUE_ITEM_LIST] = {"items", "write [\"egg\", \"pan\"], or in a cell: egg; pan"},
    [VALUE_STRING_LIST] = {"list", "write [\"cold\", \"hot\"], or in a cell: cold; hot"},
    [VALUE_PAIR_LIST] = {"pairs", "each has exactly two parts: write [[\"egg\", \"pan\"]], or in "
                                  "a cell: egg + pan, or temperature = hot"},
    [VALUE_CUSTOM] = {"custom", "write an object of simple values"},
};

typedef LIST(StringPair) PairList;

const char *coerce_advice(const Coercion *coercion, ValueType type)
{
    return coercion->recipes ? "a recipe has two to four ingredients: write [[\"egg\", \"pan\"]], "
                               "or in a cell: egg + pan"
                             : TYPES[type].advice;
}

const char *type_word(ValueType type)
{
    return TYPES[type].word;
}

bool type_of_word(const char *word, ValueType *type)
{
    for (int i = 0; i < COUNT_OF(TYPES); i++) {
        if (scalar_is_keyword(word, TYPES[i].word)) {
            *type = (ValueType)i;
            return true;
        }
    }
    return false;
}

static const char *name_of(const Coercion *coercion, const char *typed)
{
    return accents_name(coercion->accents, coercion->arena, typed);
}

static bool is_item(const Coercion *coercion, const char *name)
{
    return coercion->items->strings.count > 0 &&
           names_find(coercion->items, accents_text(coercion->accents, coercion->arena, name)) !=
               NONE;
}

static bool holds_only_strings(const Json *json)
{
    for (int i = 0; i < json->count; i++) {
        if (json->at[i].type != JSON_STRING) {
            return false;
        }
    }
    return json->type == JSON_ARRAY;
}

static bool natural_list_type(const Coercion *coercion, const Json *json, ValueType *type)
{
    bool strings = holds_only_strings(json);
    bool items = strings && json->count > 0;
    bool pairs = true;
    for (int i = 0; i < json->count; i++) {
        items = items && is_item(coercion, json->at[i].text);
        pairs = pairs && json->at[i].count == 2 && holds_only_strings(&json->at[i]);
    }
    *type = items ? VALUE_ITEM_LIST : strings ? VALUE_STRING_LIST : VALUE_PAIR_LIST;
    return strings || pairs;
}

bool coerce_natural_type(const Coercion *coercion, const Json *json, ValueType *type)
{
    int64_t integer = 0;
    switch (json->type) {
    case JSON_NULL:
        return false;
    case JSON_BOOLEAN:
        *type = VALUE_BOOLEAN;
        return true;
    case JSON_NUMBER:
        *type = VALUE_INTEGER;
        return scalar_to_integer(json->text, &integer);
    case JSON_STRING:
        *type = VALUE_TEXT;
        return true;
    case JSON_ARRAY:
        return natural_list_type(coercion, json, type);
    case JSON_OBJECT:
        break;
    }
    for (int i = 0; i < json->count; i++) {
        if (json->at[i].type == JSON_OBJECT || !coerce_natural_type(coercion, &json->at[i], type)) {
            return false;
        }
    }
    *type = VALUE_CUSTOM;
    return true;
}

/* A list where text is expected is its lines. */
static const Json *to_text(const Coercion *coercion, const Json *json, Value *value)
{
    if (json->text) {
        *value = value_text(accents_text(coercion->accents, coercion->arena, json->text));
        return NULL;
    }
    if (!holds_only_strings(json)) {
        return json;
    }
    Text lines = {.arena = coercion->arena};
    for (int i = 0; i < json->count; i++) {
        text_add(&lines, i > 0 ? "\n" : "");
        text_add(&lines, json->at[i].text);
    }
    *value = value_text(accents_text(coercion->accents, coercion->arena, text_string(&lines)));
    return NULL;
}

/* Outside JSON's own numbers, "2.000" is two in some countries and two thousand in others, whereas
 * "2,00" is two in all. */
static const Json *to_integer(const Coercion *coercion, const Json *json, Value *value)
{
    const char *comma = json->text ? strchr(json->text, ',') : NULL;
    if (comma && (string_equal(comma, ",0") || string_equal(comma, ",00"))) {
        const char *whole =
            arena_strndup(coercion->arena, json->text, (size_t)(comma - json->text));
        return !strchr(whole, '.') && scalar_to_integer(whole, &value->integer) ? NULL : json;
    }
    bool ambiguous = json->type == JSON_STRING && string_ends_with(json->text, ".000");
    return json->text && !ambiguous && scalar_to_integer(json->text, &value->integer) ? NULL : json;
}

static const Json *to_strings(const Coercion *coercion, const Json *json, Value *value)
{
    StringList strings = {0};
    if (json->text) {
        const char *whole = scalar_name_as_written(coercion->arena, json->text);
        if (value->type == VALUE_ITEM_LIST && is_item(coercion, whole)) {
            LIST_PUSH(coercion->arena, &strings, whole);
        } else {
            strings = cell_split_list(coercion->arena, whole);
        }
        for (int i = 0; i < strings.count; i++) {
            strings.at[i] = accents_text(coercion->accents, coercion->arena, strings.at[i]);
        }
    } else if (json->type != JSON_ARRAY) {
        return json;
    }
    for (int i = 0; i < json->count; i++) {
        const Json *element = &json->at[i];
        if (!element->text && element->type != JSON_NULL) {
            return element;
        }
        if (element->text && !scalar_is_blank(element->text)) {
            LIST_PUSH(coercion->arena, &strings, name_of(coercion, element->text));
        }
    }
    value->strings = strings.at;
    value->count = strings.count;
    return NULL;
}

static void add_pair(const Coercion *coercion, PairList *pairs, PairParts parts)
{
    for (int i = 0; i < parts.count; i++) {
        parts.at[i] = name_of(coercion, parts.at[i]);
    }
    LIST_PUSH(coercion->arena, pairs, pair_of_parts(parts));
}

static int most_parts(const Coercion *coercion)
{
    return coercion->recipes ? MOST_PAIR_PARTS : 2;
}

/* Whether a short list is one pair, unlike ["egg + pan", "egg + pot"]. If so, gives its parts. */
static bool is_one_pair(const Coercion *coercion, const Json *json, bool nested, PairParts *parts)
{
    if (json->count < 2 || json->count > most_parts(coercion)) {
        return false;
    }
    for (parts->count = 0; parts->count < json->count; parts->count++) {
        parts->at[parts->count] = json->at[parts->count].text;
        if (!parts->at[parts->count]) {
            return false;
        }
    }
    Value ignored;
    return nested || is_item(coercion, parts->at[0]) ||
           !cell_split_pairs(coercion->arena, parts->at[0], most_parts(coercion), &ignored);
}

/* {"temperature": ["hot", "cold"]} is two pairs. */
static const Json *add_members(const Coercion *coercion, const Json *json, PairList *pairs)
{
    for (int i = 0; i < json->count; i++) {
        Value seconds = {.type = VALUE_STRING_LIST};
        const Json *misfit = to_strings(coercion, &json->at[i], &seconds);
        if (misfit) {
            return misfit;
        }
        for (int j = 0; j < seconds.count; j++) {
            add_pair(coercion, pairs, (PairParts){{json->at[i].key, seconds.strings[j]}, 2});
        }
    }
    return NULL;
}

static const Json *add_pairs(const Coercion *coercion, const Json *json, bool nested,
                             PairList *pairs)
{
    if (json->type == JSON_OBJECT) {
        return add_members(coercion, json, pairs);
    }
    if (json->type == JSON_STRING) {
        Value split;
        if (!cell_split_pairs(coercion->arena, json->text, most_parts(coercion), &split)) {
            return json;
        }
        for (int i = 0; i < split.count; i++) {
            add_pair(coercion, pairs, pair_parts(split.pairs[i]));
        }
        return NULL;
    }
    PairParts parts = {0};
    if (is_one_pair(coercion, json, nested, &parts)) {
        add_pair(coercion, pairs, parts);
        return NULL;
    }
    if (nested || json->type != JSON_ARRAY) {
        return json;
    }
    for (int i = 0; i < json->count; i++) {
        const Json *misfit = add_pairs(coercion, &json->at[i], true, pairs);
        if (misfit) {
            return misfit->text ? json : misfit;
        }
    }
    return NULL;
}

static const Json *to_pairs(const Coercion *coercion, const Json *json, Value *value)
{
    PairList pairs = {0};
    const Json *misfit = add_pairs(coercion, json, false, &pairs);
    value->pairs = pairs.at;
    value->count = pairs.count;
    return misfit;
}

static const Json *to_custom(const Coercion *coercion, const Json *json, Value *value)
{
    ValueType type = VALUE_TEXT;
    if (!coerce_natural_type(coercion, json, &type) || type != VALUE_CUSTOM) {
        return json;
    }
    Property *fields = ARENA_NEW(coercion->arena, Property, json->count);
    for (int i = 0; i < json->count; i++) {
        const Json *member = &json->at[i];
        fields[i].name = name_of(coercion, member->key);
        fields[i].line = member->line;
        coerce_natural_type(coercion, member, &type);
        coerce_value(coercion, member, type, &fields[i].value);
    }
    value->fields = fields;
    value->count = json->count;
    return NULL;
}

const Json *coerce_value(const Coercion *coercion, const Json *json, ValueType type, Value *value)
{
    *value = (Value){.type = type};
    switch (type) {
    case VALUE_TEXT:
        return to_text(coercion, json, value);
    case VALUE_INTEGER:
        return to_integer(coercion, json, value);
    case VALUE_BOOLEAN:
        return json->text && scalar_to_boolean(json->text, &value->boolean) ? NULL : json;
    case VALUE_ITEM_LIST:
    case VALUE_STRING_LIST:
        return to_strings(coercion, json, value);
    case VALUE_PAIR_LIST:
        return to_pairs(coercion, json, value);
    case VALUE_CUSTOM:
        break;
    }
    return to_custom(coercion, json, value);
}

static void put_pairs(JsonWriter *writer, const char *key, Value value)
{
    json_open_array(writer, key, JSON_ONE_LINE);
    for (int i = 0; i < value.count; i++) {
        PairParts parts = pair_parts(value.pairs[i]);
        json_put_strings(writer, NULL, parts.at, parts.count);
    }
    json_close(writer);
}

void json_put_property(JsonWriter *writer, const char *key, const Property *property)
{
    Value value = property->value;
    switch (value.type) {
    case VALUE_TEXT:
        /* An editor may have changed the text since it was read. */
        if (!property->verbatim || !json_put_text(writer, key, value.text)) {
            json_put_string(writer, key, value.text);
        }
        break;
    case VALUE_INTEGER:
        json_put_integer(writer, key, value.integer);
        break;
    case VALUE_BOOLEAN:
        json_put_boolean(writer, key, value.boolean);
        break;
    case VALUE_ITEM_LIST:
    case VALUE_STRING_LIST:
        json_put_strings(writer, key, value.strings, value.count);
        break;
    case VALUE_PAIR_LIST:
        put_pairs(writer, key, value);
        break;
    case VALUE_CUSTOM:
        json_open_object(writer, key, JSON_ONE_LINE);
        for (int i = 0; i < value.count; i++) {
            json_put_property(writer, value.fields[i].name, &value.fields[i]);
        }
        json_close(writer);
        break;
    }
}

const char *json_to_string(Arena *arena, const Json *json)
{
    Text text = {.arena = arena};
    JsonWriter writer = {.text = &text};
    json_put_value(&writer, NULL, json);
    return string_trim(arena, text_string(&text));
}
