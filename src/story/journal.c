#include "story/journal.h"

#include "run/conversation.h"
#include "story/clue_text.h"
#include "story/description.h"
#include "story/riddle_text.h"
#include "story/speech.h"

const char *journal_heading(Voice voice, JournalSection section)
{
    static const char *const HEADINGS[JOURNAL_SECTION_COUNT] = {
        [JOURNAL_GOAL] = "journal.heading.goal",
        [JOURNAL_REQUESTS] = "journal.heading.requests",
        [JOURNAL_LOCKS] = "journal.heading.locks",
        [JOURNAL_CLUES] = "journal.heading.clues",
        [JOURNAL_KNOWLEDGE] = "journal.heading.knowledge",
        [JOURNAL_RECIPES] = "journal.heading.recipes",
        [JOURNAL_THINGS] = "journal.heading.things",
    };
    return words_get(voice.words, HEADINGS[section]);
}

static void add_entry(Journal *journal, Story story, JournalSection section, ThingId thing,
                      const char *text)
{
    RoomId room = thing == NONE ? NONE : thing_location(run_things(story.run), thing).room;
    LIST_PUSH(story.voice.arena, journal, (JournalEntry){section, thing, room, text});
}

/* Such as "in the jug, in Miller's Yard". */
static Argument whereabouts(Story story, ThingId thing)
{
    RoomId room = thing_location(run_things(story.run), thing).room;
    Argument where = text_for("where", room == NONE ? words_get(story.voice.words, "where.bag")
                                                    : story_where(story, room));
    const Thing *placed = &run_state(story.run)->things.at[thing];
    if (placed->place != PLACE_INSIDE && placed->place != PLACE_LOCK) {
        return where;
    }
    return text_for("where", SAY(story.voice, "where.inside",
                                 {thing_for(story, "holder", placed->holder), where}));
}

/* The clue of the request that a character has been heard to make and still has, or NONE. */
static int known_request(const Run *run, ThingId thing)
{
    int clue = request_clue(run_things(run), thing);
    if (clue == NONE || !run_discoveries(run)->heard[clue] ||
        !state_exists(run_state(run), thing)) {
        return NONE;
    }
    return clue;
}

static const char *clue_sentence(Story story, int clue)
{
    const Clue *given = &run_game(story.run)->clues.at[clue];
    if (clue_is_of_riddle(given)) {
        return story_riddle_entry(story, given);
    }
    const char *fact = story_clue(story, clue);
    Text text = {.arena = story.voice.arena};
    say_next(&text, given->text);
    if (fact) {
        say_next(&text, SAY(story.voice, "journal.clue", {text_for("clue", fact)}));
    }
    return text_string(&text);
}

static bool is_in_mind(const Run *run, int clue)
{
    return run_discoveries(run)->heard[clue] && view_clue_is_current(run, clue);
}

/* It goes with the lock's own entry. */
static bool is_want_of_lock(const Run *run, int clue)
{
    const Game *game = run_game(run);
    return clue_is_own_want(game, clue) &&
           thing_is_lock(run_things(run), game->clues.at[clue].source);
}

static void add_requests(Journal *journal, Story story)
{
    for (InstanceId thing = 0; thing < run_state(story.run)->things.count; thing++) {
        int request = known_request(story.run, thing);
        if (request != NONE) {
            add_entry(
                journal, story, JOURNAL_REQUESTS, thing,
                SAY(story.voice, "journal.request",
                    {text_for("clue", story_bargain(story, request)), whereabouts(story, thing)}));
        }
    }
}

static const char *lock_entry(Story story, InstanceId lock)
{
    const ThingStore *things = run_things(story.run);
    Text text = {.arena = story.voice.arena};
    say_next(&text, SAY(story.voice, "journal.lock",
                        {number_for("count", lock_keys_missing(things, lock)),
                         thing_for(story, "lock", lock), whereabouts(story, lock)}));
    for (int clue = clue_first(things, lock); clue != NONE; clue = things->game->next_clue[clue]) {
        if (is_in_mind(story.run, clue) && is_want_of_lock(story.run, clue)) {
            say_next(&text, story_own_want(story, clue));
        }
    }
    return text_string(&text);
}

static void add_locks(Journal *journal, Story story)
{
    const ThingStore *things = run_things(story.run);
    for (InstanceId lock = 0; lock < things->state->things.count; lock++) {
        if (thing_is_lock(things, lock) && thing_is_seen(things, lock) &&
            !thing_is_open(things, lock)) {
            add_entry(journal, story, JOURNAL_LOCKS, lock, lock_entry(story, lock));
        }
    }
}

static void add_riddles(Journal *journal, Story story)
{
    const World *world = run_game(story.run)->world;
    for (BoardId id = 0; id < world->boards.count; id++) {
        const Board *board = &world->boards.at[id];
        if (board->kind == SPATIAL_RIDDLE && view_is_unsolved(story.run, board->room) &&
            run_discoveries(story.run)->visited_at[board->room] != NONE) {
            RiddleView view = riddle_view(story.run, id);
            add_entry(journal, story, JOURNAL_LOCKS,
                      riddle_prop_find(run_things(story.run), board, RIDDLE_PLAQUE),
                      story_riddle_summary(story, &view));
        }
    }
}

static void add_clues(Journal *journal, Story story)
{
    const Game *game = run_game(story.run);
    for (int i = 0; i < game->clues.count; i++) {
        if (is_in_mind(story.run, i) && !clue_is_request(game, i) &&
            !is_want_of_lock(story.run, i)) {
            add_entry(journal, story, JOURNAL_CLUES, game->clues.at[i].source,
                      clue_sentence(story, i));
        }
    }
}

