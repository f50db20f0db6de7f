#include "story/narration.h"

#include <string.h>

#include "base/letters.h"
#include "run/conversation.h"
#include "story/clue_text.h"
#include "story/description.h"
#include "story/hint_text.h"
#include "story/labels.h"
#include "story/refusals.h"
#include "story/riddle_text.h"

/* One event to be told, after those that have been. */
typedef struct {
    Story story;
    const Event *event;
    const Narration *so_far;
} Telling;

static Utterance hers(const char *text)
{
    return (Utterance){text, NONE};
}

/* A row about the event's things and the action's, by the witch. */
static const char *about_event(Telling telling, const char *id)
{
    Story story = telling.story;
    const Event *event = telling.event;
    RunStatus status = run_status(story.run);
    /* Wordings come in turn: those of a deed as deeds are done, and others at each try. */
    bool is_deed = event->action.thing != NONE;
    return SAY(story.voice, id,
               {thing_for(story, "thing", event->thing), thing_for(story, "other", event->other)},
               .kind = event->kind, .turn = is_deed ? status.deeds : status.commands);
}

static Utterance tell_intro(Telling telling)
{
    return hers(story_intro(telling.story));
}

static Utterance tell_caught(Telling telling)
{
    return hers(SAY(telling.story.voice, "enemy.*.caught", .kind = telling.event->kind,
                    .turn = run_status(telling.story.run).catches - 1));
}

/* Each clue of one source has other opening words. */
static Utterance tell_rumour(Telling telling)
{
    const Clue *clue = &run_game(telling.story.run)->clues.at[telling.event->number];
    if (clue_is_of_riddle(clue)) {
        bool speaks = thing_facts(run_things(telling.story.run), clue->source)->npc;
        return (Utterance){story_riddle_rumour(telling.story, clue), speaks ? clue->source : NONE};
    }
    int turn = telling.event->thing;
    for (int i = 0; i < telling.so_far->count; i++) {
        const Event *before = &telling.so_far->at[i].event;
        turn += before->type == telling.event->type && before->number != NONE;
    }
    return story_rumour(telling.story, telling.event->number, turn);
}

static Utterance tell_looked(Telling telling)
{
    return telling.event->number != NONE
               ? tell_rumour(telling)
               : hers(story_description(telling.story, telling.event->thing));
}

static Utterance tell_spoke(Telling telling)
{
    const Game *game = run_game(telling.story.run);
    int clue = telling.event->number;
    if (clue == NONE) {
        return story_small_talk(telling.story, telling.event->thing);
    }
    return clue_is_request(game, clue)
               ? (Utterance){story_request(telling.story, game->clues.at[clue].relationship),
                             telling.event->thing}
               : tell_rumour(telling);
}

static Utterance tell_taken(Telling telling)
{
    return hers(story_description(telling.story, telling.event->thing));
}

static Utterance tell_put_in(Telling telling)
{
    return hers(about_event(telling, "did.put-in"));
}

static Utterance tell_came_out(Telling telling)
{
    const Event *event = telling.event;
    bool taken =
        !action_is_use(event->action) && thing_is_held(run_things(telling.story.run), event->thing);
    return hers(about_event(telling, taken ? "did.take-out" : "did.tip-out"));
}

/* NULL where a reward that goes into the bag has just been named by its giver. */
static const char *row_for_made(Telling telling, Noun made)
{
    Voice voice = telling.story.voice;
    const Narrated *before = telling.so_far->count > 0 ? &LIST_LAST(telling.so_far) : NULL;
    if (telling.event->action.type == ACTION_COMBINE) {
        return "did.combine";
    }
    if (telling.event->action.type == ACTION_TAKE_APART) {
        return before && before->event.type == EVENT_MADE ? "did.another-part" : "did.take-apart";
    }
    bool just_named = before && before->text &&
                      strstr(letters_lower(voice.arena, before->text),
                             letters_lower(voice.arena, noun_in_form(voice, made, "a")));
    return just_named && telling.event->to.room == NONE ? NULL : "did.receive";
}

