/* The names of files in an archive, as the systems that make archives spell them. */
#pragma once

#include "base/bytes.h"

/* The name in UTF-8 with composed accents, one '/' between its parts and none of them ".". A
 * folder's ends in '/'. One that is not UTF-8 is in a code page of DOS, which the archive does not
 * name. */
const char *zip_name_decode(Arena *arena, Bytes stored);

/* Whether a decoded name is absolute on any system, or has ".." for a part. */
bool zip_name_escapes(const char *name);

/* Whether it is one of the files that macOS adds to an archive. */
bool zip_name_is_litter(const char *name);
