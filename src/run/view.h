/* What a front end can see of a run. Nothing here changes it.
 *
 * Results without an arena last until the next command. */
#pragma once

#include "run/run.h"
#include "story/grammar.h"

typedef enum {
    THING_ITEM, /* Can be carried. */
    THING_FIXTURE,
    THING_CHARACTER,
    THING_KEY,  /* Of a plain door. */
    THING_DOOR, /* A plain one. */
    THING_LOCK, /* Any other, such as a troll. */
    THING_KNOWLEDGE,
    THING_NOTE,
} ThingKind;

typedef struct {
    ThingId id;
    ThingKind kind;
    ItemId item;        /* NONE for a note. */
    const char *sprite; /* The picture's name. */
    Identity identity;
    ConditionList conditions; /* Into the database's, whose values read "hot" or "broken". */
    Site site;                /* Nowhere unless it lies in a room itself. */
    bool held;                /* In the bag, or inside something that is. */
    bool container;
    ThingId content;  /* What it holds or, of a lock, the key that it keeps. Else NONE. */
    bool speaks;      /* It can be talked to. */
    bool wants;       /* It has a request that is not yet met. */
    bool has_news;    /* It has something to tell that the witch has not heard. */
    bool open;        /* A lock that can be walked through. */
    int keys_missing; /* Of a lock. */
} ThingView;

typedef struct {
    const EnemyKind *kind; /* One of the ruleset's. */
    Point at;
    Point home;
    Direction heading;
    bool sliding; /* A slider on its way out. */
    bool dozing;
} Enemy;

typedef struct {
    DigState dig;
    CrateState crates;
    bool solved;
} BoardState;

/* The witch's room. */
typedef struct {
    RoomId id;
    const Room *room;
    const char *title;
    const ThingId *things; /* Those that lie in it, locks included. */
    int thing_count;
    const Enemy *enemies;
    int enemy_count;
    const Board *board; /* NULL, as is its state, unless the room is spatial. */
    const BoardState *board_state;
} RoomView;

RoomView view_room(const Run *run);
ThingView view_thing(const Run *run, ThingId thing);

/* In the order taken, without knowledge or what is inside containers. */
ThingList view_bag(const Run *run);

/* What she has learnt, which can be used like what she carries. */
ThingList view_knowledge(const Run *run);

/* All that a command can name here: what is held, known or in the room, and what is inside it. */
ThingList view_in_scope(Arena *arena, const Run *run);

/* What lies on a tile of this room, or NONE. An open lock counts only while it keeps a key. */
ThingId view_thing_at(const Run *run, Point tile);

/* What she faces, or else anything next to her. NONE if nothing is. */
ThingId view_thing_near(const Run *run);

/* The shut lock that bars an exit of a room, from either end, or NONE. */
ThingId view_exit_lock(const Run *run, RoomId room, Direction side);

/* The area's title, or such as "Path by Miller's Yard". */
const char *view_room_title(Arena *arena, const Run *run, RoomId room);

/* A thing's name with its present state. */
const char *view_name(Arena *arena, const Run *run, ThingId thing, NameForm form);

/* Its description, state and contents. Unlike COMMAND_LOOK, it gives no clue. */
const char *view_description(Arena *arena, const Run *run, ThingId thing);

/* Such as "I want a sandwich." */
const char *view_goal(Arena *arena, const Run *run);

/* The command that COMMAND_INTERACT with this thing stands for just now. */
Command view_interaction(const Run *run, ThingId thing);

/* What a command will try, such as "Take the frog" or "Give the egg to the cook". */
const char *view_command_label(Arena *arena, const Run *run, Command command);

typedef struct {
    Command command;
    const char *label;
} Choice;

typedef LIST(Choice) ChoiceList;

/* What can be done with one thing, for a menu. The natural thing is first. */
ChoiceList view_verbs(Arena *arena, const Run *run, ThingId thing);

/* The different things that using one on another could mean. Offer them if there are several. */
ChoiceList view_uses(Arena *arena, const Run *run, ThingId thing, ThingId target);
