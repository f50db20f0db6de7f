/* What a thorough player would do before trying anything: look at, read and talk to everything,
 * and go into every room that is open. Its arena owns it. */
#pragma once

#include "run/errand.h"

typedef struct ThoroughReader ThoroughReader;

ThoroughReader *reader_create(Arena *arena, const Run *run);

/* False once there is nothing left to find out. An errand that fails is not given again until
 * something has been done. */
bool reader_next_errand(ThoroughReader *reader, const Run *run, Errand *errand);
