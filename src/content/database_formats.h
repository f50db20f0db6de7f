/* What each format of database provides, and what their writers share. Private to this layer.
 *
 * A reader fills in a draft from decoded text, and reports to the draft's diagnostics. */
#pragma once

#include "content/draft.h"

void database_json_read(Draft *draft, const char *text);
void database_xml_read(Draft *draft, const char *text);
void database_csv_read(Draft *draft, const char *text);

void database_json_write(Text *text, const Database *database);
void database_xml_write(Text *text, const Database *database);

/* Writes nothing, and reports an error, if the table would be past the size limit. */
void database_csv_write(Text *text, const Database *database, char separator,
                        Diagnostics *diagnostics);

/* A property that a database declares or uses. */
typedef struct {
    Property declaration; /* With an empty value where the database only uses it. */
    LIST(const Property *) uses;
    ItemList users; /* Whose each use is. */
} Column;

typedef LIST(Column) ColumnList;

/* Those declared, then the others as they first appear. Only what is to be written counts. */
ColumnList database_columns(Arena *arena, const Database *database);
