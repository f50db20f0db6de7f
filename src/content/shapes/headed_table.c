#include "content/shapes/headed_table.h"

#include <string.h>

#include "base/content_limits.h"
#include "content/accents.h"
#include "content/cell.h"
#include "content/scalar.h"
#include "content/shapes/commas.h"
#include "content/shapes/heading.h"
#include "content/shapes/recipe_line.h"

typedef struct {
    Draft *draft;
    FieldReader *fields;
    DraftItemList *entries; /* The draft's items, or its recipes. */
    int first_entry;
    Names spellings; /* Indexed like the headings. */
    LIST(Heading) headings;
    const SheetRow *header; /* The latest, since joined files repeat theirs. */
    int *columns;           /* The heading of each of its cells. */
    int name_heading;       /* NONE in a table of recipes. */
    IntList sources;        /* The heading of every property of every entry, in order. */
    IndexMap ignored;       /* The columns without a heading that have been reported. */
    Names names;            /* Of the first `named` items. Few tables need them. */
    int named;
} HeadedTable;

static void read_header(HeadedTable *table, const SheetRow *row, ListHeader header)
{
    Draft *draft = table->draft;
    Names seen = names_create_folded(draft->arena);
    table->header = row;
    table->columns = ARENA_NEW(draft->arena, int, row->cells.count);
    Accents accents = accents_create(draft->arena);
    for (int i = 0; i < row->cells.count; i++) {
        accents_define(&accents, row->cells.at[i].text, draft_location(draft, row->line),
                       draft->diagnostics);
    }
    for (int i = 0; i < row->cells.count; i++) {
        SheetCell cell = row->cells.at[i];
        FieldRole role = header.fields.at[i].role;
        const char *spelling = accents_name(&accents, draft->arena, cell.text);
        bool repeatable = role == FIELD_INGREDIENT || role == FIELD_RECIPES ||
                          (!header.name && (role == FIELD_RESULT || role == FIELD_AMOUNT));
        int before = seen.strings.count;
        if (names_add(&seen, spelling) < before && !repeatable) {
            diagnose_error(draft->diagnostics, draft_location(draft, cell.line),
                           "duplicate column '%s'; rename or remove one", cell.text);
        }
        int index = names_add(&table->spellings, spelling);
        if (index == table->headings.count) {
            Heading heading = heading_parse(draft->arena, spelling);
            heading.role = role;
            LIST_PUSH(draft->arena, &table->headings, heading);
        }
        table->columns[i] = index;
    }
}

static ValueType guess_type(HeadedTable *table, const Heading *heading)
{
    Arena *arena = table->draft->arena;
    ValueType type = cell_guess_type(arena, heading->cells.at, heading->cells.count);
    if (type != VALUE_STRING_LIST) {
        return type;
    }
    for (; table->named < table->draft->items.count; table->named++) {
        names_add(&table->names, table->draft->items.at[table->named].name);
    }
    return commas_are_punctuation(arena, heading->name, heading->cells, &table->names) ? VALUE_TEXT
                                                                                       : type;
}

/* Its value may stand in any row, or be filled down the whole column. */
static void read_about(HeadedTable *table, Heading *heading, SheetCell cell)
{
    Draft *draft = table->draft;
    if (heading->cells.count == 0) {
        LIST_PUSH(draft->arena, &heading->cells, cell.text);
        DraftProperty property = {
            .name = heading->name,
            .value = heading_value(draft, heading, cell),
            .declared = !heading->json,
            .type = heading->declared ? heading->type : guess_type(table, heading),
        };
        LIST_PUSH(draft->arena, &draft->about, property);
    } else if (!string_equal(heading->cells.at[0], cell.text)) {
        diagnose_error(draft->diagnostics, draft_location(draft, cell.line),
                       "the database's '%s' is given a second value; keep one", heading->name);
    }
}

/* These two return false if the rest of the row is not worth reading. */
static bool read_stray_cell(HeadedTable *table, SheetCell cell)
{
    Draft *draft = table->draft;
    if (cell.column >= table->header->width) {
        diagnose_error(draft->diagnostics, draft_location(draft, cell.line),
                       "the row has more cells than the header has columns; put quotes round a "
                       "cell that holds the separator");
        return false;
    }
    if (index_map_get(&table->ignored, (uint64_t)cell.column) == NONE) {
        index_map_put(&table->ignored, (uint64_t)cell.column, cell.line);
        diagnose_warning(draft->diagnostics, draft_location(draft, cell.line),
                         "column %d has no heading, so it is ignored; name it", cell.column + 1);
    }
    return true;
}

static bool read_cell(HeadedTable *table, DraftItem *item, int source, SheetCell cell)
{
    Draft *draft = table->draft;
    Heading *heading = &table->headings.at[source];
    if (heading->about) {
        read_about(table, heading, cell);
        return true;
    }
    if (!item) {
        diagnose_error(draft->diagnostics, draft_location(draft, cell.line),
                       "the row has a value for '%s' but no name; name the item or clear the row",
                       heading->name);
        return false;
    }
    DraftProperty property = {
        .name = heading->name, .value = heading_value(draft, heading, cell), .role = heading->role};
    LIST_PUSH(draft->arena, &item->properties, property);
    LIST_PUSH(draft->arena, &heading->cells, cell.text);
    LIST_PUSH(draft->arena, &table->sources, source);
    return true;
}

