/* Each step of the puzzle as a statement, which is true because it is made from the step. */
#pragma once

#include "story/story.h"

/* Such as "the stove could make the milk hot": the row `clue.TYPE`, whose placeholders are the
 * roles of that type of relationship. */
const char *story_clue(Story story, int relationship);

/* The things that a step asks for in turn: those that it still wants or, once it is done, all. */
NounList story_wanted(Story story, int relationship);
