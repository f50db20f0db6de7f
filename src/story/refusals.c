/* An answer for each way in which a use can fail, so that the player can tell them apart. */
#include "story/words.h"

typedef struct {
    Run *run;
    Words words;
    Refusal refusal;
    InstanceId a;
    InstanceId b;
    ThingId speaker;
} Answer;

static const char *the(const Answer *answer, ThingId thing)
{
    return words_the(answer->words, thing);
}

/* The request that the use came near to meeting, or NONE. Its requester answers for themselves. */
static int near_request(Answer *answer)
{
    int relationship = answer->refusal.relationship;
    if (relationship == NONE) {
        return NONE;
    }
    const Relationship *near = rules_relationship(answer->run->game->rules, relationship);
    if (near->type != RELATIONSHIP_REQUEST ||
        (near->request.requester != answer->a && near->request.requester != answer->b) ||
        !state_works(answer->run->state, near->request.requester)) {
        return NONE;
    }
    answer->speaker = near->request.requester;
    return relationship;
}

static const char *unwanted_gift(Answer *answer, InstanceId receiver)
{
    const Run *run = answer->run;
    int clue = request_clue(run, receiver);
    if (!state_works(run->state, receiver) || (clue == NONE && !thing_facts(run, receiver)->npc)) {
        return NULL;
    }
    answer->speaker = receiver;
    if (clue == NONE) {
        return words_remark(answer->words, receiver, "wrongitemtext",
                            "Kind of you, but I have no use for that.");
    }
    return words_speech(answer->words, run->game->clues.at[clue].relationship, "wrongitemtext",
                        "That is not it. I asked for a PROPERTY REQUEST.");
}

static const char *answer_nothing(Answer *answer)
{
    static const char *const SHRUGS[] = {"Nothing. Not even a smell.", "Nothing comes of it.",
                                         "They have nothing to say to each other."};
    Arena *arena = answer->words.arena;
    if (answer->b == NONE) {
        return sentence(arena, "I can do nothing with %s alone.", the(answer, answer->a));
    }
    if (thing_is_lock(answer->run, answer->b) && !thing_is_open(answer->run, answer->b)) {
        return sentence(arena, "%s will not get me past %s.", the(answer, answer->a),
                        the(answer, answer->b));
    }
    const char *reply = unwanted_gift(answer, answer->b);
    return reply ? reply
                 : sentence(arena, "%s and %s? %s", the(answer, answer->a), the(answer, answer->b),
                            SHRUGS[(answer->a + answer->b) % COUNT_OF(SHRUGS)]);
}

static InstanceId the_other(const Answer *answer)
{
    return answer->refusal.culprit == answer->a ? answer->b : answer->a;
}

static const char *answer_too_big(Answer *answer)
{
    return sentence(answer->words.arena, "%s will not fit in %s, however I fold.",
                    the(answer, answer->refusal.culprit), the(answer, the_other(answer)));
}

static const char *answer_wrong_twin(Answer *answer)
{
    return sentence(answer->words.arena,
                    "The right idea, but the wrong twin: this calls for %s, not %s.",
                    the(answer, answer->refusal.other), the(answer, answer->refusal.culprit));
}

static const char *answer_full(Answer *answer)
{
    return sentence(answer->words.arena, "No room in %s. I must take %s out first.",
                    the(answer, answer->refusal.culprit), the(answer, answer->refusal.other));
}

static const char *answer_already(Answer *answer)
{
    Refusal refusal = answer->refusal;
    if (refusal.condition != NONE) {
        return sentence(answer->words.arena, "I could not get %s any more %s.",
                        the(answer, refusal.culprit),
                        words_value(answer->words, refusal.condition));
    }
    return answer->b == NONE && thing_is_held(answer->run, answer->a)
               ? sentence(answer->words.arena, "I have %s already, and all the good of it.",
                          the(answer, answer->a))
               : "That is done already. Once was plenty.";
}

static const char *answer_made_enough(Answer *answer)
{
    return sentence(answer->words.arena, "That would make %s, and the world has enough of that.",
                    noun_phrase(answer->words.arena,
                                words_item_noun(answer->words, answer->refusal.item),
                                NAME_INDEFINITE));
}

static const char *answer_cannot_carry(Answer *answer)
{
    Arena *arena = answer->words.arena;
    Refusal refusal = answer->refusal;
    if (refusal.other != NONE) {
        return sentence(arena, "I can carry neither %s nor %s. Not in my bare hands.",
                        the(answer, refusal.culprit), the(answer, refusal.other));
    }
    return thing_facts(answer->run, refusal.culprit)->npc
               ? sentence(arena, "%s would object. People do.", the(answer, refusal.culprit))
               : sentence(arena, "I cannot carry %s. Not in my bare hands.",
                          the(answer, refusal.culprit));
}

static const char *answer_wrong_contents(Answer *answer)
{
    near_request(answer);
    return sentence(answer->words.arena, "Nearly. There should be %s in %s.",
                    words_a(answer->words, answer->refusal.other),
                    the(answer, answer->refusal.culprit));
}

static const char *answer_wrong_state(Answer *answer)
{
    int request = near_request(answer);
    if (request != NONE) {
        return words_speech(answer->words, request, "wrongpropertytext",
                            "Nearly, but not like that. I asked for a PROPERTY REQUEST.");
    }
    return sentence(answer->words.arena, "Nearly. %s would have to be %s first.",
                    sentence(answer->words.arena, "%s", the(answer, answer->refusal.culprit)),
                    words_value(answer->words, answer->refusal.condition));
}

static const char *answer_not_working(Answer *answer)
{
    return sentence(answer->words.arena, "%s will be no use to me until %s.",
                    the(answer, answer->refusal.culprit),
                    words_value(answer->words, answer->refusal.condition));
}

static const char *answer_out_of_reach(Answer *answer)
{
    return sentence(answer->words.arena, "I cannot get at %s just now.",
                    the(answer, answer->refusal.culprit));
}

static const char *answer_not_now(Answer *answer)
{
    static const char *const FOREBODINGS[] = {
        "That would work, but not now. My thumbs are pricking: I should be sorry later.",
        "That would work, but not now. I can feel it spoiling the ending.",
        "That would work, but not now. A witch never eats her seed corn.",
    };
    return FOREBODINGS[answer->a % COUNT_OF(FOREBODINGS)];
}

static const char *(*const ANSWERS[])(Answer *answer) = {
    [REFUSAL_NOTHING] = answer_nothing,           [REFUSAL_TOO_BIG] = answer_too_big,
    [REFUSAL_WRONG_TWIN] = answer_wrong_twin,     [REFUSAL_FULL] = answer_full,
    [REFUSAL_ALREADY] = answer_already,           [REFUSAL_MADE_ENOUGH] = answer_made_enough,
    [REFUSAL_CANNOT_CARRY] = answer_cannot_carry, [REFUSAL_WRONG_CONTENTS] = answer_wrong_contents,
    [REFUSAL_WRONG_STATE] = answer_wrong_state,   [REFUSAL_NOT_WORKING] = answer_not_working,
    [REFUSAL_OUT_OF_REACH] = answer_out_of_reach, [REFUSAL_NOT_NOW] = answer_not_now,
};

void tell_refusal(Run *run, Refusal refusal, InstanceId a, InstanceId b)
{
    Answer answer = {run, words_now(run), refusal, a, b, NONE};
    const char *text = ANSWERS[refusal.type](&answer);
    run_tell(run, refusal.type == REFUSAL_NOT_NOW ? EVENT_DECLINED : EVENT_REFUSED, answer.speaker,
             text);
}
