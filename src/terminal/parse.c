/* Matches a sentence against the grammar, and its names against what the witch can see. A name may
 * contain any word, even "in" or "and", so every way of dividing the sentence is tried. */
#include <string.h>

#include "terminal/session_private.h"

enum {
    MOST_WORDS = 40
};

typedef struct {
    Session *session;
    Words words;
    ThingList scope;
    Sentence sentence;
    bool lenient; /* Names need not fit anything: this pass is only to explain a failure. */
    Words names[MOST_NOUNS];
} Parser;

int parse_direction(const char *word)
{
    static const char *const choices[DIRECTION_COUNT] = {"north|n", "east|e", "south|s", "west|w"};
    for (int i = 0; i < DIRECTION_COUNT; i++) {
        if (word_is_among(word, choices[i])) {
            return i;
        }
    }
    return NONE;
}

Fit parse_fit(Session *session, Words phrase, ThingId thing)
{
    const char *full = view_name(session->turn, session->run, thing, NAME_BARE);
    const char *plain = view_thing(session->run, thing).identity.name;
    Fit with_state = words_fit(phrase, words_split(session->turn, full));
    Fit without = words_fit(phrase, words_split(session->turn, plain));
    return with_state > without ? with_state : without;
}

static bool is_pronoun(Words phrase)
{
    return phrase.count == 1 && word_is_among(phrase.at[0], "it|him|her|them");
}

ThingList parse_noun(Session *session, Words phrase, ThingList things)
{
    ThingList found = {0};
    Fit best = FIT_BEGINNINGS;
    for (int i = 0; i < things.count; i++) {
        Fit fit = parse_fit(session, phrase, things.at[i]);
        if (is_pronoun(phrase) && fit != FIT_WHOLE) {
            fit = things.at[i] == session->it ? FIT_WHOLE : FIT_NONE;
        }
        if (fit > best) {
            best = fit;
            found.count = 0;
        }
        if (fit == best) {
            LIST_PUSH(session->turn, &found, things.at[i]);
        }
    }
    return found;
}

static bool match(Parser *parser, const char *pattern, int at);

static bool match_noun(Parser *parser, int slot, const char *rest, int at)
{
    for (int end = parser->words.count; end > at; end--) {
        if (!match(parser, rest, end)) {
            continue;
        }
        parser->names[slot] = words_slice(parser->words, at, end);
        parser->sentence.nouns[slot] =
            parse_noun(parser->session, parser->names[slot], parser->scope);
        if (parser->lenient || parser->sentence.nouns[slot].count > 0) {
            return true;
        }
    }
    return false;
}

static bool match_free_text(Parser *parser, const char *rest, int at)
{
    for (int end = at + 1; end <= parser->words.count; end++) {
        if (match(parser, rest, end)) {
            parser->sentence.order.rest = words_slice(parser->words, at, parser->words.count);
            return true;
        }
    }
    return false;
}

static bool match_part(Parser *parser, const char *part, const char *rest, int at)
{
    const char *word = parser->words.at[at];
    Point cell;
    switch (*part) {
    case '@':
        return match_noun(parser, 0, rest, at);
    case '$':
        return match_noun(parser, 1, rest, at);
    case '*':
        return match_free_text(parser, rest, at);
    case '#':
        parser->sentence.order.rest = words_slice(parser->words, at, at + 1);
        return board_cell_parse(word, &cell) && match(parser, rest, at + 1);
    case '%':
        parser->sentence.order.number = parse_direction(word);
        return parser->sentence.order.number != NONE && match(parser, rest, at + 1);
    default:
        return word_is_among(word, part) && match(parser, rest, at + 1);
    }
}

static bool match(Parser *parser, const char *pattern, int at)
{
    if (*pattern == '\0') {
        return at == parser->words.count;
    }
    size_t length = strcspn(pattern, " ");
    const char *rest = pattern + length + (pattern[length] == ' ');
    return (at < parser->words.count && match_part(parser, pattern, rest, at)) ||
           (pattern[length - 1] == '?' && match(parser, rest, at));
}

static bool match_form(Parser *parser, const Form *form)
{
    parser->sentence = (Sentence){.form = form, .order = {NONE, NONE, form->number, {0}}};
    parser->names[0] = parser->names[1] = (Words){0};
    return match(parser, form->pattern, 0);
}

