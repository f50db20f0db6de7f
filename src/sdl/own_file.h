/* Reading and writing the window's own small files: JSON objects that carry a version. */
#pragma once

#include "content/json.h"
#include "content/json_writer.h"

/* NULL where the file is missing; likewise, with an error, where it is damaged or of another
 * version. The tree goes in the arena of the diagnostics. */
const Json *own_file_read(const char *path, int version, Diagnostics *diagnostics);

/* Gives the new content of a file, from what it holds now. False if that was damaged. */
typedef bool OwnFileChange(void *context, const char *path, Text *text);

/* Reads and rewrites the file while no other copy of the game can, so that each keeps the other's
 * changes. Makes the folder if need be. A damaged file is kept as the backup. */
bool own_file_change(const char *path, OwnFileChange *change, void *context,
                     Diagnostics *diagnostics);