/* A sum under the table cannot be told from an item for certain, so it only draws a warning. */
static bool is_total(const SheetRow *row, const char *name)
{
    if (!scalar_is_keyword(name, "total")) {
        return false;
    }
    int numbers = 0;
    for (int i = 0; i < row->cells.count; i++) {
        int64_t number = 0;
        numbers += scalar_to_integer(row->cells.at[i].text, &number);
    }
    return numbers > 0 && numbers == row->cells.count - 1;
}

/* NULL if the row should have a name, and has none. */
static DraftItem *add_entry(const HeadedTable *table, const SheetRow *row)
{
    Draft *draft = table->draft;
    if (table->name_heading == NONE) {
        return draft_add_recipe(draft, row->line);
    }
    int place = indices_find(table->columns, table->header->cells.count, table->name_heading);
    const SheetCell *name = sheet_row_cell(row, table->header->cells.at[place].column);
    if (name && is_total(row, name->text)) {
        diagnose_warning(draft->diagnostics, draft_location(draft, row->line),
                         "this looks like a row of totals, but is read as an item; remove it, "
                         "or rename it");
    }
    return name ? draft_add_item(draft, name->text, row->line) : NULL;
}

/* The fence after a table that was copied from Markdown, or the rule under its header. */
static bool is_markdown(const SheetRow *row, char separator)
{
    bool rule = separator == '|';
    for (int i = 0; i < row->cells.count && rule; i++) {
        const char *cell = row->cells.at[i].text;
        rule = cell[strspn(cell, ":-")] == '\0';
    }
    return rule || (row->cells.count == 1 && string_equal(row->cells.at[0].text, "```"));
}

/* Among recipes, a title merged across the columns would otherwise be made from itself. */
static bool is_subtitle(const HeadedTable *table, const SheetRow *row)
{
    return table->name_heading == NONE && row->cells.count > 2 && row_is_one_text(row);
}

/* One heading, such as `Ingredients`, may stand over several columns that have one each. */
static bool spills_over(const HeadedTable *table, const DraftItem *entry, int source,
                        SheetCell cell, bool headed)
{
    bool may_spill = headed || table->name_heading == NONE || cell.column >= table->header->width;
    return may_spill && entry && entry->properties.count > 0 &&
           table->headings.at[source].role == FIELD_RECIPES &&
           LIST_LAST(&table->sources) == source && !recipe_text_has_plus(cell.text);
}

static void read_row(HeadedTable *table, const SheetRow *row)
{
    DraftItem *entry = add_entry(table, row);
    if (entry) {
        LIST_RESERVE(table->draft->arena, &entry->properties,
                     row->cells.count - (table->name_heading != NONE));
    }
    const SheetRow *header = table->header;
    bool sound = true;
    for (int i = 0, place = 0; i < row->cells.count && sound; i++) {
        SheetCell cell = row->cells.at[i];
        while (place + 1 < header->cells.count &&
               header->cells.at[place + 1].column <= cell.column) {
            place++;
        }
        int source = table->columns[place];
        bool headed = header->cells.at[place].column == cell.column;
        if (spills_over(table, entry, source, cell, headed)) {
            LIST_LAST(&entry->properties).role = FIELD_INGREDIENT;
            read_cell(table, entry, source, cell);
            LIST_LAST(&entry->properties).role = FIELD_INGREDIENT;
        } else if (!headed) {
            sound = read_stray_cell(table, cell);
        } else if (source != table->name_heading) {
            sound = read_cell(table, entry, source, cell);
        }
    }
}

static void declare_column(const HeadedTable *table, const Heading *heading, Names *declared)
{
    Draft *draft = table->draft;
    const PropertySpec *spec = draft_find_spec(ITEM_PROPERTIES, heading->name);
    if (names_find(declared, spec ? spec->name : heading->name) == NONE) {
        const Json *nothing = draft_value(draft, JSON_NULL, NULL, table->header->line);
        LIST_PUSH(draft->arena, &draft->columns,
                  (DraftProperty){heading->name, nothing, true, heading->type, heading->role});
    }
}

/* A column's type shows only once all of its cells are in. */
static void assign_types(HeadedTable *table, Names *declared)
{
    Draft *draft = table->draft;
    int columns = draft->columns.count;
    for (int i = 0; i < table->headings.count; i++) {
        Heading *heading = &table->headings.at[i];
        if (heading->about || heading->json || i == table->name_heading) {
            continue;
        }
        if (!heading->declared && !draft_find_spec(ITEM_PROPERTIES, heading->name)) {
            heading->type = guess_type(table, heading);
        }
        if (table->name_heading != NONE) {
            declare_column(table, heading, declared);
        }
    }
    for (int i = columns; i < draft->columns.count; i++) {
        const PropertySpec *spec = draft_find_spec(ITEM_PROPERTIES, draft->columns.at[i].name);
        names_add(declared, spec ? spec->name : draft->columns.at[i].name);
    }
    int next = 0;
    for (int i = table->first_entry; i < table->entries->count; i++) {
        const DraftPropertyList *properties = &table->entries->at[i].properties;
        for (int j = 0; j < properties->count && next < table->sources.count; j++) {
            const Heading *heading = &table->headings.at[table->sources.at[next++]];
            properties->at[j].declared = !heading->json;
            properties->at[j].type = heading->type;
        }
    }
}

