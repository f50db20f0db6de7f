/* The screen on which dig puzzles are played by themselves: play, cut down to its board. */
#pragma once

#include "sdl/app.h"
#include "session/course.h"

void dig_course_open(App *app, CoursePlace place);
