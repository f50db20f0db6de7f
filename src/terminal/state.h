/* What the text adventure keeps between lines, and what a verb is. */
#pragma once

#include "session/session.h"
#include "story/labels.h"
#include "terminal/grammar.h"
#include "terminal/reply.h"

typedef struct Terminal Terminal;
typedef struct VerbSpec VerbSpec;

/* A sentence that has been understood. It has whatever its verb needs. */
typedef struct {
    const VerbSpec *verb;
    ThingId thing; /* NONE where the sentence names none. */
    ThingId target;
    ThingId more[MOST_INGREDIENTS - 2]; /* Where it names three or four things. */
    int more_count;
    Direction direction;
    Point cell;
    Tokens words; /* Free text, such as the name of a place. There may be none. */
} Instruction;

typedef void VerbFunction(Terminal *terminal, const Instruction *instruction);

/* Which of several things that fit a name is taken to be meant. */
typedef enum {
    PREFER_ANY,
    PREFER_LOOSE, /* Not yet in the bag. */
    PREFER_SPEAKER,
} NounPreference;

/* When a line that starts with a verb is one order, since a file's name may have any mark in it. */
typedef enum {
    WHOLE_LINE_NEVER,
    WHOLE_LINE_IF_JSON,
    WHOLE_LINE_ALWAYS,
} WholeLine;

struct VerbSpec {
    const char *id; /* Of the row that has its patterns. */
    VerbFunction *obey;
    unsigned needs;     /* A bit for each Blank that must be filled in. */
    int number;         /* These two are for the function. */
    const char *answer; /* The id of a row. */
    NounPreference preference;
    bool takes_a_list; /* Its thing may be several, which are dealt with in turn. */
    bool gathers;      /* It may have up to four things in all, which are used together. */
    WholeLine whole_line;
    bool (*heeds)(Terminal *terminal, Tokens words); /* NULL if any free text will do. */
};

/* A sentence whose names may each still fit several things. */
typedef struct {
    Instruction instruction; /* Without its things. */
    ThingList nouns[NOUN_BLANKS];
} ParsedSentence;

/* What the next line may be the answer to. It belongs to the arena `memory`. */
typedef struct {
    ParsedSentence sentence; /* Its verb is NULL unless the question was which thing is meant. */
    ChoiceList choices;      /* Empty unless it was which use is meant. */
    const char *begun;       /* A sentence that lacks its last name, or NULL. */
    void (*confirm)(Terminal *terminal, int about); /* What "yes" would do, or NULL. */
    int about;
} OpenQuestion;

struct Terminal {
    Arena *arena;
    Arena *home;    /* Owns the session, unless that is the caller's. */
    Arena *listing; /* Of `listed`. */
    Arena *turn;    /* Emptied for each line. */
    Arena *memory;  /* Emptied for each question. */
    Session *session;
    Grammar *grammar;      /* Of the session's words, and in its arena. */
    const VerbSpec *verbs; /* In the order in which they are tried. Ends with a NULL id. */
    SlotList listed;       /* The saved games as last shown, which their numbers refer to. */
    Reply reply;
    StringList lessons; /* Ids of rows, kept for the foot of the reply. */
    OpenQuestion question;
    Text last_line; /* For "again". */
    ThingId it;
    RoomId came_from;
    bool flew;         /* From there to here. */
    bool enemies_away; /* By our doing, and not by the player's choice. */
    bool told_unsaved; /* That leaving this game would lose it. */
    bool words_only;
    bool taught_boards[SPATIAL_RIDDLE + 1];
    bool stopped; /* Something has failed, so the rest of the line is dropped. */
    bool ended;
};

static inline Run *terminal_run(const Terminal *terminal)
{
    return terminal->session->run;
}

static inline Story terminal_story(const Terminal *terminal)
{
    return session_story(terminal->session, terminal->turn);
}

static inline Voice terminal_voice(const Terminal *terminal)
{
    return terminal_story(terminal).voice;
}
