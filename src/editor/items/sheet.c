#include "editor/items/sheet.h"

#include "editor/document/columns.h"
#include "editor/document/derived.h"
#include "editor/document/item_query.h"
#include "editor/items/property_dialog.h"
#include "editor/items/value_editor.h"
#include "editor/widgets/dialogs.h"
#include "editor/widgets/ui.h"

/* An item always has rows for these, so that a new one shows how to begin. */
static const char *const ESSENTIALS[] = {"description", "carryable", "madeby"};

typedef struct {
    Editor *editor;
    Address address;
    uint64_t key; /* Equal for rows that look alike, the value in an editor aside. */
    GtkWidget *widget;
    GtkWidget *value_editor; /* NULL for an inherited property. */
    Value inherited;
} PropertyRow;

typedef struct {
    Editor *editor;
    Address owner;
    GtkWidget *rows;
    GtkWidget *add;
    const char *added;
} PropertySheet;

static const PropertySpec *table_for(Address owner)
{
    if (owner.property) {
        return NULL;
    }
    return owner.item ? ITEM_PROPERTIES : DATABASE_PROPERTIES;
}

static Address address_in(Address owner, const char *name)
{
    return owner.property ? (Address){owner.item, owner.property, name}
                          : (Address){owner.item, name, NULL};
}

static const char *name_at(Address address)
{
    return address.field ? address.field : address.property;
}

static PropertyList own_properties(Arena *arena, const Editor *editor, Address owner)
{
    const Document *document = editor->workspace.database;
    PropertyList own = {0};
    if (owner.property) {
        const Property *custom = property_edit_find(document, owner);
        for (int i = 0; custom && custom->value.type == VALUE_CUSTOM && i < custom->value.count;
             i++) {
            LIST_PUSH(arena, &own, custom->value.fields[i]);
        }
        return own;
    }
    const PropertyList *list =
        property_edit_list(document, document_find_item(document, owner.item));
    for (int i = 0; i < list->count; i++) {
        LIST_PUSH(arena, &own, list->at[i]);
    }
    return own;
}

static bool is_always_shown(const PropertySpec *table, const char *name)
{
    for (int i = 0; i < COUNT_OF(ESSENTIALS); i++) {
        if (string_equal(name, ESSENTIALS[i])) {
            return true;
        }
    }
    return table == DATABASE_PROPERTIES;
}

/* Those that the game knows come first, in its order, so that a row stays put when it is set. */
static PropertyList wanted_rows(Arena *arena, const Editor *editor, Address owner)
{
    PropertyList all = own_properties(arena, editor, owner);
    const PropertySpec *table = table_for(owner);
    if (!table) {
        return all;
    }
    ItemId reported = editor_reported_item(editor, owner.item);
    if (reported != NONE) {
        const PropertyList *list =
            &editor->database_report->database->items.at[reported].properties;
        for (int i = 0; i < list->count; i++) {
            if (list->at[i].inherited && !properties_find(&all, list->at[i].name)) {
                LIST_PUSH(arena, &all, list->at[i]);
            }
        }
    }
    PropertyList rows = {0};
    for (const PropertySpec *spec = table; spec->name; spec++) {
        const Property *property = properties_find(&all, spec->name);
        if (property) {
            LIST_PUSH(arena, &rows, *property);
        } else if (is_always_shown(table, spec->name)) {
            LIST_PUSH(arena, &rows, (Property){.name = spec->name, .value = {.type = spec->type}});
        }
    }
    for (int i = 0; i < all.count; i++) {
        if (!property_spec(table, all.at[i].name)) {
            LIST_PUSH(arena, &rows, all.at[i]);
        }
    }
    return rows;
}

static void override(void *self)
{
    const PropertyRow *row = self;
    Document *document = row->editor->workspace.database;
    editor_edited(row->editor, document, property_edit_set(document, row->address, row->inherited));
}

static bool take_new_name(void *self, const char *name)
{
    const PropertyRow *row = self;
    return property_edit_rename(row->editor->workspace.database, row->address, name);
}

static bool take_copy_name(void *self, const char *name)
{
    const PropertyRow *row = self;
    Document *document = row->editor->workspace.database;
    Address copy = row->address;
    *(copy.field ? &copy.field : &copy.property) = name;
    return property_edit_add(document, copy, property_edit_find(document, row->address)->value);
}

static void ask_about_row(PropertyRow *row, NameQuestion question, TakeName *take)
{
    GtkWidget *widget = g_object_ref(row->widget);
    question.initial = name_at(row->address);
    dialogs_ask_name(row->editor, question, row->editor->workspace.database, take, row);
    g_object_unref(widget);
}

