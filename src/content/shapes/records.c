#include "content/shapes/records.h"

#include "content/scalar.h"
#include "content/shapes/recipe_columns.h"
#include "content/shapes/recipe_line.h"

static const char *text_of(Arena *arena, const DraftProperty *field)
{
    return field && field->value->text && !scalar_is_blank(field->value->text)
               ? scalar_name(arena, field->value->text)
               : NULL;
}

static void know_names(PortionReader *reader, DraftItemList entries)
{
    Arena *arena = reader->fields->arena;
    for (int i = 0; i < entries.count; i++) {
        const DraftItem *entry = &entries.at[i];
        if (entry->name) {
            names_add(&reader->whole, scalar_name(arena, entry->name));
        }
        for (int j = 0; j < entry->properties.count; j++) {
            const DraftProperty *field = &entry->properties.at[j];
            bool is_id = entry->name && field->role == FIELD_ID;
            const char *text = is_id || field->role == FIELD_NAME ? text_of(arena, field) : NULL;
            if (text) {
                names_add(&reader->whole, text);
                reader->has_ids = reader->has_ids || is_id || entry->name;
            }
        }
    }
}

/* In {"7": {"name": "pot"}}, what seemed to be the name is the id. Returns the id, or NULL. */
static const char *settle_name(Arena *arena, DraftItem *item, bool by_label)
{
    const char *id = text_of(arena, fields_find(item->properties, FIELD_ID));
    const char *label = NULL;
    int kept = 0;
    for (int i = 0; i < item->properties.count; i++) {
        DraftProperty field = item->properties.at[i];
        if (by_label && !label && field.role == FIELD_NAME && text_of(arena, &field)) {
            label = text_of(arena, &field);
        } else if (!role_holds_ingredients(field.role)) {
            item->properties.at[kept++] = field;
        }
    }
    item->properties.count = kept;
    const char *name = scalar_name(arena, item->name);
    item->name = label ? label : name;
    return label && !id ? name : id;
}

/* An item may have a row for each of its recipes. */
static void take_items(RecipeRecords *records, PortionReader *reader, DraftItemList items)
{
    Draft *draft = records->roster.draft;
    bool by_label = true;
    for (int i = 0; i < items.count; i++) {
        by_label =
            by_label && items.at[i].keyed && !fields_find(items.at[i].properties, FIELD_STEP);
    }
    IndexMap bare = {.arena = draft->arena};
    for (int i = 0; i < items.count; i++) {
        DraftItem item = items.at[i];
        RecipeRecord record = {.line = item.line};
        formulas_of_fields(reader, item.properties, &record.formulas);
        const char *id = settle_name(draft->arena, &item, by_label);
        bool made = record.formulas.count > 0;
        int index = roster_find_exactly(&records->roster, item.name);
        if (index == NONE || (!made && index_map_get(&bare, (uint64_t)index) != NONE)) {
            index = roster_add(&records->roster, item, id);
        } else {
            roster_merge(&records->roster, index, item.properties);
        }
        if (made) {
            LIST_PUSH(draft->arena, &record.results.portions, (Portion){item.name, 1, false});
            LIST_PUSH(draft->arena, &records->list, record);
        } else {
            index_map_put(&bare, (uint64_t)index, 1);
            records->lists_unmade = true;
        }
    }
}

/* Ingredients come first, since a result that one of them spells out is not to be split. */
static void take_recipes(RecipeRecords *records, PortionReader *reader, DraftItemList recipes)
{
    Arena *arena = records->roster.draft->arena;
    int first = records->list.count;
    Names listed = reader->whole;
    reader->whole = names_create_folded(arena);
    for (int i = 0; i < listed.strings.count; i++) {
        names_add(&reader->whole, listed.strings.at[i]);
    }
    for (int i = 0; i < recipes.count; i++) {
        const DraftProperty *result = fields_find(recipes.at[i].properties, FIELD_RESULT);
        const char *text = text_of(arena, result);
        if (text && !recipe_text_has_plus(text)) {
            names_add(&reader->whole, text);
        }
    }
    LIST_RESERVE(arena, &records->list, first + recipes.count);
    for (int i = 0; i < recipes.count; i++) {
        RecipeRecord record = {.fields = recipes.at[i].properties, .line = recipes.at[i].line};
        formulas_of_fields(reader, record.fields, &record.formulas);
        LIST_PUSH(arena, &records->list, record);
        for (int j = 0; j < record.formulas.count; j++) {
            for (int k = 0; k < record.formulas.at[j].portions.count; k++) {
                names_add(&listed, record.formulas.at[j].portions.at[k].name);
            }
        }
    }
    reader->whole = listed;
    for (int i = first; i < records->list.count; i++) {
        RecipeRecord *record = &records->list.at[i];
        record->results = results_of_fields(reader, record->fields);
    }
}

static bool is_lone_ingredient(const RecipeRecord *record)
{
    return record->formulas.count == 1 && record->formulas.at[0].portions.count == 1 &&
           record->results.portions.count == 1;
}

/* Where no row has two ingredients, a recipe runs down the rows that have its result. */
static void join_rows(RecipeRecords *records)
{
    RecipeRecord *rows = records->list.at;
    for (int i = 0; i < records->list.count; i++) {
        if (rows[i].formulas.count > 0 && !is_lone_ingredient(&rows[i])) {
            return;
        }
    }
    RecipeRecord *open = NULL;
    for (int i = 0; i < records->list.count; i++) {
        if (rows[i].formulas.count == 0) {
            continue;
        }
        const char *result = rows[i].results.portions.at[0].name;
        if (open && string_equal(open->results.portions.at[0].name, result)) {
            LIST_PUSH(records->roster.draft->arena, &open->formulas.at[0].portions,
                      rows[i].formulas.at[0].portions.at[0]);
            rows[i].formulas.count = 0;
        } else {
            open = &rows[i];
        }
    }
}

static bool has_foreign_fields(const Draft *draft)
{
    bool steps = false;
    bool own = false;
    for (int i = 0; i < draft->items.count; i++) {
        DraftPropertyList fields = draft->items.at[i].properties;
        for (int j = 0; j < fields.count; j++) {
            FieldRole role = fields.at[j].role;
            if (role == FIELD_INGREDIENT || role == FIELD_RECIPES) {
                return true;
            }
            steps = steps || role == FIELD_STEP || role == FIELD_MADEBY;
            own = own || role == FIELD_OWN || role == FIELD_PROPERTY;
        }
    }
    return own && !steps;
}

bool recipe_records_read(Draft *draft, RecipeRecords *records)
{
    /* Most files are in the game's own shape, and should not pay for a second table of names. */
    if (draft->understood.count == 0 && !has_foreign_fields(draft)) {
        return false;
    }
    FieldReader fields = field_reader_create(draft->arena);
    PortionReader reader = {.fields = &fields, .whole = names_create_folded(draft->arena)};
    know_names(&reader, draft->items);
    know_names(&reader, draft->recipes);
    recipe_columns_choose(draft, &reader);
    if (draft->understood.count == 0) {
        return false;
    }
    reader.counted = NULL;
    DraftItemList items = draft->items;
    *records = (RecipeRecords){.roster = roster_create(draft)};
    take_items(records, &reader, items);
    take_recipes(records, &reader, draft->recipes);
    join_rows(records);
    if (reader.counted) {
        draft_understand(draft, "the number in '%s' is an amount", reader.counted);
    }
    return true;
}
