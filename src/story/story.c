#include "story/story.h"

#include <string.h>

#include "base/letters.h"
#include "run/riddle_props.h"
#include "run/twins.h"
#include "words/articles.h"
#include "words/pattern.h"

const char *story_title(Voice voice, const Game *game)
{
    return properties_text(&game->puzzle->database->about, "title",
                           words_get(voice.words, "untitled"));
}

static StringList own_classes(const Database *database, ItemId item)
{
    const Value *classes = item_property(database, item, "grammar");
    bool given = classes && value_is_strings(*classes);
    /* Never pushed on, so the strings can be the database's own. */
    return given ? (StringList){(const char **)classes->strings, classes->count, classes->count}
                 : (StringList){0};
}

static Noun with_traits(Arena *arena, const Database *database, Noun noun, ItemId item)
{
    const Facts *facts = database_facts(database, item);
    const char *traits[] = {facts->npc ? "character" : NULL, facts->knowledge ? "knowledge" : NULL,
                            facts->carryable ? NULL : "fixed"};
    for (int i = 0; i < COUNT_OF(traits); i++) {
        noun = traits[i] ? noun_with_trait(arena, noun, traits[i]) : noun;
    }
    return noun;
}

static Noun plain_noun(Voice voice, const Database *database, Identity identity, ItemId item)
{
    const char *name =
        identity.own_name ? identity.own_name : words_get(voice.words, identity.stock_name);
    if (item == NONE) {
        return noun_with_trait(voice.arena, noun_of(name), "note");
    }
    const char *article = item_text(database, item, "article", NULL);
    Noun noun = article ? noun_of(name) : noun_of_name(voice, name, &database->item_names);
    if (article) {
        noun.proper = string_equal(article, "none");
        noun.article = noun.proper ? NULL : article;
    }
    noun.classes = own_classes(database, item);
    return with_traits(voice.arena, database, noun, item);
}

Noun story_item(Story story, ItemId item)
{
    const Database *database = story_database(story);
    return plain_noun(story.voice, database, identity_of_item(database, item), item);
}

static const char *sign_name(Voice voice, const char *id, int column)
{
    return SAY(voice, id, .kind = string_format(voice.arena, "%d", column + 1));
}

/* From the second time that the signs go round, with the number of the round. */
static Noun numbered(Voice voice, Noun noun, int round)
{
    return round == 0 ? noun
                      : noun_reworded(voice, noun, "noun.numbered", number_for("number", round + 1),
                                      (Argument){0});
}

static Noun named_after_door(Voice voice, Noun noun, Identity identity)
{
    const char *colour = noun_agreeing(voice, noun, sign_name(voice, "colour.*", identity.colour));
    noun = noun_reworded(voice, noun, "noun.keyed", text_for("colour", colour),
                         text_for("symbol", sign_name(voice, "symbol.*", identity.symbol)));
    return numbered(voice, noun, identity.door / (SYMBOL_COUNT * COLOUR_COUNT));
}

static Noun marked(Voice voice, const Database *database, Noun noun, Identity identity)
{
    noun = noun_described(voice, noun, sign_name(voice, "mark.*", identity.mark));
    /* A designer may have a "spotted frog" of their own. */
    bool taken = database_find(database, noun.text) != NONE;
    return numbered(voice, noun, identity.twin / MARK_COUNT + taken);
}

static Noun with_signs(Voice voice, const Database *database, Noun noun, Identity identity)
{
    noun = identity.named_after_door ? named_after_door(voice, noun, identity) : noun;
    return identity.twin == NONE ? noun : marked(voice, database, noun, identity);
}

const char *const *story_key_names(Voice voice, const Puzzle *puzzle)
{
    const Database *database = puzzle->database;
    const Identity *identities = identities_create(voice.arena, puzzle);
    const char **names = ARENA_NEW(voice.arena, const char *, puzzle->instances.count);
    for (InstanceId id = 0; id < puzzle->instances.count; id++) {
        const Instance *instance = &puzzle->instances.at[id];
        Identity identity = identities[id];
        bool renamed =
            identity.named_after_door || item_text(database, instance->item, "keyname", NULL);
        if (identity.door != NONE && !instance->is_lock && renamed) {
            Noun noun = plain_noun(voice, database, identity, instance->item);
            names[id] = with_signs(voice, database, noun, identity).text;
        }
    }
    return names;
}

Noun story_likeness(Story story, const Board *board, int piece)
{
    ItemId item = board->riddle.likenesses[piece];
    return item != NONE ? story_item(story, item)
                        : noun_of(sign_name(story.voice, "symbol.*", RIDDLE_FIRST_SYMBOL + piece));
}

static Noun riddle_noun(Story story, RiddleProp prop)
{
    Voice voice = story.voice;
    if (prop.piece == RIDDLE_PLAQUE) {
        return noun_with_trait(voice.arena, noun_of(words_get(voice.words, "name.plaque")), "note");
    }
    bool bell = riddle_prop_is_piece_of(prop, RIDDLE_ORDER);
    Noun noun = noun_reworded(
        voice, noun_of(words_get(voice.words, bell ? "name.bell" : "name.statue")),
        bell ? "noun.bell" : "noun.statue",
        noun_for("likeness", story_likeness(story, prop.board, prop.piece)), (Argument){0});
    return bell ? noun_with_trait(voice.arena, noun, "bell") : noun;
}

