/* The XML files inside a workbook, visited as they are parsed, since their trees would be many
 * times the size of the cells. Names come without their prefixes, which writers choose freely.
 *
 * Private to this folder. */
#pragma once

#include "base/zip/reader.h"

typedef struct {
    Zip zip;
    Diagnostics *diagnostics;
    uint64_t unpacked; /* Counts a part each time that it is read. */
} WorkbookParts;

typedef struct {
    /* False to pass over all that is in the element. It is then not left either. */
    bool (*enter)(void *context, const char *name, const char **attributes);
    void (*leave)(void *context, const char *name); /* These two may be NULL. */
    void (*text)(void *context, Bytes text);
} PartVisitor;

/* Stops at the first error, be it the visitor's, and is then false. */
bool part_visit(Arena *arena, WorkbookParts *parts, const char *name, const PartVisitor *visitor,
                void *context);

/* Reports an error. `how` is such as "'content.xml' is missing". */
void parts_report_damage(const WorkbookParts *parts, const char *how);

/* The value, or "" where there is no such attribute. */
const char *part_attribute(const char **attributes, const char *name);

/* Whether any attribute of that name, in any namespace, has the value. */
bool part_attribute_is(const char **attributes, const char *name, const char *value);

/* A count or an index, and at most PART_LARGEST_NUMBER. `otherwise` if it is no whole number. */
int part_number(const char *text, int otherwise);

enum {
    PART_LARGEST_NUMBER = 1 << 29 /* Far past every limit, yet two can be added. */
};
