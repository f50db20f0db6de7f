/* Taking paths apart and putting them together. Results belong to the arena passed in. */
#pragma once

#include "base/arena.h"
#include "platform/files.h"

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

/* A path may go on into a file named *.zip, as if that were a folder. */
typedef struct {
    PathBuffer archive;
    PathBuffer inner; /* "" for its top, else names with '/' between. ".." for what is outside. */
} ArchivePath;

/* False unless the path is that of an archive on disk, or goes into one. */
bool path_split_at_archive(const char *path, ArchivePath *split);

/* The archive that the path is or goes into, or NULL. */
const char *path_archive(Arena *arena, const char *path);

/* A relative path without "." and "..", going by its spelling. ".." if it leads above its start. */
const char *path_simplify(Arena *arena, const char *relative);

/* With links, "." and ".." resolved. The path itself where it does not exist. */
const char *path_absolute(Arena *arena, const char *path);

/* The path of `name` in the running program's folder; the bare name where that is not known. */
const char *path_beside_program(Arena *arena, const char *name);
