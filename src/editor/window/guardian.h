/* Looks after the designer's work: keeps recoverable copies of it, offers what a crash left
 * behind, and tells when another program changes an open file. */
#pragma once

#include "editor/editor.h"

/* The editor's arena owns it. */
typedef struct Guardian Guardian;

/* Makes the editor's desk, and adds its bars to the box. */
Guardian *guardian_create(Editor *editor, GtkWidget *box);
void guardian_destroy(Guardian *guardian);
