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
} ParagraphStyle;

typedef struct {
    ParagraphStyle style;
    const char *text;
} Paragraph;

/* Start one as `Reply reply = {.arena = arena}`. The arena owns copies of all text. */
typedef struct {
    Arena *arena;
    LIST(Paragraph) paragraphs;
} Reply;

typedef struct {
    int width; /* In columns. 0: do not wrap. */
    bool colour;
} ReplyLayout;

/* Control characters become spaces, so that a designer's text cannot drive the terminal. An empty
 * text adds nothing. */
void reply_add(Reply *reply, ParagraphStyle style, const char *text);

/* Carries on the last paragraph if it is prose. */
void reply_continue(Reply *reply, const char *sentence);

void reply_write(Text *text, const Reply *reply, ReplyLayout layout);
