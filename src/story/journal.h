/* What the witch has found out, as a journal and a map. */
#pragma once

#include "story/story.h"

typedef enum {
    JOURNAL_GOAL,
    JOURNAL_REQUESTS, /* Heard, and not yet met. */
    JOURNAL_LOCKS,    /* Seen, and still shut. */
    JOURNAL_CLUES,    /* Heard or read, and not yet acted on. */
    JOURNAL_KNOWLEDGE,
    JOURNAL_RECIPES,
    JOURNAL_THINGS, /* Where each was left. */
    JOURNAL_SECTION_COUNT,
} JournalSection;

const char *journal_heading(Voice voice, JournalSection section);

typedef struct {
    JournalSection section;
    ThingId thing; /* To picture it with, or NONE. */
    RoomId room;   /* Or NONE. */
    const char *text;
} JournalEntry;

typedef LIST(JournalEntry) Journal;

/* In order of section. */
Journal journal_read(Story story);

/* A room that she has been in. Its cell, floor and exits are in `room`. */
typedef struct {
    RoomId id;
    const Room *room;
    const char *title;
    bool here;
    bool can_fly;                   /* COMMAND_FLY would land there. */
    bool unsolved;                  /* It has a board that is. */
    bool explored[DIRECTION_COUNT]; /* The exit leads to another visited room. */
    ThingId locks[DIRECTION_COUNT]; /* The shut lock that stands in the exit, or NONE. */
    ThingList askers;               /* Those in it who want something. */
    const char *notes;              /* Its locks, who wants what and so on, a line each. Or "". */
} ChartRoom;

typedef LIST(ChartRoom) Chart;

Chart journal_chart(Story story);
