#include "terminal/mistakes.h"

#include <string.h>

#include "story/journal.h"
#include "terminal/cells.h"
#include "terminal/room_text.h"
#include "terminal/tell.h"

/* The first name that fits nothing; no words if there is none. */
static Tokens unknown_name(const SentenceReading *reading)
{
    for (int i = 0; i < NOUN_BLANKS; i++) {
        if (reading->blanks[i].count > 0 && reading->sentence.nouns[i].count == 0) {
            return reading->blanks[i];
        }
    }
    return (Tokens){0};
}

static bool is_scenery(Terminal *terminal, Tokens name)
{
    TokenBuffer words = {0};
    tokens_append(terminal->turn, &words, tokens_split(terminal->turn, room_scenery(terminal)));
    tokens_append(terminal->turn, &words, grammar_words(terminal->grammar, "word.scenery"));
    return nouns_fit_name(terminal, name, (Tokens){words.at, words.count}) > FIT_BEGINNINGS;
}

/* A thing of that name that she has seen, and that is no more; or NONE. */
static ThingId find_gone(Terminal *terminal, Tokens name)
{
    const Run *run = terminal_run(terminal);
    for (ThingId thing = 0; thing < run_state(run)->things.count; thing++) {
        if (thing_is_seen(run_things(run), thing) && !state_exists(run_state(run), thing) &&
            nouns_fit(terminal, name, thing) >= FIT_HEAD) {
            return thing;
        }
    }
    return NONE;
}

/* What is here and has those words in its description, as a princess has her plait; or NONE. */
static ThingId find_described(Terminal *terminal, Tokens name)
{
    ThingList scope = view_in_scope(terminal->turn, terminal_run(terminal));
    for (int i = 0; i < scope.count; i++) {
        const char *description =
            thing_text(run_things(terminal_run(terminal)), scope.at[i], "description");
        if (description != NULL &&
            nouns_fit_name(terminal, name, tokens_split(terminal->turn, description)) >
                FIT_BEGINNINGS) {
            return scope.at[i];
        }
    }
    return NONE;
}

void mistake_explain_absence(Terminal *terminal, Tokens name)
{
    Story story = terminal_story(terminal);
    Journal journal = journal_read(story);
    for (int i = 0; i < journal.count; i++) {
        const JournalEntry *entry = &journal.at[i];
        if (entry->section == JOURNAL_THINGS && entry->thing != NONE && entry->room != NONE &&
            nouns_fit(terminal, name, entry->thing) >= FIT_HEAD) {
            REFUSE(terminal, "terminal.name.elsewhere",
                   {seen_for(terminal, "thing", entry->thing),
                    text_for("title", story_room_title(story, entry->room)),
                    text_for("where", story_where(story, entry->room))});
            return;
        }
    }
    ThingId gone = find_gone(terminal, name);
    if (gone != NONE) {
        REFUSE(terminal, "terminal.name.gone", {thing_for(story, "thing", gone)});
        return;
    }
    bool is_pronoun = grammar_is(terminal->grammar, "word.pronouns", name);
    ThingId whole =
        is_pronoun || is_scenery(terminal, name) ? NONE : find_described(terminal, name);
    if (whole != NONE) {
        REFUSE(terminal, "terminal.name.part",
               {text_for("words", tokens_join(terminal->turn, name)),
                thing_for(story, "thing", whole)});
        return;
    }
    const char *id = is_scenery(terminal, name) ? "terminal.name.scenery" : "terminal.name.unknown";
    REFUSE(terminal, is_pronoun ? "terminal.name.no-pronoun" : id,
           {text_for("words", tokens_join(terminal->turn, name))});
}

/* A pattern as a player might write it, with the verb that this one did. */
static const char *example(Terminal *terminal, const Token *verb, SentencePattern pattern)
{
    BlankFillers any = cells_to_push(terminal, (CratePush){.crate = {2, 2}, .direction = NORTH});
    any.at[BLANK_THING] = any.at[BLANK_TARGET] = filler_of(TEXT_OF(terminal, "terminal.something"));
    any.at[BLANK_WORDS] = filler_of(TEXT_OF(terminal, "terminal.somewhere"));
    BlankFillers fillers = {0};
    SentencePattern own = {0};
    LIST_PUSH(terminal->turn, &own, (PatternPart){.choices = {verb, 1}});
    for (int i = 1; i < pattern.count; i++) {
        PatternPart part = pattern.at[i];
        LIST_PUSH(terminal->turn, &own, part);
        if (part.placeholder != NULL && !part.optional) {
            fillers.at[part.blank] = any.at[part.blank];
        }
    }
    return pattern_write(terminal_voice(terminal), own, &fillers);
}

/* Asks for the last name, if only that is lacking from the words and `more`, as in "give egg to".
 */
