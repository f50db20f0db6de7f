/* Reads and writes puzzle maps as JSON and Puzzledice XML.
 *
 * A reader does not judge the map, which may be unfinished: puzzle_map_compile does. The source is
 * in `arena`, shares nothing with the arguments, and is NULL if there was an error. */
#pragma once

#include "content/content_file.h"
#include "model/map_source.h"

MapSource *map_read_file(Arena *arena, const char *path, Diagnostics *diagnostics);

/* `file` names the bytes in messages. */
MapSource *map_read(Arena *arena, Bytes bytes, FileFormat format, const char *file,
                    Diagnostics *diagnostics);

/* The format is FORMAT_JSON or FORMAT_XML. Warns of what it cannot hold, and returns whether the
 * text would load again. */
bool map_write(Text *text, const MapSource *source, FileFormat format, Diagnostics *diagnostics);

/* Atomically, in the format that the extension names. Never writes a file that would not load. */
bool map_write_file(const char *path, const MapSource *source, Diagnostics *diagnostics);
