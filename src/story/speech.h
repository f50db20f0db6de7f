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

/* What she makes of a request that is all character and no information. Otherwise NULL. */
const char *story_request_gist(Story story, int relationship);

/* For the journal: the request with its reward, if that is no secret. */
const char *story_bargain(Story story, int relationship);

/* Any clue but a request, as its source gives it. `turn` picks the opening words. */
Utterance story_rumour(Story story, int clue, int turn);

Utterance story_small_talk(Story story, ThingId thing);
