/* Fills the rows of the catalogue in with names and numbers, by the grammar that it states.
 *
 *     SAY(voice, "refusal.too-big", {noun_for("thing", pie), noun_for("other", jug)})
 */
#pragma once

#include "words/catalogue.h"

/* A catalogue to speak from, and the arena that what is said goes in. */
typedef struct {
    Arena *arena;
    const Words *words;
} Voice;

/* Something that a sentence can be about. */
typedef struct {
    const char *text;    /* With its adjectives, and no article. */
    const char *name;    /* Without them. Its classes are guessed from this and the article. */
    const char *article; /* The designer's own, or NULL. */
    bool proper;         /* It takes no article at all. */
    StringList classes; /* Such as "feminine", where the designer has said. Then none is guessed. */
    StringList traits;  /* Classes that the game knows it to be in, such as "character". */
} Noun;

typedef LIST(Noun) NounList;

/* What a placeholder stands for: one noun or number, or else a list. */
typedef struct {
    const char *name;
    Noun noun;
    NounList list;
    int number;
    bool alternatives; /* The list is joined with "or". */
} Argument;

enum {
    MOST_ARGUMENTS = 6
};

/* A row to be said. Its variants go by the first argument. */
typedef struct {
    const char *id;
    Argument arguments[MOST_ARGUMENTS];
    const char *kind; /* As words_find takes it. */
    int turn;         /* Picks among its wordings, round and round. Not negative. */
} Saying;

#define SAY(voice, ...) say((voice), &(Saying){.id = __VA_ARGS__})

const char *say(Voice voice, const Saying *line);

/* The two halves of that: the wording as written, and adding any text with its placeholders
 * filled in. Braces that hold no known placeholder are left as they are. */
const char *say_wording(Voice voice, const Saying *line);
void say_into(Text *text, Voice voice, const char *wording, const Argument given[MOST_ARGUMENTS]);

/* Adds a sentence, which may be empty, to any before it. */
void say_next(Text *text, const char *sentence);

/* Such as "the hot milk" for the form "the", and for NULL "hot milk". */
const char *noun_in_form(Voice voice, Noun noun, const char *form);

/* An adjective that is made to agree with a noun, and the noun with that adjective. */
const char *noun_agreeing(Voice voice, Noun noun, const char *adjective);
Noun noun_described(Voice voice, Noun noun, const char *adjective);

/* The same noun, called by what a row makes of its {noun} and up to two other things. */
Noun noun_reworded(Voice voice, Noun noun, const char *id, Argument first, Argument second);

static inline Noun noun_of(const char *name)
{
    return (Noun){.text = name, .name = name};
}

Noun noun_with_trait(Arena *arena, Noun noun, const char *trait);

static inline Argument noun_for(const char *name, Noun noun)
{
    return (Argument){.name = name, .noun = noun};
}

static inline Argument text_for(const char *name, const char *text)
{
    return noun_for(name, noun_of(text));
}

static inline Argument number_for(const char *name, int number)
{
    return (Argument){.name = name, .number = number};
}

/* The list must not be empty. */
static inline Argument list_for(const char *name, NounList list)
{
    return (Argument){.name = name, .list = list};
}

static inline Argument alternatives_for(const char *name, NounList list)
{
    return (Argument){.name = name, .list = list, .alternatives = true};
}
