/* The state that all parts of the editor's window share, and how they hear that it has changed.
 *
 * Widgets edit the documents and then call editor_edited. They never update one another: each
 * listens, and shows the documents afresh. main owns the editor, whose arena owns its parts. */
#pragma once

#include <gtk/gtk.h>

#include "content/library.h"
#include "editor/document/analysis.h"
#include "editor/document/parts.h"
#include "editor/document/work_folder.h"
#include "editor/widgets/notices.h"

typedef enum {
    CHANGED_DATABASE = 1 << 0,
    CHANGED_MAP = 1 << 1,
    CHANGED_DATABASE_FILE = 1 << 2, /* Another document: every name held from the last is gone. */
    CHANGED_MAP_FILE = 1 << 3,
    CHANGED_RESULTS = 1 << 4,
    CHANGED_SELECTION = 1 << 5, /* Of an item, or a cell of the table. */
    CHANGED_VIEW = 1 << 6,
    CHANGED_SEED = 1 << 7,
    CHANGED_SAVED = 1 << 8,
    CHANGED_PARTS_SELECTED = 1 << 9,
} News;

typedef enum {
    VIEW_LIST,
    VIEW_TABLE,
    VIEW_AREAS,
    VIEW_PUZZLE,
    VIEW_COUNT
} ViewId;

/* The commands that each view carries out in its own way. */
typedef enum {
    VERB_CUT,
    VERB_COPY,
    VERB_PASTE,
    VERB_SELECT_ALL,
    VERB_DUPLICATE,
    VERB_RENAME,
    VERB_DELETE,
    VERB_FIND,
    VERB_ADD_ITEM,
    VERB_ADD_PROPERTY,
    VERB_ADD_AREA,
    VERB_ADD_BLOCK,
    VERB_SET_START,
    VERB_SET_OUTPUT,
    VERB_PACK,
    VERB_UNPACK,
    VERB_LAY_OUT,
    VERB_ZOOM_IN,
    VERB_ZOOM_OUT,
    VERB_ZOOM_RESET,
    VERB_ZOOM_FIT,
    VERB_COUNT
} Verb;

typedef void EditorAction(void *self);

typedef struct {
    GtkWidget *widget;
    void *self;
    EditorAction *const *actions;         /* By verb. NULL where it has no meaning here. */
    void (*go_to)(void *self, Part part); /* For a view of the map. */
    GtkWidget *focus;                     /* What takes the keys when it is shown. */
} View;

/* `changes` is a set of News. */
typedef void Listener(void *self, unsigned changes);

typedef struct {
    Listener *hear;
    void *self;
} Subscription;

typedef struct Sprites Sprites;

typedef struct {
    Arena *arena;
    const Library *library;
    Workspace workspace;
    Themes
        themes; /* Those of the database's pack. Earlier ones last, since a check may have them. */
    WorkFolder *work_folder; /* NULL where none could be made. */
    char *seed;
    const char *item; /* The selected one, or NULL for the database as a whole. */

    /* The latest results, which lag behind the edits. NULL until there are some. */
    DatabaseReport *database_report;
    PuzzleReport *puzzle_report;
    bool checking;

    GtkWindow *window;
    Notices *notices;
    Sprites *sprites;
    View views[VIEW_COUNT];
    ViewId view;

    LIST(Subscription) subscriptions;
    unsigned pending;
    guint telling;
    int64_t told[2]; /* The revisions of the database and the map that listeners know of. */
} Editor;

/* Starts with blank documents. */
void editor_start(Editor *editor, Arena *arena, const Library *library);
void editor_finish(Editor *editor);

void editor_listen(Editor *editor, Listener *hear, void *self);

/* Listeners hear before the next event, but not within this call, whose caller they may destroy. */
void editor_changed(Editor *editor, unsigned changes);

/* Lets them hear now. */
void editor_tell(Editor *editor);

/* To follow every edit. Shows the document's refusal unless `done`, which it returns. */
bool editor_edited(Editor *editor, const Document *document, bool done);

/* Takes over the document, in place of the one of its kind. Listeners hear at once. */
void editor_replace(Editor *editor, Document *document);

/* The one that the present view shows. */
Document *editor_document(const Editor *editor);

void editor_show_view(Editor *editor, ViewId view);
void editor_select_item(Editor *editor, const char *name);

/* These switch to a view that shows it. */
void editor_go_to_item(Editor *editor, const char *name);
void editor_go_to_part(Editor *editor, Part part);

/* Sets a label's markup, whose links lead to the items that they name. */
void editor_show_item_links(Editor *editor, GtkWidget *label, const Text *markup);

/* NULL for a fresh one. */
void editor_set_seed(Editor *editor, const char *seed);

/* The item's index in the latest report's database, or NONE. */
ItemId editor_reported_item(const Editor *editor, const char *name);

/* Enters what is half typed in a number or a cell. */
void editor_finish_typing(Editor *editor);

/* Makes one step of undo of the letters typed into one field. `*typed_at` is the field's own. */
void editor_typed(Editor *editor, Document *document, int64_t revision_before, int64_t *typed_at);
