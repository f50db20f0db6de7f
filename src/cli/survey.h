/* The survey of `check --seeds`, with its clock and its progress bar. */
#pragma once

#include "cli/cli.h"

/* Surveys a database with one map or, given NULL, with whichever each seed picks. */
Outcome cli_survey(const Invocation *invocation, Arena *arena, const char *database,
                   const char *map);
