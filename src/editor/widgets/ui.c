#include "editor/widgets/ui.h"

#include <string.h>

#include "base/path.h"

static const char STYLE[] =
    ".page-title { font-size: 150%; font-weight: bold; }"
    ".panel-title { font-size: 115%; font-weight: bold; }"
    ".section { font-weight: bold; }"
    ".small { font-size: 88%; }"
    ".inherited { font-style: italic; opacity: 0.65; }"
    ".problem-error { color: @error_color; }"
    ".problem-warning { color: shade(@warning_color, 0.85); }"
    ".bar { padding: 5px 8px; }"
    ".results-half:last-child { border-left: 1px solid @borders; }"
    ".results-bar { padding: 0 8px 0 10px; min-height: 32px; }"
    ".problem-row { padding: 3px 8px; }"
    ".tight { padding: 1px 5px; min-height: 20px; min-width: 16px; }"
    ".chip { border-radius: 13px; padding: 1px 2px 1px 9px;"
    "        background: alpha(@theme_selected_bg_color, 0.13); }"
    ".chip button { padding: 0; min-height: 22px; min-width: 22px; border-radius: 11px; }"
    ".chip *:link, .links *:link { text-decoration-line: none; }"
    "flowboxchild { padding: 0; }"
    ".portrait { border-radius: 8px; padding: 6px; background: alpha(@theme_fg_color, 0.07); }"
    ".card { border-radius: 6px; padding: 10px; background: alpha(@theme_fg_color, 0.05); }"
    ".palette button { padding: 1px 8px; min-height: 22px; }"
    ".text-box { border: 1px solid @borders; border-radius: 5px; padding: 6px 8px;"
    "            background: @theme_base_color; }"
    ".toast { margin: 8px; padding: 8px 8px 8px 16px; border-radius: 8px; }";

void ui_start(Arena *arena)
{
    g_object_set_data(G_OBJECT(gdk_screen_get_default()), "arena", arena);
    GtkCssProvider *provider = gtk_css_provider_new();
    gtk_css_provider_load_from_data(provider, STYLE, -1, NULL);
    gtk_style_context_add_provider_for_screen(gdk_screen_get_default(),
                                              GTK_STYLE_PROVIDER(provider),
                                              GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
    g_object_unref(provider);
}

GtkWidget *ui_style(GtkWidget *widget, const char *style)
{
    char **classes = g_strsplit(style ? style : "", " ", -1);
    for (char **name = classes; *name; name++) {
        gtk_style_context_add_class(gtk_widget_get_style_context(widget), *name);
    }
    g_strfreev(classes);
    return widget;
}

GtkWidget *ui_margin(GtkWidget *widget, int margin)
{
    g_object_set(widget, "margin", margin, NULL);
    return widget;
}

GtkWidget *ui_row(int spacing)
{
    return gtk_box_new(GTK_ORIENTATION_HORIZONTAL, spacing);
}

GtkWidget *ui_column(int spacing)
{
    return gtk_box_new(GTK_ORIENTATION_VERTICAL, spacing);
}

GtkWidget *ui_add(GtkWidget *box, GtkWidget *child)
{
    gtk_box_pack_start(GTK_BOX(box), child, FALSE, TRUE, 0);
    return child;
}

GtkWidget *ui_fill(GtkWidget *box, GtkWidget *child)
{
    gtk_box_pack_start(GTK_BOX(box), child, TRUE, TRUE, 0);
    return child;
}

GtkWidget *ui_label(const char *text, const char *style)
{
    return ui_style(g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "ellipsize",
                                 PANGO_ELLIPSIZE_END, NULL),
                    style);
}

GtkWidget *ui_paragraph(const char *text, const char *style)
{
    return ui_style(g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "wrap", TRUE,
                                 "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", 20,
                                 "track-visited-links", FALSE, NULL),
                    style);
}

GtkWidget *ui_heading(const char *text)
{
    GtkWidget *heading = ui_label(text, "section");
    gtk_widget_set_margin_top(heading, 6);
    return heading;
}

GtkWidget *ui_button(const char *icon, const char *label, const char *tooltip,
                     void (*clicked)(void *data), void *data)
{
    GtkWidget *button = label ? gtk_button_new_with_mnemonic(label) : gtk_button_new();
    if (icon) {
        GtkWidget *image = gtk_image_new_from_icon_name(icon, GTK_ICON_SIZE_BUTTON);
        gtk_widget_set_margin_end(image, label ? 4 : 0);
        g_object_set(button, "image", image, "always-show-image", TRUE, NULL);
    }
    if (tooltip) {
        gtk_widget_set_tooltip_text(button, tooltip);
    }
    if (tooltip && !label) {
        atk_object_set_name(gtk_widget_get_accessible(button), tooltip);
    }
    gtk_widget_set_valign(button, GTK_ALIGN_CENTER);
    gtk_widget_set_focus_on_click(button, FALSE);
    g_signal_connect_swapped(button, "clicked", G_CALLBACK(clicked), data);
    return button;
}

GtkWidget *ui_menu_item(GtkWidget *menu, const char *label, void (*chosen)(void *data), void *data)
{
    GtkWidget *item =
        label ? gtk_menu_item_new_with_mnemonic(label) : gtk_separator_menu_item_new();
    if (chosen) {
        g_signal_connect_swapped(item, "activate", G_CALLBACK(chosen), data);
    }
    gtk_menu_shell_append(GTK_MENU_SHELL(menu), item);
    gtk_widget_show(item);
    return item;
}

