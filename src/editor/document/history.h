/* Unlimited undo: a log of the changes made to lists and fields, grouped into named steps.
 *
 * Every edit of a document goes through its history, and never alters what an element points to,
 * so the log holds elements by value and a step costs only what it touched. The lists and fields
 * must stay at one address. The arena owns the log. */
#pragma once

#include <stdint.h>

#include "base/list.h"

/* A LIST of any type. */
typedef struct {
    void *at; /* The address of its pointer. */
    int *count;
    int *capacity;
    size_t size;
} AnyList;

#define ANY_LIST(list)                                                                             \
    ((AnyList){&(list)->at, &(list)->count, &(list)->capacity, sizeof *(list)->at})

typedef struct {
    AnyList list; /* Without `count`, `at` is the address of a plain field. */
    int index;
    const void *before; /* NULL for an insertion. */
    const void *after;  /* NULL for a removal. */
} LoggedChange;

typedef struct {
    const char *label;
    int first_change;
    int end_change;
    int twin; /* 0, or a number shared with a step of another history that goes with this one. */
} HistoryStep;

/* Start one as `History history = {.arena = arena}`. */
typedef struct {
    Arena *arena;
    LIST(LoggedChange) changes;
    LIST(HistoryStep) steps;
    int done;         /* Steps; those after it can be redone. */
    int saved;        /* The value of `done` that matches the file, or NONE. */
    int64_t revision; /* Goes up whenever the content changes. */
    int depth;
    HistoryStep open;
} History;

/* Opens a step, or joins the one that is open. The result is for history_cancel. */
int history_begin(History *history, const char *label);

/* Closes what history_begin opened. A step that changed nothing leaves no trace. */
void history_end(History *history);

/* Closes it too, having taken back every change since. */
void history_cancel(History *history, int mark);

void history_insert(History *history, AnyList list, int index, const void *element);
void history_append(History *history, AnyList list, const void *element);
void history_replace(History *history, AnyList list, int index, const void *element);
void history_remove(History *history, AnyList list, int index);
void history_assign(History *history, void *field, const void *value, size_t size);

/* Makes one step of the last two, as for the letters of a word, unless a save lies between. */
void history_join(History *history);

/* The step that would be undone or redone, or NULL. */
HistoryStep *history_next_undo(const History *history);
HistoryStep *history_next_redo(const History *history);

bool history_undo(History *history);
bool history_redo(History *history);
