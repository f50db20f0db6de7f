#include "editor/document/property_edits.h"

#include "content/scalar.h"

/* A fresh list, since the history may hold the old one. */
static PropertyList list_with(Arena *arena, const PropertyList *list, const char *name,
                              const Property *property)
{
    PropertyList result = {0};
    LIST_RESERVE(arena, &result, list->count + 1);
    const Property *old = properties_find(list, name);
    for (int i = 0; i < list->count; i++) {
        const Property *kept = &list->at[i] == old ? property : &list->at[i];
        if (kept) {
            LIST_PUSH(arena, &result, *kept);
        }
    }
    if (property && !old) {
        LIST_PUSH(arena, &result, *property);
    }
    return result;
}

const PropertyList *property_edit_list(const Document *document, ItemId owner)
{
    const Database *database = document->database;
    return owner == NONE ? &database->about : &database->items.at[owner].properties;
}

void property_edit_put(Document *document, ItemId owner, const char *name, const Property *property)
{
    Database *database = document->database;
    PropertyList list =
        list_with(document->arena, property_edit_list(document, owner), name, property);
    if (owner == NONE) {
        history_assign(&document->history, &database->about, &list, sizeof list);
        return;
    }
    Item item = database->items.at[owner];
    item.properties = list;
    history_replace(&document->history, ANY_LIST(&database->items), owner, &item);
}

const Property *property_edit_find(const Document *document, Address address)
{
    ItemId owner = document_find_item(document, address.item);
    if (address.item && owner == NONE) {
        return NULL;
    }
    const Property *property =
        properties_find(property_edit_list(document, owner), address.property);
    if (!property || !address.field) {
        return property;
    }
    for (int i = 0; property->value.type == VALUE_CUSTOM && i < property->value.count; i++) {
        if (string_equal_folded(property->value.fields[i].name, address.field)) {
            return &property->value.fields[i];
        }
    }
    return NULL;
}

bool property_edit_check_mutables(Document *document)
{
    const Database *database = document->database;
    Arena *scratch = arena_child(document->arena);
    Names mutables = names_create_folded(scratch);
    for (ItemId item = 0; item < database->items.count; item++) {
        const Value *names = item_property(database, item, "mutables");
        for (int i = 0; names && value_is_strings(*names) && i < names->count; i++) {
            names_add(&mutables, names->strings[i]);
        }
    }
    bool sound = true;
    for (ItemId item = 0; sound && item < database->items.count; item++) {
        const PropertyList *properties = &database->items.at[item].properties;
        for (int i = 0; sound && i < properties->count; i++) {
            const Property *property = &properties->at[i];
            sound = value_is_strings(property->value) ||
                    names_find(&mutables, property->name) == NONE ||
                    document_refuse(document,
                                    "A property in 'mutables' is a list of words, but '%s' of '%s' "
                                    "would be %s; choose another name or type.",
                                    property->name, database_name(database, item),
                                    value_type_name(property->value.type));
        }
    }
    arena_destroy(scratch);
    return sound;
}

/* One step that puts a property or a field at the address, or with NULL removes it. */
static bool store(Document *document, const char *label, Address address, const Property *property)
{
    Arena *arena = document->arena;
    const Property *old =
        property_edit_find(document, (Address){address.item, address.property, NULL});
    Property custom;
    if (address.field) {
        PropertyList fields = {0};
        for (int i = 0; old && old->value.type == VALUE_CUSTOM && i < old->value.count; i++) {
            LIST_PUSH(arena, &fields, old->value.fields[i]);
        }
        fields = list_with(arena, &fields, address.field, property);
        custom = old ? *old : (Property){.name = arena_strdup(arena, address.property)};
        custom.value = (Value){.type = VALUE_CUSTOM, .count = fields.count, .fields = fields.at};
        property = &custom;
    }
    bool retyped = property && (!old || old->name != property->name ||
                                old->value.type != property->value.type ||
                                string_equal_folded(property->name, "mutables"));
    int mark = history_begin(&document->history, label);
    property_edit_put(document, document_find_item(document, address.item), address.property,
                      property);
    if (retyped && !property_edit_check_mutables(document)) {
        history_cancel(&document->history, mark);
        return false;
    }
    history_end(&document->history); /* No name of an item has changed. */
    return true;
}

bool property_edit_check_type(Document *document, const PropertySpec *table, const char *name,
                              ValueType type)
{
    static const char *const RESERVED[] = {"name", "classname"};
    for (int i = 0; i < COUNT_OF(RESERVED); i++) {
        if (string_equal_folded(name, RESERVED[i])) {
            return document_refuse(document, "'%s' stands for the item's name; choose another.",
                                   name);
        }
    }
    for (const PropertySpec *known = table; known->name; known++) {
        if (scalar_is_keyword(name, known->name) && !string_equal_folded(name, known->name)) {
            return document_refuse(document, "The game reads '%s' as '%s'; spell it that way.",
                                   name, known->name);
        }
    }
    const PropertySpec *spec = property_spec(table, name);
    return !spec || spec->type == type ||
           document_refuse(document, "The game reads '%s' as %s; choose another name or type.",
                           name, value_type_name(spec->type));
}

