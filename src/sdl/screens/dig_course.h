/* The screen on which dig puzzles are played by themselves. */
#pragma once

#include "sdl/app.h"

void dig_course_open(App *app, int level);
void dig_endless_open(App *app, int size);
