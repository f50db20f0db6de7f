/* The kinds of enemy in a game: where each starts, and which behaviour it has with what numbers.
 * run/enemies.c carries the behaviours out. */
#pragma once

#include "model/room.h"

typedef enum {
    BEHAVIOUR_NONE, /* It does not turn up at all. */
    BEHAVIOUR_WANDER,
    BEHAVIOUR_SLIDE,
    BEHAVIOUR_COUNT,
} Behaviour;

/* Ends with NULL. */
extern const char *const BEHAVIOUR_NAMES[BEHAVIOUR_COUNT + 1];

typedef enum {
    TUNING_RESTS, /* The percentage of turns on which a wanderer stands still. */
    TUNING_TURNS, /* The percentage of its steps on which it picks a new way. */
    TUNING_SPEED, /* The tiles that a slider covers in a turn. */
    TUNING_COUNT,
} Tuning;

typedef struct {
    const char *name;    /* Of its column in a table, and its key in a save. */
    Behaviour behaviour; /* The one that heeds it. */
    int low;
    int high;
    int usual;
} TuningSpec;

extern const TuningSpec TUNINGS[TUNING_COUNT];

typedef struct {
    const char *name;  /* By which its picture and its words are found. */
    int lair;          /* It starts on the tiles TILE_FIRST_LAIR + lair. */
    StringList themes; /* Of the rooms that it lives in. None: all. */
    Behaviour behaviour;
    int tuning[TUNING_COUNT];
    Location where; /* Its row, if it is from a table. */
} EnemyKind;

typedef LIST(EnemyKind) EnemyKindList;

/* Who lives in that lair in a room of that theme: the last kind that can. NULL for nobody. */
const EnemyKind *enemy_kind_in(EnemyKindList kinds, int lair, const char *theme);

/* Equal for kinds that play alike, whatever they are called. 0 for NULL. */
uint64_t enemy_kind_hash(const EnemyKind *kind);
