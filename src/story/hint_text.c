#include "story/hint_text.h"

#include "run/conversation.h"
#include "run/hint.h"
#include "story/clue_text.h"
#include "story/labels.h"
#include "story/riddle_text.h"
#include "story/speech.h"
#include "story/veil.h"

static RoomId room_of(Story story, ThingId thing)
{
    return thing_location(run_things(story.run), thing).room;
}

static Argument where_is(Story story, ThingId thing)
{
    RoomId room = room_of(story, thing);
    const char *id = room == NONE ? "where.bag" : "where.here";
    bool elsewhere = room != NONE && room != run_witch(story.run).site.room;
    return text_for("where",
                    elsewhere ? story_where(story, room) : words_get(story.voice.words, id));
}

/* A front end shows the exact place on a board, in its own way. */
static const char *remark_on(Story story, const Event *hint)
{
    Saying line = {.id = hint->remark};
    if (hint->kind) {
        line.arguments[0] =
            text_for("shape", SAY(story.voice, "piece.*.letter", .kind = hint->kind));
        line.arguments[1] =
            text_for("direction", SAY(story.voice, "direction.*", .kind = hint->kind));
    }
    return say(story.voice, &line);
}

static ThingId subject_of(Story story, int step)
{
    Takers takers = step_takers(&run_game(story.run)->timeline, step);
    return takers.subject == NONE ? NONE : takers.at[takers.subject].need.instance;
}

/* A clue about the step that could be heard now and has not been, or NONE. */
static int unheard_clue(Story story, int step)
{
    const Game *game = run_game(story.run);
    for (int clue = 0; clue < game->clues.count; clue++) {
        ThingId source = game->clues.at[clue].source;
        RoomId room = room_of(story, source);
        bool in_reach = room != NONE
                            ? run_state(story.run)->reached[game->world->rooms.at[room].area]
                            : thing_is_held(run_things(story.run), source);
        if (game->clues.at[clue].relationship == step && in_reach &&
            !run_discoveries(story.run)->heard[clue] && view_clue_is_current(story.run, clue)) {
            return clue;
        }
    }
    return NONE;
}

static bool has_met(Story story, int problem)
{
    const Relationship *step = rules_relationship(run_game(story.run)->rules, problem);
    return thing_is_seen(run_things(story.run), subject_of(story, problem)) &&
           !(relationship_as_request(step) && unheard_clue(story, problem) != NONE);
}

static bool can_be_met(Story story, int problem)
{
    const State *state = run_state(story.run);
    ThingId subject = subject_of(story, problem);
    bool asks = relationship_as_request(rules_relationship(state->rules, problem)) != NULL;
    int clue = asks ? request_clue(run_things(story.run), subject) : NONE;
    return state_exists(state, subject) && state_at_hand(state, subject) &&
           (!asks || (clue != NONE && run_game(story.run)->clues.at[clue].relationship == problem));
}

/* What the step is to bring about, with no word of how. */
static const char *aim_of(Story story, int index)
{
    const Relationship *step = rules_relationship(run_game(story.run)->rules, index);
    const Change *change = relationship_as_change(step);
    ThingId subject = subject_of(story, index);
    ThingId thing = subject != NONE ? subject : relationship_participants(step).yields[0];
    Saying line = {"hint.problem.*",
                   {thing_for(story, "thing", thing)},
                   .kind = relationship_spec(step)->name};
    if (subject != NONE) {
        line.arguments[1] = where_is(story, subject);
    }
    if (relationship_as_request(step)) {
        line.arguments[2] = list_for("request", story_wanted(story, index));
    } else if (change) {
        Takers takers = step_takers(&run_game(story.run)->timeline, index);
        if (takers.at[takers.subject].any_will_do) {
            line.arguments[0].noun = story_kind(story, takers.at[takers.subject].kind);
        }
        line.arguments[2] =
            text_for("state", story_state(story, line.arguments[0].noun, change->becomes));
    }
    return say(story.voice, &line);
}

