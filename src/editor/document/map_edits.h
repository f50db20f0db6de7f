/* Editing a map's blocks, areas and links. Each edit is one step of undo, and one that would make
 * a cycle is refused. The blocks and areas that are named must exist. */
#pragma once

#include "editor/document/parts.h"

typedef enum {
    AREA_TITLE,
    AREA_THEME,
    AREA_APPROACH
} AreaSetting;

/* These two give the new name. The first area of a map is its start. */
const char *map_edit_add_block(Document *document, const char *type, Spot spot);
const char *map_edit_add_area(Document *document, DiagramKind diagram_kind, Spot spot);

/* Links an output to an input, in place of what was there. The Output needs no `role`. */
bool map_edit_link(Document *document, Part from, Part to, const char *role);
bool map_edit_unlink(Document *document, Part to, const char *role);

/* Takes the link that ends at one input to another, which is free to refuse it. */
bool map_edit_relink(Document *document, Part old_to, const char *old_role, Part to,
                     const char *role);

/* What an input is linked to. Of kind PART_NONE if it is open. */
Part map_edit_source_of(const Document *document, Part to, const char *role);

/* In these four, NULL or "" stands for an absent value. */
bool map_edit_set_setting(Document *document, const char *block, const char *setting,
                          const char *value);
void map_edit_set_area(Document *document, const char *area, AreaSetting setting,
                       const char *value);
void map_edit_set_title(Document *document, const char *title);
void map_edit_set_goal(Document *document, const char *goal);

void map_edit_set_strict(Document *document, bool strict);
void map_edit_set_plain(Document *document, bool plain);
void map_edit_set_defaults(Document *document, MapDefaults defaults);
void map_edit_set_decoy(Document *document, const char *block, bool decoy);
bool map_edit_is_decoy(const Document *document, const char *block);
bool map_edit_set_start(Document *document, const char *area);
bool map_edit_set_passage(Document *document, const char *area, const char *other, bool open);

/* Updates every reference. Gives the new name. */
const char *map_edit_rename(Document *document, Part part, const char *name);

/* Leaves open the inputs that were linked to them. The Output stays. */
bool map_edit_delete(Document *document, PartList parts);

void map_edit_move(Document *document, DiagramKind diagram_kind, PartList parts, Spot offset);

/* For the other modules that make edits: a step that is taken back if it has made a cycle. */
typedef struct {
    int mark;
    int cyclic;
} MapStep;

MapStep map_edit_begin(Document *document, const char *label);
bool map_edit_end(Document *document, MapStep step);

/* A copy of a block with one field changed, or with NULL removed. The strings are not copied. */
SourceBlock map_edit_block_with(Arena *arena, SourceBlock block, const char *field,
                                const char *value);

/* The kind of part that a field of a block names, if any. */
PartKind map_edit_field_kind(const Document *document, const SourceBlock *block, const char *field);
