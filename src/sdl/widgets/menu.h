/* A list of buttons and values that keyboard, mouse and controller all work the same way.
 *
 * Its owner fills in the rows afresh before each use, so a menu always shows the present state.
 * Only the cursor lasts from frame to frame. */
#pragma once

#include "sdl/widgets/painter.h"

typedef struct App App;

typedef struct {
    void *state; /* Of the screen that the menu is on. */
    int argument;
    int step; /* -1 where a value is turned back, else 1. */
} Pick;

/* Its label and its help are each either a row of the catalogue, or a text. */
typedef struct {
    const char *id;
    void (*choose)(App *app, Pick pick); /* NULL greys the row out. */
    int argument;
    const char *value; /* Shown on the right. */
    bool turns;        /* The value has arrows. */
    const char *help_id;
    const char *label;
    const char *help;
    int span;             /* The columns that it takes in a grid, if more than one. */
    bool warns;           /* The help is about something wrong. */
    const char *notes[2]; /* In a tall menu: small print below the label, and below the value. */
} MenuRow;

typedef struct {
    Voice voice; /* Its arena has the rows. */
    LIST(MenuRow) rows;
    Box box;          /* Rows that do not fit are scrolled to. */
    int columns;      /* 0 or 1 for a list. */
    bool tall;        /* Its rows have two lines. */
    int widest_label; /* Of the rows with values, which line up beyond it. */
    int chosen;
    int top; /* The first line that shows. */
} Menu;

enum {
    MENU_PITCH = 28,
    MENU_TALL_PITCH = 44,
};

#define MENU_ADD(menu, ...) menu_add((menu), (MenuRow){.id = __VA_ARGS__})
#define MENU_ADD_TEXT(menu, text, ...)                                                             \
    menu_add((menu), (MenuRow){.label = (text), .choose = __VA_ARGS__})

void menu_add(Menu *menu, MenuRow row);

/* Adds the row that turns the pages of a long text. Its argument is the next, going round. */
void menu_add_read_on(Menu *menu, void (*turn)(App *app, Pick pick), int page, int pages);

typedef struct {
    bool moved;
    int step; /* Not 0 if the chosen row was worked. */
} MenuResult;

/* To be called once the rows are filled in: keeps the cursor on one that shows. */
void menu_settle(Menu *menu, const Painter *painter);

/* How wide a button must be for any of its labels to fit at full size. */
int menu_button_width(const Menu *menu, const Painter *painter);

MenuResult menu_handle(Menu *menu, const Input *input);
void menu_draw(Painter *painter, const Menu *menu);

/* The chosen row's help. */
void menu_draw_help(Painter *painter, const Menu *menu, Box box);

/* Of no size where the row is scrolled out of sight. */
Box menu_row_box(const Menu *menu, int row);
