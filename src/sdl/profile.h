/* What the player has achieved across games, and the file that keeps it. Its arena owns it. */
#pragma once

#include "base/diagnostics.h"

typedef struct {
    Arena *arena;
    bool has_won;
    int course_solved;  /* The levels of the dig course, which open in order. */
    StringList lessons; /* The controls that need no more teaching. */
    const char *world;  /* The database last played, for its title. Empty for the usual one. */
    bool damaged;       /* The file could not be used. */
} Profile;

/* A newcomer's where the file is missing; likewise, with an error, where it is damaged or newer. */
Profile profile_load(Arena *arena, const char *path, Diagnostics *diagnostics);

/* Takes in whatever another copy of the game has added to the file, and writes the sum. */
bool profile_save(Profile *profile, const char *path, Diagnostics *diagnostics);

bool profile_knows(const Profile *profile, const char *lesson);
void profile_learn(Profile *profile, const char *lesson);
