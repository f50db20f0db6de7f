/* Saves and recordings. */
#include "support/player.h"

#include <string.h>

#include "save/contents.h"
#include "story/journal.h"
#include "support/observation.h"

#define FORMAT_1 "tests/save/save-format-1.json"
#define FORMAT_2 "tests/save/save-format-2.json"
#define FORMAT_3 "tests/save/save-format-3.json"
#define FORMAT_3_RIDDLE "tests/save/save-format-3-riddle.json"

static Run *half_played(Arena *arena)
{
    GameMaker maker = pantry_maker(arena, (RunOptions){.map = "feast"});
    Run *run = start_seed(arena, &maker, 1);
    play_on(arena, run, 2, 150);
    return run;
}

static void put_file(Arena *arena, const char *path, const char *text)
{
    Diagnostics diagnostics = {.arena = arena};
    assert_true(file_write(path, bytes_of_string(text), BACKUP_NONE, &diagnostics));
}

static const char *fault_in(Arena *arena, const char *text)
{
    Diagnostics diagnostics = {.arena = arena};
    assert_null(save_read(arena, bytes_of_string(text), "x.json", &diagnostics));
    assert_int_equal(diagnostics.errors, 1);
    return diagnostics_string(arena, &diagnostics);
}

static void the_committed_samples_open_with_no_content_and_can_be_won(void **state)
{
    const char *const paths[] = {FORMAT_1, FORMAT_2, FORMAT_3, FORMAT_3_RIDDLE};
    for (int i = 0; i < COUNT_OF(paths); i++) {
        const char *sample = file_text(*state, paths[i]);
        Run *run = opened(*state, sample);
        assert_string_equal(observe(*state, replayed(*state, sample)), observe(*state, run));
        assert_true(run_status(run).can_undo && run_status(run).can_redo);
        play_on(*state, run, 0, 10000);
        assert_true(run_status(run).won);
    }
}

static void the_present_format_is_written_as_its_sample_is(void **state)
{
    const char *sample = file_text(*state, FORMAT_3);
    assert_string_equal(saved(*state, opened(*state, sample)), sample);
    assert_string_equal(saved(*state, opened(*state, file_text(*state, FORMAT_2))), sample);
    sample = file_text(*state, FORMAT_3_RIDDLE);
    assert_string_equal(saved(*state, opened(*state, sample)), sample);
}

static void a_snapshot_opens_whole_without_its_commands(void **state)
{
    const char *sample = file_text(*state, FORMAT_2);
    const char *bare = replaced(*state, sample, "\"commands\": [", "\"commands\": [], \"was\": [");
    assert_string_equal(observe_history(*state, opened(*state, bare)),
                        observe_history(*state, replayed(*state, sample)));
}

/* An earlier or later solver may allow what this one declines. */
static void a_replay_does_not_ask_the_solver_for_leave(void **state)
{
    Run *run = start_pantry(*state, "feast", AUXILIARY_SAFE);
    run_log(run)->trusting = true;
    go_and(*state, run, COMMAND_USE, "milk", "egg");
    assert_true(happened(run, EVENT_MADE));
    run_apply(run, command_plain(COMMAND_HINT));
    run_apply(run, command_with(COMMAND_SET_MODE, AUXILIARY_OFF));
    Run *again = replayed(*state, saved(*state, run));
    assert_string_equal(observe(*state, again), observe(*state, run));

    run_apply(again, command_with(COMMAND_SET_MODE, AUXILIARY_SAFE));
    assert_true(happened(again, EVENT_DECLINED));
}

static void any_bytes_survive_as_a_seed(void **state)
{
    const char *const seeds[] = {"", "caf\xC3\xA9 \"\n\r\t", "caf\xE9"};
    GameMaker maker = pantry_maker(*state, (RunOptions){0});
    Diagnostics diagnostics = {.arena = *state};
    for (int i = 0; i < COUNT_OF(seeds); i++) {
        Outcome outcome;
        Run *run = run_start(*state, game_create(*state, &maker, seeds[i], &outcome, &diagnostics));
        run = save_read(*state, bytes_of_string(saved(*state, run)), "x.json", &diagnostics);
        assert_no_errors(&diagnostics);
        assert_string_equal(run_game(run)->options.seed, seeds[i]);
    }
}

