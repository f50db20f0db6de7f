#include "editor/widgets/picker.h"

#include "editor/document/suggestions.h"
#include "editor/widgets/sprites.h"
#include "editor/widgets/ui.h"

enum {
    MOST_OFFERED = 12,
    MOST_BROWSED = 500
};

typedef struct {
    Editor *editor;
    Pictures pictures;
    Suggest *suggest;
    void *context;
    GtkListStore *offers;
    bool browsing;
} Picker;

/* The store holds only what matches, since GTK's own filter would go through every name. */
static void refill(GtkEntry *entry, Picker *picker)
{
    gtk_list_store_clear(picker->offers);
    const char *typed = picker->browsing ? "" : gtk_entry_get_text(entry);
    if (!gtk_widget_is_focus(GTK_WIDGET(entry)) || (!*typed && !picker->browsing)) {
        return;
    }
    Arena *scratch = arena_child(picker->editor->arena);
    StringList offers = suggestions_matching(scratch, picker->suggest(scratch, picker->context),
                                             typed, picker->browsing ? MOST_BROWSED : MOST_OFFERED);
    bool settled = offers.count == 1 && string_equal(offers.at[0], typed);
    for (int i = 0; !settled && i < offers.count; i++) {
        gtk_list_store_insert_with_values(picker->offers, NULL, i, 0, offers.at[i], -1);
    }
    arena_destroy(scratch);
}

static gboolean offer_all(GtkEntryCompletion *completion, const char *key, GtkTreeIter *row,
                          gpointer unused)
{
    (void)completion, (void)key, (void)row, (void)unused;
    return TRUE;
}

static void browse(GtkEntry *entry, GtkEntryIconPosition position, GdkEvent *event, Picker *picker)
{
    (void)position, (void)event;
    gtk_entry_grab_focus_without_selecting(entry);
    picker->browsing = true;
    g_signal_emit_by_name(entry, "changed");
    picker->browsing = false;
}

static gboolean choose(GtkEntryCompletion *completion, GtkTreeModel *model, GtkTreeIter *row,
                       Picker *picker)
{
    GtkWidget *entry = gtk_entry_completion_get_entry(completion);
    char *text;
    gtk_tree_model_get(model, row, 0, &text, -1);
    gtk_entry_set_text(GTK_ENTRY(entry), text);
    g_free(text);
    gtk_list_store_clear(picker->offers);
    gtk_editable_set_position(GTK_EDITABLE(entry), -1);
    gtk_widget_activate(entry);
    return TRUE;
}

static void show_picture(GtkCellLayout *layout, GtkCellRenderer *cell, GtkTreeModel *model,
                         GtkTreeIter *row, gpointer data)
{
    (void)layout;
    const Picker *picker = data;
    char *name;
    gtk_tree_model_get(model, row, 0, &name, -1);
    Sprites *sprites = picker->editor->sprites;
    GdkPixbuf *picture = NULL;
    if (name) {
        picture = picker->pictures == PICTURES_OF_ITEMS ? sprites_of_item(sprites, name, 1)
                                                        : sprites_named(sprites, name, 1);
    }
    g_object_set(cell, "pixbuf", picture, NULL);
    g_free(name);
}

GtkWidget *picker_create(Editor *editor, const char *placeholder, Pictures pictures,
                         Suggest *suggest, void *context)
{
    GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "placeholder-text", placeholder, "width-chars",
                                    6, "secondary-icon-name", "pan-down-symbolic", NULL);
    Picker *picker = ARENA_NEW(ui_arena(entry), Picker, 1);
    *picker =
        (Picker){editor, pictures, suggest, context, gtk_list_store_new(1, G_TYPE_STRING), false};
    g_signal_connect(entry, "changed", G_CALLBACK(refill), picker);
    g_signal_connect(entry, "icon-release", G_CALLBACK(browse), picker);

    GtkEntryCompletion *completion = gtk_entry_completion_new();
    gtk_entry_completion_set_model(completion, GTK_TREE_MODEL(picker->offers));
    g_object_unref(picker->offers);
    if (pictures != PICTURES_NONE) {
        GtkCellRenderer *cell = gtk_cell_renderer_pixbuf_new();
        gtk_cell_renderer_set_fixed_size(cell, SPRITE_SIZE + 8, SPRITE_SIZE + 4);
        gtk_cell_layout_pack_start(GTK_CELL_LAYOUT(completion), cell, FALSE);
        gtk_cell_layout_set_cell_data_func(GTK_CELL_LAYOUT(completion), cell, show_picture, picker,
                                           NULL);
    }
    gtk_entry_completion_set_text_column(completion, 0);
    gtk_entry_completion_set_minimum_key_length(completion, 0);
    gtk_entry_completion_set_match_func(completion, offer_all, NULL, NULL);
    g_signal_connect(completion, "match-selected", G_CALLBACK(choose), picker);
    gtk_entry_set_completion(GTK_ENTRY(entry), completion);
    g_object_unref(completion);
    return entry;
}