Noun story_thing(Story story, ThingId thing)
{
    RiddleProp prop = riddle_prop_of(run_game(story.run), thing);
    if (prop.board) {
        return riddle_noun(story, prop);
    }
    const ThingStore *things = run_things(story.run);
    Identity identity = thing_identity_shown(things, thing);
    Noun noun = plain_noun(story.voice, story_database(story), identity, thing_item(things, thing));
    if (identity.door != NONE && thing_is_lock(things, thing)) {
        noun = noun_with_trait(story.voice.arena, noun, "door");
    }
    return with_signs(story.voice, story_database(story), noun, identity);
}

/* The two that mending goes between are the game's own. */
static const char *state_name(Story story, ConditionId condition)
{
    const Database *database = story_database(story);
    if (condition == database->broken || condition == database->mended) {
        return words_get(story.voice.words,
                         condition == database->broken ? "state.broken" : "state.mended");
    }
    return database->conditions.at[condition].value;
}

/* What has been mended is just itself again. That it is broken is said before all else. */
static Noun in_state(Story story, Noun noun, ConditionList conditions)
{
    const Database *database = story_database(story);
    for (int i = conditions.count - 1; i >= 0; i--) {
        ConditionId condition = conditions.at[i];
        if (condition != NONE && condition != database->mended && condition != database->broken) {
            noun = noun_described(story.voice, noun, state_name(story, condition));
        }
    }
    bool broken = database->broken != NONE &&
                  indices_find(conditions.at, conditions.count, database->broken) != NONE;
    return broken ? noun_described(story.voice, noun, state_name(story, database->broken)) : noun;
}

Noun story_thing_as_it_is(Story story, ThingId thing)
{
    Noun noun = story_thing(story, thing);
    return thing_is_prop(thing)
               ? noun
               : in_state(story, noun, state_conditions(run_state(story.run), thing));
}

Noun story_need(Story story, Need need)
{
    Noun noun = in_state(story, story_thing(story, need.instance), need.conditions);
    return need.contains == NONE
               ? noun
               : noun_reworded(story.voice, noun, "noun.filled",
                               thing_for(story, "content", need.contains), (Argument){0});
}

const char *story_label(Story story, ThingId thing)
{
    return letters_capitalise(story.voice.arena, story_thing_as_it_is(story, thing).text);
}

const char *story_state(Story story, Noun noun, ConditionId condition)
{
    return noun_agreeing(story.voice, noun, state_name(story, condition));
}

static const char *in_passing(Voice voice, const char *title)
{
    return rewritings_apply(voice.arena, words_list(voice.words, "grammar.titles"), title);
}

/* A grown map names its areas in English whatever the language, since rooms are chosen by those
 * names. When it runs out, it puts a word before a name, and then a number after it. */
static const char *translated(Voice voice, const char *title)
{
    const char *space = strchr(title, ' ');
    const char *first = space ? arena_strndup(voice.arena, title, (size_t)(space - title)) : "";
    if (words_know_kind(voice.words, "outskirts.*", first)) {
        const char *rest = SAY(voice, "place.*", {text_for("title", space + 1)}, .kind = space + 1);
        return SAY(voice, "outskirts.*", {text_for("place", rest)}, .kind = first);
    }
    return SAY(voice, "place.*", {text_for("title", title)}, .kind = title);
}

static const Room *room_of(Story story, RoomId room)
{
    return &run_game(story.run)->world->rooms.at[room];
}

static const char *area_title(Story story, AreaId area)
{
    const char *title = run_game(story.run)->puzzle->areas.at[area].title;
    const char *number = strrchr(title, ' ');
    if (!number || !string_to_whole_number(number + 1, &(uint64_t){0})) {
        return translated(story.voice, title);
    }
    const char *stem = arena_strndup(story.voice.arena, title, (size_t)(number - title));
    return string_format(story.voice.arena, "%s%s", translated(story.voice, stem), number);
}

const char *story_area_title(Story story, AreaId area)
{
    return in_passing(story.voice, area_title(story, area));
}

const char *story_area(Story story, RoomId room)
{
    return story_area_title(story, room_of(story, room)->area);
}

const char *story_where(Story story, RoomId room)
{
    return SAY(story.voice, room_of(story, room)->kind == ROOM_AREA ? "where.in" : "where.near",
               {text_for("place", story_area(story, room))});
}

const char *story_room_title(Story story, RoomId room)
{
    const Room *there = room_of(story, room);
    if (there->kind == ROOM_AREA) {
        return letters_capitalise(story.voice.arena, area_title(story, there->area));
    }
    Saying line = {"room.path", .arguments = {text_for("place", story_area(story, room))}};
    const Board *board =
        there->board == NONE ? NULL : &run_game(story.run)->world->boards.at[there->board];
    if (board && board->kind == SPATIAL_RIDDLE) {
        line.id = "room.riddle.*";
        line.kind = RIDDLE_KIND_NAMES[board->riddle.logic.kind];
    } else if (board) {
        line.id = board->kind == SPATIAL_DIG ? "room.dig" : "room.crates";
    }
    return say(story.voice, &line);
}

const char *story_direction(Voice voice, Direction direction)
{
    return SAY(voice, "direction.*", .kind = direction_name(direction));
}

Argument targets_for(Story story, const char *name, Action action)
{
    if (action.more_count == 0) {
        return thing_for(story, name, action.target);
    }
    NounList nouns = {0};
    for (Party party = PARTY_TARGET; party < action_party_count(action); party++) {
        LIST_PUSH(story.voice.arena, &nouns, story_thing(story, action_party(action, party)));
    }
    return list_for(name, nouns);
}
