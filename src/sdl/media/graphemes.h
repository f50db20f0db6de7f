/* Graphemes: what a reader takes for one character, such as a letter with its accents, a conjunct
 * or a flag. Text is counted, cut and edited only between them. */
#pragma once

#include <stddef.h>

/* Just past the one that starts at `text`. At the string's end it stays. */
const char *grapheme_end(const char *text);

int graphemes_count(const char *text);

/* The bytes that the first `count` take, or all of them if there are fewer. */
size_t graphemes_prefix(const char *text, int count);

/* Where the last one that starts before that byte does so, or 0. */
size_t grapheme_before(const char *text, size_t offset);
