#include "story/journal.h"

#include "story/words.h"

const char *const JOURNAL_HEADINGS[JOURNAL_SECTION_COUNT] = {
    [JOURNAL_GOAL] = "Goal",           [JOURNAL_REQUESTS] = "Requests",
    [JOURNAL_LOCKS] = "Locks",         [JOURNAL_CLUES] = "Clues",
    [JOURNAL_KNOWLEDGE] = "Knowledge", [JOURNAL_RECIPES] = "Recipes",
    [JOURNAL_THINGS] = "Things seen",
};

static void add_entry(Journal *journal, Words words, JournalSection section, ThingId thing,
                      const char *text)
{
    RoomId room = thing == NONE ? NONE : thing_location(words.run, thing).room;
    LIST_PUSH(words.arena, journal, (JournalEntry){section, thing, room, text});
}

/* Such as "in the jug, in Miller's Yard". */
static const char *whereabouts(Words words, ThingId thing)
{
    RoomId room = thing_location(words.run, thing).room;
    const char *place = room == NONE ? "in my bag" : words_place(words, room);
    const Thing *placed = &words.run->state->things.at[thing];
    if (placed->place != PLACE_INSIDE && placed->place != PLACE_LOCK) {
        return place;
    }
    return string_format(words.arena, "in %s, %s", words_the(words, placed->holder), place);
}

/* The request that a character has been heard to make and still has, or NONE. */
static int known_request(const Run *run, ThingId thing)
{
    int clue = request_clue(run, thing);
    if (clue == NONE || !run->heard[clue] || !state_exists(run->state, thing)) {
        return NONE;
    }
    return run->game->clues.at[clue].relationship;
}

static void add_requests(Journal *journal, Words words)
{
    for (InstanceId thing = 0; thing < words.run->state->things.count; thing++) {
        int request = known_request(words.run, thing);
        if (request != NONE) {
            add_entry(journal, words, JOURNAL_REQUESTS, thing,
                      sentence(words.arena, "%s (%s).", words_bargain(words, request),
                               whereabouts(words, thing)));
        }
    }
}

static void add_locks(Journal *journal, Words words)
{
    const Run *run = words.run;
    for (InstanceId lock = 0; lock < run->state->things.count; lock++) {
        if (thing_is_lock(run, lock) && thing_is_seen(run, lock) && !thing_is_open(run, lock)) {
            int missing = lock_keys_missing(run, lock);
            const char *count =
                missing > 1 ? string_format(words.arena, ": %d things to find", missing) : "";
            add_entry(journal, words, JOURNAL_LOCKS, lock,
                      sentence(words.arena, "%s, %s%s.", words_the(words, lock),
                               whereabouts(words, lock), count));
        }
    }
}

static void add_clues(Journal *journal, Words words)
{
    const Game *game = words.run->game;
    for (int i = 0; i < game->clues.count; i++) {
        Clue clue = game->clues.at[i];
        if (words.run->heard[i] && clue_is_live(words.run, i) &&
            rules_relationship(game->rules, clue.relationship)->type != RELATIONSHIP_REQUEST) {
            add_entry(journal, words, JOURNAL_CLUES, clue.source,
                      sentence(words.arena, "%s.", words_clue(words, clue.relationship)));
        }
    }
}

static void add_recipes(Journal *journal, Words words)
{
    const Database *database = words.run->database;
    for (int i = 0; i < words.run->recipes.count; i++) {
        const KnownRecipe *recipe = &words.run->recipes.at[i];
        add_entry(journal, words, JOURNAL_RECIPES, NONE,
                  sentence(words.arena, "%s + %s = %s",
                           database_name(database, recipe->pair.ingredients[0]),
                           database_name(database, recipe->pair.ingredients[1]),
                           database_name(database, recipe->result)));
    }
}

/* Locks and those who have asked for something are under their own headings. */
static void add_things(Journal *journal, Words words)
{
    const Run *run = words.run;
    for (InstanceId thing = 0; thing < run->state->things.count; thing++) {
        if (thing_is_seen(run, thing) && state_exists(run->state, thing) &&
            !thing_is_lock(run, thing) && run->state->things.at[thing].place != PLACE_BAG &&
            known_request(run, thing) == NONE) {
            add_entry(journal, words, JOURNAL_THINGS, thing,
                      sentence(words.arena, "%s: %s.",
                               view_name(words.arena, run, thing, NAME_BARE),
                               whereabouts(words, thing)));
        }
    }
}

Journal journal_read(Arena *arena, const Run *run)
{
    Words words = {arena, run};
    Journal journal = {0};
    LIST_PUSH(arena, &journal,
              (JournalEntry){JOURNAL_GOAL, run->game->puzzle->goal, NONE, view_goal(arena, run)});
    add_requests(&journal, words);
    add_locks(&journal, words);
    add_clues(&journal, words);
    for (int i = 0; i < run->knowledge.count; i++) {
        ThingId known = run->knowledge.at[i];
        add_entry(&journal, words, JOURNAL_KNOWLEDGE, known, view_description(arena, run, known));
    }
    add_recipes(&journal, words);
    add_things(&journal, words);
    return journal;
}

static void add_note(Text *notes, const char *note)
{
    text_add(notes, notes->length > 0 ? "\n" : "");
    text_add(notes, note);
}

static ChartRoom chart_room(Words words, RoomId id)
{
    const Run *run = words.run;
    const Room *room = &run->world->rooms.at[id];
    ChartRoom charted = {
        .id = id,
        .room = room,
        .title = view_room_title(words.arena, run, id),
        .here = id == run->witch.site.room,
        .can_fly = id != run->witch.site.room && movement_can_fly(run, id),
        .unsolved = room->board != NONE && !run->boards[room->board].solved,
    };
    Text notes = {.arena = words.arena};
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        const Exit *exit = &room->exits[side];
        bool shut = exit->to != NONE && exit->lock != NONE && !thing_is_open(run, exit->lock);
        charted.explored[side] = exit->to != NONE && run->visited_at[exit->to] != NONE;
        charted.locks[side] = shut ? exit->lock : NONE;
        if (shut) {
            add_note(&notes, sentence(words.arena, "%s: %s.", direction_name(side),
                                      words_the(words, exit->lock)));
        }
    }
    for (int i = 0; i < run->room_things[id].count; i++) {
        ThingId thing = run->room_things[id].at[i];
        if (request_clue(run, thing) != NONE) {
            int request = known_request(run, thing);
            LIST_PUSH(words.arena, &charted.askers, thing);
            add_note(&notes,
                     request != NONE
                         ? sentence(words.arena, "%s.", words_clue(words, request))
                         : sentence(words.arena, "%s would like a word.", words_the(words, thing)));
        }
    }
    if (room->kind != ROOM_AREA && !charted.here) {
        add_note(&notes, "The broom has nowhere to land here.");
    }
    charted.notes = text_string(&notes);
    return charted;
}

Chart journal_chart(Arena *arena, const Run *run)
{
    Chart chart = {0};
    for (RoomId room = 0; room < run->world->rooms.count; room++) {
        if (run->visited_at[room] != NONE) {
            LIST_PUSH(arena, &chart, chart_room((Words){arena, run}, room));
        }
    }
    return chart;
}
