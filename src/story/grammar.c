#include "story/grammar.h"

#include <string.h>

#include "base/list.h"

static bool is_letter(char byte)
{
    return ascii_lower(byte) >= 'a' && ascii_lower(byte) <= 'z';
}

static void capitalise(char *string)
{
    if (*string >= 'a' && *string <= 'z') {
        *string = (char)(*string - 'a' + 'A');
    }
}

static bool starts_with_folded(const char *string, const char *prefix)
{
    while (*prefix && ascii_lower(*string) == *prefix) {
        string++;
        prefix++;
    }
    return !*prefix;
}

/* It goes by sound, so the commoner misleading spellings are listed. The first match wins. */
static const char *a_or_an(const char *word)
{
    static const struct {
        const char *start;
        bool vowel;
    } SOUNDS[] = {
        {"hour", true}, {"honest", true}, {"honour", true}, {"heir", true}, {"x-", true},
        {"unin", true}, {"unid", true},   {"unim", true},   {"uni", false}, {"use", false},
        {"usu", false}, {"ute", false},   {"uku", false},   {"ura", false}, {"eu", false},
        {"ewe", false}, {"one-", false},  {"one ", false},  {"a", true},    {"e", true},
        {"i", true},    {"o", true},      {"u", true},      {"8", true},
    };
    for (int i = 0; i < COUNT_OF(SOUNDS); i++) {
        if (starts_with_folded(word, SOUNDS[i].start)) {
            return SOUNDS[i].vowel ? "an" : "a";
        }
    }
    return "a";
}

static bool is_given(const char *string)
{
    return string && *string;
}

static void add_word(Text *text, const char *word)
{
    if (is_given(word)) {
        text_add(text, text->length > 0 ? " " : "");
        text_add(text, word);
    }
}

static const char *article_for(Noun noun, NameForm form)
{
    const char *own = is_given(noun.article) ? noun.article : "a";
    if (form == NAME_BARE || string_equal(own, "none")) {
        return NULL;
    }
    if (form == NAME_DEFINITE) {
        return "the";
    }
    if (string_equal(own, "a") || string_equal(own, "an")) {
        bool as_written = is_given(noun.article) && !is_given(noun.adjectives);
        return as_written ? own : a_or_an(is_given(noun.adjectives) ? noun.adjectives : noun.name);
    }
    return own;
}

const char *noun_phrase(Arena *arena, Noun noun, NameForm form)
{
    Text text = {.arena = arena};
    add_word(&text, article_for(noun, form));
    add_word(&text, noun.adjectives);
    add_word(&text, noun.name);
    add_word(&text, noun.after);
    return text_string(&text);
}

const char *noun_list(Arena *arena, const Noun *nouns, int count, NameForm first, NameForm rest)
{
    Text text = {.arena = arena};
    for (int i = 0; i < count; i++) {
        text_add_separator(&text, i, count, "and");
        text_add(&text, noun_phrase(arena, nouns[i], i == 0 ? first : rest));
    }
    return text_string(&text);
}

const char *sentence(Arena *arena, const char *format, ...)
{
    Text text = {.arena = arena};
    va_list arguments;
    va_start(arguments, format);
    text_vaddf(&text, format, arguments);
    va_end(arguments);
    if (text.length > 0) {
        capitalise(text.bytes);
    }
    return text_string(&text);
}

typedef struct {
    Text text;
    const char *rest; /* Of the template. */
    Bargain bargain;
    bool property_apart; /* PROPERTY has been said on its own, so REQUEST leaves it out. */
} Filling;

static void cut(Text *text, size_t length)
{
    if (length < text->length) {
        text->length = length;
        text->bytes[length] = '\0';
    }
}

static bool take_word(Filling *filling, const char *word)
{
    size_t length = strlen(word);
    if (strncmp(filling->rest, word, length) != 0) {
        return false;
    }
    filling->rest += length;
    return true;
}

