/* Descriptions of things and of the goal. */
#include "run/identity.h"
#include "story/words.h"

#include <string.h>

static void add_sentence(Text *text, const char *said)
{
    if (said && *said) {
        text_add(text, text->length > 0 ? " " : "");
        text_add(text, said);
    }
}

static void describe_lock(Text *text, Words words, ThingId lock)
{
    int missing = lock_keys_missing(words.run, lock);
    int all = lock_connection(words.run, lock)->key_count;
    if (missing == all && all > 1) {
        add_sentence(text, sentence(words.arena, "It takes %d things to get past.", all));
    } else if (missing > 0 && all > 1) {
        add_sentence(text, sentence(words.arena, "It takes %d things to get past, and has had %d.",
                                    all, all - missing));
    }
    if (rules_keeps_key(words.run->game->rules, lock_connection(words.run, lock))) {
        add_sentence(text, "Whatever opens it stays put, until I take it back.");
    }
}

static const char *own_description(Words words, ThingId thing)
{
    const Run *run = words.run;
    if (thing_item(run, thing) == NONE) {
        return "Somebody has been thinking on paper.";
    }
    if (thing_is_open(run, thing)) {
        return "No longer in my way, which is how I like things.";
    }
    const char *description = words_remark(words, thing, "description", NULL);
    if (!thing_is_prop(thing) && state_is(run->state, thing, run->database->broken)) {
        return words_remark(words, thing, "brokentext", "No use to anyone until it is mended.");
    }
    if (description) {
        return description;
    }
    return thing_facts(run, thing)->npc ? "Somebody to talk to, and possibly to dine with."
                                        : "I have seen odder. I have eaten odder.";
}

const char *view_description(Arena *arena, const Run *run, ThingId thing)
{
    Words words = {arena, run};
    Text text = {.arena = arena};
    add_sentence(&text, sentence(arena, "%s.", view_name(arena, run, thing, NAME_INDEFINITE)));
    add_sentence(&text, own_description(words, thing));
    if (thing_is_lock(run, thing)) {
        describe_lock(&text, words, thing);
    }
    ThingId content = thing_content(run, thing);
    if (content != NONE) {
        add_sentence(&text, sentence(arena, "Inside I can see %s.",
                                     view_name(arena, run, content, NAME_INDEFINITE)));
    } else if (thing_facts(run, thing)->container) {
        add_sentence(&text, "There is nothing inside.");
    }
    return text_string(&text);
}

const char *view_goal(Arena *arena, const Run *run)
{
    Words words = {arena, run};
    InstanceId goal = run->game->puzzle->goal;
    const Facts *facts = thing_facts(run, goal);
    const char *verb = facts->knowledge ? "want to learn" : facts->carryable ? "want" : "must find";
    return sentence(arena, "I %s %s.", verb, words_a(words, goal));
}

const char *words_intro(Words words)
{
    const Run *run = words.run;
    Text text = {.arena = words.arena};
    add_sentence(&text, properties_text(&run->database->about, "intro",
                                        "Another day, and nothing in the larder."));
    if (!strstr(text_string(&text), thing_identity(run, run->game->puzzle->goal).name)) {
        add_sentence(&text, view_goal(words.arena, run));
    }
    return text_string(&text);
}

const char *words_ending(Words words)
{
    InstanceId winner = words.run->state->winner;
    return words_remark(words, winner, "ending",
                        sentence(words.arena, "%s, at last. Now, I wonder what is for pudding.",
                                 words_the(words, winner)));
}
