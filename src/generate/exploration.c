#include "generate/exploration.h"

#include <limits.h>

#include "rules/relationship_spec.h"

enum {
    FURTHEST_COUNTED = 8 /* Which keeps the measuring of walks linear. */
};

typedef struct {
    int turn;
    AreaId area;
} Arrival;

typedef struct {
    AreaId before; /* On the way from the start. */
    int depth;
    int turn;
} ExploredArea;

typedef struct {
    const Puzzle *puzzle;
    ExploredArea *areas;
    Arrival *latest; /* By instance: its last step. */
    bool *stepped;   /* By instance: whether it has had one. */
} Pioneer;

static Arrival later_of(Arrival a, Arrival b)
{
    return b.turn >= a.turn ? b : a;
}

/* A thing is in reach after its last step, or once its place or its box is. */
static Arrival reach_of(const Pioneer *pioneer, InstanceId id)
{
    const Instance *instances = pioneer->puzzle->instances.at;
    while (!pioneer->stepped[id] && instances[id].inside != NONE) {
        id = instances[id].inside;
    }
    AreaId area = instances[id].area;
    if (pioneer->stepped[id] || area == NONE) {
        return pioneer->latest[id];
    }
    return (Arrival){pioneer->areas[area].turn, area};
}

static int areas_between(const Pioneer *pioneer, AreaId a, AreaId b)
{
    const ExploredArea *areas = pioneer->areas;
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

static void note_step(Pioneer *pioneer, InstanceId id, Arrival arrival)
{
    pioneer->latest[id] = arrival;
    pioneer->stepped[id] = true;
}

/* A step is made where its asker or some other fixed thing stands, or else on the spot. */
static ExploredStep take_step(Pioneer *pioneer, const Relationship *relationship)
{
    Participants parts = relationship_participants(relationship);
    InstanceId asker = asker_of(relationship);
    Arrival answer = {0};
    AreaId site = NONE;
    for (int i = 0; i < parts.use_count; i++) {
        Arrival reach = reach_of(pioneer, parts.uses[i]);
        answer = parts.uses[i] == asker ? answer : later_of(answer, reach);
        site = puzzle_facts(pioneer->puzzle, parts.uses[i])->carryable ? site : reach.area;
    }
    Arrival met = asker != NONE ? reach_of(pioneer, asker) : answer;
    Arrival done = {later_of(met, answer).turn, asker != NONE || site == NONE ? met.area : site};
    for (int i = 0; i < parts.yield_count; i++) {
        note_step(pioneer, parts.yields[i], done);
    }
    if (asker != NONE) { /* A character's next want appears only now. */
        note_step(pioneer, asker, done);
    }
    bool goes_back = done.turn == answer.turn;
    return (ExploredStep){
        relationship, asker != NONE,
        met.turn,     answer.turn,
        done.turn,    goes_back ? areas_between(pioneer, answer.area, done.area) : 0};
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
            purpose = smaller(purpose, wanted[parts.yields[i]]);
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

static int *turns_found(Arena *arena, const Pioneer *pioneer, ExploredStepList steps)
{
    const Puzzle *puzzle = pioneer->puzzle;
    int *found = ARENA_NEW(arena, int, puzzle->instances.count);
    for (int at = steps.count - 1; at >= 0; at--) {
        Participants parts = relationship_participants(steps.at[at].relationship);
        for (int i = 0; i < parts.yield_count; i++) {
            found[parts.yields[i]] = steps.at[at].done;
        }
    }
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        AreaId area = puzzle->instances.at[id].area;
        found[id] = area == NONE ? found[id] : pioneer->areas[area].turn;
    }
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        InstanceId box = puzzle->instances.at[id].inside;
        found[id] = box == NONE ? found[id] : found[box];
    }
    return found;
}

Exploration puzzle_explore(Arena *arena, const Puzzle *puzzle)
{
    Pioneer pioneer = {puzzle, ARENA_NEW(arena, ExploredArea, puzzle->areas.count),
                       ARENA_NEW(arena, Arrival, puzzle->instances.count),
                       ARENA_NEW(arena, bool, puzzle->instances.count)};
    ExploredStepList steps = {0};
    LIST_RESERVE(arena, &steps, puzzle->relationships.count);
    AreaId reached = 0; /* Areas are numbered in the order in which connections reach them. */
    for (int i = 0; i < puzzle->relationships.count; i++) {
        const Relationship *relationship = &puzzle->relationships.at[i];
        const Connect *connect = relationship_as_connect(relationship);
        bool counts = relationship_is_step(relationship) && !(connect && connect->shortcut);
        if (counts) {
            LIST_PUSH(arena, &steps, take_step(&pioneer, relationship));
        }
        if (connect && connect->to > reached) {
            const ExploredArea *from = &pioneer.areas[connect->from];
            int opened = counts ? LIST_LAST(&steps).done : from->turn;
            reached = connect->to;
            pioneer.areas[reached] = (ExploredArea){connect->from, from->depth + 1, opened + 1};
        }
    }
    hand_problems_down(arena, puzzle, steps);
    return (Exploration){steps, turns_found(arena, &pioneer, steps)};
}
