/* What a thing is called by someone who knows only some facts about it. */
#pragma once

#include "story/story.h"

/* Words that stand for a thing, and take no article. */
Noun story_phrase(const char *text);

/* A need in its own words, such as "something with an edge". */
Noun story_kind(Story story, ItemId need);

/* Such as "something hot from the Scullery". With FACT_NAME, it is as story_need gives it. */
Noun story_veiled(Story story, const Taker *taker, unsigned facts);
