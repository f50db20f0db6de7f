#include "story/refusals.h"

#include "run/conversation.h"
#include "run/near_miss.h"
#include "story/veil.h"

/* The request that the use came near to meeting, if its requester is there to answer. Else NULL. */
static const Request *near_request(Story story, const Event *event)
{
    if (event->refusal.relationship == NONE) {
        return NULL;
    }
    const Request *request = relationship_as_request(
        rules_relationship(run_game(story.run)->rules, event->refusal.relationship));
    bool answers = request &&
                   (request->requester == event->thing || request->requester == event->other) &&
                   state_works(run_state(story.run), request->requester);
    return answers ? request : NULL;
}

/* It grants the idea, and says what is lacking. NULL for a wild guess. */
static const char *answer_near_miss(Story story, const Event *event)
{
    bool of_puzzle = !thing_is_prop(event->thing) && !thing_is_prop(event->other);
    NearMiss miss =
        of_puzzle ? near_miss_find(story.run, event->thing, event->other) : (NearMiss){0};
    if (miss.kind == MISS_WILD) {
        return NULL;
    }
    Saying line = {"miss.unfinished",
                   {thing_for(story, "thing", miss.wrong), thing_for(story, "other", miss.right)},
                   .turn = miss.step + miss.wrong};
    if (miss.kind != MISS_UNFINISHED) {
        line.id = miss.kind == MISS_NO_TOOL ? "miss.no-tool" : "miss.*";
        line.kind =
            relationship_spec(rules_relationship(run_game(story.run)->rules, miss.step))->name;
        line.arguments[2] = noun_for("wanted", story_veiled(story, &miss.wanted, miss.fact));
    }
    return say(story.voice, &line);
}

/* Only the gentle level names what is lacking. */
static const char *answer_incomplete(Story story, const Event *event)
{
    const Game *game = run_game(story.run);
    Saying line = {
        "refusal.incomplete-aside",
        {thing_for(story, "thing", event->thing), thing_for(story, "other", event->other)},
        .turn = event->thing + event->other};
    int step = event->refusal.relationship;
    Takers takers = {0};
    if (step != NONE) {
        takers = step_takers(&game->timeline, step);
    }
    for (int i = 0; i < takers.count; i++) {
        const Taker *taker = &takers.at[i];
        if (taker->need.instance == event->refusal.other) {
            bool gentle = run_status(story.run).difficulty == DIFFICULTY_GENTLE;
            unsigned known = facts_to_tell(&game->timeline, taker);
            unsigned fact = gentle && !taker->any_will_do ? FACT_NAME
                            : known & FACT_KIND           ? FACT_KIND
                                                          : known & FACT_ORIGIN;
            line.id = "refusal.incomplete";
            line.arguments[2] = noun_for("wanted", story_veiled(story, taker, fact));
        }
    }
    return say(story.voice, &line);
}

/* She names the problem that a thing is kept for, and leaves the step to be worked out. */
static const char *answer_keeping(Story story, const Refusal *refusal)
{
    const Game *game = run_game(story.run);
    int problem = game->timeline.steps[refusal->kept_for].problem;
    InstanceId reason = game->puzzle->goal;
    if (problem != NONE) {
        Takers takers = step_takers(&game->timeline, problem);
        reason = takers.at[takers.subject].need.instance;
    }
    if (problem != NONE && !thing_is_seen(run_things(story.run), reason)) {
        return SAY(story.voice, "refusal.keep-for-later",
                   {thing_for(story, "thing", refusal->kept)});
    }
    return SAY(story.voice, problem == NONE ? "refusal.keep-for-goal" : "refusal.keep",
               {thing_for(story, "thing", refusal->kept), thing_for(story, "other", reason)},
               .turn = refusal->kept);
}

static Utterance refuse_nothing(Story story, const Event *event)
{
    const ThingStore *things = run_things(story.run);
    ThingId target = event->other;
    const char *id = "refusal.alone";
    if (target != NONE && thing_is_lock(things, target) && !thing_is_open(things, target)) {
        id = "refusal.wrong-key";
    } else if (target != NONE) {
        int clue = request_clue(things, target);
        bool works = state_works(things->state, target);
        if (works && clue != NONE) {
            int request = things->game->clues.at[clue].relationship;
            return (Utterance){story_speech(story, target, "wrongitemtext", request), target};
        }
        if (works && thing_facts(things, target)->npc) {
            const char *own = story_own_speech(story, target, "wrongitemtext");
            return (Utterance){own ? own
                                   : SAY(story.voice, "refusal.unwanted",
                                         {thing_for(story, "thing", target)}, .turn = target),
                               target};
        }
        id = "refusal.nothing";
    }
    return (Utterance){
        SAY(story.voice, id,
            {thing_for(story, "thing", event->thing), thing_for(story, "other", target)},
            .turn = event->thing + (target == NONE ? 0 : target)),
        NONE};
}

