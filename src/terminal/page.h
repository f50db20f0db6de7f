/* What the game says in answer to one line, and how that is set out for a terminal or a pipe. */
#pragma once

#include "base/list.h"
#include "base/text.h"

typedef enum {
    STYLE_PROSE,
    STYLE_HEADING, /* What follows it comes on the very next line. */
    STYLE_ENTRY,   /* One line of a list. */
    STYLE_ASIDE,   /* The game talking about itself, in brackets. */
    STYLE_DRAWING, /* One line that is never wrapped. */
} Style;

typedef struct {
    Style style;
    const char *text;
} Paragraph;

/* Start one as `Page page = {.arena = arena}`. The arena owns copies of all text. */
typedef struct {
    Arena *arena;
    LIST(Paragraph) paragraphs;
} Page;

typedef struct {
    int width; /* In columns. 0: do not wrap. */
    bool colour;
} Layout;

/* Control characters become spaces, so that a designer's text cannot drive the terminal. */
void page_add(Page *page, Style style, const char *format, ...) PRINTF_LIKE(3, 4);

/* Carries on the last paragraph if it is prose. */
void page_continue(Page *page, const char *sentence);

void page_write(Text *text, const Page *page, Layout layout);
