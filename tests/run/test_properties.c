/* What must hold of every seed of the shipped worlds. `make soak` tries many more. */
#include "support/player.h"

#include "run/conversation.h"

#include "rules/solver.h"
#include "story/journal.h"
#include "story/labels.h"
#include "support/observation.h"

static const char *const WORLDS[] = {"fairytale", "dream", "city"};

typedef void Check(Arena *arena, Run *run, Random *random);

static void for_seeds(Arena *parent, AuxiliaryMode mode, int seeds, Check *check)
{
    Random random = random_from_seed("properties", STREAM_BOT);
    for (int world = 0; world < COUNT_OF(WORLDS); world++) {
        GameMaker maker =
            shipped_maker(parent, (RunOptions){.database = WORLDS[world], .auxiliary = mode});
        for (int seed = 0; seed < seeds; seed++) {
            Arena *arena = arena_child(parent);
            check(arena, start_seed(arena, &maker, seed), &random);
            arena_destroy(arena);
        }
    }
}

static ThingId any_thing(Arena *arena, const Run *run, Random *random)
{
    ThingList scope = view_in_scope(arena, run);
    if (scope.count == 0 || random_chance(random, 10)) {
        return random_between(random, -2, 300);
    }
    return scope.at[random_below(random, scope.count)];
}

/* Any command at all, sensible or not, but mostly about what is in sight. */
static Command any_command(Arena *arena, const Run *run, Random *random)
{
    Command command = command_plain((CommandType)random_below(random, COMMAND_TYPE_COUNT));
    command.thing = any_thing(arena, run, random);
    command.target = any_thing(arena, run, random);
    command.number = random_between(random, -1, 4);
    command.dig.piece = random_between(random, -1, 4);
    command.dig.turns = random_between(random, -1, 4);
    command.dig.at.x = random_between(random, -1, 9);
    command.dig.at.y = random_between(random, -1, 9);
    return command;
}

/* Leaves the run somewhere in mid-game, by way of detours, undoing and nonsense. */
static void wander(Arena *arena, Run *run, Random *random)
{
    for (int bouts = random_between(random, 1, 6); bouts > 0; bouts--) {
        int reckless = random_below(random, 4);
        play_on(arena, run, reckless, random_below(random, 250));
        for (int i = 0; i < 12; i++) {
            Command command = any_command(arena, run, random);
            run_errand(run, errand_to_do(command));
            run_apply(run, command_with(COMMAND_STEP, random_below(random, DIRECTION_COUNT)));
        }
    }
}

static void check_hints_win(Arena *arena, Run *run, Random *random)
{
    wander(arena, run, random);
    for (int hints = 0; !run_status(run).won; hints++) {
        Hint hint = hint_find(run);
        assert_true(hint.found && hints < 2000);
        assert_int_not_equal(run_errand(run, hint.errand), ERRAND_NO_WAY);
    }
}

static void exact_hints_win_from_any_state(void **state)
{
    for_seeds(*state, AUXILIARY_SAFE, test_rounds(12, 1000), check_hints_win);
}

static const char *all_in_view(Arena *arena, const Run *run)
{
    Text text = {.arena = arena};
    Journal journal = journal_read(story_of(arena, run));
    for (int i = 0; i < journal.count; i++) {
        text_add(&text, journal.at[i].text);
    }
    Chart chart = journal_chart(story_of(arena, run));
    for (int i = 0; i < chart.count; i++) {
        text_addf(&text, "%d%d%s", chart.at[i].id, chart.at[i].can_fly, chart.at[i].notes);
    }
    ThingList scope = view_in_scope(arena, run);
    for (int i = 0; i < scope.count; i++) {
        text_add(&text, story_verbs(story_of(arena, run), scope.at[i]).at[0].label);
    }
    return text_string(&text);
}

