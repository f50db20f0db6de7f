/* A question or message with a few answers, over the screen that is up. */
#pragma once

#include "sdl/app.h"

typedef struct Dialog Dialog;

/* Beside `anchor`, or centred if that has no size. It closes before the answer's function, which
 * may be NULL, is called. Strings are copied. */
Dialog *dialog_open(App *app, const char *text, Box anchor);
void dialog_add(Dialog *dialog, const char *id, void (*choose)(App *app, Pick pick), int argument);
void dialog_add_text(Dialog *dialog, const char *label, void (*choose)(App *app, Pick pick),
                     int argument);

void dialog_confirm(App *app, const char *question_id, const char *yes_id,
                    void (*choose)(App *app, Pick pick));
void dialog_report(App *app, const char *lead_id, const Diagnostics *messages);
