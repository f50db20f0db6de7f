#include "editor/document/derived.h"
#include "editor/items/item_commands.h"
#include "editor/items/item_rows.h"
#include "editor/items/sheet.h"
#include "editor/items/views.h"
#include "editor/widgets/sprites.h"
#include "editor/widgets/ui.h"

enum {
    LIST_SCALE = 2,
    PORTRAIT_SCALE = 4
};

typedef struct {
    Editor *editor;
    ItemRows *rows;
    GtkWidget *portrait;
    GtkWidget *title;
    GtkWidget *subtitle;
    GtkWidget *item_buttons;
    GtkWidget *sheet;
    GtkWidget *page;
    GtkWidget *facts;
} ListView;

static void add_derivation(ListView *view, Arena *scratch, const Derivation *derivation)
{
    Text markup = {.arena = scratch};
    for (int i = 0; i < derivation->phrases.count; i++) {
        Phrase phrase = derivation->phrases.at[i];
        (phrase.is_item ? ui_add_link : ui_add_escaped)(&markup, phrase.text);
    }
    ui_add(view->facts, ui_heading(derivation->label));
    GtkWidget *label = ui_add(view->facts, ui_paragraph("", "links"));
    editor_show_item_links(view->editor, label, &markup);
}

static void add_item(void *self)
{
    ListView *view = self;
    if (item_commands_add(view->editor)) {
        ui_set_text(view->rows->search, "");
        editor_tell(view->editor);
        sheet_focus(view->sheet);
    }
}

static void show_advice(ListView *view)
{
    static const char *const STEPS[][2] = {
        {"1. Add items", "Things to carry, characters and fixtures. File ▸ New Database has a "
                         "small world to start from."},
        {"2. Say how they relate", "'madeby' gives a recipe, 'gives' and 'requests' a trade, and "
                                   "'changes' a way to alter something."},
        {"3. Play", "F5 starts the game at once. Draw a map in the Areas and Puzzle views when "
                    "you want to decide its shape yourself."},
    };
    ui_add(view->facts, ui_label("Making a game", "panel-title"));
    for (int i = 0; i < COUNT_OF(STEPS); i++) {
        ui_add(view->facts, ui_heading(STEPS[i][0]));
        ui_add(view->facts, ui_paragraph(STEPS[i][1], NULL));
    }
    GtkWidget *start = ui_button("list-add-symbolic", "Add an Item", NULL, add_item, view);
    gtk_widget_set_margin_top(ui_add(view->facts, ui_style(start, "suggested-action")), 12);
}

static void show_facts(ListView *view, Arena *scratch)
{
    const Editor *editor = view->editor;
    ui_add(view->facts, ui_label("Derived", "panel-title"));
    ui_add(view->facts, ui_paragraph("Worked out from the whole database.", "dim-label small"));
    ItemId item = editor_reported_item(editor, editor->item);
    if (item == NONE) {
        return;
    }
    const Diagnostic *problem =
        analysis_problem_of(&editor->database_report->problems, editor->item);
    if (problem) {
        ui_add(view->facts, ui_style(ui_problem(problem), "card"));
    }
    DerivationList facts = derived_facts(scratch, editor->database_report->database, item);
    for (int i = 0; i < facts.count; i++) {
        add_derivation(view, scratch, &facts.at[i]);
    }
    if (facts.count == 0) {
        ui_add(view->facts, ui_paragraph("Nothing makes it, and nothing uses it yet.", NULL));
    }
}

static const char *kind_of(const Editor *editor)
{
    ItemId item = editor_reported_item(editor, editor->item);
    if (item == NONE) {
        return editor->item ? "" : "The database as a whole";
    }
    const Facts *facts = database_facts(editor->database_report->database, item);
    const struct {
        bool holds;
        const char *words;
    } kinds[] = {{facts->abstract, "A parent for other items; it never appears"},
                 {facts->knowledge, "Knowledge"},
                 {facts->npc, "A character"},
                 {facts->opened_by.count > 0, "A lock"},
                 {facts->container, "A container"},
                 {facts->carryable, "A thing to carry"}};
    for (int i = 0; i < COUNT_OF(kinds); i++) {
        if (kinds[i].holds) {
            return kinds[i].words;
        }
    }
    return "A fixture; it cannot be carried";
}

static void show_heading(ListView *view)
{
    Editor *editor = view->editor;
    const Document *document = editor->workspace.database;
    GdkPixbuf *picture =
        editor->item ? sprites_of_item(editor->sprites, editor->item, PORTRAIT_SCALE) : NULL;
    if (picture) {
        gtk_image_set_from_pixbuf(GTK_IMAGE(view->portrait), picture);
    } else {
        gtk_image_set_from_icon_name(GTK_IMAGE(view->portrait),
                                     editor->item ? "package-x-generic-symbolic"
                                                  : "accessories-dictionary-symbolic",
                                     GTK_ICON_SIZE_DND);
    }
    const char *title =
        properties_text(&document->database->about, "title", document_title(document));
    gtk_label_set_text(GTK_LABEL(view->title), editor->item ? editor->item : title);
    gtk_label_set_text(GTK_LABEL(view->subtitle), kind_of(editor));
    gtk_widget_set_visible(view->item_buttons, editor->item != NULL);
}

