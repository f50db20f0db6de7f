#include "session/transcript.h"

#include "content/json_writer.h"
#include "rules/relationship_spec.h"
#include "story/journal.h"
#include "story/narration.h"

typedef struct {
    Arena *scratch; /* Lasts from one command to the next. */
    Pilot pilot;
    const Words *words;
    Text *text;
    Journal journal;    /* As it was before the last command, in case that was a step. */
    IndexMap stand_ins; /* By relationship and one of its things: what served in its place. */
} Transcript;

static JsonWriter open_line(Transcript *transcript, Story story, const char *kind)
{
    JsonWriter writer = {.text = transcript->text};
    json_open_object(&writer, NULL, JSON_ONE_LINE);
    json_put_string(&writer, "seed", run_game(story.run)->options.seed);
    json_put_string(&writer, "kind", kind);
    return writer;
}

/* What is no item of the designer's goes by the name that the player reads. */
static const char *item_name(Story story, ThingId thing)
{
    const ThingStore *things = run_things(story.run);
    Identity identity = thing_identity(things, thing);
    return identity.own_name && !identity.named_after_door
               ? database_name(story_database(story), thing_item(things, thing))
               : story_thing(story, thing).text;
}

static void add_line(Transcript *transcript, Story story, const char *kind, ThingId about,
                     const char *text)
{
    JsonWriter writer = open_line(transcript, story, kind);
    if (about != NONE) {
        json_put_string(&writer, "about", item_name(story, about));
    }
    json_put_string(&writer, "text", text);
    json_close(&writer);
}

/* The step that an action has completed, or NULL. */
static const Relationship *step_completed(const Run *run, Action action)
{
    if (action.relationship == NONE) {
        return NULL;
    }
    const Relationship *step = rules_relationship(run_game(run)->rules, action.relationship);
    bool half_done = relationship_spec(step)->action.in_turns &&
                     !state_fired(run_state(run), action.relationship);
    return relationship_is_step(step) && !half_done ? step : NULL;
}

/* Pairs the things that the puzzle names and the action lacks with those that it has besides. */
static void note_stand_ins(Transcript *transcript, const Puzzle *puzzle, Action action)
{
    Action own = relationship_actions(puzzle, action.relationship).at[action_turn(action)];
    Party spare = 0;
    for (Party party = 0; party < action_party_count(own); party++) {
        InstanceId thing = action_party(own, party);
        if (action_parts_taken(action, thing) > 0) {
            continue;
        }
        while (spare < action_party_count(action) &&
               action_parts_taken(own, action_party(action, spare)) > 0) {
            spare++;
        }
        if (spare < action_party_count(action)) {
            index_map_put(&transcript->stand_ins, key_of_pair(action.relationship, thing),
                          action_party(action, spare++));
        }
    }
}

static void add_step(Transcript *transcript, Story story, int relationship)
{
    const Relationship *step = rules_relationship(run_game(story.run)->rules, relationship);
    for (int i = 0; i < transcript->journal.count; i++) {
        add_line(transcript, story, "journal", NONE, transcript->journal.at[i].text);
    }
    Participants things = relationship_participants(step);
    const char *names[COUNT_OF(things.uses)];
    for (int i = 0; i < things.use_count; i++) {
        InstanceId stand_in =
            index_map_get(&transcript->stand_ins, key_of_pair(relationship, things.uses[i]));
        names[i] = item_name(story, stand_in != NONE ? stand_in : things.uses[i]);
    }
    JsonWriter writer = open_line(transcript, story, "step");
    json_put_string(&writer, "type", relationship_output_name(step));
    json_put_strings(&writer, "things", names, things.use_count);
    json_close(&writer);
}

static void add_event(Transcript *transcript, Story story, const Narrated *told, bool of_step)
{
    const Event *event = &told->event;
    if (event->type == EVENT_ENTERED) {
        add_line(transcript, story, "room", NONE, story_room_title(story, event->to.room));
    } else if (event->type == EVENT_LESSON) {
        add_line(transcript, story, "tip", NONE, lesson_text(story.voice, (Lesson)event->number));
    } else if (!told->text) {
        return;
    } else if (event->type == EVENT_INTRO || event->type == EVENT_WON) {
        add_line(transcript, story, event->type == EVENT_WON ? "ending" : "intro", NONE,
                 told->text);
    } else if (of_step || told->speaker != NONE) {
        add_line(transcript, story, of_step ? "result" : "speech", told->speaker, told->text);
    } else if (event->type == EVENT_LOOKED || event->type == EVENT_TAKEN) {
        add_line(transcript, story, "look", event->thing, told->text);
    } else {
        add_line(transcript, story, "remark", NONE, told->text);
    }
}

static void add_events(Transcript *transcript, Story story)
{
    Narration narration = story_narrate(story, run_events(story.run));
    const Relationship *last = NULL;
    for (int i = 0; i < narration.count; i++) {
        Action action = narration.at[i].event.action;
        if (action.relationship != NONE) {
            note_stand_ins(transcript, run_game(story.run)->puzzle, action);
        }
        const Relationship *step = step_completed(story.run, action);
        if (step && step != last) {
            add_step(transcript, story, action.relationship);
            last = step;
        }
        add_event(transcript, story, &narration.at[i], step != NULL);
    }
}

static bool transcribe(void *context, Run *run, Command *command)
{
    Transcript *transcript = context;
    Story story = {{transcript->scratch, transcript->words}, run};
    add_events(transcript, story);
    arena_reset(transcript->scratch);
    bool going = transcript->pilot.next(transcript->pilot.context, run, command);
    /* A step is always done to a thing, and reading the journal at every tile would be slow. */
    transcript->journal = going && command->thing != NONE ? journal_read(story) : (Journal){0};
    return going;
}

Pilot transcript_pilot(Arena *arena, Pilot pilot, const Words *words, Text *text)
{
    Transcript *transcript = ARENA_NEW(arena, Transcript, 1);
    *transcript = (Transcript){.scratch = arena_child(arena),
                               .pilot = pilot,
                               .words = words,
                               .text = text,
                               .stand_ins = {.arena = arena}};
    return (Pilot){transcribe, transcript};
}
