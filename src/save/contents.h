/* What a file of either format holds, which both opens as a save and plays as a recording. */
#pragma once

#include "run/run.h"
#include "save/save.h"

#define SAVE_KIND "crumbwitch save"

/* Where the commands must lead. */
typedef struct {
    Site witch;
    int steps;
    int hints;
    AuxiliaryMode mode;
    IntList rules; /* As state_encode gives it. */
} Destination;

typedef struct {
    const char *file;
    const Game *game;
    Run *snapshot; /* With no log, and not resumed. NULL in format 1, which has only commands. */
    Destination destination;
    LogEntryList log;
    int *lines; /* By entry of the log. */
} SaveContents;

/* Ignoring them is for tests of the checks that lie behind them. */
typedef enum {
    CHECKSUMS_HEEDED,
    CHECKSUMS_IGNORED
} Checksums;

/* NULL, with an error, if it is damaged or from a newer release. */
const SaveContents *contents_read(Arena *arena, Bytes bytes, const char *file, Checksums checksums,
                                  Diagnostics *diagnostics);

/* The run as it was saved. NULL, with an error, if that takes commands and they diverge. */
Run *contents_open(Arena *arena, const SaveContents *contents, Diagnostics *diagnostics);

Destination destination_of(Arena *arena, const Run *run);
Recording *recording_create(Arena *arena, const SaveContents *contents);
