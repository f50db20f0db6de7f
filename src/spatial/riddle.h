/* Riddles of deduction: things to be put in order, or several of which one is to be picked. The
 * facts of a riddle fit just one answer, and none of them can be left out.
 *
 * A riddle is a plain value. Its things are numbers from 0, which a world gives faces to. */
#pragma once

#include "base/list.h"
#include "base/random.h"

enum {
    RIDDLE_LEAST_SIZE = 4,
    RIDDLE_MOST_SIZE = 6,
    RIDDLE_MOST_FACTS = 6,
    RIDDLE_MOST_TERMS = 3,
    RIDDLE_HEIGHTS = 3,
};

typedef enum {
    RIDDLE_ORDER,
    RIDDLE_PICK
} RiddleKind;

/* What one of the things in a pick may have. */
typedef enum {
    ORNAMENT_HALO,
    ORNAMENT_FLAG,
    ORNAMENT_IVY,
    ORNAMENT_COUNT
} Ornament;

/* In files, and in the catalogue of words. They end with NULL. */
extern const char *const RIDDLE_KIND_NAMES[];
extern const char *const ORNAMENT_NAMES[ORNAMENT_COUNT + 1];

/* The comments call a fact's terms A, B and C. */
typedef enum {
    SAYS_BEFORE,      /* A comes earlier than B. */
    SAYS_JUST_BEFORE, /* Directly so. */
    SAYS_NEXT_TO,
    SAYS_APART,
    SAYS_END, /* A is first or last. */
    SAYS_NOT_END,
    SAYS_BETWEEN, /* A is somewhere between B and C, in either direction. */

    SAYS_HAS, /* The one to pick has the ornament A. */
    SAYS_LACKS,
    SAYS_IF,     /* If it has A, it has B. */
    SAYS_EITHER, /* It has just one of A and B. */
    SAYS_NOT_BOTH,
    SAYS_BESIDE, /* One of its neighbours has A. */
    SAYS_HIGHER, /* Than the thing A. */
    SAYS_LOWER,
    RIDDLE_FACT_KINDS,
} RiddleFactKind;

typedef struct {
    const char *name; /* In files, and in the catalogue of words. */
    RiddleKind riddle;
    int term_count;
    bool of_ornaments; /* Its terms are, and not things. */
} RiddleFactSpec;

extern const RiddleFactSpec RIDDLE_FACT_SPECS[RIDDLE_FACT_KINDS];

typedef struct {
    RiddleFactKind is;
    int of[RIDDLE_MOST_TERMS];
} RiddleFact;

/* How one of the things in a pick looks. They stand in a row, in order of number. */
typedef struct {
    unsigned ornaments; /* A bit for each. */
    int height;
} RiddleLook;

typedef struct {
    RiddleKind kind;
    int size;
    int answer[RIDDLE_MOST_SIZE]; /* The things to choose, in turn: riddle_length of them. */
    RiddleLook looks[RIDDLE_MOST_SIZE];
    int fact_count;
    RiddleFact facts[RIDDLE_MOST_FACTS];
} Riddle;

/* The things that have been chosen so far. Zeroed, it is a fresh start. */
typedef struct {
    int count;
    int chosen[RIDDLE_MOST_SIZE];
} RiddleState;

typedef enum {
    RIDDLE_REPEATED, /* It has been chosen already, and nothing changes. */
    RIDDLE_GOES_ON,  /* Right or wrong: that is not told until the end. */
    RIDDLE_WRONG,    /* The state is fresh again. */
    RIDDLE_RIGHT,
} RiddleVerdict;

/* The size is from RIDDLE_LEAST_SIZE to RIDDLE_MOST_SIZE. */
Riddle riddle_generate(Random *random, RiddleKind kind, int size);

/* For one read from a file: whether it is well formed, and its facts fit its answer alone. */
bool riddle_is_sound(const Riddle *riddle);

/* How many choices make an answer. */
static inline int riddle_length(const Riddle *riddle)
{
    return riddle->kind == RIDDLE_ORDER ? riddle->size : 1;
}

static inline bool riddle_look_has(RiddleLook look, int ornament)
{
    return (look.ornaments >> ornament & 1U) != 0;
}

/* The state must hold less than a whole answer. */
RiddleVerdict riddle_choose(const Riddle *riddle, RiddleState *state, int thing);

/* Whether what has been chosen is how the answer begins. */
bool riddle_is_on_course(const Riddle *riddle, const RiddleState *state);

/* A place to start: the two facts that leave the fewest answers between them. */
typedef struct {
    int facts[2];
    int answers_left;
} RiddleOpening;

RiddleOpening riddle_opening(const Riddle *riddle);