static bool check_place(Document *document, Address address, ValueType type)
{
    if (address.item && document_find_item(document, address.item) == NONE) {
        return document_refuse(document, "There is no item called '%s'.", address.item);
    }
    if (address.field && type == VALUE_CUSTOM) {
        return document_refuse(document, "A custom property cannot hold another; pick a type.");
    }
    return property_edit_check_type(document, address.item ? ITEM_PROPERTIES : DATABASE_PROPERTIES,
                                    address.property, address.field ? VALUE_CUSTOM : type);
}

static const char **last_name_in(Address *address)
{
    return address->field ? &address->field : &address->property;
}

/* Makes the last name of the address a trimmed copy of `name`, which must not be in use. */
static bool claim(Document *document, Address *address, const char *name)
{
    name = document_take_name(document, name);
    if (!name) {
        return false;
    }
    *last_name_in(address) = name;
    return !property_edit_find(document, *address) ||
           document_refuse(document, "There is already a property '%s' here; edit that one.", name);
}

/* The value is not copied. */
static bool assign(Document *document, Address address, Value value)
{
    if (!check_place(document, address, value.type)) {
        return false;
    }
    const Property *old = property_edit_find(document, address);
    if (old && old->value.type == value.type && value_equal(old->value, value)) {
        return true;
    }
    Property property =
        old ? *old : (Property){.name = arena_strdup(document->arena, *last_name_in(&address))};
    property.value = value;
    return store(document, old ? "Change Property" : "Add Property", address, &property);
}

bool property_edit_set(Document *document, Address address, Value value)
{
    return assign(document, address, value_copy(document->arena, value));
}

bool property_edit_add(Document *document, Address address, Value value)
{
    return claim(document, &address, *last_name_in(&address)) &&
           property_edit_set(document, address, value);
}

bool property_edit_rename(Document *document, Address address, const char *name)
{
    const Property *old = property_edit_find(document, address);
    if (!old || string_equal(old->name, name)) {
        return true;
    }
    Property renamed = *old;
    Address target = address;
    if (!claim(document, &target, name) || !check_place(document, target, renamed.value.type)) {
        return false;
    }
    renamed.name = *last_name_in(&target);
    return store(document, "Rename Property", address, &renamed);
}

void property_edit_remove(Document *document, Address address)
{
    if (property_edit_find(document, address)) {
        store(document, "Remove Property", address, NULL);
    }
}

/* The list without entry `dropped`, which may be NONE, and with `added`, which may be NULL. */
static Value remerged(Arena *arena, Value list, int dropped, const StringPair *added)
{
    StringPair *pairs = ARENA_NEW(arena, StringPair, (size_t)list.count + 1);
    int count = 0;
    for (int i = 0; i < list.count; i++) {
        if (i == dropped) {
            continue;
        }
        if (value_is_strings(list)) {
            pairs[count++].first = list.strings[i];
        } else {
            pairs[count++] = list.pairs[i];
        }
    }
    if (added) {
        pairs[count++] = *added;
    }
    if (!value_is_strings(list)) {
        return (Value){.type = list.type, .count = count, .pairs = pairs};
    }
    const char **strings = ARENA_NEW(arena, const char *, (size_t)count);
    for (int i = 0; i < count; i++) {
        strings[i] = pairs[i].first;
    }
    return (Value){.type = list.type, .count = count, .strings = strings};
}

static bool has_entry(Value list, StringPair entry)
{
    for (int i = 0; i < list.count; i++) {
        if (value_is_strings(list) ? string_equal(list.strings[i], entry.first)
                                   : pair_equal(list.pairs[i], entry)) {
            return true;
        }
    }
    return false;
}

static bool is_list(Value value)
{
    return value_is_strings(value) || value.type == VALUE_PAIR_LIST;
}

bool property_edit_add_entry(Document *document, Address address, ValueType type, StringPair entry)
{
    const Property *old = property_edit_find(document, address);
    Value list = old ? old->value : property_edit_blank(type);
    if (!is_list(list) || value_is_strings(list) == (type == VALUE_PAIR_LIST)) {
        return document_refuse(document, "'%s' is not %s.", address.property,
                               value_type_name(type));
    }
    PairParts parts = pair_parts(entry);
    if (parts.count > 2 &&
        !property_spec_is_recipes(property_spec(ITEM_PROPERTIES, *last_name_in(&address)))) {
        return document_refuse(document, "Only a recipe has more than two parts.");
    }
    for (int i = 0; i < (type == VALUE_PAIR_LIST ? parts.count : 1); i++) {
        parts.at[i] = document_take_name(document, parts.at[i]);
        if (!parts.at[i]) {
            return false;
        }
    }
    entry = pair_of_parts(parts);
    if (has_entry(list, entry)) {
        return document_refuse(document, "That is in '%s' already.", *last_name_in(&address));
    }
    return assign(document, address, remerged(document->arena, list, NONE, &entry));
}

void property_edit_remove_entry(Document *document, Address address, int index)
{
    const Property *old = property_edit_find(document, address);
    if (old && is_list(old->value)) {
        assign(document, address, remerged(document->arena, old->value, index, NULL));
    }
}

Value property_edit_blank(ValueType type)
{
    return type == VALUE_TEXT ? value_text("") : (Value){.type = type};
}