static void destroy_popup(gpointer menu)
{
    gtk_widget_destroy(menu);
    g_object_unref(menu);
}

GtkWidget *ui_popup(GtkWidget *owner)
{
    GtkWidget *menu = g_object_ref_sink(gtk_menu_new());
    g_object_set_data_full(G_OBJECT(owner), "popup", menu, destroy_popup);
    gtk_menu_attach_to_widget(GTK_MENU(menu), owner, NULL);
    return menu;
}

GtkWidget *ui_scrolled(GtkWidget *child, bool sideways)
{
    GtkWidget *scrolled = gtk_scrolled_window_new(NULL, NULL);
    gtk_scrolled_window_set_policy(GTK_SCROLLED_WINDOW(scrolled),
                                   sideways ? GTK_POLICY_AUTOMATIC : GTK_POLICY_NEVER,
                                   GTK_POLICY_AUTOMATIC);
    gtk_container_add(GTK_CONTAINER(scrolled), child);
    if (GTK_IS_BOX(child)) {
        gtk_container_set_focus_vadjustment(
            GTK_CONTAINER(child),
            gtk_scrolled_window_get_vadjustment(GTK_SCROLLED_WINDOW(scrolled)));
    }
    return scrolled;
}

GtkWidget *ui_separator(GtkOrientation orientation)
{
    return gtk_separator_new(orientation);
}

static void destroy_child(GtkWidget *child, gpointer unused)
{
    (void)unused;
    gtk_widget_destroy(child);
}

void ui_clear(GtkWidget *container)
{
    gtk_container_foreach(GTK_CONTAINER(container), destroy_child, NULL);
}

static void destroy_arena(gpointer arena)
{
    arena_destroy(arena);
}

Arena *ui_arena(GtkWidget *widget)
{
    Arena *arena = g_object_get_data(G_OBJECT(widget), "arena");
    if (!arena) {
        arena = arena_child(g_object_get_data(G_OBJECT(gdk_screen_get_default()), "arena"));
        g_object_set_data_full(G_OBJECT(widget), "arena", arena, destroy_arena);
    }
    return arena;
}

void ui_set_text(GtkWidget *entry, const char *text)
{
    if (!string_equal(gtk_entry_get_text(GTK_ENTRY(entry)), text ? text : "")) {
        gtk_entry_set_text(GTK_ENTRY(entry), text ? text : "");
    }
}

void ui_add_escaped(Text *markup, const char *text)
{
    char *escaped = g_markup_escape_text(text, -1);
    text_add(markup, escaped);
    g_free(escaped);
}

void ui_add_link(Text *markup, const char *text)
{
    text_add(markup, "<a href=\"");
    ui_add_escaped(markup, text);
    text_add(markup, "\"><span underline=\"none\">");
    ui_add_escaped(markup, text);
    text_add(markup, "</span></a>");
}

const char *ui_sentence(Arena *arena, const char *message)
{
    char *valid = g_utf8_make_valid(message, -1);
    bool ended = *valid && strchr(".?!", valid[strlen(valid) - 1]);
    char *sentence = string_format(arena, "%s%s", valid, ended ? "" : ".");
    sentence[0] = g_ascii_toupper(sentence[0]);
    g_free(valid);
    return sentence;
}

const char *ui_describe_diagnostics(const Diagnostics *diagnostics)
{
    enum {
        MOST_SHOWN = 6
    };
    Text text = {.arena = diagnostics->arena};
    for (int i = 0; i < diagnostics->list.count && i < MOST_SHOWN; i++) {
        const Diagnostic *diagnostic = &diagnostics->list.at[i];
        text_add(&text, i > 0 ? "\n\n" : "");
        Location where = diagnostic->where;
        if (where.line > 0 && where.file && string_ends_with(where.file, "]")) {
            text_addf(&text, "%s, row %d: ", path_name(where.file), where.line);
        } else if (where.line > 0) {
            text_addf(&text, "Line %d: ", where.line);
        }
        text_add(&text, ui_sentence(text.arena, diagnostic->message));
    }
    if (diagnostics->list.count > MOST_SHOWN) {
        text_addf(&text, "\n\nThere are %d more.", diagnostics->list.count - MOST_SHOWN);
    }
    return text_string(&text);
}

const char *ui_severity_icon(Severity severity)
{
    static const char *const ICONS[] = {[SEVERITY_ERROR] = "dialog-error-symbolic",
                                        [SEVERITY_WARNING] = "dialog-warning-symbolic",
                                        [SEVERITY_NOTE] = "dialog-information-symbolic"};
    return ICONS[severity];
}

GtkWidget *ui_problem(const Diagnostic *problem)
{
    static const char *const STYLES[] = {[SEVERITY_ERROR] = "problem-error",
                                         [SEVERITY_WARNING] = "problem-warning",
                                         [SEVERITY_NOTE] = "dim-label"};
    GtkWidget *row = ui_row(8);
    GtkWidget *icon =
        gtk_image_new_from_icon_name(ui_severity_icon(problem->severity), GTK_ICON_SIZE_MENU);
    gtk_widget_set_valign(ui_add(row, ui_style(icon, STYLES[problem->severity])), GTK_ALIGN_START);
    ui_fill(row, ui_paragraph(ui_sentence(ui_arena(row), problem->message), NULL));
    return row;
}
