#include "terminal/nouns.h"

#include <string.h>

static NamedThing name_thing(Terminal *terminal, ThingId thing)
{
    Story story = terminal_story(terminal);
    return (NamedThing){thing, tokens_split(terminal->turn, story_thing(story, thing).text),
                        tokens_split(terminal->turn, story_thing_as_it_is(story, thing).text)};
}

NamedThings nouns_of(Terminal *terminal, ThingList things)
{
    NamedThings named = {0};
    for (int i = 0; i < things.count; i++) {
        LIST_PUSH(terminal->turn, &named, name_thing(terminal, things.at[i]));
    }
    return named;
}

NamedThings nouns_in_scope(Terminal *terminal)
{
    return nouns_of(terminal, view_in_scope(terminal->turn, terminal_run(terminal)));
}

Tokens nouns_without_articles(Terminal *terminal, Tokens words)
{
    for (;;) {
        int length = grammar_prefix(terminal->grammar, "word.articles", NULL, words);
        if (length == 0 || length == words.count) {
            return words;
        }
        words = tokens_from(words, length);
    }
}

/* "frogs" will do for "frog", but a number is never short for another. */
static bool is_close(Terminal *terminal, const char *typed, const char *word)
{
    if (string_starts_with(typed, word)) {
        Tokens endings = grammar_words(terminal->grammar, "word.plural-endings");
        return tokens_find(endings, typed + strlen(word)) != NONE;
    }
    return strlen(typed) > 1 && (*typed < '0' || *typed > '9') && string_starts_with(word, typed);
}

/* The position of the word that says what kind of thing it is. */
static int find_head(const Terminal *terminal, Tokens name)
{
    const char *order = words_get(terminal->session->words, "word.name-order");
    return string_starts_with(order, "{head}") ? 0 : name.count - 1;
}

static NameFit fit_word(Terminal *terminal, const char *typed, Tokens name)
{
    NameFit best = FIT_NONE;
    for (int i = 0; i < name.count; i++) {
        NameFit fit = is_close(terminal, typed, name.at[i].plain) ? FIT_BEGINNINGS : FIT_NONE;
        if (string_equal(typed, name.at[i].plain)) {
            fit = i == find_head(terminal, name) ? FIT_HEAD : FIT_SOME_WORDS;
        }
        best = fit > best ? fit : best;
    }
    return best;
}

NameFit nouns_fit_name(Terminal *terminal, Tokens typed, Tokens name)
{
    typed = nouns_without_articles(terminal, typed);
    name = nouns_without_articles(terminal, name);
    if (tokens_equal(typed, name)) {
        Arena *arena = terminal->turn;
        bool exact = string_equal(tokens_join(arena, typed), tokens_join(arena, name));
        return exact ? FIT_WHOLE : FIT_BUT_FOR_ACCENTS;
    }
    NameFit worst = FIT_WHOLE;
    NameFit best = FIT_NONE;
    for (int i = 0; i < typed.count && worst > FIT_NONE; i++) {
        NameFit fit = fit_word(terminal, typed.at[i].plain, name);
        worst = fit < worst ? fit : worst;
        best = fit > best ? fit : best;
    }
    return worst <= FIT_BEGINNINGS ? worst : best;
}

static NameFit fit_either(Terminal *terminal, Tokens typed, NamedThing named)
{
    NameFit with_state = nouns_fit_name(terminal, typed, named.with_state);
    NameFit without = nouns_fit_name(terminal, typed, named.name);
    return with_state > without ? with_state : without;
}

NameFit nouns_fit(Terminal *terminal, Tokens typed, ThingId thing)
{
    return fit_either(terminal, typed, name_thing(terminal, thing));
}

ThingList nouns_find(Terminal *terminal, Tokens typed, NamedThings among, NameFit *fit)
{
    bool is_pronoun = grammar_is(terminal->grammar, "word.pronouns", typed);
    ThingList found = {0};
    NameFit best = FIT_BEGINNINGS;
    for (int i = 0; i < among.count; i++) {
        NameFit own = fit_either(terminal, typed, among.at[i]);
        if (is_pronoun && own != FIT_WHOLE) {
            own = among.at[i].thing == terminal->it ? FIT_WHOLE : FIT_NONE;
        }
        if (own > best) {
            best = own;
            found.count = 0;
        }
        if (own == best) {
            LIST_PUSH(terminal->turn, &found, among.at[i].thing);
        }
    }
    if (fit != NULL) {
        *fit = found.count > 0 ? best : FIT_NONE;
    }
    return found;
}

TokensList nouns_divide(Terminal *terminal, Tokens words)
{
    TokensList names = {0};
    for (int i = 0, from = 0; i <= words.count; i++) {
        int joiner = grammar_prefix(terminal->grammar, "word.and", NULL, tokens_from(words, i));
        if (i == words.count || joiner > 0 || words.at[i].gap == GAP_COMMA) {
            if (i > from) {
                LIST_PUSH(terminal->turn, &names, tokens_slice(words, from, i));
            }
            from = i + joiner;
        }
    }
    return names;
}
