#include <inttypes.h>

#include "base/content_limits.h"
#include "content/content_file.h"
#include "content/database_columns.h"
#include "content/database_formats.h"
#include "content/scalar.h"
#include "content/shapes/fields.h"
#include "content/xml.h"

static const char *const ELEMENTS[] = {
    [VALUE_TEXT] = "TextProperty",
    [VALUE_INTEGER] = "IntegerProperty",
    [VALUE_BOOLEAN] = "BooleanProperty",
    [VALUE_ITEM_LIST] = "ItemListProperty",
    [VALUE_STRING_LIST] = "StringListProperty",
    [VALUE_PAIR_LIST] = "StringPairListProperty",
    [VALUE_CUSTOM] = "CustomProperty",
};

static const char *require(const Draft *draft, const XmlElement *element, const char *attribute)
{
    const char *value = xml_get(element, attribute);
    if (!value) {
        diagnose_error(draft->diagnostics, draft_location(draft, element->line),
                       "<%s> has no '%s'; add %s=\"...\"", element->name, attribute, attribute);
    }
    return value;
}

/* People mix up which attribute goes with which element, or write between the tags. */
static const char *content_of(const XmlElement *element, const char *usual)
{
    const char *const attributes[] = {usual, "value", "text", "string"};
    for (int i = 0; i < COUNT_OF(attributes); i++) {
        const char *value = xml_get(element, attributes[i]);
        if (value) {
            return value;
        }
    }
    return element->text;
}

static Json read_scalar(Draft *draft, const XmlElement *element, ValueType type)
{
    const char *text = content_of(element, type == VALUE_TEXT ? "text" : "value");
    Json json = {.type = JSON_STRING, .line = element->line, .text = text ? text : ""};
    bool boolean = false;
    int64_t integer = 0;
    if (!text && (element->attribute_count > 1 || element->first_child)) {
        require(draft, element, type == VALUE_TEXT ? "text" : "value");
    } else if (type == VALUE_BOOLEAN && scalar_to_boolean(json.text, &boolean)) {
        json.type = JSON_BOOLEAN;
        json.text = boolean ? "true" : "false";
    } else if (type == VALUE_INTEGER && scalar_to_integer(json.text, &integer)) {
        json.type = JSON_NUMBER;
        json.text = string_format(draft->arena, "%" PRId64, integer);
    }
    return json;
}

/* Puzzledice has the first two. The last is one too many, and is read so as to be refused. */
static const char *const PAIR_ATTRIBUTES[] = {"string1", "string2", "string3", "string4",
                                              "string5"};

static Json read_entry(Draft *draft, const XmlElement *element, ValueType type)
{
    if (type != VALUE_PAIR_LIST && !xml_is(element, "StringPair")) {
        const char *text = content_of(element, "name");
        text = text ? text : require(draft, element, type == VALUE_ITEM_LIST ? "name" : "string");
        return (Json){.type = JSON_STRING, .line = element->line, .text = text ? text : ""};
    }
    Json *parts = ARENA_NEW(draft->arena, Json, COUNT_OF(PAIR_ATTRIBUTES));
    int count = 0;
    for (int i = 0; i < COUNT_OF(PAIR_ATTRIBUTES); i++) {
        if (i < 2 || xml_get(element, PAIR_ATTRIBUTES[i])) {
            const char *text = require(draft, element, PAIR_ATTRIBUTES[i]);
            parts[count++] =
                (Json){.type = JSON_STRING, .line = element->line, .text = text ? text : ""};
        }
    }
    return (Json){.type = JSON_ARRAY, .line = element->line, .at = parts, .count = count};
}

static bool read_property(Draft *draft, const XmlElement *element, DraftProperty *property);

static Json read_children(Draft *draft, const XmlElement *element, ValueType type)
{
    Json *children = ARENA_NEW(draft->arena, Json, xml_child_count(element));
    int count = 0;
    for (const XmlElement *child = element->first_child; child; child = child->next) {
        DraftProperty field;
        if (type != VALUE_CUSTOM) {
            children[count++] = read_entry(draft, child, type);
        } else if (read_property(draft, child, &field)) {
            children[count] = *field.value;
            children[count++].key = field.name;
        }
    }
    return (Json){.type = type == VALUE_CUSTOM ? JSON_OBJECT : JSON_ARRAY,
                  .line = element->line,
                  .at = children,
                  .count = count};
}

static void read_verbatim(Draft *draft, Json *value, DraftProperty *property)
{
    Diagnostics ignored = {.arena = draft->arena};
    const Json *parsed = json_parse_text(draft->arena, value->text, NULL, &ignored);
    if (parsed) {
        int line = value->line;
        *value = *parsed;
        value->line = line;
        property->declared = false;
    }
}

static bool read_property(Draft *draft, const XmlElement *element, DraftProperty *property)
{
    int type = 0;
    while (type < COUNT_OF(ELEMENTS) && !xml_is(element, ELEMENTS[type])) {
        type++;
    }
    if (type == COUNT_OF(ELEMENTS)) {
        diagnose_error(draft->diagnostics, draft_location(draft, element->line),
                       "<%s> is not a type of property; %s", element->name,
                       names_suggest(draft->arena, element->name, ELEMENTS, COUNT_OF(ELEMENTS),
                                     "use one such as <TextProperty>"));
        return false;
    }
    bool is_list = type != VALUE_TEXT && type != VALUE_INTEGER && type != VALUE_BOOLEAN;
    Json *value = draft_value(draft, JSON_NULL, NULL, element->line);
    *value = is_list && (element->first_child || !content_of(element, "value"))
                 ? read_children(draft, element, (ValueType)type)
                 : read_scalar(draft, element, (ValueType)type);
    /* A group that none of our types can hold is kept as it stands, as it would be in JSON. */
    *property = (DraftProperty){require(draft, element, "name"), value, value->type != JSON_OBJECT,
                                .type = (ValueType)type};
    if (type == VALUE_TEXT && xml_get(element, "json")) {
        read_verbatim(draft, value, property);
    }
    return property->name != NULL;
}