static bool ask_for_the_rest(Terminal *terminal, Tokens words, Tokens more)
{
    TokenBuffer longer = {0};
    tokens_append(terminal->turn, &longer, words);
    tokens_append(terminal->turn, &longer, more);
    const char *begun = tokens_join(terminal->turn, (Tokens){longer.at, longer.count});
    LIST_PUSH(terminal->turn, &longer, (Token){.text = "?", .plain = "?"}); /* No name has this. */
    SentenceReading reading = parser_read(terminal, (Tokens){longer.at, longer.count});
    if (reading.unknown_words != 1 || unknown_name(&reading).at != &LIST_LAST(&longer)) {
        return false;
    }
    REFUSE(terminal, "terminal.ask.what", {text_for("words", begun)});
    arena_reset(terminal->memory);
    terminal->question.begun = arena_strdup(terminal->memory, begun);
    return true;
}

static bool ask_for_the_tool(Terminal *terminal, Tokens words, SentencePattern pattern)
{
    for (int i = 1; i < pattern.count; i++) {
        Tokens usual = tokens_slice(pattern.at[i].choices, 0, pattern.at[i].choices.count > 0);
        if (grammar_is(terminal->grammar, "word.with", usual)) {
            return ask_for_the_rest(terminal, words, usual);
        }
    }
    return false;
}

/* A verb that the word may be a slip for, or NULL. Among short ones, any is close to another. */
static const char *similar_verb(Terminal *terminal, const char *word)
{
    for (const VerbSpec *spec = terminal->verbs; spec->id != NULL && strlen(word) > 2; spec++) {
        SentencePatterns patterns = grammar_patterns(terminal->grammar, spec->id, NULL);
        for (int i = 0; i < patterns.count; i++) {
            Tokens verbs = patterns.at[i].at[0].choices;
            for (int j = 0; j < verbs.count; j++) {
                if (*word == *verbs.at[j].plain && names_one_typo_apart(word, verbs.at[j].plain)) {
                    return verbs.at[j].text;
                }
            }
        }
    }
    return NULL;
}

static bool makes_sense_with(Terminal *terminal, const char *verb, Tokens rest)
{
    TokenBuffer sentence = {0};
    tokens_append(terminal->turn, &sentence, tokens_split(terminal->turn, verb ? verb : ""));
    tokens_append(terminal->turn, &sentence, rest);
    SentenceReading reading = parser_read(terminal, (Tokens){sentence.at, sentence.count});
    return verb != NULL && reading_is_sound(&reading);
}

static void explain_unknown_verb(Terminal *terminal, Tokens words)
{
    Argument typed = text_for("word", words.at[0].text);
    ThingList named = nouns_find(terminal, words, nouns_in_scope(terminal), NULL);
    const char *similar = similar_verb(terminal, words.at[0].plain);
    Tokens rest = tokens_from(words, 1);
    bool has_object =
        rest.count > 0 && nouns_find(terminal, rest, nouns_in_scope(terminal), NULL).count > 0;
    if (named.count > 0) {
        bool speaks = view_thing(terminal_run(terminal), named.at[0]).speaks;
        BlankFillers name = {.at[BLANK_THING] = filler_of(tokens_join(terminal->turn, words))};
        REFUSE(
            terminal, "terminal.verb.only-a-name",
            {typed, example_for(terminal, "example", speaks ? "verb.talk" : "verb.examine", name)});
    } else if (has_object && !makes_sense_with(terminal, similar, rest)) {
        BlankFillers names = {.at[BLANK_THING] = filler_of(TEXT_OF(terminal, "terminal.something")),
                              .at[BLANK_TARGET] = filler_of(tokens_join(terminal->turn, rest))};
        REFUSE(terminal, "terminal.verb.try-use",
               {typed, example_for(terminal, "example", "verb.use", names)});
    } else if (similar != NULL) {
        REFUSE(terminal, "terminal.verb.mistyped", {typed, text_for("verb", similar)});
    } else {
        REFUSE(terminal, "terminal.verb.unknown", {typed});
    }
}

void mistake_explain(Terminal *terminal, Tokens words, const SentenceReading *reading)
{
    SentencePattern pattern = parser_pattern_of(terminal, words.at[0].plain);
    if (words.count > MOST_SENTENCE_WORDS) {
        REFUSE(terminal, "terminal.too-long");
    } else if (parser_direction(terminal, words, &(Direction){0}) > 0) {
        REFUSE(terminal, "terminal.one-way");
    } else if (pattern.count == 0) {
        explain_unknown_verb(terminal, words);
    } else if (ask_for_the_rest(terminal, words, (Tokens){0}) ||
               ask_for_the_tool(terminal, words, pattern)) {
        return;
    } else if (reading->unknown_words > 0) {
        mistake_explain_absence(terminal, unknown_name(reading));
    } else {
        REFUSE(terminal, "terminal.not-followed",
               {text_for("example", example(terminal, words.at, pattern))});
    }
}
