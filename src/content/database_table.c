/* A database laid out as one table, for the formats that have cells. */
#include <string.h>

#include "content/cell.h"
#include "content/coerce.h"
#include "content/csv.h"
#include "content/database_columns.h"
#include "content/database_formats.h"
#include "content/scalar.h"

/* A column on its way out. */
typedef struct {
    const char *heading;
    StringList cells;
    ItemList users; /* Whose each cell is. Empty for a property of the database. */
} Output;

typedef LIST(Output) OutputList;

static Names find_mutables(Arena *arena, ColumnList columns)
{
    Names mutables = names_create_folded(arena);
    for (int i = 0; i < columns.count; i++) {
        const Column *column = &columns.at[i];
        if (!string_equal_folded(column->declaration.name, "mutables")) {
            continue;
        }
        for (int j = 0; j < column->uses.count; j++) {
            Value names = column->uses.at[j]->value;
            for (int k = 0; value_is_strings(names) && k < names.count; k++) {
                names_add(&mutables, names.strings[k]);
            }
        }
    }
    return mutables;
}

/* False if some value can only be kept as JSON. */
static bool make_plain_cells(Arena *arena, const Column *column, const PropertySpec *spec,
                             ValueType type, const Names *items, StringList *cells)
{
    bool is_recipe = property_spec_is_recipes(spec);
    for (int i = 0; i < column->uses.count; i++) {
        const Property *use = column->uses.at[i];
        bool alike = use->value.type == type ||
                     (value_is_strings(use->value) && value_is_strings(value_empty(type)));
        if (!alike || use->verbatim || type == VALUE_CUSTOM) {
            return false;
        }
        LIST_PUSH(arena, cells, cell_of_value(arena, use->value, is_recipe ? " + " : " = "));
        /* A reader never splits a cell that is an item's name, such as "a; b". */
        bool taken_for_item = value_is_strings(use->value) && use->value.count != 1 &&
                              names_find(items, LIST_LAST(cells)) != NONE;
        if (taken_for_item || strchr(LIST_LAST(cells), '\r')) {
            return false;
        }
    }
    return true;
}

static StringList make_json_cells(Arena *arena, const Column *column)
{
    StringList cells = {0};
    for (int i = 0; i < column->uses.count; i++) {
        Text text = {.arena = arena};
        JsonWriter writer = {.text = &text};
        json_put_property(&writer, NULL, column->uses.at[i]);
        LIST_PUSH(arena, &cells, string_trim(arena, text_string(&text)));
    }
    return cells;
}

/* A heading says its type only where a reader would otherwise get it wrong. */
static Output make_output(Arena *arena, const Column *column, const PropertySpec *table,
                          const Names *mutables, const Names *items)
{
    const char *name = column->declaration.name;
    const PropertySpec *spec = property_spec(table, name);
    ValueType type =
        (column->uses.count > 0 ? column->uses.at[0] : &column->declaration)->value.type;
    spec = spec && spec->newer && type != spec->type ? NULL : spec;
    Output output = {.heading = name, .users = column->users};
    const char *word = NULL;
    if (!make_plain_cells(arena, column, spec, type, items, &output.cells)) {
        output.cells = make_json_cells(arena, column);
        word = CSV_JSON_WORD;
    } else if (scalar_is_keyword(name, "name") || string_ends_with(name, ")") ||
               (!spec && names_find(mutables, name) == NONE &&
                cell_guess_type(arena, output.cells.at, output.cells.count) != type)) {
        word = type_word(type);
    }
    if (word) {
        output.heading = string_format(arena, "%s (%s)", name, word);
    }
    return output;
}

static OutputList make_outputs(Arena *arena, const Database *database)
{
    OutputList outputs = {0};
    ColumnList columns = database_columns(arena, database);
    Names mutables = find_mutables(arena, columns);
    for (int i = 0; i < columns.count; i++) {
        Output output =
            make_output(arena, &columns.at[i], ITEM_PROPERTIES, &mutables, &database->item_names);
        if (csv_heading_needs_backslash(arena, output.heading)) {
            output.heading = string_format(arena, "\\%s", output.heading);
        }
        LIST_PUSH(arena, &outputs, output);
    }
    Names none = names_create(arena);
    for (int i = 0; i < database->about.count; i++) {
        Column column = {.declaration = database->about.at[i]};
        LIST_PUSH(arena, &column.uses, &database->about.at[i]);
        Output output =
            make_output(arena, &column, DATABASE_PROPERTIES, &none, &database->item_names);
        output.heading = string_format(arena, CSV_ABOUT_PREFIX " %s", output.heading);
        LIST_PUSH(arena, &outputs, output);
    }
    return outputs;
}

static void add_cell(Arena *arena, SheetRow *row, const char *text, int column)
{
    LIST_PUSH(arena, &row->cells, (SheetCell){.text = text, .column = column});
}

Worksheet database_table(Arena *arena, const Database *database)
{
    OutputList outputs = make_outputs(arena, database);
    Worksheet sheet = {.name = "Items"};
    SheetRow blank = {.width = outputs.count + 1};
    LIST_PUSH(arena, &sheet.rows, blank);
    add_cell(arena, &sheet.rows.at[0], "name", 0);
    int *row_of_item = indices_create(arena, database->items.count);
    for (ItemId item = 0; item < database->items.count; item++) {
        if (!database->items.at[item].built_in) {
            row_of_item[item] = sheet.rows.count;
            LIST_PUSH(arena, &sheet.rows, blank);
            add_cell(arena, &LIST_LAST(&sheet.rows), database_name(database, item), 0);
        }
    }
    /* The properties of the database go in the first row, even if it has no item. */
    if (sheet.rows.count == 1 && database->about.count > 0) {
        LIST_PUSH(arena, &sheet.rows, blank);
    }
    for (int i = 0; i < outputs.count; i++) {
        const Output *output = &outputs.at[i];
        add_cell(arena, &sheet.rows.at[0], output->heading, i + 1);
        for (int j = 0; j < output->cells.count; j++) {
            int row = output->users.count > 0 ? row_of_item[output->users.at[j]] : 1;
            add_cell(arena, &sheet.rows.at[row], output->cells.at[j], i + 1);
        }
    }
    return sheet;
}
