/* Puzzledice's names for blocks and their fields, where they differ from ours. Other blocks are
 * <Block type="...">, and other fields keep their names. Private to this layer. */
#pragma once

#include "content/map_formats.h"

typedef struct {
    const char *type;
    const char *element;
    struct {
        const char *field;
        const char *attribute;
        bool may_be_none; /* Puzzledice writes "None" for no value. */
    } renamed[2];
} XmlBlockKind;

/* Ends with a NULL type. */
extern const XmlBlockKind XML_BLOCK_KINDS[];
