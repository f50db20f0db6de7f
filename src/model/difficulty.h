/* How much a game's clues give away. The puzzle and its world are the same at every level. */
#pragma once

/* In rising order. */
typedef enum {
    DIFFICULTY_UNCHOSEN, /* The map's own, or else normal. No game is played at it. */
    DIFFICULTY_GENTLE,
    DIFFICULTY_NORMAL,
    DIFFICULTY_TRICKY,
    DIFFICULTY_COUNT
} Difficulty;

/* The words for the levels on the command line and in files, from the gentlest. Ends with NULL. */
extern const char *const DIFFICULTY_NAMES[];

const char *difficulty_name(Difficulty level);

/* DIFFICULTY_UNCHOSEN for any other word, and for NULL. */
Difficulty difficulty_named(const char *name);
