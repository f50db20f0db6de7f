/* The workbooks here are written out part by part, as various programs would write them. */
#include <string.h>

#include "base/zip/writer.h"
#include "content/samples.h"
#include "content/sheets/numbers.h"
#include "content/sheets/workbook.h"

#define LINK(id, kind, target)                                                                     \
    "<p:Relationship Id='" id "' Target='" target                                                  \
    "' Type='http://purl.oclc.org/ooxml/officeDocument/relationships/" kind "'/>"
#define TEXT(reference, text) "<c r='" reference "' t='inlineStr'><is><t>" text "</t></is></c>"
#define CELL(attributes, text) "<t:table-cell " attributes "><x:p>" text "</x:p></t:table-cell>"
#define ROW(cells) "<t:table-row>" cells "</t:table-row>"

/* A sheet's XML, and what it should come to. */
typedef struct {
    const char *xml;
    const char *expected;
} SheetCase;

static Bytes archive_of(Arena *arena, const ZipFile *files, int count)
{
    Bytes bytes;
    assert_true(zip_write(arena, files, count, "f", &bytes, &(Diagnostics){.arena = arena}));
    return bytes;
}

/* Strict, with prefixes, and with no part where Excel would put it. */
static Bytes xlsx_of(Arena *arena, const char *sheet)
{
    const ZipFile files[] = {
        {"_rels/.rels", bytes_of_string(LINK("a", "officeDocument", "/in/book.xml"))},
        {"in/book.xml",
         bytes_of_string("<x:workbook><x:sheets><x:sheet name='A_x0020_B' q:id='c'/>"
                         "<x:sheet name='Chart' q:id='d'/></x:sheets></x:workbook>")},
        {"in/_rels/book.xml.rels",
         bytes_of_string("<p:Relationships>" LINK("a", "sharedStrings", "../Text.xml")
                             LINK("b", "styles", "./looks.xml") LINK("c", "worksheet", "/in/s.xml")
                                 LINK("d", "chartsheet", "chart.xml") "</p:Relationships>")},
        {"text.xml", bytes_of_string("<x:sst>\n<x:si/>\n<x:si>\n<x:r><x:rPr><x:b/></x:rPr><x:t>gr"
                                     "</x:t></x:r>\n<x:r><x:t>een tea</x:t></x:r></x:si><x:si><x:t>"
                                     "茶</x:t><x:rPh><x:t>チャ</x:t></x:rPh></x:si></x:sst>")},
        {"in/looks.xml",
         bytes_of_string("<styleSheet><numFmts><numFmt numFmtId='164' formatCode='000'/></numFmts>"
                         "<cellStyleXfs><xf numFmtId='9'/></cellStyleXfs><cellXfs><xf/>"
                         "<xf numFmtId='164'/><xf numFmtId='14'/></cellXfs></styleSheet>")},
        {"in/s.xml", bytes_of_string(string_format(arena, "<worksheet>%s</worksheet>", sheet))},
    };
    return archive_of(arena, files, COUNT_OF(files));
}

static Bytes ods_of(Arena *arena, const char *table)
{
    const char *content =
        string_format(arena,
                      "<o:document-content><o:body><o:spreadsheet><t:table t:name='A B'>%s"
                      "</t:table></o:spreadsheet></o:body></o:document-content>",
                      table);
    return archive_of(arena, &(ZipFile){"content.xml", bytes_of_string(content)}, 1);
}

/* Such as "A1=x B2=y ", followed by the faults; or else the error. */
static const char *describe(Arena *arena, Bytes bytes)
{
    Diagnostics diagnostics = {.arena = arena};
    Workbook sheets;
    if (!workbook_read(arena, bytes, "f", NULL, &sheets, &diagnostics)) {
        assert_int_equal(diagnostics.errors, 1);
        return diagnostics_string(arena, &diagnostics);
    }
    const Worksheet *sheet = &sheets.at[0];
    assert_string_equal(sheet->name, "A B");
    Text text = {.arena = arena};
    for (int i = 0; i < sheet->rows.count; i++) {
        for (int j = 0; j < sheet->rows.at[i].cells.count; j++) {
            SheetCell cell = sheet->rows.at[i].cells.at[j];
            sheet_add_reference(&text, cell.line, cell.column);
            text_addf(&text, "=%s ", cell.text);
        }
    }
    for (int i = 0; i < sheet->faults.count; i++) {
        const char *message = sheet->faults.at[i].message;
        text_addf(&text, "(%.*s)", (int)strcspn(message, ";"), message);
    }
    return text_string(&text);
}

