/* Every command of the menus, as one table. */
#pragma once

#include "editor/editor.h"

typedef enum {
    COMMAND_MENU, /* Begins the next menu of the bar. */
    COMMAND_SEPARATOR,
    COMMAND_RUN,
    COMMAND_VERB,
    COMMAND_VIEW,
    COMMAND_SUBMENU,
    COMMAND_RESULTS, /* Shows or hides that panel. */
} MenuCommandKind;

typedef struct {
    MenuCommandKind kind;
    const char *label;
    const char *shortcut; /* As gtk_accelerator_parse reads it, or NULL. */
    void (*run)(Editor *editor);
    Verb verb;
    ViewId view;
    void (*fill)(Editor *editor, GtkWidget *menu);
    const char *icon; /* For a command that is on the toolbar too. */

    /* For a command that takes a step of history, that step or NULL. */
    HistoryStep *(*step)(const History *history);
} MenuCommand;

/* Ends with a menu that has no label. */
extern const MenuCommand MENU_COMMANDS[];

bool commands_is_possible(const Editor *editor, const MenuCommand *command);

/* For COMMAND_RUN, COMMAND_VERB and COMMAND_VIEW. */
void commands_run(Editor *editor, const MenuCommand *command);

/* Asks about unsaved work, and ends the main loop unless the designer cancels. */
void commands_quit(Editor *editor);
