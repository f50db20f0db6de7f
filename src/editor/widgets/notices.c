#include "editor/widgets/notices.h"

#include <string.h>

#include "editor/widgets/ui.h"

enum {
    LEAST_MILLISECONDS = 2000,
    MILLISECONDS_A_LETTER = 60
};

struct Notices {
    GtkWidget *revealer;
    GtkWidget *label;
    guint timer;
};

static void dismiss(void *self)
{
    Notices *notices = self;
    g_clear_handle_id(&notices->timer, g_source_remove);
    gtk_revealer_set_reveal_child(GTK_REVEALER(notices->revealer), FALSE);
}

void notices_dismiss(Notices *notices)
{
    dismiss(notices);
}

static gboolean expire(gpointer self)
{
    Notices *notices = self;
    notices->timer = 0;
    dismiss(notices);
    return G_SOURCE_REMOVE;
}

Notices *notices_create(Arena *arena, GtkOverlay *overlay)
{
    Notices *notices = ARENA_NEW(arena, Notices, 1);
    GtkWidget *row = ui_style(ui_row(12), "app-notification toast");
    notices->label = ui_fill(row, ui_paragraph("", NULL));
    gtk_label_set_max_width_chars(GTK_LABEL(notices->label), 70);
    ui_add(row,
           ui_style(ui_button("window-close-symbolic", NULL, "Dismiss", dismiss, notices), "flat"));
    notices->revealer =
        g_object_new(GTK_TYPE_REVEALER, "halign", GTK_ALIGN_CENTER, "valign", GTK_ALIGN_END,
                     "transition-type", GTK_REVEALER_TRANSITION_TYPE_SLIDE_UP, "child", row, NULL);
    gtk_overlay_add_overlay(overlay, notices->revealer);
    /* The overlay gives wrapped text a window far taller than it is, which would eat clicks. */
    gtk_overlay_set_overlay_pass_through(overlay, notices->revealer, TRUE);
    return notices;
}

void notices_destroy(Notices *notices)
{
    g_clear_handle_id(&notices->timer, g_source_remove);
}

void notices_toast(Notices *notices, const char *message)
{
    dismiss(notices);
    char *valid = g_utf8_make_valid(message, -1);
    gtk_label_set_text(GTK_LABEL(notices->label), valid);
    g_free(valid);
    gtk_revealer_set_reveal_child(GTK_REVEALER(notices->revealer), TRUE);
    notices->timer = g_timeout_add(
        LEAST_MILLISECONDS + MILLISECONDS_A_LETTER * (guint)strlen(message), expire, notices);
}
