/* One heading of a table, such as "tags (list)" or "database: title", and the cells under it. */
#pragma once

#include "content/draft.h"
#include "content/sheets/worksheet.h"

typedef struct {
    const char *name;
    FieldRole role;
    bool about;
    bool json;
    bool declared;
    ValueType type;
    StringList cells; /* Those that are not blank. */
} Heading;

/* `spelling` is the cell's text as a tidy name. */
Heading heading_parse(Arena *arena, const char *spelling);

/* A cell's text, or the JSON that it holds if the heading says so. */
const Json *heading_value(Draft *draft, const Heading *heading, SheetCell cell);