static void add_recipes(Journal *journal, Story story)
{
    const Discoveries *found = run_discoveries(story.run);
    for (int i = 0; i < found->recipes.count; i++) {
        const KnownRecipe *recipe = &found->recipes.at[i];
        Noun others = story_item(story, recipe->mixture.ingredients[1]);
        for (int j = 2; j < recipe->mixture.count; j++) {
            others =
                noun_reworded(story.voice, others, "journal.recipe-more",
                              noun_for("other", story_item(story, recipe->mixture.ingredients[j])),
                              (Argument){0});
        }
        add_entry(journal, story, JOURNAL_RECIPES, NONE,
                  SAY(story.voice, "journal.recipe",
                      {noun_for("result", story_item(story, recipe->result)),
                       noun_for("thing", story_item(story, recipe->mixture.ingredients[0])),
                       noun_for("other", others)}));
    }
}

/* Clues speak of where things were found, so that is kept for those that have been carried off.
 * NULL for any other in the bag. */
static const char *thing_entry(Story story, InstanceId thing)
{
    const Game *game = run_game(story.run);
    Argument named = noun_for("thing", story_thing_as_it_is(story, thing));
    if (run_state(story.run)->things.at[thing].place != PLACE_BAG) {
        return SAY(story.voice, "journal.thing", {named, whereabouts(story, thing)});
    }
    AreaId found_in =
        rules_is_extra(game->rules, thing) ? NONE : origin_of(&game->timeline, thing).area;
    return found_in == NONE ? NULL
                            : SAY(story.voice, "journal.taken",
                                  {named, text_for("place", story_area_title(story, found_in))});
}

/* Locks and those who have asked for something are under their own headings. */
static void add_things(Journal *journal, Story story)
{
    const ThingStore *things = run_things(story.run);
    for (InstanceId thing = 0; thing < things->state->things.count; thing++) {
        bool listed = thing_is_seen(things, thing) && state_exists(things->state, thing) &&
                      !thing_is_lock(things, thing) && known_request(story.run, thing) == NONE;
        const char *entry = listed ? thing_entry(story, thing) : NULL;
        if (entry) {
            add_entry(journal, story, JOURNAL_THINGS, thing, entry);
        }
    }
}

Journal journal_read(Story story)
{
    Journal journal = {0};
    LIST_PUSH(
        story.voice.arena, &journal,
        (JournalEntry){JOURNAL_GOAL, run_game(story.run)->puzzle->goal, NONE, story_goal(story)});
    add_requests(&journal, story);
    add_locks(&journal, story);
    add_riddles(&journal, story);
    add_clues(&journal, story);
    ThingList known = view_knowledge(story.run);
    for (int i = 0; i < known.count; i++) {
        add_entry(&journal, story, JOURNAL_KNOWLEDGE, known.at[i],
                  story_description(story, known.at[i]));
    }
    add_recipes(&journal, story);
    add_things(&journal, story);
    return journal;
}

static void add_note(Text *notes, const char *note)
{
    text_add(notes, notes->length > 0 ? "\n" : "");
    text_add(notes, note);
}

static void chart_exits(ChartRoom *charted, Text *notes, Story story)
{
    for (Direction side = NORTH; side < DIRECTION_COUNT; side++) {
        const Exit *exit = &charted->room->exits[side];
        bool shut = exit->to != NONE && exit->lock != NONE &&
                    !thing_is_open(run_things(story.run), exit->lock);
        charted->explored[side] =
            exit->to != NONE && run_discoveries(story.run)->visited_at[exit->to] != NONE;
        charted->locks[side] = shut ? exit->lock : NONE;
        if (shut) {
            add_note(notes, SAY(story.voice, "map.lock",
                                {thing_for(story, "lock", exit->lock),
                                 text_for("direction", story_direction(story.voice, side))}));
        }
    }
}

static void chart_askers(ChartRoom *charted, Text *notes, Story story)
{
    const ThingList *there = &run_things(story.run)->by_room[charted->id];
    for (int i = 0; i < there->count; i++) {
        ThingId thing = there->at[i];
        if (request_clue(run_things(story.run), thing) != NONE) {
            int request = known_request(story.run, thing);
            LIST_PUSH(story.voice.arena, &charted->askers, thing);
            add_note(notes, request != NONE ? clue_sentence(story, request)
                                            : SAY(story.voice, "map.unheard",
                                                  {thing_for(story, "thing", thing)}));
        }
    }
}

static ChartRoom chart_room(Story story, RoomId id)
{
    ChartRoom charted = {
        .id = id,
        .room = &run_game(story.run)->world->rooms.at[id],
        .title = story_room_title(story, id),
        .here = id == run_witch(story.run).site.room,
        .can_fly = view_can_fly(story.run, id),
        .unsolved = view_is_unsolved(story.run, id),
    };
    Text notes = {.arena = story.voice.arena};
    chart_exits(&charted, &notes, story);
    chart_askers(&charted, &notes, story);
    if (charted.unsolved &&
        run_game(story.run)->world->boards.at[charted.room->board].kind == SPATIAL_RIDDLE) {
        RiddleView view = riddle_view(story.run, charted.room->board);
        add_note(&notes, story_riddle_summary(story, &view));
    }
    if (charted.room->kind != ROOM_AREA && !charted.here) {
        add_note(&notes, words_get(story.voice.words, "map.no-landing"));
    }
    charted.notes = text_string(&notes);
    return charted;
}

Chart journal_chart(Story story)
{
    Chart chart = {0};
    for (RoomId room = 0; room < run_game(story.run)->world->rooms.count; room++) {
        if (run_discoveries(story.run)->visited_at[room] != NONE) {
            LIST_PUSH(story.voice.arena, &chart, chart_room(story, room));
        }
    }
    return chart;
}
