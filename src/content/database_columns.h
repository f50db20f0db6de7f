/* The properties of a database, gathered by name for its writers. Private to this layer. */
#pragma once

#include "model/database.h"

/* A property that a database declares or uses. */
typedef struct {
    Property declaration; /* With an empty value where the database only uses it. */
    LIST(const Property *) uses;
    ItemList users; /* Whose each use is. */
} Column;

typedef LIST(Column) ColumnList;

/* Those declared, then the others as they first appear. Only what is to be written counts. */
ColumnList database_columns(Arena *arena, const Database *database);
