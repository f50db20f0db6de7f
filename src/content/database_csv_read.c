#include <string.h>

#include "content/cell.h"
#include "content/coerce.h"
#include "content/csv.h"
#include "content/database_formats.h"
#include "content/scalar.h"

typedef struct {
    const char *name;
    int column;
    bool about;
    bool json;
    bool declared;
    ValueType type;
    StringList cells; /* Those that are not blank. */
} Heading;

typedef struct {
    Draft *draft;
    LIST(Heading) headings; /* From left to right, without that of the names. */
    int header_line;
    int width;
    int name_column;
    IntList sources;  /* The heading of every property of every item, in order. */
    IndexMap ignored; /* The columns without a heading that have been reported. */
} ItemTable;

/* Such as "tags (list)" or "database: title". */
static Heading parse_heading(Arena *arena, SheetCell cell)
{
    Heading heading = {.name = scalar_name(arena, cell.text), .column = cell.column};
    const char *bracket = strrchr(heading.name, '(');
    if (bracket && bracket > heading.name && string_ends_with(bracket, ")")) {
        const char *word = arena_strndup(arena, bracket + 1, strlen(bracket) - 2);
        heading.json = scalar_is_keyword(word, CSV_JSON_WORD);
        heading.declared = type_of_word(word, &heading.type);
        if (heading.json || heading.declared) {
            heading.name = arena_strndup(arena, heading.name, (size_t)(bracket - heading.name));
        }
    }
    heading.about = string_starts_with(string_lower(arena, heading.name), CSV_ABOUT_PREFIX);
    heading.name += !heading.about && csv_heading_needs_backslash(arena, heading.name);
    heading.name =
        scalar_name(arena, heading.name + (heading.about ? strlen(CSV_ABOUT_PREFIX) : 0));
    return heading;
}

static void read_header(ItemTable *table, const SheetRow *row)
{
    Draft *draft = table->draft;
    Names seen = names_create_folded(draft->arena);
    table->header_line = row->line;
    table->width = row->width;
    table->name_column = csv_name_heading(row)->column;
    for (int i = 0; i < row->cells.count; i++) {
        SheetCell cell = row->cells.at[i];
        int before = seen.strings.count;
        if (names_add(&seen, scalar_name(draft->arena, cell.text)) < before) {
            diagnose_error(draft->diagnostics, draft_location(draft, cell.line),
                           "duplicate column '%s'; rename or remove one", cell.text);
        } else if (cell.column != table->name_column) {
            LIST_PUSH(draft->arena, &table->headings, parse_heading(draft->arena, cell));
        }
    }
}

static const Json *value_of_cell(const ItemTable *table, const Heading *heading, SheetCell cell)
{
    Draft *draft = table->draft;
    Json *value = draft_value(draft, JSON_STRING, cell.text, cell.line);
    if (!heading->json && !(heading->declared && heading->type == VALUE_CUSTOM)) {
        return value;
    }
    Diagnostics inner = {.arena = draft->arena};
    const Json *parsed = json_parse_text(draft->arena, cell.text, NULL, &inner);
    if (parsed) {
        *value = *parsed;
        value->line = cell.line;
    } else {
        diagnose_error(draft->diagnostics, draft_location(draft, cell.line),
                       "the cell under '%s' is not JSON: %s", heading->name,
                       inner.list.at[0].message);
    }
    return value;
}

/* Its value may stand in any row, or be filled down the whole column. */
static void read_about(const ItemTable *table, Heading *heading, SheetCell cell)
{
    Draft *draft = table->draft;
    if (heading->cells.count == 0) {
        LIST_PUSH(draft->arena, &heading->cells, cell.text);
        DraftProperty property = {heading->name, value_of_cell(table, heading, cell),
                                  !heading->json, heading->type};
        if (!heading->declared) {
            property.type = cell_guess_type(draft->arena, &cell.text, 1);
        }
        LIST_PUSH(draft->arena, &draft->about, property);
    } else if (!string_equal(heading->cells.at[0], cell.text)) {
        diagnose_error(draft->diagnostics, draft_location(draft, cell.line),
                       "the database's '%s' is given a second value; keep one", heading->name);
    }
}

