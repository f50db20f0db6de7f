#include "content/room_file.h"

#include <string.h>

#include "base/encoding.h"
#include "base/memory_guard.h"
#include "content/cell.h"
#include "content/content_file.h"
#include "content/scalar.h"
#include "content/tiled.h"

enum {
    USUAL_TILE_SIDE = 16 * TILED_UNIT
};

typedef struct {
    Arena *scratch;
    const char *file;
    Diagnostics *diagnostics;
    const Themes *themes;
    const Json *map;
    TiledFiles *files;
    Tilesets tilesets;
    ObjectTemplates templates;
    TiledVector tile_size;
    Prefab *room;
    TileSet painted;               /* With a tile that has a meaning. */
    int unknown_lines[ROOM_TILES]; /* Of a layer that has a tile with none there; else 0. */
    int first_layer_line;
} RoomReader;

static Location location_of(const RoomReader *reader, const Json *json)
{
    return (Location){.file = reader->file, .line = (json ? json : reader->map)->line};
}

static int find_class(const char *name)
{
    for (int tile = 0; name && TILE_CLASSES[tile]; tile++) {
        if (scalar_is_keyword(name, TILE_CLASSES[tile])) {
            return tile;
        }
    }
    return NONE;
}

static bool paint(RoomReader *reader, Point point, TileMeaning meaning)
{
    int tile = find_class(meaning.class_name);
    if (tile != NONE) {
        reader->room->tiles.at[point.y][point.x] = (uint8_t)tile;
        reader->room->tiles.look[point.y][point.x] = (uint8_t)meaning.look;
        tile_set_add(&reader->painted, point);
    }
    return tile != NONE;
}

/* The tile under a place on the map. It is outside the room if the place is. */
static Point tile_under(const RoomReader *reader, TiledVector place)
{
    int64_t x = place.x < 0 ? NONE : place.x / reader->tile_size.x;
    int64_t y = place.y < 0 ? NONE : place.y / reader->tile_size.y;
    return (Point){x < ROOM_WIDTH ? (int)x : NONE, y < ROOM_HEIGHT ? (int)y : NONE};
}

/* Each tile counts for the place under its middle. Those that are moved out of the room are lost.
 */
static void read_tile_layer(RoomReader *reader, const Json *layer, TiledVector offset)
{
    const Json *data = json_get(layer, "data");
    Location where = location_of(reader, data ? data : layer);
    uint32_t ids[ROOM_TILES];
    const char *fault = tiled_layer_ids(reader->scratch, layer, ids);
    if (fault) {
        diagnose_error(reader->diagnostics, where, "%s", fault);
        return;
    }
    reader->first_layer_line = reader->first_layer_line > 0 ? reader->first_layer_line : where.line;
    TiledVector size = reader->tile_size;
    for (int i = 0; i < ROOM_TILES; i++) {
        Point point =
            tile_under(reader, (TiledVector){offset.x + i % ROOM_WIDTH * size.x + size.x / 2,
                                             offset.y + i / ROOM_WIDTH * size.y + size.y / 2});
        if (ids[i] != 0 && room_contains(point) &&
            !paint(reader, point, tilesets_find(&reader->tilesets, ids[i]))) {
            reader->unknown_lines[point.y * ROOM_WIDTH + point.x] = where.line;
        }
    }
}

/* An object counts for the tile under its middle. */
static void read_object(RoomReader *reader, const Json *json, TiledVector offset)
{
    const Json *source = json_get(json, "template");
    ObjectTemplate template = {0};
    if (json_is(source, JSON_STRING)) {
        template = templates_find(&reader->templates, source, reader->file, reader->files,
                                  reader->diagnostics);
    }
    TiledObject object = tiled_object(json, &template, &reader->tilesets);
    Point point =
        tile_under(reader, (TiledVector){offset.x + object.middle.x, offset.y + object.middle.y});
    if (room_contains(point)) {
        paint(reader, point, object.meaning);
    } else if (find_class(object.meaning.class_name) != NONE) {
        diagnose_error(reader->diagnostics, location_of(reader, json),
                       "a %s lies outside the room; move it in", object.meaning.class_name);
    }
}

static void read_layers(RoomReader *reader, const Json *group, TiledVector group_offset)
{
    const Json *layers = json_get(group, "layers");
    for (int i = 0; layers && i < layers->count; i++) {
        const Json *layer = &layers->at[i];
        const Json *objects = json_get(layer, "objects");
        if (!json_boolean(json_get(layer, "visible"), true)) {
            continue;
        }
        TiledVector offset = {group_offset.x + tiled_measure(json_get(layer, "offsetx")),
                              group_offset.y + tiled_measure(json_get(layer, "offsety"))};
        if (string_equal(json_string(json_get(layer, "type"), ""), "tilelayer")) {
            read_tile_layer(reader, layer, offset);
        }
        for (int j = 0; objects && j < objects->count; j++) {
            read_object(reader, &objects->at[j], offset);
        }
        read_layers(reader, layer, offset);
    }
}

