#include "content/typed.h"

#include "base/encoding.h"
#include "base/letters.h"
#include "content/coerce.h"
#include "content/draft.h"
#include "content/scalar.h"

const char *typed_name(Arena *arena, const char *typed)
{
    Diagnostics ignored = {.arena = arena};
    Bytes bytes = bytes_of_string(typed);
    const char *text =
        utf8_is_valid(typed) ? typed : encoding_read_plainly(arena, &bytes, NULL, &ignored);
    return scalar_name(arena, text ? text : typed);
}

const char *typed_seed(Arena *arena, const char *typed)
{
    Bytes seed = scalar_trim(bytes_of_string(letters_composed(arena, typed)));
    return arena_strndup(arena, seed.at, seed.length);
}

const char *typed_property_name(Arena *arena, const PropertySpec *table, const char *typed)
{
    const char *name = typed_name(arena, typed);
    const PropertySpec *spec = draft_find_spec(table, name);
    return spec ? spec->name : name;
}

const char *property_to_json(Arena *arena, const Property *property)
{
    Text text = {.arena = arena};
    json_put_property(&(JsonWriter){.text = &text, .compact = true}, NULL, property);
    return string_trim(arena, text_string(&text));
}
