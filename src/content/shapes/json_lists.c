#include "content/shapes/json_lists.h"

#include <string.h>

#include "content/shapes/recipe_line.h"

/* How many entries are looked at to tell what a list is. */
enum {
    ENTRIES_SAMPLED = 64
};

typedef enum {
    ENTRY_OTHER,
    ENTRY_ITEM,         /* {"name": "clay"} */
    ENTRY_MADE_ITEM,    /* {"name": "pot", "recipes": ...}, or "pot": {"recipes": ...} */
    ENTRY_RECIPE,       /* {"inputs": ..., "result": "pot"} */
    ENTRY_BY_RESULT,    /* "pot": [["clay", "kiln"]] */
    ENTRY_BY_SUM,       /* "clay+kiln": "pot" */
    ENTRY_LINE,         /* "clay + kiln = pot" */
    ENTRY_TUPLE,        /* [["clay", "kiln"], "pot"] */
    ENTRY_BY_FIRST_PART /* "clay": {"kiln": "pot"}, which only a list of recipes can mean. */
} JsonEntryKind;

static bool is_compound(const Json *json)
{
    return json->type == JSON_ARRAY || json->type == JSON_OBJECT;
}

static bool all_are(const Json *json, JsonType type)
{
    for (int i = 0; i < json->count; i++) {
        if (json->at[i].type != type) {
            return false;
        }
    }
    return json->count > 0;
}

static bool is_sum(const char *key)
{
    return key && (strchr(key, '+') || strchr(key, '|')) && !string_ends_with(key, "+");
}

static JsonEntryKind classify_object(FieldReader *reader, const Json *entry)
{
    FieldCounts counts;
    fields_of_object(reader, entry, &counts);
    bool made = fields_hold_ingredients(&counts);
    if (counts.of[FIELD_RESULT] > 0 && made) {
        return ENTRY_RECIPE;
    }
    bool named = counts.of[FIELD_NAME] + counts.of[FIELD_ID] > 0;
    if (!made && is_sum(entry->key) && counts.of[FIELD_RESULT] + counts.of[FIELD_NAME] > 0) {
        return ENTRY_BY_SUM;
    }
    if (made && (named || entry->key)) {
        return ENTRY_MADE_ITEM;
    }
    if (named || counts.of[FIELD_OWN] + counts.of[FIELD_RESULT] < entry->count) {
        return named || entry->key ? ENTRY_ITEM : ENTRY_OTHER;
    }
    return !entry->key                   ? ENTRY_OTHER
           : all_are(entry, JSON_NUMBER) ? ENTRY_BY_RESULT
           : all_are(entry, JSON_STRING) ? ENTRY_BY_FIRST_PART
                                         : ENTRY_OTHER;
}

static JsonEntryKind classify(FieldReader *reader, const Json *entry)
{
    RecipeLine line;
    if (entry->type == JSON_OBJECT) {
        return classify_object(reader, entry);
    }
    if (!entry->key) {
        bool is_line = entry->type == JSON_STRING &&
                       recipe_line_parse(reader->arena, entry->text, &line) && line.joined &&
                       !string_ends_with(line.left, "+") && !string_ends_with(line.right, "+");
        bool is_tuple =
            entry->count == 2 && is_compound(&entry->at[0]) != is_compound(&entry->at[1]);
        return is_line ? ENTRY_LINE : is_tuple ? ENTRY_TUPLE : ENTRY_OTHER;
    }
    if (entry->text) {
        bool by_sum = is_sum(entry->key) || (strchr(entry->key, ',') && !strchr(entry->text, ','));
        return recipe_text_has_plus(entry->text) && !is_sum(entry->key) ? ENTRY_BY_RESULT
               : by_sum                                                 ? ENTRY_BY_SUM
                                                                        : ENTRY_OTHER;
    }
    if (entry->type != JSON_ARRAY) {
        return ENTRY_OTHER;
    }
    return is_sum(entry->key) && all_are(entry, JSON_STRING) ? ENTRY_BY_SUM : ENTRY_BY_RESULT;
}

typedef struct {
    int sampled;
    int items;
    int recipes; /* With the items that have one. */
    int titled;  /* Those recipes that say what they make without the help of a key. */
} ListingSample;

/* From all along the list, since raw materials tend to come first. */
static ListingSample sample(FieldReader *reader, const Json *list)
{
    ListingSample found = {0};
    for (int i = 0; i < list->count; i += 1 + list->count / ENTRIES_SAMPLED) {
        const Json *entry = &list->at[i];
        JsonEntryKind kind = classify(reader, entry);
        bool empty = kind == ENTRY_BY_RESULT && entry->count == 0 && !entry->text;
        found.sampled++;
        found.items += kind == ENTRY_ITEM || empty;
        found.recipes += kind >= ENTRY_MADE_ITEM && kind != ENTRY_BY_FIRST_PART && !empty;
        found.titled += kind == ENTRY_MADE_ITEM || kind == ENTRY_RECIPE || kind == ENTRY_BY_SUM ||
                        kind == ENTRY_LINE;
    }
    return found;
}