static void assert_read(Arena *arena, Bytes make(Arena *, const char *), const SheetCase *cases,
                        int count)
{
    for (int i = 0; i < count; i++) {
        assert_string_equal(describe(arena, make(arena, cases[i].xml)), cases[i].expected);
    }
}

static void assert_refused(Arena *arena, Bytes make(Arena *, const char *), const Refusal *cases,
                           int count)
{
    for (int i = 0; i < count; i++) {
        assert_contains(describe(arena, make(arena, cases[i].text)), cases[i].message);
    }
}

static void excels_cells_read_as_a_csv_file_would_hold_them(void **state)
{
    static const SheetCase CASES[] = {
        {"<row><c t='s'><v>0</v></c><c t='s'><v>1</v></c></row><row/><row><c "
         "t='s'><v>2</v></c></row>",
         "B1=green tea A3=茶 "},
        {"<x:row r='7'><x:c r='AA7' t='b'><x:v>1</x:v></x:c><x:c t='b'><x:v>0</x:v></x:c></x:row>",
         "AA7=TRUE AB7=FALSE "},
        {"<row>" TEXT("A1", "a_x000D_\nb_x005F_x0041__xD83E__xDD50__x0000__x12_") "</row>",
         "A1=a\nb_x0041_🥐_x12_ "},
        {"<row><c t='inlineStr'><v>once</v><is><t>once</t></is></c></row>", "A1=once "},
        {"<row>" TEXT("A1", " ") TEXT("B1", "'=a") TEXT("C1", "'tis") "</row>", "B1==a C1='tis "},
        {"<row><c><v>3.0</v></c><c s='1'><v>7</v></c><c s='2'><v>45351</v></c><c s='99'><v>1E2</v>"
         "</c><c t='d'><v>2024-02-29T00:00:00.000Z</v></c></row>",
         "A1=3 B1=007 C1=2024-02-29 D1=100 E1=2024-02-29 "},
        {"<row><c t='str'><f>X()</f><v>a</v></c><c t='str'><f/><v/></c><c><f t='shared'/><v>2</v>"
         "</c></row>",
         "A1=a C1=2 "},
        {"<row r='2'><c t='e'><f>1/0</f><v>#DIV/0!</v></c><c><f>1</f><v/></c></row>",
         "A2=#DIV/0! (cell A2 shows the error #DIV/0!)"
         "(cell B2 has a formula whose value was not saved)"},
        {"<row><c r='B1' t='b'><v>0</v></c></row><row r='1048576'><c r='XFD1048576'/></row>", ""},
    };
    assert_read(*state, xlsx_of, CASES, COUNT_OF(CASES));
}

static void a_merged_value_stands_where_it_is_meant(void **state)
{
    static const SheetCase CASES[] = {
        /* A title, and headings of which one has two columns. */
        {"<row>" TEXT("A1", "T") "</row><row>" TEXT("A3", "in")
             TEXT("C3", "out") "</row><row>" TEXT("A4", "a")
                 TEXT("B4", "b") "</row><mergeCell ref='A3:B3'/><mergeCell ref='A1:C2'/>",
         "A1=T A3=in B3=in C3=out A4=a B4=b "},
        /* Down a whole column, hiding an old value. */
        {"<row>" TEXT("A1", "x") TEXT("B1", "a") "</row><row>" TEXT("A2", "old")
             TEXT("B2", "b") "</row><row>" TEXT("A3", "old") "</row><mergeCell ref='A1:A1048576'/>",
         "A1=x B1=a A2=x B2=b "},
        /* A long text that spills into the next property's column. */
        {"<row>" TEXT("C1", "h") "</row><row>" TEXT("A2", "a")
             TEXT("B2", "long") "</row><mergeCell ref='B2:C2'/>",
         "C1=h A2=a B2=long "},
    };
    assert_read(*state, xlsx_of, CASES, COUNT_OF(CASES));
}

