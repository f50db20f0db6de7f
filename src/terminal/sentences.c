/* The marks that divide orders may also stand in a name, as in "Mr. Fox" or "stop and go sign",
 * and "and" may join two names, so it takes knowing what is about. */
#include "terminal/sentences.h"

#include <string.h>

#include "story/journal.h"
#include "terminal/parser.h"

typedef struct {
    Terminal *terminal;
    NamedThings scope;
    TokensList names; /* Of the things and places that may be spoken of. */
    TokensList sentences;
    TokenBuffer current;
    TokenGap gap;  /* Since the last word that was kept. */
    Tokens joiner; /* The "and" since then, if there was one. */
} LineDivider;

static void gather_names(LineDivider *divider)
{
    Arena *arena = divider->terminal->turn;
    for (int i = 0; i < divider->scope.count; i++) {
        LIST_PUSH(arena, &divider->names, divider->scope.at[i].with_state);
    }
    Chart chart = journal_chart(terminal_story(divider->terminal));
    for (int i = 0; i < chart.count; i++) {
        LIST_PUSH(arena, &divider->names, tokens_split(arena, chart.at[i].title));
    }
}

/* Whether some name has `word` straight after the last word so far. */
static bool continues_a_name(const LineDivider *divider, const Token *word)
{
    for (int i = 0; i < divider->names.count && divider->current.count > 0; i++) {
        Tokens name = divider->names.at[i];
        for (int j = 1; j < name.count; j++) {
            if (string_equal(name.at[j].plain, word->plain) &&
                string_equal(name.at[j - 1].plain, LIST_LAST(&divider->current).plain)) {
                return true;
            }
        }
    }
    return false;
}

static bool names_a_thing(const LineDivider *divider, const Token *word)
{
    for (int i = 0; i < divider->scope.count; i++) {
        if (tokens_find(divider->scope.at[i].with_state, word->plain) != NONE) {
            return true;
        }
    }
    return false;
}

static bool starts_with_a_verb(Terminal *terminal, Tokens words)
{
    return parser_pattern_of(terminal, words.at[0].plain).count > 0 ||
           parser_direction(terminal, words, &(Direction){0}) > 0;
}

/* The verb and the pronoun in a word such as "cógelo". False if it is no such word. */
static bool split_pronoun(Terminal *terminal, const Token *word, Token halves[2])
{
    Tokens endings = grammar_words(terminal->grammar, "word.joined-pronouns");
    for (int i = 0; i < endings.count; i++) {
        const Token *ending = &endings.at[i];
        if (!string_ends_with(word->plain, ending->plain) ||
            parser_pattern_of(terminal, word->plain).count > 0) {
            continue;
        }
        size_t length = strlen(word->plain) - strlen(ending->plain);
        const char *verb = arena_strndup(terminal->turn, word->plain, length);
        if (length > 1 && parser_pattern_of(terminal, verb).count > 0) {
            halves[0] = (Token){verb, verb, word->source, GAP_SPACE};
            halves[1] = (Token){ending->text, ending->plain, word->source, GAP_SPACE};
            return true;
        }
    }
    return false;
}

static void end_sentence(LineDivider *divider)
{
    TokenBuffer *words = &divider->current;
    if (words->count > 0) {
        LIST_PUSH(divider->terminal->turn, &divider->sentences, (Tokens){words->at, words->count});
    }
    *words = (TokenBuffer){0};
}

/* Adds the first of the words, to this sentence or to a new one. */
static void add_word(LineDivider *divider, Tokens rest)
{
    Terminal *terminal = divider->terminal;
    Tokens current = {divider->current.at, divider->current.count};
    bool joined = divider->joiner.count > 0 && divider->gap != GAP_STOP;
    bool divided = joined || (divider->gap != GAP_SPACE && !continues_a_name(divider, rest.at));
    bool may_be_verb = (divided || current.count == 0) && !names_a_thing(divider, rest.at);
    Token words[2] = {rest.at[0]};
    bool has_pronoun = may_be_verb && split_pronoun(terminal, rest.at, words);
    words[0].gap = GAP_SPACE;
    if (current.count > 0 && divided) {
        bool is_verb = has_pronoun || (may_be_verb && starts_with_a_verb(terminal, rest));
        if (divider->gap == GAP_STOP || (is_verb && starts_with_a_verb(terminal, current))) {
            end_sentence(divider);
        } else if (joined) {
            tokens_append(terminal->turn, &divider->current, divider->joiner);
        } else {
            words[0].gap = GAP_COMMA;
        }
    }
    tokens_append(terminal->turn, &divider->current, (Tokens){words, 1 + has_pronoun});
    divider->gap = GAP_SPACE;
    divider->joiner = (Tokens){0};
}

/* Returns how many of the words it has dealt with. */
static int take_words(LineDivider *divider, Tokens rest)
{
    Grammar *grammar = divider->terminal->grammar;
    divider->gap = rest.at[0].gap > divider->gap ? rest.at[0].gap : divider->gap;
    int then = grammar_prefix(grammar, "word.then", NULL, rest);
    int joiner = grammar_prefix(grammar, "word.and", NULL, rest);
    int please = grammar_prefix(grammar, "word.please", NULL, rest);
    if (then + joiner + please == 0 || continues_a_name(divider, rest.at)) {
        add_word(divider, rest);
        return 1;
    }
    if (then > 0) {
        divider->gap = GAP_STOP;
    } else if (joiner > 0) {
        divider->joiner = tokens_slice(rest, 0, joiner);
    }
    return then > 0 ? then : joiner > 0 ? joiner : please;
}

static bool names_a_file(Terminal *terminal, Tokens words)
{
    const VerbSpec *verb = parser_read(terminal, words).sentence.instruction.verb;
    return verb != NULL && (verb->whole_line == WHOLE_LINE_ALWAYS ||
                            (verb->whole_line == WHOLE_LINE_IF_JSON &&
                             string_ends_with(tokens_as_typed(terminal->turn, words), ".json")));
}

TokensList sentences_divide(Terminal *terminal, const char *line)
{
    Tokens words = tokens_split(terminal->turn, line);
    LineDivider divider = {.terminal = terminal, .scope = nouns_in_scope(terminal)};
    if (names_a_file(terminal, words)) {
        LIST_PUSH(terminal->turn, &divider.sentences, words);
        return divider.sentences;
    }
    gather_names(&divider);
    while (words.count > 0) {
        words = tokens_from(words, take_words(&divider, words));
    }
    end_sentence(&divider);
    return divider.sentences;
}
