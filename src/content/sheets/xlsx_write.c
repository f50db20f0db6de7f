#include <string.h>

#include "base/content_limits.h"
#include "base/names.h"
#include "base/utf8.h"
#include "base/zip/writer.h"
#include "content/scalar.h"
#include "content/sheets/workbook.h"
#include "content/sheets/xlsx.h"

#define DECLARATION "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"yes\"?>\n"
#define SCHEMAS "http://schemas.openxmlformats.org/"
#define MAIN_NAMESPACE " xmlns=\"" SCHEMAS "spreadsheetml/2006/main\""
#define LINK_TYPES SCHEMAS "officeDocument/2006/relationships"
#define LINKS_START DECLARATION "<Relationships xmlns=\"" SCHEMAS "package/2006/relationships\">"

enum {
    LONGEST_CELL = 32767, /* In units of UTF-16. Excel will not open a file with more. */
    NARROWEST_COLUMN = 10,
    WIDEST_COLUMN = 60,
    COLUMN_MARGIN = 3,
    SHORTEST_WRAPPED_LINE = 54, /* Words do not break, so a line is seldom full. */
    LINE_POINTS = 15,
    MOST_LINES_SHOWN = 20
};

/* Indices into the cellXfs below. */
enum {
    STYLE_TEXT = 1,
    STYLE_HEADING
};

/* The format 49 is "Text", so what is typed later stays as typed too. */
static const char STYLES[] = DECLARATION
    "<styleSheet" MAIN_NAMESPACE "><fonts count=\"2\">"
    "<font><sz val=\"11\"/><name val=\"Calibri\"/><family val=\"2\"/></font>"
    "<font><b/><sz val=\"11\"/><name val=\"Calibri\"/><family val=\"2\"/></font></fonts>"
    "<fills count=\"3\"><fill><patternFill patternType=\"none\"/></fill>"
    "<fill><patternFill patternType=\"gray125\"/></fill>"
    "<fill><patternFill patternType=\"solid\"><fgColor rgb=\"FFE6DCF0\"/></patternFill></fill>"
    "</fills><borders count=\"1\"><border><left/><right/><top/><bottom/><diagonal/></border>"
    "</borders><cellStyleXfs count=\"1\">"
    "<xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\"/></cellStyleXfs>"
    "<cellXfs count=\"3\"><xf numFmtId=\"0\" fontId=\"0\" fillId=\"0\" borderId=\"0\" xfId=\"0\"/>"
    "<xf numFmtId=\"49\" fontId=\"0\" fillId=\"0\" borderId=\"0\" xfId=\"0\" "
    "applyNumberFormat=\"1\" applyAlignment=\"1\"><alignment vertical=\"top\" wrapText=\"1\"/></xf>"
    "<xf numFmtId=\"49\" fontId=\"1\" fillId=\"2\" borderId=\"0\" xfId=\"0\" "
    "applyNumberFormat=\"1\" applyFont=\"1\" applyFill=\"1\"/></cellXfs>"
    "<cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>"
    "</styleSheet>";

typedef struct {
    Arena *arena;
    const char *file;
    Diagnostics *diagnostics;
    Names strings;
    Text types; /* These two grow by an entry a part. */
    Text links;
    ZipFileList parts;
} XlsxWriter;

static int length_in_utf16(const char *string)
{
    int length = 0;
    while (*string) {
        length += utf8_next(&string) > UINT16_MAX ? 2 : 1;
    }
    return length;
}

/* The length of the longest cell of each column. */
static IntList measure_columns(const XlsxWriter *writer, const Worksheet *sheet)
{
    int width = 0;
    for (int i = 0; i < sheet->rows.count; i++) {
        width = larger(width, sheet->rows.at[i].width);
    }
    IntList longest = {ARENA_NEW(writer->arena, int, width), width, width};
    for (int i = 0; i < sheet->rows.count; i++) {
        const SheetRow *row = &sheet->rows.at[i];
        for (int j = 0; j < row->cells.count; j++) {
            SheetCell cell = row->cells.at[j];
            longest.at[cell.column] = larger(longest.at[cell.column], length_in_utf16(cell.text));
        }
    }
    return longest;
}

