#include "editor/document/analysis.h"
#include "editor/document/derived.h"
#include "editor/document/map_edits.h"
#include "editor/document/templates.h"
#include "editor/documents.h"

typedef struct {
    DatabaseReport *database;
    PuzzleReport *puzzle;
} Reports;

static Reports analyse(const Bench *bench, const char *seed)
{
    Reports reports = {analysis_prepare_database(bench->workspace.database),
                       analysis_prepare_puzzle(bench->workspace.map, seed)};
    analysis_run_database(reports.database);
    analysis_run_puzzle(reports.puzzle, reports.database, (Progress){0});
    return reports;
}

static void discard(Reports reports)
{
    analysis_destroy_puzzle(reports.puzzle);
    analysis_destroy_database(reports.database);
}

static void assert_playable(const Bench *bench)
{
    Reports reports = analyse(bench, "1");
    assert_string_equal(diagnostics_string(bench->arena, &reports.database->problems), "");
    assert_no_errors(&reports.puzzle->problems);
    assert_non_null(reports.puzzle->walkthrough);
    assert_contains(reports.puzzle->walkthrough, "cream tea");
    discard(reports);
}

static void every_template_of_a_map_fits_the_template_of_a_database(void **state)
{
    Bench *bench = *state;
    for (const Template *template = TEMPLATES; template->title; template ++) {
        workspace_replace(&bench->workspace, template_open(bench->arena, template));
        assert_playable(bench);
    }
}

static void a_blank_map_and_a_grown_one_both_give_a_walkthrough(void **state)
{
    Bench *bench = *state;
    workspace_replace(&bench->workspace, document_create(bench->arena, CONTENT_MAP));
    assert_playable(bench);
    Document *grown = analysis_grow_map(bench->arena, bench->workspace.database, "1", LENGTH_MEDIUM,
                                        &bench->sandbox->diagnostics);
    assert_non_null(grown);
    workspace_replace(&bench->workspace, grown);
    assert_true(document_is_modified(grown));
    assert_false(document_is_blank(grown));
    assert_playable(bench);
}

static void the_seed_decides_the_walkthrough(void **state)
{
    Bench *bench = *state;
    bench_open(bench, "data/fairytale.json");
    Reports reports[] = {analyse(bench, "1"), analyse(bench, "1"), analyse(bench, "2")};
    assert_non_null(reports[0].puzzle->walkthrough);
    assert_string_equal(reports[0].puzzle->walkthrough, reports[1].puzzle->walkthrough);
    assert_string_not_equal(reports[0].puzzle->walkthrough, reports[2].puzzle->walkthrough);
    for (int i = 0; i < COUNT_OF(reports); i++) {
        discard(reports[i]);
    }
}

static void finished_blocks_have_yields_while_the_map_is_unfinished(void **state)
{
    Bench *bench = *state;
    assert_true(map_edit_unlink(bench->workspace.map, BLOCK("trade"), "requested"));
    Reports reports = analyse(bench, "1");
    assert_null(reports.puzzle->walkthrough);
    assert_non_null(analysis_problem_of(&reports.puzzle->problems, "trade"));
    assert_null(analysis_yield(reports.puzzle, "feast"));
    const Yield *yield = analysis_yield(reports.puzzle, "mix");
    assert_non_null(yield);
    assert_int_equal(yield->count, 2);
    assert_string_equal(yield->names.at[0], "cream tea");
    assert_string_equal(yield->names.at[1], "jam");
    discard(reports);
}

static void where_nothing_fits_the_block_at_fault_is_named(void **state)
{
    Bench *bench = *state;
    Document *map = bench->workspace.map;
    const char *lesson = map_edit_add_block(map, "learn", (Spot){0});
    assert_true(map_edit_link(map, BLOCK("in garden"), BLOCK(lesson), "teacher"));
    assert_true(map_edit_link(map, BLOCK(lesson), BLOCK("mix"), "ingredient1"));
    Reports reports = analyse(bench, "1");
    assert_int_equal(reports.puzzle->outcome, OUTCOME_IMPOSSIBLE);
    const Diagnostic *problem = analysis_problem_of(&reports.puzzle->problems, lesson);
    assert_non_null(problem);
    assert_int_equal(problem->severity, SEVERITY_ERROR);
    assert_int_equal(analysis_yield(reports.puzzle, lesson)->count, 0);
    discard(reports);
}

