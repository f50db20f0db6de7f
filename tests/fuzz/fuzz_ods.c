#include "fuzz/harness.h"

void fuzz_one(Arena *arena, Bytes input)
{
    static const char *const PARTS[] = {"content.xml", "META-INF/manifest.xml", NULL};
    exercise_workbook(arena, input, PARTS);
}
