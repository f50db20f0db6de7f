#include "words/say.h"

#include <string.h>

#include "base/letters.h"
#include "words/pattern.h"
#include "words/placeholder.h"

#define PLURAL "plural"

/* Forms and lists are filled in with the same function as any row, and a catalogue may use a form
 * in either. This bounds what a circle of them can cost. */
enum {
    DEEPEST_FORM = 3
};

/* What a row is about. */
typedef struct {
    Voice voice;
    NounList nouns;
    bool alternatives;
} NounTopic;

static void fill(Text *text, Voice voice, const char *wording, const Argument *given, int depth);

static NounTopic topic_of(Voice voice, const Argument *argument)
{
    NounList nouns = argument->list;
    if (nouns.count == 0 && argument->name) {
        Noun noun = argument->noun;
        LIST_PUSH(voice.arena, &nouns,
                  noun.text ? noun : noun_of(string_format(voice.arena, "%d", argument->number)));
    }
    return (NounTopic){voice, nouns, argument->alternatives};
}

static bool is_admitted(Voice voice, const char *id, const char *class_name, const char *phrase)
{
    const WordRow *row = words_find(voice.words, id, class_name, (RowSubject){0});
    return row && *row->wordings.at[0] &&
           patterns_admit(row->wordings, letters_lower(voice.arena, phrase));
}

static bool is_among(StringList strings, const char *wanted)
{
    for (int i = 0; i < strings.count; i++) {
        if (string_equal_folded(strings.at[i], wanted)) {
            return true;
        }
    }
    return false;
}

/* An article tells most, unless it is a measure such as "a slice of". */
static const char *guessed_from(Voice voice, const Noun *noun)
{
    StringList measures = words_list(voice.words, "grammar.measures");
    bool tells = noun->article != NULL;
    for (int i = 0; tells && i < measures.count; i++) {
        tells = !pattern_fits(bytes_of_string(measures.at[i]), bytes_of_string(noun->article),
                              &(Bytes){0});
    }
    return tells ? string_format(voice.arena, "%s %s", noun->article, noun->name) : noun->name;
}

static bool noun_is(Voice voice, const Noun *noun, const char *class_name)
{
    if (is_among(noun->classes, class_name) || is_among(noun->traits, class_name)) {
        return true;
    }
    /* However it ends, a proper name is one person. */
    bool may_guess =
        noun->classes.count == 0 && !(noun->proper && string_equal(class_name, PLURAL));
    return is_admitted(voice, "sound.*", class_name, noun->text) ||
           (may_guess && is_admitted(voice, "class.*", class_name, guessed_from(voice, noun)));
}

/* Several things are plural, and whatever else all of them are. */
static bool topic_is(const void *context, const char *class_name)
{
    const NounTopic *topic = context;
    bool all = topic->nouns.count > 0;
    for (int i = 0; all && i < topic->nouns.count; i++) {
        all = noun_is(topic->voice, &topic->nouns.at[i], class_name);
    }
    return all ||
           (topic->nouns.count > 1 && !topic->alternatives && string_equal(class_name, PLURAL));
}

static StringList wordings_for(NounTopic topic, const char *id, const char *kind)
{
    const WordRow *row = words_find(topic.voice.words, id, kind, (RowSubject){topic_is, &topic});
    return row ? row->wordings : (StringList){0};
}

const char *say_wording(Voice voice, const Saying *line)
{
    StringList wordings = wordings_for(topic_of(voice, &line->arguments[0]), line->id, line->kind);
    return wordings.count > 0 ? wordings.at[line->turn % wordings.count] : line->id;
}

static const char *say_at(Voice voice, const Saying *line, int depth)
{
    Text text = {.arena = voice.arena};
    fill(&text, voice, say_wording(voice, line), line->arguments, depth);
    return text_string(&text);
}

static const char *in_form(Voice voice, Noun noun, const char *form, int depth)
{
    if (!form || noun.proper || depth >= DEEPEST_FORM) {
        return noun.text;
    }
    Saying line = {"form.*", {noun_for("noun", noun)}, .kind = form};
    if (noun.article && string_equal(form, "a")) {
        line = (Saying){.id = "noun.own-article",
                        {noun_for("noun", noun), text_for("article", noun.article)}};
    }
    return say_at(voice, &line, depth + 1);
}

static const char *in_a_list(NounTopic topic, const char *form, int depth)
{
    const char *said = in_form(topic.voice, topic.nouns.at[0], form, depth);
    for (int i = 1; i < topic.nouns.count; i++) {
        const char *last = topic.alternatives ? "list.or" : "list.and";
        Saying line = {.id = i + 1 < topic.nouns.count ? "list.comma" : last,
                       {text_for("next", in_form(topic.voice, topic.nouns.at[i], form, depth)),
                        text_for("first", said)}};
        said = say_at(topic.voice, &line, depth);
    }
    return said;
}

