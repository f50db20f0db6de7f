#include "support/player.h"

#include <string.h>

#include "run/private.h"
#include "run/riddle_clues.h"
#include "run/riddle_props.h"
#include "run/riddle_view.h"
#include "session/transcript.h"
#include "story/journal.h"
#include "story/riddle_text.h"

static const char *const WORLDS[] = {"fairytale", "dream", "city"};

static void apply(Run *run, CommandType type)
{
    run_apply(run, command_plain(type));
}

/* The map has a riddle of each kind. The bot plays until it meets the one that is wanted. */
static Run *meet_riddle(Arena *arena, RiddleKind kind)
{
    GameMaker maker =
        pantry_maker(arena, (RunOptions){.map = "tests/run/riddles-map.json", .peaceful = true});
    Run *run = start_seed(arena, &maker, 1);
    Pilot bot = bot_pilot(bot_create(arena, run, 0));
    RiddleView view = riddle_view_here(run);
    for (Command command; !riddle_is_posed(&view) || view.logic->kind != kind;) {
        assert_true(bot.next(bot.context, run, &command));
        run_apply(run, command);
        view = riddle_view_here(run);
    }
    assert_int_equal(view.heard_count, 0);
    return run;
}

static ThingId piece_of(const Run *run, int piece)
{
    return riddle_prop_find(run_things(run), riddle_view_here(run).board, piece);
}

static void choose(Run *run, int piece)
{
    Command command = command_on(COMMAND_CHOOSE, piece_of(run, piece), NONE);
    assert_int_equal(run_errand(run, errand_to_do(command)), ERRAND_DONE);
}

/* With any shift, the answer is wrong. */
static void answer(Run *run, int shift)
{
    const Riddle *logic = riddle_view_here(run).logic;
    for (int i = 0; i < riddle_length(logic); i++) {
        assert_false(happened(run, EVENT_MISSED) && i > 0);
        choose(run, (logic->answer[i] + shift) % logic->size);
    }
}

static void go_to(Run *run, Site site)
{
    Errand errand = {.site = site, .wish = command_plain(COMMAND_WAIT)};
    assert_int_equal(run_errand(run, errand), ERRAND_DONE);
}

static void go_out_and_back(Run *run)
{
    Site here = run_witch(run).site;
    run_errand(run, errand_to_exit(run, riddle_front(riddle_view_here(run).board)));
    assert_int_not_equal(run_witch(run).site.room, here.room);
    go_to(run, here);
}

/* On foot, with no lock opened and no puzzle solved on the way. */
static void hear_every_fact(Run *run)
{
    Site here = run_witch(run).site;
    BoardId id = riddle_view_here(run).id;
    for (RiddleView view = riddle_view(run, id); view.teller != NONE;) {
        int heard = view.heard_count;
        bool speaks = view_thing(run, view.teller).speaks;
        Command ask = command_on(speaks ? COMMAND_TALK : COMMAND_LOOK, view.teller, NONE);
        assert_int_equal(run_errand(run, errand_to_do(ask)), ERRAND_DONE);
        view = riddle_view(run, id);
        assert_int_equal(view.heard_count, heard + 1);
    }
    go_to(run, here);
}

static bool can_pass(const Run *run)
{
    const Board *board = riddle_view_here(run).board;
    return errand_can_reach(run, board_threshold(board, direction_opposite(riddle_front(board))));
}

static const char *journal_text(Arena *arena, const Run *run)
{
    Journal journal = journal_read((Story){english(arena), run});
    Text text = {.arena = arena};
    for (int i = 0; i < journal.count; i++) {
        text_addf(&text, "%s\n", journal.at[i].text);
    }
    return text_string(&text);
}

static void the_right_answer_opens_the_gate_and_undo_shuts_it(void **state)
{
    for (RiddleKind kind = RIDDLE_ORDER; kind <= RIDDLE_PICK; kind++) {
        Run *run = meet_riddle(*state, kind);
        assert_false(can_pass(run));
        answer(run, 0);
        assert_contains(said(*state, run), "the gate sinks");
        assert_true(can_pass(run));
        apply(run, COMMAND_UNDO);
        assert_false(can_pass(run));
        assert_int_equal(riddle_view_here(run).state.count,
                         riddle_length(riddle_view_here(run).logic) - 1);
        apply(run, COMMAND_REDO);
        assert_true(can_pass(run));
    }
}

