#include "editor/document/references.h"

#include <string.h>

#include "editor/document/property_edits.h"

typedef struct {
    Arena *arena;
    NameKind kind;
    const char *name;
    const char *replacement;
} ReferenceSearch;

bool references_expected(const Property *property, int half, NameKind kind)
{
    ValueType type = property->value.type;
    if (kind == NAME_OF_PROPERTY) {
        return type == VALUE_PAIR_LIST ? half == 0 && string_equal_folded(property->name, "changes")
                                       : string_equal_folded(property->name, "mutables");
    }
    if (type == VALUE_PAIR_LIST) {
        const PropertySpec *spec = property_spec(ITEM_PROPERTIES, property->name);
        return spec && spec->pair_names_item[half > 0];
    }
    return type == VALUE_ITEM_LIST;
}

/* What a string becomes: itself if it is not a reference, and NULL if it is to go. */
static const char *rewrite(const ReferenceSearch *search, const Property *property, int half,
                           const char *string)
{
    bool equal = search->kind == NAME_OF_ITEM ? string_equal(string, search->name)
                                              : string_equal_folded(string, search->name);
    if (equal && references_expected(property, half, search->kind)) {
        return search->replacement;
    }
    /* A condition may be spelled "temperature: hot". */
    const char *colon = search->kind == NAME_OF_PROPERTY && half == 1 ? strchr(string, ':') : NULL;
    if (colon && references_expected(property, 0, NAME_OF_ITEM) &&
        string_equal_folded(arena_strndup(search->arena, string, (size_t)(colon - string)),
                            search->name)) {
        return search->replacement
                   ? string_format(search->arena, "%s%s", search->replacement, colon)
                   : NULL;
    }
    return string;
}

static bool mentions(const ReferenceSearch *search, const Property *property)
{
    Value value = property->value;
    for (int i = 0; i < value.count; i++) {
        bool found = false;
        if (value.type == VALUE_CUSTOM) {
            found = mentions(search, &value.fields[i]);
        } else if (value.type == VALUE_PAIR_LIST) {
            PairParts parts = pair_parts(value.pairs[i]);
            for (int j = 0; j < parts.count; j++) {
                found = found || rewrite(search, property, j, parts.at[j]) != parts.at[j];
            }
        } else if (value_is_strings(value)) {
            found = rewrite(search, property, 0, value.strings[i]) != value.strings[i];
        }
        if (found) {
            return true;
        }
    }
    return false;
}

/* False if any part is to go, and the pair with it. */
static bool rewrite_parts(const ReferenceSearch *search, const Property *property, PairParts *parts)
{
    for (int i = 0; i < parts->count; i++) {
        parts->at[i] = rewrite(search, property, i, parts->at[i]);
        if (!parts->at[i]) {
            return false;
        }
    }
    return true;
}

static Value replaced(const ReferenceSearch *search, const Property *property)
{
    Value value = property->value;
    PropertyList fields = {0};
    LIST(StringPair) pairs = {0};
    StringList strings = {0};
    for (int i = 0; i < value.count; i++) {
        if (value.type == VALUE_CUSTOM) {
            Property field = value.fields[i];
            field.value = mentions(search, &field) ? replaced(search, &field) : field.value;
            LIST_PUSH(search->arena, &fields, field);
        } else if (value.type == VALUE_PAIR_LIST) {
            PairParts parts = pair_parts(value.pairs[i]);
            if (rewrite_parts(search, property, &parts)) {
                LIST_PUSH(search->arena, &pairs, pair_of_parts(parts));
            }
        } else if (rewrite(search, property, 0, value.strings[i])) {
            LIST_PUSH(search->arena, &strings, rewrite(search, property, 0, value.strings[i]));
        }
    }
    if (value.type == VALUE_CUSTOM) {
        return (Value){.type = value.type, .count = fields.count, .fields = fields.at};
    }
    if (value.type == VALUE_PAIR_LIST) {
        return (Value){.type = value.type, .count = pairs.count, .pairs = pairs.at};
    }
    return (Value){.type = value.type, .count = strings.count, .strings = strings.at};
}

static bool is_goal(const Database *database, NameKind kind, const char *name)
{
    return kind == NAME_OF_ITEM &&
           string_equal(properties_text(&database->about, "goal", ""), name);
}

ReferenceList references_find(Arena *arena, const Database *database, NameKind kind,
                              const char *name)
{
    ReferenceSearch search = {.arena = arena, .kind = kind, .name = name};
    ReferenceList found = {0};
    if (is_goal(database, kind, name)) {
        LIST_PUSH(arena, &found, (Reference){NONE, "goal"});
    }
    for (ItemId item = 0; item < database->items.count; item++) {
        const PropertyList *properties = &database->items.at[item].properties;
        for (int i = 0; i < properties->count; i++) {
            if (mentions(&search, &properties->at[i])) {
                LIST_PUSH(arena, &found, (Reference){item, properties->at[i].name});
            }
        }
    }
    return found;
}

void references_replace(Document *document, NameKind kind, const char *name,
                        const char *replacement)
{
    Arena *scratch = arena_child(document->arena);
    ReferenceSearch search = {document->arena, kind, name, replacement};
    ReferenceList found = references_find(scratch, document->database, kind, name);
    for (int i = 0; i < found.count; i++) {
        Reference reference = found.at[i];
        Property property =
            *properties_find(property_edit_list(document, reference.owner), reference.property);
        property.value =
            reference.owner == NONE ? value_text(replacement) : replaced(&search, &property);
        bool emptied = reference.owner == NONE ? !replacement : property.value.count == 0;
        property_edit_put(document, reference.owner, property.name, emptied ? NULL : &property);
    }
    arena_destroy(scratch);
}
