/* What is being said: a box with the speaker's portrait, typed out page by page. */
#pragma once

#include "sdl/media/audio.h"
#include "sdl/scene/things.h"
#include "story/narration.h"

typedef struct {
    ThingId speaker;  /* NONE for the witch. */
    ThingId portrait; /* Likewise. */
    const char *name; /* Shown above the words, or NULL. */
    StringList lines;
    int length; /* In characters. */
} SpeechPage;

/* Start one as `Speech speech = {.arena = arena}`, with an arena of its own. */
typedef struct {
    Arena *arena;
    LIST(SpeechPage) pages;
    int page;
    FontSize size;
    bool passing; /* A short remark, which needs no answer and goes by itself. */
    bool high;    /* At the top of the room, because the witch is at the bottom. */
    int64_t since;
    int voiced; /* The characters that have had their blips. */
} Speech;

/* Replaces what was being said with the text of the events, if they have any. */
void speech_hear(Speech *speech, const Painter *painter, Story story, Narration narration);

bool speech_is_open(const Speech *speech);

/* Whether it is open and waits to be read. */
bool speech_waits(const Speech *speech);
bool speech_has_more(const Speech *speech);

/* Finishes typing the page, or else turns it. */
void speech_advance(Speech *speech, const Painter *painter);
void speech_close(Speech *speech);

void speech_update(Speech *speech, const Painter *painter, const Things *things, Audio *audio);

/* It must be open. */
Box speech_box(const Speech *speech);
void speech_draw(const Speech *speech, Painter *painter, Things *things);

/* How long the page has been fully typed. Negative while it is not. */
int64_t speech_read_ms(const Speech *speech, const Painter *painter);
