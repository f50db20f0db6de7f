/* What a player is told at each level, of a small game whose every word is known. */
#include "support/player.h"

#include <string.h>

#include "content/database_file.h"
#include "content/map_file.h"
#include "session/share_code.h"
#include "story/journal.h"

static const char DATABASE[] =
    "{'goal': 'picnic', 'items': {"
    "'small': {'abstract': true, 'carryable': true},"
    "'edged': {'abstract': true, 'needtext': 'something with an edge', 'destroyoncombine': false,"
    "          'destroyonunlock': false},"
    "'cosy': {'abstract': true, 'needtext': 'something to wear'},"
    "'sickle': {'parents': ['small', 'edged'], 'description': 'A grin of steel.'},"
    "'scarf': {'parents': ['small', 'cosy'], 'madeby': [['yarn', 'loom']], 'description': 'Long.',"
    "          'mutables': ['colour'], 'colour': ['red', 'blue']},"
    "'yarn': {'parents': ['small']}, 'loom': {'destroyoncombine': false},"
    "'woad': {'parents': ['small'], 'changes': [['colour', 'blue']]},"
    "'goatherd': {'npc': true, 'article': 'the', 'requests': ['cosy'], 'gives': ['curd'],"
    "             'requesttext': 'I need a PROPERTY REQUEST.', 'fulfilledtext': 'What a REQUEST!'},"
    "'hedge': {'openedby': ['edged']}, 'curd': {'parents': ['small']},"
    "'bap': {'parents': ['small']}, 'picnic': {'parents': ['small'], 'madeby': [['curd', "
    "'bap']]}}}";

static const char MAP[] =
    "{'start': 'fold', 'output': 'lunch',"
    " 'areas': {'fold': {'title': 'The Fold'}, 'mill': {'title': 'The Mill'}}, 'blocks': {"
    "'lunch': {'type': 'combine', 'ingredient1': 'trade', 'ingredient2': 'far'},"
    "'trade': {'type': 'request', 'requester': 'near', 'requested': 'dye'},"
    "'dye': {'type': 'change', 'changer': 'far', 'changee': 'weave'},"
    "'weave': {'type': 'combine', 'ingredient1': 'near', 'ingredient2': 'near'},"
    "'gap': {'type': 'door', 'source': 'fold', 'dest': 'mill', 'key': 'near', 'lock': 'hedge'},"
    "'near': {'type': 'spawn', 'area': 'fold'}, 'far': {'type': 'spawn', 'area': 'mill'}}}";

static Bytes as_json(Arena *arena, const char *text)
{
    char *json = arena_strdup(arena, text);
    for (char *quote = json; (quote = strchr(quote, '\''));) {
        *quote = '"';
    }
    return bytes_of_string(json);
}

static Run *start_with(Arena *arena, Difficulty level, const char *database, const char *map)
{
    Diagnostics diagnostics = {.arena = arena};
    GameMaker maker = pantry_maker(
        arena, (RunOptions){.difficulty = level, .peaceful = true, .no_spatial = true});
    const Database *written =
        database_read(arena, as_json(arena, database), FORMAT_JSON, "fold.json", &diagnostics);
    const MapSource *source =
        map_read(arena, as_json(arena, map), FORMAT_JSON, "map.json", &diagnostics);
    assert_no_errors(&diagnostics);
    maker.puzzles = puzzle_maker_from_content(arena, written, &source, 1, &maker.options,
                                              (Progress){0}, &diagnostics);
    assert_no_errors(&diagnostics);
    return start_seed(arena, &maker, 1);
}

static Run *start(Arena *arena, Difficulty level)
{
    return start_with(arena, level, DATABASE, MAP);
}

static const char *journal_of(Arena *arena, const Run *run)
{
    Text text = {.arena = arena};
    Journal journal = journal_read(story_of(arena, run));
    for (int i = 0; i < journal.count; i++) {
        text_addf(&text, "%s\n", journal.at[i].text);
    }
    return text_string(&text);
}

/* All that the notes and bystanders in reach have to say. */
static const char *gossip(Arena *arena, Run *run)
{
    Text text = {.arena = arena};
    for (ThingId prop = FIRST_PROP; prop < FIRST_PROP + run_game(run)->props.count; prop++) {
        if (run_errand(run, errand_to_do(command_on(COMMAND_INTERACT, prop, NONE))) ==
            ERRAND_DONE) {
            text_addf(&text, "%s\n", said(arena, run));
        }
    }
    return text_string(&text);
}

