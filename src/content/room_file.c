#include "content/room_file.h"

#include <string.h>

#include "base/encoding.h"
#include "base/memory_guard.h"
#include "content/cell.h"
#include "content/content_file.h"
#include "content/scalar.h"
#include "content/tiled.h"

enum {
    LARGEST_PIXEL = 1000000
};

typedef struct {
    Arena *scratch;
    const char *file;
    Diagnostics *diagnostics;
    const Themes *themes;
    const Json *map;
    Tilesets tilesets;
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

static void read_tile_layer(RoomReader *reader, const Json *layer)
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
    for (int i = 0; i < ROOM_TILES; i++) {
        Point point = {i % ROOM_WIDTH, i / ROOM_WIDTH};
        if (ids[i] != 0 && !paint(reader, point, tilesets_find(&reader->tilesets, ids[i]))) {
            reader->unknown_lines[i] = where.line;
        }
    }
}

/* Objects are placed in fractions of a pixel, which do not matter here. */
static int64_t pixels(const RoomReader *reader, const Json *object, const char *key)
{
    const Json *number = json_get(object, key);
    int64_t whole = 0;
    if (json_is(number, JSON_NUMBER) &&
        scalar_to_integer(arena_strndup(reader->scratch, number->text, strcspn(number->text, ".")),
                          &whole) &&
        (whole > LARGEST_PIXEL || whole < -LARGEST_PIXEL)) {
        return LARGEST_PIXEL;
    }
    return whole;
}

/* An object counts for the tile under its middle. One that is a tile stands on its position. */
static void read_object(RoomReader *reader, const Json *object)
{
    int64_t id = 0;
    bool is_tile = json_integer(json_get(object, "gid"), 1, UINT32_MAX, &id);
    TileMeaning meaning = tilesets_find(&reader->tilesets, (uint32_t)id);
    meaning.class_name = tiled_class(object) ? tiled_class(object) : meaning.class_name;
    int64_t tile_width = pixels(reader, reader->map, "tilewidth");
    int64_t tile_height = pixels(reader, reader->map, "tileheight");
    if (find_class(meaning.class_name) == NONE || tile_width <= 0 || tile_height <= 0) {
        return;
    }
    int64_t half_height = pixels(reader, object, "height") / 2;
    int64_t x = pixels(reader, object, "x") + pixels(reader, object, "width") / 2;
    int64_t y = pixels(reader, object, "y") + (is_tile ? -half_height : half_height);
    Point point = {(int)(x / tile_width), (int)(y / tile_height)};
    if (x < 0 || y < 0 || !room_contains(point)) {
        diagnose_error(reader->diagnostics, location_of(reader, object),
                       "a %s lies outside the room; move it in", meaning.class_name);
    } else {
        paint(reader, point, meaning);
    }
}

static void read_layers(RoomReader *reader, const Json *group)
{
    const Json *layers = json_get(group, "layers");
    for (int i = 0; layers && i < layers->count; i++) {
        const Json *layer = &layers->at[i];
        const Json *objects = json_get(layer, "objects");
        if (!json_boolean(json_get(layer, "visible"), true)) {
            continue;
        }
        if (string_equal(json_string(json_get(layer, "type"), ""), "tilelayer")) {
            read_tile_layer(reader, layer);
        }
        for (int j = 0; objects && j < objects->count; j++) {
            read_object(reader, &objects->at[j]);
        }
        read_layers(reader, layer);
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

static void read_map(RoomReader *reader, Arena *arena, LastTileset *last)
{
    Diagnostics *diagnostics = reader->diagnostics;
    int errors = diagnostics->errors;
    reader->tilesets = tilesets_read(reader->scratch, reader->map, reader->file, last, diagnostics);
    if (diagnostics->errors == errors) {
        read_layers(reader, reader->map);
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
    LastTileset *last;
} RoomReadRequest;

static void parse_and_read(Arena *scratch, void *context)
{
    RoomReadRequest *request = context;
    RoomReader *reader = &request->reader;
    reader->scratch = scratch;
    reader->map = parse_map(reader, request->bytes);
    if (reader->map && check_shape(reader)) {
        read_map(reader, request->arena, request->last);
    }
}

static Prefab *read_room(Arena *arena, const Bytes *bytes, const char *file, const Themes *themes,
                         LastTileset *last, Diagnostics *diagnostics)
{
    int errors = diagnostics->errors;
    Prefab *room = ARENA_NEW(arena, Prefab, 1);
    room->name = path_stem(arena, file ? file : "room");
    memset(room->tiles.at, TILE_FLOOR, sizeof room->tiles.at);
    RoomReadRequest request = {
        {.file = file, .diagnostics = diagnostics, .themes = themes, .room = room},
        arena,
        bytes,
        last};
    if (!memory_guard(arena, file, parse_and_read, &request, diagnostics)) {
        arena_reset(last->arena);
        last->parsed = NULL;
    }
    return diagnostics->errors == errors ? room : NULL;
}

Prefab *room_read(Arena *arena, Bytes bytes, const char *file, const Themes *themes,
                  Diagnostics *diagnostics)
{
    LastTileset last = {.arena = arena_child(arena)};
    Prefab *room = read_room(arena, &bytes, file, themes, &last, diagnostics);
    arena_destroy(last.arena);
    return room;
}

PrefabList room_read_files(Arena *arena, StringList paths, const Themes *themes,
                           Diagnostics *diagnostics)
{
    PrefabList rooms = {0};
    LastTileset last = {.arena = arena_child(arena)};
    for (int i = 0; i < paths.count; i++) {
        const Prefab *room = read_room(arena, NULL, paths.at[i], themes, &last, diagnostics);
        if (room) {
            LIST_PUSH(arena, &rooms, *room);
        }
    }
    arena_destroy(last.arena);
    return rooms;
}

Prefab *room_read_file(Arena *arena, const char *path, const Themes *themes,
                       Diagnostics *diagnostics)
{
    return room_read_files(arena, (StringList){&path, 1, 1}, themes, diagnostics).at;
}
