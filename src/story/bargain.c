#include "story/bargain.h"

#include <string.h>

#include "base/encoding.h"
#include "base/letters.h"
#include "words/placeholder.h"

typedef struct {
    Voice voice;
    Text text;
    const char *rest; /* Of the line. */
    const Bargain *bargain;
    bool state_apart; /* PROPERTY is said on its own, so REQUEST leaves it out. */
} BargainFiller;

/* How the words before a keyword want it said. */
typedef struct {
    const char *form; /* Or NULL. */
    bool capital;
} Lead;

static void cut(Text *text, size_t length)
{
    if (length < text->length) {
        text->length = length;
        text->bytes[length] = '\0';
    }
}

static bool starts_sentence(const Text *text)
{
    const char *string = text_string(text);
    return text->length == 0 ||
           (text->length >= 2 && string[text->length - 1] == ' ' &&
            strchr(".!?", string[text->length - 2]) && !string_ends_with(string, "... "));
}

/* Where the word starts that the text ends with, before one space. Its end, if there is none. */
static const char *last_word(const Text *text)
{
    const char *end = text_string(text) + text->length;
    const char *start = text_string(text);
    for (const char *at = start; at < end - 1;) {
        start = letter_is_wordlike(utf8_next(&at)) ? start : at;
    }
    return text->length > 0 && end[-1] == ' ' ? start : end;
}

/* The designer cannot know which thing it will be, so their article gives way to the right one. */
static Lead take_lead(BargainFiller *filler)
{
    static const char *const FORMS[][2] = {{"a", "grammar.articles-a"},
                                           {"the", "grammar.articles-the"}};
    const char *start = last_word(&filler->text);
    const char *word = string_trim(filler->voice.arena, start);
    const char *lower = letters_lower(filler->voice.arena, word);
    for (int form = 0; form < COUNT_OF(FORMS) && *word; form++) {
        StringList articles = words_list(filler->voice.words, FORMS[form][1]);
        for (int i = 0; i < articles.count; i++) {
            if (string_equal(lower, articles.at[i])) {
                cut(&filler->text, (size_t)(start - filler->text.bytes));
                return (Lead){FORMS[form][0], !string_equal(lower, word)};
            }
        }
    }
    return (Lead){NULL, starts_sentence(&filler->text)};
}

static void add_nouns(BargainFiller *filler, Lead lead, NounList nouns)
{
    Voice voice = filler->voice;
    bool indefinite = lead.form && string_equal(lead.form, "a");
    NounList phrases = {0};
    for (int i = 0; i < nouns.count; i++) {
        const char *form = i > 0 && !lead.form ? "a" : lead.form;
        LIST_PUSH(voice.arena, &phrases, noun_of(noun_in_form(voice, nouns.at[i], form)));
    }
    if (nouns.count == 0) {
        const char *id = indefinite ? "speech.something" : "speech.that";
        LIST_PUSH(voice.arena, &phrases, noun_of(words_get(voice.words, id)));
    }
    say_into(&filler->text, voice, lead.capital ? "{It}" : "{it}",
             (Argument[MOST_ARGUMENTS]){list_for("it", phrases)});
}

static void fill_request(BargainFiller *filler, bool with_state)
{
    NounList nouns = {0};
    for (int i = 0; i < filler->bargain->requested.count; i++) {
        LIST_PUSH(filler->voice.arena, &nouns,
                  i > 0 || with_state ? filler->bargain->requested.at[i] : filler->bargain->plain);
    }
    add_nouns(filler, take_lead(filler), nouns);
}

/* With no state to tell, an article has to agree with the next word instead. */
static void fill_state(BargainFiller *filler)
{
    Lead lead = take_lead(filler);
    Noun noun = filler->bargain->plain;
    noun = (Noun){filler->bargain->state, noun.name ? noun.name : "", .classes = noun.classes};
    filler->state_apart = true;
    if (!noun.text || !*noun.text) {
        const char *next = filler->rest + strspn(filler->rest, " ");
        if (!lead.form) {
            bool after_space = string_ends_with(text_string(&filler->text), " ");
            cut(&filler->text, filler->text.length - after_space);
            filler->rest = filler->text.length == 0 ? next : filler->rest;
            return;
        }
        filler->rest = next + strcspn(next, " R{");
        noun = noun_of(arena_strndup(filler->voice.arena, next, (size_t)(filler->rest - next)));
    }
    add_nouns(filler, lead, (NounList){&noun, 1, 1});
}

static bool take_keyword(BargainFiller *filler, const char *keyword)
{
    bool found = string_starts_with(filler->rest, keyword);
    filler->rest += found ? strlen(keyword) : 0;
    return found;
}

static void fill_up_to_keyword(BargainFiller *filler)
{
    static const char *const KEYWORDS[] = {"PROPERTY", "REQUEST", "REWARD"};
    const char *end = filler->rest;
    for (bool found = false; *end && !found;) {
        end += 1 + strcspn(end + 1, "PR");
        for (int i = 0; i < COUNT_OF(KEYWORDS); i++) {
            found = found || string_starts_with(end, KEYWORDS[i]);
        }
    }
    const Bargain *bargain = filler->bargain;
    Noun nothing = noun_of(words_get(filler->voice.words, "speech.something"));
    nothing.proper = true;
    const Argument given[MOST_ARGUMENTS] = {
        bargain->requested.count > 0 ? list_for("request", bargain->requested)
                                     : noun_for("request", nothing),
        noun_for("reward", bargain->reward.text ? bargain->reward : nothing)};
    say_into(&filler->text, filler->voice,
             arena_strndup(filler->voice.arena, filler->rest, (size_t)(end - filler->rest)), given);
    filler->rest = end;
}

const char *bargain_fill(Voice voice, const char *line, const Bargain *bargain)
{
    BargainFiller filler = {voice, {.arena = voice.arena}, line, bargain, false};
    Noun reward = bargain->reward;
    while (*filler.rest) {
        if (take_keyword(&filler, "PROPERTY REQUEST") || take_keyword(&filler, "PROPERTYREQUEST") ||
            take_keyword(&filler, "REQUEST PROPERTY")) {
            fill_request(&filler, true);
        } else if (take_keyword(&filler, "REQUEST")) {
            fill_request(&filler, !filler.state_apart && !strstr(filler.rest, "PROPERTY"));
        } else if (take_keyword(&filler, "REWARD")) {
            add_nouns(&filler, take_lead(&filler), (NounList){&reward, reward.text != NULL, 1});
        } else if (take_keyword(&filler, "PROPERTY")) {
            fill_state(&filler);
        } else {
            fill_up_to_keyword(&filler);
        }
    }
    return text_string(&filler.text);
}

bool bargain_names_request(Arena *scratch, const char *line)
{
    return strstr(line, "REQUEST") || placeholder_occurs(scratch, line, "request");
}

bool bargain_names_reward(Arena *scratch, const char *line)
{
    return strstr(line, "REWARD") || placeholder_occurs(scratch, line, "reward");
}
