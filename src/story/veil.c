#include "story/veil.h"

#include "base/letters.h"
#include "base/utf8.h"
#include "words/pattern.h"

Noun story_phrase(const char *text)
{
    Noun noun = noun_of(text);
    noun.proper = true;
    return noun;
}

Noun story_kind(Story story, ItemId need)
{
    const Database *database = story_database(story);
    const char *own = item_text(database, need, "needtext", NULL);
    return story_phrase(
        own ? own
            : SAY(story.voice, "veil.kind", {text_for("name", database_name(database, need))}));
}

static const char *head_of(Story story, const Taker *taker, unsigned facts)
{
    if (facts & FACT_KIND && taker->kind != NONE) {
        return story_kind(story, taker->kind).text;
    }
    const char *id = !facts && taker->role->most > 1 ? "veil.something-else" : "veil.something";
    if (facts & FACT_BUILD) {
        bool hollow = thing_facts(run_things(story.run), taker->need.instance)->container;
        id = hollow ? "veil.container" : "veil.fixture";
    }
    return SAY(story.voice, id, {thing_for(story, "thing", taker->need.instance)});
}

static const char *in_state(Story story, const char *head, ConditionList conditions)
{
    Arena *arena = story.voice.arena;
    NounList states = {0};
    for (int i = 0; i < conditions.count; i++) {
        if (conditions.at[i] != NONE && conditions.at[i] != story_database(story)->mended) {
            LIST_PUSH(arena, &states,
                      story_phrase(story_state(story, story_phrase(head), conditions.at[i])));
        }
    }
    if (states.count == 0) {
        return head;
    }
    Text text = {.arena = arena};
    StringList rules = words_list(story.voice.words, "grammar.veiled-states");
    say_into(&text, story.voice, rewritings_apply(arena, rules, head),
             (Argument[MOST_ARGUMENTS]){list_for("state", states)});
    return text_string(&text);
}

static const char *with_origin(Story story, const char *so_far, InstanceId thing)
{
    const Timeline *timeline = &run_game(story.run)->timeline;
    Provenance origin = origin_of(timeline, thing);
    Argument noun = text_for("noun", so_far);
    if (origin.area != NONE) {
        return SAY(story.voice, "veil.place",
                   {thing_for(story, "thing", thing), noun,
                    text_for("place", story_area_title(story, origin.area))});
    }
    if (origin.source == NONE) {
        return so_far;
    }
    const Relationship *maker = &timeline->puzzle->relationships.at[timeline->things[thing].maker];
    return SAY(story.voice, "veil.from.*", {thing_for(story, "source", origin.source), noun},
               .kind = relationship_spec(maker)->name);
}

static const char *with_initial(Story story, const char *so_far, InstanceId thing)
{
    const char *name = story_item(story, thing_item(run_things(story.run), thing)).text;
    const char *end = name;
    utf8_next(&end);
    const char *letter = arena_strndup(story.voice.arena, name, (size_t)(end - name));
    return SAY(story.voice, "veil.initial",
               {text_for("noun", so_far),
                text_for("letter", letters_capitalise(story.voice.arena, letter))});
}

Noun story_veiled(Story story, const Taker *taker, unsigned facts)
{
    Need need = taker->need;
    if (facts & FACT_NAME) {
        return story_need(story, need);
    }
    if (taker->is_changee) {
        return story_phrase(words_get(story.voice.words, "veil.things"));
    }
    const char *text = in_state(story, head_of(story, taker, facts), need.conditions);
    text = facts & FACT_ORIGIN ? with_origin(story, text, need.instance) : text;
    text = facts & FACT_INITIAL ? with_initial(story, text, need.instance) : text;
    Noun noun = story_phrase(text);
    noun.traits = story_thing(story, need.instance).traits;
    return need.contains == NONE
               ? noun
               : noun_reworded(story.voice, noun, "noun.filled",
                               thing_for(story, "content", need.contains), (Argument){0});
}
