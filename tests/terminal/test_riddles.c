#include "typist.h"

#include <string.h>

#include "session/bot.h"
#include "story/riddle_text.h"
#include "terminal/parser.h"
#include "terminal/riddle_report.h"

static RiddleView riddle_of(Player player)
{
    return riddle_view_here(terminal_run(player.terminal));
}

/* Content changes, so a seed that has the wanted kind is searched for. */
static Player meet_riddle(Sandbox *sandbox, const char *database, RiddleKind kind)
{
    for (int seed = 1; seed < 20; seed++) {
        Player player =
            begin(sandbox, (RunOptions){.database = database,
                                        .seed = string_format(sandbox->arena, "%d", seed)});
        Run *run = terminal_run(player.terminal);
        Pilot bot = bot_pilot(bot_create(sandbox->arena, run, 0));
        for (Command command; !riddle_of(player).board && bot.next(bot.context, run, &command);) {
            run_apply(run, command);
        }
        if (riddle_of(player).board && riddle_of(player).logic->kind == kind) {
            return player;
        }
    }
    fail_msg("no seed has that kind of riddle");
    return (Player){0};
}

static const char *likeness(Player player, int piece)
{
    Story story = terminal_story(player.terminal);
    return arena_strdup(player.sandbox->arena,
                        story_likeness(story, riddle_of(player).board, piece).text);
}

static const char *order(Player player, const char *form, int piece)
{
    return type(player,
                string_format(player.sandbox->arena, "%s %s", form, likeness(player, piece)));
}

static void bells_are_rung_one_at_a_time_or_all_at_once(void **state)
{
    static const char *const GAPS[] = {", ", " ", " and "};
    Player player = meet_riddle(*state, "fairytale", RIDDLE_ORDER);
    const Riddle *logic = riddle_of(player).logic;
    assert_contains(type(player, "look"), "facts out in the world, and I know none yet");
    assert_contains(order(player, "ring the", logic->answer[1]), "bell rings: 1 of");
    assert_contains(order(player, "ring", logic->answer[1]), "I have rung that one");
    assert_contains(order(player, "strike", logic->answer[0]), "bell rings: 2 of");
    assert_contains(type(player, "look"), "So far I have rung");
    assert_contains(type(player, "ring doorbell"), "Name them by their models");
    for (int gap = 0; gap < COUNT_OF(GAPS); gap++) {
        Text line = {.arena = player.sandbox->arena};
        for (int i = 0; i < logic->size; i++) {
            text_addf(&line, "%s%s", i > 0 ? GAPS[gap] : "ring ",
                      likeness(player, logic->answer[i]));
        }
        assert_contains(type(player, text_string(&line)), "the gate sinks");
        type(player, "undo");
    }
}

static void statues_are_described_and_one_is_picked(void **state)
{
    Player player = meet_riddle(*state, "fairytale", RIDDLE_PICK);
    const Riddle *logic = riddle_of(player).logic;
    for (int piece = 0; piece < logic->size; piece++) {
        const char *seen = type(
            player, string_format(player.sandbox->arena, "x %s statue", likeness(player, piece)));
        for (int ornament = 0; ornament < ORNAMENT_COUNT; ornament++) {
            assert_int_equal(strstr(seen, ORNAMENT_NAMES[ornament]) != NULL,
                             riddle_look_has(logic->looks[piece], ornament));
        }
    }
    assert_contains(order(player, "pick up", logic->answer[0]), "bolted down");
    assert_contains(order(player, "pick", (logic->answer[0] + 1) % logic->size),
                    "they know a guess");
    assert_contains(order(player, "choose", logic->answer[0]), "They will sulk");
    assert_contains(type(player, advice(player)), "turns to gold");
}

static void every_pattern_reaches_its_verb_in_english_and_in_spanish(void **state)
{
    for (int i = 0; i < 4; i++) {
        Player player = meet_riddle(*state, i < 2 ? "fairytale" : "tortilla", (RiddleKind)(i % 2));
        Terminal *terminal = player.terminal;
        const Board *board = riddle_of(player).board;
        BlankFillers name = riddle_fillers(terminal, board, &(int){0}, 1);
        SentencePatterns patterns = grammar_patterns(terminal->grammar, riddle_verb(board), NULL);
        assert_true(patterns.count > 0);
        for (int j = 0; j < patterns.count; j++) {
            const char *line = pattern_write(terminal_voice(terminal), patterns.at[j], &name);
            SentenceReading reading = parser_read(terminal, tokens_split(terminal->turn, line));
            assert_true(reading_is_sound(&reading));
            assert_string_equal(reading.sentence.instruction.verb->id, riddle_verb(board));
        }
    }
}

static void there_is_nothing_to_ring_elsewhere(void **state)
{
    assert_contains(type(begin_at_the_pond(*state, false), "ring frog"), "no bells or statues");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        SANDBOX_TEST(bells_are_rung_one_at_a_time_or_all_at_once),
        SANDBOX_TEST(statues_are_described_and_one_is_picked),
        SANDBOX_TEST(every_pattern_reaches_its_verb_in_english_and_in_spanish),
        SANDBOX_TEST(there_is_nothing_to_ring_elsewhere),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
