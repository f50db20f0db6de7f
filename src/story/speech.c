#include "story/speech.h"

#include "run/conversation.h"
#include "story/bargain.h"
#include "story/clue_text.h"
#include "story/veil.h"

static const Request *request_of(Story story, int relationship)
{
    return &rules_relationship(run_game(story.run)->rules, relationship)->request;
}

static Bargain with_reward(Story story, Bargain bargain, const Request *request)
{
    if (request->reward != NONE) {
        bargain.reward = story_thing(story, request->reward);
    }
    return bargain;
}

/* `given` is what has just met the last want, or NONE. */
static Bargain bargain_of(Story story, int relationship, InstanceId given)
{
    const Request *request = request_of(story, relationship);
    const State *state = run_state(story.run);
    Takers takers = step_takers(&run_game(story.run)->timeline, relationship);
    int first = 0;
    while (!state_fired(state, relationship) && state_handed(state, relationship, first)) {
        first++;
    }
    Taker wanted = takers.at[takers.subject + 1 + first];
    Bargain bargain = {.requested = story_wanted(story, relationship)};
    if (given != NONE && request->requested_count == 1) {
        wanted.need.instance = given;
        wanted.any_will_do = false;
        bargain.requested.at[0] = story_need(story, wanted.need);
    } else if (given != NONE && !evidence_names_all(evidence_as_asked(&takers), &takers)) {
        bargain.requested.count = 1;
        bargain.requested.at[0] = story_phrase(words_get(story.voice.words, "speech.all-that"));
        bargain.plain = bargain.requested.at[0];
        return with_reward(story, bargain, request);
    }
    ConditionList conditions = wanted.need.conditions;
    /* A need's words have the state inside them, so PROPERTY cannot be said apart. */
    conditions.count = wanted.any_will_do ? 0 : conditions.count;
    bargain.plain =
        wanted.any_will_do
            ? story_veiled(story, &wanted, FACT_KIND)
            : story_need(story, (Need){wanted.need.instance, wanted.need.contains, {0}});
    Text states = {.arena = story.voice.arena};
    for (int i = 0; i < conditions.count; i++) {
        if (conditions.at[i] != NONE && conditions.at[i] != story_database(story)->mended) {
            say_next(&states, story_state(story, bargain.plain, conditions.at[i]));
        }
    }
    bargain.state = text_string(&states);
    return with_reward(story, bargain, request);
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
    Bargain bargain = relationship != NONE ? bargain_of(story, relationship, NONE) : (Bargain){0};
    return bargain_fill(story.voice, line_of(story, thing, property), &bargain);
}

const char *story_own_speech(Story story, ThingId thing, const char *property)
{
    const char *own = thing_text(run_things(story.run), thing, property);
    return own ? bargain_fill(story.voice, own, &(Bargain){0}) : NULL;
}

/* One who has traded before does not introduce themselves again. */
static const char *asking_property(Story story, const Request *request)
{
    if (request->becomes != NONE) {
        return "favourtext";
    }
    int last = request_last_met(run_things(story.run), request->requester);
    bool has_traded =
        last != NONE &&
        request_of(story, run_game(story.run)->clues.at[last].relationship)->reward != NONE;
    return has_traded ? "nextrequesttext" : "requesttext";
}

static const char *asking_line(Story story, const Request *request)
{
    return line_of(story, request->requester, asking_property(story, request));
}

const char *story_request(Story story, int relationship)
{
    const Request *request = request_of(story, relationship);
    return story_speech(story, request->requester, asking_property(story, request), relationship);
}

const char *story_thanks(Story story, Action gift)
{
    const Request *request = request_of(story, gift.relationship);
    Bargain bargain = bargain_of(story, gift.relationship, gift.thing);
    const char *property = request->becomes != NONE ? "swayedtext" : "fulfilledtext";
    return bargain_fill(story.voice, line_of(story, request->requester, property), &bargain);
}

const char *story_request_gist(Story story, int clue)
{
    const Game *game = run_game(story.run);
    int step = game->clues.at[clue].relationship;
    Takers takers = step_takers(&game->timeline, step);
    bool names_more = !evidence_names_all(evidence_as_asked(&takers), &takers) &&
                      evidence_names_all(view_evidence_heard(story.run, step), &takers);
    const char *line = asking_line(story, request_of(story, step));
    return bargain_names_request(story.voice.arena, line) && !names_more
               ? NULL
               : SAY(story.voice, "talk.gist", {text_for("clue", story_clue(story, clue))});
}

const char *story_bargain(Story story, int clue)
{
    const Request *request = request_of(story, run_game(story.run)->clues.at[clue].relationship);
    const char *wish = story_clue(story, clue);
    if (request->reward == NONE ||
        !bargain_names_reward(story.voice.arena, asking_line(story, request))) {
        return wish;
    }
    return SAY(story.voice, "journal.bargain",
               {thing_for(story, "reward", request->reward), text_for("clue", wish)});
}

const char *story_own_want(Story story, int clue)
{
    const Game *game = run_game(story.run);
    const Clue *given = &game->clues.at[clue];
    Evidence evidence = given->evidence[run_status(story.run).difficulty];
    Text text = {.arena = story.voice.arena};
    say_next(&text, given->text);
    if (!evidence_is_empty(evidence)) {
        const Relationship *step = rules_relationship(game->rules, given->relationship);
        say_next(&text,
                 SAY(story.voice, "look.wants.*",
                     {thing_for(story, "thing", given->source),
                      list_for("wanted", story_wanted_by(story, given->relationship, evidence))},
                     .kind = relationship_spec(step)->name));
    }
    return text_string(&text);
}

Utterance story_rumour(Story story, int clue, int turn)
{
    const Clue *given = &run_game(story.run)->clues.at[clue];
    if (clue_is_own_want(run_game(story.run), clue)) {
        return (Utterance){story_own_want(story, clue), NONE};
    }
    bool is_note = thing_item(run_things(story.run), given->source) == NONE;
    bool is_bystander = thing_is_prop(given->source) && !is_note;
    const char *id = is_note ? "look.note" : is_bystander ? "talk.rumour" : "look.thought";
    const char *fact = story_clue(story, clue);
    Text text = {.arena = story.voice.arena};
    say_next(&text, given->text && is_note
                        ? SAY(story.voice, "look.note-as-written", {text_for("text", given->text)})
                        : given->text);
    if (fact) {
        say_next(&text, SAY(story.voice, id, {text_for("clue", fact)}, .turn = turn));
    }
    return (Utterance){text_string(&text), is_bystander ? given->source : NONE};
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
