/* What follows from a riddle's facts: by trying every answer, which is the proof, and by crossing
 * out, as a person would. Private to the riddles. */
#pragma once

#include "spatial/riddle.h"

enum {
    RIDDLE_MOST_GUESSES = 720, /* The orders of RIDDLE_MOST_SIZE things. */
    GUESS_SET_WORDS = (RIDDLE_MOST_GUESSES + 63) / 64,
};

/* An answer that might be given. For an order, each thing's place; for a pick, the thing first. */
typedef struct {
    uint8_t at[RIDDLE_MOST_SIZE];
} Guess;

/* All that a riddle of some kind and size allows. */
typedef struct {
    Guess at[RIDDLE_MOST_GUESSES];
    int count;
} Guesses;

/* A bit for each of those. */
typedef struct {
    uint64_t words[GUESS_SET_WORDS];
} GuessSet;

void guesses_list(Guesses *guesses, RiddleKind kind, int size);
Guess guess_of_answer(const Riddle *riddle);

bool fact_holds(const Riddle *riddle, RiddleFact fact, const Guess *guess);
GuessSet fact_fits(const Riddle *riddle, RiddleFact fact, const Guesses *guesses);

/* How many guesses are in all of the sets, of which there is at least one besides `without`. That
 * is the index of a set to leave out, or NONE. */
int guess_sets_shared(const GuessSet *sets, int count, int without);

/* Whether an order can be found with no supposing: by taking one fact at a time, and crossing out
 * the places that it denies to the things that it names. */
bool order_yields_to_crossing_out(const Riddle *riddle);
