#include "terminal/words.h"

#include <stdlib.h>
#include <string.h>

#include "base/utf8.h"
#include "platform/console.h"

#define ARTICLES "the|a|an|some|my|this|that"

static bool is_letter(char byte)
{
    char lower = ascii_lower(byte);
    return (unsigned char)byte >= 0x80 || (lower >= 'a' && lower <= 'z') ||
           (byte >= '0' && byte <= '9');
}

/* Adds one character in lower case, as far as the locale knows how. Returns its length. */
static size_t add_lowered(Text *word, const char *from)
{
    uint32_t character = 0;
    int length = utf8_read(from, &character);
    if (length <= 1) {
        text_add_char(word, ascii_lower(*from));
        return 1;
    }
    utf8_add(word, console_lower_case(character));
    return (size_t)length;
}

/* An apostrophe, straight or curly, is dropped without ending the word. */
static size_t apostrophe_length(const char *at)
{
    return *at == '\'' ? 1 : string_starts_with(at, "\u2019") ? strlen("\u2019") : 0;
}

Phrase phrase_split(Arena *arena, const char *string)
{
    StringList words = {0};
    LIST_RESERVE(arena, &words, 1);
    while (*string != '\0') {
        Text word = {.arena = arena};
        while (is_letter(*string) || apostrophe_length(string) > 0) {
            size_t skipped = apostrophe_length(string);
            string += skipped > 0 ? skipped : add_lowered(&word, string);
        }
        if (word.length > 0) {
            LIST_PUSH(arena, &words, text_string(&word));
        }
        string += *string != '\0';
    }
    return (Phrase){words.at, words.count};
}

const char *phrase_join(Arena *arena, Phrase words)
{
    Text text = {.arena = arena};
    for (int i = 0; i < words.count; i++) {
        text_addf(&text, "%s%s", i > 0 ? " " : "", words.at[i]);
    }
    return text_string(&text);
}

bool word_is_among(const char *word, const char *choices)
{
    for (;;) {
        size_t length = strcspn(choices, "| ?");
        if (strncmp(word, choices, length) == 0 && word[length] == '\0') {
            return true;
        }
        if (choices[length] != '|') {
            return false;
        }
        choices += length + 1;
    }
}

static Phrase without_articles(Phrase words)
{
    while (words.count > 1 && word_is_among(words.at[0], ARTICLES)) {
        words = phrase_slice(words, 1, words.count);
    }
    return words;
}

/* "frogs" will do for "frog", but a number is never short for another. */
static Fit fit_word(const char *word, Phrase name)
{
    Fit best = FIT_NONE;
    for (int i = 0; i < name.count; i++) {
        size_t length = strlen(name.at[i]);
        bool plural = string_starts_with(word, name.at[i]) && string_equal(word + length, "s");
        bool begins = strlen(word) > 1 && (*word < '0' || *word > '9') &&
                      string_starts_with(name.at[i], word);
        Fit fit = plural || begins ? FIT_BEGINNINGS : FIT_NONE;
        if (string_equal(word, name.at[i])) {
            fit = i == name.count - 1 ? FIT_LAST_WORD : FIT_SOME_WORDS;
        }
        best = fit > best ? fit : best;
    }
    return best;
}

Fit phrase_fit(Phrase phrase, Phrase name)
{
    phrase = without_articles(phrase);
    name = without_articles(name);
    Fit worst = FIT_WHOLE;
    Fit best = FIT_NONE;
    bool same = phrase.count == name.count;
    for (int i = 0; i < phrase.count; i++) {
        Fit fit = fit_word(phrase.at[i], name);
        worst = fit < worst ? fit : worst;
        best = fit > best ? fit : best;
        same = same && string_equal(phrase.at[i], name.at[i]);
    }
    if (worst <= FIT_BEGINNINGS) {
        return worst;
    }
    return same && phrase.count > 0 ? FIT_WHOLE : best;
}