static void walking_into_a_bell_rings_it_but_a_statue_is_only_looked_at(void **state)
{
    for (RiddleKind kind = RIDDLE_ORDER; kind <= RIDDLE_PICK; kind++) {
        Run *run = meet_riddle(*state, kind);
        Site site = thing_site(run_things(run), piece_of(run, 0));
        go_to(run, (Site){site.room, point_step(site.at, SOUTH)});
        run_apply(run, command_with(COMMAND_STEP, NORTH));
        assert_int_equal(happened(run, EVENT_CHOSE), kind == RIDDLE_ORDER);
        assert_int_equal(happened(run, EVENT_LOOKED), kind == RIDDLE_PICK);
    }
}

static void a_gate_opens_from_behind(void **state)
{
    Run *run = meet_riddle(*state, RIDDLE_ORDER);
    const Board *board = riddle_view_here(run).board;
    Direction front = riddle_front(board);
    go_to(run, (Site){board->room, board_threshold(board, front)});
    run_apply(run, command_with(COMMAND_STEP, (int)direction_opposite(front)));
    assert_contains(said(*state, run), "in the right order");
    assert_false(can_pass(run));

    run->witch.site.at = room_landing(direction_opposite(front));
    run_errand(run, hint_find(run).errand);
    assert_contains(said(*state, run), "latch");
    assert_true(riddle_view_here(run).solved);
}

static void a_wrong_pick_must_be_made_up_for_by_hearing_the_facts(void **state)
{
    Run *run = meet_riddle(*state, RIDDLE_PICK);
    int deeds = run_status(run).deeds;
    answer(run, 1);
    assert_contains(said(*state, run), "until I have found every fact");
    assert_int_equal(run_status(run).deeds, deeds);
    apply(run, COMMAND_RESET);
    apply(run, COMMAND_UNDO);
    go_out_and_back(run);
    run = opened(*state, saved(*state, run));
    answer(run, 0);
    assert_false(can_pass(run));

    hear_every_fact(run);
    answer(run, 1);
    assert_contains(said(*state, run), "until I go out and come back");
    answer(run, 0);
    assert_false(can_pass(run));
    go_out_and_back(run);
    answer(run, 0);
    assert_true(can_pass(run));
    assert_true(can_pass(replayed(*state, saved(*state, run))));
}

static void bells_put_up_with_two_wrong_orders_and_the_last_hint_ends_a_sulk(void **state)
{
    Run *run = meet_riddle(*state, RIDDLE_ORDER);
    for (int i = 0; i < 3; i++) {
        assert_false(riddle_view_here(run).sulking);
        answer(run, 1);
        assert_true(happened(run, EVENT_MISSED));
    }
    for (int i = 0; i < 3; i++) {
        assert_true(riddle_view_here(run).sulking);
        apply(run, COMMAND_HINT);
    }
    answer(run, 0);
    assert_true(can_pass(run));
}

static void the_bot_gets_past_a_sulk_and_a_wrong_start(void **state)
{
    Run *sulked = meet_riddle(*state, RIDDLE_PICK);
    answer(sulked, 1);
    Run *begun = meet_riddle(*state, RIDDLE_ORDER);
    choose(begun, riddle_view_here(begun).logic->answer[1]);
    begun = opened(*state, saved(*state, begun));
    assert_int_equal(riddle_view_here(begun).state.count, 1);
    play_on(*state, sulked, 0, 10000);
    play_on(*state, begun, 0, 10000);
    assert_true(run_status(sulked).won && run_status(begun).won);
}

static void hints_go_from_the_problem_through_the_evidence_to_the_answer(void **state)
{
    Run *run = meet_riddle(*state, RIDDLE_PICK);
    Story story = {english(*state), run};
    RiddleView view = riddle_view_here(run);
    const char *right = story_thing(story, piece_of(run, view.logic->answer[0])).text;
    apply(run, COMMAND_HINT);
    assert_contains(said(*state, run), "facts out in the world, and I know none yet");
    apply(run, COMMAND_HINT);
    assert_contains(said(*state, run), story_thing(story, view.teller).text);
    assert_null(strstr(said(*state, run), right));
    hear_every_fact(run);
    apply(run, COMMAND_HINT);
    apply(run, COMMAND_HINT);
    assert_contains(said(*state, run), "Put two facts together");
    apply(run, COMMAND_HINT);
    assert_contains(said(*state, run), string_format(*state, "true one is the %s.", right));
}

