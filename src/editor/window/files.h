/* The File menu: opening, saving and starting documents, with the questions that go with them. */
#pragma once

#include "editor/document/templates.h"
#include "editor/editor.h"

/* Opens a database, a map or both, by path or by the game's name for a database. With only one of
 * them, the other is looked for too. */
void files_open(Editor *editor, StringList paths);
void files_choose_and_open(Editor *editor);

/* Takes over the document, which may be NULL, and shows it unless the designer would rather keep
 * the one that is there. Tells which. */
bool files_start(Editor *editor, Document *document);
void files_grow_map(Editor *editor, Length length);

/* Reads the document's file again. With `ask`, not before asking about unsaved work. */
void files_revert(Editor *editor, const Document *document, bool ask);

/* These are false if the designer cancelled, or it could not be done. */
bool files_save_all(Editor *editor);
bool files_save_as(Editor *editor, Document *document);

/* Asks about unsaved work in it. */
bool files_may_close(Editor *editor, Document *document);
