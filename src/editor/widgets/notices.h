/* Messages that need no answer, floating over the work for a few seconds. */
#pragma once

#include <gtk/gtk.h>

#include "base/arena.h"

/* Their arena owns them. */
typedef struct Notices Notices;

Notices *notices_create(Arena *arena, GtkOverlay *overlay);
void notices_destroy(Notices *notices);

/* The next edit dismisses it, so one about an edit must follow editor_edited. */
void notices_toast(Notices *notices, const char *message);
void notices_dismiss(Notices *notices);
