#include "editor/widgets/dialogs.h"

#include "editor/widgets/ui.h"

static GtkWidget *message_dialog(Editor *editor, const char *title, const char *heading,
                                 const char *detail)
{
    char *valid_heading = g_utf8_make_valid(heading, -1);
    char *valid_detail = g_utf8_make_valid(detail, -1);
    GtkWidget *dialog = gtk_message_dialog_new(editor->window, GTK_DIALOG_MODAL, GTK_MESSAGE_OTHER,
                                               GTK_BUTTONS_NONE, "%s", valid_heading);
    gtk_message_dialog_format_secondary_text(GTK_MESSAGE_DIALOG(dialog), "%s", valid_detail);
    gtk_window_set_title(GTK_WINDOW(dialog), title);
    g_free(valid_heading);
    g_free(valid_detail);
    return dialog;
}

int dialogs_ask(Editor *editor, DialogQuestion question)
{
    GtkWidget *dialog = message_dialog(editor, question.title, question.question, question.detail);
    gtk_dialog_add_button(GTK_DIALOG(dialog), "_Cancel", GTK_RESPONSE_CANCEL);
    for (int i = 0; i < MOST_ANSWERS && question.answers[i]; i++) {
        GtkWidget *button = gtk_dialog_add_button(GTK_DIALOG(dialog), question.answers[i], i);
        if (question.destructive && string_equal(question.answers[i], question.destructive)) {
            ui_style(button, "destructive-action");
        }
        gtk_dialog_set_default_response(GTK_DIALOG(dialog), i);
    }
    int response = gtk_dialog_run(GTK_DIALOG(dialog));
    gtk_widget_destroy(dialog);
    return response < 0 ? NONE : response;
}

void dialogs_report(Editor *editor, const char *heading, const Diagnostics *diagnostics)
{
    GtkWidget *dialog =
        message_dialog(editor, "Problem", heading, ui_describe_diagnostics(diagnostics));
    gtk_dialog_add_button(GTK_DIALOG(dialog), "_Close", GTK_RESPONSE_CLOSE);
    gtk_dialog_set_default_response(GTK_DIALOG(dialog), GTK_RESPONSE_CLOSE);
    gtk_dialog_run(GTK_DIALOG(dialog));
    gtk_widget_destroy(dialog);
}

GtkWidget *dialogs_create(Editor *editor, const char *title, const char *button, GtkWidget **body)
{
    GtkWidget *dialog =
        gtk_dialog_new_with_buttons(title, editor->window, GTK_DIALOG_MODAL, "_Cancel",
                                    GTK_RESPONSE_CANCEL, button, GTK_RESPONSE_ACCEPT, NULL);
    gtk_dialog_set_default_response(GTK_DIALOG(dialog), GTK_RESPONSE_ACCEPT);
    ui_style(gtk_dialog_get_widget_for_response(GTK_DIALOG(dialog), GTK_RESPONSE_ACCEPT),
             "suggested-action");
    gtk_window_set_default_size(GTK_WINDOW(dialog), 400, -1);
    gtk_window_set_position(GTK_WINDOW(dialog), GTK_WIN_POS_CENTER_ON_PARENT);
    GtkWidget *content = gtk_dialog_get_content_area(GTK_DIALOG(dialog));
    gtk_container_set_border_width(GTK_CONTAINER(content), 12);
    gtk_box_set_spacing(GTK_BOX(content), 12);
    *body = ui_fill(content, ui_column(8));
    return dialog;
}

bool dialogs_run(Editor *editor, GtkWidget *dialog, GtkWidget *entry, const Document *document,
                 TakeName *take, void *context)
{
    gtk_entry_set_activates_default(GTK_ENTRY(entry), TRUE);
    gtk_widget_show_all(dialog);
    gtk_widget_grab_focus(entry);
    GtkWidget *refusal =
        ui_add(gtk_dialog_get_content_area(GTK_DIALOG(dialog)), ui_paragraph("", "problem-error"));
    bool taken = false;
    while (!taken && gtk_dialog_run(GTK_DIALOG(dialog)) == GTK_RESPONSE_ACCEPT) {
        taken = take(context, gtk_entry_get_text(GTK_ENTRY(entry)));
        gtk_label_set_text(GTK_LABEL(refusal), document->refusal);
        gtk_widget_set_visible(refusal, !taken);
        gtk_widget_grab_focus(entry);
    }
    gtk_widget_destroy(dialog);
    editor_edited(editor, document, true);
    return taken;
}

bool dialogs_ask_name(Editor *editor, NameQuestion question, const Document *document,
                      TakeName *take, void *context)
{
    GtkWidget *body;
    GtkWidget *dialog = dialogs_create(editor, question.title, question.button, &body);
    ui_add(body, ui_paragraph(question.prompt, NULL));
    GtkWidget *entry = ui_add(body, gtk_entry_new());
    ui_set_text(entry, question.initial);
    return dialogs_run(editor, dialog, entry, document, take, context);
}
