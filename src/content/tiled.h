/* The parts of a Tiled map: what its tiles and objects mean, and the numbers in its layers.
 *
 * Private to this layer. The arena owns the result. */
#pragma once

#include "base/names.h"
#include "content/json.h"
#include "content/room_link.h"
#include "model/room.h"

/* Lengths and angles are in hundredths of a pixel or of a degree. */
enum {
    TILED_DECIMALS = 2,
    TILED_UNIT = 100
};

typedef struct {
    int64_t x;
    int64_t y;
} TiledVector;

typedef struct {
    const char *class_name;
    int look;
    Point anchor; /* Where an object's position is on the tile, in halves from its top left. */
} TileMeaning;

typedef struct {
    int64_t first_id;
    Point anchor;
} TilesetRange;

typedef struct {
    Arena *arena;
    LIST(TileMeaning) meanings;
    IndexMap by_id; /* From a tile's number in the map. */
    LIST(TilesetRange) ranges;
} Tilesets;

/* What is known of the files that rooms name. */
typedef struct {
    /* The external JSON tileset that was read last, since the rooms of a folder share one. */
    Arena *arena;
    const char *path;
    const Json *parsed;
    /* Unless it is NULL, the list is given every file that is followed. */
    RoomLinkList *links;
    Arena *links_arena;
} TiledFiles;

/* The file that `from` names as `source`, or NULL. One that has been moved to lie beside `from` is
 * found too. Nothing in an archive leads out of it. */
const char *tiled_follow(Arena *arena, TiledFiles *files, const char *from, const char *source);

/* Reports what is wrong with any of them. External ones are found from the folder of `file`. */
Tilesets tilesets_read(Arena *arena, const Json *map, const char *file, TiledFiles *files,
                       Diagnostics *diagnostics);
Tilesets tilesets_read_list(Arena *arena, const Json *list, int count, const char *file,
                            TiledFiles *files, Diagnostics *diagnostics);

/* The number of a tile, or 0. */
uint32_t tiled_tile_id(const Json *number);

/* Ignores the bits that flip and turn a tile. The class is NULL if the tile has none. */
TileMeaning tilesets_find(const Tilesets *tilesets, uint32_t id);

/* Tiled has called it "type", then "class", then "type" again. NULL if there is none. */
const char *tiled_class(const Json *json);

/* The value of a custom property of a map, tile or object, or NULL. */
const Json *tiled_property(const Json *json, const char *name);

/* The first thing wrong with a layer's data and what to do, or else NULL. */
const char *tiled_layer_ids(Arena *arena, const Json *layer, uint32_t ids[ROOM_TILES]);

typedef struct {
    const Json *object;
    TileMeaning tile; /* By the template's own tileset. */
} ObjectTemplate;

/* Those of one room. Start with the arena and an empty table of sources. */
typedef struct {
    Arena *arena;
    Names sources;
    LIST(ObjectTemplate) read;
} ObjectTemplates;

/* The template that a string in `file` names. An empty one, with a message, if it will not load. */
ObjectTemplate templates_find(ObjectTemplates *templates, const Json *source, const char *file,
                              TiledFiles *files, Diagnostics *diagnostics);

typedef struct {
    TileMeaning meaning; /* With no class if it is hidden. */
    TiledVector middle;  /* In its layer. */
} TiledObject;

TiledObject tiled_object(const Json *object, const ObjectTemplate *template,
                         const Tilesets *tilesets);

/* A length or an angle: 0 if it is absent, and never past a million pixels. */
int64_t tiled_measure(const Json *number);