static const char *derived_in_words(const Bench *bench, const Database *database, const char *item)
{
    DerivationList rows = derived_facts(bench->arena, database, bench_item(bench, item));
    Text text = {.arena = bench->arena};
    for (int i = 0; i < rows.count; i++) {
        text_addf(&text, "[%s] ", rows.at[i].label);
        for (int j = 0; j < rows.at[i].phrases.count; j++) {
            text_add(&text, rows.at[i].phrases.at[j].text);
        }
    }
    return text_string(&text);
}

static void derived_and_inherited_values_say_where_they_come_from(void **state)
{
    Bench *bench = *state;
    Reports reports = analyse(bench, "1");
    const Database *database = reports.database->database;
    assert_string_equal(derived_in_words(bench, database, "jam"),
                        "[Made from] berries + sugar[Used in] cream tea (with scone)");
    assert_string_equal(derived_in_words(bench, database, "milk"),
                        "[Asked for by] baker[Made cold by] snowdrift[Made hot by] campfire");
    assert_string_equal(derived_in_words(bench, database, "baker"), "[Gives] cream tea, scone");
    assert_string_equal(derived_origin(database, bench_item(bench, "jam"), "carryable"), "thing");
    assert_string_equal(bench_property(bench, "jam", "carryable"), "absent");
    discard(reports);
}

static void the_packs_words_and_unknown_properties_are_among_the_problems(void **state)
{
    Bench *bench = *state;
    sandbox_write(bench->sandbox, "pack/words.csv", "id,text\nintor,Hello\n");
    bench_open(bench,
               sandbox_write(bench->sandbox, "pack/d.json",
                             "{\"titel\": \"T\", \"items\": {\"egg\": {\"carryable\": true}}}"));
    DatabaseReport *report = analysis_prepare_database(bench->workspace.database);
    report->library = library_open_at(bench->arena, ".", bench->sandbox->folder);
    analysis_run_database(report);
    assert_reported(&report->problems, "words.csv:2: warning: 'intor' is no id");
    assert_reported(&report->problems, "did you mean 'title'?");
    analysis_destroy_database(report);
}

static void a_need_shows_what_meets_it_and_what_asks_for_it(void **state)
{
    Bench *bench = *state;
    bench_open(bench, "tests/terminal/kite.json");
    Reports reports = analyse(bench, "1");
    const Database *database = reports.database->database;
    assert_string_equal(derived_in_words(bench, database, "cord"),
                        "[Met by] twine, wire[Needed by] angler[Parent of] twine, wire");
    assert_string_equal(derived_in_words(bench, database, "wire"),
                        "[Meets the need] cord, stiff[Asked for by] angler, gardener");
    assert_string_equal(derived_in_words(bench, database, "reel"),
                        "[Used in] kite (with sail + ribbon + bow)");
    discard(reports);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        BENCH_TEST(the_packs_words_and_unknown_properties_are_among_the_problems),
        BENCH_TEST(every_template_of_a_map_fits_the_template_of_a_database),
        BENCH_TEST(a_blank_map_and_a_grown_one_both_give_a_walkthrough),
        BENCH_TEST(the_seed_decides_the_walkthrough),
        BENCH_TEST(finished_blocks_have_yields_while_the_map_is_unfinished),
        BENCH_TEST(where_nothing_fits_the_block_at_fault_is_named),
        BENCH_TEST(derived_and_inherited_values_say_where_they_come_from),
        BENCH_TEST(a_need_shows_what_meets_it_and_what_asks_for_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