/* Takes an article off the end of the text, and tells which form it asked for. */
static NameForm take_article(Text *text, bool *capital)
{
    static const char *const ARTICLES[] = {"a ", "an ", "the "};
    for (int i = 0; i < COUNT_OF(ARTICLES); i++) {
        size_t length = strlen(ARTICLES[i]);
        if (text->length < length) {
            continue;
        }
        size_t start = text->length - length;
        if (starts_with_folded(text->bytes + start, ARTICLES[i]) &&
            (start == 0 || (!is_letter(text->bytes[start - 1]) &&
                            (unsigned char)text->bytes[start - 1] < 0x80))) {
            *capital = text->bytes[start] != ARTICLES[i][0];
            cut(text, start);
            return ARTICLES[i][0] == 't' ? NAME_DEFINITE : NAME_INDEFINITE;
        }
    }
    return NAME_BARE;
}

static bool starts_sentence(const Text *text)
{
    const char *string = text_string(text);
    return text->length == 0 ||
           (text->length >= 2 && string[text->length - 1] == ' ' &&
            strchr(".!?", string[text->length - 2]) && !string_ends_with(string, "... "));
}

static void add_phrase(Text *text, const char *phrase, bool capital)
{
    size_t start = text->length;
    text_add(text, phrase);
    if (capital && text->length > start) {
        capitalise(text->bytes + start);
    }
}

static void fill_nouns(Filling *filling, const Noun *nouns, int count, bool plain)
{
    Text *text = &filling->text;
    bool capital = starts_sentence(text);
    NameForm form = take_article(text, &capital);
    if (count == 0) {
        add_phrase(text, form == NAME_INDEFINITE ? "something" : "that", capital);
        return;
    }
    Noun *said = arena_copy(text->arena, nouns, (size_t)count, (size_t)count, sizeof *nouns);
    if (plain) {
        said[0].adjectives = NULL;
    }
    NameForm rest = form == NAME_DEFINITE ? NAME_DEFINITE : NAME_INDEFINITE;
    add_phrase(text, noun_list(text->arena, said, count, form, rest), capital);
}

static void fill_property(Filling *filling)
{
    Text *text = &filling->text;
    const Bargain *bargain = &filling->bargain;
    const char *adjectives = bargain->requested_count ? bargain->requested[0].adjectives : NULL;
    bool capital = starts_sentence(text);
    NameForm form = take_article(text, &capital);
    Text phrase = {.arena = text->arena};
    const char *next = filling->rest + strspn(filling->rest, " ");
    if (form != NAME_BARE) {
        text_add(&phrase,
                 form == NAME_DEFINITE ? "the" : a_or_an(is_given(adjectives) ? adjectives : next));
    }
    add_word(&phrase, adjectives);
    add_phrase(text, text_string(&phrase), capital);
    if (phrase.length == 0 && text->length == 0) {
        filling->rest = next;
    } else if (phrase.length == 0 && text->bytes[text->length - 1] == ' ') {
        cut(text, text->length - 1);
    }
    filling->property_apart = true;
}

const char *speech_fill(Arena *arena, const char *template, Bargain bargain)
{
    Filling filling = {{.arena = arena}, template, bargain, false};
    while (*filling.rest) {
        if (take_word(&filling, "PROPERTY REQUEST") || take_word(&filling, "PROPERTYREQUEST")) {
            fill_nouns(&filling, bargain.requested, bargain.requested_count, false);
        } else if (take_word(&filling, "REQUEST")) {
            bool plain = filling.property_apart || strstr(filling.rest, "PROPERTY");
            fill_nouns(&filling, bargain.requested, bargain.requested_count, plain);
        } else if (take_word(&filling, "REWARD")) {
            fill_nouns(&filling, bargain.reward, bargain.reward ? 1 : 0, false);
        } else if (take_word(&filling, "PROPERTY")) {
            fill_property(&filling);
        } else {
            size_t length = 1 + strcspn(filling.rest + 1, "PR");
            text_add_bytes(&filling.text, filling.rest, length);
            filling.rest += length;
        }
    }
    return text_string(&filling.text);
}
