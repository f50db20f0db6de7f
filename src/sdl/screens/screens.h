/* The screens other than play. Each function opens one on top of whatever is up. */
#pragma once

#include "sdl/app.h"
#include "session/seeds.h"
#include "session/start.h"

/* Closes all other screens. */
#define TITLE_TUNE "title"

void title_open(App *app);

void new_game_open(App *app);
void saved_games_open(App *app);

/* Adds a dropped database or pack to the user's content and offers it, or says what is wrong. */
void new_game_take_file(App *app, const char *path);

/* What the loading screen is to start. Its strings are copied. */
typedef struct {
    GameRequest request;
    Outcome *failure; /* If not NULL, a failure is stored here and closes the window. */
} Order;

/* Generates on another thread, showing progress, and then begins the game. */
void loading_open(App *app, Order order);

void help_open(App *app);
void settings_open(App *app);
void keys_open(App *app);
void dig_menu_open(App *app);

/* A level of the course. */
void dig_course_open(App *app, int level);
void dig_endless_open(App *app, int size);

/* These four need a game. */
void pause_open(App *app);
void journal_open(App *app);
void chart_open(App *app);
void win_open(App *app);

/* Asks for a line of text, by keyboard or with an on-screen one. `done` gets it trimmed. */
void text_entry_open(App *app, const char *heading_id, const char *text,
                     void (*done)(App *app, void *context, const char *text), void *context);

/* A question or message with a few answers, beside `anchor`, or centred if that has no size.
 * It closes before the answer's function, which may be NULL, is called. Strings are copied. */
typedef struct Dialog Dialog;

Dialog *dialog_open(App *app, const char *text, Box anchor);
void dialog_add(Dialog *dialog, const char *id, void (*choose)(App *app, Pick pick), int argument);
void dialog_add_text(Dialog *dialog, const char *label, void (*choose)(App *app, Pick pick),
                     int argument);

void dialog_confirm(App *app, const char *question_id, const char *yes_id,
                    void (*choose)(App *app, Pick pick));
void dialog_report(App *app, const char *lead_id, const Diagnostics *messages);
