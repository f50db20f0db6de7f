#include "editor/window/results.h"

#include "editor/widgets/ui.h"

enum {
    MOST_PROBLEMS_SHOWN = 60,
    LONGEST_WALKTHROUGH = 60000 /* In bytes. */
};

typedef struct {
    Editor *editor;
    GtkWidget *verdict;
    GtkWidget *problems;
    GtkWidget *seed;
    GtkWidget *walkthrough;
    uint64_t problems_shown;
    uint64_t walkthrough_shown;
} Results;

typedef struct {
    const Diagnostic *diagnostic;
    bool of_map;
} Problem;

typedef LIST(Problem) ProblemList;

/* The errors first. */
static ProblemList gather(Arena *arena, const Editor *editor)
{
    const Diagnostics *sources[] = {
        editor->database_report ? &editor->database_report->problems : NULL,
        editor->puzzle_report ? &editor->puzzle_report->problems : NULL};
    ProblemList problems = {0};
    for (Severity severity = SEVERITY_ERROR; severity <= SEVERITY_NOTE; severity++) {
        for (int source = COUNT_OF(sources) - 1; source >= 0; source--) {
            for (int i = 0; sources[source] && i < sources[source]->list.count; i++) {
                const Diagnostic *diagnostic = &sources[source]->list.at[i];
                if (diagnostic->severity == severity) {
                    LIST_PUSH(arena, &problems, (Problem){diagnostic, source == 1});
                }
            }
        }
    }
    return problems;
}

static void go_to_problem(Results *results, GtkListBoxRow *row)
{
    Editor *editor = results->editor;
    const char *subject = g_object_get_data(G_OBJECT(row), "subject");
    bool of_map = g_object_get_data(G_OBJECT(row), "of-map") != NULL;
    const Document *map = editor->workspace.map;
    if (of_map && document_find_block(map, subject) != NONE) {
        editor_go_to_part(editor, (Part){PART_BLOCK, subject});
    } else if (of_map && document_find_area(map, subject) != NONE) {
        editor_go_to_part(editor, (Part){PART_AREA, subject});
    } else if (of_map && !document_is_blank(map) &&
               document_find_item(editor->workspace.database, subject) == NONE) {
        editor_go_to_part(editor, OUTPUT_PART);
    } else {
        editor_go_to_item(editor, subject);
    }
}

static void show_problems(Results *results, ProblemList problems)
{
    uint64_t showing = 1;
    problems.count = MIN(problems.count, MOST_PROBLEMS_SHOWN);
    for (int i = 0; i < problems.count; i++) {
        showing = hash_mix(showing, hash_string(problems.at[i].diagnostic->message));
    }
    if (showing == results->problems_shown) {
        return;
    }
    results->problems_shown = showing;
    ui_clear(results->problems);
    for (int i = 0; i < problems.count; i++) {
        const Diagnostic *diagnostic = problems.at[i].diagnostic;
        GtkWidget *row = gtk_list_box_row_new();
        gtk_container_add(GTK_CONTAINER(row), ui_style(ui_problem(diagnostic), "problem-row"));
        g_object_set_data_full(G_OBJECT(row), "subject", g_strdup(diagnostic->where.subject),
                               g_free);
        g_object_set_data(G_OBJECT(row), "of-map", problems.at[i].of_map ? row : NULL);
        gtk_container_add(GTK_CONTAINER(results->problems), row);
    }
    gtk_widget_show_all(results->problems);
}

static const char *verdict_of(Arena *arena, const Editor *editor)
{
    if (editor->checking || !editor->database_report || !editor->puzzle_report) {
        return "Checking…";
    }
    const Diagnostics *of_items = &editor->database_report->problems;
    const Diagnostics *of_map = &editor->puzzle_report->problems;
    int errors = of_items->errors + of_map->errors;
    int warnings = of_items->warnings + of_map->warnings;
    Text text = {.arena = arena};
    if (errors > 0) {
        text_addf(&text, "%d error%s%s", errors, errors == 1 ? "" : "s", warnings ? ", " : "");
    }
    if (warnings > 0) {
        text_addf(&text, "%d warning%s", warnings, warnings == 1 ? "" : "s");
    }
    if (errors + warnings > MOST_PROBLEMS_SHOWN) {
        text_addf(&text, "; the first %d are shown", MOST_PROBLEMS_SHOWN);
    }
    return errors + warnings > 0 ? text_string(&text) : "None";
}

