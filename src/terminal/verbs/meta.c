#include "terminal/verbs/meta.h"

#include "terminal/board_text.h"
#include "terminal/narrate.h"
#include "terminal/tell.h"
#include "terminal/verbs/boards.h"

void verb_plain(Terminal *terminal, const Instruction *instruction)
{
    RoomId before = run_witch(terminal_run(terminal)).site.room;
    narrate_command(terminal, command_plain((CommandType)instruction->verb->number));
    if (instruction->verb->number != COMMAND_HINT && !terminal->stopped &&
        run_witch(terminal_run(terminal)).site.room == before) {
        board_describe(terminal);
    }
}

void verb_wait(Terminal *terminal, const Instruction *instruction)
{
    (void)instruction;
    narrate_command(terminal, command_plain(COMMAND_WAIT));
    TELL(terminal, STYLE_PROSE, "terminal.wait");
    boards_walk_through(terminal); /* A saved game may open with only that left to do. */
}

static const char *mode_name(Terminal *terminal, int mode)
{
    return TEXT_OF(terminal, "mode.*.name", .kind = AUXILIARY_NAMES[mode]);
}

void verb_mode(Terminal *terminal, const Instruction *instruction)
{
    for (int mode = 0; AUXILIARY_NAMES[mode] != NULL; mode++) {
        if (tokens_equal(instruction->words,
                         tokens_split(terminal->turn, mode_name(terminal, mode)))) {
            narrate_command(terminal, command_with(COMMAND_SET_MODE, mode));
            return;
        }
    }
    const char *present = mode_name(terminal, (int)run_status(terminal_run(terminal)).mode);
    TELL(terminal, STYLE_ASIDE, "terminal.mode", {text_for("mode", present)});
}

static const char *level_name(Terminal *terminal, Difficulty level)
{
    return TEXT_OF(terminal, "difficulty.*.name", .kind = difficulty_name(level));
}

void verb_difficulty(Terminal *terminal, const Instruction *instruction)
{
    Difficulty present = run_status(terminal_run(terminal)).difficulty;
    for (Difficulty level = DIFFICULTY_GENTLE; level < DIFFICULTY_COUNT; level++) {
        if (level != present &&
            tokens_equal(instruction->words,
                         tokens_split(terminal->turn, level_name(terminal, level)))) {
            narrate_command(terminal, command_with(COMMAND_SET_DIFFICULTY, (int)level));
            return;
        }
    }
    TELL(terminal, STYLE_ASIDE, "terminal.difficulty",
         {text_for("level", level_name(terminal, present))});
}

void verb_drawings(Terminal *terminal, const Instruction *instruction)
{
    terminal->words_only = !instruction->verb->number;
    TELL(terminal, STYLE_ASIDE,
         terminal->words_only ? "terminal.drawings.off" : "terminal.drawings.on");
    board_describe(terminal);
}
