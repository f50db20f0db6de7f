/* What a puzzle's needs add to it and take from it, since anything that meets one will serve. */
#pragma once

#include "generate/exploration.h"

typedef struct {
    int interlocks; /* Needs that a thing which answers another would meet as well. */
    int leaps;      /* Needs whose answer has to be changed first, so that two ideas are joined. */
    int moot;       /* Steps towards an answer that something spare would stand in for. */
} NeedMerits;

/* Only the first 32 needs are looked at, which keeps the time linear. */
NeedMerits need_merits(Arena *scratch, const Puzzle *puzzle, const Exploration *exploration);
