/* An answer for each way in which a use can fail, so that the player can tell them apart. */
#pragma once

#include "story/speech.h"

/* For an event that has a refusal by the rules. */
Utterance story_refusal(Story story, const Event *event);
