/* The text adventure: the same run, played by typed sentences. */
#pragma once

#include "play/adventure.h"

/* Plays on standard input and output until the player quits or the input ends. It leaves the
 * enemies out, autosaves, and offers to continue a saved game instead. */
void terminal_play(Arena *arena, const Library *library, const Adventure *adventure);
