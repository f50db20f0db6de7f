/* The searched and sorted items behind the tree views of a list or a table.
 *
 * GTK's model holds nothing but row numbers, and cells are drawn straight from the document, so
 * an edit costs no more than the rows in sight. */
#pragma once

#include "editor/document/item_query.h"
#include "editor/editor.h"

enum {
    MOST_ROW_VIEWS = 2,
    ITEM_ROW_HEIGHT = 26
};

typedef struct {
    Editor *editor;
    Arena *arena; /* Of `items`. */
    ItemList items;
    GtkListStore *store;
    GtkTreeView *views[MOST_ROW_VIEWS];
    int view_count;
    GtkWidget *search;
    GtkWidget *tally;
    char *sort_by; /* As in ItemQuery. */
    bool descending;
    bool quiet; /* The selection is not moving by the designer's doing. */
} ItemRows;

/* Makes `search` and `tally`, for the caller to place. The editor's arena owns the rest. */
ItemRows *item_rows_create(Editor *editor);

/* A tree view of the rows, whose selection is the editor's. */
GtkWidget *item_rows_create_view(ItemRows *rows);

/* Adds a column with each item's picture and name, and a mark if it has a problem. */
GtkTreeViewColumn *item_rows_add_name_column(ItemRows *rows, GtkWidget *view, int scale);

void item_rows_sort(ItemRows *rows, const char *sort_by, bool descending);

/* Brings the rows and the selection up to date with such changes. */
void item_rows_hear(ItemRows *rows, unsigned changes);

/* NONE for a row that is out of date. */
ItemId item_rows_at(const ItemRows *rows, GtkTreeIter *row);
ItemId item_rows_at_path(const ItemRows *rows, const char *path);
