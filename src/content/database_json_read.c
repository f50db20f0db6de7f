#include <string.h>

#include "content/coerce.h"
#include "content/content_file.h"
#include "content/database_formats.h"
#include "content/scalar.h"
#include "content/shapes/bare_rows.h"
#include "content/shapes/json_lists.h"
#include "content/shapes/recipe_columns.h"

enum {
    LARGE_FILE = 4 * 1024 * 1024
};

typedef struct {
    Draft *draft;
    Names column_names; /* Indexed like the draft's columns. */
    FieldReader fields;
    bool by_id; /* An item may be written as "7": "pot". */
} JsonItemReader;

static const Json *find_key(const Json *object, const char *keyword)
{
    for (int i = 0; object->type == JSON_OBJECT && i < object->count; i++) {
        if (scalar_is_keyword(object->at[i].key, keyword)) {
            return &object->at[i];
        }
    }
    return NULL;
}

static void read_columns(JsonItemReader *reader, const Json *columns)
{
    Draft *draft = reader->draft;
    for (int i = 0; i < columns->count; i++) {
        const Json *member = &columns->at[i];
        DraftProperty column = {.name = member->key, .declared = true};
        if (!member->key || !member->text || !type_of_word(member->text, &column.type)) {
            diagnose_error(draft->diagnostics, draft_location(draft, member->line),
                           "a column has no known type; write \"name\": \"text\", or integer, "
                           "boolean, items, list, pairs or custom");
        } else if (names_add(&reader->column_names, member->key) == draft->columns.count) {
            column.value = draft_value(draft, JSON_NULL, NULL, member->line);
            LIST_PUSH(draft->arena, &draft->columns, column);
        }
    }
}

/* JSON has one kind of list, so a declared column says which of ours it is. */
static DraftProperty read_property(const JsonItemReader *reader, const Json *member)
{
    DraftProperty property = {.name = member->key, .value = member};
    int column = member->type == JSON_ARRAY ? names_find(&reader->column_names, member->key) : NONE;
    if (column != NONE) {
        property.type = reader->draft->columns.at[column].type;
        Names no_items = names_create(reader->draft->arena);
        ValueType natural = VALUE_TEXT;
        property.declared =
            coerce_natural_type(&(Coercion){.arena = reader->draft->arena, .items = &no_items},
                                member, &natural) &&
            natural == VALUE_STRING_LIST &&
            (property.type == VALUE_ITEM_LIST || property.type == VALUE_STRING_LIST ||
             (property.type == VALUE_PAIR_LIST && member->count == 0));
    }
    return property;
}

/* In a list, what names an item: itself, its "name", or failing that a label or an id. */
static const Json *find_label(JsonItemReader *reader, const Json *json)
{
    const Json *label = json->text ? json : find_key(json, "name");
    if (label) {
        return label;
    }
    FieldCounts counts;
    DraftPropertyList fields = fields_of_object(&reader->fields, json, &counts);
    const DraftProperty *other =
        fields_find(fields, counts.of[FIELD_NAME] > 0 ? FIELD_NAME : FIELD_ID);
    return other ? other->value : NULL;
}

/* A member of an object; or in a list, a bare name or an object that includes its name. */
static void read_item(JsonItemReader *reader, const Json *json)
{
    Draft *draft = reader->draft;
    const Json *label = json->key ? NULL : find_label(reader, json);
    const char *name = label ? label->text : json->key;
    if (!name) {
        diagnose_error(draft->diagnostics, draft_location(draft, json->line),
                       "this has no name, and is not a recipe; give it a \"name\", or "
                       "\"ingredients\" and a \"result\"");
        return;
    }
    DraftItem *item = draft_add_item(draft, name, json->line);
    item->keyed = !label;
    if (json->type == JSON_OBJECT) {
        LIST_RESERVE(draft->arena, &item->properties, json->count);
        for (int i = 0; i < json->count; i++) {
            if (&json->at[i] != label) {
                LIST_PUSH(draft->arena, &item->properties, read_property(reader, &json->at[i]));
            }
        }
    } else if (json->type == JSON_STRING && json->key && reader->by_id) {
        LIST_PUSH(draft->arena, &item->properties, (DraftProperty){.name = "name", .value = json});
    } else if (json != label && json->type != JSON_NULL) {
        diagnose_error(draft->diagnostics, (Location){draft->file, json->line, name},
                       "item '%s' is %s; write its properties as {\"carryable\": true}", name,
                       json_type_name(json->type));
    }
    fields_assign_roles(&reader->fields, item->properties);
}

static void add_about(Draft *draft, const Json *member)
{
    LIST_PUSH(draft->arena, &draft->about, (DraftProperty){.name = member->key, .value = member});
}

/* The outermost object may hold a title or a version among its results. */
static void read_listing(JsonItemReader *reader, JsonListing listing, bool outermost)
{
    Draft *draft = reader->draft;
    int items = draft->items.count;
    int recipes = draft->recipes.count;
    for (int i = 0; i < listing.json->count; i++) {
        const Json *entry = &listing.json->at[i];
        bool about = outermost && entry->key && entry->text &&
                     draft_find_spec(DATABASE_PROPERTIES, entry->key);
        if (!about && !draft->is_stored &&
            json_take_recipe(draft, &reader->fields, entry, listing.kind)) {
            continue;
        }
        if (!outermost || !entry->key || entry->type == JSON_OBJECT) {
            read_item(reader, entry);
        } else if (!scalar_is_keyword(entry->key, "format")) {
            add_about(draft, entry);
        }
    }
    const char *key = listing.json->key;
    const char *where = key ? string_format(draft->arena, "'%s'", key) : "the file";
    if (draft->recipes.count > recipes) {
        draft_understand(draft, "%s lists recipes", where);
    } else if (key ? !scalar_is_keyword(key, "items") : listing.json->type == JSON_OBJECT) {
        draft_understand(draft, "%s lists items", where);
    }
    bool whole = listing.kind == LISTING_ITEMS || listing.kind == LISTING_NONE;
    draft->lists_items = draft->lists_items || (whole && draft->items.count > items);
}

