/* The two views of a puzzle's steps: a walkthrough, and a chart of what waits for what. */
#include "generate/puzzle_output.h"

#include "generate/steps.h"

static void write_round(Text *text, const PuzzleSteps *steps, const IntList *members, int round)
{
    if (members->count == 1) {
        text_addf(text, "%2d. %s\n", round, steps->steps.at[members->at[0]].words);
        return;
    }
    text_addf(text, "%2d. In any order:\n", round);
    for (int i = 0; i < members->count; i++) {
        text_addf(text, "    - %s\n", steps->steps.at[members->at[i]].words);
    }
}

void puzzle_write_walkthrough(Text *text, const Puzzle *puzzle, const char *const *names)
{
    Arena *scratch = arena_child(text->arena);
    PuzzleSteps steps = puzzle_steps(scratch, puzzle, names);
    int count = puzzle_step_count(puzzle);
    text_add(text, "Seed ");
    text_add_printable(text, puzzle->seed);
    text_addf(text, ": %d step%s, starting in ", count, count == 1 ? "" : "s");
    text_add_printable(text, puzzle->areas.at[0].title);
    text_add(text, ".\n");

    const IntList *rounds = steps.rounds;
    for (int round = 1; round <= steps.steps.count && rounds[round].count > 0; round++) {
        write_round(text, &steps, &rounds[round], round);
    }
    for (int i = 0; i < rounds[0].count; i++) {
        text_addf(text, "Shortcut: %s\n", steps.steps.at[rounds[0].at[i]].words);
    }
    text_addf(text, "Goal: %s.\n", steps.goal);
    arena_destroy(scratch);
}

/* Wraps long labels, and keeps designers' text from meaning anything to Graphviz. */
static void write_label(Text *text, const char *label)
{
    enum {
        WIDTH = 28
    };
    int column = 0;
    text_add(text, "label=\"");
    for (; *label; label++) {
        if (*label == ' ' && column >= WIDTH) {
            text_add(text, "\\n");
            column = 0;
            continue;
        }
        if (*label == '"' || *label == '\\') {
            text_add_char(text, '\\');
        }
        text_add_char(text, *label);
        text_add(text, *label == '&' ? "amp;" : "");
        column++;
    }
    text_add(text, "\"");
}

void puzzle_write_dot(Text *text, const Puzzle *puzzle, const char *const *names)
{
    Arena *scratch = arena_child(text->arena);
    PuzzleSteps steps = puzzle_steps(scratch, puzzle, names);
    text_add(text, "digraph puzzle {\n    node [shape=box, style=rounded];\n");
    for (int i = 0; i < steps.steps.count; i++) {
        const PuzzleStep *step = &steps.steps.at[i];
        text_addf(text, "    step%d [", i + 1);
        write_label(text, step->words);
        text_add(text, step->optional ? ", style=\"rounded,dashed\"];\n" : "];\n");
        for (int j = 0; j < step->after.count; j++) {
            text_addf(text, "    step%d -> step%d;\n", step->after.at[j] + 1, i + 1);
        }
    }
    text_add(text, "    goal [");
    write_label(text, steps.goal);
    text_add(text, ", shape=doubleoctagon, style=solid];\n");
    for (int i = 0; i < steps.before_goal.count; i++) {
        text_addf(text, "    step%d -> goal;\n", steps.before_goal.at[i] + 1);
    }
    text_add(text, "}\n");
    arena_destroy(scratch);
}
