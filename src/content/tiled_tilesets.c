#include "base/encoding.h"
#include "content/content_file.h"
#include "content/scalar.h"
#include "content/tiled.h"
#include "content/xml.h"

enum {
    MOST_TILESETS = 64,
    TILE_ID_BITS = 0x0FFFFFFF /* The top four flip and turn the tile. */
};

typedef struct {
    Tilesets *tilesets;
    int64_t first_id;
    const char *file;
    Diagnostics *diagnostics;
} TilesetReader;

const Json *tiled_property(const Json *json, const char *name)
{
    const Json *properties = json_get(json, "properties");
    for (int i = 0; properties && i < properties->count; i++) {
        const Json *property = &properties->at[i];
        /* Before version 1.2 they were members of an object. */
        const char *key =
            property->key ? property->key : json_string(json_get(property, "name"), "");
        if (scalar_is_keyword(key, name)) {
            return property->key ? property : json_get(property, "value");
        }
    }
    return NULL;
}

const char *tiled_class(const Json *json)
{
    const char *name = json_string(json_get(json, "class"), "");
    name = *name ? name : json_string(json_get(json, "type"), "");
    return *name ? name : NULL;
}

static void define(const TilesetReader *reader, const char *id, const char *class_name,
                   const char *look, int line)
{
    Tilesets *tilesets = reader->tilesets;
    Location where = {.file = reader->file, .line = line};
    int64_t number = 0;
    int64_t picture = 0;
    if (!id || !scalar_to_integer(id, &number) || number < 0 || number > TILE_ID_BITS) {
        diagnose_error(reader->diagnostics, where, "a tile has no proper id; save it from Tiled");
    } else if (look &&
               (!scalar_to_integer(look, &picture) || picture < 0 || picture >= TILE_LOOKS)) {
        diagnose_error(reader->diagnostics, where,
                       "the look of tile %s is '%s'; give a number from 0 to %d", id, look,
                       TILE_LOOKS - 1);
    } else if (class_name) {
        index_map_put(&tilesets->by_id, (uint64_t)(reader->first_id + number),
                      tilesets->meanings.count);
        LIST_PUSH(tilesets->arena, &tilesets->meanings,
                  (TileMeaning){arena_strdup(tilesets->arena, class_name), (int)picture});
    }
}

static void read_json_tiles(const TilesetReader *reader, const Json *tileset)
{
    const Json *tiles = json_get(tileset, "tiles");
    for (int i = 0; tiles && i < tiles->count; i++) {
        const Json *tile = &tiles->at[i];
        const Json *id = json_get(tile, "id");
        const Json *look = tiled_property(tile, "look");
        define(reader, id ? id->text : tile->key, tiled_class(tile), look ? look->text : NULL,
               tile->line);
    }
}

static const char *xml_look(const XmlElement *tile)
{
    for (const XmlElement *part = tile->first_child; part; part = part->next) {
        const XmlElement *property = xml_is(part, "properties") ? part->first_child : NULL;
        for (; property; property = property->next) {
            const char *name = xml_get(property, "name");
            if (name && scalar_is_keyword(name, "look")) {
                return xml_get(property, "value");
            }
        }
    }
    return NULL;
}

static void read_xml_tiles(const TilesetReader *reader, const XmlElement *tileset)
{
    for (const XmlElement *tile = tileset ? tileset->first_child : NULL; tile; tile = tile->next) {
        if (xml_is(tile, "tile")) {
            const char *class_name = xml_get(tile, "class");
            define(reader, xml_get(tile, "id"), class_name ? class_name : xml_get(tile, "type"),
                   xml_look(tile), tile->line);
        }
    }
}

/* A room that has been moved still finds a tileset that was moved with it. */
static void read_external(TilesetReader reader, const Json *source, LastTileset *last)
{
    Arena *arena = reader.tilesets->arena;
    const char *folder = path_folder(arena, reader.file ? reader.file : "");
    const char *path = path_join(arena, folder, source->text);
    if (file_kind(path) != FILE_REGULAR) {
        path = path_join(arena, folder, path_name(source->text));
    }
    if (file_kind(path) != FILE_REGULAR) {
        diagnose_error(reader.diagnostics, (Location){.file = reader.file, .line = source->line},
                       "the tileset '%s' is missing; put it beside the room, or embed it",
                       source->text);
        return;
    }
    reader.file = path;
    if (last->parsed && string_equal(last->path, path)) {
        read_json_tiles(&reader, last->parsed);
        return;
    }
    const char *text = encoding_read_file(arena, path, reader.diagnostics);
    if (text && file_format_of_text(text, FORMAT_JSON) == FORMAT_XML) {
        read_xml_tiles(&reader, xml_parse(arena, text, path, reader.diagnostics));
    } else if (text) {
        arena_reset(last->arena);
        last->path = arena_strdup(last->arena, path);
        last->parsed = json_parse_text(last->arena, text, path, reader.diagnostics);
        read_json_tiles(&reader, last->parsed);
    }
}

Tilesets tilesets_read(Arena *arena, const Json *map, const char *file, LastTileset *last,
                       Diagnostics *diagnostics)
{
    Tilesets tilesets = {.arena = arena, .by_id = {.arena = arena}};
    const Json *list = json_get(map, "tilesets");
    if (!json_is(list, JSON_ARRAY) || list->count == 0 || list->count > MOST_TILESETS) {
        diagnose_error(diagnostics, (Location){.file = file, .line = (list ? list : map)->line},
                       "a room needs from 1 to %d tilesets; use levels/rooms/logical.tsj",
                       MOST_TILESETS);
        return tilesets;
    }
    for (int i = 0; i < list->count; i++) {
        const Json *tileset = &list->at[i];
        const Json *source = json_get(tileset, "source");
        TilesetReader reader = {.tilesets = &tilesets, .file = file, .diagnostics = diagnostics};
        if (!json_integer(json_get(tileset, "firstgid"), 1, TILE_ID_BITS, &reader.first_id)) {
            diagnose_error(diagnostics, (Location){.file = file, .line = tileset->line},
                           "a tileset has no proper 'firstgid'; save the room from Tiled");
        } else if (json_is(source, JSON_STRING)) {
            read_external(reader, source, last);
        } else {
            read_json_tiles(&reader, tileset);
        }
    }
    return tilesets;
}

TileMeaning tilesets_find(const Tilesets *tilesets, uint32_t id)
{
    int index = index_map_get(&tilesets->by_id, id & TILE_ID_BITS);
    if (index == NONE) {
        return (TileMeaning){0};
    }
    return tilesets->meanings.at[index];
}
