/* `crumbwitch dig`: prints tetromino puzzles. */
#include "spatial/dig.h"
#include "cli/cli.h"
#include "session/seeds.h"

enum {
    USUAL_SIZE = 7
};

static void write_json(Text *text, const char *seed, const DigPuzzle *puzzle)
{
    text_add(text, "{\"seed\": ");
    text_add_json_string(text, seed);
    text_add(text, ", \"grid\": [");
    for (int y = 0; y < puzzle->size; y++) {
        text_addf(text, "%s\"%s\"", y > 0 ? ", " : "", puzzle->grid[y]);
    }
    text_add(text, "], \"pieces\": [");
    for (int i = 0; i < puzzle->piece_count; i++) {
        Tetromino shape = puzzle->pieces[puzzle->solution[i].piece];
        text_addf(text, "%s\"%c\"", i > 0 ? ", " : "", TETROMINO_LETTERS[shape]);
    }
    text_add(text, "], \"solution\": [");
    for (int i = 0; i < puzzle->piece_count; i++) {
        DigMove move = puzzle->solution[i];
        Point cells[TETROMINO_CELLS];
        tetromino_cells(puzzle->pieces[move.piece], move.turns, move.at, cells);
        text_add(text, i > 0 ? ", [" : "[");
        for (int j = 0; j < TETROMINO_CELLS; j++) {
            text_addf(text, "%s[%d, %d]", j > 0 ? ", " : "", cells[j].x, cells[j].y);
        }
        text_add_char(text, ']');
    }
    text_addf(text, "], \"false_paths\": %d}\n", puzzle->false_paths);
}

/* The puzzle, and beside it the solution, with its pieces numbered in playing order. */
static void write_text(Text *text, const char *seed, const DigPuzzle *puzzle)
{
    text_add(text, "Seed ");
    text_add_printable(text, seed);
    text_add(text, ": pieces");
    DigState solved = {0};
    char numbers[DIG_MOST_PIECES] = {0};
    for (int i = 0; i < puzzle->piece_count; i++) {
        DigMove move = puzzle->solution[i];
        dig_place(puzzle, &solved, move);
        numbers[move.piece] = (char)('1' + i);
        text_addf(text, " %c", TETROMINO_LETTERS[puzzle->pieces[move.piece]]);
    }
    text_addf(text, ", %d false paths\n", puzzle->false_paths);
    for (int y = 0; y < puzzle->size; y++) {
        for (int x = 0; x < puzzle->size; x++) {
            text_addf(text, " %c", puzzle->grid[y][x]);
        }
        text_add(text, "     ");
        for (int x = 0; x < puzzle->size; x++) {
            int piece = dig_piece_at(puzzle, &solved, (Point){x, y});
            text_addf(text, " %c", piece == NONE ? puzzle->grid[y][x] : numbers[piece]);
        }
        text_add_char(text, '\n');
    }
}

ExitCode command_dig(const Invocation *invocation)
{
    const char *first = invocation->run.seed ? invocation->run.seed : fresh_seed(invocation->arena);
    Arena *arena = arena_child(invocation->arena);
    for (uint64_t i = 0; i < invocation->count; i++) {
        const char *seed = seed_after(arena, first, i);
        DigPuzzle puzzle =
            dig_from_seed(seed, invocation->size == 0 ? USUAL_SIZE : (int)invocation->size);
        Text text = {.arena = arena};
        if (string_equal(invocation->format, "json")) {
            write_json(&text, seed, &puzzle);
        } else if (string_equal(invocation->format, "text")) {
            text_add(&text, i > 0 ? "\n" : "");
            write_text(&text, seed, &puzzle);
        }
        cli_print(&text);
        arena_reset(arena);
    }
    arena_destroy(arena);
    return EXIT_DONE;
}
