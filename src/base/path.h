/* Taking paths apart and putting them together. Results belong to the arena passed in. */
#pragma once

#include "base/arena.h"

bool path_is_absolute(const char *path);

/* False for a bare name. */
bool path_has_folder(const char *path);

/* An absolute `name` stays as it is. */
const char *path_join(Arena *arena, const char *folder, const char *name);

/* Of "data/pie.json": "data", "pie.json", "pie" and ".json". A bare name's folder is ".", a root's
 * is itself, and a missing extension is "". */
const char *path_folder(Arena *arena, const char *path);
const char *path_name(const char *path);
const char *path_stem(Arena *arena, const char *path);
const char *path_extension(const char *path);

/* Ignores letter case. The extension includes its dot. */
bool path_has_extension(const char *path, const char *extension);

/* With links, "." and ".." resolved. The path itself where it does not exist. */
const char *path_absolute(Arena *arena, const char *path);

/* The path of `name` in the running program's folder; the bare name where that is not known. */
const char *path_beside_program(Arena *arena, const char *name);
