/* Finding and replacing the places where a database's values name an item or a property. */
#pragma once

#include "editor/document/document.h"

typedef enum {
    NAME_OF_ITEM,
    NAME_OF_PROPERTY
} NameKind;

typedef struct {
    ItemId owner; /* NONE for the database as a whole. */
    const char *property;
} Reference;

typedef LIST(Reference) ReferenceList;

/* Whether a property's text or entries, or that half of its pairs, are names of that kind. */
bool references_expected(const Property *property, int half, NameKind kind);

ReferenceList references_find(Arena *arena, const Database *database, NameKind kind,
                              const char *name);

/* Within an open step. A NULL `replacement` removes each entry or pair that has the name. */
void references_replace(Document *document, NameKind kind, const char *name,
                        const char *replacement);
