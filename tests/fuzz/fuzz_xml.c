#include "fuzz/harness.h"

void fuzz_one(Arena *arena, Bytes input)
{
    exercise_database(arena, input, FORMAT_XML);
    exercise_map(arena, input, FORMAT_XML);
}
