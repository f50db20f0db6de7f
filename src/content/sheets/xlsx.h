/* What the files that read and write Excel's workbooks share. Private to this folder. */
#pragma once

#include "content/sheets/builder.h"
#include "content/sheets/numbers.h"

/* What the cells of every sheet refer to by number. */
typedef struct {
    StringList strings;
    LIST(NumberFormat) formats; /* By style. */
} XlsxTables;

/* Fills and ends the builder's last sheet. False after an error. */
bool xlsx_read_sheet(WorkbookBuilder *builder, const char *part, const XlsxTables *tables);

/* Gathers a string from the runs of rich text, and leaves out its pronunciation. */
typedef struct {
    Text text;
    bool is_open; /* The parser is in an element whose text counts. */
} XlsxString;

/* As a PartVisitor's functions, for the elements inside a string or a cell. */
bool xlsx_string_enter(XlsxString *string, const char *name);
void xlsx_string_leave(XlsxString *string);
void xlsx_string_add(XlsxString *string, Bytes text);

/* What was gathered, without its escapes such as "_x000D_", and "" if it is blank. Empties it. */
const char *xlsx_string_take(Arena *arena, XlsxString *string);

/* Adds a string with the escapes of both XML and Excel, fit for an element or an attribute. */
void xlsx_add_escaped(Text *text, const char *string);
