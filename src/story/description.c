#include "story/description.h"

#include <string.h>

#include "model/needs.h"
#include "story/riddle_text.h"
#include "story/speech.h"
#include "story/veil.h"

/* A lock that is a character keeps its `lockedtext` for when it is spoken to. */
static const char *locked_text(Story story, ThingId thing)
{
    const ThingStore *things = run_things(story.run);
    bool shut = thing_is_lock(things, thing) && !thing_is_open(things, thing);
    return shut && !thing_facts(things, thing)->npc ? story_own_speech(story, thing, "lockedtext")
                                                    : NULL;
}

static void describe_lock(Text *text, Story story, ThingId lock)
{
    const ThingStore *things = run_things(story.run);
    const Connect *connect = lock_connection(things, lock);
    int had = connect->key_count - lock_keys_missing(things, lock);
    if (connect->key_count > 1 && had < connect->key_count) {
        say_next(text, SAY(story.voice, had == 0 ? "look.keys" : "look.keys-had",
                           {number_for("count", connect->key_count), number_for("had", had)}));
    }
    if (rules_keeps_key(things->game->rules, connect)) {
        say_next(text, SAY(story.voice, "look.keeps-key", {thing_for(story, "thing", lock)}));
    }
}

static const char *own_description(Story story, ThingId thing)
{
    const ThingStore *things = run_things(story.run);
    if (thing_is_open(things, thing)) {
        return SAY(story.voice, "look.open", {thing_for(story, "thing", thing)});
    }
    if (!thing_is_prop(thing) && state_is(things->state, thing, story_database(story)->broken)) {
        return story_speech(story, thing, "brokentext", NONE);
    }
    Identity identity = thing_identity(things, thing);
    bool is_stock_key = !identity.own_name && thing_facts(things, thing)->carryable;
    return is_stock_key && !thing_text(things, thing, "description")
               ? SAY(story.voice, "look.key", .turn = thing)
               : story_speech(story, thing, "description", NONE);
}

/* Where the designer's words do not show which needs it meets, she says. */
static void describe_kinds(Text *text, Story story, ThingId thing)
{
    const Database *database = story_database(story);
    const ThingStore *things = run_things(story.run);
    ItemList classes = {0};
    if (!thing_is_prop(thing)) {
        classes = database_classes(database, thing_item(things, thing));
    }
    NounList kinds = {0};
    for (int i = 0; i < classes.count; i++) {
        if (!thing_text(things, thing, "description") ||
            !item_text(database, classes.at[i], "needtext", NULL)) {
            LIST_PUSH(story.voice.arena, &kinds, story_kind(story, classes.at[i]));
        }
    }
    if (kinds.count > 0) {
        say_next(text, SAY(story.voice, "look.kinds",
                           {thing_for(story, "thing", thing), list_for("kinds", kinds)}));
    }
}

const char *story_details(Story story, ThingId thing)
{
    RiddleProp prop = riddle_prop_of(run_game(story.run), thing);
    if (prop.board) {
        return story_riddle_details(story, prop);
    }
    const ThingStore *things = run_things(story.run);
    Text text = {.arena = story.voice.arena};
    const char *locked = locked_text(story, thing);
    /* What the designer has written is not to follow a stock line that stands in for it. */
    if (!locked || thing_text(things, thing, "description")) {
        say_next(&text, own_description(story, thing));
    }
    describe_kinds(&text, story, thing);
    say_next(&text, locked);
    if (thing_is_lock(things, thing)) {
        describe_lock(&text, story, thing);
    }
    ThingId content = thing_content(things, thing);
    if (content != NONE) {
        say_next(&text, SAY(story.voice, "look.content",
                            {noun_for("content", story_thing_as_it_is(story, content))}));
    } else if (thing_facts(things, thing)->container) {
        say_next(&text, SAY(story.voice, "look.empty", {thing_for(story, "thing", thing)}));
    }
    return text_string(&text);
}

const char *story_description(Story story, ThingId thing)
{
    return SAY(story.voice, "look.thing",
               {noun_for("thing", story_thing_as_it_is(story, thing)),
                text_for("details", story_details(story, thing))});
}

const char *story_goal(Story story)
{
    return SAY(story.voice, "goal", {thing_for(story, "goal", run_game(story.run)->puzzle->goal)});
}

const char *story_intro(Story story)
{
    Text text = {.arena = story.voice.arena};
    say_next(&text, properties_text(&story_database(story)->about, "intro",
                                    words_get(story.voice.words, "intro")));
    if (!strstr(text_string(&text), story_thing(story, run_game(story.run)->puzzle->goal).text)) {
        say_next(&text, story_goal(story));
    }
    return text_string(&text);
}

const char *story_ending(Story story)
{
    return story_speech(story, run_state(story.run)->winner, "ending", NONE);
}