static const char *use(Arena *arena, Run *run, const char *thing, const char *target)
{
    go_and(arena, run, COMMAND_TAKE, thing, NULL);
    return go_and(arena, run, COMMAND_USE, thing, target);
}

static bool names_both(const char *text, const char *a, const char *b)
{
    return strstr(text, a) && strstr(text, b);
}

static void a_need_is_asked_for_in_its_own_words_with_its_state_inside(void **state)
{
    Run *run = start(*state, DIFFICULTY_NORMAL);
    assert_string_equal(go_and(*state, run, COMMAND_TALK, "goatherd", NULL),
                        "I need something blue to wear.");
    assert_contains(go_and(*state, run, COMMAND_LOOK, "hedge", NULL),
                    "I need something with an edge.");
    const char *journal = journal_of(*state, run);
    assert_contains(journal, "The goatherd would like something blue to wear");
    assert_contains(journal, "The hedge, in the Fold. To get past, I need something with an edge.");
}

static void what_was_given_for_a_need_is_thanked_for_by_name(void **state)
{
    Run *run = start(*state, DIFFICULTY_NORMAL);
    use(*state, run, "sickle", "hedge");
    use(*state, run, "yarn", "loom");
    use(*state, run, "woad", "scarf");
    assert_contains(go_and(*state, run, COMMAND_USE, "scarf", "goatherd"), "What a blue scarf!");
}

static void a_change_does_not_name_what_answers_a_need(void **state)
{
    Run *run = start(*state, DIFFICULTY_NORMAL);
    const char *heard = gossip(*state, run);
    use(*state, run, "sickle", "hedge");
    assert_contains(string_format(*state, "%s%s", heard, gossip(*state, run)),
                    "could make things blue");
}

static void the_next_want_follows_the_thanks(void **state)
{
    const char *database = replaced(*state, DATABASE, "['cosy'], 'gives': ['curd']",
                                    "['cosy', 'edged'], 'gives': ['curd', 'bap']");
    const char *map =
        replaced(*state, MAP, "'ingredient2': 'far'},",
                 "'ingredient2': 'more'},"
                 "'more': {'type': 'request', 'requester': 'herd', 'requested': 'near'},"
                 "'herd': {'type': 'spawn', 'area': 'fold', 'shared': true},");
    map = replaced(*state, map, "'requester': 'near', 'requested': 'dye'",
                   "'requester': 'herd', 'requested': 'weave'");
    Run *run = start_with(*state, DIFFICULTY_NORMAL, database, map);
    assert_string_equal(go_and(*state, run, COMMAND_TALK, "goatherd", NULL),
                        "I need something to wear.");
    use(*state, run, "yarn", "loom");
    assert_contains(go_and(*state, run, COMMAND_USE, "scarf", "goatherd"),
                    "something with an edge");
    assert_null(strstr(said(*state, run), "I need"));
    assert_contains(journal_of(*state, run), "would like something with an edge");
}

static void gentle_names_the_answer(void **state)
{
    Run *run = start(*state, DIFFICULTY_GENTLE);
    assert_contains(go_and(*state, run, COMMAND_TALK, "goatherd", NULL), "would like a blue scarf");
    assert_contains(go_and(*state, run, COMMAND_LOOK, "hedge", NULL), "I need a sickle.");
    assert_true(names_both(gossip(*state, run), "yarn", "loom"));
}

static void lowering_the_level_rewords_the_journal_and_is_kept(void **state)
{
    Run *run = start(*state, DIFFICULTY_TRICKY);
    go_and(*state, run, COMMAND_LOOK, "hedge", NULL);
    assert_false(names_both(gossip(*state, run), "yarn", "loom"));
    const char *before = journal_of(*state, run);
    assert_string_equal(journal_of(*state, opened(*state, saved(*state, run))), before);

    run_apply(run, command_with(COMMAND_SET_DIFFICULTY, DIFFICULTY_GENTLE));
    assert_contains(journal_of(*state, run), "I need a sickle.");
    assert_string_equal(journal_of(*state, opened(*state, saved(*state, run))),
                        journal_of(*state, run));
    assert_int_equal(run_status(replayed(*state, saved(*state, run))).difficulty,
                     DIFFICULTY_GENTLE);

    run_apply(run, command_with(COMMAND_SET_DIFFICULTY, DIFFICULTY_NORMAL));
    assert_true(happened(run, EVENT_REFUSED));
    assert_int_equal(run_status(run).difficulty, DIFFICULTY_GENTLE);
}