static const char *walkthrough_of(Arena *arena, const Editor *editor)
{
    const PuzzleReport *report = editor->puzzle_report;
    if (!report) {
        return "";
    }
    if (!report->walkthrough) {
        return document_is_blank(editor->workspace.database)
                   ? "Add some items, and a sample puzzle will appear here."
                   : "There is no puzzle until the errors are mended.";
    }
    char *valid = g_utf8_make_valid(report->walkthrough,
                                    (gssize)MIN(strlen(report->walkthrough), LONGEST_WALKTHROUGH));
    const char *text = string_format(arena, "%s%s", valid,
                                     report->map ? "" : "\nThe map is empty, so one was grown.");
    g_free(valid);
    return text;
}

static void hear(void *self, unsigned changes)
{
    Results *results = self;
    Editor *editor = results->editor;
    Arena *scratch = arena_child(editor->arena);
    ui_set_text(results->seed, editor->seed);
    gtk_label_set_text(GTK_LABEL(results->verdict), verdict_of(scratch, editor));
    if (changes & (CHANGED_RESULTS | CHANGED_DATABASE_FILE | CHANGED_MAP_FILE)) {
        show_problems(results, gather(scratch, editor));
        const char *walkthrough = walkthrough_of(scratch, editor);
        if (hash_string(walkthrough) != results->walkthrough_shown) {
            results->walkthrough_shown = hash_string(walkthrough);
            gtk_text_buffer_set_text(gtk_text_view_get_buffer(GTK_TEXT_VIEW(results->walkthrough)),
                                     walkthrough, -1);
        }
    }
    arena_destroy(scratch);
}

static void seed_typed(GtkEntry *entry, Editor *editor)
{
    editor_set_seed(editor, gtk_entry_get_text(entry));
}

static void reroll(void *editor)
{
    editor_set_seed(editor, NULL);
}

/* A titled half of the panel. Gives the row that holds the title. */
static GtkWidget *add_half(GtkWidget *panel, const char *title, GtkWidget *content)
{
    GtkWidget *half = ui_column(0);
    GtkWidget *bar = ui_add(half, ui_style(ui_row(8), "results-bar"));
    ui_add(bar, ui_label(title, "section"));
    ui_add(half, ui_separator(GTK_ORIENTATION_HORIZONTAL));
    ui_fill(half, ui_scrolled(content, false));
    gtk_widget_set_size_request(half, 360, 90);
    ui_fill(panel, ui_style(half, "results-half"));
    return bar;
}

GtkWidget *results_create(Editor *editor)
{
    Results *results = ARENA_NEW(editor->arena, Results, 1);
    results->editor = editor;
    GtkWidget *panel = g_object_new(GTK_TYPE_BOX, "homogeneous", TRUE, NULL);

    results->problems = g_object_new(GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);
    g_signal_connect_swapped(results->problems, "row-activated", G_CALLBACK(go_to_problem),
                             results);
    GtkWidget *all_well =
        ui_style(gtk_label_new("Problems will be listed here as you work."), "dim-label");
    gtk_widget_show(all_well);
    gtk_list_box_set_placeholder(GTK_LIST_BOX(results->problems), all_well);
    results->verdict =
        ui_fill(add_half(panel, "Problems", results->problems), ui_label("", "dim-label"));

    results->walkthrough = g_object_new(GTK_TYPE_TEXT_VIEW, "editable", FALSE, "cursor-visible",
                                        FALSE, "wrap-mode", GTK_WRAP_WORD_CHAR, "left-margin", 10,
                                        "right-margin", 10, "top-margin", 6, "indent", -24, NULL);
    GtkWidget *bar = add_half(panel, "Walkthrough", results->walkthrough);
    gtk_label_set_xalign(GTK_LABEL(ui_fill(bar, ui_label("Seed", "dim-label"))), 1);
    results->seed = ui_add(bar, ui_style(g_object_new(GTK_TYPE_ENTRY, "width-chars", 8, "valign",
                                                      GTK_ALIGN_CENTER, NULL),
                                         "tight"));
    g_signal_connect(results->seed, "changed", G_CALLBACK(seed_typed), editor);
    ui_add(bar, ui_style(ui_button("view-refresh-symbolic", "Reroll", "Another seed (Ctrl+R)",
                                   reroll, editor),
                         "tight"));
    editor_listen(editor, hear, results);
    return panel;
}
