/* A running editor's private folder: copies of its unsaved work, and of what Play is playing.
 *
 * The editor holds a lock on the folder while it runs, and removes the folder when it closes. So a
 * folder that is not locked was left by a crash, and the work in it can be recovered.
 *
 *   database.json, map.json   the unsaved documents, as ordinary files
 *   database.from, map.from   the path that each belongs at, if it has one
 *   play/                     what the game was last started on */
#pragma once

#include "content/library.h"
#include "editor/document/workspace.h"

/* Its arena owns it. */
typedef struct WorkFolder WorkFolder;

/* A new one under `parent`. NULL, with an error, if that cannot be written to. */
WorkFolder *work_folder_create(Arena *arena, const char *parent, Diagnostics *diagnostics);

/* One with work that a crash left behind, which is now the caller's; or NULL. */
WorkFolder *work_folder_find_abandoned(Arena *arena, const char *parent);

/* Removes the folder. Accepts NULL. */
void work_folder_destroy(WorkFolder *work_folder);

/* Lets go of the folder, leaving the work to be found again. Accepts NULL. */
void work_folder_abandon(WorkFolder *work_folder);

/* Keeps a copy of the document if it is modified, and otherwise drops any copy. */
bool work_folder_keep(WorkFolder *work_folder, const Document *document, Diagnostics *diagnostics);

/* The kept document of that kind, modified and with its old path; or NULL. */
Document *work_folder_recover(Arena *owner, const WorkFolder *work_folder, ContentKind kind,
                              Diagnostics *diagnostics);

/* The game's arguments for playing the documents as they are now. None, with errors, if the
 * copies cannot be written. */
StringList work_folder_prepare_play(WorkFolder *work_folder, const Library *library,
                                    const Workspace *workspace, const char *seed,
                                    Diagnostics *diagnostics);

/* A CRUMBWITCH_HOME for that game, with copies of the files in `settings`. It is beside the work
 * folders and outlasts them, so playtests keep their saves without crowding the player's own. */
const char *work_folder_prepare_home(WorkFolder *work_folder, const char *settings,
                                     Diagnostics *diagnostics);