static void a_share_code_carries_the_level_and_the_world_is_the_same_at_each(void **state)
{
    Diagnostics diagnostics = {.arena = *state};
    const Game *games[DIFFICULTY_COUNT] = {0};
    for (Difficulty level = DIFFICULTY_GENTLE; level < DIFFICULTY_COUNT; level++) {
        GameMaker maker = shipped_maker(*state, (RunOptions){.difficulty = level});
        const Game *game = games[level] = run_game(start_seed(*state, &maker, 5));
        RunOptions options = {0};
        assert_non_null(share_code_open(*state, test_library(*state, "."), game->share_code,
                                        &options, (Progress){0}, &diagnostics));
        assert_int_equal(options.difficulty, level);
        assert_int_equal(game->props.count, games[DIFFICULTY_GENTLE]->props.count);
        for (int i = 0; i < game->props.count; i++) {
            assert_int_equal(game->props.at[i].item, games[DIFFICULTY_GENTLE]->props.at[i].item);
            assert_true(
                site_equal(game->props.at[i].site, games[DIFFICULTY_GENTLE]->props.at[i].site));
        }
    }
}

static void a_thing_with_no_description_shows_the_needs_that_it_meets(void **state)
{
    Run *run = start(*state, DIFFICULTY_NORMAL);
    assert_string_equal(go_and(*state, run, COMMAND_LOOK, "sickle", NULL),
                        "A sickle. A grin of steel.");
    run = start_with(*state, DIFFICULTY_NORMAL,
                     replaced(*state, DATABASE, "'description': 'A grin of steel.'", "'size': 1"),
                     MAP);
    assert_contains(go_and(*state, run, COMMAND_LOOK, "sickle", NULL),
                    "It is something with an edge.");
    run = start_with(*state, DIFFICULTY_NORMAL,
                     replaced(*state, DATABASE, "'needtext': 'something with an edge',", ""), MAP);
    assert_contains(go_and(*state, run, COMMAND_LOOK, "sickle", NULL),
                    "It is something that counts as edged.");
}

static void a_designers_clue_replaces_the_generated_one(void **state)
{
    const char *database =
        replaced(*state, DATABASE, "'description': 'Long.'", "'cluetext': 'Warp, meet weft.'");
    const char *heard = gossip(*state, start_with(*state, DIFFICULTY_NORMAL, database, MAP));
    assert_contains(heard, "Warp, meet weft.");
    assert_null(strstr(heard, "a scarf"));
    heard = gossip(*state, start_with(*state, DIFFICULTY_GENTLE, database, MAP));
    assert_true(names_both(heard, "Warp, meet weft.", "yarn"));

    const char *map = replaced(*state, MAP, "'weave': {", "'weave': {'clue': 'Clack, clack.', ");
    Run *run = start_with(*state, DIFFICULTY_TRICKY, database, map);
    assert_null(strstr(gossip(*state, run), "Warp"));
    assert_contains(journal_of(*state, opened(*state, saved(*state, run))), "Clack, clack.");
}

static void generated_clues_can_be_forbidden_for_a_step_or_for_all(void **state)
{
    const char *map = replaced(*state, MAP, "'weave': {", "'weave': {'clue': 'none', ");
    const char *heard = gossip(*state, start_with(*state, DIFFICULTY_GENTLE, DATABASE, map));
    assert_null(strstr(heard, "yarn"));
    assert_contains(heard, "woad");

    const char *database = replaced(*state, DATABASE, "'goal'", "'generatedclues': false, 'goal'");
    Run *run = start_with(*state, DIFFICULTY_GENTLE, database, MAP);
    assert_int_equal(run_game(run)->props.count, 0);
    assert_null(strstr(go_and(*state, run, COMMAND_LOOK, "hedge", NULL), "I need"));
    assert_contains(go_and(*state, run, COMMAND_TALK, "goatherd", NULL), "something blue to wear");
}