static void check_save_changes_nothing(Arena *arena, Run *run, Random *random)
{
    wander(arena, run, random);
    Run *loaded = opened(arena, saved(arena, run));
    assert_string_equal(observe(arena, loaded), observe(arena, run));
    assert_string_equal(all_in_view(arena, loaded), all_in_view(arena, run));
    assert_int_equal(run_status(loaded).lost, run_status(run).lost);
    Pilot pilot = bot_pilot(bot_create(arena, run, 3));
    Command command = command_plain(COMMAND_UNDO);
    do {
        assert_int_equal(run_apply(loaded, command).count, run_apply(run, command).count);
        assert_string_equal(said(arena, loaded), said(arena, run));
    } while (pilot.next(pilot.context, run, &command));
    assert_true(string_equal(saved(arena, loaded), saved(arena, run)));
    assert_true(string_equal(saved(arena, replayed(arena, saved(arena, run))), saved(arena, run)));
}

static void saving_loading_and_carrying_on_equals_unbroken_play(void **state)
{
    for_seeds(*state, AUXILIARY_SAFE, test_rounds(8, 1000), check_save_changes_nothing);
}

static void check_loss_is_noticed(Arena *arena, Run *run, Random *random)
{
    (void)random;
    Solver *judge = solver_create(arena, run_game(run)->rules, 0);
    Pilot pilot = bot_pilot(bot_create(arena, run, 40));
    Command command;
    while (pilot.next(pilot.context, run, &command)) {
        if (run_apply(run, command).worth_saving) {
            Verdict verdict = solver_judge(judge, run_state(run), AUXILIARY_ALL);
            assert_int_equal(verdict, happened(run, EVENT_LOST) ? VERDICT_LOST : VERDICT_WINNABLE);
        }
    }
    if (!run_status(run).won) {
        assert_true(happened(run, EVENT_LOST));
        run_apply(run, command_plain(COMMAND_REWIND));
        play_on(arena, run, 0, 100000);
        assert_true(run_status(run).won);
    }
}

static void every_loss_is_noticed_on_the_move_that_causes_it(void **state)
{
    for_seeds(*state, AUXILIARY_ALL, test_rounds(8, 1000), check_loss_is_noticed);
}

/* Walks there, past any board. */
static void accomplish(Run *run, Command wish)
{
    ErrandStatus status = run_errand(run, errand_to_do(wish));
    for (; status == ERRAND_PUZZLED; status = run_errand(run, errand_to_do(wish))) {
        run_apply(run, command_plain(COMMAND_SKIP));
    }
    assert_int_equal(status, ERRAND_DONE);
}

static bool can_hear(const Run *run, ThingId source)
{
    const State *state = run_state(run);
    if (!thing_is_prop(source)) {
        return state_exists(state, source) && state_at_hand(state, source);
    }
    RoomId room = view_thing(run, source).site.room;
    return state->reached[run_game(run)->world->rooms.at[room].area];
}

/* Whoever tells it need not name themselves. */
static void hear_clue(Arena *arena, Run *run, Clue clue)
{
    bool speaks = view_thing(run, clue.source).speaks;
    accomplish(run, command_on(speaks ? COMMAND_TALK : COMMAND_LOOK, clue.source, NONE));
    const char *words = string_lower(arena, said(arena, run));
    const Relationship *step = rules_relationship(run_game(run)->rules, clue.relationship);
    Participants things = relationship_participants(step);
    for (int i = 0; i < things.use_count && !state_fired(run_state(run), clue.relationship); i++) {
        if (things.uses[i] != clue.source) {
            assert_contains(words, string_lower(arena, name_of(run, things.uses[i])));
        }
    }
}

static void hear_all_within_reach(Arena *arena, Run *run, bool *heard)
{
    const Game *game = run_game(run);
    for (int i = 0; i < game->clues.count && !run_status(run).won; i++) {
        Clue clue = game->clues.at[i];
        bool silent = clue_is_request(game, i) && request_clue(run_things(run), clue.source) != i;
        if (!clue_is_of_riddle(&clue) && !heard[clue.relationship] && can_hear(run, clue.source) &&
            !silent && clue_is_told_at(&clue, DIFFICULTY_GENTLE)) {
            hear_clue(arena, run, clue);
            heard[clue.relationship] = true;
        }
    }
}

