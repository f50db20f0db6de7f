/* Saves and recordings. */
#include "player.h"

#include <string.h>

#include "play/journal.h"
#include "play/save.h"
#include "play/save/archive.h"

#define FIXTURE "tests/play/save-format-1.json"

static Run *half_played(Arena *arena)
{
    Stage stage = pantry_stage(arena, (RunOptions){.map = "feast"});
    Run *run = start_seed(arena, &stage, 1);
    play_on(arena, run, 2, 150);
    return run;
}

static const char *replaced(Arena *arena, const char *text, const char *old, const char *new)
{
    const char *at = strstr(text, old);
    assert_non_null(at);
    return string_format(arena, "%.*s%s%s", (int)(at - text), text, new, at + strlen(old));
}

static void put_file(Arena *arena, const char *path, const char *text)
{
    Diagnostics diagnostics = {.arena = arena};
    assert_true(file_write(path, bytes_of_string(text), BACKUP_NONE, &diagnostics));
}

static const char *get_file(Arena *arena, const char *path)
{
    Diagnostics diagnostics = {.arena = arena};
    Bytes bytes;
    assert_true(file_read(arena, path, &bytes, &diagnostics));
    return bytes.at;
}

static const char *fault_in(Arena *arena, const char *text)
{
    Diagnostics diagnostics = {.arena = arena};
    assert_null(save_read(arena, bytes_of_string(text), "x.json", &diagnostics));
    assert_int_equal(diagnostics.errors, 1);
    return diagnostics_string(arena, &diagnostics);
}

static void the_committed_sample_opens_with_no_content_and_can_be_won(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    Run *run = save_read_file(*state, FIXTURE, &diagnostics);
    assert_no_errors(&diagnostics);
    assert_string_equal(saved(*state, run), get_file(*state, FIXTURE));
    assert_true(run_status(run).can_undo && run_status(run).can_redo);
    play_on(*state, run, 0, 10000);
    assert_true(run_status(run).won);
}

static void any_bytes_survive_as_a_seed(void **state)
{
    const char *const seeds[] = {"", "caf\xC3\xA9 \"\n\r\t", "caf\xE9"};
    Stage stage = pantry_stage(*state, (RunOptions){0});
    Diagnostics diagnostics = {.arena = *state};
    for (int i = 0; i < COUNT_OF(seeds); i++) {
        Outcome outcome;
        Run *run =
            run_start(*state, adventure_create(*state, &stage, seeds[i], &outcome, &diagnostics));
        run = save_read(*state, bytes_of_string(saved(*state, run)), "x.json", &diagnostics);
        assert_no_errors(&diagnostics);
        assert_string_equal(run_adventure(run)->options.seed, seeds[i]);
    }
}

static void a_bad_save_is_refused_for_what_is_wrong_with_it(void **state)
{
    const char *good = saved(*state, half_played(*state));
    const char *const cases[][3] = {
        {"\"format\": 1", "\"format\": 2",
         "x.json:3: error: this save is in format 2, from a newer"},
        {"crumbwitch save", "shopping list", "not a save"},
        {"\"commands\"", "\"orders\"", "'commands' is missing"},
        {"\"commands\": [", "\"commands\": [\"dance\",", "command 1 is not a command"},
        {"From a cow", "From a sow", "its world has been altered"},
        {"\"item\": \"milk\"", "\"item\": \"ale\"", "an item that its database lacks"},
        {"\"lock\": true", "\"lock\": false", "its puzzle does not hold together"},
        {"\"tiles\": \"#", "\"tiles\": \"=", "its rooms do not hold together"},
        {"\"requester\": ", "\"requester\": 99", "'requester' is wrong"},
        {"\"steps\": ", "\"steps\": 1", "does not lead to the saved state"},
    };
    for (int i = 0; i < COUNT_OF(cases); i++) {
        assert_contains(fault_in(*state, replaced(*state, good, cases[i][0], cases[i][1])),
                        cases[i][2]);
    }
    assert_contains(fault_in(*state, arena_strndup(*state, good, strlen(good) / 2)), "cut short");
    assert_contains(fault_in(*state, ""), "cut short");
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

/* The checksum stops nearly all damage, so this sets it aside to try the checks behind it. */
static void a_world_that_passes_the_checks_can_be_played_whatever_its_checksum(void **state)
{
    Stage stage = pantry_stage(*state, (RunOptions){0});
    Random random = random_from_seed("tamper", STREAM_BOT);
    Arena *arena = arena_child(*state);
    int played = 0;
    for (int round = 0; round < test_rounds(150, 20000); round++, arena_reset(arena)) {
        char *text = arena_strdup(arena, saved(arena, start_seed(arena, &stage, round % 8)));
        char *start = strstr(text, "\"instances\"");
        int length = (int)(strstr(text, round % 2 ? "\"world\"" : "\"checksum\"") - start);
        *strpbrk(start + random_below(&random, length), "0123456789") =
            (char)random_between(&random, '0', '9');
        Diagnostics diagnostics = {.arena = arena};
        const Json *root = json_parse_text(arena, text, "x.json", &diagnostics);
        Archive archive = archive_for_reading(arena, root, "x.json", &diagnostics);
        Adventure adventure = {0};
        archive_adventure(&archive, &adventure);
        if (diagnostics.errors == 1 && strstr(diagnostics_string(arena, &diagnostics), "altered")) {
            adventure_index(arena, &adventure);
            Run *run = run_start(arena, &adventure);
            play_on(arena, run, 5, 400);
            assert_true(journal_read(arena, run).count > 0 && journal_chart(arena, run).count > 0);
            played++;
        }
    }
    assert_true(played > 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(the_committed_sample_opens_with_no_content_and_can_be_won),
        ARENA_TEST(any_bytes_survive_as_a_seed),
        ARENA_TEST(a_bad_save_is_refused_for_what_is_wrong_with_it),
        ARENA_TEST(a_replay_names_the_first_command_that_diverges),
        ARENA_TEST(no_damage_to_a_save_can_crash_the_game),
        ARENA_TEST(a_world_that_passes_the_checks_can_be_played_whatever_its_checksum),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