/* A tile with no meaning may be art over or under one that has, but cannot stand alone. */
static const char *list_classes(Arena *arena)
{
    Text text = {.arena = arena};
    for (int tile = 0; TILE_CLASSES[tile]; tile++) {
        text_add_separator(&text, tile, TILE_BOARD, "or");
        text_add(&text, TILE_CLASSES[tile]);
    }
    return text_string(&text);
}

static void check_painting(const RoomReader *reader)
{
    if (reader->first_layer_line == 0) {
        diagnose_error(reader->diagnostics, location_of(reader, json_get(reader->map, "layers")),
                       "the room has no visible tile layer; add one, or show it");
    }
    for (int i = 0; i < ROOM_TILES; i++) {
        Point point = {i % ROOM_WIDTH, i / ROOM_WIDTH};
        if (reader->unknown_lines[i] > 0 && !tile_set_has(&reader->painted, point)) {
            diagnose_error(reader->diagnostics,
                           (Location){.file = reader->file, .line = reader->unknown_lines[i]},
                           "the tile at column %d, row %d has no known class; in its tileset, "
                           "make it %s",
                           point.x, point.y, list_classes(reader->scratch));
            return;
        }
    }
}

static bool check_shape(const RoomReader *reader)
{
    const Json *infinite = json_get(reader->map, "infinite");
    const Json *orientation = json_get(reader->map, "orientation");
    const Json *width = json_get(reader->map, "width");
    int64_t size = 0;
    if (json_boolean(infinite, false)) {
        diagnose_error(reader->diagnostics, location_of(reader, infinite),
                       "the map is infinite; in Map Properties, untick Infinite");
    } else if (!string_equal(json_string(orientation, "orthogonal"), "orthogonal")) {
        diagnose_error(reader->diagnostics, location_of(reader, orientation),
                       "the map is %s; in Map Properties, set Orientation to Orthogonal",
                       orientation->text);
    } else if (!json_integer(width, ROOM_WIDTH, ROOM_WIDTH, &size) ||
               !json_integer(json_get(reader->map, "height"), ROOM_HEIGHT, ROOM_HEIGHT, &size)) {
        diagnose_error(reader->diagnostics, location_of(reader, width),
                       "the room is not %d tiles wide and %d high; use Map, Resize Map", ROOM_WIDTH,
                       ROOM_HEIGHT);
    } else {
        return true;
    }
    return false;
}

/* With no kind given, a room with somewhere to put things is for an area. */
static void read_kind(const RoomReader *reader)
{
    const Json *kind = tiled_property(reader->map, "kind");
    const char *word = json_string(kind, "");
    Point spots[ROOM_TILES];
    bool is_area = *word ? scalar_is_keyword(word, "area")
                         : tiles_find(&reader->room->tiles, TILE_SPOT, spots) > 0;
    reader->room->kind = is_area ? ROOM_AREA : ROOM_FILLER;
    if (*word && !is_area && !scalar_is_keyword(word, "filler")) {
        diagnose_error(reader->diagnostics, location_of(reader, kind),
                       "'%s' is not a kind of room; write area or filler", word);
    }
}

static const Theme *find_theme(const Themes *themes, const char *word)
{
    for (int i = 0; i < themes->list.count; i++) {
        if (scalar_is_keyword(word, themes->list.at[i].name)) {
            return &themes->list.at[i];
        }
    }
    return NULL;
}

static void read_themes(const RoomReader *reader, Arena *arena)
{
    const Json *themes = tiled_property(reader->map, "themes");
    StringList words = cell_split_list(reader->scratch, json_string(themes, ""));
    for (int i = 0; i < words.count; i++) {
        const Theme *theme = find_theme(reader->themes, words.at[i]);
        if (theme) {
            LIST_PUSH(arena, &reader->room->themes, arena_strdup(arena, theme->name));
        } else {
            diagnose_error(reader->diagnostics, location_of(reader, themes),
                           "'%s' is not a theme; %s", words.at[i],
                           themes_advice(reader->scratch, reader->themes, words.at[i]));
        }
    }
}

static void read_places(const RoomReader *reader, Arena *arena)
{
    const char *list = json_string(tiled_property(reader->map, "places"), "");
    StringList words = cell_split_list(reader->scratch, list);
    for (int i = 0; i < words.count; i++) {
        LIST_PUSH(arena, &reader->room->places, arena_strdup(arena, words.at[i]));
    }
}