static void read_properties(Draft *draft, const XmlElement *parent, DraftPropertyList *list)
{
    LIST_RESERVE(draft->arena, list, list->count + xml_child_count(parent));
    for (const XmlElement *child = parent->first_child; child; child = child->next) {
        DraftProperty property;
        if (read_property(draft, child, &property)) {
            LIST_PUSH(draft->arena, list, property);
        }
    }
}

static void read_item(Draft *draft, const XmlElement *element)
{
    if (draft->items.count > LIMIT_ITEMS) {
        return; /* One too many is enough to be refused. */
    }
    if (!xml_is(element, "Item")) {
        diagnose_error(draft->diagnostics, draft_location(draft, element->line),
                       "<%s> does not belong here; expected <Item>", element->name);
        return;
    }
    const char *name = require(draft, element, "name");
    if (!name) {
        return;
    }
    DraftPropertyList *properties = &draft_add_item(draft, name, element->line)->properties;
    for (int i = 0; i < element->attribute_count; i++) {
        XmlAttribute attribute = element->attributes[i];
        if (attribute.value != name) { /* The short way that people guess: carryable="true". */
            const Json *value = draft_value(draft, JSON_STRING, attribute.value, element->line);
            LIST_PUSH(draft->arena, properties,
                      (DraftProperty){.name = attribute.name, .value = value});
        }
    }
    read_properties(draft, element, properties);
}

void database_xml_read(Draft *draft, const char *text)
{
    const XmlElement *root =
        xml_parse_document(draft->arena, text, "Database", draft->file, draft->diagnostics);
    for (const XmlElement *part = root ? root->first_child : NULL; part; part = part->next) {
        if (xml_is(part, "About")) {
            read_properties(draft, part, &draft->about);
        } else if (xml_is(part, "Properties")) {
            read_properties(draft, part, &draft->columns);
        } else if (xml_is(part, "Items")) {
            for (const XmlElement *item = part->first_child; item; item = item->next) {
                read_item(draft, item);
            }
        } else {
            read_item(draft, part);
        }
    }
    FieldReader fields = field_reader_create(draft->arena);
    for (int i = 0; i < draft->items.count; i++) {
        fields_assign_roles(&fields, draft->items.at[i].properties);
    }
}

static void write_property(Text *text, const Property *property);

static void write_entry(Text *text, Value value, int index)
{
    if (value.type == VALUE_ITEM_LIST) {
        xml_add_leaf(text, "ItemReference", "name", value.strings[index]);
    } else if (value.type == VALUE_STRING_LIST) {
        xml_add_leaf(text, "String", "string", value.strings[index]);
    } else if (value.type == VALUE_CUSTOM) {
        write_property(text, &value.fields[index]);
    } else {
        text_add(text, "<StringPair");
        PairParts parts = pair_parts(value.pairs[index]);
        for (int i = 0; i < parts.count; i++) {
            xml_add_attribute(text, PAIR_ATTRIBUTES[i], parts.at[i]);
        }
        text_add(text, "/>\n");
    }
}

static void write_property(Text *text, const Property *property)
{
    Value value = property->value;
    text_addf(text, "<%s", ELEMENTS[value.type]);
    xml_add_attribute(text, "name", property->name);
    if (value.type == VALUE_TEXT) {
        xml_add_attribute(text, "text", value.text);
        text_add(text, property->verbatim ? " json=\"true\"/>\n" : "/>\n");
    } else if (value.type == VALUE_INTEGER) {
        text_addf(text, " value=\"%" PRId64 "\"/>\n", value.integer);
    } else if (value.type == VALUE_BOOLEAN) {
        text_addf(text, " value=\"%s\"/>\n", value.boolean ? "true" : "false");
    } else {
        text_add(text, ">\n");
        for (int i = 0; i < value.count; i++) {
            write_entry(text, value, i);
        }
        text_addf(text, "</%s>\n", ELEMENTS[value.type]);
    }
}

static void write_properties(Text *text, const PropertyList *properties)
{
    for (int i = 0; i < properties->count; i++) {
        if (!properties->at[i].inherited) {
            write_property(text, &properties->at[i]);
        }
    }
}

void database_xml_write(Text *text, const Database *database)
{
    xml_begin_document(text, "Database");
    text_add(text, ">\n<Properties>\n");
    ColumnList columns = database_columns(text->arena, database);
    for (int i = 0; i < columns.count; i++) {
        write_property(text, &columns.at[i].declaration);
    }
    text_add(text, "</Properties>\n<Items>\n");
    for (ItemId id = 0; id < database->items.count; id++) {
        const Item *item = &database->items.at[id];
        if (!item->built_in) {
            text_add(text, "<Item");
            xml_add_attribute(text, "name", item->name);
            text_add(text, ">\n");
            write_properties(text, &item->properties);
            text_add(text, "</Item>\n");
        }
    }
    text_add(text, "</Items>\n");
    if (database->about.count > 0) {
        text_add(text, "<About>\n");
        write_properties(text, &database->about);
        text_add(text, "</About>\n");
    }
    text_add(text, "</Database>\n");
}
