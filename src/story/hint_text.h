/* A hint in words, as plain as its grade. */
#pragma once

#include "story/story.h"

const char *story_hint(Story story, const Event *hint);