static void add_columns(const XlsxWriter *writer, Text *xml, IntList longest)
{
    bool fits = longest.count <= LIMIT_COLUMNS;
    text_add(xml, longest.count > 0 ? "<cols>" : "");
    for (int i = 0; i < longest.count; i++) {
        int width = larger(NARROWEST_COLUMN, smaller(longest.at[i] + COLUMN_MARGIN, WIDEST_COLUMN));
        text_addf(xml, "<col min=\"%d\" max=\"%d\" width=\"%d\" style=\"%d\" customWidth=\"1\"/>",
                  i + 1, i + 1, width, STYLE_TEXT);
        fits = fits && longest.at[i] <= LONGEST_CELL;
    }
    text_add(xml, longest.count > 0 ? "</cols>" : "");
    if (!fits) {
        diagnose_error(writer->diagnostics, (Location){.file = writer->file},
                       "a workbook has a limit of %d columns, and of %d characters in a cell; use "
                       "JSON or XML",
                       LIMIT_COLUMNS, LONGEST_CELL);
    }
}

/* LibreOffice may keep a row one line high unless it is told otherwise. */
static int lines_of_row(const SheetRow *row)
{
    int most = 1;
    for (int i = 0; i < row->cells.count; i++) {
        const char *text = row->cells.at[i].text;
        int lines = 1 + length_in_utf16(text) / SHORTEST_WRAPPED_LINE;
        for (text = strchr(text, '\n'); text; text = strchr(text + 1, '\n')) {
            lines++;
        }
        most = larger(most, lines);
    }
    return smaller(most, MOST_LINES_SHOWN);
}

static void add_row(XlsxWriter *writer, Text *xml, const SheetRow *row, int number)
{
    text_addf(xml, "<row r=\"%d\" ht=\"%d\">", number, lines_of_row(row) * LINE_POINTS);
    for (int i = 0; i < row->cells.count; i++) {
        const char *text = row->cells.at[i].text;
        /* The cell's type keeps a formula from running, so that needs no apostrophe here. */
        if (scalar_is_blank(text) || sheet_cell_unguarded(text) != text) {
            text = string_format(writer->arena, "'%s", text);
        }
        text_add(xml, "<c r=\"");
        sheet_add_reference(xml, number, row->cells.at[i].column);
        text_addf(xml, "\" s=\"%d\" t=\"s\"><v>%d</v></c>",
                  number == 1 ? STYLE_HEADING : STYLE_TEXT, names_add(&writer->strings, text));
    }
    text_add(xml, "</row>\n");
}

static Bytes sheet_xml(XlsxWriter *writer, const Worksheet *sheet)
{
    Text xml = {.arena = writer->arena};
    text_add(&xml, DECLARATION
             "<worksheet" MAIN_NAMESPACE "><sheetPr><pageSetUpPr fitToPage=\"1\"/>"
             "</sheetPr><sheetViews><sheetView workbookViewId=\"0\"><pane xSplit=\"1\" "
             "ySplit=\"1\" topLeftCell=\"B2\" activePane=\"bottomRight\" state=\"frozen\"/>"
             "</sheetView></sheetViews>");
    add_columns(writer, &xml, measure_columns(writer, sheet));
    text_add(&xml, "<sheetData>\n");
    for (int i = 0; i < sheet->rows.count; i++) {
        add_row(writer, &xml, &sheet->rows.at[i], i + 1);
    }
    text_add(&xml, "</sheetData><pageSetup orientation=\"landscape\" fitToHeight=\"0\"/>"
                   "<ignoredErrors><ignoredError sqref=\"A1:XFD1048576\" numberStoredAsText=\"1\"/>"
                   "</ignoredErrors></worksheet>");
    return bytes_of_text(&xml);
}

static Bytes strings_xml(const XlsxWriter *writer)
{
    Text xml = {.arena = writer->arena};
    text_add(&xml, DECLARATION "<sst" MAIN_NAMESPACE ">\n");
    for (int i = 0; i < writer->strings.strings.count; i++) {
        text_add(&xml, "<si><t xml:space=\"preserve\">");
        xlsx_add_escaped(&xml, writer->strings.strings.at[i]);
        text_add(&xml, "</t></si>\n");
    }
    text_add(&xml, "</sst>");
    return bytes_of_text(&xml);
}

