/* What the fuzzers share. Each fuzz_*.c defines fuzz_one, and a broken promise aborts. */
#pragma once

#include "content/content_file.h"

/* The arena is fresh for each input. */
void fuzz_one(Arena *arena, Bytes input);

void require(bool kept, const char *promise, const Diagnostics *diagnostics);

/* A reader gives a result or an error, never both or neither. */
void require_result_or_error(const void *result, const Diagnostics *diagnostics);

/* These read the input and then use it: it must also survive writing in every format. */
void exercise_database(Arena *arena, Bytes input, FileFormat format);
void exercise_map(Arena *arena, Bytes input, FileFormat format);

/* No changed archive would pass its checksums, so unless the input is one, it is cut at form feeds
 * and packed as these parts. The list ends with NULL. */
void exercise_workbook(Arena *arena, Bytes input, const char *const *parts);
