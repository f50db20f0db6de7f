/* Starts the game on the documents and the seed as they are now, saved or not. */
#pragma once

#include "editor/editor.h"

/* The game runs on by itself. If it fails, its last words are shown. */
void playtest_start(Editor *editor);