static void check_clues_come_first(Arena *arena, Run *run, Random *random)
{
    (void)random;
    const Puzzle *puzzle = run_game(run)->puzzle;
    bool *heard = ARENA_NEW(arena, bool, puzzle->relationships.count);
    run_apply(run, command_with(COMMAND_SET_DIFFICULTY, DIFFICULTY_GENTLE));
    while (!run_status(run).won) {
        hear_all_within_reach(arena, run, heard);
        run_errand(run, hint_find(run).errand);
        for (int i = 0; i < puzzle->relationships.count; i++) {
            assert_true(heard[i] || !relationship_is_step(&puzzle->relationships.at[i]) ||
                        !state_fired(run_state(run), i));
        }
    }
}

static void
every_step_has_a_gentle_clue_that_names_its_things_and_can_be_reached_before_it(void **state)
{
    for_seeds(*state, AUXILIARY_OFF, test_rounds(15, 1000), check_clues_come_first);
}

static void errands_mostly_keep_out_of_the_way_of_enemies(void **state)
{
    GameMaker maker = shipped_maker(*state, (RunOptions){.no_spatial = true});
    int catches = 0;
    int games = 40;
    for (int seed = 0; seed < games; seed++) {
        Run *run = start_seed(*state, &maker, seed);
        play_on(*state, run, 0, 100000);
        catches += run_status(run).catches;
    }
    assert_in_range(catches, 0, games / 2);
}

/* Nor does any bear a mark that tells it from nothing. */
static void assert_known_things_differ(Arena *arena, const Run *run)
{
    const ThingStore *things = run_things(run);
    Names names = names_create_folded(arena);
    ItemList items = {0};
    ItemList marked = {0};
    for (InstanceId id = 0; id < run_state(run)->things.count; id++) {
        if (thing_is_seen(things, id) && state_exists(run_state(run), id)) {
            assert_int_equal(names_add(&names, name_of(run, id)), items.count);
            LIST_PUSH(arena, &items, thing_item(things, id));
            LIST_PUSH(arena, &marked,
                      view_thing(run, id).identity.mark != NONE &&
                          view_thing(run, id).kind != THING_KEY);
        }
    }
    for (int i = 0; i < items.count; i++) {
        int alike = 0;
        for (int other = 0; other < items.count; other++) {
            alike += items.at[other] == items.at[i];
        }
        assert_true(alike > 1 || !marked.at[i]);
    }
}

static void check_names_differ(Arena *arena, Run *run, Random *random)
{
    (void)random;
    Pilot pilot = bot_pilot(bot_create(arena, run, 40));
    for (Command command; pilot.next(pilot.context, run, &command);) {
        Events events = run_apply(run, command);
        if (events.worth_saving || events_find(events, EVENT_ENTERED)) {
            assert_known_things_differ(arena, run);
        }
    }
    assert_true(run_status(run).won);
}

static void reckless_safe_play_wins_and_no_two_things_read_alike(void **state)
{
    for_seeds(*state, AUXILIARY_SAFE, test_rounds(10, 1000), check_names_differ);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(exact_hints_win_from_any_state),
        ARENA_TEST(saving_loading_and_carrying_on_equals_unbroken_play),
        ARENA_TEST(every_loss_is_noticed_on_the_move_that_causes_it),
        ARENA_TEST(every_step_has_a_gentle_clue_that_names_its_things_and_can_be_reached_before_it),
        ARENA_TEST(errands_mostly_keep_out_of_the_way_of_enemies),
        ARENA_TEST(reckless_safe_play_wins_and_no_two_things_read_alike),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
