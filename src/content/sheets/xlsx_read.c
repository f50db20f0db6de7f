/* Excel's workbooks, whose parts are found by the links between them and not by their names. */
#include <string.h>

#include "base/content_limits.h"
#include "base/names.h"
#include "content/sheets/xlsx.h"

typedef struct {
    const char *kind; /* The last word of its type, which is the same in the strict format. */
    const char *part;
} XlsxLink;

/* Those that lead from one part. */
typedef struct {
    Arena *arena;
    Bytes folder; /* Of that part, with its slash. */
    Names ids;
    LIST(XlsxLink) list; /* Indexed like `ids`. */
} XlsxLinks;

typedef struct {
    const char *name;
    const char *link_id;
    bool hidden;
} XlsxTab;

typedef struct {
    Arena *arena;
    LIST(XlsxTab) tabs;
    bool from_1904;
    XlsxString string;
    IndexMap format_of_id; /* Into `own_formats`. */
    LIST(NumberFormat) own_formats;
    XlsxTables tables;
} XlsxReader;

/* The name in the archive of a target, which may start at the top or climb with "..". */
static const char *resolve(Arena *arena, Bytes folder, const char *target)
{
    Text part = {.arena = arena};
    text_add_bytes(&part, folder.at, *target == '/' ? 0 : folder.length);
    while (*target) {
        size_t length = strcspn(target, "/\\");
        if (length == 2 && string_starts_with(target, "..")) {
            part.length -= part.length > 0;
            while (part.length > 0 && part.bytes[part.length - 1] != '/') {
                part.length--;
            }
        } else if (length > 1 || (length == 1 && *target != '.')) {
            text_add_bytes(&part, target, length);
            text_add(&part, target[length] ? "/" : "");
        }
        target += length + (target[length] != '\0');
    }
    return arena_strndup(arena, text_string(&part), part.length);
}

static bool enter_link(void *context, const char *name, const char **attributes)
{
    XlsxLinks *links = context;
    Arena *arena = links->arena;
    const char *type = strrchr(part_attribute(attributes, "Type"), '/');
    if (string_equal(name, "Relationship") && type && links->list.count < LIMIT_ARCHIVE_FILES &&
        names_add(&links->ids, arena_strdup(arena, part_attribute(attributes, "Id"))) ==
            links->list.count) {
        XlsxLink link = {arena_strdup(arena, type + 1),
                         resolve(arena, links->folder, part_attribute(attributes, "Target"))};
        LIST_PUSH(arena, &links->list, link);
    }
    return true;
}

/* The part "" is the workbook's archive itself. */
static bool read_links(WorkbookBuilder *builder, const char *part, XlsxLinks *links)
{
    Arena *arena = builder->arena;
    const char *slash = strrchr(part, '/');
    const char *name = slash ? slash + 1 : part;
    *links = (XlsxLinks){
        .arena = arena, .folder = {part, (size_t)(name - part)}, .ids = names_create(arena)};
    const char *list = string_format(arena, "%.*s_rels/%s.rels", (int)(name - part), part, name);
    return part_visit(arena, &builder->parts, list, &(PartVisitor){.enter = enter_link}, links);
}

/* The first part of that kind, or NULL. */
static const char *linked_part(const XlsxLinks *links, const char *kind)
{
    for (int i = 0; i < links->list.count; i++) {
        if (string_equal(links->list.at[i].kind, kind)) {
            return links->list.at[i].part;
        }
    }
    return NULL;
}

static bool enter_tabs(void *context, const char *name, const char **attributes)
{
    XlsxReader *reader = context;
    if (string_equal(name, "workbookPr")) {
        reader->from_1904 = part_attribute_is(attributes, "date1904", "1") ||
                            part_attribute_is(attributes, "date1904", "true");
    } else if (string_equal(name, "sheet") && reader->tabs.count <= LIMIT_SHEETS) {
        text_add(&reader->string.text, part_attribute(attributes, "name"));
        XlsxTab tab = {xlsx_string_take(reader->arena, &reader->string),
                       arena_strdup(reader->arena, part_attribute(attributes, "id")),
                       part_attribute_is(attributes, "state", "hidden") ||
                           part_attribute_is(attributes, "state", "veryHidden")};
        LIST_PUSH(reader->arena, &reader->tabs, tab);
    }
    return string_equal(name, "workbook") || string_equal(name, "sheets");
}

