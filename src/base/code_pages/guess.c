#include "base/code_pages/guess.h"

#include <assert.h>
#include <limits.h>
#include <string.h>

#include "base/code_pages/east_asian.h"
#include "base/code_pages/surprise.h"
#include "base/utf8.h"

/* In bits, but for the first. */
enum {
    SAMPLE_WORDS = 64,
    LOAN_WORD = 8,         /* From another language of the region. */
    WESTERN_LOAN_WORD = 2, /* English has "crème" and "jalapeño". */
    CLEAR_LEAD = 3,        /* Of one reading over another. */
    MOST_PER_BYTE = 12     /* Past which a reading is no language's text. */
};

/* Different words with bytes beyond ASCII in them. */
typedef struct {
    LIST(Bytes) words;
    int bytes; /* Of those, as many as are weighed. */
} WordSample;

typedef struct {
    const char *name;
    const CodePage *page; /* NULL for an encoding that is not read. */
    int surprise;
} Reading;

typedef LIST(Reading) ReadingList;

/* The second byte of an East Asian character may be any from '@' on. */
static Bytes next_word(const char *at)
{
    while (*at && (unsigned char)*at < '@') {
        at++;
    }
    size_t length = 0;
    while ((unsigned char)at[length] >= '@') {
        length++;
    }
    return (Bytes){at, length};
}

static bool is_mostly_utf8(Bytes word)
{
    size_t valid = 0;
    size_t stray = 0;
    utf8_survey(word.at, word.length, &valid, &stray);
    return valid > stray;
}

static bool is_in_sample(const WordSample *sample, Bytes word)
{
    for (int i = 0; i < sample->words.count; i++) {
        Bytes known = sample->words.at[i];
        if (known.length == word.length && memcmp(known.at, word.at, word.length) == 0) {
            return true;
        }
    }
    return false;
}

/* The first words, and any later one with a new byte, since pages may differ in only a few. */
static WordSample take_sample(Arena *scratch, const char *text, bool mixed)
{
    WordSample sample = {0};
    bool seen[UCHAR_MAX + 1] = {false};
    for (Bytes word = next_word(text); word.length > 0; word = next_word(word.at + word.length)) {
        if (mixed && is_mostly_utf8(word)) {
            continue;
        }
        int bytes = 0;
        bool is_new = false;
        for (size_t i = 0; i < word.length; i++) {
            unsigned byte = (unsigned char)word.at[i];
            bytes += byte >= 0x80 && i < LONGEST_WEIGHED_WORD;
            is_new = is_new || (byte >= 0x80 && !seen[byte]);
            seen[byte] = true;
        }
        if (is_new ||
            (bytes > 0 && sample.words.count < SAMPLE_WORDS && !is_in_sample(&sample, word))) {
            LIST_PUSH(scratch, &sample.words, word);
            sample.bytes += bytes;
        }
    }
    return sample;
}

static int least(int a, int b)
{
    return a < b ? a : b;
}

static int surprise_at_loan(const CodePage *page, const Orthography *from)
{
    return page == WINDOWS_1252 && !from->keeps_apart ? WESTERN_LOAN_WORD : LOAN_WORD;
}

/* A text is in one language, with any number of loans. */
static int surprise_at_page(Arena *scratch, const WordSample *sample, const CodePage *page)
{
    int *totals = ARENA_NEW(scratch, int, ORTHOGRAPHY_COUNT);
    int *own = ARENA_NEW(scratch, int, ORTHOGRAPHY_COUNT);
    for (int i = 0; i < sample->words.count; i++) {
        int as_loan = INT_MAX;
        for (int j = 0; j < ORTHOGRAPHY_COUNT; j++) {
            own[j] = INT_MAX;
            if (ORTHOGRAPHIES[j].region == page->region) {
                own[j] = surprise_at_word(sample->words.at[i], page, &ORTHOGRAPHIES[j]);
                as_loan = least(as_loan, own[j] + surprise_at_loan(page, &ORTHOGRAPHIES[j]));
            }
        }
        for (int j = 0; j < ORTHOGRAPHY_COUNT; j++) {
            totals[j] += least(own[j], as_loan + (ORTHOGRAPHIES[j].keeps_apart ? LOAN_WORD : 0));
        }
    }
    int best = INT_MAX;
    for (int j = 0; j < ORTHOGRAPHY_COUNT; j++) {
        best = least(best, totals[j]);
    }
    return page->surprise + best;
}

