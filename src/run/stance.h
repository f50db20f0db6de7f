/* What moves about in a room or is pushed about there, as plain values. */
#pragma once

#include "model/enemy.h"
#include "world/world.h"

typedef struct {
    Site site;
    Direction facing;
} Witch;

/* How she came into the room: where an enemy sends her back to. */
typedef struct {
    Point at;
    Direction side;
} Entrance;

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
    RiddleState riddle;
    bool solved;
} BoardState;
