/* What can be seen of a run. Nothing here changes it.
 *
 * Results without an arena last until the next command. */
#pragma once

#include "run/command.h"
#include "run/discoveries.h"
#include "run/event.h"
#include "run/stance.h"
#include "run/things.h"

typedef struct Run Run;

typedef struct {
    AuxiliaryMode mode;
    Difficulty difficulty;
    bool peaceful;
    bool won;
    bool lost; /* Proven, which only happens in the mode `all`. */
    bool can_undo;
    bool can_redo;
    int deeds;    /* That could be undone. */
    int commands; /* That a replay would give. */
    int steps;
    int idle_steps; /* Since the last deed. */
    int hints;
    int catches;
} RunStatus;

const Game *run_game(const Run *run);
const State *run_state(const Run *run);
const ThingStore *run_things(const Run *run);
const Discoveries *run_discoveries(const Run *run);
RunStatus run_status(const Run *run);
Witch run_witch(const Run *run);

/* Those of the last command. */
Events run_events(const Run *run);

typedef enum {
    THING_ITEM, /* Can be carried. */
    THING_FIXTURE,
    THING_CHARACTER,
    THING_KEY,  /* Of a plain door. */
    THING_DOOR, /* A plain one. */
    THING_LOCK, /* Any other, such as a troll. */
    THING_KNOWLEDGE,
    THING_NOTE,
    THING_RIDDLE, /* A bell, a statue or a plaque. */
} ThingKind;

typedef struct {
    ThingId id;
    ThingKind kind;
    ItemId item;        /* NONE for a note, or a part of a riddle. */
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

/* The witch's room. */
typedef struct {
    RoomId id;
    const Room *room;
    const ThingId *things; /* Those that lie in it, locks included. */
    int thing_count;
    const Enemy *enemies;
    int enemy_count;
    const Board *board; /* NULL, as is its state, unless the room is spatial. */
    const BoardState *board_state;
} RoomView;

RoomView view_room(const Run *run);
ThingView view_thing(const Run *run, ThingId thing);

/* Whether a clue is told at the present level, and is about something that is still to be done. */
bool view_clue_is_current(const Run *run, int clue);

/* All that the clues which she has heard say of a step. */
Evidence view_evidence_heard(const Run *run, int step);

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

/* Whether COMMAND_FLY would land there, and whether the room has a board that is unsolved. */
bool view_can_fly(const Run *run, RoomId room);
bool view_is_unsolved(const Run *run, RoomId room);

/* The kind of this room's board while it is unsolved, or SPATIAL_NONE. */
SpatialKind view_unsolved_here(const Run *run);

/* The command that COMMAND_INTERACT with this thing stands for just now. */
Command view_interaction(const Run *run, ThingId thing);

/* The row of the catalogue that says why a piece does not fit. */
const char *dig_objection(DigVerdict verdict);
