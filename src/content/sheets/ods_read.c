/* OpenDocument spreadsheets, in which one part holds every sheet. */
#include <string.h>

#include "base/content_limits.h"
#include "base/names.h"
#include "content/sheets/builder.h"
#include "content/sheets/numbers.h"

typedef struct {
    const char *value; /* What its attributes say it holds, or NULL. */
    bool is_number;
    bool is_error;
    bool is_untyped_formula;
    int repeats;
    int paragraphs;
} OdsCell;

typedef struct {
    WorkbookBuilder *builder;
    Arena *scratch; /* Emptied after each cell that has a value. */
    Names hidden_styles;
    const char *style;
    bool is_spreadsheet;
    int row;
    int row_repeats;
    int column;
    OdsCell cell;
    int cell_depth; /* 1 in a cell, more in its paragraphs, else 0. */
    Text shown;
    int64_t spaces; /* All that counts have asked for. */
} OdsReader;

static bool is_among(const char *name, const char *const *names)
{
    while (*names && !string_equal(name, *names)) {
        names++;
    }
    return *names != NULL;
}

static int count_of(const char **attributes, const char *name)
{
    return larger(1, part_number(part_attribute(attributes, name), 1));
}

/* What is shown depends on the locale, so the stored value is preferred. */
static const char *stored_value(Arena *arena, const char *type, const char **attributes)
{
    if (string_equal(type, "boolean")) {
        const char *value = part_attribute(attributes, "boolean-value");
        return string_equal_folded(value, "true") || string_equal(value, "1") ? "TRUE" : "FALSE";
    }
    if (string_equal(type, "date")) {
        return number_show_date(arena, part_attribute(attributes, "date-value"));
    }
    bool is_text = string_equal(type, "string");
    const char *value =
        arena_strdup(arena, part_attribute(attributes, is_text ? "string-value" : "value"));
    NumberFormat format = {.shown = string_equal(type, "percentage") ? SHOWN_PERCENT : SHOWN_PLAIN};
    return is_text ? value : number_show(arena, value, format);
}

static void begin_cell(OdsReader *reader, const char **attributes)
{
    const char *type = part_attribute(attributes, "value-type");
    const char *value = *type ? stored_value(reader->scratch, type, attributes) : "";
    reader->cell = (OdsCell){
        .value = *value ? value : NULL,
        .is_number = string_equal(type, "float"),
        .is_error = part_attribute_is(attributes, "value-type", "error"),
        .is_untyped_formula = !*type && *part_attribute(attributes, "formula"),
        .repeats = count_of(attributes, "number-columns-repeated"),
    };
    reader->cell_depth = 1;
    reader->shown.length = 0;
    builder_merge(reader->builder, reader->row, reader->column,
                  count_of(attributes, "number-rows-spanned"),
                  count_of(attributes, "number-columns-spanned"));
}

static void pass_columns(OdsReader *reader, int count)
{
    reader->column = smaller(reader->column + count, PART_LARGEST_NUMBER);
}

static void end_cell(OdsReader *reader)
{
    WorkbookBuilder *builder = reader->builder;
    const OdsCell *cell = &reader->cell;
    const char *text = reader->shown.length > 0 ? text_string(&reader->shown) : "";
    bool is_digits = *text && text[strspn(text, "-0123456789")] == '\0'; /* Such as "007". */
    if (cell->is_error) {
        builder_add_fault(builder, reader->row, reader->column, text);
    } else if (cell->is_untyped_formula && cell->paragraphs == 0) {
        builder_add_fault(builder, reader->row, reader->column, NULL);
    } else if (cell->value && !(cell->is_number && is_digits)) {
        text = cell->value;
    }
    if (*text) {
        builder_add_cell(builder, arena_strdup(builder->arena, text), reader->column,
                         cell->repeats);
        arena_reset(reader->scratch);
    }
    pass_columns(reader, cell->repeats);
}

static void add_spaces(OdsReader *reader, int count)
{
    reader->spaces += count;
    if (reader->spaces > LIMIT_FILE_BYTES) {
        parts_report_damage(&reader->builder->parts, "its cells have millions of spaces");
        return;
    }
    for (int i = 0; i < count; i++) {
        text_add_char(&reader->shown, ' ');
    }
}