static void opendocuments_cells_read_likewise(void **state)
{
    static const SheetCase CASES[] = {
        {ROW(CELL("", "a<x:s x:c='2'/><x:span>b</x:span><x:tab/>c<x:line-break/>d</x:p><x:p>e")),
         "A1=a  b\tc\nd\ne "},
        {ROW("<t:table-cell>\n<o:annotation><x:p>no</x:p></"
             "o:annotation>\n<x:p><x:ruby><x:ruby-base>"
             "茶</x:ruby-base><x:ruby-text>チャ</x:ruby-text></x:ruby></x:p></t:table-cell>"),
         "A1=茶 "},
        {ROW(CELL("o:value-type='float' o:value='1234.5'", "1.234,50")
                 CELL("o:value-type='boolean' o:boolean-value='true'", "WAHR")
                     CELL("o:value-type='currency' o:value='3'", "3,00 €")
                         CELL("o:value-type='string' o:string-value='s'", "shown")),
         "A1=1234.5 B1=TRUE C1=3 D1=s "},
        {"<t:table-row t:number-rows-repeated='9'/><t:table-row-group><t:table-header-rows>"
         "<t:table-row t:number-rows-repeated='2'><t:table-cell "
         "t:number-columns-repeated='2'/>" CELL(
             "t:number-columns-repeated='2'",
             "x") "</t:table-row></t:table-header-rows></t:table-row-group>",
         "C10=x D10=x C11=x D11=x "},
        {ROW(CELL("t:number-rows-spanned='2'", "x") CELL("", "a"))
             ROW("<t:covered-table-cell><x:p>old</x:p></t:covered-table-cell>" CELL("", "b")),
         "A1=x B1=a A2=x B2=b "},
        {ROW(CELL("o:value-type='string' c:value-type='error'",
                  "#N/A") "<t:table-cell t:formula='1'/>" CELL("t:formula='1'", "")),
         "A1=#N/A (cell A1 shows the error #N/A)(cell B1 has a formula whose value was not saved)"},
    };
    assert_read(*state, ods_of, CASES, COUNT_OF(CASES));
}

static void blank_repeats_take_no_room(void **state)
{
    Arena *arena = arena_child(*state);
    Bytes bytes =
        ods_of(*state,
               ROW(CELL("", "a")) "<t:table-row t:number-rows-repeated='99999999999'><t:table-cell "
                                  "t:number-columns-repeated='99999999999'/></t:table-row>");
    assert_string_equal(describe(arena, bytes), "A1=a ");
    assert_true(arena_size(arena) < 100000);
}

static void what_is_damaged_or_past_a_limit_is_refused(void **state)
{
    static const Refusal XLSX[] = {
        {"<row><c t='s'><v>3</v></c></row>", "f:1: error: the workbook is damaged: the text of a"},
        {"<row>", "damaged: in 'in/s.xml', mismatched tag"},
        {"<row>" TEXT("B1", "a") TEXT("A1", "b") "</row>", "cells are out of order"},
        {"<row>" TEXT("A2", "a") "</row><row>" TEXT("A1", "b") "</row>", "rows are out of order"},
        {"<row>" TEXT("XFE1", "a") "</row>", "sheet 'A B', the workbook passes the limit of 16384"},
        {"<row>" TEXT("A99999999999", "a") "</row>", "limit of 1048576 rows"},
    };
    static const Refusal ODS[] = {
        {"<t:table-row t:number-rows-repeated='1000000'>" CELL("t:number-columns-repeated='16000'",
                                                               "a") "</t:table-row>",
         "limit of 64 MiB in its cells"},
        {ROW(CELL("", "a<x:s x:c='2000000000'/>")), "millions of spaces"},
    };
    assert_refused(*state, xlsx_of, XLSX, COUNT_OF(XLSX));
    assert_refused(*state, ods_of, ODS, COUNT_OF(ODS));
}

static void other_kinds_are_refused_with_what_to_do(void **state)
{
    static const struct {
        const char *part;
        Refusal refusal;
    } KINDS[] = {
        {"Index/Document.iwa", {"", "Numbers, which cannot be read; export it to Excel"}},
        {"xl/workbook.bin", {"", "(.xlsb), which cannot be read; save it as .xlsx"}},
        {"META-INF/manifest.xml", {"<manifest:encryption-data/>", "protected by a password"}},
        {"content.xml", {"<document-content><body><text/></body></document-content>", "no sheets"}},
        {"content.xml", {"<!DOCTYPE a [<!ENTITY b 'c'>]><a/>", "there is a DOCTYPE"}},
        {"items.csv", {"name", "not a workbook"}},
    };
    for (int i = 0; i < COUNT_OF(KINDS); i++) {
        ZipFile file = {KINDS[i].part, bytes_of_string(KINDS[i].refusal.text)};
        assert_contains(describe(*state, archive_of(*state, &file, 1)), KINDS[i].refusal.message);
    }
    static const char LOCKED[] = "\xD0\xCF\x11\xE0 E\0n\0c\0r\0y\0p\0t\0e\0d\0P\0a\0c\0k\0a\0g\0e";
    assert_contains(describe(*state, (Bytes){LOCKED, sizeof LOCKED}), "protected by a password");
    assert_contains(describe(*state, (Bytes){LOCKED, 8}), "(.xls), which cannot be read; save it");
}

