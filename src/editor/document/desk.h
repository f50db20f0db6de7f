/* A running editor's private folder: copies of its unsaved work, and of what Play is playing.
 *
 * The editor holds a lock on the folder while it runs, and removes the folder when it closes. So a
 * folder that is not locked was left by a crash, and the work in it can be recovered.
 *
 *   database.json, map.json   the unsaved documents, as ordinary files
 *   database.from, map.from   the path that each belongs at, if it has one
 *   play/                     what the game was last started on */
#pragma once

#include "editor/document/workspace.h"

/* Its arena owns it. */
typedef struct Desk Desk;

/* A new one under `parent`. NULL, with an error, if that cannot be written to. */
Desk *desk_create(Arena *arena, const char *parent, Diagnostics *diagnostics);

/* One with work that a crash left behind, which is now the caller's; or NULL. */
Desk *desk_find_abandoned(Arena *arena, const char *parent);

/* Removes the folder. Accepts NULL. */
void desk_destroy(Desk *desk);

/* Lets go of the folder, leaving the work to be found again. Accepts NULL. */
void desk_abandon(Desk *desk);

/* Keeps a copy of the document if it is modified, and otherwise drops any copy. */
bool desk_keep(Desk *desk, const Document *document, Diagnostics *diagnostics);

/* The kept document of that kind, modified and with its old path; or NULL. */
Document *desk_recover(Arena *owner, const Desk *desk, ContentKind kind, Diagnostics *diagnostics);

/* The game's arguments for playing the documents as they are now. None, with errors, if the
 * copies cannot be written. */
StringList desk_prepare_play(Desk *desk, const Workspace *workspace, const char *seed,
                             Diagnostics *diagnostics);

/* A CRUMBWITCH_HOME for that game, with copies of the files in `settings`. It is beside the desks
 * and outlasts them, so playtests keep their saves without crowding the player's own. */
const char *desk_prepare_home(Desk *desk, const char *settings, Diagnostics *diagnostics);
