#include "generate/exploration.h"

#include <limits.h>

#include "rules/relationship_spec.h"

enum {
    FURTHEST_COUNTED = 8 /* Which keeps the measuring of walks linear. */
};

typedef struct {
    int turn;
    AreaId area;
} Moment;

typedef struct {
    AreaId before; /* On the way from the start. */
    int depth;
    int turn;
} ExploredArea;

typedef struct {
    const Puzzle *puzzle;
    ExploredArea *areas;
    Moment *latest; /* By instance: its last step. */
    bool *stepped;  /* By instance: whether it has had one. */
} Explorer;

static Moment later_of(Moment a, Moment b)
{
    return b.turn >= a.turn ? b : a;
}

/* A thing is in reach after its last step, or once its place or its box is. */
static Moment reach_of(const Explorer *explorer, InstanceId id)
{
    const Instance *instances = explorer->puzzle->instances.at;
    while (!explorer->stepped[id] && instances[id].inside != NONE) {
        id = instances[id].inside;
    }
    AreaId area = instances[id].area;
    if (explorer->stepped[id] || area == NONE) {
        return explorer->latest[id];
    }
    return (Moment){explorer->areas[area].turn, area};
}

static int areas_between(const Explorer *explorer, AreaId a, AreaId b)
{
    const ExploredArea *areas = explorer->areas;
    int count = 0;
    for (; a != b && count < FURTHEST_COUNTED; count++) {
        AreaId *deeper = areas[a].depth > areas[b].depth ? &a : &b;
        *deeper = areas[*deeper].before;
    }
    return count;
}

static InstanceId asker_of(const Relationship *relationship)
{
    const Connect *connect = relationship_as_connect(relationship);
    const Request *request = relationship_as_request(relationship);
    if (connect) {
        return connect->lock;
    }
    return request ? request->requester : NONE;
}

static void note_step(Explorer *explorer, InstanceId id, Moment moment)
{
    explorer->latest[id] = moment;
    explorer->stepped[id] = true;
}

/* A step is made where its asker or some other fixed thing stands, or else on the spot. */
static ExploredStep take_step(Explorer *explorer, const Relationship *relationship)
{
    Participants parts = relationship_participants(relationship);
    InstanceId asker = asker_of(relationship);
    Moment answer = {0};
    AreaId site = NONE;
    for (int i = 0; i < parts.use_count; i++) {
        Moment reach = reach_of(explorer, parts.uses[i]);
        answer = parts.uses[i] == asker ? answer : later_of(answer, reach);
        site = puzzle_facts(explorer->puzzle, parts.uses[i])->carryable ? site : reach.area;
    }
    Moment met = asker != NONE ? reach_of(explorer, asker) : answer;
    Moment done = {later_of(met, answer).turn, asker != NONE || site == NONE ? met.area : site};
    for (int i = 0; i < parts.yield_count; i++) {
        note_step(explorer, parts.yields[i], done);
    }
    if (asker != NONE) { /* A character's next want appears only now. */
        note_step(explorer, asker, done);
    }
    bool goes_back = done.turn == answer.turn;
    return (ExploredStep){relationship,
                          asker != NONE,
                          met.turn,
                          answer.turn,
                          done.turn,
                          goes_back ? areas_between(explorer, answer.area, done.area) : 0};
}

static int earlier_of(int a, int b)
{
    return a < b ? a : b;
}

/* Backwards from the goal. What is done to get an asker is done for the sake of the reward. */
static void hand_problems_down(Arena *arena, const Puzzle *puzzle, ExploredStepList steps)
{
    int *wanted = ARENA_NEW(arena, int, puzzle->instances.count);
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        wanted[id] = id == puzzle->goal ? TURN_OF_GOAL : INT_MAX;
    }
    for (int at = steps.count - 1; at >= 0; at--) {
        ExploredStep *step = &steps.at[at];
        Participants parts = relationship_participants(step->relationship);
        int purpose = INT_MAX;
        for (int i = 0; i < parts.yield_count; i++) {
            purpose = earlier_of(purpose, wanted[parts.yields[i]]);
        }
        step->problem = step->asks ? step->problem : purpose;
        for (int i = 0; i < parts.use_count; i++) {
            int since = parts.uses[i] == asker_of(step->relationship) ? purpose : step->problem;
            for (InstanceId id = parts.uses[i]; id != NONE && since < wanted[id];
                 id = puzzle->instances.at[id].inside) {
                wanted[id] = since;
            }
        }
    }
}

ExploredStepList puzzle_explore(Arena *arena, const Puzzle *puzzle)
{
    Explorer explorer = {puzzle, ARENA_NEW(arena, ExploredArea, puzzle->areas.count),
                         ARENA_NEW(arena, Moment, puzzle->instances.count),
                         ARENA_NEW(arena, bool, puzzle->instances.count)};
    ExploredStepList steps = {0};
    LIST_RESERVE(arena, &steps, puzzle->relationships.count);
    AreaId reached = 0; /* Areas are numbered in the order in which connections reach them. */
    for (int i = 0; i < puzzle->relationships.count; i++) {
        const Relationship *relationship = &puzzle->relationships.at[i];
        const Connect *connect = relationship_as_connect(relationship);
        bool counts = relationship_is_step(relationship) && !(connect && connect->shortcut);
        if (counts) {
            LIST_PUSH(arena, &steps, take_step(&explorer, relationship));
        }
        if (connect && connect->to > reached) {
            const ExploredArea *from = &explorer.areas[connect->from];
            int opened = counts ? LIST_LAST(&steps).done : from->turn;
            reached = connect->to;
            explorer.areas[reached] = (ExploredArea){connect->from, from->depth + 1, opened + 1};
        }
    }
    hand_problems_down(arena, puzzle, steps);
    return steps;
}