/* The first is windows-1252's. */
static ReadingList weigh_readings(Arena *scratch, const WordSample *sample)
{
    enum {
        PAIRED_SURPRISE = 5
    };
    ReadingList readings = {0};
    for (int i = 0; i < CODE_PAGE_COUNT; i++) {
        const CodePage *page = &CODE_PAGES[i];
        LIST_PUSH(scratch, &readings,
                  (Reading){page->name, page, surprise_at_page(scratch, sample, page)});
    }
    for (int i = 0; i < PAIRED_ENCODING_COUNT; i++) {
        Reading reading = {PAIRED_ENCODINGS[i].name, NULL, PAIRED_SURPRISE};
        for (int j = 0; j < sample->words.count; j++) {
            reading.surprise += surprise_at_pairs(sample->words.at[j], &PAIRED_ENCODINGS[i]);
        }
        LIST_PUSH(scratch, &readings, reading);
    }
    return readings;
}

/* The first word that they read differently, or NULL. */
static const Bytes *first_difference(const WordSample *sample, const CodePage *a, const CodePage *b)
{
    for (int i = 0; i < sample->words.count && a != b; i++) {
        const Bytes *word = &sample->words.at[i];
        for (size_t j = 0; j < word->length; j++) {
            if (!a || !b ||
                code_page_character(a, word->at[j]) != code_page_character(b, word->at[j])) {
                return word;
            }
        }
    }
    return NULL;
}

/* The likeliest of all, or of those that differ from `other`. */
static const Reading *likeliest(const ReadingList *readings, const WordSample *sample,
                                const Reading *other)
{
    const Reading *best = NULL;
    for (int i = 0; i < readings->count; i++) {
        const Reading *reading = &readings->at[i];
        if ((!best || reading->surprise < best->surprise) &&
            (!other || first_difference(sample, reading->page, other->page))) {
            best = reading;
        }
    }
    assert(best); /* An East Asian reading differs from every other. */
    return best;
}

static const char *quote(Arena *scratch, Bytes word, const Reading *reading)
{
    Text text = {.arena = scratch};
    text_add(&text, reading->name);
    if (reading->page) {
        text_add(&text, " ('");
        for (size_t i = 0; i < word.length && i < LONGEST_WEIGHED_WORD; i++) {
            utf8_add(&text, code_page_character(reading->page, word.at[i]));
        }
        text_add(&text, "')");
    }
    return text_string(&text);
}

static CodePageGuess conclude(Arena *arena, const WordSample *sample, const Reading *chosen,
                              const Reading *other, bool sure)
{
    const Bytes *word = first_difference(sample, chosen->page, other->page);
    return (CodePageGuess){chosen->page, word->at, quote(arena, *word, chosen),
                           sure ? NULL : quote(arena, *word, other)};
}

CodePageGuess code_page_guess(Arena *arena, const char *text, bool mixed)
{
    WordSample sample = take_sample(arena, text, mixed);
    if (sample.words.count == 0) {
        return (CodePageGuess){WINDOWS_1252, text, WINDOWS_1252->name, NULL};
    }
    ReadingList readings = weigh_readings(arena, &sample);
    const Reading *western = &readings.at[0];
    const Reading *best = likeliest(&readings, &sample, NULL);
    bool is_text = best->surprise <= MOST_PER_BYTE * (sample.bytes + 1);
    if (!is_text || western->surprise < best->surprise + CLEAR_LEAD ||
        !first_difference(&sample, best->page, western->page)) {
        best = western;
    }
    const Reading *rival = likeliest(&readings, &sample, best);
    bool sure = is_text && rival->surprise >= best->surprise + CLEAR_LEAD;
    return conclude(arena, &sample, best, sure && best != western ? western : rival, sure);
}

const CodePage *code_page_declared(Arena *arena, const char *text)
{
    if (!string_starts_with(text, "<?xml")) {
        return NULL;
    }
    const char *declaration = string_lower(arena, arena_strndup(arena, text, strcspn(text, ">")));
    for (int i = 0; i < CODE_PAGE_COUNT; i++) {
        const char *name = strstr(declaration, string_lower(arena, CODE_PAGES[i].name));
        if (name && strspn(name + strlen(CODE_PAGES[i].name), "\"'") > 0) {
            return &CODE_PAGES[i];
        }
    }
    return NULL;
}
