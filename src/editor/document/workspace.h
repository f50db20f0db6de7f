/* The database and the map that are open together, and the edits that reach across both. */
#pragma once

#include "editor/document/references.h"

/* Owns both documents, and neither is NULL. */
typedef struct {
    Document *database;
    Document *map;
    int twins; /* How many steps have been shared between their histories. */
} Workspace;

/* Takes over the document, and destroys the one of its kind that was there. */
void workspace_replace(Workspace *workspace, Document *document);
void workspace_close(Workspace *workspace);

/* These follow the name into the map too. A refusal is left in the database. With `keep_picture`,
 * an item whose picture went by its name is given a `sprite`. */
bool workspace_rename_item(Workspace *workspace, ItemId item, const char *name, bool keep_picture);
bool workspace_rename_property(Workspace *workspace, const char *name, const char *new_name);
void workspace_delete_item(Workspace *workspace, ItemId item);

/* Gives the copy's name, or NULL. `keep_picture` is as above. */
const char *workspace_copy_item(Workspace *workspace, ItemId item, bool keep_picture);

/* Such as "'madeby' of pie", for each place that names the item, itself aside. */
StringList workspace_uses(Arena *arena, const Workspace *workspace, ItemId item);

/* A step that reached across both goes as one, unless the other has been edited since. */
bool workspace_undo(Workspace *workspace, Document *document);
bool workspace_redo(Workspace *workspace, Document *document);
