/* A database or a puzzle map that is being edited: its content as written, its history, its file.
 *
 * A document is its own arena, which copies every string that an edit is given. Nothing in it is
 * freed before it is, so names and values may be held across edits; indices may not. An edit that
 * returns false or NULL has changed nothing, and has left its reason in `refusal`. */
#pragma once

#include "content/content_file.h"
#include "editor/document/history.h"
#include "model/database.h"
#include "model/map_source.h"

/* Where something is drawn that has no place in the file. */
typedef struct {
    int x;
    int y;
} Spot;

typedef struct {
    Arena *arena;
    ContentKind kind;
    Database *database; /* Or NULL. Its extensions never run. */
    MapSource *map;     /* Or NULL. */
    History history;
    const char *refusal; /* "What is wrong; what to do", until the next one. */

    const char *path; /* NULL until it is saved. */
    Bytes on_disk;    /* What the file held when last read or written. */
    uint64_t stamp;

    MapSource *built_in; /* Holds the composites that every map has. */
    LIST(Spot) spots;
    IndexMap spot_of_part;

    Arena *index_arena;
    IndexMap block_of_name;
    IndexMap area_of_name;
} Document;

/* The kind is CONTENT_DATABASE or CONTENT_MAP. These four make it a child of `owner`, so that
 * one guard hears of any that runs out of memory. */
Document *document_create(Arena *owner, ContentKind kind);

/* Holds a copy of the map. */
Document *document_from_map(Arena *owner, const MapSource *map);

/* NULL, with errors, for what is not a readable database or map. `name` is for messages. */
Document *document_from_bytes(Arena *owner, Bytes bytes, const char *name,
                              Diagnostics *diagnostics);
Document *document_open(Arena *owner, const char *path, Diagnostics *diagnostics);

/* Accepts NULL. */
void document_destroy(Document *document);

/* As the game's writer lays it out. Warns of what the format cannot hold. */
void document_write(Text *text, const Document *document, FileFormat format,
                    Diagnostics *diagnostics);

/* False, with an error, if the extension names no format for it, or if the file is a workbook that
 * holds more than the editor would write. */
bool document_may_save(const Document *document, const char *path, Diagnostics *diagnostics);

/* Atomically, in the format that the extension names. Whatever has not been edited keeps the
 * layout that it had in the document's file. */
bool document_save(Document *document, const char *path, Diagnostics *diagnostics);

/* Whether another program has put something else in its file since it was read or written. */
bool document_changed_on_disk(Document *document);

bool document_is_modified(const Document *document);

/* Whether it has no items, or no blocks and no areas. */
bool document_is_blank(const Document *document);

/* Its file's name, or such as "Untitled map". */
const char *document_title(const Document *document);

bool document_undo(Document *document);
bool document_redo(Document *document);

/* Makes it whole again after running out of memory, by taking back any edit that was half made. */
void document_drop_open_step(Document *document);

/* The rest is for the modules that make edits. */

/* As history_end and history_cancel, bringing the indices of names up to date. */
void document_end_step(Document *document);
void document_cancel_step(Document *document, int mark);

/* Sets `refusal`, and is always false. */
bool document_refuse(Document *document, const char *format, ...) PRINTF_LIKE(2, 3);

/* A trimmed copy of a name that was typed. NULL, with a refusal, if nothing is left. */
const char *document_take_name(Document *document, const char *name);

/* Assigns a copy of the text to a field, or NULL if the text is NULL or empty. */
void document_assign_text(Document *document, const char **field, const char *text);

/* `stem` if it is free, else the first of "stem 2", "stem 3" and so on that is. */
const char *document_free_name(Document *document, const char *stem,
                               int (*find)(const Document *document, const char *name));

/* Indices into the lists of the database or the map, or NONE. They accept NULL for a name. */
int document_find_item(const Document *document, const char *name);
int document_find_block(const Document *document, const char *name);
int document_find_area(const Document *document, const char *name);
