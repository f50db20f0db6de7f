#include <string.h>

#include "content/cell.h"
#include "content/coerce.h"
#include "content/csv.h"
#include "content/database_formats.h"
#include "content/scalar.h"

typedef struct {
    const char *name; /* NULL where the column has no heading. */
    bool about;
    bool json;
    bool declared;
    ValueType type;
    StringList cells; /* Those that are not blank. */
    bool warned;
} Heading;

typedef struct {
    Draft *draft;
    LIST(Heading) headings;
    int header_line;
    int name_column;
    IntList columns; /* That of every property of every item, in order. */
} Table;

/* Such as "tags (list)" or "database: title". */
static Heading parse_heading(Arena *arena, const char *text)
{
    Heading heading = {.name = scalar_name(arena, text)};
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
    heading.name =
        scalar_name(arena, heading.name + (heading.about ? strlen(CSV_ABOUT_PREFIX) : 0));
    return heading;
}

static void read_header(Table *table, const CsvRow *row)
{
    Draft *draft = table->draft;
    Names seen = names_create_folded(draft->arena);
    table->header_line = row->at[0].line;
    table->name_column = csv_name_column(row);
    for (int i = 0; i < row->count; i++) {
        const char *text = row->at[i].text;
        Heading heading = text ? parse_heading(draft->arena, text) : (Heading){0};
        int before = seen.strings.count;
        if (text && names_add(&seen, scalar_name(draft->arena, text)) < before) {
            diagnose_error(draft->diagnostics, draft_location(draft, row->at[i].line),
                           "duplicate column '%s'; rename or remove one", text);
        }
        LIST_PUSH(draft->arena, &table->headings, heading);
    }
}

static const Json *value_of_cell(const Table *table, const Heading *heading, CsvCell cell)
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
static void read_about(const Table *table, Heading *heading, CsvCell cell)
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

/* Returns false if the rest of the row is not worth reading. */
static bool read_cell(Table *table, DraftItem *item, int column, CsvCell cell)
{
    Draft *draft = table->draft;
    Location where = {draft->file, cell.line, item ? item->name : NULL};
    if (column >= table->headings.count) {
        diagnose_error(draft->diagnostics, where,
                       "the row has more cells than the header has columns; put quotes round a "
                       "cell that holds the separator");
        return false;
    }
    Heading *heading = &table->headings.at[column];
    if (!heading->name) {
        if (!heading->warned) {
            diagnose_warning(draft->diagnostics, where,
                             "column %d has no heading, so it is ignored; name it", column + 1);
        }
        heading->warned = true;
    } else if (heading->about) {
        read_about(table, heading, cell);
    } else if (!item) {
        diagnose_error(draft->diagnostics, where,
                       "the row has a value for '%s' but no name; name the item or clear the row",
                       heading->name);
        return false;
    } else {
        DraftProperty property = {.name = heading->name,
                                  .value = value_of_cell(table, heading, cell)};
        LIST_PUSH(draft->arena, &item->properties, property);
        LIST_PUSH(draft->arena, &heading->cells, cell.text);
        LIST_PUSH(draft->arena, &table->columns, column);
    }
    return true;
}

/* A sum under the table cannot be told from an item for certain, so it only draws a warning. */
static bool is_total(const Table *table, const CsvRow *row, const char *name)
{
    if (!name || !scalar_is_keyword(name, "total")) {
        return false;
    }
    int numbers = 0;
    for (int i = 0; i < row->count; i++) {
        int64_t number = 0;
        if (row->at[i].text && i != table->name_column) {
            if (!scalar_to_integer(row->at[i].text, &number)) {
                return false;
            }
            numbers++;
        }
    }
    return numbers > 0;
}

static void read_row(Table *table, const CsvRow *row)
{
    const char *name = table->name_column < row->count ? row->at[table->name_column].text : NULL;
    if (row->count == 1 && row->at[0].text && string_equal(row->at[0].text, "```")) {
        return; /* The end of a table that was copied from Markdown. */
    }
    if (is_total(table, row, name)) {
        diagnose_warning(
            table->draft->diagnostics, draft_location(table->draft, row->at[0].line),
            "this looks like a row of totals, but is read as an item; remove it, or rename it");
    }
    DraftItem *item = name ? draft_add_item(table->draft, name, row->at[0].line) : NULL;
    for (int i = 0; i < row->count; i++) {
        if (row->at[i].text && i != table->name_column && !read_cell(table, item, i, row->at[i])) {
            return;
        }
    }
}

/* A column's type shows only once all of its cells are in. */
static void assign_types(Table *table)
{
    Draft *draft = table->draft;
    for (int i = 0; i < table->headings.count; i++) {
        Heading *heading = &table->headings.at[i];
        if (!heading->name || heading->about || i == table->name_column) {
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
        for (int j = 0; j < properties->count; j++) {
            const Heading *heading = &table->headings.at[table->columns.at[next++]];
            properties->at[j].declared = !heading->json;
            properties->at[j].type = heading->type;
        }
    }
}

void database_csv_read(Draft *draft, const char *text)
{
    CsvReader reader;
    if (!csv_find_header(draft->arena, text, &reader)) {
        diagnose_error(draft->diagnostics, draft_location(draft, 1),
                       "no row has a column called 'name'; add a header such as "
                       "name,carryable,madeby");
        return;
    }
    int errors = draft->diagnostics->errors;
    Table table = {.draft = draft};
    CsvRow row = {0};
    csv_read_row(draft->arena, &reader, &row);
    read_header(&table, &row);
    if (draft->diagnostics->errors > errors) {
        return;
    }
    while (draft->items.count <= LIMIT_ITEMS && csv_read_row(draft->arena, &reader, &row)) {
        read_row(&table, &row);
    }
    if (reader.fault) {
        diagnose_error(draft->diagnostics, draft_location(draft, reader.line), "%s", reader.fault);
    }
    assign_types(&table);
}
