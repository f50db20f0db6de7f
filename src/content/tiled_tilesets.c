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
    TiledFiles *files;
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
                  (TileMeaning){arena_strdup(tilesets->arena, class_name), (int)picture, {0, 0}});
    }
}

/* With no alignment given, an object that is a tile stands on its bottom left corner. */
static void define_range(const TilesetReader *reader, const char *alignment)
{
    const char *name =
        alignment && !string_equal(alignment, "unspecified") ? alignment : "bottomleft";
    Point anchor = {1 - string_ends_with(name, "left") + string_ends_with(name, "right"),
                    1 - string_starts_with(name, "top") + string_starts_with(name, "bottom")};
    LIST_PUSH(reader->tilesets->arena, &reader->tilesets->ranges,
              (TilesetRange){reader->first_id, anchor});
}

/* The game draws none of a tileset's pictures, but Tiled needs them wherever the room goes. */
static void follow_picture(const TilesetReader *reader, const char *source)
{
    if (reader->files->links && source && path_has_extension(source, ".png")) {
        tiled_follow(reader->tilesets->arena, reader->files, reader->file, source);
    }
}

static void read_json_tiles(const TilesetReader *reader, const Json *tileset)
{
    const Json *tiles = json_get(tileset, "tiles");
    define_range(reader, json_string(json_get(tileset, "objectalignment"), NULL));
    follow_picture(reader, json_string(json_get(tileset, "image"), NULL));
    for (int i = 0; tiles && i < tiles->count; i++) {
        const Json *tile = &tiles->at[i];
        const Json *id = json_get(tile, "id");
        const Json *look = tiled_property(tile, "look");
        define(reader, id ? id->text : tile->key, tiled_class(tile), look ? look->text : NULL,
               tile->line);
        follow_picture(reader, json_string(json_get(tile, "image"), NULL));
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

static void follow_xml_pictures(const TilesetReader *reader, const XmlElement *owner)
{
    for (const XmlElement *part = owner->first_child; part; part = part->next) {
        follow_picture(reader, xml_is(part, "image") ? xml_get(part, "source") : NULL);
    }
}

static void read_xml_tiles(const TilesetReader *reader, const XmlElement *tileset)
{
    if (!tileset) {
        return;
    }
    define_range(reader, xml_get(tileset, "objectalignment"));
    follow_xml_pictures(reader, tileset);
    for (const XmlElement *tile = tileset->first_child; tile; tile = tile->next) {
        if (xml_is(tile, "tile")) {
            const char *class_name = xml_get(tile, "class");
            define(reader, xml_get(tile, "id"), class_name ? class_name : xml_get(tile, "type"),
                   xml_look(tile), tile->line);
            follow_xml_pictures(reader, tile);
        }
    }
}

static void read_external(TilesetReader reader, const Json *source)
{
    Arena *arena = reader.tilesets->arena;
    TiledFiles *last = reader.files;
    const char *path = tiled_follow(arena, last, reader.file, source->text);
    if (!path) {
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

uint32_t tiled_tile_id(const Json *number)
{
    uint64_t id = 0;
    bool is_id = number && number->text && string_to_whole_number(number->text, &id);
    return is_id && id <= UINT32_MAX ? (uint32_t)id : 0;
}

Tilesets tilesets_read_list(Arena *arena, const Json *list, int count, const char *file,
                            TiledFiles *files, Diagnostics *diagnostics)
{
    Tilesets tilesets = {.arena = arena, .by_id = {.arena = arena}};
    for (const Json *tileset = list; tileset < list + count; tileset++) {
        const Json *source = json_get(tileset, "source");
        TilesetReader reader = {&tilesets, tiled_tile_id(json_get(tileset, "firstgid")), file,
                                files, diagnostics};
        if (reader.first_id < 1 || reader.first_id > TILE_ID_BITS) {
            diagnose_error(diagnostics, (Location){.file = file, .line = tileset->line},
                           "a tileset has no proper 'firstgid'; save the room from Tiled");
        } else if (json_is(source, JSON_STRING)) {
            read_external(reader, source);
        } else {
            read_json_tiles(&reader, tileset);
        }
    }
    return tilesets;
}

Tilesets tilesets_read(Arena *arena, const Json *map, const char *file, TiledFiles *files,
                       Diagnostics *diagnostics)
{
    const Json *list = json_get(map, "tilesets");
    if (!json_is(list, JSON_ARRAY) || list->count == 0 || list->count > MOST_TILESETS) {
        diagnose_error(diagnostics, (Location){.file = file, .line = (list ? list : map)->line},
                       "a room needs from 1 to %d tilesets; use levels/rooms/logical.tsj",
                       MOST_TILESETS);
        return (Tilesets){.arena = arena};
    }
    return tilesets_read_list(arena, list->at, list->count, file, files, diagnostics);
}

TileMeaning tilesets_find(const Tilesets *tilesets, uint32_t id)
{
    int index = index_map_get(&tilesets->by_id, id & TILE_ID_BITS);
    TileMeaning meaning = {0};
    if (index != NONE) {
        meaning = tilesets->meanings.at[index];
    }
    for (int i = 0; i < tilesets->ranges.count; i++) {
        if (tilesets->ranges.at[i].first_id <= (id & TILE_ID_BITS)) {
            meaning.anchor = tilesets->ranges.at[i].anchor;
        }
    }
    return meaning;
}