/* Comments, pictures and pronunciations are passed over. */
static bool enter_in_cell(OdsReader *reader, const char *name, const char **attributes)
{
    static const char *const ASIDES[] = {"annotation", "note", "ruby-text", "frame", NULL};
    if (reader->cell_depth == 1) {
        if (!string_equal(name, "p") && !string_equal(name, "h")) {
            return false;
        }
        text_add(&reader->shown, reader->cell.paragraphs++ > 0 ? "\n" : "");
    } else if (string_equal(name, "s")) {
        add_spaces(reader, count_of(attributes, "c"));
    } else if (string_equal(name, "tab")) {
        text_add_char(&reader->shown, '\t');
    } else if (string_equal(name, "line-break")) {
        text_add_char(&reader->shown, '\n');
    } else if (is_among(name, ASIDES)) {
        return false;
    }
    reader->cell_depth++;
    return true;
}

/* Whether a sheet is hidden is told by its style. */
static bool enter_in_styles(void *context, const char *name, const char **attributes)
{
    OdsReader *reader = context;
    if (string_equal(name, "style") && part_attribute_is(attributes, "family", "table")) {
        reader->style = arena_strdup(reader->builder->arena, part_attribute(attributes, "name"));
        return true;
    }
    if (string_equal(name, "table-properties") && reader->style &&
        part_attribute_is(attributes, "display", "false")) {
        names_add(&reader->hidden_styles, reader->style);
        reader->style = NULL;
    }
    return string_equal(name, "automatic-styles");
}

static bool begin_table(OdsReader *reader, const char **attributes)
{
    bool hidden =
        names_find(&reader->hidden_styles, part_attribute(attributes, "style-name")) != NONE;
    reader->row = 1;
    return builder_begin_sheet(reader->builder, part_attribute(attributes, "name"), hidden);
}

static bool enter_in_row(OdsReader *reader, const char *name, const char **attributes)
{
    if (string_equal(name, "table-cell")) {
        begin_cell(reader, attributes);
        return true;
    }
    if (string_equal(name, "covered-table-cell")) {
        pass_columns(reader, count_of(attributes, "number-columns-repeated"));
    }
    return false;
}

static bool enter_in_table(OdsReader *reader, const char *name, const char **attributes)
{
    static const char *const GROUPS[] = {"table-header-rows", "table-rows", "table-row-group",
                                         NULL};
    if (string_equal(name, "table-row")) {
        reader->row_repeats = count_of(attributes, "number-rows-repeated");
        reader->column = 0;
        return true;
    }
    return is_among(name, GROUPS);
}

static bool enter(void *context, const char *name, const char **attributes)
{
    static const char *const OUTERMOST[] = {"document-content", "body", "spreadsheet", NULL};
    OdsReader *reader = context;
    if (reader->cell_depth > 0) {
        return enter_in_cell(reader, name, attributes);
    }
    if (reader->row_repeats > 0) {
        return enter_in_row(reader, name, attributes);
    }
    if (reader->row > 0) {
        return enter_in_table(reader, name, attributes);
    }
    if (reader->is_spreadsheet && string_equal(name, "table")) {
        bool wanted = begin_table(reader, attributes);
        reader->row = wanted;
        return wanted;
    }
    reader->is_spreadsheet |= string_equal(name, "spreadsheet");
    return is_among(name, OUTERMOST) || enter_in_styles(reader, name, attributes);
}

static void leave(void *context, const char *name)
{
    OdsReader *reader = context;
    if (reader->cell_depth > 0) {
        if (--reader->cell_depth == 0) {
            end_cell(reader);
        }
    } else if (reader->row_repeats > 0) {
        builder_end_row(reader->builder, reader->row, reader->row_repeats);
        reader->row = smaller(reader->row + reader->row_repeats, PART_LARGEST_NUMBER);
        reader->row_repeats = 0;
    } else if (string_equal(name, "table")) {
        builder_end_sheet(reader->builder);
        reader->row = 0;
    }
}

static void take_text(void *context, Bytes text)
{
    OdsReader *reader = context;
    if (reader->cell_depth > 1) {
        text_add_bytes(&reader->shown, text.at, text.length);
    }
}

void ods_read(WorkbookBuilder *builder)
{
    Arena *arena = arena_child(builder->arena);
    OdsReader reader = {.builder = builder,
                        .scratch = arena_child(arena),
                        .hidden_styles = names_create(arena),
                        .shown = {.arena = arena}};
    part_visit(builder->arena, &builder->parts, "content.xml",
               &(PartVisitor){enter, leave, take_text}, &reader);
    arena_destroy(arena);
}
