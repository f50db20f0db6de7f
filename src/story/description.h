/* Descriptions of things, and the opening, goal and ending of a game. */
#pragma once

#include "story/story.h"

/* Its own description, with what it holds and what it takes to open. It gives no clue. */
const char *story_details(Story story, ThingId thing);

/* The same after its name: "A hot frog. Slippery." */
const char *story_description(Story story, ThingId thing);

const char *story_intro(Story story);
const char *story_goal(Story story);

/* The game must have been won. */
const char *story_ending(Story story);