static void numbers_are_shown_by_their_format(void **state)
{
    static const char *const CASES[][3] = {
        {"General", "0.30000000000000004", "0.3"},
        {"General", "2.9999999999999996", "3"},
        {"General", "9.9999999999999995E-8", "0.0000001"},
        {"General", "-0", "0"},
        {"General", "1.5E+300", "1.5E+300"},
        {"General", "NaN", "NaN"},
        {"#,##0.00\\ \"days\";[Red]-0", "-1234.5", "-1234.5"},
        {"0", "99.5", "100"},
        {"0", "0.04", "0"},
        {"00000", "42", "00042"},
        {"0.0%", "7.0000000000000007E-2", "7%"},
        {"[$-409]d\\-mmm;@", "1", "1900-01-01"},
        {"mmm", "61", "1900-03-01"},
        {"dd/mm/yyyy", "36891", "2000-12-31"},
        {"yyyy-mm-dd hh:mm", "45351.75", "2024-02-29 18:00:00"},
        {"[h]:mm", "1.0208333333333333", "24:30:00"},
        {"d/m/y", "1E+99", "1E+99"},
    };
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        assert_string_equal(number_show(*state, CASES[i][1], number_format_of_code(CASES[i][0])),
                            CASES[i][2]);
    }
    NumberFormat mac = {.shown = SHOWN_DATE, .from_1904 = true};
    assert_string_equal(number_show(*state, "0", mac), "1904-01-01");
}

static void what_libreoffice_saved_is_the_database_of_its_csv(void **state)
{
    Arena *arena = *state;
    Diagnostics diagnostics = {.arena = arena};
    const char *stem = "tests/content/fixtures/bakery";
    const Database *text =
        database_read_file(arena, string_format(arena, "%s.csv", stem), &diagnostics);
    for (int i = 0; i < 2; i++) {
        const char *path = string_format(arena, "%s.%s", stem, i ? "ods" : "xlsx");
        const Database *book = database_read_file(arena, path, &diagnostics);
        assert_non_null(book);
        assert_same_database(text, book);
        Location egg = item_location(database_copy(arena, book), 1);
        assert_string_equal(egg.file, string_format(arena, "%s[Things]", path));
        assert_int_equal(egg.line, 5);
        assert_reported(&diagnostics, string_format(arena, "%s[Old]:1: note: ", path));
        assert_reported(&diagnostics, string_format(arena, "%s[Notes]:1: note: ", path));
    }
    assert_int_equal(diagnostics.errors + diagnostics.warnings, 0);
    assert_int_equal(diagnostics.list.count, 4);
}

static void a_mistake_is_reported_with_its_sheet_and_row(void **state)
{
    static const Refusal CASES[] = {
        {ROW(CELL("", "name") CELL("", "size")) ROW("") ROW(CELL("", "egg") CELL("", "big")),
         "f[A B]:3: error: 'size' of 'egg'"},
        {ROW(CELL("", "name")) ROW(CELL("", "egg")) ROW(CELL("c:value-type='error'", "#REF!")),
         "f[A B]:3: error: cell A3 shows the error #REF!"},
        {ROW("<t:table-cell t:formula='1'/>"), "f[A B]:1: error: cell A1 has a formula"},
        {ROW(""), "f:1: error: the workbook is empty"},
    };
    for (int i = 0; i < COUNT_OF(CASES); i++) {
        Diagnostics diagnostics = {.arena = *state};
        Bytes bytes = ods_of(*state, CASES[i].text);
        assert_null(database_read(*state, bytes, FORMAT_UNKNOWN, "f", &diagnostics));
        assert_reported(&diagnostics, CASES[i].message);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(excels_cells_read_as_a_csv_file_would_hold_them),
        ARENA_TEST(a_merged_value_stands_where_it_is_meant),
        ARENA_TEST(opendocuments_cells_read_likewise),
        ARENA_TEST(blank_repeats_take_no_room),
        ARENA_TEST(what_is_damaged_or_past_a_limit_is_refused),
        ARENA_TEST(other_kinds_are_refused_with_what_to_do),
        ARENA_TEST(numbers_are_shown_by_their_format),
        ARENA_TEST(what_libreoffice_saved_is_the_database_of_its_csv),
        ARENA_TEST(a_mistake_is_reported_with_its_sheet_and_row),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
