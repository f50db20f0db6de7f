/* What a clue says of a step: true facts about its things, each of which rules out some uses.
 *
 * Whatever else it says, a clue tells what comes of the step, the state that a thing must be in,
 * and whether it is a character, knowledge or a mere thing. */
#pragma once

#include "clues/takers.h"

/* Saves hold these numbers. */
typedef enum {
    FACT_NAME = 1 << 0,
    FACT_KIND = 1 << 1,    /* The need that it meets. */
    FACT_BUILD = 1 << 2,   /* It is a container, or else cannot be carried. */
    FACT_ORIGIN = 1 << 3,  /* Where it is found, who gives it, or what it comes from. */
    FACT_INITIAL = 1 << 4, /* The first letter of its name. */
} ClueFact;

enum {
    FACT_COUNT = 5,
    ALL_FACTS = (1 << FACT_COUNT) - 1
};

/* With no fact at all, there is no clue. */
typedef struct {
    uint8_t facts[MOST_TAKERS];
} Evidence;

/* It names every thing. */
Evidence evidence_outright(void);

/* It gives the need where there is one, and otherwise the name. */
Evidence evidence_as_asked(const Takers *takers);

/* What the two say between them. */
Evidence evidence_joined(Evidence a, Evidence b);

bool evidence_is_empty(Evidence evidence);
bool evidence_names_all(Evidence evidence, const Takers *takers);

typedef struct {
    AreaId area;       /* Of what is there from the start; else NONE. */
    InstanceId source; /* Otherwise its giver, its whole or an ingredient; NONE if that may vary. */
} Provenance;

Provenance origin_of(const Timeline *timeline, InstanceId thing);

/* The facts that there are to tell of a taker. */
unsigned facts_to_tell(const Timeline *timeline, const Taker *taker);

/* Whether a thing agrees with what every clue tells of a taker. */
bool could_be_taker(const Puzzle *puzzle, const Taker *taker, ItemId item);

/* The facts that are as true of another of the puzzle's things as of the taker. */
unsigned facts_shared(const Timeline *timeline, const Taker *taker, InstanceId other);