static void the_plaque_and_the_journal_keep_the_facts_until_it_is_solved_or_skipped(void **state)
{
    Run *run = meet_riddle(*state, RIDDLE_ORDER);
    RiddleView view = riddle_view_here(run);
    /* Without its capital, which it has only at the riddle. */
    const char *fact = story_riddle_fact((Story){english(*state), run}, view.board, 0) + 1;
    Command read = command_on(COMMAND_LOOK, piece_of(run, RIDDLE_PLAQUE), NONE);
    run_apply(run, read);
    assert_null(strstr(said(*state, run), fact));
    assert_contains(journal_text(*state, run), "keep a gate shut");
    hear_every_fact(run);
    run_apply(run, read);
    assert_contains(said(*state, run), fact);
    assert_contains(journal_text(*state, run), fact);
    apply(run, COMMAND_SKIP);
    assert_true(can_pass(run));
    assert_null(strstr(journal_text(*state, run), fact));
}

static void a_game_that_lacks_a_piece_or_a_fact_is_not_sound(void **state)
{
    Run *run = meet_riddle(*state, RIDDLE_ORDER);
    Game game = *run_game(run);
    assert_true(riddle_props_are_sound(*state, &game) && riddle_clues_are_sound(*state, &game));
    game.props.count--;
    assert_false(riddle_props_are_sound(*state, &game));
    game.clues.count--;
    assert_false(riddle_clues_are_sound(*state, &game));
}

/* Even a reckless player, who may have used up anything that can be. */
static void whoever_reaches_a_riddle_can_go_and_hear_all_of_it(void **state)
{
    int met = 0;
    int rounds = test_rounds(8, 1000);
    for (int world = 0; world < COUNT_OF(WORLDS); world++) {
        GameMaker maker =
            shipped_maker(*state, (RunOptions){.database = WORLDS[world], .peaceful = true});
        for (int seed = 0; seed < rounds; seed++) {
            Arena *arena = arena_child(*state);
            Run *run = start_seed(arena, &maker, seed);
            Pilot bot = bot_pilot(bot_create(arena, run, seed % 2 * 20));
            for (Command command; bot.next(bot.context, run, &command);) {
                run_apply(run, command);
                RiddleView view = riddle_view_here(run);
                if (riddle_is_posed(&view) && !view.behind && view.teller != NONE) {
                    hear_every_fact(run);
                    met++;
                }
            }
            assert_true(run_status(run).won);
            arena_destroy(arena);
        }
    }
    assert_true(met >= COUNT_OF(WORLDS) * rounds * 2 / 3);
}

static void a_transcript_shows_every_fact_before_the_riddle_is_answered(void **state)
{
    GameMaker maker = pantry_maker(*state, (RunOptions){.map = "tests/run/riddles-map.json"});
    for (int seed = 0; seed < 10; seed++) {
        Run *run = start_seed(*state, &maker, seed);
        Story story = {english(*state), run};
        Bot *bot = bot_create(*state, run, 0);
        bot_read_everything(bot, run);
        Text text = {.arena = *state};
        Pilot pilot = transcript_pilot(*state, bot_pilot(bot), story.voice.words, &text);
        int answered = 0;
        for (Command command; pilot.next(pilot.context, run, &command);) {
            run_apply(run, command);
            RiddleView view = riddle_view_here(run);
            bool solved = view.board && happened(run, EVENT_BOARD_SOLVED);
            for (int fact = 0; solved && fact < view.logic->fact_count; fact++) {
                assert_contains(text_string(&text), story_riddle_fact(story, view.board, fact) + 1);
            }
            answered += solved;
        }
        assert_int_equal(answered, 2);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(the_right_answer_opens_the_gate_and_undo_shuts_it),
        ARENA_TEST(walking_into_a_bell_rings_it_but_a_statue_is_only_looked_at),
        ARENA_TEST(a_gate_opens_from_behind),
        ARENA_TEST(a_wrong_pick_must_be_made_up_for_by_hearing_the_facts),
        ARENA_TEST(bells_put_up_with_two_wrong_orders_and_the_last_hint_ends_a_sulk),
        ARENA_TEST(the_bot_gets_past_a_sulk_and_a_wrong_start),
        ARENA_TEST(hints_go_from_the_problem_through_the_evidence_to_the_answer),
        ARENA_TEST(the_plaque_and_the_journal_keep_the_facts_until_it_is_solved_or_skipped),
        ARENA_TEST(a_game_that_lacks_a_piece_or_a_fact_is_not_sound),
        ARENA_TEST(whoever_reaches_a_riddle_can_go_and_hear_all_of_it),
        ARENA_TEST(a_transcript_shows_every_fact_before_the_riddle_is_answered),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