/* A form either wraps each noun, as an article does, or only agrees with them, as a verb does. */
static const char *phrase_for(NounTopic topic, const char *form, int depth)
{
    StringList wordings = form ? wordings_for(topic, "form.*", form) : (StringList){0};
    bool agrees = wordings.count > 0 && !strchr(wordings.at[0], '{');
    return agrees ? wordings.at[0] : in_a_list(topic, form, depth);
}

static bool ends_with_word(const Text *text, Bytes word)
{
    const char *end = text_string(text) + text->length;
    return text->length >= word.length && memcmp(end - word.length, word.at, word.length) == 0 &&
           (text->length == word.length || *(end - word.length - 1) == ' ');
}

/* Only where a phrase joins what is before it, so that nothing within a name is ever changed. */
static void add_contracted(Text *text, const Words *words, const char *phrase)
{
    StringList rewritings = words_list(words, "grammar.contractions");
    for (int i = 0; i < rewritings.count; i++) {
        Bytes pair;
        const char *joined = NULL;
        if (!rewriting_split(rewritings.at[i], &pair, &joined)) {
            continue;
        }
        Bytes before = {pair.at, strcspn(pair.at, " ") + 1};
        size_t after = pair.length + 1 - before.length; /* With the space that follows it. */
        if (after > 0 && ends_with_word(text, before) &&
            strncmp(phrase, pair.at + before.length, after) == 0) {
            text->length -= before.length;
            text_add(text, joined);
            phrase += after - 1;
            break;
        }
    }
    text_add(text, phrase);
}

static const Argument *find_argument(Voice voice, const Argument *given,
                                     const Placeholder *placeholder)
{
    if (placeholder->form && !words_know_kind(voice.words, "form.*", placeholder->form)) {
        return NULL;
    }
    for (int i = 0; i < MOST_ARGUMENTS; i++) {
        if (given[i].name && string_equal(given[i].name, placeholder->name)) {
            return &given[i];
        }
    }
    return NULL;
}

static void fill(Text *text, Voice voice, const char *wording, const Argument *given, int depth)
{
    for (Placeholder found; placeholder_find(voice.arena, wording, &found);
         wording = placeholder_end(&found)) {
        text_add_bytes(text, wording, (size_t)(found.whole.at - wording));
        const Argument *argument = find_argument(voice, given, &found);
        if (!argument) {
            text_add_bytes(text, found.whole.at, found.whole.length);
            continue;
        }
        const char *phrase = phrase_for(topic_of(voice, argument), found.form, depth);
        add_contracted(text, voice.words,
                       found.capital ? letters_capitalise(voice.arena, phrase) : phrase);
    }
    text_add(text, wording);
}

const char *say(Voice voice, const Saying *line)
{
    return say_at(voice, line, 0);
}

void say_into(Text *text, Voice voice, const char *wording, const Argument given[MOST_ARGUMENTS])
{
    fill(text, voice, wording, given, 0);
}

void say_next(Text *text, const char *sentence)
{
    if (sentence && *sentence) {
        text_add(text, text->length > 0 ? " " : "");
        text_add(text, sentence);
    }
}

Noun noun_with_trait(Arena *arena, Noun noun, const char *trait)
{
    noun.traits.capacity = noun.traits.count; /* So that copies of the noun are left as they are. */
    LIST_PUSH(arena, &noun.traits, trait);
    return noun;
}

const char *noun_in_form(Voice voice, Noun noun, const char *form)
{
    return in_form(voice, noun, form, 0);
}

const char *noun_agreeing(Voice voice, Noun noun, const char *adjective)
{
    NounTopic topic = {voice, {&noun, 1, 1}, false};
    return rewritings_apply(voice.arena, wordings_for(topic, "grammar.adjectives", NULL),
                            adjective);
}

Noun noun_reworded(Voice voice, Noun noun, const char *id, Argument first, Argument second)
{
    const char *text = SAY(voice, id, {noun_for("noun", noun), first, second});
    /* "An MP" was the designer's word on the name alone, and "an cold MP" would be wrong. */
    if (noun.article && !string_starts_with(text, noun.text) &&
        is_among(words_list(voice.words, "grammar.plain-articles"), noun.article)) {
        noun.article = NULL;
    }
    noun.text = text;
    return noun;
}

Noun noun_described(Voice voice, Noun noun, const char *adjective)
{
    Argument agreeing = text_for("adjective", noun_agreeing(voice, noun, adjective));
    return noun_reworded(voice, noun, "noun.described", agreeing, (Argument){0});
}
