#include <string.h>

#include "content/map_xml.h"
#include "content/xml.h"

/* What an area's element says, besides the passages that the area lists itself. */
typedef struct {
    StringList inputs; /* The areas that list a passage to it. */
    StringList locked_doors;
} Entrances;

static void write_placement(Text *text, Placement placement)
{
    if (placement.placed) {
        text_addf(text, " x=\"%d\" y=\"%d\"", placement.x, placement.y);
    }
}

static void write_leaves(Text *text, const char *element, const StringList *names)
{
    for (int i = 0; i < names->count; i++) {
        xml_add_leaf(text, element, "name", names->at[i]);
    }
}

static Entrances *find_entrances(Arena *arena, const MapSource *source, const Names *areas)
{
    Entrances *entrances = ARENA_NEW(arena, Entrances, source->areas.count);
    for (int i = 0; i < source->areas.count; i++) {
        const SourceArea *area = &source->areas.at[i];
        for (int j = 0; j < area->passages.count; j++) {
            int other = names_find(areas, area->passages.at[j]);
            if (other != NONE) {
                LIST_PUSH(arena, &entrances[other].inputs, area->name);
            }
        }
    }
    for (int i = 0; i < source->blocks.count; i++) {
        const SourceBlock *block = &source->blocks.at[i];
        const char *dest =
            string_equal(block->type, "door") ? source_block_get(block, "dest") : NULL;
        int area = dest ? names_find(areas, dest) : NONE;
        if (area != NONE) {
            LIST_PUSH(arena, &entrances[area].locked_doors, block->name);
        }
    }
    return entrances;
}

static void write_area(Text *text, const SourceArea *area, const Entrances *entrances,
                       bool is_start)
{
    text_add(text, "<area");
    xml_add_attribute(text, "name", area->name);
    xml_add_attribute(text, "startArea", is_start ? "true" : "false");
    xml_add_attribute(text, "title", area->title);
    xml_add_attribute(text, "theme", area->theme);
    xml_add_attribute(text, "approach", area->approach);
    write_placement(text, area->placement);
    text_add(text, ">\n");
    write_leaves(text, "door", &area->passages);
    write_leaves(text, "door", &entrances->inputs);
    write_leaves(text, "inputArea", &entrances->inputs);
    write_leaves(text, "lockedDoor", &entrances->locked_doors);
    text_add(text, "</area>\n");
}

/* NULL where the field's name cannot be that of an attribute. */
static const char *attribute_for(const XmlBlockKind *kind, Field field)
{
    static const char *const TAKEN[] = {"name", "type", "x", "y", "xmlns"};
    for (int i = 0; i < COUNT_OF(kind->renamed) && kind->renamed[i].field; i++) {
        if (string_equal(field.name, kind->renamed[i].field) &&
            !string_equal(field.value, "None")) {
            return kind->renamed[i].attribute;
        }
        if (string_equal_folded(field.name, kind->renamed[i].attribute)) {
            return NULL;
        }
    }
    for (int i = 0; i < COUNT_OF(TAKEN); i++) {
        if (string_equal(field.name, TAKEN[i])) {
            return NULL;
        }
    }
    bool is_plain = field.name[0] >= 'a' &&
                    field.name[strspn(field.name, "abcdefghijklmnopqrstuvwxyz0123456789")] == '\0';
    return is_plain ? field.name : NULL;
}

static void write_block(Text *text, const SourceBlock *block)
{
    const XmlBlockKind *kind = XML_BLOCK_KINDS;
    while (kind->type && !string_equal(kind->type, block->type)) {
        kind++;
    }
    const char *element = kind->type ? kind->element : "Block";
    text_addf(text, "<%s", element);
    xml_add_attribute(text, "name", block->name);
    xml_add_attribute(text, "type", kind->type ? NULL : block->type);
    Text children = {.arena = text->arena};
    for (int i = 0; i < block->fields.count; i++) {
        Field field = block->fields.at[i];
        const char *attribute = attribute_for(kind, field);
        if (attribute) {
            xml_add_attribute(text, attribute, field.value);
        } else {
            text_add(&children, "<field");
            xml_add_attribute(&children, "name", field.name);
            xml_add_attribute(&children, "value", field.value);
            text_add(&children, "/>\n");
        }
    }
    write_placement(text, block->placement);
    if (children.length > 0) {
        text_addf(text, ">\n%s</%s>\n", children.bytes, element);
    } else {
        text_add(text, "/>\n");
    }
}

static void write_blocks(Text *text, const SourceBlockList *blocks)
{
    for (int i = 0; i < blocks->count; i++) {
        write_block(text, &blocks->at[i]);
    }
}

/* In Puzzledice the output is a block, so it needs a name that no other has. */
static void write_output(Text *text, const MapSource *source)
{
    Names taken = names_create(text->arena);
    for (int i = 0; i < source->blocks.count; i++) {
        names_add(&taken, source->blocks.at[i].name);
    }
    const char *name = "Output";
    for (int number = 1; names_find(&taken, name) != NONE; number++) {
        name = string_format(text->arena, "Output-%d", number);
    }
    text_add(text, "<Output");
    xml_add_attribute(text, "name", name);
    xml_add_attribute(text, "input", source->output);
    xml_add_attribute(text, "requestName", source->goal ? source->goal : "None");
    if (source->goal && string_equal(source->goal, "None")) {
        xml_add_attribute(text, "goal", source->goal);
    }
    text_add(text, "/>\n");
}

static void write_additions(Text *text, const MapSource *source)
{
    for (int i = 0; i < source->composites.count; i++) {
        const Composite *composite = &source->composites.at[i];
        text_add(text, i == 0 ? "<composites>\n<composite" : "<composite");
        xml_add_attribute(text, "name", composite->name);
        xml_add_attribute(text, "output", composite->output);
        text_add(text, ">\n");
        write_leaves(text, "input", &composite->inputs);
        write_blocks(text, &composite->blocks);
        text_add(text, "</composite>\n");
    }
    text_add(text, source->composites.count > 0 ? "</composites>\n" : "");
    if (source->decoys.count > 0) {
        text_add(text, "<decoys>\n");
        write_leaves(text, "decoy", &source->decoys);
        text_add(text, "</decoys>\n");
    }
}

void map_xml_write(Text *text, const MapSource *source)
{
    Names areas = names_create(text->arena);
    for (int i = 0; i < source->areas.count; i++) {
        names_add(&areas, source->areas.at[i].name);
    }
    int start = source->start ? names_find(&areas, source->start) : NONE;
    xml_begin_document(text, "puzzleMap");
    xml_add_attribute(text, "title", source->title);
    for (int i = 0; i < MAP_SETTING_COUNT; i++) {
        xml_add_attribute(text, MAP_SETTINGS[i].name,
                          map_setting_unless(source, (MapSetting)i, &(MapSource){.plain = true}));
    }
    xml_add_attribute(text, "start", start == NONE ? source->start : NULL);
    text_add(text, ">\n<areas>\n");
    const Entrances *entrances = find_entrances(text->arena, source, &areas);
    for (int i = 0; i < source->areas.count; i++) {
        int named = names_find(&areas, source->areas.at[i].name);
        write_area(text, &source->areas.at[i], &entrances[named], named == start);
    }
    text_add(text, "</areas>\n<puzzles>\n");
    write_blocks(text, &source->blocks);
    write_output(text, source);
    text_add(text, "</puzzles>\n");
    write_additions(text, source);
    text_add(text, "</puzzleMap>\n");
}
