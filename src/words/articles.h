/* A designer may write an article into a name: "a pie", "some dough", "the moon". */
#pragma once

#include "base/names.h"
#include "words/say.h"

/* The noun for a name, with any such article set apart so that sentences do not double it. Where
 * the article is all that tells it from one of the `others`, the name stays whole and is proper. */
Noun noun_of_name(Voice voice, const char *name, const Names *others);
