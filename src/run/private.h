/* The inside of a run, shared by the files of this layer and by nothing else. */
#pragma once

#include "rules/solver.h"
#include "run/hint.h"
#include "run/patch.h"
#include "run/view.h"

#define NOWHERE ((Site){NONE, {0, 0}})

/* How she came into the room: where an enemy sends her back to. */
typedef struct {
    Point at;
    Direction side;
} Entrance;

/* What undo and redo put back, beyond what a patch does. */
typedef struct {
    Witch witch;
    Entrance entrance;
    BoardState board; /* Of her room, if it has one. */
    AuxiliaryMode mode;
} Moment;

typedef enum {
    DEED_ACTION,
    DEED_BOARD,
    DEED_MODE
} DeedKind;

/* One step of undo. */
typedef struct {
    DeedKind kind;
    Action action; /* Only to name it by. */
    Patch patch;   /* Of an action: what undoes it or, once it is undone, redoes it. */
    Moment before;
    Moment after;
} Deed;

typedef struct {
    IngredientPair pair;
    ItemId result;
} KnownRecipe;

typedef struct {
    Command command;
    uint16_t check; /* Of the run just after it, so that a replay can tell where it strays. */
} LogEntry;

typedef LIST(LogEntry) Log;

/* The first move from one room towards another. It holds until a deed is done or undone. */
typedef struct {
    RoomId from;
    RoomId to;
    bool may_fly;
    bool found;
    Command move; /* A flight, or a step whose direction is the side to leave by. */
    int *marks;   /* By room: the number of the last search that met it. */
    int searches;
    RoomId *queue;
} Route;

struct Run {
    Arena *arena;
    Arena *scratch; /* Lasts for one command. */
    const Game *game;
    const World *world;
    const Database *database;
    State *state;
    State *previous; /* Room to keep the state from before an action. */
    Solver *solver;

    AuxiliaryMode mode;
    bool peaceful;
    bool lost;
    int steps;
    int hints;
    int catches;
    int hints_since_deed;
    int steps_at_deed;

    Witch witch;
    Entrance entrance;
    const char *room_title;
    TileSet floor;
    LIST(Enemy) enemies;
    Random enemy_random;
    BoardState *boards;

    SiteList sites;         /* By slot. */
    IntList ranks;          /* By slot: see ThingRecord. */
    ThingList *room_things; /* By room. */
    ThingList bag;
    ThingList knowledge;
    LIST(Identity) extras;

    /* What the player has found out, which undoing does not take away. */
    LIST(bool) seen; /* By slot. */
    bool *heard;     /* By clue. */
    int *visited_at; /* By room: NONE, or the fewest deeds that had been done on coming there. */
    int rooms_visited;
    unsigned lessons_given;
    LIST(KnownRecipe) recipes;
    Names strings; /* Kept once, however often they are made. */

    LIST(Deed) deeds; /* Those from `done` on can be redone. */
    int done;

    Log log;
    uint64_t trace; /* Of every effect so far. */
    bool trusting;  /* The commands were accepted once already, so the solver has no veto. */
    bool unwatched; /* Nobody sees the events, so the solver is not asked for advice. */
    bool vetoed;    /* The solver stopped this command, which therefore leaves no record. */
    bool worth_saving;
    struct SaveOpening *save_opening;

    LIST(Event) events;
    Route route;
};

/* Carries out one kind of command. */
typedef void Obey(Run *run, Command command);

static inline const Room *run_room(const Run *run)
{
    return &run->world->rooms.at[run->witch.site.room];
}

/* run.c */
Run *run_create(Arena *arena, const Game *game); /* With the witch nowhere yet. */
void run_resume(Run *run); /* Reports where things stand, in a run that was saved. */
Event *run_emit(Run *run, EventType type, ThingId thing); /* Valid until the next. */
void run_tell(Run *run, EventType type, ThingId speaker, const char *text);
void run_refuse(Run *run, const char *text);
const char *run_keep(Run *run, const char *string);

/* things.c */
void things_lay_out(Run *run);
void things_follow(Run *run, InstanceId thing); /* After the executor moved it. */
void things_restore(Run *run, const State *patched, const Patch *patch);
void things_see(Run *run, ThingId thing);
bool thing_is_valid(const Run *run, ThingId thing);
bool thing_is_seen(const Run *run, ThingId thing);
bool thing_is_held(const Run *run, ThingId thing);
bool thing_is_near(const Run *run, ThingId thing);
bool thing_is_lock(const Run *run, ThingId thing);
bool thing_is_open(const Run *run, ThingId lock);
ItemId thing_item(const Run *run, ThingId thing);
const Facts *thing_facts(const Run *run, ThingId thing);
Identity thing_identity(const Run *run, ThingId thing);
ThingId thing_content(const Run *run, ThingId thing);
int thing_rank(const Run *run, ThingId thing);
Site thing_site(const Run *run, ThingId thing);     /* Of the thing itself. */
Site thing_location(const Run *run, ThingId thing); /* Of whatever it is in, too. */
const Connect *lock_connection(const Run *run, ThingId lock);
int lock_keys_missing(const Run *run, ThingId lock);

/* movement.c */
void movement_enter(Run *run, Site site, Entrance entrance, int direction);
void movement_survey(Run *run); /* Works out what follows from which room she is in. */
void movement_place(Run *run, Point at);
bool movement_can_fly(const Run *run, RoomId room);
void obey_step(Run *run, Command command);
void obey_wait(Run *run, Command command);
void obey_fly(Run *run, Command command);

/* enemies.c */
void enemies_wake(Run *run);
void enemies_move(Run *run);
TileSet enemies_danger(const Run *run); /* Where a step might get her caught. */
void obey_set_peaceful(Run *run, Command command);

/* boards.c */
const Board *board_here(const Run *run);
const Board *board_unsolved(const Run *run);
BoardState board_fresh(const Board *board);
bool board_is_open(const Run *run, Point tile);
bool board_step(Run *run, Direction direction);
void obey_dig(Run *run, Command command);
void obey_undig(Run *run, Command command);
void obey_reset(Run *run, Command command);
void obey_skip(Run *run, Command command);

/* history.c */
Moment history_now(const Run *run);
void history_add(Run *run, DeedKind kind, Moment before);
bool history_perform(Run *run, Action action); /* False if it was refused. */
void history_judge(Run *run);
void obey_undo(Run *run, Command command);
void obey_redo(Run *run, Command command);
void obey_set_mode(Run *run, Command command);

/* handling.c */
Command handling_command_for(const Run *run, Action action);
bool handling_lesson(const Run *run, ThingId teacher, Action *action);
void handling_reach_goal(Run *run);
void obey_interact(Run *run, Command command);
void obey_take(Run *run, Command command);
void obey_look(Run *run, Command command);
void obey_talk(Run *run, Command command);
void obey_use(Run *run, Command command);
void obey_put_in(Run *run, Command command);
void obey_take_out(Run *run, Command command);

/* lessons.c */
void lessons_offer(Run *run);

/* hint.c */
Hint hint_without_text(Run *run);
void obey_hint(Run *run, Command command);
