#include "content/room_file.h"
#include "fuzz/harness.h"

void fuzz_one(Arena *arena, Bytes input)
{
    Diagnostics diagnostics = {.arena = arena};
    /* Named so that the tileset among the fixtures is found. */
    const char *file = "tests/content/fixtures/input.tmj";
    Theme theme = {.name = "grass"};
    Themes themes = {.list = {&theme, 1, 1}};
    require_result_or_error(room_read(arena, input, file, &themes, &diagnostics), &diagnostics);
}
