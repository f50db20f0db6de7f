/* What slots are called, and how a change to one is noticed. For this layer alone. */
#pragma once

#include "base/file.h"

/* The first name, from number `*number` on, that neither a save nor a copy has. From 1. */
const char *slot_free_path(Arena *arena, const char *folder, int *number);

/* Whether the game made this name in that folder, and so may write there unasked. */
bool slot_path_is_ours(Arena *scratch, const char *folder, const char *path);

/* Of the content, since a copy or a backup program changes times and nothing else. Never 0. */
uint64_t slot_fingerprint(Bytes bytes);

/* 0 where the file cannot be read. */
uint64_t slot_fingerprint_file(Arena *scratch, const char *path);

/* The first release began each game on top of the last, so a copy that it left may be all there is
 * of another game. Gives such a copy a slot of its own, and returns its path; else NULL. */
const char *slot_rescue_copy(Arena *arena, const char *path);
