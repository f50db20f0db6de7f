/* Playing a file's commands again, and noticing where they stray from what was recorded. */
#include "save/contents.h"

#include <string.h>

struct Recording {
    const SaveContents *contents;
    Run *run;
    int given; /* Commands so far. */
};

Destination destination_of(Arena *arena, const Run *run)
{
    RunStatus status = run_status(run);
    return (Destination){run_witch(run).site, status.steps, status.hints, status.mode,
                         state_encode(arena, run_state(run))};
}

static bool destination_equal(const Destination *a, const Destination *b)
{
    return site_equal(a->witch, b->witch) && a->steps == b->steps && a->hints == b->hints &&
           a->mode == b->mode && a->rules.count == b->rules.count &&
           memcmp(a->rules.at, b->rules.at, (size_t)a->rules.count * sizeof *a->rules.at) == 0;
}

Recording *recording_create(Arena *arena, const SaveContents *contents)
{
    Recording *recording = ARENA_NEW(arena, Recording, 1);
    *recording = (Recording){.contents = contents, .run = run_start(arena, contents->game)};
    return recording;
}

Run *recording_run(const Recording *recording)
{
    return recording->run;
}

static bool is_on_course(const Recording *recording)
{
    const LogEntryList *log = &run_log(recording->run)->entries;
    int given = recording->given;
    return log->count == given &&
           (given == 0 || LIST_LAST(log).check == recording->contents->log.at[given - 1].check);
}

/* What one solver allowed, another might decline, so none is asked. */
static bool recording_next(void *context, Run *run, Command *command)
{
    Recording *recording = context;
    const LogEntryList *log = &recording->contents->log;
    run_log(run)->trusting = recording->given < log->count && is_on_course(recording);
    if (run_log(run)->trusting) {
        *command = log->at[recording->given++].command;
    }
    return run_log(run)->trusting;
}

Pilot recording_pilot(Recording *recording)
{
    return (Pilot){recording_next, recording};
}

bool recording_agrees(const Recording *recording, Diagnostics *diagnostics)
{
    const SaveContents *contents = recording->contents;
    Arena *arena = run_log(recording->run)->arena;
    int given = recording->given;
    Location where = {contents->file, given > 0 ? contents->lines[given - 1] : 0, NULL};
    if (!is_on_course(recording) && given > 0) {
        Text command = {.arena = arena};
        command_write(&command, contents->log.at[given - 1].command);
        diagnose_error(diagnostics, where,
                       "the recording diverges at command %d, '%s', which does not do what was "
                       "recorded; the file is damaged or has been edited",
                       given, text_string(&command));
        return false;
    }
    Destination reached = destination_of(arena, recording->run);
    if (given == contents->log.count && !destination_equal(&reached, &contents->destination)) {
        diagnose_error(diagnostics, where,
                       "the recording diverges after its last command, number %d, which does not "
                       "lead to the saved state; the file is damaged or has been edited",
                       given);
        return false;
    }
    return true;
}
