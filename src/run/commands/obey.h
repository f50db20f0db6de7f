/* The functions that carry out commands, as the rows of COMMANDS name them. */
#pragma once

#include "run/private.h"

typedef void Obey(Run *run, Command command);

#define AS_DECLARATION(name, word, fields, obey) Obey obey;
COMMANDS(AS_DECLARATION)
#undef AS_DECLARATION
