#include "story/speech.h"

#include "run/conversation.h"
#include "story/bargain.h"
#include "story/clue_text.h"

static const Request *request_of(Story story, int relationship)
{
    return &rules_relationship(run_game(story.run)->rules, relationship)->request;
}

static Bargain bargain_of(Story story, int relationship)
{
    const Request *request = request_of(story, relationship);
    const State *state = run_state(story.run);
    int first = 0;
    while (!state_fired(state, relationship) && state_handed(state, relationship, first)) {
        first++;
    }
    Need need = request->requested[first];
    Bargain bargain = {.requested = story_wanted(story, relationship),
                       .plain = story_need(story, (Need){need.instance, need.contains, {0}})};
    Text states = {.arena = story.voice.arena};
    for (int i = 0; i < need.conditions.count; i++) {
        if (need.conditions.at[i] != NONE &&
            need.conditions.at[i] != story_database(story)->mended) {
            say_next(&states, story_state(story, bargain.plain, need.conditions.at[i]));
        }
    }
    bargain.state = text_string(&states);
    if (request->reward != NONE) {
        bargain.reward = story_thing(story, request->reward);
    }
    return bargain;
}

static const char *line_of(Story story, ThingId thing, const char *property)
{
    const char *own = thing_text(run_things(story.run), thing, property);
    Saying stock = {
        "speech.*", {thing_for(story, "thing", thing)}, .kind = property, .turn = thing};
    if (own) {
        return own;
    }
    /* {thing} is filled in now, and the rest as they are for a designer's line. */
    return say(story.voice, &stock);
}

const char *story_speech(Story story, ThingId thing, const char *property, int relationship)
{
    Bargain bargain = relationship != NONE ? bargain_of(story, relationship) : (Bargain){0};
    return bargain_fill(story.voice, line_of(story, thing, property), &bargain);
}

const char *story_own_speech(Story story, ThingId thing, const char *property)
{
    const char *own = thing_text(run_things(story.run), thing, property);
    return own ? bargain_fill(story.voice, own, &(Bargain){0}) : NULL;
}

static const char *asking_property(const Request *request)
{
    return request->becomes != NONE ? "favourtext" : "requesttext";
}

static const char *asking_line(Story story, const Request *request)
{
    return line_of(story, request->requester, asking_property(request));
}

const char *story_request(Story story, int relationship)
{
    const Request *request = request_of(story, relationship);
    return story_speech(story, request->requester, asking_property(request), relationship);
}

const char *story_request_gist(Story story, int relationship)
{
    const char *line = asking_line(story, request_of(story, relationship));
    return bargain_names_request(story.voice.arena, line)
               ? NULL
               : SAY(story.voice, "talk.gist", {text_for("clue", story_clue(story, relationship))});
}

const char *story_bargain(Story story, int relationship)
{
    const Request *request = request_of(story, relationship);
    const char *wish = story_clue(story, relationship);
    if (request->reward == NONE ||
        !bargain_names_reward(story.voice.arena, asking_line(story, request))) {
        return wish;
    }
    return SAY(story.voice, "journal.bargain",
               {thing_for(story, "reward", request->reward), text_for("clue", wish)});
}

Utterance story_rumour(Story story, int clue, int turn)
{
    Clue given = run_game(story.run)->clues.at[clue];
    bool is_note = thing_item(run_things(story.run), given.source) == NONE;
    bool is_bystander = thing_is_prop(given.source) && !is_note;
    const char *id = is_note ? "look.note" : is_bystander ? "talk.rumour" : "look.thought";
    const char *fact = story_clue(story, given.relationship);
    return (Utterance){SAY(story.voice, id, {text_for("clue", fact)}, .turn = turn),
                       is_bystander ? given.source : NONE};
}

Utterance story_small_talk(Story story, ThingId thing)
{
    const ThingStore *things = run_things(story.run);
    int met = request_last_met(things, thing);
    if (thing_is_lock(things, thing) && !thing_is_open(things, thing)) {
        return (Utterance){story_speech(story, thing, "lockedtext", NONE),
                           thing_facts(things, thing)->npc ? thing : NONE};
    }
    if (met != NONE) {
        int request = things->game->clues.at[met].relationship;
        return (Utterance){story_speech(story, thing, "postrequesttext", request), thing};
    }
    if (thing_is_prop(thing) && !thing_text(things, thing, "generictext")) {
        return (Utterance){SAY(story.voice, "talk.greeting", .turn = thing), thing};
    }
    return (Utterance){story_speech(story, thing, "generictext", NONE), thing};
}