/* So that nobody is sent looking for a container that the puzzle has no use for. */
static bool stays_put(Story story, ThingId thing)
{
    const Puzzle *puzzle = run_game(story.run)->puzzle;
    for (int i = 0; i < puzzle->relationships.count; i++) {
        const Insert *insert = relationship_as_insert(&puzzle->relationships.at[i]);
        if (insert && insert->filler == thing) {
            return false;
        }
    }
    return !view_thing(story.run, thing).speaks;
}

static const char *row_of(Story story, const Event *event)
{
    const Refusal *refusal = &event->refusal;
    switch (refusal->type) {
    case REFUSAL_NONE:
    case REFUSAL_NOTHING:
    case REFUSAL_NOT_ASKED_YET:
    case REFUSAL_INCOMPLETE:
        break;
    case REFUSAL_TOO_BIG:
        return "refusal.too-big";
    case REFUSAL_WRONG_TWIN:
        return "refusal.wrong-twin";
    case REFUSAL_FULL:
        return "refusal.full";
    case REFUSAL_ALREADY:
        if (refusal->condition != NONE) {
            return "refusal.already-so";
        }
        return event->other == NONE && thing_is_held(run_things(story.run), event->thing)
                   ? "refusal.already-held"
                   : "refusal.already-done";
    case REFUSAL_MADE_ENOUGH:
        return "refusal.made-enough";
    case REFUSAL_CANNOT_CARRY:
        if (refusal->other != NONE) {
            return "refusal.carry-neither";
        }
        return stays_put(story, event->thing) ? "refusal.stays-put" : "refusal.cannot-carry";
    case REFUSAL_WRONG_CONTENTS:
        return "refusal.wrong-contents";
    case REFUSAL_WRONG_STATE:
        return "refusal.wrong-state";
    case REFUSAL_NOT_WORKING:
        return "refusal.not-working";
    case REFUSAL_OUT_OF_REACH:
        return "refusal.out-of-reach";
    case REFUSAL_NOT_NOW:
        return "refusal.not-now";
    }
    return NULL;
}

Utterance story_refusal(Story story, const Event *event)
{
    const Refusal *refusal = &event->refusal;
    if (refusal->type == REFUSAL_INCOMPLETE) {
        return (Utterance){answer_incomplete(story, event), NONE};
    }
    if (refusal->kept != NONE &&
        rules_asks_need(run_game(story.run)->rules, refusal->relationship)) {
        return (Utterance){answer_keeping(story, refusal), NONE};
    }
    const char *id = row_of(story, event);
    if (!id) {
        const char *near_miss = answer_near_miss(story, event);
        return near_miss ? (Utterance){near_miss, NONE} : refuse_nothing(story, event);
    }
    const Request *near = near_request(story, event);
    if (refusal->type == REFUSAL_WRONG_STATE &&
        !thing_can_be(run_things(story.run), refusal->culprit, refusal->condition)) {
        id = "refusal.never-so";
    } else if (near && refusal->type == REFUSAL_WRONG_STATE) {
        return (Utterance){
            story_speech(story, near->requester, "wrongpropertytext", refusal->relationship),
            near->requester};
    }
    ThingId culprit = refusal->culprit != NONE ? refusal->culprit : event->thing;
    ThingId partner = culprit == event->thing ? event->other : event->thing;
    Saying line = {id,
                   {thing_for(story, "thing", culprit),
                    thing_for(story, "other", refusal->other != NONE ? refusal->other : partner)},
                   .turn = event->thing};
    if (refusal->condition != NONE) {
        line.arguments[2] =
            text_for("state", story_state(story, line.arguments[0].noun, refusal->condition));
    }
    if (refusal->item != NONE) {
        line.arguments[3] = noun_for("result", story_item(story, refusal->item));
    }
    bool by_requester = near && refusal->type == REFUSAL_WRONG_CONTENTS;
    return (Utterance){say(story.voice, &line), by_requester ? near->requester : NONE};
}