static bool is_mostly_recipes(ListingSample found)
{
    return found.recipes > 0 && (found.recipes + found.items) * 2 > found.sampled;
}

/* A member whose name says nothing could also be one result with its recipes. */
static bool is_listing(FieldReader *reader, const Json *member)
{
    ListingSample found = sample(reader, member);
    if (member->type == JSON_ARRAY) {
        return found.titled > 0 && is_mostly_recipes(found);
    }
    JsonEntryKind kind = classify_object(reader, member);
    return (kind == ENTRY_OTHER || kind == ENTRY_BY_FIRST_PART) && is_mostly_recipes(found) &&
           (found.titled > 0 || member->at[member->count - 1].count > 0);
}

/* In a map of results, "ingredients" or "materials" may be one more of them. */
static bool is_one_result(FieldReader *reader, const Json *member, const ListingSample *root)
{
    return member->type == JSON_ARRAY && all_are(member, JSON_ARRAY) &&
           classify(reader, &member->at[0]) != ENTRY_TUPLE && root->recipes > 2 &&
           member->at[0].count == 2;
}

static JsonListings find_members(FieldReader *reader, const Json *root, const Json *items)
{
    JsonListings listings = {0};
    ListingSample results = sample(reader, root);
    bool has_recipes = false;
    bool has_items = items != NULL;
    for (int i = 0; i < root->count; i++) {
        const Json *member = &root->at[i];
        if (member == items || !is_compound(member)) {
            continue;
        }
        ListingKind kind = listing_of_name(member->key);
        if (kind != LISTING_NONE ? !is_one_result(reader, member, &results)
                                 : is_listing(reader, member)) {
            LIST_PUSH(reader->arena, &listings, (JsonListing){member, member, kind});
            has_recipes = has_recipes || kind == LISTING_RECIPES;
            has_items = has_items || kind == LISTING_ITEMS || kind == LISTING_MATERIALS;
        }
    }
    for (int i = 0; has_recipes && !has_items && i < root->count; i++) {
        const Json *member = &root->at[i];
        ListingSample found = sample(reader, member);
        if (found.items > 1 && found.items == found.sampled && all_are(member, JSON_OBJECT) &&
            listing_of_name(member->key) == LISTING_NONE) {
            LIST_PUSH(reader->arena, &listings, (JsonListing){member, member, LISTING_MATERIALS});
        }
    }
    return listings;
}

/* Those in {"data": {"recipes": [...]}}, which is not how a thing called "data" is made. */
static JsonListings find_wrapped(FieldReader *reader, const Json *root)
{
    const Json *wrapper = NULL;
    int compounds = 0;
    for (int i = 0; i < root->count; i++) {
        if (is_compound(&root->at[i])) {
            wrapper = &root->at[i];
            compounds++;
        }
    }
    if (compounds != 1 || !wrapper->key || wrapper->type != JSON_OBJECT) {
        return (JsonListings){0};
    }
    JsonListings inner = find_members(reader, wrapper, NULL);
    bool evident = false;
    for (int i = 0; i < inner.count; i++) {
        const Json *list = inner.at[i].json;
        ListingSample found = sample(reader, list);
        evident = evident || found.titled > 0 || (list->type == JSON_OBJECT && found.recipes > 0);
        inner.at[i].member = wrapper;
    }
    inner.count = evident ? inner.count : 0;
    return inner;
}

JsonListings json_find_listings(FieldReader *reader, const Json *root, const Json *items)
{
    JsonListings listings = {0};
    if (root->type == JSON_OBJECT) {
        listings = find_members(reader, root, items);
    }
    if (!items && (listings.count == 0 || listings.at[0].kind == LISTING_NONE)) {
        JsonListings inner = find_wrapped(reader, root);
        listings = inner.count > 0 ? inner : listings;
    }
    if (listings.count == 0 && !items &&
        (root->type == JSON_ARRAY || is_mostly_recipes(sample(reader, root)))) {
        LIST_PUSH(reader->arena, &listings, (JsonListing){root, root, LISTING_NONE});
    }
    return listings;
}

static void add_field(Draft *draft, DraftItem *recipe, FieldRole role, const Json *value)
{
    LIST_PUSH(draft->arena, &recipe->properties,
              (DraftProperty){.name = "", .value = value, .role = role});
}

static const Json *text_at(Draft *draft, const char *text, const Json *entry)
{
    return draft_value(draft, JSON_STRING, text, entry->line);
}