static Bytes tabs_xml(Arena *arena, Workbook sheets)
{
    Text xml = {.arena = arena};
    text_add(&xml, DECLARATION "<workbook" MAIN_NAMESPACE " xmlns:r=\"" LINK_TYPES "\">"
                               "<bookViews><workbookView/></bookViews><sheets>");
    for (int i = 0; i < sheets.count; i++) {
        text_add(&xml, "<sheet name=\"");
        xlsx_add_escaped(&xml, sheets.at[i].name);
        text_addf(&xml, "\" sheetId=\"%d\" r:id=\"rId%d\"/>", i + 1, i + 1);
    }
    text_add(&xml, "</sheets></workbook>");
    return bytes_of_text(&xml);
}

static void add_file(XlsxWriter *writer, const char *name, Bytes bytes)
{
    LIST_PUSH(writer->arena, &writer->parts, (ZipFile){name, bytes});
}

/* `name` is within xl/. */
static void add_part(XlsxWriter *writer, const char *name, const char *kind, Bytes bytes)
{
    add_file(writer, string_format(writer->arena, "xl/%s", name), bytes);
    text_addf(&writer->types,
              "<Override PartName=\"/xl/%s\" ContentType=\"application/"
              "vnd.openxmlformats-officedocument.spreadsheetml.%s+xml\"/>",
              name, kind);
}

/* The links are numbered in the order of adding, so the sheets come first. */
static void add_linked_part(XlsxWriter *writer, const char *name, const char *kind, Bytes bytes)
{
    text_addf(&writer->links,
              "<Relationship Id=\"rId%d\" Type=\"" LINK_TYPES "/%s\" Target=\"%s\"/>",
              writer->parts.count, kind, name);
    add_part(writer, name, kind, bytes);
}

static void add_parts(XlsxWriter *writer, Workbook sheets)
{
    /* First in the archive, where programs look to tell its kind, but finished last. */
    add_file(writer, "[Content_Types].xml", (Bytes){0});
    text_add(&writer->types, DECLARATION
             "<Types xmlns=\"" SCHEMAS "package/2006/content-types\">"
             "<Default Extension=\"rels\" "
             "ContentType=\"application/vnd.openxmlformats-package.relationships+xml\"/>"
             "<Default Extension=\"xml\" ContentType=\"application/xml\"/>");
    text_add(&writer->links, LINKS_START);
    for (int i = 0; i < sheets.count; i++) {
        add_linked_part(writer, string_format(writer->arena, "worksheets/sheet%d.xml", i + 1),
                        "worksheet", sheet_xml(writer, &sheets.at[i]));
    }
    add_linked_part(writer, "sharedStrings.xml", "sharedStrings", strings_xml(writer));
    add_linked_part(writer, "styles.xml", "styles", bytes_of_string(STYLES));
    add_part(writer, "workbook.xml", "sheet.main", tabs_xml(writer->arena, sheets));
    text_add(&writer->links, "</Relationships>");
    add_file(writer, "xl/_rels/workbook.xml.rels", bytes_of_text(&writer->links));
    add_file(writer, "_rels/.rels",
             bytes_of_string(LINKS_START
                             "<Relationship Id=\"rId1\" Type=\"" LINK_TYPES
                             "/officeDocument\" Target=\"xl/workbook.xml\"/></Relationships>"));
    text_add(&writer->types, "</Types>");
    writer->parts.at[0].bytes = bytes_of_text(&writer->types);
}

bool workbook_write(Arena *arena, Workbook sheets, const char *file, Bytes *bytes,
                    Diagnostics *diagnostics)
{
    int errors = diagnostics->errors;
    Arena *scratch = arena_child(arena);
    XlsxWriter writer = {.arena = scratch,
                         .file = file,
                         .diagnostics = diagnostics,
                         .strings = names_create(scratch),
                         .types = {.arena = scratch},
                         .links = {.arena = scratch}};
    add_parts(&writer, sheets);
    bool written = diagnostics->errors == errors &&
                   zip_write(arena, writer.parts.at, writer.parts.count, file, bytes, diagnostics);
    arena_destroy(scratch);
    return written;
}
