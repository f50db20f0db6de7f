/* Shorthand for the plain GTK widgets that the editor is built from. `style` is always a list of
 * CSS classes with spaces between, or NULL. */
#pragma once

#include <gtk/gtk.h>

#include "base/diagnostics.h"

/* Loads the editor's few rules of style, on top of the desktop's theme. Widgets' arenas will be
 * children of `arena`. */
void ui_start(Arena *arena);

/* Gives back the widget. */
GtkWidget *ui_style(GtkWidget *widget, const char *style);
GtkWidget *ui_margin(GtkWidget *widget, int margin);

GtkWidget *ui_row(int spacing);
GtkWidget *ui_column(int spacing);

/* These add to a box, and give back the child. */
GtkWidget *ui_add(GtkWidget *box, GtkWidget *child);
GtkWidget *ui_fill(GtkWidget *box, GtkWidget *child);

/* On one line, shortened if need be. */
GtkWidget *ui_label(const char *text, const char *style);
GtkWidget *ui_paragraph(const char *text, const char *style);
GtkWidget *ui_heading(const char *text);

/* With an icon, a label or both. `clicked` is given only `data`. */
GtkWidget *ui_button(const char *icon, const char *label, const char *tooltip,
                     void (*clicked)(void *data), void *data);

/* Adds an entry to a menu, or with no label a separator. */
GtkWidget *ui_menu_item(GtkWidget *menu, const char *label, void (*chosen)(void *data), void *data);

/* A menu for one showing, which goes when `owner` does or has another. */
GtkWidget *ui_popup(GtkWidget *owner);

GtkWidget *ui_scrolled(GtkWidget *child, bool sideways);
GtkWidget *ui_separator(GtkOrientation orientation);

/* Destroys a container's children. */
void ui_clear(GtkWidget *container);

/* An arena that lasts as long as the widget. */
Arena *ui_arena(GtkWidget *widget);

/* Sets an entry's text unless it is so already, which would move the cursor. NULL is "". */
void ui_set_text(GtkWidget *entry, const char *text);

/* Adds the text with Pango's markup escaped. */
void ui_add_escaped(Text *markup, const char *text);

/* Adds a link, whose address is the text itself. */
void ui_add_link(Text *markup, const char *text);

/* The first few, one a line, as sentences with their line numbers. */
const char *ui_describe_diagnostics(const Diagnostics *diagnostics);

/* "what is wrong; what to do" as a sentence. */
const char *ui_sentence(Arena *arena, const char *message);

const char *ui_severity_icon(Severity severity);

/* The problem as an icon and a sentence. */
GtkWidget *ui_problem(const Diagnostic *problem);