static const char *tell_problem(Story story, int step)
{
    int problem = run_game(story.run)->timeline.steps[step].problem;
    ThingId subject = problem == NONE ? NONE : subject_of(story, problem);
    if (subject != NONE && !has_met(story, problem) && can_be_met(story, problem)) {
        return SAY(story.voice,
                   thing_is_seen(run_things(story.run), subject) ? "hint.unasked" : "hint.unseen",
                   {thing_for(story, "thing", subject), where_is(story, subject)});
    }
    Text text = {.arena = story.voice.arena};
    say_next(&text, aim_of(story, step));
    if (problem != NONE && problem != step && has_met(story, problem)) {
        say_next(&text, SAY(story.voice, "hint.purpose", {thing_for(story, "thing", subject)}));
    }
    return text_string(&text);
}

/* Of the use's things, the one that its clues leave her to find. */
static ThingId sought_thing(Story story, Action use)
{
    const Game *game = run_game(story.run);
    if (use.relationship == NONE || use.target == NONE ||
        use.target == subject_of(story, use.relationship)) {
        return use.thing;
    }
    Takers takers = step_takers(&game->timeline, use.relationship);
    Evidence told = view_evidence_heard(story.run, use.relationship);
    for (int i = 0; i < takers.count; i++) {
        if (takers.at[i].need.instance == use.thing &&
            (i == takers.subject || told.facts[i] & FACT_NAME)) {
            return use.target;
        }
    }
    return use.thing;
}

/* It points to a clue that she has missed, and to what she knows of the thing, without its name. */
static const char *tell_evidence(Story story, Action use)
{
    Text text = {.arena = story.voice.arena};
    int clue = use.relationship == NONE ? NONE : unheard_clue(story, use.relationship);
    if (clue != NONE) {
        ThingId source = run_game(story.run)->clues.at[clue].source;
        say_next(&text, SAY(story.voice, "hint.missed-clue",
                            {thing_for(story, "thing", source), where_is(story, source)}));
    }
    ThingId thing = sought_thing(story, use);
    const char *description = story_own_speech(story, thing, "description");
    const char *id = description ? "hint.recall" : "hint.whereabouts";
    if (!thing_is_seen(run_things(story.run), thing)) {
        id = "hint.not-yet-seen";
    }
    say_next(&text, SAY(story.voice, id,
                        {thing_for(story, "thing", thing), where_is(story, thing),
                         text_for("description", description ? description : "")}));
    return text_string(&text);
}

static const char *tell_answer(Story story, const Event *hint)
{
    RoomId room = hint->from.room;
    bool elsewhere = room != NONE && room != run_witch(story.run).site.room;
    Argument where = text_for("where", elsewhere ? story_where(story, room) : "");
    Argument action = text_for("action", story_action(story, hint->action));
    if (hint->remark) {
        action = text_for("action", SAY(story.voice, hint->remark, {action}));
    }
    Text text = {.arena = story.voice.arena};
    say_next(&text,
             SAY(story.voice, elsewhere ? "hint.exact-elsewhere" : "hint.exact", {action, where}));
    if (action_is_use(hint->aim) && !action_is_use(hint->action)) {
        say_next(&text, SAY(story.voice, "hint.then",
                            {text_for("action", story_action(story, hint->aim))}));
    }
    return text_string(&text);
}

const char *story_hint(Story story, const Event *hint)
{
    if (hint_is_of_riddle(story.run)) {
        return story_riddle_hint(story, hint->number);
    }
    if (hint->other == NONE) {
        return remark_on(story, hint);
    }
    if (hint->number == HINT_EXACT) {
        return tell_answer(story, hint);
    }
    if (hint->number == HINT_EVIDENCE) {
        return tell_evidence(story, hint->aim);
    }
    return hint->aim.relationship != NONE
               ? tell_problem(story, hint->aim.relationship)
               : SAY(story.voice, "hint.somewhere", {where_is(story, hint->other)});
}
