/* Fills in what a designer has a character say, in which PROPERTY, REQUEST and REWARD stand for
 * the things of a request (thesis B.4). {request} and {reward} do too, in any form. */
#pragma once

#include "words/say.h"

/* A zeroed one is for a line that is about no request. */
typedef struct {
    NounList requested;
    Noun plain;        /* The first of those, without its state. */
    const char *state; /* Such as "hot". NULL or empty if it has none. */
    Noun reward;       /* With no text if there is none. */
} Bargain;

const char *bargain_fill(Voice voice, const char *line, const Bargain *bargain);

/* Whether a line names what is asked for, or what is offered. */
bool bargain_names_request(Arena *scratch, const char *line);
bool bargain_names_reward(Arena *scratch, const char *line);