static const Json *parse_map(const RoomReader *reader, const Bytes *bytes)
{
    const char *text = encoding_read(reader->scratch, bytes, reader->file, reader->diagnostics);
    if (!text ||
        !content_expect(text, FORMAT_JSON, CONTENT_ROOM, reader->file, reader->diagnostics)) {
        return NULL;
    }
    if (file_format_of_text(text, FORMAT_JSON) == FORMAT_XML) {
        diagnose_error(reader->diagnostics, (Location){.file = reader->file},
                       "this is Tiled's XML format; save the room as a JSON map, named *.tmj");
        return NULL;
    }
    return content_parse_json(reader->scratch, text, NULL, CONTENT_ROOM, reader->file,
                              reader->diagnostics);
}

static int64_t tile_side(const Json *map, const char *key)
{
    int64_t side = tiled_measure(json_get(map, key));
    return side > 0 ? side : USUAL_TILE_SIDE;
}

static void read_map(RoomReader *reader, Arena *arena)
{
    Diagnostics *diagnostics = reader->diagnostics;
    int errors = diagnostics->errors;
    const Json *map = reader->map;
    reader->tile_size = (TiledVector){tile_side(map, "tilewidth"), tile_side(map, "tileheight")};
    reader->templates =
        (ObjectTemplates){reader->scratch, .sources = names_create(reader->scratch)};
    reader->tilesets =
        tilesets_read(reader->scratch, map, reader->file, reader->files, diagnostics);
    if (diagnostics->errors == errors) {
        read_layers(reader, map, (TiledVector){0, 0});
    }
    if (diagnostics->errors == errors) {
        check_painting(reader);
    }
    read_kind(reader);
    read_themes(reader, arena);
    read_places(reader, arena);
    if (diagnostics->errors == errors) {
        prefab_check(reader->room, (Location){reader->file, reader->first_layer_line, NULL},
                     diagnostics);
    }
}

typedef struct {
    RoomReader reader;
    Arena *arena;
    const Bytes *bytes; /* NULL to read the file. */
} RoomReadRequest;

static void parse_and_read(Arena *scratch, void *context)
{
    RoomReadRequest *request = context;
    RoomReader *reader = &request->reader;
    reader->scratch = scratch;
    reader->map = parse_map(reader, request->bytes);
    if (reader->map && check_shape(reader)) {
        read_map(reader, request->arena);
    }
}

static Prefab *read_room(Arena *arena, const Bytes *bytes, const char *file, const Themes *themes,
                         TiledFiles *files, Diagnostics *diagnostics)
{
    int errors = diagnostics->errors;
    Prefab *room = ARENA_NEW(arena, Prefab, 1);
    room->name = path_stem(arena, file ? file : "room");
    memset(room->tiles.at, TILE_FLOOR, sizeof room->tiles.at);
    RoomReadRequest request = {
        {.file = file, .diagnostics = diagnostics, .themes = themes, .files = files, .room = room},
        arena,
        bytes};
    if (!memory_guard(arena, file, parse_and_read, &request, diagnostics)) {
        arena_reset(files->arena);
        files->parsed = NULL;
    }
    return diagnostics->errors == errors ? room : NULL;
}

Prefab *room_read(Arena *arena, Bytes bytes, const char *file, const Themes *themes,
                  Diagnostics *diagnostics)
{
    TiledFiles files = {.arena = arena_child(arena)};
    Prefab *room = read_room(arena, &bytes, file, themes, &files, diagnostics);
    arena_destroy(files.arena);
    return room;
}

PrefabList room_read_files(Arena *arena, StringList paths, const Themes *themes,
                           Diagnostics *diagnostics)
{
    PrefabList rooms = {0};
    TiledFiles files = {.arena = arena_child(arena)};
    for (int i = 0; i < paths.count; i++) {
        const Prefab *room = read_room(arena, NULL, paths.at[i], themes, &files, diagnostics);
        if (room) {
            LIST_PUSH(arena, &rooms, *room);
        }
    }
    arena_destroy(files.arena);
    return rooms;
}

Prefab *room_read_file(Arena *arena, const char *path, const Themes *themes,
                       Diagnostics *diagnostics)
{
    return room_read_files(arena, (StringList){&path, 1, 1}, themes, diagnostics).at;
}

RoomLinkList room_links(Arena *arena, const char *path)
{
    RoomLinkList links = {0};
    Diagnostics ignored = {.arena = arena_child(arena)};
    TiledFiles files = {arena_child(ignored.arena), .links = &links, .links_arena = arena};
    read_room(ignored.arena, NULL, path, &(Themes){0}, &files, &ignored);
    arena_destroy(ignored.arena);
    return links;
}
