/* Questions that wait for an answer. Listeners go on hearing meanwhile, so a widget that asks one
 * may have been destroyed by the time that it is answered. */
#pragma once

#include "editor/editor.h"

enum {
    MOST_ANSWERS = 3
};

typedef struct {
    const char *title; /* Of the window. */
    const char *question;
    const char *detail;
    const char *answers[MOST_ANSWERS]; /* Cancel comes before them. The last is the default. */
    const char *destructive;           /* The answer that loses something, if one does. */
} DialogQuestion;

/* The index of the answer, or NONE. */
int dialogs_ask(Editor *editor, DialogQuestion question);

void dialogs_report(Editor *editor, const char *heading, const Diagnostics *diagnostics);

/* Tries to make the edit. If it is refused, the dialog shows why and stays open. */
typedef bool TakeName(void *context, const char *name);

typedef struct {
    const char *title;
    const char *prompt;
    const char *button;
    const char *initial; /* May be NULL. */
} NameQuestion;

bool dialogs_ask_name(Editor *editor, NameQuestion question, const Document *document,
                      TakeName *take, void *context);

/* For dialogs of other kinds: one with Cancel and a default button, and the box to fill. */
GtkWidget *dialogs_create(Editor *editor, const char *title, const char *button, GtkWidget **body);

/* Runs such a dialog until it is cancelled or `take` accepts the entry's text, and destroys it. */
bool dialogs_run(Editor *editor, GtkWidget *dialog, GtkWidget *entry, const Document *document,
                 TakeName *take, void *context);
