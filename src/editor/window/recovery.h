/* Looks after the designer's work: keeps recoverable copies of it, offers what a crash left
 * behind, and tells when another program changes an open file. */
#pragma once

#include "editor/editor.h"

/* The editor's arena owns it. */
typedef struct Recovery Recovery;

/* Makes the editor's work folder, and adds its bars to the box. */
Recovery *recovery_create(Editor *editor, GtkWidget *box);
void recovery_destroy(Recovery *recovery);
