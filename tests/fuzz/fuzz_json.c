#include "fuzz/harness.h"

void fuzz_one(Arena *arena, Bytes input)
{
    exercise_database(arena, input, FORMAT_JSON);
    exercise_map(arena, input, FORMAT_JSON);
}
