/* The commands that a run has been given, from which it can be played again. */
#pragma once

#include "run/command.h"

typedef struct {
    Command command;
    uint16_t check; /* Of the run just after it, so that a replay can tell where it strays. */
} LogEntry;

typedef LIST(LogEntry) LogEntryList;

typedef struct {
    Arena *arena; /* The run's. */
    LogEntryList entries;
    uint64_t trace; /* Of every effect so far. */
    bool trusting;  /* The commands were accepted once already, so the solver has no veto. */
    bool unwatched; /* Nobody sees the events, so the solver is not asked for advice. */
    bool vetoed;    /* This command has left no mark, and so is not to be logged. */
    struct SaveOpening *save_opening; /* What every save of the run starts with, once written. */
} CommandLog;
