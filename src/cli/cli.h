/* What the subcommands share: the parsed command line, exit codes and printing. */
#pragma once

#include "session/start.h"
#include "words/say.h"

typedef enum {
    EXIT_DONE = 0,
    EXIT_BAD_FILE = 1, /* Or a lost run. */
    EXIT_BAD_USAGE = 2,
    EXIT_IMPOSSIBLE = 3,
    EXIT_UNDECIDED = 4,
} ExitCode;

/* A checked command line: only the flags of its subcommand are set, and the rest are zero. */
typedef struct {
    Arena *arena; /* Lasts as long as the program. */
    Library *library;
    RunOptions run;     /* With no --seed, it has none. */
    const char *code;   /* A share code, which stands for the options that shape the game. */
    StringList files;   /* The words that are not flags. */
    uint64_t count;     /* 1 unless given. */
    const char *format; /* One that the subcommand offers. Its first unless given. */
    uint64_t reckless;
    uint64_t seeds;
    uint64_t size;
    const char *record;
    const char *transcript;
    const char *language;
    const char *screenshot;
    const char *save_map;
    const char *save_database;
    bool watch;
    bool terminal;
    bool continuing; /* From the one of `files`, if there is one. */
} Invocation;

ExitCode command_title(const Invocation *invocation); /* With no subcommand. */
ExitCode command_play(const Invocation *invocation);
ExitCode command_saves(const Invocation *invocation);
ExitCode command_generate(const Invocation *invocation);
ExitCode command_autoplay(const Invocation *invocation);
ExitCode command_replay(const Invocation *invocation);
ExitCode command_check(const Invocation *invocation);
ExitCode command_convert(const Invocation *invocation);
ExitCode command_export(const Invocation *invocation);
ExitCode command_dig(const Invocation *invocation);
ExitCode command_riddle(const Invocation *invocation);
ExitCode command_words(const Invocation *invocation);
ExitCode command_edit(const Invocation *invocation);

/* Opens the puzzle maker that the flags or the share code name, and prints what is wrong with it.
 * `options` receives the run's options. NULL on failure, which is EXIT_BAD_FILE. */
PuzzleMaker *cli_open_content(const Invocation *invocation, RunOptions *options);

/* English, in which results are printed whatever the locale, since programs read them. */
Voice cli_voice(const Invocation *invocation);

/* Prints the messages to standard error and forgets them. The counts stay. */
void cli_report(Diagnostics *diagnostics);

/* Prints to standard output. A failed write is reported when the subcommand returns. */
void cli_print(const Text *text);

ExitCode cli_exit_code(Outcome outcome);