static void take_by_sum(Draft *draft, FieldReader *reader, const Json *entry, DraftItem *recipe)
{
    FieldCounts counts;
    if (entry->type == JSON_OBJECT) {
        recipe->properties = fields_of_object(reader, entry, &counts);
    } else {
        add_field(draft, recipe, FIELD_RESULT, entry);
    }
    add_field(draft, recipe, FIELD_RECIPES, text_at(draft, entry->key, entry));
}

static void take_by_first_part(Draft *draft, const Json *entry)
{
    for (int i = 0; i < entry->count; i++) {
        const Json *member = &entry->at[i];
        DraftItem *recipe = draft_add_recipe(draft, member->line);
        add_field(draft, recipe, FIELD_INGREDIENT, text_at(draft, entry->key, member));
        add_field(draft, recipe, FIELD_INGREDIENT, text_at(draft, member->key, member));
        add_field(draft, recipe, FIELD_RESULT, member);
    }
}

static void take(Draft *draft, FieldReader *reader, const Json *entry, JsonEntryKind kind)
{
    DraftItem *recipe = draft_add_recipe(draft, entry->line);
    FieldCounts counts;
    RecipeLine line;
    if (kind == ENTRY_BY_SUM) {
        take_by_sum(draft, reader, entry, recipe);
    } else if (kind == ENTRY_BY_RESULT) {
        add_field(draft, recipe, FIELD_NAME, text_at(draft, entry->key, entry));
        add_field(draft, recipe, FIELD_RECIPES, entry);
    } else if (kind == ENTRY_TUPLE) {
        int result = is_compound(&entry->at[0]);
        add_field(draft, recipe, FIELD_RESULT, &entry->at[result]);
        add_field(draft, recipe, FIELD_RECIPES, &entry->at[1 - result]);
    } else if (kind == ENTRY_LINE && recipe_line_parse(draft->arena, entry->text, &line)) {
        bool first = line.result == RESULT_FIRST;
        add_field(draft, recipe, FIELD_RESULT,
                  text_at(draft, first ? line.left : line.right, entry));
        add_field(draft, recipe, FIELD_RECIPES,
                  text_at(draft, first ? line.right : line.left, entry));
    } else {
        recipe->properties = fields_of_object(reader, entry, &counts);
        const DraftProperty *id = fields_find(recipe->properties, FIELD_ID);
        if (kind == ENTRY_MADE_ITEM && counts.of[FIELD_NAME] == 0) {
            add_field(draft, recipe, FIELD_NAME,
                      entry->key ? text_at(draft, entry->key, entry) : id->value);
        }
    }
}

bool json_take_recipe(Draft *draft, FieldReader *reader, const Json *entry, ListingKind kind)
{
    JsonEntryKind found = classify(reader, entry);
    bool of_items = kind == LISTING_ITEMS || kind == LISTING_MATERIALS;
    if (kind == LISTING_RECIPES && found == ENTRY_OTHER && entry->key &&
        entry->type == JSON_STRING) {
        found = ENTRY_BY_RESULT;
    }
    if (found == ENTRY_BY_FIRST_PART && kind == LISTING_RECIPES) {
        take_by_first_part(draft, entry);
        return true;
    }
    bool is_item = found == ENTRY_OTHER || found == ENTRY_ITEM || found == ENTRY_BY_FIRST_PART ||
                   (found == ENTRY_MADE_ITEM && kind != LISTING_RECIPES) ||
                   (of_items && (entry->key ? entry->type == JSON_OBJECT : found == ENTRY_LINE));
    if (!is_item) {
        take(draft, reader, entry, found);
    }
    return !is_item;
}

bool json_listing_has_recipes(FieldReader *reader, JsonListing listing)
{
    return is_mostly_recipes(sample(reader, listing.json)) ||
           (listing.kind == LISTING_RECIPES && listing.json->count > 0 &&
            (all_are(listing.json, JSON_ARRAY) ||
             classify(reader, &listing.json->at[0]) == ENTRY_BY_FIRST_PART));
}

bool json_has_listings(Arena *arena, const Json *root)
{
    FieldReader reader = field_reader_create(arena);
    JsonListings listings = json_find_listings(&reader, root, NULL);
    for (int i = 0; i < listings.count; i++) {
        JsonListing listing = listings.at[i];
        bool rows = listing.json == root && all_are(root, JSON_ARRAY) &&
                    all_are(&root->at[0], JSON_STRING) && root->at[0].count > 2;
        if (rows || json_listing_has_recipes(&reader, listing) ||
            (listing.kind == LISTING_ITEMS && sample(&reader, listing.json).items > 1)) {
            return true;
        }
    }
    return false;
}
