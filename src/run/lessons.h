/* Notices the moment when each control first matters. */
#pragma once

#include "run/view.h"

/* The Lesson that the events of the present command call for, or NONE. */
int lesson_due(const Run *run);
