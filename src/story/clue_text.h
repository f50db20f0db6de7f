/* Each step of the puzzle as a statement, which is true because it is made from the step. */
#pragma once

#include "story/story.h"

/* Such as "something in the Kitchen could make the milk hot": the row `clue.TYPE`, whose
 * placeholders are the roles of that type of relationship. */
const char *story_evidence(Story story, int relationship, Evidence evidence);

/* That for one of the game's clues, at the present level. NULL if it has only a designer's text. */
const char *story_clue(Story story, int clue);

/* What a step's subject still wants or, once it is done, all that it did; as a clue tells it. */
NounList story_wanted_by(Story story, int relationship, Evidence evidence);

/* The same as it is asked for: by name, or as a need. */
NounList story_wanted(Story story, int relationship);
