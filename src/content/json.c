#include "content/json.h"

#include "content/scalar.h"

const Json *json_get(const Json *object, const char *key)
{
    for (int i = 0; json_is(object, JSON_OBJECT) && i < object->count; i++) {
        if (string_equal(object->at[i].key, key)) {
            return &object->at[i];
        }
    }
    return NULL;
}

bool json_is(const Json *value, JsonType type)
{
    return value && value->type == type;
}

const char *json_string(const Json *value, const char *otherwise)
{
    return json_is(value, JSON_STRING) ? value->text : otherwise;
}

bool json_boolean(const Json *value, bool otherwise)
{
    return json_is(value, JSON_BOOLEAN) ? value->text[0] == 't' : otherwise;
}

bool json_integer(const Json *value, int64_t low, int64_t high, int64_t *integer)
{
    int64_t found = 0;
    if (!json_is(value, JSON_NUMBER) || !scalar_to_integer(value->text, &found) || found < low ||
        found > high) {
        return false;
    }
    *integer = found;
    return true;
}

const char *json_type_name(JsonType type)
{
    static const char *const NAMES[] = {
        [JSON_NULL] = "null",   [JSON_BOOLEAN] = "true or false", [JSON_NUMBER] = "a number",
        [JSON_STRING] = "text", [JSON_ARRAY] = "a list",          [JSON_OBJECT] = "an object",
    };
    return NAMES[type];
}
