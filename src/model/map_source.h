/* A puzzle map as a designer wrote it: named blocks and areas, which may be unfinished or wrong.
 * puzzle_map_compile judges it. One arena owns all of it; strings handed in are not copied. */
#pragma once

#include <stdint.h>

#include "base/list.h"
#include "model/block_type.h"
#include "model/difficulty.h"

/* An input or a setting of a block: "ingredient1" = "bake", or "property" = "temperature". */
typedef struct {
    const char *name;
    const char *value;
} Field;

/* Where an editor draws something. */
typedef struct {
    bool placed;
    int x;
    int y;
} Placement;

typedef struct {
    const char *name;
    const char *type; /* A name in BLOCK_SPECS, or that of a composite. */
    LIST(Field) fields;
    Placement placement;
    int line;
} SourceBlock;

typedef LIST(SourceBlock) SourceBlockList;

typedef struct {
    const char *name;
    const char *title;    /* NULL: the name. */
    const char *theme;    /* NULL: from a word in the name. */
    const char *approach; /* NULL, "dig", "crates", "riddle" or "direct". */
    StringList passages;  /* Open and two-way, so one end need list them. */
    Placement placement;
    int line;
} SourceArea;

/* A block made of blocks (thesis B.11). Inside, its inputs are linked to by name. */
typedef struct {
    const char *name;
    StringList inputs;
    const char *output;
    SourceBlockList blocks;
    int line;
} Composite;

/* What a game on the map has unless the player chooses otherwise. */
typedef struct {
    bool peaceful;
    bool no_spatial;
    Difficulty difficulty;
} MapDefaults;

/* Any string but `file` may be NULL. */
typedef struct {
    Arena *arena;
    const char *file;
    const char *title;
    const char *goal;
    const char *schema; /* A JSON file's "$schema", for text editors. */
    bool strict;
    bool plain; /* A seed gives its first puzzle, not the best of several, unless asked to. */
    MapDefaults defaults;
    const char *start;
    const char *output;
    int output_line; /* Also where messages about the goal point. */
    LIST(SourceArea) areas;
    SourceBlockList blocks;
    LIST(Composite) composites;
    StringList decoys; /* Blocks that each add a red herring. */
} MapSource;

MapSource *map_source_create(Arena *arena, const char *file);

/* A copy that shares nothing with the original. */
MapSource *map_source_copy(Arena *arena, const MapSource *source);

/* The results are valid until the next addition. */
SourceArea *map_source_add_area(MapSource *source, const char *name, int line);
SourceBlock *map_source_add_block(MapSource *source, const char *name, const char *type, int line);

/* Adds the composites that every map has, "container" and "container-combine", to a source that
 * is not to be written out. */
void map_source_add_built_in_composites(MapSource *source);

bool source_block_is(const SourceBlock *block, BlockType type);

/* NULL where the block has no such field. */
const char *source_block_get(const SourceBlock *block, const char *name);

/* Sets a field; a NULL value removes it. */
void source_block_set(Arena *arena, SourceBlock *block, const char *name, const char *value);

/* The same for the same map in any format, wherever an editor drew its parts and whatever its
 * defaults, which a share code spells out for itself. */
uint64_t map_source_hash(const MapSource *source);
