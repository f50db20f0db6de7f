/* Signs that tell apart things that would otherwise look and read the same. */
#pragma once

#include "model/puzzle.h"

enum {
    MARK_COUNT = 12,
    SYMBOL_COUNT = 12,
    COLOUR_COUNT = 8,
};

/* How a thing is told from all others, in any language. Each number is NONE where it has none. */
typedef struct {
    const char *own_name;   /* The designer's, or NULL. */
    const char *stock_name; /* Otherwise the id of its name in the catalogue of words. */
    int twin;               /* Which it is, from 0, of things that would look the same. */
    InstanceId next_alike;  /* The next of those in the puzzle, round and round. */
    int door;               /* The plain door that it is or opens, from 0. */
    bool named_after_door;
    int mark; /* Of a twin. This and the rest are columns of the sheet of symbols. */
    int symbol;
    int colour;
} Identity;

/* By instance. No two are alike. */
Identity *identities_create(Arena *arena, const Puzzle *puzzle);

/* These two have no sign. */
Identity identity_of_item(const Database *database, ItemId item);
Identity identity_of_stock(const char *stock_name);

/* With NONE, it has no mark. */
Identity identity_of_twin(Identity plain, int twin);
