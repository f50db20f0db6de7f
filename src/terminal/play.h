/* The text adventure: the same run, played by typed sentences. */
#pragma once

#include "session/session.h"

/* Plays the session on standard input and output, until the player quits or the input ends.
 * The witch meets no enemies, though the saved game keeps them. */
void terminal_play(Arena *arena, Session *session);