static bool enter_styles(void *context, const char *name, const char **attributes)
{
    XlsxReader *reader = context;
    int id = part_number(part_attribute(attributes, "numFmtId"), 0);
    if (string_equal(name, "numFmt")) {
        index_map_put(&reader->format_of_id, (uint64_t)id, reader->own_formats.count);
        LIST_PUSH(reader->arena, &reader->own_formats,
                  number_format_of_code(part_attribute(attributes, "formatCode")));
    } else if (string_equal(name, "xf")) {
        int own = index_map_get(&reader->format_of_id, (uint64_t)id);
        NumberFormat format =
            own == NONE ? number_format_built_in(id) : reader->own_formats.at[own];
        format.from_1904 = reader->from_1904;
        LIST_PUSH(reader->arena, &reader->tables.formats, format);
    }
    return string_equal(name, "styleSheet") || string_equal(name, "numFmts") ||
           string_equal(name, "cellXfs");
}

static bool enter_strings(void *context, const char *name, const char **attributes)
{
    (void)attributes;
    XlsxReader *reader = context;
    return xlsx_string_enter(&reader->string, name) || string_equal(name, "si") ||
           string_equal(name, "sst");
}

static void leave_strings(void *context, const char *name)
{
    XlsxReader *reader = context;
    xlsx_string_leave(&reader->string);
    if (string_equal(name, "si")) {
        LIST_PUSH(reader->arena, &reader->tables.strings,
                  xlsx_string_take(reader->arena, &reader->string));
    }
}

static void take_string(void *context, Bytes text)
{
    xlsx_string_add(&((XlsxReader *)context)->string, text);
}

/* A workbook needs neither, and may even link to one that it lacks. */
static bool read_table(WorkbookBuilder *builder, XlsxReader *reader, const char *part,
                       const PartVisitor *visitor)
{
    return !part || !zip_find(&builder->parts.zip, part) ||
           part_visit(builder->arena, &builder->parts, part, visitor, reader);
}

static void read_sheets(WorkbookBuilder *builder, const XlsxReader *reader, const XlsxLinks *links)
{
    for (int i = 0; i < reader->tabs.count; i++) {
        XlsxTab tab = reader->tabs.at[i];
        int link = names_find(&links->ids, tab.link_id);
        if (!builder_begin_sheet(builder, tab.name, tab.hidden)) {
            continue;
        }
        if (link == NONE) {
            parts_report_damage(
                &builder->parts,
                string_format(builder->arena, "the sheet '%s' is missing", tab.name));
            return;
        }
        /* A chart on a tab of its own is a sheet without cells. */
        if (string_equal(links->list.at[link].kind, "worksheet") &&
            !xlsx_read_sheet(builder, links->list.at[link].part, &reader->tables)) {
            return;
        }
    }
}

void xlsx_read(WorkbookBuilder *builder)
{
    Arena *arena = builder->arena;
    XlsxLinks links;
    const char *book =
        read_links(builder, "", &links) ? linked_part(&links, "officeDocument") : NULL;
    XlsxReader reader = {
        .arena = arena, .string = {.text = {.arena = arena}}, .format_of_id = {.arena = arena}};
    if (book &&
        part_visit(arena, &builder->parts, book, &(PartVisitor){.enter = enter_tabs}, &reader) &&
        reader.tabs.count > 0 && read_links(builder, book, &links) &&
        read_table(builder, &reader, linked_part(&links, "styles"),
                   &(PartVisitor){.enter = enter_styles}) &&
        read_table(builder, &reader, linked_part(&links, "sharedStrings"),
                   &(PartVisitor){enter_strings, leave_strings, take_string})) {
        read_sheets(builder, &reader, &links);
    }
}
