/* All that the witch and the characters say about a run. Private to this layer.
 *
 * Any item can be a plural or a mass, so no sentence here has a verb that must agree with one. */
#pragma once

#include "run/private.h"

/* A run to speak of, and the arena that the words go in. */
typedef struct {
    Arena *arena;
    const Run *run;
} Words;

/* For words that last as long as the events of the present command. */
static inline Words words_now(const Run *run)
{
    return (Words){run->scratch, run};
}

/* naming.c */
Noun words_item_noun(Words words, ItemId item);
Noun words_noun(Words words, ThingId thing);
Noun words_need(Words words, const Need *need);
const char *words_adjectives(Words words, ConditionList conditions);
const char *words_value(Words words, ConditionId condition);
const char *words_the(Words words, ThingId thing);
const char *words_a(Words words, ThingId thing);
const char *words_place(Words words, RoomId room); /* Such as "in Miller's Yard". */
const char *words_property(Words words, ThingId thing, const char *name, const char *otherwise);

/* description.c */
const char *words_intro(Words words);
const char *words_ending(Words words);

/* labels.c */
const char *words_action(Words words, Action action); /* Such as "give the egg to the cook". */
Action words_carried_first(Words words,
                           Action action); /* A combine is the same either way round. */

/* clue_text.c: a true statement of a step, such as "the stove could make the milk hot". */
const char *words_clue(Words words, int relationship);

/* speech.c */
int clue_first(const Run *run, ThingId source);
bool clue_is_live(const Run *run, int clue);         /* Its step is still to be taken. */
int request_clue(const Run *run, ThingId requester); /* Of what they now ask for, or NONE. */
const char *words_wanted(Words words, int relationship);
const char *words_bargain(Words words, int relationship); /* With the reward, if it is no secret. */
const char *words_speech(Words words, int relationship, const char *property,
                         const char *otherwise);
const char *words_remark(Words words, ThingId thing, const char *property, const char *otherwise);
void tell_clues(Run *run, ThingId source);
void tell_conversation(Run *run, ThingId thing, bool has_taught);

/* narration.c. `origins` are where the effects' things lay before. */
void tell_effects(Run *run, Action action, const Effects *effects, const Site *origins);

/* refusals.c. `a` and `b` are what she tried to use; `b` may be NONE. */
void tell_refusal(Run *run, Refusal refusal, InstanceId a, InstanceId b);
