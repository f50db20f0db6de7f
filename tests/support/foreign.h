/* A game in which nothing is English: the fairy tale and the whole catalogue, with each Latin
 * letter turned into a Cyrillic one. Whatever Latin a player is then shown comes from the code. */
#pragma once

#include "support/sandbox.h"

/* Writes it as a pack in that folder of the sandbox, and returns its database's path. It has no
 * maps and no places of its own. */
const char *foreign_pack(Sandbox *sandbox, const char *folder);

/* The text in that script, but for what lies between braces and the keywords of speech. */
const char *foreign(Arena *arena, const char *text);

/* The first Latin letter of the text, or NULL. */
const char *latin_in(const char *text);
