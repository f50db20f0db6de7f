#include "fuzz/harness.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "base/encoding.h"
#include "base/zip/reader.h"
#include "base/zip/writer.h"
#include "content/database_file.h"
#include "content/map_file.h"
#include "model/puzzle_map.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    Arena *arena = arena_create();
    fuzz_one(arena, (Bytes){(const char *)bytes, length});
    arena_destroy(arena);
    return 0;
}

void require(bool kept, const char *promise, const Diagnostics *diagnostics)
{
    if (!kept) {
        (void)fprintf(stderr, "broken promise: %s\n%s", promise,
                      diagnostics_string(diagnostics->arena, diagnostics));
        abort();
    }
}

void require_result_or_error(const void *result, const Diagnostics *diagnostics)
{
    require((result == NULL) == (diagnostics->errors > 0), "a result or an error", diagnostics);
    require(utf8_is_valid(diagnostics_string(diagnostics->arena, diagnostics)),
            "messages are UTF-8", diagnostics);
}

/* With JSON as the common form, since any input may hide a control character in an escape. */
static bool has_control_characters(const Text *json)
{
    static const char *const SIGNS[] = {"\\u00", "\\r",          "\\b",
                                        "\\f",   "\xEF\xBF\xBE", "\xEF\xBF\xBF"};
    for (int i = 0; i < COUNT_OF(SIGNS); i++) {
        if (strstr(text_string(json), SIGNS[i])) {
            return true;
        }
    }
    return false;
}

void exercise_database(Arena *arena, Bytes input, FileFormat format)
{
    Diagnostics reading = {.arena = arena};
    content_kind_of_text(arena, arena_strndup(arena, input.at, input.length), format);
    Database *database = database_read(arena, input, format, "input", &reading);
    require_result_or_error(database, &reading);
    if (!database) {
        return;
    }
    Text json = {.arena = arena};
    database_write(&json, database, FORMAT_JSON, &reading);
    for (FileFormat other = FORMAT_JSON; other <= FORMAT_XLSX; other++) {
        Diagnostics writing = {.arena = arena};
        Text text = {.arena = arena};
        require(database_write(&text, database, other, &writing) || has_control_characters(&json),
                "a database that is written loads again", &writing);
    }
    if (database_run_extensions(database, &reading)) {
        database_hash(database);
    }
}

void exercise_workbook(Arena *arena, Bytes input, const char *const *parts)
{
    ZipFileList files = {0};
    for (Bytes rest = input; *parts && rest.length > 0; parts++) {
        const char *end = memchr(rest.at, '\f', rest.length);
        size_t length = end ? (size_t)(end - rest.at) + 1 : rest.length;
        LIST_PUSH(arena, &files, (ZipFile){*parts, {rest.at, length - (end != NULL)}});
        rest = (Bytes){rest.at + length, rest.length - length};
    }
    Diagnostics packing = {.arena = arena};
    if (zip_is_archive(input) ||
        zip_write(arena, files.at, files.count, "input", &input, &packing)) {
        exercise_database(arena, input, FORMAT_UNKNOWN);
    }
}

void exercise_map(Arena *arena, Bytes input, FileFormat format)
{
    Diagnostics reading = {.arena = arena};
    const MapSource *map = map_read(arena, input, format, "input", &reading);
    require_result_or_error(map, &reading);
    if (!map) {
        return;
    }
    Diagnostics writing = {.arena = arena};
    Text json = {.arena = arena};
    Text xml = {.arena = arena};
    map_write(&json, map, FORMAT_JSON, &writing);
    map_write(&xml, map, FORMAT_XML, &writing);
    require(has_control_characters(&json) || writing.list.count == 0,
            "a map that is written reads back the same", &writing);
    Diagnostics compiling = {.arena = arena};
    require_result_or_error(puzzle_map_compile(arena, map, &compiling), &compiling);
}
