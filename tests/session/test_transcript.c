#include <string.h>

#include "content/json.h"
#include "rules/relationship_spec.h"
#include "session/session.h"
#include "session/transcript.h"
#include "support/foreign.h"
#include "support/player.h"

typedef struct {
    const Run *run;
    LIST(const Json *) lines;
} Played;

static Played play(Sandbox *box, RunOptions options, int seed, int reckless)
{
    Arena *arena = box->arena;
    options.seed = string_format(arena, "%d", seed);
    Session *session = session_start(arena, library_open_at(arena, ".", box->folder),
                                     (GameRequest){.options = options}, (Progress){0},
                                     &(Outcome){0}, &box->diagnostics);
    assert_string_equal(diagnostics_string(arena, &box->diagnostics), "");
    Bot *bot = bot_create(arena, session->run, reckless);
    bot_read_everything(bot, session->run);
    Text text = {.arena = arena};
    pilot_play(transcript_pilot(arena, bot_pilot(bot), session->words, &text), session->run);
    assert_true(run_status(session->run).won);

    Played played = {.run = session->run};
    for (const char *line = text_string(&text); *line; line = strchr(line, '\n') + 1) {
        const char *alone = arena_strndup(arena, line, strcspn(line, "\n"));
        LIST_PUSH(arena, &played.lines,
                  json_parse_text(arena, alone, "transcript", &box->diagnostics));
        assert_no_errors(&box->diagnostics);
    }
    return played;
}

static const char *member(const Json *line, const char *key)
{
    return json_string(json_get(line, key), "");
}

static bool is_of_kind(const Json *line, const char *kind)
{
    return string_equal(member(line, "kind"), kind);
}

static void the_reader_hears_every_clue_with_no_hint(void **state)
{
    for (int seed = 1; seed <= test_rounds(4, 200); seed++) {
        Played played = play(*state, (RunOptions){.database = "city"}, seed, 0);
        const Game *game = run_game(played.run);
        const Discoveries *found = run_discoveries(played.run);
        assert_int_equal(run_status(played.run).hints, 0);
        for (int clue = 0; clue < game->clues.count; clue++) {
            /* A lesson may be learnt by the very look that would have been its clue. */
            const Relationship *step =
                rules_relationship(game->rules, game->clues.at[clue].relationship);
            assert_true(found->heard[clue] || step->type == RELATIONSHIP_LEARN ||
                        !clue_is_told_at(&game->clues.at[clue], DIFFICULTY_NORMAL) ||
                        !state_fired(run_state(played.run), game->clues.at[clue].relationship));
        }
        assert_true(is_of_kind(played.lines.at[1], "intro"));
    }
}

static int count_locks(const Puzzle *puzzle)
{
    int count = 0;
    for (int i = 0; i < puzzle->relationships.count; i++) {
        const Connect *connect = relationship_as_connect(&puzzle->relationships.at[i]);
        count += connect && connect->key_count > 0 && !connect->shortcut;
    }
    return count;
}

static void each_step_comes_after_the_journal_and_before_its_result(void **state)
{
    RunOptions options = {.database = "fairytale", .auxiliary = AUXILIARY_OFF};
    for (int seed = 1; seed <= test_rounds(4, 200); seed++) {
        Played played = play(*state, options, seed, 0);
        int steps = 0;
        int locks = 0;
        for (int i = 0; i < played.lines.count; i++) {
            assert_string_equal(member(played.lines.at[i], "seed"),
                                run_game(played.run)->options.seed);
            if (is_of_kind(played.lines.at[i], "step")) {
                steps++;
                locks += string_equal(member(played.lines.at[i], "type"), "connect");
                assert_true(json_get(played.lines.at[i], "things")->count > 0);
                assert_true(is_of_kind(played.lines.at[i - 1], "journal"));
                assert_true(is_of_kind(played.lines.at[i + 1], "result"));
            }
        }
        /* A lock that keeps its key may be opened twice. Every other step is made just once. */
        const Puzzle *puzzle = run_game(played.run)->puzzle;
        assert_int_equal(steps - locks, puzzle_step_count(puzzle) - count_locks(puzzle));
        assert_true(locks >= count_locks(puzzle));
    }
}

/* The bot takes whatever meets a need, which is not always what the puzzle names. */
static void a_step_lists_only_things_that_had_been_seen(void **state)
{
    for (int seed = 1; seed <= test_rounds(6, 200); seed++) {
        Played played = play(*state, (RunOptions){.database = "dream"}, seed, 20);
        const ThingStore *things = run_things(played.run);
        Names seen = names_create(((Sandbox *)*state)->arena);
        for (InstanceId id = 0; id < things->state->things.count; id++) {
            if (thing_is_seen(things, id)) {
                names_add(&seen,
                          database_name(things->game->puzzle->database, thing_item(things, id)));
                names_add(&seen, name_of(played.run, id));
            }
        }
        for (int i = 0; i < played.lines.count; i++) {
            const Json *listed = json_get(played.lines.at[i], "things");
            for (int j = 0; listed && j < listed->count; j++) {
                assert_int_not_equal(names_find(&seen, json_string(&listed->at[j], "")), NONE);
            }
        }
    }
}

/* The first text or name in it that has a Latin letter or an unfilled placeholder, or "". */
static const char *first_english(Played played)
{
    for (int i = 0; i < played.lines.count; i++) {
        const char *shown[] = {member(played.lines.at[i], "text"),
                               member(played.lines.at[i], "about")};
        for (int j = 0; j < COUNT_OF(shown); j++) {
            if (latin_in(shown[j])) {
                return shown[j];
            }
        }
    }
    return "";
}

static void no_english_is_left_in_a_game_in_another_script(void **state)
{
    Sandbox *box = *state;
    RunOptions options = {.database = foreign_pack(box, "pack"),
                          .auto_map = {.length = LENGTH_LONG}};
    for (int seed = 1; seed <= test_rounds(6, 200); seed++) {
        assert_string_equal(first_english(play(box, options, seed, 10)), "");
    }
    sandbox_write(box, "pack/words.csv", "id,text\n");
    assert_string_not_equal(first_english(play(box, options, 1, 0)), "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SANDBOX_TEST(the_reader_hears_every_clue_with_no_hint),
        SANDBOX_TEST(each_step_comes_after_the_journal_and_before_its_result),
        SANDBOX_TEST(a_step_lists_only_things_that_had_been_seen),
        SANDBOX_TEST(no_english_is_left_in_a_game_in_another_script),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
