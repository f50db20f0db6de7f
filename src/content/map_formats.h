/* What each format of puzzle map provides, and what their readers share. Private to this layer. */
#pragma once

#include "content/accents.h"
#include "model/map_settings.h"

typedef struct {
    Arena *scratch;
    MapSource *source;
    Diagnostics *diagnostics;
    Accents *accents;
} MapReader;

/* These take decoded text. */
void map_json_read(const MapReader *reader, const char *text);
void map_xml_read(const MapReader *reader, const char *text);

void map_json_write(Text *text, const MapSource *source);
void map_xml_write(Text *text, const MapSource *source);

/* A trimmed copy in the map's arena, or NULL for NULL or a blank. */
const char *map_reader_name(const MapReader *reader, const char *typed);

/* The same for the name that an area, a block or a composite is given. Never NULL: a missing name
 * is reported along with the duplicates. */
const char *map_reader_define(const MapReader *reader, const char *typed, int line);

/* Adds a block, with its type spelled as BLOCK_SPECS does. Valid until the next addition. */
SourceBlock *map_reader_add_block(const MapReader *reader, SourceBlockList *blocks,
                                  const char *name, const char *type, int line);

/* Adds an input, a setting or a coordinate, unless its value is blank. */
void map_reader_add_field(const MapReader *reader, SourceBlock *block, const char *name,
                          const char *value);

/* False unless it is "x" or "y" with a number, since a composite may have inputs called so. */
bool map_reader_place(const MapReader *reader, Placement *placement, const char *name,
                      const char *value);

/* Does nothing with a NULL value. */
void map_reader_set(const MapReader *reader, MapSetting setting, const char *value, int line);

/* Warns of an output after the first, which is the one that counts (thesis 5.1.4). */
void map_reader_pass_over_output(const MapReader *reader, int line, const char *first);

/* Warns that a part has no meaning, and suggests one of those that have. */
void map_reader_ignore(const MapReader *reader, const char *name, int line,
                       const char *const *known, int count);

static inline Location map_reader_location(const MapReader *reader, int line)
{
    return (Location){.file = reader->source->file, .line = line};
}
