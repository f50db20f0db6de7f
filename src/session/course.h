/* Dig puzzles played by themselves: the levels of the course, or fresh ones without end. Each is a
 * game of one room, whose run has the undo, hints and reset of any other. None is ever saved. */
#pragma once

#include "model/theme.h"
#include "session/session.h"

typedef struct {
    int level;  /* Of the course, or NONE in endless digging. */
    int size;   /* Of the boards in endless digging. */
    int solved; /* Before this one, in this sitting. */
} CoursePlace;

/* False after the last level. */
bool course_go_on(CoursePlace *place);

/* The hero stands at the west end of the board. The words and the themes must outlive it. */
Session *course_session(Arena *arena, const Library *library, const Words *words,
                        const Themes *themes, CoursePlace place);
