#include "content/map_xml.h"
#include "content/scalar.h"
#include "content/xml.h"

const XmlBlockKind XML_BLOCK_KINDS[] = {
    {"spawn", "SpawnPuzzle", {{"area", "spawnArea", false}}},
    {"combine", "CombinePuzzle", {{0}}},
    {"request", "ItemRequestPuzzle", {{0}}},
    {"change",
     "PropertyChangePuzzle",
     {{"property", "propertyName", true}, {"value", "propertyValue", true}}},
    {"container", "InsertionPuzzle", {{"filler", "boxee", false}}},
    {"door", "DoorUnlockPuzzle", {{0}}},
    {"filter", "Filter", {{"property", "propertyName", true}, {"value", "propertyValue", true}}},
    {"or", "ORBlock", {{0}}},
    {0},
};

/* One end's mention of a passage. */
typedef struct {
    int area;
    const char *other;
    bool is_input;
} Mention;

typedef struct {
    const MapReader *reader;
    LIST(Mention) mentions;
    int start_line;
} Parts;

static const char *name_in(const MapReader *reader, const XmlElement *element, const char *name)
{
    return map_reader_name(reader, xml_get(element, name));
}

static const char *own_name(const MapReader *reader, const XmlElement *element)
{
    return map_reader_define(reader, xml_get(element, "name"), element->line);
}

static void add_name(const MapReader *reader, const XmlElement *element, StringList *names)
{
    const char *name = name_in(reader, element, "name");
    if (name) {
        LIST_PUSH(reader->source->arena, names, name);
    }
}

static void note_start(Parts *parts, const XmlElement *element, const char *name)
{
    const MapReader *reader = parts->reader;
    Location where = {reader->source->file, element->line, name};
    const char *value = xml_get(element, "startArea");
    bool is_start = false;
    if (value && !scalar_is_blank(value) && !scalar_to_boolean(value, &is_start)) {
        diagnose_error(reader->diagnostics, where,
                       "startArea of '%s' is neither true nor false; write one of those", name);
    } else if (is_start && parts->start_line > 0) {
        diagnose_error(reader->diagnostics, where,
                       "'%s' is a second start area, after '%s' on line %d; keep one", name,
                       reader->source->start, parts->start_line);
    } else if (is_start) {
        reader->source->start = name;
        parts->start_line = element->line;
    }
}

/* Takes x and y, and warns of any attribute that an area does not have. */
static void place_area(const MapReader *reader, SourceArea *area, XmlAttribute attribute)
{
    static const char *const OTHERS[] = {"name", "startArea", "title", "theme", "approach"};
    for (int i = 0; i < COUNT_OF(OTHERS); i++) {
        if (string_equal_folded(attribute.name, OTHERS[i])) {
            return;
        }
    }
    if (!map_reader_place(reader, &area->placement, attribute.name, attribute.value)) {
        map_reader_ignore(reader, attribute.name, area->line, OTHERS, COUNT_OF(OTHERS));
    }
}

static void read_area(Parts *parts, const XmlElement *element)
{
    static const char *const CHILDREN[] = {"door", "inputArea", "lockedDoor"};
    const MapReader *reader = parts->reader;
    SourceArea *area =
        map_source_add_area(reader->source, own_name(reader, element), element->line);
    area->title = name_in(reader, element, "title");
    area->theme = name_in(reader, element, "theme");
    area->approach = name_in(reader, element, "approach");
    for (int i = 0; i < element->attribute_count; i++) {
        place_area(reader, area, element->attributes[i]);
    }
    note_start(parts, element, area->name);
    for (const XmlElement *child = element->first_child; child; child = child->next) {
        Mention mention = {reader->source->areas.count - 1, name_in(reader, child, "name"),
                           xml_is(child, "inputArea")};
        if (mention.other && (mention.is_input || xml_is(child, "door"))) {
            LIST_PUSH(reader->scratch, &parts->mentions, mention);
        } else if (!xml_is(child, "lockedDoor")) { /* That only repeats what a door block says. */
            map_reader_ignore(reader, child->name, child->line, CHILDREN, COUNT_OF(CHILDREN));
        }
    }
}

/* A passage is mentioned up to three times, and is listed once: by its input area if it has one. */
static void settle_passages(const Parts *parts)
{
    MapSource *source = parts->reader->source;
    Arena *scratch = parts->reader->scratch;
    Names names = names_create(scratch);
    int *named = indices_create(scratch, source->areas.count);
    int *area_of = indices_create(scratch, source->areas.count + parts->mentions.count);
    for (int i = 0; i < source->areas.count; i++) {
        named[i] = names_add(&names, source->areas.at[i].name);
        area_of[named[i]] = i;
    }
    IndexMap inputs = {.arena = scratch};
    for (int i = 0; i < parts->mentions.count; i++) {
        Mention mention = parts->mentions.at[i];
        int other = names_add(&names, mention.other);
        if (mention.is_input && area_of[other] != NONE) {
            index_map_put(&inputs, key_of_pair(named[mention.area], other), i);
        }
    }
    IndexMap listed = {.arena = scratch};
    for (int round = 0; round < 2; round++) {
        for (int i = 0; i < parts->mentions.count; i++) {
            Mention mention = parts->mentions.at[i];
            int here = named[mention.area];
            int other = names_find(&names, mention.other);
            uint64_t passage = here < other ? key_of_pair(here, other) : key_of_pair(other, here);
            bool waits = round == 0 && index_map_get(&inputs, key_of_pair(here, other)) != NONE;
            if (!waits && index_map_get(&listed, passage) == NONE) {
                index_map_put(&listed, passage, i);
                LIST_PUSH(source->arena, &source->areas.at[mention.area].passages, mention.other);
            }
        }
    }
}