static void rename_property(void *self)
{
    ask_about_row(self,
                  (NameQuestion){"Rename Property",
                                 "The new name, here only. To rename it for every item, use the "
                                 "table view.",
                                 "_Rename", NULL},
                  take_new_name);
}

static void copy_property(void *self)
{
    ask_about_row(self,
                  (NameQuestion){"Duplicate Property", "The name of the copy", "_Duplicate", NULL},
                  take_copy_name);
}

static void remove_property(void *self)
{
    const PropertyRow *row = self;
    property_edit_remove(row->editor->workspace.database, row->address);
    editor_edited(row->editor, row->editor->workspace.database, true);
}

static void show_row_menu(void *self)
{
    PropertyRow *row = self;
    GtkWidget *menu = ui_popup(row->widget);
    bool present = property_edit_find(row->editor->workspace.database, row->address) != NULL;
    gtk_widget_set_sensitive(ui_menu_item(menu, "_Rename…", rename_property, row), present);
    gtk_widget_set_sensitive(ui_menu_item(menu, "D_uplicate…", copy_property, row), present);
    gtk_widget_set_sensitive(ui_menu_item(menu, "Re_move", remove_property, row), present);
    gtk_menu_popup_at_widget(GTK_MENU(menu), row->widget, GDK_GRAVITY_NORTH_EAST,
                             GDK_GRAVITY_NORTH_EAST, NULL);
}

static const char *inherited_text(Arena *arena, const Editor *editor, Address owner,
                                  const Property *property)
{
    const char *origin = derived_origin(editor->database_report->database,
                                        editor_reported_item(editor, owner.item), property->name);
    return string_format(arena, "%s  (inherited from %s)", item_query_summary(arena, property),
                         origin);
}

/* `inherited` is NULL, or the text that stands for the value. */
static PropertyRow *create_row(const PropertySheet *sheet, const Property *property,
                               const char *inherited)
{
    GtkWidget *widget = ui_row(8);
    Arena *arena = ui_arena(widget);
    PropertyRow *row = ARENA_NEW(arena, PropertyRow, 1);
    *row = (PropertyRow){sheet->editor,
                         value_editor_copy_address(arena, address_in(sheet->owner, property->name)),
                         .widget = widget};
    g_object_set_data(G_OBJECT(widget), "row", row);

    const PropertySpec *table = table_for(sheet->owner);
    const PropertySpec *spec = table ? property_spec(table, property->name) : NULL;
    GtkWidget *label = ui_add(widget, ui_label(property->name, inherited ? "inherited" : NULL));
    g_object_set(label, "xalign", 1.0, "valign", GTK_ALIGN_START, "margin-top", inherited ? 3 : 8,
                 "width-chars", table ? 18 : 9, "max-width-chars", table ? 18 : 9, "tooltip-text",
                 spec ? spec->help : value_type_name(property->value.type), NULL);
    GtkWidget *button;
    if (inherited) {
        row->inherited = value_copy(arena, property->value);
        ui_fill(widget, ui_paragraph(inherited, "inherited"));
        button = ui_style(
            ui_button(NULL, "Override", "Give this item a value of its own", override, row),
            "flat tight small");
    } else {
        row->value_editor =
            ui_fill(widget, value_editor_create(sheet->editor, row->address, property->value.type,
                                                sheet_build_custom));
        button = ui_style(ui_button("view-more-symbolic", NULL, "Rename, duplicate or remove",
                                    show_row_menu, row),
                          "flat");
    }
    ui_add(ui_add(widget, ui_column(0)), button); /* In a full-height box, Tab reaches it last. */
    gtk_widget_show_all(widget);
    return row;
}

static PropertyRow *row_of(gpointer widget)
{
    return g_object_get_data(G_OBJECT(widget), "row");
}

static uint64_t key_of(Address address, const Property *property, const char *inherited)
{
    const char *parts[] = {address.item, address.property, address.field, inherited};
    uint64_t key = hash_mix(inherited ? value_hash(property->value) : 0, property->value.type);
    for (int i = 0; i < COUNT_OF(parts); i++) {
        key = hash_mix(key, parts[i] ? hash_string(parts[i]) : 0);
    }
    return key;
}

