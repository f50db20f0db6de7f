/* Small puzzles put together by hand, and played by naming things. */
#pragma once

#include "rules/solver.h"
#include "rules/uses.h"
#include "support/test.h"

enum {
    YARD,
    SHED,
    CELLAR,
    AREA_COUNT
};

typedef struct {
    Arena *arena;
    Puzzle puzzle;
    AuxiliaryMode mode;
    State *state;
    Solver *solver;
    Effects effects; /* Of the last action. */
    Refusal refusal; /* Likewise. */
} Scene;

/* A scene over a database of kitchen things, with no instances yet. */
Scene *scene_create(Arena *arena);

/* With `area` NONE, the instance is made during play. */
InstanceId scene_add(Scene *scene, const char *item, AreaId area);
Instance *scene_instance(Scene *scene, InstanceId id);
ConditionId scene_condition(const Scene *scene, const char *property, const char *value);

/* Makes an instance start in one condition, and work only in another. */
void scene_disable(Scene *scene, InstanceId id, ConditionId starts, ConditionId works_when);

/* The results last until the next relationship is added. */
Relationship *scene_relate(Scene *scene, Relationship relationship);
Request *scene_request(Scene *scene, InstanceId requester, InstanceId wanted, InstanceId reward);

/* These return the new result and the new lock. */
InstanceId scene_combine(Scene *scene, InstanceId a, InstanceId b, const char *result);
InstanceId scene_door(Scene *scene, const char *lock, AreaId from, AreaId to, InstanceId key);

Need scene_need(Scene *scene, InstanceId instance, ConditionId condition);

void scene_begin(Scene *scene, InstanceId goal, AuxiliaryMode mode);

/* Vets and does an action, or the best use of two things. */
RefusalType scene_act(Scene *scene, Action action);
RefusalType scene_use(Scene *scene, InstanceId a, InstanceId b);

Place scene_place(const Scene *scene, InstanceId id);

/* Does the first action of a fresh plan until the game is won, and returns how many of them were
 * of this type. Fails if a plan is missing or wrong. */
int scene_follow_plans(Scene *scene, ActionType counted);
