/* What file.c and file_write.c share. */
#pragma once

#include "base/file.h"

enum {
    PERMISSION_BITS = 0777
};

/* Reports "cannot ACTION" with the cause for that errno, and is always false. */
bool file_fail(Diagnostics *diagnostics, const char *path, const char *action, int number);

/* These return 0, or the number of the error. */
int file_regular_size(const char *path, size_t *size);
int file_read_start(Arena *arena, const char *path, size_t size, Bytes *bytes);