static void a_fair_guess_is_told_what_it_lacks_and_a_wild_one_is_not(void **state)
{
    Run *run = start(*state, DIFFICULTY_NORMAL);
    assert_contains(use(*state, run, "yarn", "hedge"), "That would take something with an edge.");
    const char *answer = go_and(*state, run, COMMAND_USE, "yarn", "goatherd");
    assert_true(strstr(answer, "work to do first") || strstr(answer, "could be made of that"));
    answer = use(*state, run, "sickle", "yarn");
    assert_true(strstr(answer, "Nothing") || strstr(answer, "nothing to say"));
}

static void a_member_that_cannot_take_the_state_is_not_called_nearly_right(void **state)
{
    const char *database =
        replaced(*state, DATABASE, "'bap': {",
                 "'fleece': {'parents': ['small', 'cosy'], 'alwayspresent': true,"
                 "'homeplaces': ['fold']}, 'bap': {");
    Run *run = start_with(*state, DIFFICULTY_NORMAL, database, MAP);
    go_and(*state, run, COMMAND_TAKE, "fleece", NULL);
    assert_contains(go_and(*state, run, COMMAND_USE, "fleece", "goatherd"),
                    "nothing would ever make the fleece blue");
}

static void taking_apart_by_hand_tells_of_the_tool(void **state)
{
    const char *database =
        replaced(*state, DATABASE, "'bap': {",
                 "'hamper': {'parts': ['bap'], 'takenapartwith': ['edged']}, 'bap': {");
    const char *map = replaced(
        *state, MAP, "'ingredient2': 'far'},",
        "'ingredient2': 'out'}, 'out': {'type': 'take-apart', 'whole': 'near', 'tool': 'near'},");
    map = replaced(*state, map, "'requested': 'dye'", "'requested': 'weave'");
    assert_contains(go_and(*state, start_with(*state, DIFFICULTY_NORMAL, database, map),
                           COMMAND_USE, "hamper", NULL),
                    "not in my bare hands. That would take something with an edge.");
}

static void hints_run_from_the_problem_through_the_evidence_to_the_answer(void **state)
{
    Run *run = start(*state, DIFFICULTY_NORMAL);
    use(*state, run, "yarn", "loom");
    const char *hints[HINT_EXACT + 1];
    for (int i = 0; i < COUNT_OF(hints); i++) {
        run_apply(run, command_plain(COMMAND_HINT));
        hints[i] = said(*state, run);
        assert_int_equal(strstr(hints[i], "sickle") != NULL, i == HINT_EXACT);
    }
    assert_contains(hints[HINT_PROBLEM], "is still in my way");
    assert_contains(hints[HINT_EVIDENCE], "I have not looked closely at the hedge");
    assert_contains(hints[HINT_EVIDENCE], "A grin of steel.");
    assert_contains(hints[HINT_EXACT], "take the sickle. Then I can use the sickle on the hedge.");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        ARENA_TEST(a_need_is_asked_for_in_its_own_words_with_its_state_inside),
        ARENA_TEST(what_was_given_for_a_need_is_thanked_for_by_name),
        ARENA_TEST(a_change_does_not_name_what_answers_a_need),
        ARENA_TEST(the_next_want_follows_the_thanks),
        ARENA_TEST(gentle_names_the_answer),
        ARENA_TEST(lowering_the_level_rewords_the_journal_and_is_kept),
        ARENA_TEST(a_share_code_carries_the_level_and_the_world_is_the_same_at_each),
        ARENA_TEST(a_thing_with_no_description_shows_the_needs_that_it_meets),
        ARENA_TEST(a_designers_clue_replaces_the_generated_one),
        ARENA_TEST(generated_clues_can_be_forbidden_for_a_step_or_for_all),
        ARENA_TEST(a_fair_guess_is_told_what_it_lacks_and_a_wild_one_is_not),
        ARENA_TEST(a_member_that_cannot_take_the_state_is_not_called_nearly_right),
        ARENA_TEST(taking_apart_by_hand_tells_of_the_tool),
        ARENA_TEST(hints_run_from_the_problem_through_the_evidence_to_the_answer),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