static void hear(void *self, unsigned changes)
{
    ListView *view = self;
    Editor *editor = view->editor;
    if (editor->view != VIEW_LIST && !(changes & CHANGED_DATABASE_FILE)) {
        return;
    }
    item_rows_hear(view->rows, changes);
    show_heading(view);
    sheet_show(view->sheet, (Address){.item = editor->item});
    if (changes & CHANGED_SELECTION) {
        gtk_adjustment_set_value(
            gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(view->page)), 0);
    }
    if (changes & (CHANGED_SELECTION | CHANGED_RESULTS | CHANGED_VIEW)) {
        Arena *scratch = arena_child(editor->arena);
        ui_clear(view->facts);
        if (editor->item) {
            show_facts(view, scratch);
        } else {
            show_advice(view);
        }
        gtk_widget_show_all(view->facts);
        arena_destroy(scratch);
    }
}

static void add_property(void *self)
{
    sheet_add_property(((ListView *)self)->sheet);
}

static void rename_item(void *self)
{
    item_commands_rename(((ListView *)self)->editor);
}

static void duplicate_item(void *self)
{
    item_commands_duplicate(((ListView *)self)->editor);
}

static void delete_item(void *self)
{
    item_commands_delete(((ListView *)self)->editor);
}

static void find(void *self)
{
    gtk_widget_grab_focus(((ListView *)self)->rows->search);
}

static void show_about(void *editor)
{
    editor_select_item(editor, NULL);
}

static void toggle_sorting(GtkToggleButton *button, ListView *view)
{
    item_rows_sort(view->rows, gtk_toggle_button_get_active(button) ? "name" : NULL, false);
}

static GtkWidget *create_sidebar(ListView *view)
{
    GtkWidget *sidebar = ui_column(0);
    gtk_widget_set_size_request(sidebar, 230, -1);
    GtkWidget *top = ui_add(sidebar, ui_style(ui_row(6), "bar"));
    ui_fill(top, view->rows->search);
    GtkWidget *sorting =
        ui_add(top, g_object_new(GTK_TYPE_TOGGLE_BUTTON, "tooltip-text", "Sort by name", "image",
                                 gtk_image_new_from_icon_name("view-sort-ascending-symbolic",
                                                              GTK_ICON_SIZE_BUTTON),
                                 NULL));
    g_signal_connect(sorting, "toggled", G_CALLBACK(toggle_sorting), view);
    ui_add(sidebar, ui_separator(GTK_ORIENTATION_HORIZONTAL));

    GtkWidget *list = item_rows_create_view(view->rows);
    gtk_tree_view_set_headers_visible(GTK_TREE_VIEW(list), FALSE);
    item_rows_add_name_column(view->rows, list, LIST_SCALE);
    ui_fill(sidebar, ui_scrolled(list, false));
    ui_add(sidebar, ui_separator(GTK_ORIENTATION_HORIZONTAL));

    GtkWidget *bottom = ui_add(sidebar, ui_style(ui_row(8), "bar"));
    ui_add(bottom, ui_button("list-add-symbolic", "Item", "Add an item (Ctrl+I)", add_item, view));
    ui_fill(bottom, view->rows->tally);
    ui_add(bottom,
           ui_button("emblem-system-symbolic", NULL, "The database's title, goal and opening lines",
                     show_about, view->editor));
    return sidebar;
}

static GtkWidget *create_page(ListView *view)
{
    GtkWidget *page = ui_margin(ui_column(14), 14);
    GtkWidget *heading = ui_add(page, ui_row(14));
    view->portrait = ui_add(heading, ui_style(gtk_image_new(), "portrait"));
    gtk_widget_set_size_request(view->portrait, 76, 76);
    GtkWidget *titles = ui_fill(heading, ui_column(2));
    gtk_widget_set_valign(titles, GTK_ALIGN_CENTER);
    view->title = ui_add(titles, ui_label("", "page-title"));
    view->subtitle = ui_add(titles, ui_label("", "dim-label"));

    GtkWidget *buttons = view->item_buttons = ui_add(heading, ui_style(ui_row(0), "linked"));
    ui_add(buttons, ui_button("document-edit-symbolic", NULL, "Rename (F2)", rename_item, view));
    ui_add(buttons,
           ui_button("edit-copy-symbolic", NULL, "Duplicate (Ctrl+D)", duplicate_item, view));
    ui_add(buttons, ui_button("user-trash-symbolic", NULL, "Delete", delete_item, view));
    view->sheet = ui_add(page, sheet_create(view->editor));
    view->page = ui_style(ui_scrolled(page, false), "view");
    return view->page;
}

View list_view_create(Editor *editor)
{
    static EditorAction *const ACTIONS[VERB_COUNT] = {
        [VERB_DUPLICATE] = duplicate_item, [VERB_RENAME] = rename_item,
        [VERB_DELETE] = delete_item,       [VERB_FIND] = find,
        [VERB_ADD_ITEM] = add_item,        [VERB_ADD_PROPERTY] = add_property,
    };
    ListView *view = ARENA_NEW(editor->arena, ListView, 1);
    *view = (ListView){.editor = editor, .rows = item_rows_create(editor)};
    GtkWidget *right = ui_row(0);
    ui_fill(right, create_page(view));
    ui_add(right, ui_separator(GTK_ORIENTATION_VERTICAL));
    view->facts = ui_margin(ui_column(3), 14);
    gtk_widget_set_size_request(ui_add(right, ui_scrolled(view->facts, false)), 290, -1);

    GtkWidget *paned = gtk_paned_new(GTK_ORIENTATION_HORIZONTAL);
    gtk_paned_pack1(GTK_PANED(paned), create_sidebar(view), FALSE, FALSE);
    gtk_paned_pack2(GTK_PANED(paned), right, TRUE, FALSE);
    editor_listen(editor, hear, view);
    return (View){paned, view, ACTIONS, NULL, GTK_WIDGET(view->rows->views[0])};
}
