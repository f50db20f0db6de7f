/* When each step of a puzzle is made by a player who does all that she can at once, in rounds,
 * and what each is for. Its arena owns it, and the puzzle must outlive it. */
#pragma once

#include "rules/rules.h"

enum {
    ROUND_NEVER = INT32_MAX
};

typedef struct {
    int round;   /* From 1; 0 for a relationship that is no step. */
    int serves;  /* The first step to use what it yields, or NONE. */
    int problem; /* The first step that it leads to, or itself, that poses one; NONE for the goal.
                  */
} TimedStep;

typedef struct {
    int from;    /* The first round in which it is at hand, and the last. */
    int until;   /* ROUND_NEVER if it is not used up. */
    int maker;   /* The step that makes it or what it starts in, or NONE. */
    AreaId area; /* Where it starts or, if it is made, an area that has been reached by then. */
} TimedThing;

typedef struct {
    int from; /* The first round in which it can be reached. */
    int gate; /* The last lock on the way there, as a relationship; or NONE. */
} TimedArea;

typedef struct {
    const Puzzle *puzzle;
    TimedStep *steps;   /* By relationship. */
    TimedThing *things; /* By instance. */
    TimedArea *areas;
} Timeline;

Timeline timeline_create(Arena *arena, const Rules *rules);

/* Whether the step's problem shows in the world: a want, a lock or something broken. */
bool step_poses_problem(const Relationship *step);

/* True only if the area has been opened by the time that the step can be made, in any order of
 * play. */
bool timeline_opens_before(const Timeline *timeline, AreaId area, int step);

static inline bool timeline_has_at_hand(const Timeline *timeline, InstanceId thing, int round)
{
    return timeline->things[thing].from <= round && round <= timeline->things[thing].until;
}
