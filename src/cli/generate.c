/* crumbwitch generate: prints puzzles, and builds no world. */
#include <stdio.h>

#include "cli/cli.h"
#include "content/database_file.h"
#include "content/map_file.h"
#include "generate/puzzle_output.h"
#include "story/story.h"
#include "words/language.h"

typedef struct {
    const char *name;
    void (*write)(Text *text, const Puzzle *puzzle, const Words *words);
    bool is_for_people; /* So that it needs the game's words. */
    const char *between;
} Format;

static void write_walkthrough(Text *text, const Puzzle *puzzle, const Words *words)
{
    puzzle_write_walkthrough(text, puzzle, story_key_names((Voice){text->arena, words}, puzzle));
}

static void write_dot(Text *text, const Puzzle *puzzle, const Words *words)
{
    puzzle_write_dot(text, puzzle, story_key_names((Voice){text->arena, words}, puzzle));
}

static void write_json(Text *text, const Puzzle *puzzle, const Words *words)
{
    (void)words;
    puzzle_write_json(text, puzzle);
}

static const Format *format_named(const char *name)
{
    static const Format FORMATS[] = {
        {"text", write_walkthrough, true, "\n"},
        {"json", write_json, false, ""},
        {"dot", write_dot, true, ""},
    };
    for (int i = 0; i < COUNT_OF(FORMATS); i++) {
        if (string_equal(FORMATS[i].name, name)) {
            return &FORMATS[i];
        }
    }
    return NULL;
}

static bool save_content(const Invocation *invocation, PuzzleMaker *puzzles, const MapSource *map)
{
    Diagnostics diagnostics = {.arena = invocation->arena};
    if (invocation->save_map) {
        map_write_file(invocation->save_map, map, &diagnostics);
    }
    if (invocation->save_database) {
        database_write_file(invocation->save_database, puzzle_maker_written_database(puzzles),
                            &diagnostics);
    }
    cli_report(&diagnostics);
    return diagnostics.errors == 0;
}

ExitCode command_generate(const Invocation *invocation)
{
    RunOptions options;
    PuzzleMaker *puzzles = cli_open_content(invocation, &options);
    if (!puzzles) {
        return EXIT_BAD_FILE;
    }
    const Format *format = format_named(invocation->format);
    const Database *database = puzzle_maker_database(puzzles);
    const Words *words =
        format && format->is_for_people
            ? words_load_quietly(invocation->arena, invocation->library, database->file, database)
            : NULL;
    Arena *arena = arena_child(invocation->arena);
    for (uint64_t index = 0; index < invocation->count && !ferror(stdout); index++) {
        arena_reset(arena);
        Diagnostics diagnostics = {.arena = arena};
        const char *seed = seed_after(arena, options.seed, index);
        MadePuzzle made = puzzle_maker_generate(puzzles, arena, seed, &diagnostics);
        cli_report(&diagnostics);
        if (!made.puzzle) {
            return cli_exit_code(made.outcome);
        }
        if (index == 0 && !save_content(invocation, puzzles, made.map)) {
            return EXIT_BAD_FILE;
        }
        if (format) {
            Text text = {.arena = arena};
            text_add(&text, index > 0 ? format->between : "");
            format->write(&text, made.puzzle, words);
            cli_print(&text);
        }
    }
    return EXIT_DONE;
}
