/* A run as it can be spoken of: what its things and places are called.
 *
 * A story is a plain value that changes nothing. All that this layer says goes in its voice's
 * arena, and comes from its voice's catalogue or from the designer's database. */
#pragma once

#include "run/view.h"
#include "words/say.h"

typedef struct {
    Voice voice;
    const Run *run;
} Story;

/* The database's title, or a plain one. */
const char *story_title(Voice voice, const Game *game);

/* An item; a thing with the signs that tell it from others; and that in its present state. */
Noun story_item(Story story, ItemId item);
Noun story_thing(Story story, ThingId thing);
Noun story_thing_as_it_is(Story story, ThingId thing);

/* By instance: what a game of the puzzle calls each key of a plain door. NULL for all else. */
const char *const *story_key_names(Voice voice, const Puzzle *puzzle);

/* What one of a riddle's bells or statues portrays. */
Noun story_likeness(Story story, const Board *board, int piece);

/* A thing as a step must have it. */
Noun story_need(Story story, Need need);

/* The last of the three as a label, with no article: "Hot spotted frog". */
const char *story_label(Story story, ThingId thing);

/* Such as "hot", in agreement with the noun. */
const char *story_state(Story story, Noun noun, ConditionId condition);

/* As it reads in a sentence. */
const char *story_area_title(Story story, AreaId area);

/* The room's area as it reads in a sentence; that as "in the Scullery" or "near the Scullery"; and
 * the room's own title, such as "Path by the Scullery". */
const char *story_area(Story story, RoomId room);
const char *story_where(Story story, RoomId room);
const char *story_room_title(Story story, RoomId room);

const char *story_direction(Voice voice, Direction direction);

static inline Argument thing_for(Story story, const char *name, ThingId thing)
{
    if (thing == NONE) {
        return (Argument){0};
    }
    return noun_for(name, story_thing(story, thing));
}

/* An action's target, and any more things that it has, as a list. */
Argument targets_for(Story story, const char *name, Action action);

static inline const Database *story_database(Story story)
{
    return run_game(story.run)->puzzle->database;
}
