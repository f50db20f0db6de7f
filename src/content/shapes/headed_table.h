/* A table with a header, whose rows are items or recipes. */
#pragma once

#include "content/shapes/header.h"

/* What the tables of one file share. */
typedef struct {
    Draft *draft;
    FieldReader fields;
    Names columns; /* Those that are declared. */
} TableReading;

/* With `of_recipes`, its rows are recipes even if its header would do for items. Returns the row
 * that heads a table of the other kind further down, or NONE. */
int headed_table_read(TableReading *reading, const Worksheet *sheet, int header_row,
                      bool of_recipes);