/* The journal knows where she last saw a thing. */
static void explain_absence(Session *session, Words name)
{
    Journal journal = journal_read(session->turn, session->run);
    for (int i = 0; i < journal.count; i++) {
        const JournalEntry *entry = &journal.at[i];
        if (entry->section == JOURNAL_THINGS && entry->thing != NONE && entry->room != NONE &&
            parse_fit(session, name, entry->thing) >= FIT_LAST_WORD) {
            session_refuse(session, "I cannot see %s here. Last seen: %s.",
                           view_name(session->turn, session->run, entry->thing, NAME_DEFINITE),
                           view_room_title(session->turn, session->run, entry->room));
            return;
        }
    }
    if (prose_mentions(session, name)) {
        session_refuse(session, "That is only scenery, and no use to a hungry witch.");
    } else if (is_pronoun(name)) {
        session_refuse(session, "I am not sure what \"%s\" is just now.", name.at[0]);
    } else {
        session_refuse(session, "I cannot see anything called \"%s\" here.",
                       words_join(session->turn, name));
    }
}

/* Blames the unknown name of the reading that understands the most words. */
static bool explain_unknown_name(Parser *parser)
{
    Words culprit = {0};
    int fewest_unknown = MOST_WORDS + 1;
    parser->lenient = true;
    for (const Form *form = GRAMMAR; form->pattern != NULL; form++) {
        if (!match_form(parser, form)) {
            continue;
        }
        Words name = {0};
        int unknown = 0;
        for (int slot = MOST_NOUNS - 1; slot >= 0; slot--) {
            if (parser->names[slot].count > 0 && parser->sentence.nouns[slot].count == 0) {
                name = parser->names[slot];
                unknown += name.count;
            }
        }
        if (unknown > 0 && unknown < fewest_unknown) {
            fewest_unknown = unknown;
            culprit = name;
        }
    }
    if (culprit.count > 0) {
        explain_absence(parser->session, culprit);
    }
    return culprit.count > 0;
}

/* A pattern as a player might write it, with the verb that this one did. */
static const char *example(Arena *arena, const char *verb, const char *pattern)
{
    static const char marks[] = "@$*%#";
    static const char *const meanings[] = {"SOMETHING", "SOMETHING", "SOMEWHERE", "north", "c3"};
    Text text = {.arena = arena};
    text_add(&text, verb);
    for (pattern = strchr(pattern, ' '); pattern != NULL; pattern = strchr(pattern, ' ')) {
        pattern++;
        const char *mark = strchr(marks, *pattern);
        if (pattern[strcspn(pattern, " ") - 1] == '?') {
            continue;
        }
        text_add_char(&text, ' ');
        if (mark != NULL) {
            text_add(&text, meanings[mark - marks]);
        } else {
            text_add_bytes(&text, pattern, strcspn(pattern, "| "));
        }
    }
    return text_string(&text);
}

/* Asks for the rest of a sentence that lacks only its last name, such as "give egg to". */
static bool ask_for_the_rest(Parser parser)
{
    Session *session = parser.session;
    const char *begun = words_join(session->turn, parser.words);
    parser.words = words_split(session->turn, string_format(session->turn, "%s something", begun));
    parser.lenient = true;
    for (const Form *form = GRAMMAR; form->pattern != NULL; form++) {
        if (!match_form(&parser, form)) {
            continue;
        }
        int missing = 0;
        int unknown = 0;
        for (int slot = 0; slot < MOST_NOUNS; slot++) {
            Words name = parser.names[slot];
            bool last = name.count == 1 && name.at == &parser.words.at[parser.words.count - 1];
            missing += last;
            unknown += !last && name.count > 0 && parser.sentence.nouns[slot].count == 0;
        }
        if (missing == 1 && unknown == 0) {
            session_refuse(session, "%s", sentence(session->turn, "%s what?", begun));
            arena_reset(session->memory);
            session->question.begun = arena_strdup(session->memory, begun);
            return true;
        }
    }
    return false;
}

static void explain_failure(Parser *parser)
{
    Session *session = parser->session;
    const char *verb = parser->words.at[0];
    const Form *form = GRAMMAR;
    while (form->pattern != NULL && !word_is_among(verb, form->pattern)) {
        form++;
    }
    if (parse_direction(verb) != NONE) {
        session_refuse(session, "One way at a time: north, east, south or west.");
    } else if (form->pattern == NULL) {
        session_refuse(session, "I do not know how to \"%s\". Type \"help\" for what I do know.",
                       verb);
    } else if (!ask_for_the_rest(*parser) && !explain_unknown_name(parser)) {
        session_refuse(session, "I did not follow that. Try \"%s\".",
                       example(session->turn, verb, form->pattern));
    }
}

bool parse_sentence(Session *session, Words words, Sentence *parsed)
{
    if (words.count > MOST_WORDS) {
        session_refuse(session, "That is too long a sentence for an empty stomach.");
        return false;
    }
    Parser parser = {session, words, view_in_scope(session->turn, session->run), {0}, false, {{0}}};
    for (const Form *form = GRAMMAR; form->pattern != NULL; form++) {
        if (match_form(&parser, form)) {
            *parsed = parser.sentence;
            return true;
        }
    }
    explain_failure(&parser);
    return false;
}
