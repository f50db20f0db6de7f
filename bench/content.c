/* Reading databases of two sizes in each format, to show that the time grows linearly. */
#include "base/content_limits.h"
#include "base/zip/writer.h"
#include "content/database_file.h"
#include "content/theme_table.h"
#include "support/measure.h"

enum {
    REPEATS = 5
};

static const FileFormat FORMATS[] = {FORMAT_JSON, FORMAT_XML, FORMAT_CSV, FORMAT_XLSX, FORMAT_ODS};

static Database *make_database(Arena *arena, int items, Diagnostics *diagnostics)
{
    Text text = {.arena = arena};
    text_add(&text, "name,carryable,madeby,description\n");
    for (int i = 0; i < items; i++) {
        text_addf(&text, "thing %d,yes,thing %d + thing %d,Much like the one before.\n", i, i / 2,
                  i / 3);
    }
    return database_read(arena, bytes_of_text(&text), FORMAT_CSV, "made", diagnostics);
}

static void add_ods_cell(Text *xml, const char *text)
{
    text_addf(xml,
              "<table:table-cell office:value-type=\"string\" calcext:value-type=\"string\">"
              "<text:p>%s</text:p></table:table-cell>",
              text);
}

/* The same items as LibreOffice lays them out, since the game does not write this format. */
static Bytes make_ods(Arena *arena, int items, Diagnostics *diagnostics)
{
    Text xml = {.arena = arena};
    text_add(&xml, "<office:document-content><office:body><office:spreadsheet><table:table>");
    for (int i = -1; i < items; i++) {
        text_add(&xml, "<table:table-row table:style-name=\"ro1\">");
        add_ods_cell(&xml, i < 0 ? "name" : string_format(arena, "thing %d", i));
        add_ods_cell(&xml, i < 0 ? "carryable" : "yes");
        add_ods_cell(&xml,
                     i < 0 ? "madeby" : string_format(arena, "thing %d + thing %d", i / 2, i / 3));
        add_ods_cell(&xml, i < 0 ? "description" : "Much like the one before.");
        text_add(&xml, "<table:table-cell table:number-columns-repeated=\"16380\"/>"
                       "</table:table-row>");
    }
    text_add(&xml, "</table:table></office:spreadsheet></office:body></office:document-content>");
    Bytes bytes = {0};
    zip_write(arena, &(ZipFile){"content.xml", bytes_of_text(&xml)}, 1, "made", &bytes,
              diagnostics);
    return bytes;
}

static Bytes make_file(Arena *arena, const Database *database, FileFormat format,
                       Diagnostics *diagnostics)
{
    if (format == FORMAT_ODS) {
        return make_ods(arena, database->items.count, diagnostics);
    }
    Text text = {.arena = arena};
    database_write(&text, database, format, diagnostics);
    return bytes_of_text(&text);
}

static void measure_reading(Arena *arena, const Database *database, FileFormat format,
                            Diagnostics *diagnostics)
{
    Bytes bytes = make_file(arena, database, format, diagnostics);
    Samples samples = {0};
    for (int i = 0; i < REPEATS; i++) {
        Arena *scratch = arena_child(arena);
        double start = measure_now();
        database_read(scratch, bytes, format, "made", diagnostics);
        LIST_PUSH(arena, &samples, (measure_now() - start) * 1000);
        arena_destroy(scratch);
    }
    measure_report(string_format(arena, "read %d items of %s", database->items.count,
                                 file_format_name(format)),
                   measure_percentile(&samples, 50), "ms", 0);
}

static void measure_library(Arena *arena, Diagnostics *diagnostics)
{
    const Library *library = library_open(arena, diagnostics);
    double start = measure_now();
    library_list_databases(arena, library);
    double listed = measure_now();
    SearchPath path = search_path_create(arena, library, NULL);
    Themes themes = themes_read(arena, &path, diagnostics);
    library_load_rooms(arena, library, NULL, &themes, diagnostics);
    double loaded = measure_now();
    library_stamp(arena, library, NULL);
    double stamped = measure_now();
    measure_report("list the databases for the menu", (listed - start) * 1000, "ms", 0);
    measure_report("load the shipped rooms", (loaded - listed) * 1000, "ms", 0);
    measure_report("look for edited content", (stamped - loaded) * 1000, "ms", 0);
}

int main(void)
{
    Arena *arena = arena_create();
    Diagnostics diagnostics = {.arena = arena};
    measure_library(arena, &diagnostics);
    for (int items = LIMIT_ITEMS / 10; items <= LIMIT_ITEMS; items *= 10) {
        const Database *database = make_database(arena, items, &diagnostics);
        for (int i = 0; database && i < COUNT_OF(FORMATS); i++) {
            Arena *scratch = arena_child(arena);
            measure_reading(scratch, database, FORMATS[i], &diagnostics);
            arena_destroy(scratch);
        }
    }
    int errors = diagnostics.errors;
    arena_destroy(arena);
    return errors > 0;
}
