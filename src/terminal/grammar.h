/* The rows of the catalogue that say what can be typed, read as patterns such as
 * "pick up? {thing} up?". docs/words.md has the notation.
 *
 * A row is read when it is first asked for. The grammar's arena owns all that it gives. */
#pragma once

#include "terminal/tokens.h"
#include "words/say.h"

/* The placeholders that a player fills in. Those that name things come first. */
typedef enum {
    BLANK_THING,
    BLANK_TARGET,
    BLANK_DIRECTION,
    BLANK_CELL,
    BLANK_WORDS,
    BLANK_COUNT,
} Blank;

enum {
    NOUN_BLANKS = BLANK_TARGET + 1,
    MOST_SENTENCE_WORDS = 40, /* In an order, and so in a pattern. */
};

typedef struct {
    Tokens choices; /* None for a blank. */
    Blank blank;
    const char *placeholder; /* Of a blank, as written. */
    bool optional;
} PatternPart;

/* Never empty, and with no blank twice. */
typedef LIST(PatternPart) SentencePattern;
typedef LIST(SentencePattern) SentencePatterns;

/* What to write in each blank. One with no text is left out. */
typedef struct {
    Noun at[BLANK_COUNT];
} BlankFillers;

typedef struct Grammar Grammar;

Grammar *grammar_create(Arena *arena, const Words *words);

/* Those of a row, which is found as words_find does. There may be none. */
SentencePatterns grammar_patterns(Grammar *grammar, const char *id, const char *kind);

/* How many of the first tokens are what a row without blanks says, such as "por favor". */
int grammar_prefix(Grammar *grammar, const char *id, const char *kind, Tokens tokens);

/* Whether they all are, and there are some. */
bool grammar_is(Grammar *grammar, const char *id, Tokens tokens);

/* The words of a row that is one choice, such as "a/b/c", in order. */
Tokens grammar_words(Grammar *grammar, const char *id);

/* What a row's first pattern is called, such as "go to" for "go/walk back? to {words}". */
const char *grammar_name(Grammar *grammar, Arena *arena, const char *id);

/* The plainest sentence that follows a pattern. NULL unless the fillers are just what it takes. */
const char *pattern_write(Voice voice, SentencePattern pattern, const BlankFillers *fillers);

/* Something to write in a blank just as it is, whatever article the pattern asks for. */
static inline Noun filler_of(const char *text)
{
    return (Noun){.text = text, .name = text, .proper = true};
}
