/* Descriptions of things, rooms and the goal. */
#include "play/identity.h"
#include "play/words/words.h"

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
    if (missing > 0 && all > 1) {
        add_sentence(text, sentence(words.arena, "It takes %d things to get past, and has had %d.",
                                    all, all - missing));
    }
    if (rules_keeps_key(words.run->adventure->rules, lock_connection(words.run, lock))) {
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

static const char *listed_name(Words words, ThingId thing)
{
    const char *name = view_name(words.arena, words.run, thing, NAME_INDEFINITE);
    ThingId content = thing_content(words.run, thing);
    return content == NONE
               ? name
               : string_format(words.arena, "%s (holding %s)", name,
                               view_name(words.arena, words.run, content, NAME_INDEFINITE));
}

static void add_list(Text *text, const char *opening, const StringList *parts)
{
    if (parts->count == 0) {
        return;
    }
    add_sentence(text, opening);
    for (int i = 0; i < parts->count; i++) {
        text_add_separator(text, i, parts->count, "and");
        text_add(text, parts->at[i]);
    }
    text_add_char(text, '.');
}

static const char *exit_phrase(Words words, Direction side)
{
    const Run *run = words.run;
    const Exit *exit = &run_room(run)->exits[side];
    Text text = {.arena = words.arena};
    text_add(&text, direction_name(side));
    text_add(&text, exit->stairs ? " by the stairs" : "");
    ThingId shut = view_exit_lock(run, run->witch.site.room, side);
    if (shut != NONE && shut != exit->lock) {
        text_add(&text, " (barred from the other side)");
    } else if (shut != NONE) {
        text_addf(&text, " (blocked by %s)", words_a(words, shut));
    } else if (exit->lock != NONE && thing_content(run, exit->lock) != NONE) {
        text_addf(&text, " past %s", listed_name(words, exit->lock));
    } else if (run->visited_at[exit->to] != NONE) {
        text_addf(&text, " (%s)", view_room_title(words.arena, run, exit->to));
    }
    return text_string(&text);
}

static const char *scenery(const Run *run)
{
    static const char *const BY_THEME[][2] = {
        {"grass", "Long grass, and a smell of someone else's picnic."},
        {"dirt", "Trodden earth, and not a crumb on it."},
        {"kitchen", "Flagstones and warm air. My kind of room."},
        {"forest", "The trees lean in to listen."},
        {"castle", "Cold stone, and a draught with a title."},
        {"cave", "Something drips. I hope it is soup."},
        {"dream", "The floor is not quite sure of itself."},
        {"clouds", "Cloud underfoot, like walking on meringue."},
        {"city", "Wet pavement, and lamps that hum."},
        {"arcade", "Bright tiles, and shutters half down."},
    };
    if (board_unsolved(run)) {
        return board_here(run)->kind == SPATIAL_DIG ? "A bank of earth and rock is in the way."
                                                    : "Somebody has filled the way with crates.";
    }
    for (int i = 0; i < COUNT_OF(BY_THEME); i++) {
        if (string_equal(BY_THEME[i][0], run_room(run)->theme)) {
            return BY_THEME[i][1];
        }
    }
    return NULL;
}

const char *view_room_prose(Arena *arena, const Run *run)
{
    Words words = {arena, run};
    RoomView room = view_room(run);
    Text text = {.arena = arena};
    add_sentence(&text, sentence(arena, "I am %s.", words_place(words, room.id)));
    add_sentence(&text, scenery(run));
    StringList things = {0};
    for (int i = 0; i < room.thing_count; i++) {
        if (!thing_is_lock(run, room.things[i])) {
            LIST_PUSH(arena, &things, listed_name(words, room.things[i]));
        }
    }
    add_list(&text, "I can see ", &things);
    StringList exits = {0};
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        if (room.room->exits[side].to != NONE) {
            LIST_PUSH(arena, &exits, exit_phrase(words, side));
        }
    }
    add_list(&text, exits.count == 1 ? "The way out is " : "Ways lead ", &exits);
    return text_string(&text);
}

const char *view_goal(Arena *arena, const Run *run)
{
    Words words = {arena, run};
    InstanceId goal = run->adventure->puzzle->goal;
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
    if (!strstr(text_string(&text), thing_identity(run, run->adventure->puzzle->goal).name)) {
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
