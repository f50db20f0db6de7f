/* Reads the command line, and says how to use it. */
#pragma once

#include "cli/cli.h"

typedef struct {
    const char *name; /* Empty for the title screen. */
    ExitCode (*run)(const Invocation *invocation);
    unsigned flags;             /* The groups of flags that it takes. */
    const char *const *formats; /* For --format. Ends with NULL. */
    int least_files;
    int most_files;
    const char *operands;
    const char *help;
} Subcommand;

typedef struct {
    const Subcommand *subcommand; /* NULL if there is nothing to run, but only text to show. */
    const char *message;          /* Help, the version or what is wrong. */
    ExitCode exit_code;
} Parsed;

/* Fills in all of `invocation` but its library and, unless one is given, its seed. */
Parsed arguments_parse(Invocation *invocation, int count, char **words);
