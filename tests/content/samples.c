#include "content/samples.h"

Bytes sample_bytes(Arena *arena, const char *text)
{
    char *copy = arena_strdup(arena, text);
    for (char *at = copy; *at; at++) {
        if (*at == '`') {
            *at = '"';
        }
    }
    return bytes_of_string(copy);
}

void assert_no_messages(const Diagnostics *diagnostics)
{
    assert_string_equal(diagnostics_string(diagnostics->arena, diagnostics), "");
}

Database *sample_database(Arena *arena, const char *text)
{
    Diagnostics diagnostics = {.arena = arena};
    Database *database =
        database_read(arena, sample_bytes(arena, text), FORMAT_UNKNOWN, "f", &diagnostics);
    assert_no_messages(&diagnostics);
    assert_non_null(database);
    return database;
}

MapSource *sample_map(Arena *arena, const char *text)
{
    Diagnostics diagnostics = {.arena = arena};
    MapSource *map = map_read(arena, sample_bytes(arena, text), FORMAT_UNKNOWN, "f", &diagnostics);
    assert_no_messages(&diagnostics);
    assert_non_null(map);
    return map;
}

void assert_databases_refused(Arena *arena, const Refusal *refusals, int count)
{
    for (int i = 0; i < count; i++) {
        Diagnostics diagnostics = {.arena = arena};
        Bytes bytes = sample_bytes(arena, refusals[i].text);
        const Database *database = database_read(arena, bytes, FORMAT_UNKNOWN, "f", &diagnostics);
        assert_reported(&diagnostics, refusals[i].message);
        assert_null(database);
    }
}

static void assert_same_properties(const PropertyList *a, const PropertyList *b, const char *owner)
{
    for (int i = 0; i < a->count; i++) {
        const Property *other = properties_find(b, a->at[i].name);
        if (!other || !value_equal(a->at[i].value, other->value)) {
            fail_msg("'%s' of '%s' differs", a->at[i].name, owner);
        }
    }
    assert_int_equal(a->count, b->count);
}

void assert_same_database(const Database *a, const Database *b)
{
    assert_same_properties(&a->about, &b->about, "the database");
    assert_int_equal(a->items.count, b->items.count);
    for (ItemId id = 0; id < a->items.count; id++) {
        assert_string_equal(database_name(a, id), database_name(b, id));
        assert_same_properties(&a->items.at[id].properties, &b->items.at[id].properties,
                               database_name(a, id));
    }
}
