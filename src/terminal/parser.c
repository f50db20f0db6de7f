/* A name may contain any word, even "in" or "and", so every way of dividing a sentence is tried. */
#include "terminal/parser.h"

#include "terminal/cells.h"

/* For one pattern. Several times what two names in the longest sentence take, but a pattern full
 * of optional words could otherwise go on for ever. */
enum {
    MOST_MATCHING_STEPS = 20000
};

typedef struct {
    Terminal *terminal;
    NamedThings scope;
    SentencePattern pattern;
    int steps;
    SentenceReading trial;
    SentenceReading best;
    SentenceReading list; /* The first that is one. */
} SentenceParser;

int parser_direction(Terminal *terminal, Tokens words, Direction *direction)
{
    int longest = 0;
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        Tokens name = tokens_split(terminal->turn, story_direction(terminal_voice(terminal), side));
        int length = tokens_start_with(words, name)
                         ? name.count
                         : grammar_prefix(terminal->grammar, "word.direction.*",
                                          direction_name(side), words);
        if (length > longest) {
            longest = length;
            *direction = side;
        }
    }
    return longest;
}

SentencePattern parser_pattern_of(Terminal *terminal, const char *verb)
{
    for (const VerbSpec *spec = terminal->verbs; spec->id != NULL; spec++) {
        SentencePatterns patterns = grammar_patterns(terminal->grammar, spec->id, NULL);
        for (int i = 0; i < patterns.count && !spec->heeds; i++) {
            if (tokens_find(patterns.at[i].at[0].choices, verb) != NONE) {
                return patterns.at[i];
            }
        }
    }
    return (SentencePattern){0};
}

/* A designer's pattern may lack a blank that the verb cannot do without. */
static bool is_complete(const SentenceReading *reading)
{
    unsigned filled = 0;
    for (Blank blank = BLANK_THING; blank < BLANK_COUNT; blank++) {
        filled |= reading->blanks[blank].count > 0 ? 1U << blank : 0;
    }
    return (reading->sentence.instruction.verb->needs & ~filled) == 0;
}

static bool is_heeded(const SentenceParser *parser)
{
    const VerbSpec *verb = parser->trial.sentence.instruction.verb;
    return !verb->heeds || verb->heeds(parser->terminal, parser->trial.blanks[BLANK_WORDS]);
}

static bool could_be_a_list(const SentenceParser *parser, const SentenceReading *reading)
{
    return reading->sentence.instruction.verb->takes_a_list &&
           nouns_divide(parser->terminal, reading->blanks[BLANK_THING]).count > 1;
}

static bool has_comma(Tokens words)
{
    for (int i = 1; i < words.count; i++) {
        if (words.at[i].gap == GAP_COMMA) {
            return true;
        }
    }
    return false;
}

static void weigh_reading(SentenceParser *parser, SentenceReading reading)
{
    for (int i = 0; i < NOUN_BLANKS; i++) {
        Tokens name = reading.blanks[i];
        NameFit fit = FIT_NONE;
        if (name.count > 0) {
            reading.sentence.nouns[i] = nouns_find(parser->terminal, name, parser->scope, &fit);
        }
        reading.unknown_words += fit == FIT_NONE ? name.count : 0;
        reading.fit += (int)fit;
    }
    const SentenceReading *best = &parser->best;
    if (best->sentence.instruction.verb == NULL || reading.unknown_words < best->unknown_words ||
        (reading.unknown_words == best->unknown_words && reading.fit > best->fit)) {
        parser->best = reading;
    }
}

/* The names in both blanks, with what each fits. "Salt and pepper" may be one name. */
typedef struct {
    Tokens names[MOST_SENTENCE_WORDS];
    ThingList things[MOST_SENTENCE_WORDS];
    int count;
} NameList;

static void list_names(const SentenceParser *parser, Tokens words, NameList *list)
{
    TokensList names = nouns_divide(parser->terminal, words);
    for (int i = 0; i < names.count; i++) {
        ThingList found = nouns_find(parser->terminal, names.at[i], parser->scope, NULL);
        const ThingList *last = list->count > 0 ? &list->things[list->count - 1] : &(ThingList){0};
        if (found.count != 1 || last->count != 1 || last->at[0] != found.at[0]) {
            list->names[list->count] = names.at[i];
            list->things[list->count++] = found;
        }
    }
}

/* Reads "flour, egg and milk" as a thing, a target and more, if it has three or four names. One
 * that fits nothing, or else several things, is made the target, so that it is remarked on. */