static Utterance tell_made(Telling telling)
{
    Story story = telling.story;
    Action action = action_spelt_out(run_things(story.run), telling.event->action);
    Argument made = noun_for("result", story_thing_as_it_is(story, telling.event->thing));
    const char *id = row_for_made(telling, made.noun);
    if (!id) {
        return hers(NULL);
    }
    Text text = {.arena = story.voice.arena};
    say_next(&text, SAY(story.voice, id,
                        {made, thing_for(story, "thing", action.thing),
                         targets_for(story, "other", action)},
                        .turn = run_status(story.run).deeds));
    RoomId room = telling.event->to.room;
    if (room != NONE) {
        bool here = room == run_witch(story.run).site.room;
        say_next(&text, SAY(story.voice, here ? "did.put-down" : "did.send-away",
                            {made, text_for("where", story_where(story, room))}));
    }
    return hers(text_string(&text));
}

static Utterance tell_learnt(Telling telling)
{
    Text text = {.arena = telling.story.voice.arena};
    Action action = telling.event->action;
    if (action.type == ACTION_LEARN && view_thing(telling.story.run, action.thing).speaks) {
        say_next(&text, SAY(telling.story.voice, "did.be-told",
                            {thing_for(telling.story, "teacher", action.thing)}));
    }
    say_next(&text, story_own_speech(telling.story, telling.event->thing, "learntext"));
    say_next(&text, about_event(telling, "did.learn"));
    return hers(text_string(&text));
}

/* One whom a favour has changed says so themselves. */
static Utterance tell_changed(Telling telling)
{
    Story story = telling.story;
    Action action = telling.event->action;
    Saying line = {
        "did.mend",
        {thing_for(story, "thing", telling.event->thing), thing_for(story, "other", action.thing)},
        .turn = run_status(story.run).deeds};
    if (action.type == ACTION_CHANGE) {
        line.id = "did.change";
        line.arguments[2] =
            text_for("state", story_state(story, line.arguments[0].noun, action.detail));
    }
    return hers(action.type == ACTION_GIVE ? NULL : say(story.voice, &line));
}

static Utterance tell_gave(Telling telling)
{
    Story story = telling.story;
    const Event *event = telling.event;
    if (state_fired(run_state(story.run), event->action.relationship)) {
        return hers(NULL);
    }
    if (event->action.type == ACTION_UNLOCK) {
        int missing = lock_keys_missing(run_things(story.run), event->other);
        return hers(SAY(story.voice, "did.one-key", {number_for("count", missing)}));
    }
    NounList wanted = story_wanted(story, event->action.relationship);
    return (Utterance){SAY(story.voice, "talk.still-wanted",
                           {thing_for(story, "thing", event->other), list_for("request", wanted)}),
                       event->other};
}

static Utterance tell_fulfilled(Telling telling)
{
    return (Utterance){story_thanks(telling.story, telling.event->action), telling.event->thing};
}

static Utterance tell_opened(Telling telling)
{
    const ThingStore *things = run_things(telling.story.run);
    ThingId lock = telling.event->thing;
    bool speaks = thing_facts(things, lock)->npc && thing_text(things, lock, "openedtext");
    return (Utterance){story_speech(telling.story, lock, "openedtext", NONE), speaks ? lock : NONE};
}

/* A key is expected to stay in its door, and a gift with its taker, but a teddy bear is missed. */
static Utterance tell_used_up(Telling telling)
{
    const Event *event = telling.event;
    const Puzzle *puzzle = run_game(telling.story.run)->puzzle;
    ThingId lock = event->action.target;
    bool is_missed = event->action.type == ACTION_UNLOCK && event->thing == event->action.thing &&
                     !puzzle_is_plain_lock(puzzle, lock) && !puzzle_facts(puzzle, lock)->npc;
    return hers(is_missed ? about_event(telling, "did.spend") : NULL);
}

static Utterance tell_shut(Telling telling)
{
    return hers(about_event(telling, "did.shut"));
}

/* With no reason given, a bystander answers for themselves, and anything else is just as it looks.
 */
static Utterance tell_refused(Telling telling)
{
    ThingId thing = telling.event->thing;
    if (telling.event->refusal.type != REFUSAL_NONE) {
        return story_refusal(telling.story, telling.event);
    }
    return thing_is_prop(thing) ? (Utterance){about_event(telling, "refusal.bystander"), thing}
                                : hers(story_description(telling.story, thing));
}

