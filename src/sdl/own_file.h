/* Reading and writing the window's own small files: JSON objects that carry a version. */
#pragma once

#include "content/json.h"
#include "content/json_writer.h"

/* NULL where the file is missing; likewise, with an error, where it is damaged or of another
 * version. The tree goes in the arena of the diagnostics. */
const Json *own_file_read(const char *path, int version, Diagnostics *diagnostics);

/* Makes the folder if need be. Where `*damaged`, the old file is kept as the backup, and the flag
 * is cleared so that later writes leave that backup alone. */
bool own_file_write(const char *path, const Text *text, bool *damaged, Diagnostics *diagnostics);
