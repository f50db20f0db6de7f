/* Object templates: files that hold what many objects have in common. */
#include "base/encoding.h"
#include "content/content_file.h"
#include "content/tiled.h"
#include "content/xml.h"

enum {
    MOST_TEMPLATES = 256
};

static Json text_member(const char *key, const char *text, int line)
{
    return (Json){.type = JSON_STRING, .line = line, .key = key, .text = text};
}

/* XML lists a polygon's corners as "0,0 16,0 16,16". */
static Json corners_as_json(Arena *arena, const XmlElement *shape, const char *points)
{
    LIST(Json) corners = {0};
    for (points += strspn(points, " "); *points; points += strspn(points, " ")) {
        Json *pair = ARENA_NEW(arena, Json, 2);
        for (int i = 0; i < 2; i++) {
            size_t length = strcspn(points, ", ");
            pair[i] = text_member(i ? "y" : "x", arena_strndup(arena, points, length), shape->line);
            points += length + (points[length] == ',');
        }
        LIST_PUSH(arena, &corners, (Json){.type = JSON_OBJECT, .at = pair, .count = 2});
    }
    return (Json){JSON_ARRAY, shape->line, shape->name, NULL, corners.at, corners.count};
}

/* Attributes and children become members, as Tiled's JSON has them, but with every value a text. */
static Json element_as_json(Arena *arena, const XmlElement *element)
{
    const char *points = xml_get(element, "points");
    if (points) {
        return corners_as_json(arena, element, points);
    }
    LIST(Json) members = {0};
    for (int i = 0; i < element->attribute_count; i++) {
        XmlAttribute attribute = element->attributes[i];
        LIST_PUSH(arena, &members, text_member(attribute.name, attribute.value, element->line));
    }
    for (const XmlElement *child = element->first_child; child; child = child->next) {
        Json member = element_as_json(arena, child);
        LIST_PUSH(arena, &members, member);
    }
    return (Json){JSON_OBJECT, element->line, element->name, NULL, members.at, members.count};
}

static const Json *parse(Arena *arena, const char *path, Diagnostics *diagnostics)
{
    const char *text = encoding_read_file(arena, path, diagnostics);
    if (!text || file_format_of_text(text, FORMAT_JSON) != FORMAT_XML) {
        return text ? json_parse_text(arena, text, path, diagnostics) : NULL;
    }
    const XmlElement *root = xml_parse(arena, text, path, diagnostics);
    Json *json = root ? ARENA_NEW(arena, Json, 1) : NULL;
    if (json) {
        *json = element_as_json(arena, root);
    }
    return json;
}

static ObjectTemplate read_template(Arena *arena, const char *path, TiledFiles *files,
                                    Diagnostics *diagnostics)
{
    const Json *json = parse(arena, path, diagnostics);
    const Json *tileset = json_get(json, "tileset");
    ObjectTemplate template = {.object = json_get(json, "object")};
    if (json && !json_is(template.object, JSON_OBJECT)) {
        diagnose_error(diagnostics, (Location){.file = path},
                       "this template holds no object; save it again from Tiled");
    } else if (tileset) {
        Tilesets tilesets = tilesets_read_list(arena, tileset, 1, path, files, diagnostics);
        template.tile = tilesets_find(&tilesets, tiled_tile_id(json_get(template.object, "gid")));
    }
    return template;
}

ObjectTemplate templates_find(ObjectTemplates *templates, const Json *source, const char *file,
                              TiledFiles *files, Diagnostics *diagnostics)
{
    Arena *arena = templates->arena;
    Location where = {.file = file, .line = source->line};
    int index = names_add(&templates->sources, source->text);
    if (index < templates->read.count) {
        return templates->read.at[index];
    }
    if (index == MOST_TEMPLATES) {
        diagnose_error(diagnostics, where,
                       "the room uses more than the limit of %d templates; detach some objects",
                       MOST_TEMPLATES);
    }
    ObjectTemplate template = {0};
    const char *path =
        index < MOST_TEMPLATES ? tiled_follow(arena, files, file, source->text) : NULL;
    if (path) {
        template = read_template(arena, path, files, diagnostics);
    } else if (index < MOST_TEMPLATES) {
        diagnose_warning(
            diagnostics, where,
            "the template '%s' is missing, so its objects may not count; put it beside "
            "the room, or detach them",
            source->text);
    }
    LIST_PUSH(arena, &templates->read, template);
    return template;
}
