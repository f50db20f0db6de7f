/* The inside of a run: for the files that play one, and the one that saves it. Others use
 * run/view.h. */
#pragma once

#include "rules/solver.h"
#include "run/discoveries.h"
#include "run/event.h"
#include "run/log.h"
#include "run/patch.h"
#include "run/stance.h"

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
    LIST(Deed) deeds; /* Those from `done` on can be redone. */
    int done;
    State *previous; /* Room to keep the state from before an action. */
} DeedHistory;

typedef struct {
    bool peaceful; /* Then there are none. */
    LIST(Enemy) list;
    Random random;
} RoomEnemies;

typedef struct {
    int steps;
    int hints;
    int catches;
    int hints_since_deed;
    int steps_at_deed;
} RunTally;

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
} RouteCache;

typedef struct {
    LIST(Event) list;
    bool worth_saving;
} EventQueue;

typedef struct Run Run;

struct Run {
    Arena *arena;
    Arena *scratch; /* Lasts for one command, as do the events. */
    EventQueue events;
    const Game *game;

    State *state;
    Solver *solver;
    AuxiliaryMode mode;
    Difficulty difficulty;
    bool lost;
    ThingStore things;

    Witch witch;
    Entrance entrance;
    TileSet floor; /* Of her room. */
    BoardState *boards;
    RoomEnemies enemies;

    Discoveries found;
    DeedHistory history;
    RunTally tally;
    CommandLog log;
    RouteCache route;
};

static inline const Room *run_room(const Run *run)
{
    return &run->game->world->rooms.at[run->witch.site.room];
}

/* The event is valid until the next. */
static inline Event *run_emit(Run *run, EventType type, ThingId thing)
{
    LIST_PUSH(run->arena, &run->events.list, event_of(type, thing));
    return &LIST_LAST(&run->events.list);
}

static inline Event *run_remark(Run *run, EventType type, ThingId thing, const char *remark)
{
    Event *event = run_emit(run, type, thing);
    event->remark = remark;
    return event;
}

static inline void run_refuse(Run *run, ThingId thing, const char *remark)
{
    run_remark(run, EVENT_REFUSED, thing, remark);
}

/* Of trying to use one thing on another, which may be NONE. */
static inline void run_refuse_use(Run *run, Refusal refusal, InstanceId thing, InstanceId other)
{
    Event *event =
        run_emit(run, refusal.type == REFUSAL_NOT_NOW ? EVENT_DECLINED : EVENT_REFUSED, thing);
    event->other = other;
    event->refusal = refusal;
}
