#include "editor/map/inspector.h"

#include "editor/document/block_shape.h"
#include "editor/document/description.h"
#include "editor/map/map_commands.h"
#include "editor/map/paint.h"
#include "editor/map/settings_form.h"
#include "editor/widgets/ui.h"

enum {
    FIRST_YIELDS = 12
};

typedef struct {
    MapPane *pane;
    GtkWidget *title;
    GtkWidget *rename;
    GtkWidget *help;
    GtkWidget *problem;
    GtkWidget *settings;
    GtkWidget *findings;
    uint64_t part_shown;
    int64_t revision_shown;
    bool all_yields;
} Inspector;

static void show_all_yields(void *self)
{
    Inspector *inspector = self;
    inspector->all_yields = true;
    pane_selection_changed(inspector->pane);
}

static void show_yield(Inspector *inspector, Arena *scratch, const DiagramBox *box)
{
    Editor *editor = inspector->pane->editor;
    const Yield *yield = analysis_yield(editor->puzzle_report, box->part.name);
    Text markup = {.arena = scratch};
    if (!yield) {
        text_add(&markup, "Known once every input before it is linked and the database is sound.");
    } else if (yield->count == 0) {
        text_add(&markup, "Nothing in this database.");
    }
    int shown =
        yield ? MIN(yield->names.count, inspector->all_yields ? yield->count : FIRST_YIELDS) : 0;
    for (int i = 0; i < shown; i++) {
        text_add(&markup, i > 0 ? ", " : "");
        ui_add_link(&markup, yield->names.at[i]);
    }
    if (yield && yield->count > shown) {
        text_addf(&markup, " and %d more", yield->count - shown);
    }
    ui_add(inspector->findings, ui_heading("Can yield"));
    GtkWidget *label = ui_add(inspector->findings, ui_paragraph("", yield ? "links" : "dim-label"));
    editor_show_item_links(editor, label, &markup);
    if (yield && shown < yield->names.count) {
        GtkWidget *more = ui_button(NULL, "Show More", NULL, show_all_yields, inspector);
        gtk_widget_set_halign(ui_add(inspector->findings, ui_style(more, "tight small")),
                              GTK_ALIGN_START);
    }
}

/* A gap follows each sentence, since most of them wrap. */
static GtkWidget *create_description(Arena *scratch, const char *description)
{
    Text markup = {.arena = scratch};
    char **sentences = g_strsplit(description, "\n", -1);
    for (int i = 0; sentences[i]; i++) {
        text_add(&markup, i > 0 ? "\n<span font=\"3\">\n</span>" : "");
        ui_add_escaped(&markup, sentences[i]);
    }
    g_strfreev(sentences);
    GtkWidget *label = ui_paragraph("", NULL);
    gtk_label_set_markup(GTK_LABEL(label), text_string(&markup));
    return label;
}

static void show_findings(Inspector *inspector, Arena *scratch, const DiagramBox *box)
{
    const MapPane *pane = inspector->pane;
    ui_clear(inspector->problem);
    ui_clear(inspector->findings);
    const Diagnostic *problem = box ? paint_problem_of(pane, box) : NULL;
    if (problem) {
        ui_add(inspector->problem, ui_style(ui_problem(problem), "card"));
    }
    Part part = box ? box->part : OUTPUT_PART;
    if (box && part.kind == PART_BLOCK && box->has_outlet) {
        show_yield(inspector, scratch, box);
    }
    if (pane->diagram_kind == DIAGRAM_OF_PUZZLE && part.kind != PART_AREA) {
        ui_add(inspector->findings, ui_heading("Description"));
        ui_add(inspector->findings,
               create_description(scratch, description_of(scratch, pane_document(pane), part)));
    } else if (pane->diagram_kind == DIAGRAM_OF_AREAS) {
        ui_add(inspector->findings, ui_heading("Ways"));
        ui_add(inspector->findings,
               ui_paragraph(
                   "Drag from an area's square to another area to open a passage.\n\nA padlock is "
                   "a door, which is a block of the puzzle. Double-click it to go there.",
                   "dim-label"));
    }
    gtk_widget_show_all(inspector->problem);
    gtk_widget_set_visible(inspector->problem, problem != NULL);
    gtk_widget_show_all(inspector->findings);
}

static void show_heading(Inspector *inspector, Arena *scratch, const DiagramBox *box)
{
    const MapPane *pane = inspector->pane;
    PartKind kind = box ? box->part.kind : PART_NONE;
    int selected = pane_selection(scratch, pane).count;
    const char *title = kind == PART_OUTPUT ? "Output" : "This map";
    const char *help = kind == PART_OUTPUT ? "The block linked here yields the item that wins."
                                           : "Select a block or an area to see its settings.";
    if (kind == PART_BLOCK) {
        title = box->title;
        help = block_shape_help(scratch, block_shape_of(pane_document(pane), box->caption));
    } else if (kind == PART_AREA) {
        title = box->title;
        help = "A place of one room or more.";
    } else if (selected > 1) {
        help = string_format(scratch, "%d selected. Right-click them for more.", selected);
    }
    gtk_label_set_text(GTK_LABEL(inspector->title), title);
    gtk_label_set_text(GTK_LABEL(inspector->help), help);
    gtk_widget_set_child_visible(inspector->rename, kind == PART_BLOCK || kind == PART_AREA);
}

static void hear(void *self, unsigned changes)
{
    Inspector *inspector = self;
    MapPane *pane = inspector->pane;
    if (changes & CHANGED_MAP_FILE) {
        inspector->revision_shown = NONE;
    }
    if (pane->editor->view != pane->view) {
        return;
    }
    const DiagramBox *box = pane_only_box(pane);
    Part part = box ? box->part : OUTPUT_PART;
    if (inspector->part_shown != part_key(part) ||
        inspector->revision_shown != pane_document(pane)->history.revision) {
        inspector->all_yields &= inspector->part_shown == part_key(part);
        inspector->part_shown = part_key(part);
        ui_clear(inspector->settings);
        ui_add(inspector->settings, settings_form_create(pane, part, &inspector->revision_shown));
        gtk_widget_show_all(inspector->settings);
    }
    Arena *scratch = arena_child(pane->editor->arena);
    show_heading(inspector, scratch, box);
    show_findings(inspector, scratch, box);
    arena_destroy(scratch);
}

GtkWidget *inspector_create(MapPane *pane)
{
    Inspector *inspector = ARENA_NEW(pane->editor->arena, Inspector, 1);
    *inspector = (Inspector){.pane = pane, .revision_shown = NONE};
    GtkWidget *column = ui_margin(ui_column(8), 12);
    gtk_widget_set_margin_top(column, 6);
    GtkWidget *heading = ui_add(column, ui_row(4));
    inspector->title = ui_fill(heading, ui_label("", "panel-title"));
    inspector->rename =
        ui_add(heading, ui_style(ui_button("document-edit-symbolic", NULL, "Rename (F2)",
                                           map_commands_rename, pane),
                                 "flat"));
    inspector->help = ui_add(column, ui_paragraph("", "dim-label"));
    inspector->problem = ui_add(column, ui_column(0));
    inspector->settings = ui_add(column, ui_column(0));
    inspector->findings = ui_add(column, ui_column(3));
    editor_listen(pane->editor, hear, inspector);
    GtkWidget *scrolled = ui_scrolled(column, false);
    gtk_widget_set_size_request(scrolled, 270, -1);
    return scrolled;
}
