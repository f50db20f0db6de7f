#include <string.h>

#include "base/encoding.h"
#include "base/random.h"
#include "base/zip/reader.h"
#include "content/csv.h"
#include "content/samples.h"
#include "content/sheets/workbook.h"

enum {
    SIDE = 30
};

/* What a spreadsheet, XML or the escapes of either could take for something else. */
static const char *const PIECES[] = {"=",  "1",   "1-2", "TRUE", "'",    " ", "\n",   "\t", "_x",
                                     "00", "41_", "_",   "<&>",  "\x01", "é", "🥐", "\""};

static Worksheet random_sheet(Arena *arena, Random *random, const char *name)
{
    Worksheet sheet = {.name = name};
    for (int i = 0; i < SIDE; i++) {
        SheetRow row = {.width = SIDE};
        for (int column = 0; column < SIDE; column += 1 + random_below(random, 3)) {
            Text text = {.arena = arena};
            for (int left = random_below(random, 6); left > 0; left--) {
                text_add(&text, PIECES[random_below(random, COUNT_OF(PIECES))]);
            }
            LIST_PUSH(arena, &row.cells, (SheetCell){.text = text_string(&text), .column = column});
        }
        worksheet_add_row(arena, &sheet, &row);
    }
    return sheet;
}

static void assert_same_sheet(const Worksheet *a, const Worksheet *b)
{
    assert_string_equal(a->name, b->name);
    assert_int_equal(a->rows.count, b->rows.count);
    for (int i = 0; i < a->rows.count; i++) {
        assert_int_equal(a->rows.at[i].cells.count, b->rows.at[i].cells.count);
        for (int j = 0; j < a->rows.at[i].cells.count; j++) {
            assert_string_equal(a->rows.at[i].cells.at[j].text, b->rows.at[i].cells.at[j].text);
            assert_int_equal(a->rows.at[i].cells.at[j].column, b->rows.at[i].cells.at[j].column);
        }
    }
}

static void any_text_reads_back_the_same(void **state)
{
    Arena *arena = *state;
    Diagnostics diagnostics = {.arena = arena};
    for (uint64_t seed = 1; seed <= 10; seed++) {
        Random random = {seed};
        Worksheet sheets[2];
        sheets[0] = random_sheet(arena, &random, "\"This\" & that");
        sheets[1] = random_sheet(arena, &random, "_x0041_");
        Bytes bytes;
        Workbook read;
        assert_true(workbook_write(arena, (Workbook){sheets, 2, 2}, "f", &bytes, &diagnostics));
        assert_true(workbook_read(arena, bytes, "f", NULL, &read, &diagnostics));
        assert_int_equal(read.count, 2);
        assert_same_sheet(&sheets[0], &read.at[0]);
        assert_same_sheet(&sheets[1], &read.at[1]);
    }
}

static int count_in(const char *text, const char *part)
{
    int count = 0;
    for (text = strstr(text, part); text; text = strstr(text + 1, part)) {
        count++;
    }
    return count;
}

static void every_cell_is_stored_as_text(void **state)
{
    Arena *arena = *state;
    Diagnostics diagnostics = {.arena = arena};
    const Database *database = sample_database(arena, "name,size,note\n007,2,=1+1\nTRUE,3,1-2");
    Text text = {.arena = arena};
    assert_true(database_write(&text, database, FORMAT_XLSX, &diagnostics));
    Zip zip;
    Bytes sheet;
    Bytes strings;
    assert_true(zip_open(arena, bytes_of_text(&text), "f", &zip, &diagnostics));
    assert_true(
        zip_read(arena, &zip, zip_find(&zip, "xl/worksheets/sheet1.xml"), &sheet, &diagnostics));
    assert_true(
        zip_read(arena, &zip, zip_find(&zip, "xl/sharedStrings.xml"), &strings, &diagnostics));
    assert_int_equal(count_in(sheet.at, "<c "), 9);
    assert_int_equal(count_in(sheet.at, " t=\"s\"><v>"), 9);
    assert_contains(strings.at, ">=1+1<");
    assert_no_messages(&diagnostics);
}

static void a_cell_that_excel_would_not_open_is_refused(void **state)
{
    Arena *arena = *state;
    Diagnostics diagnostics = {.arena = arena};
    const Database *database =
        sample_database(arena, string_format(arena, "name,description\na,a%32767s", "b"));
    assert_false(database_write(&(Text){.arena = arena}, database, FORMAT_XLSX, &diagnostics));
    assert_reported(&diagnostics, "32767 characters in a cell; use JSON or XML");
}

static void the_template_is_what_its_sources_make(void **state)
{
    Arena *arena = *state;
    Diagnostics diagnostics = {.arena = arena};
    Bytes bytes;
    Workbook sheets;
    assert_true(file_read(arena, "docs/examples/template.xlsx", &bytes, &diagnostics));
    assert_true(workbook_read(arena, bytes, "template", NULL, &sheets, &diagnostics));
    assert_int_equal(sheets.count, folder_list(arena, "assets/source/template").count);
    for (int i = 0; i < sheets.count; i++) {
        const char *path = string_format(arena, "assets/source/template/%s.csv", sheets.at[i].name);
        const char *text = encoding_read_file(arena, path, &diagnostics);
        assert_non_null(text);
        Worksheet source = csv_read_sheet(arena, (CsvReader){.at = text, .separator = ','});
        source.name = sheets.at[i].name;
        assert_same_sheet(&source, &sheets.at[i]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(any_text_reads_back_the_same),
        ARENA_TEST(every_cell_is_stored_as_text),
        ARENA_TEST(a_cell_that_excel_would_not_open_is_refused),
        ARENA_TEST(the_template_is_what_its_sources_make),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
