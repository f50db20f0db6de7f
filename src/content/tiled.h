/* The parts of a Tiled map: what its tiles mean, and the numbers in its layers.
 *
 * Private to this layer. The arena owns the result. */
#pragma once

#include "base/hash.h"
#include "content/json.h"
#include "model/room.h"

typedef struct {
    const char *class_name;
    int look;
} TileMeaning;

typedef struct {
    Arena *arena;
    LIST(TileMeaning) meanings;
    IndexMap by_id; /* From a tile's number in the map. */
} Tilesets;

/* The external JSON tileset that was read last, since the rooms of a folder share one. */
typedef struct {
    Arena *arena;
    const char *path;
    const Json *parsed;
} LastTileset;

/* Reports what is wrong with any of them. External ones are found from the folder of `file`. */
Tilesets tilesets_read(Arena *arena, const Json *map, const char *file, LastTileset *last,
                       Diagnostics *diagnostics);

/* Ignores the bits that flip and turn a tile. The class is NULL if the tile has none. */
TileMeaning tilesets_find(const Tilesets *tilesets, uint32_t id);

/* Tiled has called it "type", then "class", then "type" again. NULL if there is none. */
const char *tiled_class(const Json *json);

/* The value of a custom property of a map, tile or object, or NULL. */
const Json *tiled_property(const Json *json, const char *name);

/* The first thing wrong with a layer's data and what to do, or else NULL. */
const char *tiled_layer_ids(Arena *arena, const Json *layer, uint32_t ids[ROOM_TILES]);
