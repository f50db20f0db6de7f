/* Auxiliary modes, undo and redo, and the spatial rooms that share them. */
#include "support/player.h"

#include "content/database_file.h"
#include "content/map_file.h"

static void safe_mode_declines_a_losing_use_differently_from_a_useless_one(void **state)
{
    Run *run = start_pantry(*state, "feast", AUXILIARY_SAFE);
    assert_contains(go_and(*state, run, COMMAND_USE, "milk", "egg"), "not now");
    assert_true(happened(run, EVENT_DECLINED));
    go_and(*state, run, COMMAND_USE, "milk", "red moon key");
    assert_true(happened(run, EVENT_REFUSED));
    go_and(*state, run, COMMAND_TAKE_OUT, "tin", NULL);
    go_and(*state, run, COMMAND_PUT_IN, "milk", "tin");
    assert_true(happened(run, EVENT_PUT_IN));
}

static void a_losing_move_is_noticed_at_once_and_rewinding_goes_to_just_before_it(void **state)
{
    Run *run = start_pantry(*state, "feast", AUXILIARY_ALL);
    go_and(*state, run, COMMAND_TAKE, "milk", NULL);
    State *before = state_copy(*state, run_state(run));
    go_and(*state, run, COMMAND_USE, "milk", "egg");
    assert_true(happened(run, EVENT_LOST));
    go_and(*state, run, COMMAND_TAKE, "red moon key", NULL);
    assert_true(run_status(run).lost);
    assert_int_equal(hint_find(run).errand.wish.type, COMMAND_REWIND);
    run_apply(run, command_plain(COMMAND_REWIND));
    assert_false(run_status(run).lost);
    assert_true(state_equal(run_state(run), before));
}

static void a_change_of_mode_that_would_strand_her_is_explained_and_not_made(void **state)
{
    Run *run = start_pantry(*state, "feast", AUXILIARY_ALL);
    go_and(*state, run, COMMAND_USE, "milk", "egg");
    run_apply(run, command_with(COMMAND_SET_MODE, AUXILIARY_SAFE));
    assert_contains(said(*state, run), "turn back time first");
    assert_int_equal(run_status(run).mode, AUXILIARY_ALL);

    run = start_pantry(*state, "duet", AUXILIARY_SAFE);
    const Puzzle *puzzle = run_game(run)->puzzle;
    InstanceId singer = LIST_LAST(&puzzle->relationships).combine.ingredients[0].instance;
    go_and(*state, run, COMMAND_USE, name_of(run, singer), "raven");
    run_apply(run, command_with(COMMAND_SET_MODE, AUXILIARY_OFF));
    assert_contains(said(*state, run), "need other uses");
    assert_int_equal(run_status(run).mode, AUXILIARY_SAFE);
}

static void a_change_of_mode_is_undone_like_any_deed(void **state)
{
    Run *run = start_pantry(*state, "feast", AUXILIARY_OFF);
    run_apply(run, command_with(COMMAND_SET_MODE, AUXILIARY_ALL));
    assert_int_equal(run_status(run).mode, AUXILIARY_ALL);
    run_apply(run, command_plain(COMMAND_UNDO));
    assert_int_equal(run_status(run).mode, AUXILIARY_OFF);
}

static void undo_goes_back_to_the_start_and_redo_on_to_the_win(void **state)
{
    GameMaker maker = pantry_maker(*state, (RunOptions){0});
    for (int seed = 0; seed < 12; seed++) {
        Run *run = start_seed(*state, &maker, seed);
        State *opening = state_copy(*state, run_state(run));
        play_on(*state, run, 10, 100000);
        State *ending = state_copy(*state, run_state(run));
        Site goal = view_thing(run, ending->winner).site;
        while (run_status(run).can_undo) {
            run_apply(run, command_plain(COMMAND_UNDO));
        }
        assert_true(state_equal(run_state(run), opening));
        assert_int_equal(view_bag(run).count, 0);
        while (run_status(run).can_redo) {
            run_apply(run, command_plain(COMMAND_REDO));
        }
        assert_true(state_equal(run_state(run), ending));
        assert_true(site_equal(view_thing(run, ending->winner).site, goal));
        assert_true(happened(run, EVENT_WON));
    }
}

static Run *start_written(Arena *arena, const char *items, const char *blocks)
{
    Diagnostics diagnostics = {.arena = arena};
    const Database *database =
        database_read(arena, bytes_of_string(items), FORMAT_JSON, "items", &diagnostics);
    const MapSource *map =
        map_read(arena, bytes_of_string(blocks), FORMAT_JSON, "map", &diagnostics);
    assert_no_errors(&diagnostics);
    GameMaker maker = {.options.no_spatial = true};
    maker.puzzles = puzzle_maker_from_content(arena, database, &map, 1, &maker.options,
                                              (Progress){0}, &diagnostics);
    assert_no_errors(&diagnostics);
    return start_seed(arena, &maker, 1);
}

