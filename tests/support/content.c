#include "support/content.h"

#include <string.h>

#include "content/database_file.h"
#include "content/map_file.h"
#include "content/theme_table.h"

static Bytes with_double_quotes(char *json)
{
    for (char *at = json; (at = strchr(at, '\'')); at++) {
        *at = '"';
    }
    return bytes_of_string(json);
}

Database *content_written(Arena *arena, const char *items)
{
    Diagnostics diagnostics = {.arena = arena};
    Bytes json = with_double_quotes(string_format(arena, "{'items': {%s}}", items));
    Database *database = database_read_stored(arena, json.at, "items.json", &diagnostics);
    assert_no_errors(&diagnostics);
    return database;
}

Database *content_database(Arena *arena, const char *items)
{
    Diagnostics diagnostics = {.arena = arena};
    Database *database = content_written(arena, items);
    database_run_extensions(database, &diagnostics);
    assert_no_errors(&diagnostics);
    return database;
}

MapSource *content_map_source(Arena *arena, const char *more, const char *blocks)
{
    Diagnostics diagnostics = {.arena = arena};
    char *json = string_format(
        arena, "{%s%s%s%s 'blocks': {'here': {'type': 'spawn', 'area': 'yard'},\n%s}}", more,
        strstr(more, "'start'") ? "" : "'start': 'yard',",
        strstr(more, "'areas'") ? "" : "'areas': {'yard': {}},",
        string_starts_with(more, "'output'") ? "" : "'output': 'out',", blocks);
    MapSource *source =
        map_read(arena, with_double_quotes(json), FORMAT_JSON, "map.json", &diagnostics);
    assert_no_errors(&diagnostics);
    return source;
}

Generation content_generate(Arena *arena, const Database *database, const MapSource *source,
                            const char *seed, Diagnostics *diagnostics)
{
    const PuzzleMap *map = puzzle_map_compile(arena, source, diagnostics);
    assert_no_errors(diagnostics);
    Generator *generator =
        generator_create(arena, database, map, (GeneratorOptions){0}, diagnostics);
    if (!generator) {
        return (Generation){.outcome = OUTCOME_BAD_CONTENT};
    }
    return generator_run(generator, arena, database_find(database, "goal"), seed, diagnostics);
}

const char *content_repeat(Arena *arena, const char *pattern, int count)
{
    Text text = {.arena = arena};
    for (int i = 0; i < count; i++) {
        for (const char *at = pattern; *at; at++) {
            if (*at == '#' || *at == '+') {
                text_addf(&text, "%d", i + (*at == '+'));
            } else {
                text_add_char(&text, *at);
            }
        }
    }
    return text_string(&text);
}

const Themes *content_themes(Arena *arena)
{
    Diagnostics diagnostics = {.arena = arena};
    const char *folder = "assets";
    Themes themes = themes_read(arena, &(SearchPath){.folders = {&folder, 1, 1}}, &diagnostics);
    assert_no_errors(&diagnostics);
    return arena_copy(arena, &themes, 1, 1, sizeof themes);
}
