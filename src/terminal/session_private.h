/* What the parts of the text adventure share. */
#pragma once

#include "rules/uses.h"
#include "run/errand.h"
#include "story/description.h"
#include "story/journal.h"
#include "story/labels.h"
#include "terminal/session.h"
#include "terminal/words.h"

enum {
    MOST_NOUNS = 2
};

#define VERBS_OF_TAKING "take|get|grab|carry|fetch|collect"
#define VERBS_OF_EXAMINING "examine|x|inspect|read|study|search|check"
/* Those that can be followed by several names. */
#define VERBS_OF_LISTS VERBS_OF_TAKING "|pick|" VERBS_OF_EXAMINING

/* A sentence that has been understood. */
typedef struct {
    ThingId thing; /* NONE where the sentence names none. */
    ThingId target;
    int number;  /* From its row of the grammar, or the direction that it names. */
    Phrase rest; /* Free text, such as the name of a place. */
} Order;

typedef void Deed(Terminal *terminal, const Order *order);

/* Which of several things that fit a name is taken to be meant. */
typedef enum {
    PREFER_ANY,
    PREFER_LOOSE, /* Not yet in the bag. */
    PREFER_SPEAKER,
} Preference;

/* A pattern is words with a space between. "a|b" is either, and "a?" may be left out. "@" stands
 * for a thing, "$" for its target, "%" for a direction, "#" for a cell of a board, "*" for any
 * words at all. */
typedef struct {
    const char *pattern;
    Deed *deed;
    int number;
    Preference preference;
} Form;

/* The first that fits is used. Ends with a NULL pattern. */
extern const Form GRAMMAR[];

/* A sentence whose names may each still fit several things. */
typedef struct {
    const Form *form;
    ThingList nouns[MOST_NOUNS];
    Order order;
} Sentence;

/* What the next line may be the answer to. It belongs to the arena `memory`. */
typedef struct {
    Sentence sentence;  /* Its form is NULL unless the question was which thing is meant. */
    ChoiceList choices; /* Empty unless it was which use is meant. */
    const char *begun;  /* A sentence that lacks its last name, or NULL. */
    Deed *confirm;      /* What "yes" would do, or NULL. */
    int about;          /* The number in the order that it is then given. */
} Question;

struct Terminal {
    Arena *arena;
    Arena *home;    /* Owns the run and its autosave, unless they are the caller's. */
    Arena *listing; /* Of `listed`. */
    Arena *turn;    /* Emptied for each line. */
    Arena *memory;  /* Emptied for each question. */
    Session *session;
    SlotList listed; /* The saved games as last shown, which their numbers refer to. */
    Page page;
    StringList lessons; /* Kept for the foot of the page. */
    Question question;
    const char *line; /* As typed. */
    Text last_line;   /* For "again". */
    ThingId it;
    RoomId came_from;
    bool flew;         /* From there to here. */
    bool enemies_away; /* By our doing, and not by the player's choice. */
    bool told_unsaved; /* That leaving this game would lose it. */
    bool words_only;
    bool taught_boards[SPATIAL_CRATES + 1];
    bool stopped; /* Something has failed, so the rest of the line is dropped. */
    bool ended;
};

static inline Story terminal_story(const Terminal *terminal)
{
    return session_story(terminal->session, terminal->turn);
}

/* A thing in its present state, in a form such as "the", or with NULL bare. */
static inline const char *terminal_name(const Terminal *terminal, ThingId thing, const char *form)
{
    Story story = terminal_story(terminal);
    return noun_in_form(story.voice, story_thing_as_it_is(story, thing), form);
}

/* Formats, and gives the result a capital. */
const char *sentence(Arena *arena, const char *format, ...) PRINTF_LIKE(2, 3);

/* session.c: talking to the player. */
void terminal_refuse(Terminal *terminal, const char *format, ...) PRINTF_LIKE(2, 3);
void terminal_report(Terminal *terminal, const Diagnostics *diagnostics);
void terminal_obey(Terminal *terminal, Phrase words);
void terminal_offer(Terminal *terminal, ChoiceList choices);

/* sentences.c: the orders on a line. None is empty. */
PhraseList sentences_divide(Terminal *terminal, const char *line);

/* parse.c. False, having told the player why, if the words make no sense here. */
bool parse_sentence(Terminal *terminal, Phrase words, Sentence *parsed);

/* How well a phrase fits a thing, with or without the adjectives of its state. */
Fit parse_fit(Terminal *terminal, Phrase phrase, ThingId thing);

/* Those of the things that a phrase fits best. */
ThingList parse_noun(Terminal *terminal, Phrase phrase, ThingList things);

/* Whether a sentence can start with the word. */
bool parse_is_verb(const char *word);

/* Says where a thing that is not here was last seen, or else that nothing has the name. */
void parse_explain_absence(Terminal *terminal, Phrase name);

/* NONE if the word is no direction. */
int parse_direction(const char *word);

/* narrate.c: each gives the run commands, and tells what came of them. */
void narrate_opening(Terminal *terminal);
void narrate_command(Terminal *terminal, Command command);
ErrandStatus narrate_errand(Terminal *terminal, Errand errand);
void narrate_wish(Terminal *terminal, Command wish);

/* Says why an errand was given up, if it was. */
void narrate_obstacle(Terminal *terminal, ErrandStatus status);

/* Gives back the enemies that narrating has sent away. To be called before any save. */
void narrate_recall_enemies(Terminal *terminal);

/* saves.c: autosaves, and tells of any trouble. False if that failed. */
bool saves_keep(Terminal *terminal, StoreReason reason);

/* prose.c */
void prose_describe_room(Terminal *terminal);

/* What lies one way. There must be an exit on that side. */
void prose_describe_way(Terminal *terminal, Direction side);

/* Whether a name is of something in the description of the scenery. */
bool prose_mentions(Terminal *terminal, Phrase name);

/* Such as "a jug (holding some milk)". */
const char *prose_name(Terminal *terminal, ThingId thing);
const char *prose_list(Arena *arena, const StringList *parts, const char *conjunction);

/* travel.c: what leaving by an exit is called, such as "north" or "up some stairs". */
const char *travel_leg(const Terminal *terminal, RoomId room, Direction side);

/* The open way on through a room that lies between areas, or NONE. */
int travel_onward_side(const Terminal *terminal, RoomId id, Direction entered);

/* The side of this room by which to set out for another, or NONE if there is no open way. */
int travel_first_side(Terminal *terminal, RoomId goal);

/* things.c: the rules' own account of view_uses. */
Uses things_uses(const Terminal *terminal, ThingId thing, ThingId target);

/* If a lock has just taken one key of several, goes on to the others that she has. */
void things_use_other_keys(Terminal *terminal, ThingId lock, int missing_before);

/* boards.c */
bool board_cell_parse(const char *word, Point *cell);
const char *board_cell_name(Arena *arena, Point cell);

/* The cell that the witch is on or, from a hall, would step on to. */
Point board_witch(const Terminal *terminal);

/* Shows the board, if this room has one that is unsolved. */
void board_describe(Terminal *terminal);

/* Walks to the end of a crate puzzle if the way is clear. */
void board_finish(Terminal *terminal);

/* chart.c: the place with that number on the map, or NULL. */
const ChartRoom *chart_place(const Chart *chart, uint64_t number);

/* advice.c: what to type to carry out the exact hint. NULL if there is none. */
const char *advice_sentence(Terminal *terminal);
