/* Keeps the editor's reports up to date, on a second thread, a moment after each edit. */
#pragma once

#include "editor/editor.h"

/* The editor's arena owns it. */
typedef struct LiveChecker LiveChecker;

LiveChecker *checker_create(Editor *editor);

/* Cancels any work and waits for it. */
void checker_destroy(LiveChecker *checker);
