#include "content/csv.h"
#include "content/database_formats.h"
#include "content/shapes/bare_rows.h"
#include "content/shapes/headed_table.h"

/* How a sheet would be read. */
typedef struct {
    int header_row; /* NONE without one. */
    ListHeader header;
    BareShape bare;
    bool evident; /* It has the game's headings or recipes, or its name says what it lists. */
} SheetSurvey;

static SheetSurvey survey_sheet(FieldReader *fields, const Worksheet *sheet)
{
    int rank = 0;
    SheetSurvey survey = {.header_row = header_find(fields, sheet, &rank)};
    if (rank <= HEADER_RANK_TITLE) {
        survey.bare = bare_rows_shape(fields->arena, sheet);
    }
    if (survey.bare != BARE_NONE) {
        survey.header_row = NONE;
    } else if (survey.header_row != NONE) {
        survey.header = header_of_row(fields, &sheet->rows.at[survey.header_row]);
    } else {
        return survey;
    }
    const int *of = survey.header.counts.of;
    survey.evident = survey.bare == BARE_LINES || fields_hold_ingredients(&survey.header.counts) ||
                     of[FIELD_CARRYABLE] + of[FIELD_STEP] > 0 ||
                     (sheet->name && listing_of_name(sheet->name) != LISTING_NONE);
    return survey;
}

static bool lists_items(const Worksheet *sheet, const SheetSurvey *survey)
{
    return survey->header.name &&
           !(sheet->name && listing_of_name(sheet->name) == LISTING_RECIPES &&
             fields_hold_ingredients(&survey->header.counts));
}

static void read_sheet(TableReading *reading, const Worksheet *sheet, const SheetSurvey *survey,
                       bool beside_items)
{
    Draft *draft = reading->draft;
    bool items = lists_items(sheet, survey);
    if (survey->header_row == NONE) {
        bare_rows_read(draft, sheet, survey->bare);
    }
    for (int row = survey->header_row; row != NONE;) {
        row = headed_table_read(reading, sheet, row,
                                row == survey->header_row && beside_items && !items);
    }
    bool materials = sheet->name && listing_of_name(sheet->name) == LISTING_MATERIALS;
    draft->lists_items =
        draft->lists_items || (survey->header.name && (items || !beside_items) && !materials);
    for (int i = 0; i < sheet->faults.count; i++) {
        diagnose_error(draft->diagnostics, draft_location(draft, sheet->faults.at[i].line), "%s",
                       sheet->faults.at[i].message);
    }
}

/* A sheet that only has a `name` column, or only rows of names, may be anything. The first of each
 * serves where no other does. Returns whether any sheet of items is chosen. */
static bool choose_sheets(Workbook sheets, SheetSurvey *surveys)
{
    bool items = false;
    bool recipes = false;
    for (int i = 0; i < sheets.count; i++) {
        bool of_items = lists_items(&sheets.at[i], &surveys[i]);
        items = items || (surveys[i].evident && of_items);
        recipes = recipes || (surveys[i].evident &&
                              (!of_items || fields_hold_ingredients(&surveys[i].header.counts)));
    }
    for (int i = 0; i < sheets.count; i++) {
        SheetSurvey *survey = &surveys[i];
        if (!items && survey->header.name && !survey->evident) {
            survey->evident = items = true;
        } else if (!recipes && survey->bare != BARE_NONE &&
                   (survey->bare != BARE_AMBIGUOUS || sheets.count == 1)) {
            survey->evident = recipes = true;
        }
    }
    return items;
}

void database_sheets_read(Draft *draft, Workbook sheets)
{
    TableReading reading = {draft, field_reader_create(draft->arena),
                            names_create_folded(draft->arena)};
    SheetSurvey *surveys = ARENA_NEW(draft->arena, SheetSurvey, sheets.count);
    for (int i = 0; i < sheets.count; i++) {
        surveys[i] = survey_sheet(&reading.fields, &sheets.at[i]);
    }
    bool items = choose_sheets(sheets, surveys);
    bool found = false;
    for (int i = 0; i < sheets.count; i++) {
        const Worksheet *sheet = &sheets.at[i];
        if (surveys[i].evident) {
            read_sheet(&reading, sheet, &surveys[i], items);
            found = true;
        } else if (surveys[i].bare != BARE_NONE) {
            diagnose_warning(draft->diagnostics, draft_location(draft, sheet->line),
                             "the sheet '%s' looks like recipes, but is passed over; to have it "
                             "read, add a header such as Ingredient 1,Ingredient 2,Result",
                             sheet->name);
        } else if (sheet->name) {
            diagnose_note(draft->diagnostics, draft_location(draft, sheet->line),
                          "the sheet '%s' is passed over", sheet->name);
        }
    }
    if (!found) {
        diagnose_error(
            draft->diagnostics, draft_location(draft, 1),
            "no row has a column called 'name', or a 'Result' with its ingredients; add "
            "a header such as name,carryable,madeby or Ingredient 1,Ingredient 2,Result");
    }
}

/* From its header, unless that may be only a title above recipes that have none. */
static Worksheet read_text(Arena *arena, const char *text)
{
    CsvReader reader;
    int rank = csv_find_header(arena, text, &reader);
    if (rank > HEADER_RANK_TITLE) {
        return csv_read_sheet(arena, reader);
    }
    Worksheet whole = csv_read_sheet(arena, csv_reader_without_header(arena, text));
    if (rank == 0 || bare_rows_shape(arena, &whole) != BARE_NONE) {
        return whole;
    }
    return csv_read_sheet(arena, reader);
}

void database_csv_read(Draft *draft, const char *text)
{
    Workbook sheets = {0};
    LIST_PUSH(draft->arena, &sheets, read_text(draft->arena, text));
    database_sheets_read(draft, sheets);
}

bool database_csv_recognise(Arena *arena, const char *text)
{
    if (csv_has_header(arena, text)) {
        return true;
    }
    Arena *scratch = arena_child(arena);
    Worksheet sheet = csv_read_sheet(scratch, csv_reader_without_header(scratch, text));
    BareShape shape = bare_rows_shape(scratch, &sheet);
    arena_destroy(scratch);
    return shape != BARE_NONE && shape != BARE_AMBIGUOUS;
}

bool database_csv_names_items(Arena *arena, const char *text)
{
    CsvReader reader;
    SheetRow row = {0};
    FieldReader fields = field_reader_create(arena);
    return csv_find_header(arena, text, &reader) > 0 && csv_read_row(arena, &reader, &row) &&
           header_of_row(&fields, &row).name;
}
