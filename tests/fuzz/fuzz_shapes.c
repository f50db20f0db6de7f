/* Lists in other shapes, whose format is told from their content. */
#include "fuzz/harness.h"

void fuzz_one(Arena *arena, Bytes input)
{
    exercise_database(arena, input, FORMAT_UNKNOWN);
}
