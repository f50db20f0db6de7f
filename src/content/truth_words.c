#include "content/truth_words.h"

#include "base/letters.h"
#include "base/list.h"

/* With the words that spreadsheets in other languages export, and two ticks. */
static const char *const TRUE_WORDS[] = {
    "true", "yes",  "y",    "x",         "t",          "on",           "1",           "wahr",
    "vrai", "vero", "waar", "verdadero", "verdadeiro", "\xE2\x9C\x93", "\xE2\x9C\x94"};
static const char *const FALSE_WORDS[] = {"false",  "no",     "n",      "-",    "f",
                                          "off",    "0",      "falsch", "faux", "falso",
                                          "onwaar", "\u2013", "\u2014"};

/* In capitals only, as spreadsheets write them, since "sand" is more often a material. Then the
 * boxes of a checklist. */
static const char *const EXACT_TRUE_WORDS[] = {"ИСТИНА", "ІСТИНА", "PRAWDA", "PRAVDA",
                                               "SANT",   "SAND",   "SANN",   "TOSI",
                                               "IGAZ",   "DOĞRU",  "\u2611", "\u2705"};
static const char *const EXACT_FALSE_WORDS[] = {"ЛОЖЬ",   "ХИБНІСТЬ", "FAŁSZ",  "NEPRAVDA",
                                                "FALSKT", "FALSK",    "USANN",  "EPÄTOSI",
                                                "HAMIS",  "YANLIŞ",   "\u2610", "\u274C"};

/* Model-written. No word is yes in one of these languages and no in another. The cross that means
 * no in Japan is left out, since it is a tick elsewhere. */
static const char *const FOREIGN_TRUE_WORDS[] = {
    "sí",    "s",      "sim",    "oui",  "ja",     "j",    "v",    "cierto", "tak",      "ano",
    "da",    "igen",   "kyllä",  "jah",  "jā",     "taip", "evet", "ya",     "có",       "oo",
    "ndiyo", "prawda", "pravda", "sant", "sann",   "tosi", "igaz", "doğru",  "adevărat", "да",
    "так",   "истина", "істина", "ναι",  "αληθές", "כן",   "نعم",  "بله",    "हाँ",       "हां",
    "ใช่",    "是",     "是的",   "真",   "对",     "對",   "有",   "はい",   "예",       "네",
    "참",    "○",      "〇",     "◯",    "⭕",      "√",    "✓",    "✔",      "☑"};
static const char *const FOREIGN_FALSE_WORDS[] = {
    "não",    "non",    "nein",     "nee",   "nej",     "nei",   "nie",    "ne",    "nu",
    "nem",    "ei",     "hayır",    "tidak", "không",   "hindi", "hapana", "fałsz", "nepravda",
    "falskt", "falsk",  "fals",     "usann", "epätosi", "hamis", "yanlış", "нет",   "не",
    "ні",     "ложь",   "хибність", "όχι",   "ψευδές",  "לא",    "لا",     "نه",    "خیر",
    "नहीं",    "ไม่",     "ไม่ใช่",     "否",    "不",      "不是",  "假",     "无",    "無",
    "いいえ", "아니요", "아니오",   "거짓"};

typedef bool Likeness(const char *a, const char *b);

static bool is_among(const char *word, const char *const *words, int count, Likeness *alike)
{
    for (int i = 0; i < count; i++) {
        if (alike(word, words[i])) {
            return true;
        }
    }
    return false;
}

bool truth_of_evident_word(const char *word, bool *truth)
{
    *truth = is_among(word, TRUE_WORDS, COUNT_OF(TRUE_WORDS), string_equal_folded) ||
             is_among(word, EXACT_TRUE_WORDS, COUNT_OF(EXACT_TRUE_WORDS), string_equal);
    return *truth || is_among(word, FALSE_WORDS, COUNT_OF(FALSE_WORDS), string_equal_folded) ||
           is_among(word, EXACT_FALSE_WORDS, COUNT_OF(EXACT_FALSE_WORDS), string_equal);
}

bool truth_of_foreign_word(const char *word, bool *truth)
{
    *truth = is_among(word, FOREIGN_TRUE_WORDS, COUNT_OF(FOREIGN_TRUE_WORDS), letters_alike);
    return *truth ||
           is_among(word, FOREIGN_FALSE_WORDS, COUNT_OF(FOREIGN_FALSE_WORDS), letters_alike);
}
