#include "terminal/grammar.h"

#include <string.h>

#include "words/placeholder.h"

struct Grammar {
    Arena *arena;
    const Words *words;
    Names ids;                   /* Of the rows that have been read. */
    LIST(SentencePatterns) rows; /* Indexed like those. */
};

static const char *const BLANK_NAMES[BLANK_COUNT] = {
    [BLANK_THING] = "thing", [BLANK_TARGET] = "target", [BLANK_DIRECTION] = "direction",
    [BLANK_CELL] = "cell",   [BLANK_WORDS] = "words",
};

Grammar *grammar_create(Arena *arena, const Words *words)
{
    Grammar *grammar = ARENA_NEW(arena, Grammar, 1);
    *grammar = (Grammar){.arena = arena, .words = words, .ids = names_create(arena)};
    return grammar;
}

static void add_choices(Arena *arena, SentencePattern *pattern, const char *from, const char *to)
{
    for (const char *at = arena_strndup(arena, from, (size_t)(to - from)); *at != '\0';) {
        const char *written = arena_strndup(arena, at, strcspn(at, " "));
        PatternPart part = {.choices = tokens_split(arena, written),
                            .optional = string_ends_with(written, "?")};
        if (part.choices.count > 0) {
            LIST_PUSH(arena, pattern, part);
        }
        at += strlen(written);
        at += strspn(at, " ");
    }
}

static SentencePattern read_pattern(Arena *arena, const char *wording)
{
    SentencePattern pattern = {0};
    bool seen[BLANK_COUNT] = {0};
    for (Placeholder found; placeholder_find(arena, wording, &found);) {
        add_choices(arena, &pattern, wording, found.whole.at);
        wording = placeholder_end(&found);
        for (Blank blank = BLANK_THING; blank < BLANK_COUNT; blank++) {
            if (!seen[blank] && string_equal(found.name, BLANK_NAMES[blank])) {
                const char *written = arena_strndup(arena, found.whole.at, found.whole.length);
                LIST_PUSH(arena, &pattern, (PatternPart){{0}, blank, written, *wording == '?'});
                seen[blank] = true;
            }
        }
    }
    add_choices(arena, &pattern, wording, wording + strlen(wording));
    return pattern;
}

SentencePatterns grammar_patterns(Grammar *grammar, const char *id, const char *kind)
{
    const WordRow *row = words_find(grammar->words, id, kind, (RowSubject){0});
    if (row == NULL) {
        return (SentencePatterns){0};
    }
    int index = names_add(&grammar->ids, row->id);
    if (index == grammar->rows.count) {
        SentencePatterns patterns = {0};
        for (int i = 0; i < row->wordings.count; i++) {
            SentencePattern pattern = read_pattern(grammar->arena, row->wordings.at[i]);
            if (pattern.count > 0 && pattern.count <= MOST_SENTENCE_WORDS) {
                LIST_PUSH(grammar->arena, &patterns, pattern);
            }
        }
        LIST_PUSH(grammar->arena, &grammar->rows, patterns);
    }
    return grammar->rows.at[index];
}

static int pattern_prefix(SentencePattern pattern, Tokens tokens)
{
    int length = 0;
    for (int i = 0; i < pattern.count; i++) {
        if (length < tokens.count &&
            tokens_find(pattern.at[i].choices, tokens.at[length].plain) != NONE) {
            length++;
        } else if (!pattern.at[i].optional) {
            return 0;
        }
    }
    return length;
}

int grammar_prefix(Grammar *grammar, const char *id, const char *kind, Tokens tokens)
{
    SentencePatterns patterns = grammar_patterns(grammar, id, kind);
    int longest = 0;
    for (int i = 0; i < patterns.count; i++) {
        int length = pattern_prefix(patterns.at[i], tokens);
        longest = length > longest ? length : longest;
    }
    return longest;
}

bool grammar_is(Grammar *grammar, const char *id, Tokens tokens)
{
    return tokens.count > 0 && grammar_prefix(grammar, id, NULL, tokens) == tokens.count;
}

Tokens grammar_words(Grammar *grammar, const char *id)
{
    SentencePatterns patterns = grammar_patterns(grammar, id, NULL);
    return patterns.count > 0 ? patterns.at[0].at[0].choices : (Tokens){0};
}

/* Where a language puts its verb last, the name is what follows the blanks. */
const char *grammar_name(Grammar *grammar, Arena *arena, const char *id)
{
    SentencePatterns patterns = grammar_patterns(grammar, id, NULL);
    Text name = {.arena = arena};
    for (int i = 0; patterns.count > 0 && i < patterns.at[0].count; i++) {
        const PatternPart *part = &patterns.at[0].at[i];
        if (part->placeholder != NULL && name.length > 0) {
            break;
        }
        if (part->placeholder == NULL && !part->optional) {
            say_next(&name, part->choices.at[0].text);
        }
    }
    return text_string(&name);
}

const char *pattern_write(Voice voice, SentencePattern pattern, const BlankFillers *fillers)
{
    Text wording = {.arena = voice.arena};
    Argument given[MOST_ARGUMENTS] = {0};
    for (int i = 0; i < pattern.count; i++) {
        const PatternPart *part = &pattern.at[i];
        if (part->placeholder == NULL) {
            say_next(&wording, part->optional ? NULL : part->choices.at[0].text);
        } else if (fillers->at[part->blank].text != NULL) {
            say_next(&wording, part->placeholder);
            given[part->blank] = noun_for(BLANK_NAMES[part->blank], fillers->at[part->blank]);
        } else if (!part->optional) {
            return NULL;
        }
    }
    for (Blank blank = BLANK_THING; blank < BLANK_COUNT; blank++) {
        if (fillers->at[blank].text != NULL && given[blank].name == NULL) {
            return NULL;
        }
    }
    Text text = {.arena = voice.arena};
    say_into(&text, voice, text_string(&wording), given);
    return text_string(&text);
}