static void a_win_by_an_extra_comes_from_nowhere_and_can_be_undone(void **state)
{
    Run *run = start_written(
        *state,
        "{\"items\": {\"it\": {\"abstract\": true, \"carryable\": true},"
        "\"flour\": {\"parents\": [\"it\"]}, \"water\": {\"parents\": [\"it\"]}, \"jam\": "
        "{\"parents\": [\"it\"]},"
        "\"dough\": {\"parents\": [\"it\"], \"madeby\": [[\"flour\", \"water\"]]},"
        "\"tart\": {\"parents\": [\"it\"], \"madeby\": [[\"dough\", \"jam\"], [\"flour\", "
        "\"jam\"]]}}}",
        "{\"start\": \"a\", \"areas\": {\"a\": {}}, \"goal\": \"tart\", \"output\": \"tart\", "
        "\"blocks\": {"
        "\"any\": {\"type\": \"spawn\", \"area\": \"a\"},"
        "\"dough\": {\"type\": \"combine\", \"ingredient1\": \"any\", \"ingredient2\": \"any\"},"
        "\"tart\": {\"type\": \"combine\", \"ingredient1\": \"dough\", \"ingredient2\": "
        "\"any\"}}}");
    int things = run_state(run)->things.count;
    go_and(*state, run, COMMAND_USE, "flour", "jam");
    assert_int_equal(run_state(run)->winner, things);
    assert_int_equal(events_find(run_events(run), EVENT_WON)->from.room, NONE);
    run = opened(*state, saved(*state, run));
    run_apply(run, command_plain(COMMAND_UNDO));
    assert_int_equal(run_state(run)->things.count, things);
    run_apply(run, command_plain(COMMAND_REDO));
    assert_true(happened(run, EVENT_WON));
}

/* Two hundred recipes in a row, each with an ingredient of its own. */
static Run *start_long_chain(Arena *arena)
{
    const int length = 200;
    Text items = {.arena = arena};
    Text blocks = {.arena = arena};
    text_add(&items, "{\"items\": {\"m0\": {\"carryable\": true}");
    text_addf(&blocks,
              "{\"start\": \"a\", \"areas\": {\"a\": {}}, \"goal\": \"m%d\", \"output\": \"b%d\", "
              "\"blocks\": {\"b0\": {\"type\": \"spawn\", \"area\": \"a\"}",
              length, length);
    for (int i = 1; i <= length; i++) {
        text_addf(&items, ", \"r%d\": {\"carryable\": true}", i);
        text_addf(&items, ", \"m%d\": {\"carryable\": true, \"madeby\": [[\"m%d\", \"r%d\"]]}", i,
                  i - 1, i);
        text_addf(
            &blocks,
            ", \"b%d\": {\"type\": \"combine\", \"ingredient1\": \"b%d\", \"ingredient2\": \"b0\"}",
            i, i - 1);
    }
    text_add(&items, "}}");
    text_add(&blocks, "}}");
    return start_written(arena, text_string(&items), text_string(&blocks));
}

static void undo_in_a_large_saved_game_meets_each_state_that_play_went_through(void **state)
{
    Run *run = start_long_chain(*state);
    LIST(uint64_t) hashes = {0};
    Pilot pilot = bot_pilot(bot_create(*state, run, 0));
    for (Command command; pilot.next(pilot.context, run, &command);) {
        uint64_t before = state_hash(run_state(run));
        if (run_apply(run, command).worth_saving) {
            LIST_PUSH(*state, &hashes, before);
        }
    }
    run = opened(*state, saved(*state, run));
    assert_true(run_status(run).won);
    while (hashes.count > 0) {
        run_apply(run, command_plain(COMMAND_UNDO));
        assert_int_equal(state_hash(run_state(run)), LIST_POP(&hashes));
    }
    assert_false(run_status(run).can_undo);
}

static void a_new_deed_drops_what_could_be_redone(void **state)
{
    Run *run = start_pantry(*state, "feast", AUXILIARY_OFF);
    go_and(*state, run, COMMAND_TAKE, "milk", NULL);
    run_apply(run, command_plain(COMMAND_UNDO));
    assert_string_equal(said(*state, run), "Undone: take the milk.");
    go_and(*state, run, COMMAND_TAKE, "tin", NULL);
    assert_false(run_status(run).can_redo);
}

