/* Shorthand for the plain GTK widgets that the editor is built from. `style` is always a list of
 * CSS classes with spaces between, or NULL. */
#pragma once

#include <gtk/gtk.h>

#include "base/diagnostics.h"

/* Loads the editor's few rules of style, on top of the desktop's theme. Widgets' arenas will be
 * children of `arena`. */
void kit_start(Arena *arena);

/* Gives back the widget. */
GtkWidget *kit_style(GtkWidget *widget, const char *style);
GtkWidget *kit_margin(GtkWidget *widget, int margin);

GtkWidget *kit_row(int spacing);
GtkWidget *kit_column(int spacing);

/* These add to a box, and give back the child. */
GtkWidget *kit_add(GtkWidget *box, GtkWidget *child);
GtkWidget *kit_fill(GtkWidget *box, GtkWidget *child);

/* On one line, shortened if need be. */
GtkWidget *kit_label(const char *text, const char *style);
GtkWidget *kit_paragraph(const char *text, const char *style);
GtkWidget *kit_heading(const char *text);

/* With an icon, a label or both. `clicked` is given only `data`. */
GtkWidget *kit_button(const char *icon, const char *label, const char *tooltip,
                      void (*clicked)(void *data), void *data);

/* Adds an entry to a menu, or with no label a separator. */
GtkWidget *kit_menu_item(GtkWidget *menu, const char *label, void (*chosen)(void *data),
                         void *data);

/* A menu for one showing, which goes when `owner` does or has another. */
GtkWidget *kit_popup(GtkWidget *owner);

GtkWidget *kit_scrolled(GtkWidget *child, bool sideways);
GtkWidget *kit_separator(GtkOrientation orientation);

/* Destroys a container's children. */
void kit_clear(GtkWidget *container);

/* An arena that lasts as long as the widget. */
Arena *kit_arena(GtkWidget *widget);

/* Sets an entry's text unless it is so already, which would move the cursor. NULL is "". */
void kit_set_text(GtkWidget *entry, const char *text);

/* Adds the text with Pango's markup escaped. */
void kit_add_escaped(Text *markup, const char *text);

/* Adds a link, whose address is the text itself. */
void kit_add_link(Text *markup, const char *text);

/* The first few, one a line, as sentences with their line numbers. */
const char *kit_describe_diagnostics(const Diagnostics *diagnostics);

/* "what is wrong; what to do" as a sentence. */
const char *kit_sentence(Arena *arena, const char *message);

const char *kit_severity_icon(Severity severity);

/* The problem as an icon and a sentence. */
GtkWidget *kit_problem(const Diagnostic *problem);
