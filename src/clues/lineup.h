/* The limited reader of one step. She knows what she has been told, and the kind, build, origin and
 * name of whatever is at hand in the round in which the step can first be made. She has no common
 * sense, so any use that agrees with the facts is a candidate. */
#pragma once

#include "clues/evidence.h"

enum {
    MOST_COUNTED = 16
};

typedef struct {
    InstanceId thing;
    unsigned facts; /* Those that it shares with the taker. */
} Suspect;

/* Its arena owns it. */
typedef struct {
    Takers takers;
    LIST(Suspect) suspects[MOST_TAKERS];
} Lineup;

Lineup lineup_create(Arena *arena, const Timeline *timeline, int step);

/* The uses that she still thinks possible; `limit` + 1 stands for any more than that, which is less
 * than MOST_COUNTED. A need that anything of its kind will meet is one, however many she has. */
int lineup_count(const Lineup *lineup, Evidence evidence, int limit);
