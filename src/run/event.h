/* What came of a command, for a front end to turn into pictures, sound and text. */
#pragma once

#include "run/game.h"

/* The comments name the fields that each kind sets. Any event may have text: show it all. */
typedef enum {
    EVENT_INTRO,       /* The opening lines. */
    EVENT_MOVED,       /* from, to: the witch, within a room. */
    EVENT_BUMPED,      /* Into a wall. */
    EVENT_ENTERED,     /* from, to; number: the Direction walked, or NONE if she did not walk. */
    EVENT_FLEW,        /* Before EVENT_ENTERED. */
    EVENT_ENEMY_MOVED, /* number: which; from, to. */
    EVENT_CAUGHT,      /* number: by which; from, to: the witch. */
    EVENT_LOOKED,      /* thing. */
    EVENT_SPOKE,       /* speaker. */
    EVENT_NOTED,       /* The journal has a new request, lock, clue or recipe. */
    EVENT_TAKEN,       /* thing; from. */
    EVENT_PUT_IN,      /* thing; other: the container. */
    EVENT_CAME_OUT,    /* thing; other: the container or lock; to, if not into the bag. */
    EVENT_MADE,        /* thing: a result, reward or part; to, if not into the bag. */
    EVENT_LEARNT,      /* thing: the knowledge. */
    EVENT_USED_UP,     /* thing; from, if it lay in the room. */
    EVENT_CHANGED,     /* thing. */
    EVENT_GAVE,        /* thing; other: the character or lock that took it. */
    EVENT_FULFILLED,   /* thing: the character, who now has everything. */
    EVENT_OPENED,      /* thing: the lock. */
    EVENT_SHUT,        /* thing: the lock. */
    EVENT_REFUSED,     /* It does nothing, or cannot be done. */
    EVENT_DECLINED,    /* "Not now": it would work, but might lose the game. */
    EVENT_LOST,        /* The game cannot be won from here: offer COMMAND_REWIND. */
    EVENT_WON,         /* thing. The text is the ending. */
    EVENT_HINT,        /* number: the HintGrade; thing and to, if the grade tells them. */
    EVENT_UNDONE,      /* Anything may have changed. */
    EVENT_REDONE,      /* Likewise. */
    EVENT_MODE_SET,    /* number: the AuxiliaryMode. */
    EVENT_DUG,         /* number: the piece. */
    EVENT_UNDUG,
    EVENT_PUSHED, /* from, to: the crate. */
    EVENT_BOARD_RESET,
    EVENT_BOARD_SOLVED,
    EVENT_LESSON, /* number: a Lesson. It has no text, so that it can be ignored. */
    EVENT_TYPE_COUNT,
} EventType;

/* Each comes once in a run, when it first matters. Saves hold these numbers: add to the end. */
typedef enum {
    LESSON_WALK,
    LESSON_INTERACT,
    LESSON_LOOK,
    LESSON_USE,
    LESSON_COMBINE,
    LESSON_CONTAINER,
    LESSON_JOURNAL,
    LESSON_MAP,
    LESSON_HINT,
    LESSON_UNDO,
    LESSON_ENEMIES,
    LESSON_DIG,
    LESSON_CRATES,
    LESSON_COUNT,
} Lesson;

/* Fields that do not apply are NONE, nowhere or NULL. */
typedef struct {
    EventType type;
    ThingId thing;
    ThingId other;
    int number;
    Site from;
    Site to;
    const char *text;
    ThingId speaker; /* Who says the text. NONE: the witch. */
} Event;

typedef struct {
    const Event *at;
    int count;
    bool worth_saving; /* The puzzle, a board or the mode has changed. */
} Events;

/* The first event of that kind, or NULL. */
const Event *events_find(Events events, EventType type);

/* What a lesson teaches, naming no control: a front end adds its own keys or verbs. */
const char *lesson_text(Lesson lesson);