/* Takes the row with that key out of the list of old ones, if it is there. */
static PropertyRow *reuse(GList **old, uint64_t key)
{
    for (GList *link = *old; link; link = link->next) {
        PropertyRow *row = row_of(link->data);
        if (row->key == key) {
            *old = g_list_delete_link(*old, link);
            return row;
        }
    }
    return NULL;
}

void sheet_show(GtkWidget *widget, Address owner)
{
    PropertySheet *sheet = g_object_get_data(G_OBJECT(widget), "sheet");
    sheet->owner = owner;
    Arena *scratch = arena_child(sheet->editor->arena);
    PropertyList wanted = wanted_rows(scratch, sheet->editor, owner);
    GList *old = gtk_container_get_children(GTK_CONTAINER(sheet->rows));
    for (int i = 0; i < wanted.count; i++) {
        const Property *property = &wanted.at[i];
        const char *inherited =
            property->inherited ? inherited_text(scratch, sheet->editor, owner, property) : NULL;
        uint64_t key = key_of(address_in(owner, property->name), property, inherited);
        PropertyRow *row = reuse(&old, key);
        if (!row) {
            row = create_row(sheet, property, inherited);
            row->key = key;
            ui_add(sheet->rows, row->widget);
        }
        if (row->value_editor) {
            value_editor_refresh(row->value_editor);
        }
        gtk_box_reorder_child(GTK_BOX(sheet->rows), row->widget, i);
    }
    for (GList *link = old; link; link = link->next) {
        gtk_widget_destroy(link->data);
    }
    g_list_free(old);
    arena_destroy(scratch);
}

/* NULL for the first row with an editor. */
static void focus_row(const PropertySheet *sheet, const char *name)
{
    GList *rows = gtk_container_get_children(GTK_CONTAINER(sheet->rows));
    for (GList *link = rows; link; link = link->next) {
        const PropertyRow *row = row_of(link->data);
        if (row->value_editor && (!name || string_equal_folded(name_at(row->address), name))) {
            value_editor_focus(row->value_editor);
            break;
        }
    }
    g_list_free(rows);
}

void sheet_focus(GtkWidget *widget)
{
    focus_row(g_object_get_data(G_OBJECT(widget), "sheet"), NULL);
}

/* A flag is added to say the opposite of what its absence says. */
static bool take_property(void *self, const char *name, Value blank)
{
    PropertySheet *sheet = self;
    Document *document = sheet->editor->workspace.database;
    Address address = address_in(sheet->owner, name);
    if (blank.type == VALUE_BOOLEAN) {
        blank.boolean = !columns_flag_when_absent(name);
    }
    if (!property_edit_add(document, address, blank)) {
        return false;
    }
    sheet->added = property_edit_find(document, address)->name;
    return true;
}

void sheet_add_property(GtkWidget *widget)
{
    PropertySheet *sheet = g_object_get_data(g_object_ref(G_OBJECT(widget)), "sheet");
    Arena *scratch = arena_child(sheet->editor->arena);
    PropertyList present = own_properties(scratch, sheet->editor, sheet->owner);
    if (property_dialog_run(sheet->editor, table_for(sheet->owner), &present, take_property,
                            sheet)) {
        editor_tell(sheet->editor);
        if (gtk_widget_get_parent(widget)) {
            focus_row(sheet, sheet->added);
        }
    }
    arena_destroy(scratch);
    g_object_unref(widget);
}

static void add_clicked(void *widget)
{
    sheet_add_property(widget);
}

static PropertySheet *create_sheet(Editor *editor, GtkWidget *widget, const char *add_label)
{
    PropertySheet *sheet = ARENA_NEW(ui_arena(widget), PropertySheet, 1);
    sheet->editor = editor;
    sheet->rows = ui_add(widget, ui_column(6));
    sheet->add =
        ui_add(widget, ui_button("list-add-symbolic", add_label, NULL, add_clicked, widget));
    gtk_widget_set_halign(sheet->add, GTK_ALIGN_END);
    g_object_set_data(G_OBJECT(widget), "sheet", sheet);
    return sheet;
}

GtkWidget *sheet_create(Editor *editor)
{
    GtkWidget *widget = ui_column(10);
    create_sheet(editor, widget, "Add Property…");
    return widget;
}

static void show_custom(ValueEditor *self, Value value)
{
    (void)value;
    sheet_show(self->parts, self->address);
}

void sheet_build_custom(ValueEditor *self)
{
    GtkWidget *widget = ui_add(self->widget, ui_style(ui_column(6), "card"));
    self->control = create_sheet(self->editor, widget, "Add Sub-property…")->add;
    self->parts = widget;
    self->show = show_custom;
}
