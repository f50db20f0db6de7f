/* Divides a line into orders. The marks that divide them may also stand in a name, as in "Mr. Fox"
 * or "stop and go sign", and "and" may join two names, so it takes knowing what is about. */
#include <string.h>

#include "terminal/session_private.h"

typedef enum {
    GAP_SPACE,
    GAP_COMMA,
    GAP_AND,
    GAP_STOP, /* A full stop, a semicolon or "then". */
} Gap;

typedef struct {
    Terminal *terminal;
    ThingList scope;
    PhraseList names; /* Of the things and places that she may speak of. */
    PhraseList sentences;
    StringList current;
} Divider;

static void add_name(Divider *divider, const char *name)
{
    Arena *arena = divider->terminal->turn;
    LIST_PUSH(arena, &divider->names, phrase_split(arena, name));
}

static void gather_names(Divider *divider)
{
    Terminal *terminal = divider->terminal;
    for (int i = 0; i < divider->scope.count; i++) {
        add_name(divider, terminal_name(terminal, divider->scope.at[i], NULL));
    }
    Chart chart = journal_chart(terminal_story(terminal));
    for (int i = 0; i < chart.count; i++) {
        add_name(divider, chart.at[i].title);
    }
}

/* Whether some name has `word` straight after the last word so far. */
static bool continues_a_name(const Divider *divider, const char *word)
{
    for (int i = 0; i < divider->names.count; i++) {
        Phrase name = divider->names.at[i];
        for (int j = 1; j < name.count; j++) {
            if (string_equal(name.at[j], word) &&
                string_equal(name.at[j - 1], LIST_LAST(&divider->current))) {
                return true;
            }
        }
    }
    return false;
}

static bool begins_an_order(const Divider *divider, const char *word)
{
    for (int i = 0; i < divider->scope.count; i++) {
        if (parse_fit(divider->terminal, (Phrase){&word, 1}, divider->scope.at[i]) >
            FIT_BEGINNINGS) {
            return false;
        }
    }
    return parse_is_verb(word) && parse_is_verb(divider->current.at[0]);
}

static void end_sentence(Divider *divider)
{
    StringList *words = &divider->current;
    if (words->count > 0) {
        LIST_PUSH(divider->terminal->turn, &divider->sentences, (Phrase){words->at, words->count});
    }
    *words = (StringList){0};
}

static void add_word(Divider *divider, Gap gap, const char *word)
{
    Arena *arena = divider->terminal->turn;
    StringList *words = &divider->current;
    if (words->count > 0 && gap != GAP_SPACE &&
        (gap == GAP_AND || !continues_a_name(divider, word))) {
        if (gap == GAP_STOP || begins_an_order(divider, word)) {
            end_sentence(divider);
        } else if (gap == GAP_AND || word_is_among(words->at[0], VERBS_OF_LISTS)) {
            LIST_PUSH(arena, words, "and");
        }
    }
    LIST_PUSH(arena, words, word);
}

static Gap wider(Gap a, Gap b)
{
    return a > b ? a : b;
}

/* Returns the gap that is left open after the words. */
static Gap add_words(Divider *divider, Gap gap, Phrase words)
{
    for (int i = 0; i < words.count; i++) {
        const char *word = words.at[i];
        bool in_name = divider->current.count > 0 && continues_a_name(divider, word);
        if (!in_name && word_is_among(word, "and|then")) {
            gap = wider(gap, string_equal(word, "and") ? GAP_AND : GAP_STOP);
        } else if (in_name || !string_equal(word, "please")) {
            add_word(divider, gap, word);
            gap = GAP_SPACE;
        }
    }
    return gap;
}

PhraseList sentences_divide(Terminal *terminal, const char *line)
{
    Arena *arena = terminal->turn;
    Divider divider = {.terminal = terminal, .scope = view_in_scope(arena, terminal->session->run)};
    gather_names(&divider);
    Gap gap = GAP_SPACE;
    while (*line != '\0') {
        size_t length = strcspn(line, ".;,");
        gap = add_words(&divider, gap, phrase_split(arena, arena_strndup(arena, line, length)));
        gap = wider(gap, line[length] == ',' ? GAP_COMMA : GAP_STOP);
        line += length + (line[length] != '\0');
    }
    end_sentence(&divider);
    return divider.sentences;
}