static bool is_none(const char *value)
{
    Bytes trimmed = scalar_trim(bytes_of_string(value));
    return trimmed.length == 4 && string_starts_with(trimmed.at, "None");
}

static void read_attribute(const MapReader *reader, const XmlBlockKind *kind, SourceBlock *block,
                           XmlAttribute attribute)
{
    for (int i = 0; i < COUNT_OF(kind->renamed) && kind->renamed[i].field; i++) {
        if (string_equal_folded(attribute.name, kind->renamed[i].attribute)) {
            if (!kind->renamed[i].may_be_none || !is_none(attribute.value)) {
                map_reader_add_field(reader, block, kind->renamed[i].field, attribute.value);
            }
            return;
        }
    }
    if (!string_equal_folded(attribute.name, "name") &&
        !string_equal_folded(attribute.name, "type")) {
        map_reader_add_field(reader, block, attribute.name, attribute.value);
    }
}

static void report_unknown_block(const MapReader *reader, const XmlElement *element)
{
    StringList known = {0};
    for (const XmlBlockKind *kind = XML_BLOCK_KINDS; kind->type; kind++) {
        LIST_PUSH(reader->scratch, &known, kind->element);
    }
    diagnose_error(reader->diagnostics,
                   (Location){reader->source->file, element->line, xml_get(element, "name")},
                   "<%s> is not a kind of block; %s", element->name,
                   names_suggest(reader->scratch, element->name, known.at, known.count,
                                 "use one such as <CombinePuzzle>, or <Block type=\"...\">"));
}

static void read_block(const MapReader *reader, const XmlElement *element, SourceBlockList *blocks)
{
    const XmlBlockKind *kind = XML_BLOCK_KINDS;
    while (kind->type && !xml_is(element, kind->element)) {
        kind++;
    }
    const char *type = xml_is(element, "Block") ? xml_get(element, "type") : kind->type;
    if (!type) {
        report_unknown_block(reader, element);
        return;
    }
    SourceBlock *block =
        map_reader_add_block(reader, blocks, xml_get(element, "name"), type, element->line);
    for (int i = 0; i < element->attribute_count; i++) {
        read_attribute(reader, kind, block, element->attributes[i]);
    }
    for (const XmlElement *child = element->first_child; child; child = child->next) {
        if (xml_is(child, "field")) {
            const char *field = xml_get(child, "name");
            map_reader_add_field(reader, block, field ? field : "", xml_get(child, "value"));
        } else {
            map_reader_ignore(reader, child->name, child->line, NULL, 0);
        }
    }
}

static void read_output(const MapReader *reader, const XmlElement *element)
{
    MapSource *source = reader->source;
    if (source->output_line > 0) {
        map_reader_pass_over_output(reader, element->line, source->output);
        return;
    }
    source->output_line = element->line;
    source->output = name_in(reader, element, "input");
    const char *goal = name_in(reader, element, "requestName");
    source->goal = goal && !is_none(goal) ? goal : name_in(reader, element, "goal");
}

static void read_composite(const MapReader *reader, const XmlElement *element)
{
    Composite composite = {.name = own_name(reader, element), .line = element->line};
    composite.output = name_in(reader, element, "output");
    for (const XmlElement *child = element->first_child; child; child = child->next) {
        if (xml_is(child, "input")) {
            add_name(reader, child, &composite.inputs);
        } else {
            read_block(reader, child, &composite.blocks);
        }
    }
    LIST_PUSH(reader->source->arena, &reader->source->composites, composite);
}

static void read_section(Parts *parts, const XmlElement *section)
{
    static const char *const SECTIONS[] = {"areas", "puzzles", "composites", "decoys"};
    const MapReader *reader = parts->reader;
    bool is_puzzles = xml_is(section, "puzzles");
    if (!is_puzzles && !xml_is(section, "areas") && !xml_is(section, "composites") &&
        !xml_is(section, "decoys")) {
        map_reader_ignore(reader, section->name, section->line, SECTIONS, COUNT_OF(SECTIONS));
        return;
    }
    for (const XmlElement *part = section->first_child; part; part = part->next) {
        if (xml_is(part, "Output")) {
            read_output(reader, part);
        } else if (is_puzzles) {
            read_block(reader, part, &reader->source->blocks);
        } else if (xml_is(part, "area")) {
            read_area(parts, part);
        } else if (xml_is(part, "composite")) {
            read_composite(reader, part);
        } else if (xml_is(part, "decoy")) {
            add_name(reader, part, &reader->source->decoys);
        } else {
            map_reader_ignore(reader, part->name, part->line, NULL, 0);
        }
    }
}

void map_xml_read(const MapReader *reader, const char *text)
{
    MapSource *source = reader->source;
    const XmlElement *root =
        xml_parse_document(reader->scratch, text, "puzzleMap", source->file, reader->diagnostics);
    if (!root) {
        return;
    }
    source->title = name_in(reader, root, "title");
    source->start = name_in(reader, root, "start");
    source->plain = true; /* As in Puzzledice. */
    for (int i = 0; i < MAP_SETTING_COUNT; i++) {
        map_reader_set(reader, (MapSetting)i, xml_get(root, MAP_SETTINGS[i].name), root->line);
    }
    Parts parts = {.reader = reader};
    for (const XmlElement *section = root->first_child; section; section = section->next) {
        read_section(&parts, section);
    }
    settle_passages(&parts);
}
