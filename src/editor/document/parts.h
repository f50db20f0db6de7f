/* The things in a map that can be selected, and where each is drawn.
 *
 * A file holds one place for a block and one for an area, which is its place in the area view.
 * Other places, and those that the editor chose itself, last only while the document is open. */
#pragma once

#include "editor/document/document.h"

typedef enum {
    PART_NONE,
    PART_BLOCK,
    PART_AREA,
    PART_OUTPUT /* The thesis's Output block (5.1.4). A map has one, whose name is "". */
} PartKind;

typedef struct {
    PartKind kind;
    const char *name;
} Part;

typedef LIST(Part) PartList;

#define OUTPUT_PART ((Part){PART_OUTPUT, ""})

typedef enum {
    DIAGRAM_OF_AREAS,
    DIAGRAM_OF_PUZZLE
} DiagramKind;

bool part_equal(Part a, Part b);
bool part_exists(const Document *document, Part part);
uint64_t part_key(Part part);

/* False if it has no place yet. */
bool part_find_spot(const Document *document, DiagramKind diagram_kind, Part part, Spot *spot);

/* Gives it a place without making an edit, to serve while the file gives it none. */
void part_settle(Document *document, DiagramKind diagram_kind, Part part, Spot spot);

/* Within an open step. */
void part_move(Document *document, DiagramKind diagram_kind, Part part, Spot spot);