/* Where files were joined. The second may have its columns in another order, or more of them. */
static bool repeats_header(const HeadedTable *table, const SheetRow *row)
{
    int same = 0;
    int strange = 0;
    int names = 0;
    for (int i = 0; i < row->cells.count && strange <= same; i++) {
        const char *text = row->cells.at[i].text;
        int heading = names_find(&table->spellings, text);
        same += heading != NONE;
        names += heading != NONE && heading == table->name_heading;
        strange += heading == NONE && !draft_find_spec(ITEM_PROPERTIES, text);
    }
    bool whole = same >= table->header->cells.count;
    return same > 1 &&
           (table->name_heading == NONE ? whole
                                        : names == 1 && (whole || strange == 0) && strange <= same);
}

/* Items and recipes may share a sheet, one table under the other with a gap between. */
static bool heads_other_table(const HeadedTable *table, const SheetRow *row)
{
    ListHeader header = header_of_row(table->fields, row);
    if (table->name_heading == NONE) {
        return header.name == row->cells.at && row->cells.count > 1 &&
               header.counts.of[FIELD_NAME] > 0 && row->cells.count != table->header->cells.count;
    }
    return !header.name && header.counts.of[FIELD_RESULT] > 0 && header.counts.of[FIELD_OWN] == 0;
}

/* The index of its header, if another table starts at this row, perhaps with a title. Else NONE. */
static int find_other_table(const HeadedTable *table, const Worksheet *sheet, int index)
{
    const SheetRow *row = &sheet->rows.at[index];
    if (row->line <= row[-1].line + 1) {
        return NONE;
    }
    index += row_is_one_text(row);
    return index < sheet->rows.count && heads_other_table(table, &sheet->rows.at[index]) ? index
                                                                                         : NONE;
}

static void tell_of_recipes(Draft *draft, const Worksheet *sheet, ListHeader header)
{
    const DraftProperty *result = fields_find(header.fields, FIELD_RESULT);
    result = result ? result : fields_find(header.fields, FIELD_NAME);
    Text ingredients = {.arena = draft->arena};
    const int *of = header.counts.of;
    int count = of[FIELD_INGREDIENT] + of[FIELD_RECIPES] + of[FIELD_MADEBY];
    for (int i = 0, told = 0; i < header.fields.count; i++) {
        if (role_holds_ingredients(header.fields.at[i].role)) {
            text_add_separator(&ingredients, told++, count, "and");
            text_addf(&ingredients, "'%s'", header.fields.at[i].name);
        }
    }
    draft_understand(draft, "each row%s is a recipe, which makes '%s' from %s",
                     sheet->name ? string_format(draft->arena, " of '%s'", sheet->name) : "",
                     result->name, text_string(&ingredients));
}

int headed_table_read(TableReading *reading, const Worksheet *sheet, int header_row,
                      bool of_recipes)
{
    Draft *draft = reading->draft;
    ListHeader header = header_of_row(&reading->fields, &sheet->rows.at[header_row]);
    header.name = of_recipes ? NULL : header.name;
    HeadedTable table = {
        .draft = draft,
        .fields = &reading->fields,
        .entries = header.name ? &draft->items : &draft->recipes,
        .spellings = names_create_folded(draft->arena),
        .name_heading = NONE,
        .names = names_create(draft->arena),
        .ignored = {.arena = draft->arena},
    };
    table.first_entry = table.entries->count;
    LIST_RESERVE(draft->arena, &table.headings, 1);
    int errors = draft->diagnostics->errors;
    read_header(&table, &sheet->rows.at[header_row], header);
    if (draft->diagnostics->errors > errors) {
        return NONE;
    }
    if (header.name) {
        table.name_heading = table.columns[header.name - table.header->cells.at];
    } else {
        tell_of_recipes(draft, sheet, header);
    }
    bool may_repeat =
        fields_hold_ingredients(&header.counts) && header.counts.of[FIELD_MADEBY] == 0;
    int next = NONE;
    for (int i = header_row + 1;
         i < sheet->rows.count && next == NONE && (may_repeat || draft->items.count <= LIMIT_ITEMS);
         i++) {
        const SheetRow *row = &sheet->rows.at[i];
        next = find_other_table(&table, sheet, i);
        if (next == NONE && repeats_header(&table, row)) {
            read_header(&table, row, header_of_row(&reading->fields, row));
        } else if (next == NONE && !is_markdown(row, sheet->separator) &&
                   !is_subtitle(&table, row)) {
            read_row(&table, row);
        }
    }
    assign_types(&table, &reading->columns);
    return next;
}
