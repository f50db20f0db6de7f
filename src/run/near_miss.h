/* Tells a fair guess from a wild one, when two things turn out to do nothing together. */
#pragma once

#include "run/view.h"

typedef enum {
    MISS_WILD,
    MISS_UNFINISHED, /* What is wanted has yet to be made from the wrong thing. */
    MISS_NO_TOOL,    /* The thing was used alone, and comes apart only with what is wanted. */
    MISS_PARTNER,    /* The other thing is right, and `fact` tells the wanted one from the wrong. */
} MissKind;

typedef struct {
    MissKind kind;
    ThingId right;
    ThingId wrong;
    int step;
    Taker wanted;
    unsigned fact; /* A ClueFact; 0 if only their names tell them apart. */
} NearMiss;

/* A guess is fair if one thing has its part in a step that is still to come, and the other agrees
 * with the clues that have been heard, is akin to what is wanted, or is what that is made from.
 * `other` may be NONE. */
NearMiss near_miss_find(const Run *run, ThingId thing, ThingId other);
