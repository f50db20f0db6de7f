/* The files that were opened or saved lately, kept one a line in the given folder. */
#pragma once

#include "base/list.h"

/* The latest first. Those that have gone are left out. */
StringList recent_list(Arena *arena, const char *folder);

/* Failure is not worth troubling the designer with. */
void recent_add(Arena *scratch, const char *folder, const char *path);
