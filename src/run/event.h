/* What came of a command, for story/ to put in words and a front end in pictures and sound. */
#pragma once

#include "rules/action.h"
#include "run/game.h"

/* The comments name the fields that each kind sets. Any may have a remark. */
typedef enum {
    EVENT_INTRO,       /* The game begins. */
    EVENT_MOVED,       /* from, to: the witch, within a room. */
    EVENT_BUMPED,      /* Into a wall. */
    EVENT_ENTERED,     /* from, to; number: the Direction walked, or NONE if she did not walk. */
    EVENT_FLEW,        /* Before EVENT_ENTERED. */
    EVENT_ENEMY_MOVED, /* number: which; from, to. */
    EVENT_CAUGHT,      /* number: by which; from, to: the witch. */
    EVENT_LOOKED,      /* thing; number: the clue that it gives, if it is not just described. */
    EVENT_SPOKE,       /* thing: who; number: the clue that they give, unless it is small talk. */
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
    EVENT_REFUSED,     /* thing; other; refusal, if the rules refused. */
    EVENT_DECLINED,    /* "Not now": it would work, but might lose the game. */
    EVENT_LOST,        /* The game cannot be won from here: offer COMMAND_REWIND. */
    EVENT_WON,         /* thing. */
    EVENT_HINT,        /* number: the HintGrade; thing and to, if the grade tells them; other, from,
                        * action and aim, whatever the grade. */
    EVENT_UNDONE,      /* action, if it was one. Anything may have changed. */
    EVENT_REDONE,      /* Likewise. */
    EVENT_MODE_SET,    /* number: the AuxiliaryMode. */
    EVENT_DUG,         /* number: the piece. */
    EVENT_UNDUG,
    EVENT_PUSHED, /* from, to: the crate. */
    EVENT_CHOSE,  /* thing: a bell or a statue; number: how many that makes. */
    EVENT_MISSED, /* thing: the last of a wrong answer. */
    EVENT_BOARD_RESET,
    EVENT_BOARD_SOLVED,
    EVENT_LESSON, /* number: a Lesson. */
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
    LESSON_RIDDLE,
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
    const char *remark; /* The id of what there is to say of it, in the catalogue of words. */
    const char *kind;   /* What a "*" in that id stands for, such as an enemy's name. */
    Action action;      /* The one that had this effect. Its `thing` is NONE if there was none. */
    Action aim;         /* Of a hint, as in Hint. */
    Refusal refusal;
} Event;

typedef struct {
    const Event *at;
    int count;
    bool worth_saving; /* The puzzle, a board or the mode has changed. */
} Events;

/* The first event of that kind, or NULL. */
const Event *events_find(Events events, EventType type);

/* With no field set but these. */
Event event_of(EventType type, ThingId thing);
