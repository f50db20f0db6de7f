#include "base/code_pages/surprise.h"

#include <string.h>

#include "base/letters.h"
#include "base/utf8.h"

enum {
    MISPLACED = 13, /* A letter of the language, where it is not used. */
    FOREIGN = 16,
    MEANINGLESS = 30,
    UNUSED_LETTER = 3,
    CHANGE_OF_SCRIPT = 10,
    LATE_CAPITAL = 10,
    FIRST_CAPITAL = 2,
    UNSPEAKABLE = 3,
    STRESS_AMISS = 5,
    FIRST_GREEK = 0x370,
    FIRST_WITHOUT_VOWELS = 0x530,
};

static const int AT_RATE[USE_COUNT] = {[USE_FREQUENT] = 4, [USE_COMMON] = 6, [USE_RARE] = 9};

typedef struct {
    uint32_t small;
    char sound; /* 'V', 'C' or '$', as in an orthography. */
    bool capital;
    bool beyond_ascii;
} WeighedLetter;

/* The word starts at index 1, and has a blank on either side. */
typedef struct {
    WeighedLetter at[LONGEST_WEIGHED_WORD + 2];
    int count;
} WeighedWord;

static bool is_listed(const uint_least16_t *list, uint32_t character)
{
    while (*list && *list != character) {
        list++;
    }
    return *list != 0;
}

static WeighedLetter letter_of(uint32_t character)
{
    uint32_t small = letter_lower(character);
    bool is_letter =
        character >= 0xC0 ? letter_is_wordlike(character) : small >= 'a' && small <= 'z';
    char sound = (char)(!is_letter ? '$' : is_listed(VOWELS, small) ? 'V' : 'C');
    return (WeighedLetter){small, sound, small != character, character >= 0x80};
}

static bool fits(uint32_t wanted, WeighedLetter letter)
{
    return wanted == '.' || wanted == letter.small || wanted == (uint32_t)letter.sound ||
           (wanted == 'L' && letter.sound != '$');
}

static int surprise_at_use(const Orthography *language, const WeighedLetter *letter)
{
    int surprise = letter->small == UNICODE_REPLACEMENT ? MEANINGLESS : FOREIGN;
    for (int rate = 0; rate < USE_COUNT; rate++) {
        for (const uint_least16_t *use = language->uses[rate]; *use;) {
            bool placed = use[1] != ' ' && use[1] != 0;
            if (use[placed] == letter->small) {
                if (!placed || (fits(use[0], letter[-1]) && fits(use[2], letter[1]))) {
                    return AT_RATE[rate];
                }
                surprise = letter->sound == '$' ? FOREIGN : MISPLACED;
            }
            use += placed ? 3 : 1;
            use += *use == ' ';
        }
    }
    return surprise;
}

static bool is_latin(WeighedLetter letter)
{
    return letter.small < FIRST_GREEK;
}

/* Of two letters side by side, one at least beyond ASCII. */
static int surprise_at_pair(WeighedLetter first, WeighedLetter second)
{
    int surprise =
        second.capital && !first.capital ? LATE_CAPITAL : second.capital && !is_latin(second);
    if (is_latin(first) != is_latin(second)) {
        return surprise + CHANGE_OF_SCRIPT;
    }
    if (is_latin(first)) {
        return surprise + (first.beyond_ascii && second.beyond_ascii);
    }
    /* Vowels and consonants take turns. */
    return surprise + (first.small >= FIRST_WITHOUT_VOWELS ? 0
                       : first.sound == second.sound       ? 1
                                                           : -1);
}

/* Of the three letters that end at `last`. */
static int surprise_at_three(const WeighedLetter *last)
{
    int beyond_ascii = last[-2].beyond_ascii + last[-1].beyond_ascii + last->beyond_ascii;
    if (beyond_ascii == 0 || last->small >= FIRST_WITHOUT_VOWELS) {
        return 0;
    }
    bool one_sound = last[-2].sound == last->sound && last[-1].sound == last->sound;
    bool drops_capitals = last[-2].capital && last[-1].capital && !last->capital;
    return (one_sound ? UNSPEAKABLE : 0) +
           (beyond_ascii == 3 && is_latin(*last) ? UNSPEAKABLE : 0) +
           (drops_capitals ? LATE_CAPITAL : 0);
}

static int surprise_at_letter(const Orthography *language, const WeighedLetter *letter)
{
    if (letter->sound == '$') {
        return letter->beyond_ascii ? surprise_at_use(&SIGNS, letter) : 0;
    }
    int surprise = letter->beyond_ascii ? surprise_at_use(language, letter)
                   : strchr(language->unused, (int)letter->small) ? UNUSED_LETTER
                                                                  : 0;
    if (letter[-1].sound == '$') {
        return surprise + (letter->beyond_ascii && letter->capital ? FIRST_CAPITAL : 0);
    }
    if (letter[-1].beyond_ascii || letter->beyond_ascii) {
        surprise += surprise_at_pair(letter[-1], *letter);
    }
    return surprise + (letter[-2].sound == '$' ? 0 : surprise_at_three(letter));
}

/* Capitals and the shortest words go without. */
static int surprise_at_stresses(const Orthography *language, const WeighedWord *word)
{
    int stresses = 0;
    int small = 0;
    for (int i = 1; i <= word->count; i++) {
        stresses += is_listed(language->stresses, word->at[i].small);
        small += !word->at[i].capital && word->at[i].sound != '$' && word->at[i].beyond_ascii;
    }
    return stresses > 1 || (stresses == 0 && small > 3) ? STRESS_AMISS : 0;
}

int surprise_at_word(Bytes word, const CodePage *page, const Orthography *language)
{
    WeighedWord read = {.at = {letter_of(' ')}};
    for (size_t i = 0; i < word.length && i < LONGEST_WEIGHED_WORD; i++) {
        read.at[++read.count] = letter_of(code_page_character(page, word.at[i]));
    }
    read.at[read.count + 1] = letter_of(' ');
    int surprise = language->stresses ? surprise_at_stresses(language, &read) : 0;
    for (int i = 1; i <= read.count; i++) {
        surprise += surprise_at_letter(language, &read.at[i]);
    }
    return surprise;
}
