/* What is said of a riddle: what it asks, its facts, how its pieces look, and its hints. */
#pragma once

#include "run/riddle_props.h"
#include "run/riddle_view.h"
#include "story/story.h"

/* What is to be done, and how many facts there are to find. */
const char *story_riddle_question(Story story, const RiddleView *view);
const char *story_riddle_tally(Story story, const RiddleView *view);

/* A sentence, for one who stands at the riddle. */
const char *story_riddle_fact(Story story, const Board *board, int fact);

/* The fact that a clue is about, as its source tells it and as the journal keeps it. */
const char *story_riddle_rumour(Story story, const Clue *clue);
const char *story_riddle_entry(Story story, const Clue *clue);

/* An unsolved riddle, for the journal and the map. */
const char *story_riddle_summary(Story story, const RiddleView *view);

/* What is seen on looking at a bell, a statue or a plaque. */
const char *story_riddle_details(Story story, RiddleProp prop);

/* The likenesses of some of its pieces. */
NounList story_riddle_likenesses(Story story, const Board *board, const int *pieces, int count);

/* Of the riddle in her room. The grade is a HintGrade. */
const char *story_riddle_hint(Story story, int grade);