static void a_bad_save_is_refused_for_what_is_wrong_with_it(void **state)
{
    const char *good = saved(*state, half_played(*state));
    const char *const cases[][3] = {
        {"\"format\": 3", "\"format\": 4",
         "x.json:3: error: this save is in format 4, from a newer"},
        {"\"version\": ", "\"version\": 9", "x.json:5: error: this game is played under version 9"},
        {"\"turns\": ", "\"turns\": 9", "'turns' is wrong"},
        {"crumbwitch save", "shopping list", "not a save"},
        {"\"commands\"", "\"orders\"", "'commands' is missing"},
        {"\"commands\": [", "\"commands\": [\"dance\",", "command 1 is not a command"},
        {"From a cow", "From a sow", "its world has been altered"},
        {"\"item\": \"milk\"", "\"item\": \"ale\"", "an item that its database lacks"},
        {"\"lock\": true", "\"lock\": false", "its puzzle does not hold together"},
        {"\"tiles\": \"#", "\"tiles\": \"=", "its rooms do not hold together"},
        {"\"requester\": ", "\"requester\": 99", "'requester' is wrong"},
        {"\"steps\": ", "\"steps\": 1", "its state has been altered"},
        {"\"seen\": \"", "\"seen\": \"2", "what was seen and heard is wrong"},
        {"\"place\": \"bag\"", "\"place\": \"lock\"", "its things do not hold together"},
        {"\"id\": 1,", "\"id\": 0,", "'id' is wrong"},
        {"\"done\": ", "\"done\": 99", "'done' is wrong"},
        {"\"entered_at\": [", "\"entered_at\": [0, 0], \"was\": [", "where she cannot stand"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        assert_contains(fault_in(*state, replaced(*state, good, cases[i][0], cases[i][1])),
                        cases[i][2]);
    }
    assert_contains(fault_in(*state, arena_strndup(*state, good, strlen(good) / 2)), "cut short");
    assert_contains(fault_in(*state, ""), "cut short");
    const char *old = replaced(*state, file_text(*state, FORMAT_1), "\"steps\": ", "\"steps\": 1");
    assert_contains(fault_in(*state, old), "does not lead to the saved state");
}

static void later_rules_are_told_from_damage(void **state)
{
    const char *good = file_text(*state, FORMAT_2);
    const char *later = replaced(*state, good, "\"version\": ", "\"version\": 9");
    assert_true(save_is_newer(*state, bytes_of_string(later)));
    assert_false(save_is_newer(*state, bytes_of_string(replaced(*state, good, "witch\": [", "x"))));
}

static void a_replay_names_the_first_command_that_diverges(void **state)
{
    Run *run = start_pantry(*state, "feast", AUXILIARY_OFF);
    run_apply(run, command_plain(COMMAND_WAIT));
    run_apply(run, command_plain(COMMAND_HINT));
    play_on(*state, run, 0, 50);
    Library *library = test_library(*state, ".");
    Diagnostics diagnostics = {.arena = *state};
    assert_true(folder_make(library_folder(library, FOLDER_SAVES), &diagnostics));
    const char *path = path_join(*state, library_folder(library, FOLDER_SAVES), "recording.json");
    put_file(*state, path, replaced(*state, saved(*state, run), "\"hint #", "\"wait #"));
    Recording *recording = recording_read_file(*state, path, &diagnostics);
    pilot_play(recording_pilot(recording), recording_run(recording));
    assert_false(recording_agrees(recording, &diagnostics));
    assert_reported(&diagnostics, "diverges at command 2, 'wait'");
}

static void no_damage_to_a_save_can_crash_the_game(void **state)
{
    const char *good = saved(*state, half_played(*state));
    Random random = random_from_seed("damage", STREAM_BOT);
    Arena *arena = arena_child(*state);
    int refused = 0;
    int rounds = test_rounds(200, 20000);
    for (int round = 0; round < rounds; round++) {
        char *text = arena_strdup(arena, good);
        char *digit = strpbrk(text + random_below(&random, (int)strlen(text)), "0123456789");
        *(digit ? digit : text) = "0123456789-\"[,"[random_below(&random, 14)];
        Diagnostics diagnostics = {.arena = arena};
        Run *run = save_read(arena, bytes_of_string(text), "x.json", &diagnostics);
        assert_int_equal(run == NULL, diagnostics.errors > 0);
        refused += !run;
        arena_reset(arena);
    }
    assert_true(refused > rounds / 2);
}

/* The checksums stop nearly all damage, so these set them aside to try the checks behind them. */
static Run *opened_unchecked(Arena *arena, const char *text)
{
    Diagnostics diagnostics = {.arena = arena};
    const SaveContents *contents =
        contents_read(arena, bytes_of_string(text), "x.json", CHECKSUMS_IGNORED, &diagnostics);
    assert_int_equal(contents == NULL, diagnostics.errors > 0);
    return contents ? contents_open(arena, contents, &diagnostics) : NULL;
}

/* Changes a digit between two keys, and plays the result. False if it is refused. */
static bool survives_tampering(Arena *arena, Random *random, const char *save, const char *from,
                               const char *to)
{
    char *text = arena_strdup(arena, save);
    char *start = strstr(text, from);
    int length = (int)(strstr(start, to) - start);
    *strpbrk(start + random_below(random, length), "0123456789") =
        (char)random_between(random, '0', '9');
    Run *run = opened_unchecked(arena, text);
    if (run) {
        if (random_chance(random, 50)) {
            observe_history(arena, run);
        }
        play_on(arena, run, 5, 400);
        assert_true(journal_read(story_of(arena, run)).count > 0 &&
                    journal_chart(story_of(arena, run)).count > 0);
    }
    return run != NULL;
}

static void a_world_that_passes_the_checks_can_be_played_whatever_its_checksum(void **state)
{
    GameMaker maker = pantry_maker(*state, (RunOptions){0});
    Random random = random_from_seed("tamper", STREAM_BOT);
    Arena *arena = arena_child(*state);
    int played = 0;
    for (int round = 0; round < test_rounds(150, 20000); round++, arena_reset(arena)) {
        played +=
            survives_tampering(arena, &random, saved(arena, start_seed(arena, &maker, round % 8)),
                               "\"instances\"", round % 2 ? "\"world\"" : "\"checksum\"");
    }
    assert_true(played > 0);
}

static void so_can_a_snapshot(void **state)
{
    const char *sample = file_text(*state, FORMAT_2);
    Random random = random_from_seed("tamper", STREAM_BOT);
    Arena *arena = arena_child(*state);
    int played = 0;
    for (int round = 0; round < test_rounds(150, 20000); round++, arena_reset(arena)) {
        played += survives_tampering(arena, &random, sample, "\"facing\"",
                                     round % 2 ? "\"deeds\"" : "\"trace\"");
    }
    assert_true(played > 0);
}

static void undo_stops_at_a_deed_that_leads_to_no_state(void **state)
{
    Run *run = start_pantry(*state, "feast", AUXILIARY_ALL);
    go_and(*state, run, COMMAND_USE, "milk", "egg");
    const char *save = saved(*state, run);
    const char *deeds = strstr(save, "\"deeds\"");
    const char *last = strstr(deeds, "\"combine\"");
    run = opened_unchecked(
        *state, replaced(*state, save, last, replaced(*state, last, "\"bag\"", "\"inside\"")));
    assert_non_null(run);
    const char *before = observe(*state, run);
    run_apply(run, command_plain(COMMAND_REWIND));
    assert_contains(said(*state, run), "damaged or edited");
    assert_string_equal(observe(*state, run), before);
}

static void a_game_from_before_needs_is_played_on_without_them(void **state)
{
    /* Its twine went into the basket, with which a 'cord' would now make a snare. */
    Run *run = opened(*state, file_text(*state, "tests/save/before-needs.json"));
    play_on(*state, run, 5, 100000);
    assert_true(run_status(run).won);
    assert_string_equal(observe(*state, replayed(*state, saved(*state, run))),
                        observe(*state, run));
}

static void needs_and_recipes_of_several_are_saved_undone_and_replayed(void **state)
{
    GameMaker maker = shipped_maker(*state, (RunOptions){.database = "tests/terminal/kite.json",
                                                         .map = "tests/terminal/kite-map.json"});
    Run *run = start_seed(*state, &maker, 1);
    play_on(*state, run, 5, 100000);
    assert_true(run_status(run).won);
    const char *save = saved(*state, run);
    assert_contains(save, "\"fourth\"");
    assert_string_equal(observe(*state, replayed(*state, save)), observe(*state, run));
    assert_string_equal(observe_history(*state, opened(*state, save)),
                        observe_history(*state, run));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(the_committed_samples_open_with_no_content_and_can_be_won),
        ARENA_TEST(the_present_format_is_written_as_its_sample_is),
        ARENA_TEST(a_snapshot_opens_whole_without_its_commands),
        ARENA_TEST(a_replay_does_not_ask_the_solver_for_leave),
        ARENA_TEST(any_bytes_survive_as_a_seed),
        ARENA_TEST(a_bad_save_is_refused_for_what_is_wrong_with_it),
        ARENA_TEST(later_rules_are_told_from_damage),
        ARENA_TEST(a_replay_names_the_first_command_that_diverges),
        ARENA_TEST(no_damage_to_a_save_can_crash_the_game),
        ARENA_TEST(a_world_that_passes_the_checks_can_be_played_whatever_its_checksum),
        ARENA_TEST(so_can_a_snapshot),
        ARENA_TEST(undo_stops_at_a_deed_that_leads_to_no_state),
        ARENA_TEST(a_game_from_before_needs_is_played_on_without_them),
        ARENA_TEST(needs_and_recipes_of_several_are_saved_undone_and_replayed),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
