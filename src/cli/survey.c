#include "cli/survey.h"

#include <stdio.h>

#include "check/survey.h"
#include "platform/console.h"
#include "platform/system.h"

enum {
    BAR_WIDTH = 40
};

static void draw_bar(int percent)
{
    fputs("\r[", stderr);
    for (int i = 0; i < BAR_WIDTH; i++) {
        fputc(i < percent * BAR_WIDTH / 100 ? '#' : ' ', stderr);
    }
    fprintf(stderr, "] %3d%%", percent);
}

static Outcome run_seeds(PuzzleMaker *puzzles, Survey *survey, uint64_t seeds, int64_t *nanoseconds,
                         Diagnostics *diagnostics)
{
    bool on_terminal = console_is_terminal(stderr);
    Arena *arena = arena_child(survey->arena);
    Outcome outcome = OUTCOME_PUZZLE;
    int drawn = NONE;
    for (uint64_t index = 0; index < seeds && outcome == OUTCOME_PUZZLE; index++) {
        int percent = (int)(100 * index / seeds);
        if (on_terminal && percent != drawn) {
            draw_bar(percent);
            drawn = percent;
        }
        arena_reset(arena);
        const char *seed = seed_after(arena, "1", index);
        int64_t started = system_nanoseconds();
        MadePuzzle made = puzzle_maker_generate(puzzles, arena, seed, diagnostics);
        *nanoseconds += system_nanoseconds() - started;
        outcome = made.outcome;
        if (made.puzzle) {
            survey_add(survey, made.puzzle);
        }
    }
    if (on_terminal) {
        fprintf(stderr, "\r%*s\r", BAR_WIDTH + 7, "");
    }
    return outcome;
}

Outcome cli_survey(const Invocation *invocation, Arena *arena, const char *database,
                   const char *map)
{
    RunOptions options = invocation->run;
    options.database = database;
    options.map = map;
    Diagnostics said_already = {.arena = arena};
    PuzzleMaker *puzzles =
        puzzle_maker_open(arena, invocation->library, &options, (Progress){0}, &said_already);
    if (!puzzles) {
        cli_report(&said_already);
        return OUTCOME_BAD_CONTENT;
    }
    Survey survey = survey_create(arena, puzzle_maker_database(puzzles));
    Diagnostics diagnostics = {.arena = arena};
    int64_t nanoseconds = 0;
    Outcome outcome = run_seeds(puzzles, &survey, invocation->seeds, &nanoseconds, &diagnostics);
    cli_report(&diagnostics);
    if (outcome == OUTCOME_PUZZLE) {
        Text text = {.arena = arena};
        text_add_printable(&text, map ? map : database);
        text_addf(&text, ", seeds 1 to %d:\n", survey.puzzles);
        survey_write(&text, &survey, nanoseconds);
        cli_print(&text);
    }
    return outcome;
}
