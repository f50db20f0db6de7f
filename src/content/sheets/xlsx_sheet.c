/* The cells of one of Excel's sheets. */
#include "base/content_limits.h"
#include "content/sheets/xlsx.h"

typedef enum {
    STORED_NUMBER,
    STORED_SHARED,
    STORED_TEXT,
    STORED_BOOLEAN,
    STORED_ERROR,
    STORED_DATE
} StoredType;

static const struct {
    const char *word;
    StoredType type;
} STORED_TYPES[] = {
    {"s", STORED_SHARED},  {"str", STORED_TEXT}, {"inlineStr", STORED_TEXT},
    {"b", STORED_BOOLEAN}, {"e", STORED_ERROR},  {"d", STORED_DATE},
};

typedef struct {
    bool is_open;
    StoredType type;
    int style;
    bool has_formula;
    bool has_value; /* Even an empty one. */
} XlsxCell;

typedef struct {
    WorkbookBuilder *builder;
    const XlsxTables *tables;
    Arena *scratch; /* Emptied after each cell. */
    int row;
    int column;
    XlsxCell cell;
    XlsxString value;
} XlsxSheetReader;

/* Reads such as "AB12" as far as it goes, and leaves alone what that does not give. */
static const char *parse_reference(const char *at, int *row, int *column)
{
    int letters = 0;
    for (; ascii_lower(*at) >= 'a' && ascii_lower(*at) <= 'z'; at++) {
        letters = smaller(letters * 26 + (ascii_lower(*at) - 'a' + 1), LIMIT_COLUMNS + 1);
    }
    int digits = 0;
    for (; *at >= '0' && *at <= '9'; at++) {
        digits = smaller(digits * 10 + (*at - '0'), LIMIT_ROWS + 1);
    }
    *column = letters > 0 ? letters - 1 : *column;
    *row = digits > 0 ? digits : *row;
    return at;
}

static void read_merge(const XlsxSheetReader *reader, const char *range)
{
    int top = 1;
    int left = 0;
    range = parse_reference(range, &top, &left);
    int bottom = top;
    int right = left;
    parse_reference(range + (*range == ':'), &bottom, &right);
    builder_merge(reader->builder, top, left, bottom - top + 1, right - left + 1);
}

/* A row or a cell that does not say where it is follows the last. */
static void begin_cell(XlsxSheetReader *reader, const char **attributes)
{
    reader->column++;
    parse_reference(part_attribute(attributes, "r"), &reader->row, &reader->column);
    reader->cell =
        (XlsxCell){.is_open = true, .style = part_number(part_attribute(attributes, "s"), 0)};
    const char *word = part_attribute(attributes, "t");
    for (int i = 0; i < COUNT_OF(STORED_TYPES); i++) {
        if (string_equal(word, STORED_TYPES[i].word)) {
            reader->cell.type = STORED_TYPES[i].type;
        }
    }
}

static const char *shared_string(const XlsxSheetReader *reader, const char *stored)
{
    int index = part_number(stored, NONE);
    if (index == NONE || index >= reader->tables->strings.count) {
        parts_report_damage(&reader->builder->parts, "the text of a cell is missing");
        return "";
    }
    return reader->tables->strings.at[index];
}

static const char *show_number(const XlsxSheetReader *reader, const char *stored)
{
    NumberFormat format = {.shown = SHOWN_PLAIN};
    if (reader->cell.style < reader->tables->formats.count) {
        format = reader->tables->formats.at[reader->cell.style];
    }
    return number_show(reader->scratch, stored, format);
}

/* In the builder's arena. */
static const char *show(const XlsxSheetReader *reader, const char *stored)
{
    Arena *arena = reader->builder->arena;
    switch (reader->cell.type) {
    case STORED_SHARED:
        return shared_string(reader, string_trim(reader->scratch, stored));
    case STORED_BOOLEAN:
        return string_equal(stored, "1") || string_equal_folded(stored, "true") ? "TRUE" : "FALSE";
    case STORED_NUMBER:
        stored = show_number(reader, string_trim(reader->scratch, stored));
        break;
    case STORED_DATE:
        stored = number_show_date(reader->scratch, stored);
        break;
    case STORED_ERROR:
        builder_add_fault(reader->builder, reader->row, reader->column, stored);
        break;
    case STORED_TEXT:
        break;
    }
    return arena_strdup(arena, stored);
}

static void end_cell(XlsxSheetReader *reader)
{
    XlsxCell *cell = &reader->cell;
    const char *stored = xlsx_string_take(reader->scratch, &reader->value);
    if (*stored) {
        builder_add_cell(reader->builder, show(reader, stored), reader->column, 1);
        arena_reset(reader->scratch);
    } else if (cell->has_formula && !(cell->has_value && cell->type == STORED_TEXT)) {
        builder_add_fault(reader->builder, reader->row, reader->column, NULL);
    }
    cell->is_open = false;
}

static bool enter(void *context, const char *name, const char **attributes)
{
    XlsxSheetReader *reader = context;
    if (reader->cell.is_open) {
        reader->cell.has_formula |= string_equal(name, "f");
        bool is_value = xlsx_string_enter(&reader->value, name);
        /* Some writers give an inline string's text twice. */
        if (is_value && (string_equal(name, "v") || string_equal(name, "is"))) {
            reader->cell.has_value = true;
            return reader->value.text.length == 0;
        }
        return is_value;
    }
    if (string_equal(name, "c")) {
        begin_cell(reader, attributes);
    } else if (string_equal(name, "row")) {
        reader->row = larger(1, part_number(part_attribute(attributes, "r"), reader->row + 1));
        reader->column = NONE;
    } else if (string_equal(name, "mergeCell")) {
        read_merge(reader, part_attribute(attributes, "ref"));
    }
    return !string_equal(name, "extLst");
}

static void leave(void *context, const char *name)
{
    XlsxSheetReader *reader = context;
    xlsx_string_leave(&reader->value);
    if (string_equal(name, "c")) {
        end_cell(reader);
    } else if (string_equal(name, "row")) {
        builder_end_row(reader->builder, reader->row, 1);
    }
}

static void take_text(void *context, Bytes text)
{
    XlsxSheetReader *reader = context;
    if (reader->cell.is_open) {
        xlsx_string_add(&reader->value, text);
    }
}

bool xlsx_read_sheet(WorkbookBuilder *builder, const char *part, const XlsxTables *tables)
{
    Arena *arena = arena_child(builder->arena);
    XlsxSheetReader reader = {.builder = builder,
                              .tables = tables,
                              .scratch = arena_child(arena),
                              .column = NONE,
                              .value = {.text = {.arena = arena}}};
    bool read = part_visit(builder->arena, &builder->parts, part,
                           &(PartVisitor){enter, leave, take_text}, &reader);
    arena_destroy(arena);
    if (read) {
        builder_end_sheet(builder);
    }
    return read && builder->room >= 0;
}