static Run *arrive_at_board(Arena *arena, SpatialKind kind)
{
    GameMaker maker = pantry_maker(arena, (RunOptions){.map = "feast"});
    Run *run = start_seed(arena, &maker, 1);
    Pilot pilot = bot_pilot(bot_create(arena, run, 0));
    Command command;
    while (!view_room(run).board || view_room(run).board->kind != kind) {
        assert_true(pilot.next(pilot.context, run, &command));
        run_apply(run, command);
    }
    return run;
}

static Direction way_back(const Run *run)
{
    return direction_opposite(run_witch(run).facing);
}

static void follow_hint(Run *run)
{
    assert_int_equal(run_errand(run, hint_find(run).errand), ERRAND_DONE);
}

static void leave_and_return(Run *run, Direction back)
{
    RoomId room = view_room(run).id;
    Direction again = view_room(run).room->exits[back].arrives;
    run_errand(run, errand_to_exit(run, back));
    assert_int_not_equal(view_room(run).id, room);
    run_errand(run, errand_to_exit(run, again));
    assert_int_equal(view_room(run).id, room);
}

static void pieces_can_be_hinted_taken_back_and_undone(void **state)
{
    Run *run = arrive_at_board(*state, SPATIAL_DIG);
    const DigState *dig = &view_room(run).board_state->dig;
    DigMove move;
    assert_false(hint_shown_piece(run, &move));
    run_apply(run, command_plain(COMMAND_HINT));
    assert_true(hint_shown_piece(run, &move));
    run_apply(run, command_dig_move(move));
    run_apply(run, command_dig_move(move));
    assert_contains(said(*state, run), "no such spell");
    run_apply(run, command_plain(COMMAND_UNDIG));
    assert_int_equal(dig->move_count, 0);
    run_apply(run, command_plain(COMMAND_UNDO));
    assert_int_equal(dig->move_count, 1);
}

static void leaving_resets_an_unsolved_room_and_a_solved_one_stays_open(void **state)
{
    Run *run = arrive_at_board(*state, SPATIAL_DIG);
    Direction back = way_back(run);
    follow_hint(run);
    leave_and_return(run, back);
    assert_int_equal(view_room(run).board_state->dig.move_count, 0);
    while (!view_room(run).board_state->solved) {
        follow_hint(run);
    }
    leave_and_return(run, back);
    run_apply(run, command_plain(COMMAND_RESET));
    assert_true(view_room(run).board_state->solved);
}

static void resetting_crates_puts_them_back_and_her_off_the_board(void **state)
{
    Run *run = arrive_at_board(*state, SPATIAL_CRATES);
    const CrateState *crates = &view_room(run).board_state->crates;
    uint64_t start = crates->crates;
    follow_hint(run);
    assert_true(happened(run, EVENT_PUSHED));
    assert_int_not_equal(crates->crates, start);
    run_apply(run, command_plain(COMMAND_RESET));
    assert_int_equal(crates->crates, start);
    assert_int_equal(tiles_get(&view_room(run).room->tiles, run_witch(run).site.at), TILE_FLOOR);
}

static void either_kind_of_room_can_be_skipped(void **state)
{
    for (SpatialKind kind = SPATIAL_DIG; kind <= SPATIAL_CRATES; kind++) {
        Run *run = arrive_at_board(*state, kind);
        Errand onward = errand_to_do(
            command_on(COMMAND_LOOK, named(run, kind == SPATIAL_DIG ? "stove" : "whisk"), NONE));
        assert_int_equal(run_errand(run, onward), ERRAND_PUZZLED);
        run_apply(run, command_plain(COMMAND_SKIP));
        RoomId room = view_room(run).id;
        run_errand(run, onward);
        assert_int_not_equal(view_room(run).id, room);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(safe_mode_declines_a_losing_use_differently_from_a_useless_one),
        ARENA_TEST(a_losing_move_is_noticed_at_once_and_rewinding_goes_to_just_before_it),
        ARENA_TEST(a_change_of_mode_that_would_strand_her_is_explained_and_not_made),
        ARENA_TEST(a_change_of_mode_is_undone_like_any_deed),
        ARENA_TEST(undo_goes_back_to_the_start_and_redo_on_to_the_win),
        ARENA_TEST(a_win_by_an_extra_comes_from_nowhere_and_can_be_undone),
        ARENA_TEST(undo_in_a_large_saved_game_meets_each_state_that_play_went_through),
        ARENA_TEST(a_new_deed_drops_what_could_be_redone),
        ARENA_TEST(pieces_can_be_hinted_taken_back_and_undone),
        ARENA_TEST(leaving_resets_an_unsolved_room_and_a_solved_one_stays_open),
        ARENA_TEST(resetting_crates_puts_them_back_and_her_off_the_board),
        ARENA_TEST(either_kind_of_room_can_be_skipped),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
