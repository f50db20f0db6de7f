/* What characters and notes have to say: requests, rumours and small talk. */
#pragma once

#include "story/story.h"

/* A text, and who says it. */
typedef struct {
    const char *text; /* Or NULL. */
    ThingId speaker;  /* NONE: the witch. */
} Utterance;

/* A property of the thing's own, filled in; or else the row `speech.PROPERTY`. `relationship` is
 * the request that it is about, or NONE. */
const char *story_speech(Story story, ThingId thing, const char *property, int relationship);

/* The first of those alone. NULL if the designer has written none. */
const char *story_own_speech(Story story, ThingId thing, const char *property);

const char *story_request(Story story, int relationship);

/* What is said on getting the last thing asked for. It is named, though it was asked for as a need.
 */
const char *story_thanks(Story story, Action gift);

/* What she makes of a request, where its clue tells more than its words do. Otherwise NULL. */
const char *story_request_gist(Story story, int clue);

/* For the journal: the request with its reward, if that is no secret. */
const char *story_bargain(Story story, int clue);

/* Any clue but a request, as its source gives it. `turn` picks the opening words. */
Utterance story_rumour(Story story, int clue, int turn);

/* For a clue that is a lock's or a broken thing's own want: "To get past, I need a key." */
const char *story_own_want(Story story, int clue);

Utterance story_small_talk(Story story, ThingId thing);
