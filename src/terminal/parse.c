/* Matches a sentence against the grammar, and its names against what the witch can see. A name may
 * contain any word, even "in" or "and", so every way of dividing the sentence is tried. */
#include <string.h>

#include "base/names.h"
#include "terminal/session_private.h"

enum {
    MOST_WORDS = 40
};

/* One way of dividing the words by a form. */
typedef struct {
    Sentence sentence;
    Phrase names[MOST_NOUNS];
    int unknown_words; /* In names that fit nothing. */
    int fit;           /* Of all its names together. */
} Reading;

typedef struct {
    Terminal *terminal;
    Phrase words;
    ThingList scope;
    Reading trial;
    Reading best; /* Its form is NULL until there is one. */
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

/* The first form that starts with the word, or else the end of the grammar. */
static const Form *form_of_verb(const char *verb)
{
    const Form *form = GRAMMAR;
    while (form->pattern != NULL && !word_is_among(verb, form->pattern)) {
        form++;
    }
    return form;
}

bool parse_is_verb(const char *word)
{
    return form_of_verb(word)->pattern != NULL || parse_direction(word) != NONE ||
           word_is_among(word, "up|u|down|d|back");
}

Fit parse_fit(Terminal *terminal, Phrase phrase, ThingId thing)
{
    const char *full = terminal_name(terminal, thing, NULL);
    const char *plain = story_thing(terminal_story(terminal), thing).text;
    Fit with_state = phrase_fit(phrase, phrase_split(terminal->turn, full));
    Fit without = phrase_fit(phrase, phrase_split(terminal->turn, plain));
    return with_state > without ? with_state : without;
}

static bool is_pronoun(Phrase phrase)
{
    return phrase.count == 1 && word_is_among(phrase.at[0], "it|him|her|them");
}

ThingList parse_noun(Terminal *terminal, Phrase phrase, ThingList things)
{
    ThingList found = {0};
    Fit best = FIT_BEGINNINGS;
    for (int i = 0; i < things.count; i++) {
        Fit fit = parse_fit(terminal, phrase, things.at[i]);
        if (is_pronoun(phrase) && fit != FIT_WHOLE) {
            fit = things.at[i] == terminal->it ? FIT_WHOLE : FIT_NONE;
        }
        if (fit > best) {
            best = fit;
            found.count = 0;
        }
        if (fit == best) {
            LIST_PUSH(terminal->turn, &found, things.at[i]);
        }
    }
    return found;
}

static void judge_trial(Parser *parser)
{
    Reading reading = parser->trial;
    for (int slot = 0; slot < MOST_NOUNS; slot++) {
        Phrase name = reading.names[slot];
        if (name.count == 0) {
            continue;
        }
        ThingList things = parse_noun(parser->terminal, name, parser->scope);
        reading.sentence.nouns[slot] = things;
        if (things.count == 0) {
            reading.unknown_words += name.count;
        } else {
            reading.fit += (int)parse_fit(parser->terminal, name, things.at[0]);
        }
    }
    const Reading *best = &parser->best;
    if (best->sentence.form == NULL || reading.unknown_words < best->unknown_words ||
        (reading.unknown_words == best->unknown_words && reading.fit > best->fit)) {
        parser->best = reading;
    }
}

static void match(Parser *parser, const char *pattern, int at);

/* Tries each length of a name or of free text, which may run on to the last word. */
static void match_stretch(Parser *parser, Phrase *name, const char *rest, int at)
{
    for (int end = at + 1; end <= parser->words.count; end++) {
        if (name != NULL) {
            *name = phrase_slice(parser->words, at, end);
        }
        match(parser, rest, end);
    }
}

static void match_part(Parser *parser, const char *part, const char *rest, int at)
{
    const char *word = parser->words.at[at];
    Reading before = parser->trial;
    Order *order = &parser->trial.sentence.order;
    if (*part == '@' || *part == '$') {
        match_stretch(parser, &parser->trial.names[*part == '$'], rest, at);
    } else if (*part == '*') {
        order->rest = order->rest.count > 0 ? order->rest
                                            : phrase_slice(parser->words, at, parser->words.count);
        match_stretch(parser, NULL, rest, at);
    } else if (*part == '#' && board_cell_parse(word, &(Point){0})) {
        order->rest = phrase_slice(parser->words, at, at + 1);
        match(parser, rest, at + 1);
    } else if (*part == '%' && parse_direction(word) != NONE) {
        order->number = parse_direction(word);
        match(parser, rest, at + 1);
    } else if (word_is_among(word, part)) {
        match(parser, rest, at + 1);
    }
    parser->trial = before;
}

static void match(Parser *parser, const char *pattern, int at)
{
    if (*pattern == '\0') {
        if (at == parser->words.count) {
            judge_trial(parser);
        }
        return;
    }
    size_t length = strcspn(pattern, " ");
    const char *rest = pattern + length + (pattern[length] == ' ');
    if (at < parser->words.count) {
        match_part(parser, pattern, rest, at);
    }
    if (pattern[length - 1] == '?') {
        match(parser, rest, at);
    }
}

/* The best reading by the first form in which every name fits something. Failing that, the one
 * that understands the most words. Its form is NULL if the words follow no pattern. */
static Reading read_words(Terminal *terminal, Phrase words)
{
    Parser parser = {.terminal = terminal,
                     .words = words,
                     .scope = view_in_scope(terminal->turn, terminal->session->run)};
    for (const Form *form = GRAMMAR; form->pattern != NULL; form++) {
        parser.trial =
            (Reading){.sentence = {.form = form, .order = {NONE, NONE, form->number, {0}}}};
        match(&parser, form->pattern, 0);
        if (parser.best.sentence.form != NULL && parser.best.unknown_words == 0) {
            break;
        }
    }
    return parser.best;
}

/* The first name that fits nothing; no words if there is none. */
static Phrase unknown_name(const Reading *reading)
{
    for (int slot = 0; slot < MOST_NOUNS; slot++) {
        if (reading->names[slot].count > 0 && reading->sentence.nouns[slot].count == 0) {
            return reading->names[slot];
        }
    }
    return (Phrase){0};
}

/* The journal knows where she last saw a thing. */
void parse_explain_absence(Terminal *terminal, Phrase name)
{
    Journal journal = journal_read(terminal_story(terminal));
    for (int i = 0; i < journal.count; i++) {
        const JournalEntry *entry = &journal.at[i];
        if (entry->section == JOURNAL_THINGS && entry->thing != NONE && entry->room != NONE &&
            parse_fit(terminal, name, entry->thing) >= FIT_LAST_WORD) {
            terminal_refuse(terminal, "I cannot see %s here. Last seen: %s.",
                            terminal_name(terminal, entry->thing, "the"),
                            story_room_title(terminal_story(terminal), entry->room));
            return;
        }
    }
    if (prose_mentions(terminal, name)) {
        terminal_refuse(terminal, "That is only scenery, and no use to a hungry witch.");
    } else if (is_pronoun(name)) {
        terminal_refuse(terminal, "I am not sure what \"%s\" is just now.", name.at[0]);
    } else {
        terminal_refuse(terminal, "I cannot see anything called \"%s\" here.",
                        phrase_join(terminal->turn, name));
    }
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

/* Whether only the last name is lacking, as in "give egg to". */
static bool is_unfinished(Terminal *terminal, const char *begun)
{
    Phrase longer =
        phrase_split(terminal->turn, string_format(terminal->turn, "%s whatsit", begun));
    Reading reading = read_words(terminal, longer);
    return reading.unknown_words == 1 && unknown_name(&reading).at == &longer.at[longer.count - 1];
}

/* A verb that the word may be a slip for, or NULL. Among short ones, any is close to another. */
static const char *similar_verb(Arena *arena, const char *word)
{
    for (const Form *form = GRAMMAR; form->pattern != NULL && strlen(word) > 2; form++) {
        Phrase verbs =
            phrase_split(arena, arena_strndup(arena, form->pattern, strcspn(form->pattern, " ")));
        for (int i = 0; i < verbs.count; i++) {
            if (*word == *verbs.at[i] && names_one_typo_apart(word, verbs.at[i])) {
                return verbs.at[i];
            }
        }
    }
    return NULL;
}

static void explain_unknown_verb(Terminal *terminal, Phrase words)
{
    Arena *arena = terminal->turn;
    ThingList named = parse_noun(terminal, words, view_in_scope(arena, terminal->session->run));
    const char *verb = similar_verb(arena, words.at[0]);
    const char *advice = "Type \"help\" for what I do know.";
    if (named.count > 0) {
        advice = string_format(arena, "Try \"%s %s\".",
                               view_thing(terminal->session->run, named.at[0]).speaks ? "talk to"
                                                                                      : "examine",
                               phrase_join(arena, words));
    } else if (verb != NULL) {
        advice = string_format(arena, "Did you mean \"%s\"?", verb);
    }
    terminal_refuse(terminal, "I do not know how to \"%s\". %s", words.at[0], advice);
}

static void ask_for_the_rest(Terminal *terminal, const char *begun)
{
    terminal_refuse(terminal, "%s", sentence(terminal->turn, "%s what?", begun));
    arena_reset(terminal->memory);
    terminal->question.begun = arena_strdup(terminal->memory, begun);
}

static void explain_failure(Terminal *terminal, Phrase words, const Reading *reading)
{
    const char *verb = words.at[0];
    const char *begun = phrase_join(terminal->turn, words);
    const char *with = string_format(terminal->turn, "%s with", begun);
    const Form *form = form_of_verb(verb);
    if (parse_direction(verb) != NONE) {
        terminal_refuse(terminal, "One way at a time: north, east, south or west.");
    } else if (form->pattern == NULL) {
        explain_unknown_verb(terminal, words);
    } else if (is_unfinished(terminal, begun)) {
        ask_for_the_rest(terminal, begun);
    } else if (strstr(form->pattern, " with") != NULL && is_unfinished(terminal, with)) {
        ask_for_the_rest(terminal, with);
    } else if (reading->unknown_words > 0) {
        parse_explain_absence(terminal, unknown_name(reading));
    } else {
        terminal_refuse(terminal, "I did not follow that. Try \"%s\".",
                        example(terminal->turn, verb, form->pattern));
    }
}

bool parse_sentence(Terminal *terminal, Phrase words, Sentence *parsed)
{
    if (words.count > MOST_WORDS) {
        terminal_refuse(terminal, "That is too long a sentence for an empty stomach.");
        return false;
    }
    Reading reading = read_words(terminal, words);
    if (reading.sentence.form == NULL || reading.unknown_words > 0) {
        explain_failure(terminal, words, &reading);
        return false;
    }
    *parsed = reading.sentence;
    return true;
}