/* A list of lists of names is a table without a header. False if it is anything else. */
static bool read_rows(Draft *draft, const Json *list)
{
    Worksheet sheet = {0};
    SheetRow row = {0};
    for (int i = 0; i < list->count; i++) {
        const Json *names = &list->at[i];
        row.cells.count = 0;
        row.line = names->line;
        for (int j = 0; j < names->count && names->at[j].type == JSON_STRING; j++) {
            if (!scalar_is_blank(names->at[j].text)) {
                LIST_PUSH(draft->arena, &row.cells, (SheetCell){names->at[j].text, row.line, j});
            }
        }
        if (names->key || names->type != JSON_ARRAY || row.cells.count != names->count ||
            !worksheet_add_row(draft->arena, &sheet, &row)) {
            return false;
        }
    }
    BareShape shape = bare_rows_shape(draft->arena, &sheet);
    if (shape != BARE_NONE) {
        bare_rows_read(draft, &sheet, shape);
    }
    return shape != BARE_NONE;
}

/* Beside "items", another list is the designer's own unless there are recipes that the game needs.
 */
static bool other_lists_count(JsonItemReader *reader, JsonListings listings)
{
    Draft *draft = reader->draft;
    bool plays = listings.count > 0 && draft_plays_as_it_is(draft);
    for (int i = 0; i < listings.count; i++) {
        const Json *list = listings.at[i].json;
        if (!json_listing_has_recipes(&reader->fields, listings.at[i])) {
            continue;
        }
        if (scalar_is_keyword(list->key, "madeby") || !plays) {
            return true;
        }
        if (listings.at[i].kind != LISTING_RECIPES) {
            continue;
        }
        diagnose_warning(draft->diagnostics, draft_location(draft, list->line),
                         "'%s' looks like recipes, but is not read as them, since the items make "
                         "a game as they are; to have them read, call it 'madeby'",
                         list->key);
    }
    return false;
}

/* Returns those that were read, apart from "items". */
static JsonListings read_listings(JsonItemReader *reader, const Json *root, const Json *items)
{
    Draft *draft = reader->draft;
    JsonListings listings = {0};
    if (items) {
        read_listing(reader, (JsonListing){items, items, LISTING_ITEMS}, false);
    }
    if (!draft->is_stored) {
        listings = json_find_listings(&reader->fields, root, items);
    }
    if (items && !other_lists_count(reader, listings)) {
        return (JsonListings){0};
    }
    for (int i = 0; i < listings.count; i++) {
        if (!read_rows(draft, listings.at[i].json)) {
            read_listing(reader, listings.at[i], listings.at[i].json == root);
        }
    }
    return listings;
}

/* The members of the outermost object that hold no list of items or of recipes. */
static void read_about(Draft *draft, const Json *root, JsonListings listings,
                       const Json *const *others, int count)
{
    IndexMap taken = {.arena = draft->arena};
    for (int i = 0; i < count; i++) {
        index_map_first_sight(&taken, others[i]);
    }
    for (int i = 0; i < listings.count; i++) {
        index_map_first_sight(&taken, listings.at[i].member);
    }
    for (int i = 0; index_map_get(&taken, key_of_address(root)) == NONE && i < root->count; i++) {
        if (index_map_first_sight(&taken, &root->at[i])) {
            add_about(draft, &root->at[i]);
        }
    }
}

/* A smaller file is read whole, so that its other faults are found too. */
static const Json *parse(const Draft *draft, const char *text)
{
    static const JsonLimit ITEMS = {
        "items", LIMIT_ITEMS, "the database has more than the limit of 100,000 items; split it"};
    return content_parse_json(draft->arena, text, strlen(text) > LARGE_FILE ? &ITEMS : NULL,
                              CONTENT_DATABASE, draft->file, draft->diagnostics);
}

void database_json_read(Draft *draft, const char *text)
{
    const Json *root = parse(draft, text);
    if (!root) {
        return;
    }
    const Json *format = find_key(root, "format");
    if (format && format->type != JSON_NULL &&
        !content_check_version(format->text ? format->text : "",
                               draft_location(draft, format->line), draft->diagnostics)) {
        return;
    }
    const Json *items = find_key(root, "items");
    items = json_is(items, JSON_OBJECT) || json_is(items, JSON_ARRAY) ? items : NULL;
    JsonItemReader reader = {
        .draft = draft,
        .column_names = names_create_folded(draft->arena),
        .fields = field_reader_create(draft->arena),
        .by_id = !items || find_key(root, "recipes") || find_key(root, "combinations"),
    };
    const Json *columns = find_key(root, "columns");
    if (json_is(columns, JSON_OBJECT)) {
        read_columns(&reader, columns);
    } else {
        columns = NULL;
    }
    JsonListings listings = read_listings(&reader, root, items);
    if (!items && listings.count == 0) {
        diagnose_error(draft->diagnostics, draft_location(draft, root->line),
                       "the database has no object called \"items\", and no list of recipes; write "
                       "{\"items\": {\"frog\": {\"carryable\": true}}}, or "
                       "{\"omelette\": [[\"egg\", \"pan\"]]}");
        return;
    }
    const Json *others[] = {items, format, columns};
    read_about(draft, root, listings, others, COUNT_OF(others));
}
