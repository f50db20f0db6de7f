#include "editor/items/property_dialog.h"

#include "editor/document/columns.h"
#include "editor/document/item_query.h"
#include "editor/document/property_edits.h"
#include "editor/widgets/dialogs.h"
#include "editor/widgets/ui.h"

/* As in table 4.4 of the thesis. */
static const char *const TYPE_LABELS[] = {
    [VALUE_TEXT] = "Text",
    [VALUE_INTEGER] = "Whole number",
    [VALUE_BOOLEAN] = "Yes or no",
    [VALUE_ITEM_LIST] = "List of items",
    [VALUE_STRING_LIST] = "List of words",
    [VALUE_PAIR_LIST] = "List of pairs",
    [VALUE_CUSTOM] = "Custom: a group of properties",
};

enum {
    COLUMN_NAME,
    COLUMN_MARKUP
};

typedef struct {
    Arena *arena;
    const PropertySpec *table;
    PropertyList known;
    const PropertyList *present;
    GtkWidget *entry;
    GtkWidget *types;
    GtkListStore *offers;
    bool quiet; /* While the entry and the list are being made to agree. */
    TakeProperty *take;
    void *context;
} Chooser;

static void offer(Chooser *chooser, const Property *property, const char *typed, bool by_name)
{
    const PropertySpec *spec = property_spec(chooser->table, property->name);
    const char *help = spec ? spec->help : "One of this database's own.";
    bool named = item_query_offset(property->name, typed) != NONE;
    if (named != by_name || (!named && item_query_offset(help, typed) == NONE) ||
        properties_find(chooser->present, property->name)) {
        return;
    }
    Text markup = {.arena = chooser->arena};
    text_add(&markup, "<b>");
    ui_add_escaped(&markup, property->name);
    text_add(&markup, "</b>\n<small>");
    ui_add_escaped(&markup, help);
    text_add(&markup, "</small>");
    gtk_list_store_insert_with_values(chooser->offers, NULL, -1, COLUMN_NAME, property->name,
                                      COLUMN_MARKUP, text_string(&markup), -1);
}

static void follow_entry(Chooser *chooser)
{
    const char *typed = string_trim(chooser->arena, gtk_entry_get_text(GTK_ENTRY(chooser->entry)));
    const Property *known = properties_find(&chooser->known, typed);
    gtk_widget_set_sensitive(chooser->types, !known);
    if (known) {
        gtk_combo_box_set_active(GTK_COMBO_BOX(chooser->types), (int)known->value.type);
    }
    if (chooser->quiet || !chooser->offers) {
        return;
    }
    chooser->quiet = true;
    gtk_list_store_clear(chooser->offers);
    for (int i = 0; i < 2 * chooser->known.count; i++) {
        offer(chooser, &chooser->known.at[i % chooser->known.count], typed,
              i < chooser->known.count);
    }
    chooser->quiet = false;
}

static void follow_list(GtkTreeSelection *selection, Chooser *chooser)
{
    GtkTreeIter row;
    if (!chooser->quiet && gtk_tree_selection_get_selected(selection, NULL, &row)) {
        char *name;
        gtk_tree_model_get(GTK_TREE_MODEL(chooser->offers), &row, COLUMN_NAME, &name, -1);
        chooser->quiet = true;
        ui_set_text(chooser->entry, name);
        chooser->quiet = false;
        g_free(name);
    }
}

static void accept(GtkWidget *dialog)
{
    gtk_dialog_response(GTK_DIALOG(dialog), GTK_RESPONSE_ACCEPT);
}

static GtkWidget *create_list(Chooser *chooser, GtkWidget *dialog)
{
    chooser->offers = gtk_list_store_new(2, G_TYPE_STRING, G_TYPE_STRING);
    GtkWidget *list = g_object_new(GTK_TYPE_TREE_VIEW, "model", chooser->offers, "headers-visible",
                                   FALSE, "enable-search", FALSE, NULL);
    g_object_unref(chooser->offers);
    GtkCellRenderer *cell = g_object_new(GTK_TYPE_CELL_RENDERER_TEXT, "ellipsize",
                                         PANGO_ELLIPSIZE_END, "xpad", 8, "ypad", 4, NULL);
    gtk_tree_view_insert_column_with_attributes(GTK_TREE_VIEW(list), 0, NULL, cell, "markup",
                                                COLUMN_MARKUP, NULL);
    g_signal_connect(gtk_tree_view_get_selection(GTK_TREE_VIEW(list)), "changed",
                     G_CALLBACK(follow_list), chooser);
    g_signal_connect_swapped(list, "row-activated", G_CALLBACK(accept), dialog);
    GtkWidget *scrolled = ui_scrolled(list, false);
    g_object_set(scrolled, "shadow-type", GTK_SHADOW_IN, "height-request", 320, "width-request",
                 480, NULL);
    return scrolled;
}

static bool take_name(void *context, const char *typed)
{
    Chooser *chooser = context;
    const char *name = string_trim(chooser->arena, typed);
    const Property *known = properties_find(&chooser->known, name);
    ValueType type = (ValueType)gtk_combo_box_get_active(GTK_COMBO_BOX(chooser->types));
    return chooser->take(chooser->context, known ? known->name : name,
                         known ? known->value : property_edit_blank(type));
}

static PropertyList known_properties(Arena *arena, const Editor *editor, const PropertySpec *table)
{
    PropertyList known = {0};
    for (const PropertySpec *spec = table; spec && spec->name; spec++) {
        LIST_PUSH(arena, &known,
                  (Property){.name = spec->name, .value = property_edit_blank(spec->type)});
    }
    if (table == ITEM_PROPERTIES) {
        PropertyList columns = columns_list(arena, editor->workspace.database->database);
        for (int i = 0; i < columns.count; i++) {
            if (!property_spec(table, columns.at[i].name)) {
                LIST_PUSH(arena, &known, columns.at[i]);
            }
        }
    }
    return known;
}

bool property_dialog_run(Editor *editor, const PropertySpec *table, const PropertyList *present,
                         TakeProperty *take, void *context)
{
    Arena *arena = arena_child(editor->arena);
    Chooser chooser = {arena,   table,        known_properties(arena, editor, table),
                       present, .take = take, .context = context};
    GtkWidget *body;
    GtkWidget *dialog = dialogs_create(editor, "Add Property", "_Add", &body);
    ui_add(body, ui_paragraph(table ? "Pick a property, or type a name of your own."
                                    : "Name the sub-property, and choose its type.",
                              NULL));
    chooser.entry = ui_add(body, gtk_entry_new());
    if (table) {
        ui_fill(body, create_list(&chooser, dialog));
    }
    GtkWidget *row = ui_add(body, ui_row(12));
    GtkWidget *label = ui_add(row, gtk_label_new_with_mnemonic("_Type"));
    chooser.types = ui_fill(row, gtk_combo_box_text_new());
    gtk_label_set_mnemonic_widget(GTK_LABEL(label), chooser.types);
    for (int type = 0; type < (table ? COUNT_OF(TYPE_LABELS) : VALUE_CUSTOM); type++) {
        gtk_combo_box_text_append_text(GTK_COMBO_BOX_TEXT(chooser.types), TYPE_LABELS[type]);
    }
    gtk_combo_box_set_active(GTK_COMBO_BOX(chooser.types), VALUE_TEXT);
    g_signal_connect_swapped(chooser.entry, "changed", G_CALLBACK(follow_entry), &chooser);
    follow_entry(&chooser);
    bool added =
        dialogs_run(editor, dialog, chooser.entry, editor->workspace.database, take_name, &chooser);
    arena_destroy(arena);
    return added;
}
