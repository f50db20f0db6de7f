/* Letter case and accents in any script, the same in every locale. Results go in the arena. */
#pragma once

#include "base/text.h"

/* With a capital for its first letter, which may follow a mark such as "¿". */
const char *letters_capitalise(Arena *arena, const char *string);

const char *letters_lower(Arena *arena, const char *string);

/* With each accent joined to its letter, as Unicode's form NFC has it, and with no byte-order
 * mark. It is `string` itself if that is so already, or is not UTF-8. */
const char *letters_composed(Arena *arena, const char *string);

/* With each accent apart from its letter (NFD), as macOS names files. Likewise. */
const char *letters_decomposed(Arena *arena, const char *string);

/* In lower case and without accents, for comparing what a player types with a name. */
const char *letters_plain(Arena *arena, const char *string);

/* Whether letters_plain would make the same of both. */
bool letters_alike(const char *a, const char *b);

uint32_t letter_lower(uint32_t character);

/* Whether a character can be part of a word: a letter, an accent or a digit. */
bool letter_is_wordlike(uint32_t character);

/* Whether it is a space or a mark of punctuation. A symbol, such as an emoji, is neither. */
bool letter_is_punctuation(uint32_t character);
