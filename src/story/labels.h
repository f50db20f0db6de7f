/* What commands and actions are called: in menus, in hints, and when they are undone. */
#pragma once

#include "story/story.h"

typedef struct {
    Command command;
    const char *label;
} Choice;

typedef LIST(Choice) ChoiceList;

/* Such as "give the egg to the cook", for one that action_spelt_out gave. */
const char *story_action(Story story, Action action);

/* What a command will try, such as "Take the frog". It is the same whether or not that will work.
 */
const char *story_command(Story story, Command command);

/* What can be done with one thing, for a menu. The natural thing is first. */
ChoiceList story_verbs(Story story, ThingId thing);

/* The different things that using one on another could mean. Offer them if there are several. */
ChoiceList story_uses(Story story, ThingId thing, ThingId target);
