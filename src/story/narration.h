/* The events of a command, each with what is said about it. */
#pragma once

#include "story/story.h"

typedef struct {
    Event event;
    const char *text; /* Or NULL. Show it all. */
    ThingId speaker;  /* NONE: the witch. */
} Narrated;

typedef LIST(Narrated) Narration;

/* For events that the run has just given. They keep their order, and a thought of the witch's own
 * may come between them as an EVENT_LOOKED. */
Narration story_narrate(Story story, Events events);

/* What a lesson teaches, naming no control: a front end adds its own keys or verbs. Its name is
 * for the catalogue and for files. */
const char *lesson_name(Lesson lesson);
const char *lesson_text(Voice voice, Lesson lesson);
