/* Which code page a text that is not UTF-8 was saved in. The answer comes from the text and from
 * tables of our own, so it is the same on every system. */
#pragma once

#include "base/code_pages/tables.h"

typedef struct {
    const CodePage *page; /* NULL for an East Asian encoding, which has no table. */
    const char *word;     /* A place in the text that tells it from others. */
    const char *reading;  /* Its name, with how it reads that word: "windows-1250 ('mąka')". */
    const char *rival;    /* The same for one that is nearly as likely, or else NULL. */
} CodePageGuess;

/* The page that an XML declaration at the start names, or NULL. */
const CodePage *code_page_declared(Arena *arena, const char *text);

/* With `mixed`, words that are mostly UTF-8 are left out of account. Windows-1252 has the benefit
 * of any doubt. */
CodePageGuess code_page_guess(Arena *arena, const char *text, bool mixed);