/* These two return false if the rest of the row is not worth reading. */
static bool read_stray_cell(ItemTable *table, SheetCell cell)
{
    Draft *draft = table->draft;
    if (cell.column >= table->width) {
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

static bool read_cell(ItemTable *table, DraftItem *item, int source, SheetCell cell)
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
    DraftProperty property = {.name = heading->name, .value = value_of_cell(table, heading, cell)};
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

/* NULL if the row has no name. */
static DraftItem *add_item(const ItemTable *table, const SheetRow *row)
{
    Draft *draft = table->draft;
    for (int i = 0; i < row->cells.count; i++) {
        const char *name = row->cells.at[i].text;
        if (row->cells.at[i].column != table->name_column) {
            continue;
        }
        if (is_total(row, name)) {
            diagnose_warning(draft->diagnostics, draft_location(draft, row->line),
                             "this looks like a row of totals, but is read as an item; remove it, "
                             "or rename it");
        }
        DraftItem *item = draft_add_item(draft, name, row->line);
        LIST_RESERVE(draft->arena, &item->properties, row->cells.count - 1);
        return item;
    }
    return NULL;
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

static void read_row(ItemTable *table, const SheetRow *row)
{
    DraftItem *item = add_item(table, row);
    bool sound = true;
    for (int i = 0, source = 0; i < row->cells.count && sound; i++) {
        SheetCell cell = row->cells.at[i];
        while (source < table->headings.count && table->headings.at[source].column < cell.column) {
            source++;
        }
        if (source < table->headings.count && table->headings.at[source].column == cell.column) {
            sound = read_cell(table, item, source, cell);
        } else if (cell.column != table->name_column) {
            sound = read_stray_cell(table, cell);
        }
    }
}

/* A column's type shows only once all of its cells are in. */
static void assign_types(ItemTable *table)
{
    Draft *draft = table->draft;
    for (int i = 0; i < table->headings.count; i++) {
        Heading *heading = &table->headings.at[i];
        if (heading->about) {
            continue;
        }
        if (!heading->declared && !heading->json &&
            !draft_find_spec(ITEM_PROPERTIES, heading->name)) {
            heading->type = cell_guess_type(draft->arena, heading->cells.at, heading->cells.count);
        }
        const Json *nothing = draft_value(draft, JSON_NULL, NULL, table->header_line);
        if (!heading->json) {
            LIST_PUSH(draft->arena, &draft->columns,
                      (DraftProperty){heading->name, nothing, true, heading->type});
        }
    }
    int next = 0;
    for (int i = 0; i < draft->items.count; i++) {
        const DraftPropertyList *properties = &draft->items.at[i].properties;
        for (int j = 0; j < properties->count && next < table->sources.count; j++) {
            const Heading *heading = &table->headings.at[table->sources.at[next++]];
            properties->at[j].declared = !heading->json;
            properties->at[j].type = heading->type;
        }
    }
}

static void read_items(Draft *draft, const Worksheet *sheet, int header)
{
    int errors = draft->diagnostics->errors;
    ItemTable table = {.draft = draft, .ignored = {.arena = draft->arena}};
    read_header(&table, &sheet->rows.at[header]);
    if (draft->diagnostics->errors > errors) {
        return;
    }
    for (int i = header + 1; i < sheet->rows.count && draft->items.count <= LIMIT_ITEMS; i++) {
        if (!is_markdown(&sheet->rows.at[i], sheet->separator)) {
            read_row(&table, &sheet->rows.at[i]);
        }
    }
    for (int i = 0; i < sheet->faults.count && draft->items.count <= LIMIT_ITEMS; i++) {
        SheetFault fault = sheet->faults.at[i];
        diagnose_error(draft->diagnostics, draft_location(draft, fault.line), "%s", fault.message);
    }
    assign_types(&table);
}

void database_sheets_read(Draft *draft, Workbook sheets)
{
    bool found = false;
    for (int i = 0; i < sheets.count; i++) {
        const Worksheet *sheet = &sheets.at[i];
        int header = found ? NONE : csv_header_row(sheet);
        if (header != NONE) {
            read_items(draft, sheet, header);
            found = true;
        } else {
            diagnose_note(draft->diagnostics, draft_location(draft, sheet->line),
                          "the sheet '%s' is passed over", sheet->name);
        }
    }
    if (!found) {
        diagnose_error(draft->diagnostics, draft_location(draft, 1),
                       "no row has a column called 'name'; add a header such as "
                       "name,carryable,madeby");
    }
}

void database_csv_read(Draft *draft, const char *text)
{
    Workbook sheets = {0};
    CsvReader reader;
    if (csv_find_header(draft->arena, text, &reader)) {
        LIST_PUSH(draft->arena, &sheets, csv_read_sheet(draft->arena, reader));
    }
    database_sheets_read(draft, sheets);
}