static bool weigh_as_ingredients(SentenceParser *parser, SentenceReading reading)
{
    NameList list = {.count = 0};
    list_names(parser, reading.blanks[BLANK_THING], &list);
    list_names(parser, reading.blanks[BLANK_TARGET], &list);
    if (list.count < 3 || list.count > MOST_INGREDIENTS) {
        return false;
    }
    int target = 1;
    for (int i = 2; i < list.count; i++) {
        target = list.things[target].count > 0 && list.things[i].count != 1 ? i : target;
    }
    Instruction *instruction = &reading.sentence.instruction;
    for (int i = 1; i < list.count; i++) {
        if (i != target && list.things[i].count > 0) {
            instruction->more[instruction->more_count++] = list.things[i].at[0];
        }
    }
    reading.blanks[BLANK_THING] = list.names[0];
    reading.blanks[BLANK_TARGET] = list.names[target];
    reading.fit = -NOUN_BLANKS * FIT_WHOLE; /* Two names that take up all the words come first. */
    weigh_reading(parser, reading);
    return true;
}

static void judge_trial(SentenceParser *parser)
{
    SentenceReading reading = parser->trial;
    reading.sentence.instruction.words = reading.blanks[BLANK_WORDS];
    bool gathered =
        reading.sentence.instruction.verb->gathers && weigh_as_ingredients(parser, reading);
    if (gathered && has_comma(reading.blanks[BLANK_THING])) {
        return;
    }
    if (could_be_a_list(parser, &reading)) {
        parser->list = parser->list.is_list ? parser->list : reading;
        parser->list.is_list = true;
        if (has_comma(reading.blanks[BLANK_THING])) {
            return; /* "Bread, jam" is not the bread with jam. */
        }
    }
    weigh_reading(parser, reading);
}

/* The most of the words that a part could take, which there must be some of. */
static int reach_of(SentenceParser *parser, const PatternPart *part, Tokens rest)
{
    Instruction *instruction = &parser->trial.sentence.instruction;
    if (part->placeholder == NULL) {
        return tokens_find(part->choices, rest.at[0].plain) != NONE;
    }
    if (part->blank == BLANK_DIRECTION) {
        return parser_direction(parser->terminal, rest, &instruction->direction);
    }
    return part->blank == BLANK_CELL ? cell_parse(parser->terminal, rest.at, &instruction->cell)
                                     : rest.count;
}

/* A list needs no "and" before its last name. */
static bool is_left_to_comma(const SentenceParser *parser, const PatternPart *part, Tokens rest)
{
    return parser->trial.sentence.instruction.verb->gathers && part->placeholder == NULL &&
           rest.count > 0 && rest.at[0].gap == GAP_COMMA;
}

/* It recurses once for each part, and the grammar bounds those. */
static void match(SentenceParser *parser, int index, Tokens rest)
{
    if (++parser->steps > MOST_MATCHING_STEPS) {
        return;
    }
    if (index == parser->pattern.count) {
        if (rest.count == 0 && is_complete(&parser->trial) && is_heeded(parser)) {
            judge_trial(parser);
        }
        return;
    }
    const PatternPart *part = &parser->pattern.at[index];
    Tokens *filling = part->placeholder != NULL ? &parser->trial.blanks[part->blank] : &(Tokens){0};
    int most = rest.count > 0 ? reach_of(parser, part, rest) : 0;
    int least = most > 0 && part->blank == BLANK_DIRECTION ? most : 1;
    for (int length = least; length <= most; length++) {
        *filling = tokens_slice(rest, 0, length);
        match(parser, index + 1, tokens_from(rest, length));
    }
    *filling = (Tokens){0};
    if (part->optional || is_left_to_comma(parser, part, rest)) {
        match(parser, index + 1, rest);
    }
}

SentenceReading parser_read(Terminal *terminal, Tokens words)
{
    if (words.count == 0 || words.count > MOST_SENTENCE_WORDS) {
        return (SentenceReading){0};
    }
    SentenceParser parser = {.terminal = terminal, .scope = nouns_in_scope(terminal)};
    for (const VerbSpec *verb = terminal->verbs; verb->id != NULL; verb++) {
        SentencePatterns patterns = grammar_patterns(terminal->grammar, verb->id, NULL);
        for (int i = 0; i < patterns.count; i++) {
            parser.pattern = patterns.at[i];
            parser.steps = 0;
            parser.trial = (SentenceReading){.sentence.instruction.verb = verb};
            match(&parser, 0, words);
            if (reading_is_sound(&parser.best)) {
                return parser.best;
            }
        }
    }
    return parser.list.is_list ? parser.list : parser.best;
}