static Utterance tell_won(Telling telling)
{
    return hers(story_ending(telling.story));
}

static Utterance tell_undone(Telling telling)
{
    Voice voice = telling.story.voice;
    const Event *event = telling.event;
    const char *deed = words_get(voice.words, "undo.board");
    if (event->action.thing != NONE) {
        deed = story_action(telling.story, event->action);
    } else if (event->kind) {
        deed = SAY(voice, "undo.mode",
                   {text_for("mode", SAY(voice, "mode.*.name", .kind = event->kind))});
    }
    return hers(SAY(voice, event->type == EVENT_UNDONE ? "undo.done" : "redo.done",
                    {text_for("action", deed)}));
}

static Utterance tell(Telling telling)
{
    static Utterance (*const TELLERS[EVENT_TYPE_COUNT])(Telling telling) = {
        [EVENT_INTRO] = tell_intro,       [EVENT_CAUGHT] = tell_caught,
        [EVENT_LOOKED] = tell_looked,     [EVENT_SPOKE] = tell_spoke,
        [EVENT_TAKEN] = tell_taken,       [EVENT_PUT_IN] = tell_put_in,
        [EVENT_CAME_OUT] = tell_came_out, [EVENT_MADE] = tell_made,
        [EVENT_LEARNT] = tell_learnt,     [EVENT_CHANGED] = tell_changed,
        [EVENT_GAVE] = tell_gave,         [EVENT_FULFILLED] = tell_fulfilled,
        [EVENT_OPENED] = tell_opened,     [EVENT_SHUT] = tell_shut,
        [EVENT_REFUSED] = tell_refused,   [EVENT_DECLINED] = tell_refused,
        [EVENT_WON] = tell_won,           [EVENT_UNDONE] = tell_undone,
        [EVENT_REDONE] = tell_undone,     [EVENT_USED_UP] = tell_used_up,
    };
    const Event *event = telling.event;
    if (event->type == EVENT_HINT) {
        return hers(story_hint(telling.story, event));
    }
    if (event->remark) {
        return hers(about_event(telling, event->remark));
    }
    return TELLERS[event->type] ? TELLERS[event->type](telling) : hers(NULL);
}

static const char *afterthought(Story story, const Event *event)
{
    const Game *game = run_game(story.run);
    bool asked =
        event->type == EVENT_SPOKE && event->number != NONE && clue_is_request(game, event->number);
    return asked ? story_request_gist(story, event->number) : NULL;
}

Narration story_narrate(Story story, Events events)
{
    Narration narration = {0};
    for (const Event *event = events.at; event < events.at + events.count; event++) {
        Utterance said = tell((Telling){story, event, &narration});
        const char *text = said.text && *said.text ? said.text : NULL;
        LIST_PUSH(story.voice.arena, &narration, (Narrated){*event, text, said.speaker});
        const char *thought = afterthought(story, event);
        if (thought && *thought) {
            LIST_PUSH(story.voice.arena, &narration,
                      (Narrated){event_of(EVENT_LOOKED, event->thing), thought, NONE});
        }
    }
    return narration;
}

const char *lesson_name(Lesson lesson)
{
    static const char *const NAMES[LESSON_COUNT] = {
        [LESSON_WALK] = "walk",       [LESSON_INTERACT] = "interact",
        [LESSON_LOOK] = "look",       [LESSON_USE] = "use",
        [LESSON_COMBINE] = "combine", [LESSON_CONTAINER] = "container",
        [LESSON_JOURNAL] = "journal", [LESSON_MAP] = "map",
        [LESSON_HINT] = "hint",       [LESSON_UNDO] = "undo",
        [LESSON_ENEMIES] = "enemies", [LESSON_DIG] = "dig",
        [LESSON_CRATES] = "crates",   [LESSON_RIDDLE] = "riddle",
    };
    return NAMES[lesson];
}

const char *lesson_text(Voice voice, Lesson lesson)
{
    return SAY(voice, "tip.*", .kind = lesson_name(lesson));
}
