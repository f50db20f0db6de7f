/* Noun phrases for things and places. */
#include "story/words.h"

const char *words_property(Words words, ThingId thing, const char *name, const char *otherwise)
{
    ItemId item = thing_item(words.run, thing);
    return item == NONE ? otherwise : item_text(words.run->database, item, name, otherwise);
}

Noun words_item_noun(Words words, ItemId item)
{
    const Database *database = words.run->database;
    return (Noun){.article = item_text(database, item, "article", NULL),
                  .name = database_name(database, item)};
}

Noun words_noun(Words words, ThingId thing)
{
    Identity identity = thing_identity(words.run, thing);
    const char *article = words_property(words, thing, "article", NULL);
    bool renamed = identity.mark != NONE || identity.symbol != NONE;
    if (renamed && article && (string_equal(article, "a") || string_equal(article, "an"))) {
        article = NULL;
    }
    return (Noun){.article = article, .name = identity.name};
}

const char *words_value(Words words, ConditionId condition)
{
    return words.run->database->conditions.at[condition].value;
}

const char *words_adjectives(Words words, ConditionList conditions)
{
    Text text = {.arena = words.arena};
    for (int i = 0; i < conditions.count; i++) {
        if (conditions.at[i] != NONE && conditions.at[i] != words.run->database->mended) {
            text_add(&text, text.length > 0 ? " " : "");
            text_add(&text, words_value(words, conditions.at[i]));
        }
    }
    return text_string(&text);
}

Noun words_need(Words words, const Need *need)
{
    Noun noun = words_noun(words, need->instance);
    noun.adjectives = words_adjectives(words, need->conditions);
    if (need->contains != NONE) {
        noun.after = string_format(words.arena, "with %s inside", words_a(words, need->contains));
    }
    return noun;
}

const char *words_the(Words words, ThingId thing)
{
    return noun_phrase(words.arena, words_noun(words, thing), NAME_DEFINITE);
}

const char *words_a(Words words, ThingId thing)
{
    return noun_phrase(words.arena, words_noun(words, thing), NAME_INDEFINITE);
}

const char *view_name(Arena *arena, const Run *run, ThingId thing, NameForm form)
{
    Words words = {arena, run};
    Noun noun = words_noun(words, thing);
    if (!thing_is_prop(thing)) {
        noun.adjectives = words_adjectives(words, state_conditions(run->state, thing));
    }
    return noun_phrase(arena, noun, form);
}

static const char *area_title(const Run *run, RoomId room)
{
    return run->game->puzzle->areas.at[run->world->rooms.at[room].area].title;
}

/* As it reads in the middle of a sentence. */
static const char *title_in_passing(Words words, RoomId room)
{
    const char *title = area_title(words.run, room);
    return string_starts_with(title, "The ") ? string_format(words.arena, "t%s", title + 1) : title;
}

const char *words_place(Words words, RoomId room)
{
    bool on_the_way = words.run->world->rooms.at[room].kind != ROOM_AREA;
    return string_format(words.arena, "%s %s", on_the_way ? "near" : "in",
                         title_in_passing(words, room));
}

const char *view_room_title(Arena *arena, const Run *run, RoomId room)
{
    static const char *const FORMS[] = {
        [ROOM_AREA] = "", [ROOM_FILLER] = "Path by ", [ROOM_SPATIAL] = "Crates by "};
    const Room *there = &run->world->rooms.at[room];
    bool dig = there->board != NONE && run->world->boards.at[there->board].kind == SPATIAL_DIG;
    return sentence(arena, "%s%s", dig ? "Diggings by " : FORMS[there->kind],
                    title_in_passing((Words){arena, run}, room));
}
