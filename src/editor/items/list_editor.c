/* The editor for lists of items, of words and of pairs: a chip an entry, and pickers to add one. */
#include "editor/document/item_edits.h"
#include "editor/document/item_query.h"
#include "editor/document/references.h"
#include "editor/document/suggestions.h"
#include "editor/items/value_editor.h"
#include "editor/widgets/dialogs.h"
#include "editor/widgets/picker.h"
#include "editor/widgets/sprites.h"
#include "editor/widgets/ui.h"

enum {
    CHIPS_A_PAGE = 40
};

typedef struct ListEditor ListEditor;

/* What a widget stands for: one half of a new entry, or the index of an old one. */
typedef struct {
    ListEditor *list;
    int index;
} Handle;

struct ListEditor {
    ValueEditor *value;
    Property property; /* Only its name and type. */
    GtkWidget *chips;
    GtkWidget *entries[MOST_PAIR_PARTS];
    int halves; /* A recipe has room for more than two, and needs only the first two. */
    int limit;
    uint64_t shown;
};

static Handle *handle_on(GtkWidget *widget, ListEditor *list, int index)
{
    Handle *handle = g_new(Handle, 1);
    *handle = (Handle){list, index};
    g_object_set_data_full(G_OBJECT(widget), "handle", handle, g_free);
    return handle;
}

static bool names_items(const ListEditor *list, int half)
{
    return references_expected(&list->property, half, NAME_OF_ITEM);
}

static const char *typed_in(const ListEditor *list, int half)
{
    return gtk_entry_get_text(GTK_ENTRY(list->entries[half]));
}

static StringList suggest(Arena *arena, void *context)
{
    const Handle *handle = context;
    const ValueEditor *value = handle->list->value;
    return suggestions_for_value(arena, value->editor->workspace.database->database,
                                 &value->editor->themes, value->address, value->type, handle->index,
                                 typed_in(handle->list, 0));
}

/* The item that was meant by what was typed, made if need be. NULL if the designer thinks again. */
static const char *resolve_item(Editor *editor, Arena *arena, const char *typed)
{
    Document *document = editor->workspace.database;
    if (document_find_item(document, typed) != NONE) {
        return typed;
    }
    StringList all = suggestions_of_items(arena, document->database);
    StringList close = suggestions_matching(arena, all, typed, 1);
    const char *advice = names_suggest(arena, typed, all.at, all.count, "it can be made now");
    DialogQuestion question = {
        .title = "No Such Item",
        .question = string_format(arena, "There is no item called “%s”.", typed),
        .detail = close.count > 0 ? string_format(arena, "Did you mean “%s”?", close.at[0])
                                  : ui_sentence(arena, advice),
        .answers = {"C_reate It", close.count > 0 ? "_Use That One" : NULL},
    };
    int answer = dialogs_ask(editor, question);
    if (answer != 0) {
        return answer == NONE ? NULL : close.at[0];
    }
    const char *name = item_edit_add(document, typed);
    editor_edited(editor, document, name != NULL);
    return name;
}

/* Takes the halves as typed. `list` may be destroyed while a question is open. */
static bool add_typed(Arena *arena, const ListEditor *list)
{
    Editor *editor = list->value->editor;
    PairParts parts = {0};
    for (int half = 0; half < list->halves; half++) {
        const char *typed = string_trim(arena, typed_in(list, half));
        if (*typed) {
            parts.at[parts.count++] = typed;
        } else if (half < 2) {
            gtk_widget_grab_focus(list->entries[half]);
            return false;
        }
    }
    for (int half = 0; half < parts.count; half++) {
        if (names_items(list, half)) {
            parts.at[half] = resolve_item(editor, arena, parts.at[half]);
        }
        if (!parts.at[half]) {
            return false;
        }
    }
    Document *document = editor->workspace.database;
    return editor_edited(editor, document,
                         property_edit_add_entry(document, list->value->address, list->value->type,
                                                 pair_of_parts(parts)));
}

/* The places for a third and a fourth ingredient appear as those before them are filled. */
static void offer_more_halves(void *self)
{
    const ListEditor *list = self;
    for (int half = 2; half < list->halves; half++) {
        gtk_widget_set_visible(list->entries[half],
                               *typed_in(list, half - 1) || *typed_in(list, half));
    }
}

static void add_entry(void *self)
{
    ListEditor *list = self;
    GtkWidget *widget = g_object_ref(list->value->widget); /* Keeps `list`, but not the entries. */
    Arena *scratch = arena_child(list->value->editor->arena);
    if (add_typed(scratch, list) && gtk_widget_get_parent(widget)) {
        for (int half = list->halves - 1; half >= 0; half--) {
            ui_set_text(list->entries[half], "");
            gtk_widget_grab_focus(list->entries[half]);
        }
    }
    arena_destroy(scratch);
    g_object_unref(widget);
}

static void remove_entry(void *data)
{
    const Handle *handle = data;
    const ValueEditor *value = handle->list->value;
    Document *document = value->editor->workspace.database;
    property_edit_remove_entry(document, value->address, handle->index);
    editor_edited(value->editor, document, true);
}

