/* How unlikely a word's bytes are to be text in one encoding or another, in whole bits. */
#pragma once

#include "base/bytes.h"
#include "base/code_pages/orthography.h"

enum {
    LONGEST_WEIGHED_WORD = 48 /* In bytes. */
};

/* Of the word as `page` reads it, if it is in that language. */
int surprise_at_word(Bytes word, const CodePage *page, const Orthography *language);