static void add_half(GtkWidget *chip, Arena *scratch, const ListEditor *list, int half,
                     const char *text)
{
    Editor *editor = list->value->editor;
    bool is_item = names_items(list, half);
    bool exists = is_item && document_find_item(editor->workspace.database, text) != NONE;
    GdkPixbuf *picture = exists ? sprites_of_item(editor->sprites, text, 1) : NULL;
    if (picture) {
        ui_add(chip, gtk_image_new_from_pixbuf(picture));
    }
    Text markup = {.arena = scratch};
    (exists ? ui_add_link : ui_add_escaped)(&markup, text);
    GtkWidget *label = ui_add(chip, ui_label("", is_item && !exists ? "problem-error" : NULL));
    g_object_set(label, "track-visited-links", FALSE, "max-width-chars", 24, NULL);
    editor_show_item_links(editor, label, &markup);
}

static GtkWidget *create_chip(Arena *scratch, ListEditor *list, Value value, int index)
{
    GtkWidget *chip = ui_style(ui_row(4), "chip");
    if (list->halves == 1) {
        add_half(chip, scratch, list, 0, value.strings[index]);
    } else {
        const char *sign = string_trim(scratch, item_query_pair_sign(list->property.name));
        PairParts parts = pair_parts(value.pairs[index]);
        for (int half = 0; half < parts.count; half++) {
            if (half > 0) {
                ui_add(chip, gtk_label_new(sign));
            }
            add_half(chip, scratch, list, half, parts.at[half]);
        }
    }
    GtkWidget *button = ui_button("window-close-symbolic", NULL, "Remove", remove_entry,
                                  handle_on(chip, list, index));
    gtk_box_pack_end(GTK_BOX(chip), ui_style(button, "flat"), FALSE, FALSE, 0);
    return chip;
}

static void show_more(void *self)
{
    ListEditor *list = self;
    list->limit *= 4;
    editor_changed(list->value->editor, CHANGED_RESULTS);
}

static void add_to_flow(GtkWidget *flow, GtkWidget *child)
{
    gtk_container_add(GTK_CONTAINER(flow), child);
    gtk_widget_set_can_focus(gtk_widget_get_parent(child), FALSE);
}

static void show_list(ValueEditor *self, Value value)
{
    ListEditor *list = self->parts;
    uint64_t showing = hash_mix(value_hash(value), (uint64_t)list->limit);
    if (showing == list->shown) {
        return;
    }
    list->shown = showing;
    ui_clear(list->chips);
    Arena *scratch = arena_child(self->editor->arena);
    for (int i = 0; i < value.count && i < list->limit; i++) {
        add_to_flow(list->chips, create_chip(scratch, list, value, i));
    }
    if (value.count > list->limit) {
        const char *label = string_format(scratch, "%d more…", value.count - list->limit);
        add_to_flow(list->chips,
                    ui_style(ui_button(NULL, label, NULL, show_more, list), "flat tight"));
    }
    arena_destroy(scratch);
    gtk_widget_show_all(list->chips);
    gtk_widget_set_visible(list->chips, value.count > 0);
}

static const char *placeholder_of(const ListEditor *list, int half)
{
    if (names_items(list, half)) {
        return half == 0 ? "Add an item" : half == 1 ? "and another" : "and more?";
    }
    if (references_expected(&list->property, half, NAME_OF_PROPERTY)) {
        return "Add a property";
    }
    return half == 0 ? "Add a word" : "and its value";
}

void value_editor_build_list(ValueEditor *self)
{
    ListEditor *list = ARENA_NEW(ui_arena(self->widget), ListEditor, 1);
    *list = (ListEditor){
        .value = self,
        .property = {.name = self->address.field ? self->address.field : self->address.property,
                     .value = {.type = self->type}},
        .halves = self->type == VALUE_PAIR_LIST ? 2 : 1,
        .limit = CHIPS_A_PAGE,
    };
    if (property_spec_is_recipes(property_spec(ITEM_PROPERTIES, list->property.name)) &&
        self->type == VALUE_PAIR_LIST) {
        list->halves = MOST_PAIR_PARTS;
    }
    list->chips = ui_add(self->widget,
                         g_object_new(GTK_TYPE_FLOW_BOX, "selection-mode", GTK_SELECTION_NONE,
                                      "column-spacing", 4, "row-spacing", 4, "margin-top", 4,
                                      "max-children-per-line", 8, "halign", GTK_ALIGN_FILL, NULL));
    GtkWidget *row = ui_add(self->widget, ui_style(ui_row(0), "linked"));
    for (int half = 0; half < list->halves; half++) {
        Handle *handle = ARENA_NEW(ui_arena(self->widget), Handle, 1);
        *handle = (Handle){list, half};
        Pictures pictures = names_items(list, half) ? PICTURES_OF_ITEMS : PICTURES_NONE;
        list->entries[half] = ui_fill(row, picker_create(self->editor, placeholder_of(list, half),
                                                         pictures, suggest, handle));
        g_signal_connect_swapped(list->entries[half], "activate", G_CALLBACK(add_entry), list);
        g_signal_connect_swapped(list->entries[half], "changed", G_CALLBACK(offer_more_halves),
                                 list);
        gtk_widget_set_no_show_all(list->entries[half], half >= 2);
    }
    offer_more_halves(list);
    ui_add(row, ui_button("list-add-symbolic", NULL, "Add to the list", add_entry, list));
    self->control = list->entries[0];
    self->show = show_list;
    self->parts = list;
}
