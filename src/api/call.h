/* What the library's entry points share: its objects, and running work so that every failure,
 * that of memory included, ends in a report. */
#pragma once

#include "api/crumbwitch.h"
#include "content/content_file.h"
#include "rules/state.h"

typedef enum {
    DATABASE_OPEN,
    DATABASE_EXTENDING,
    DATABASE_FINISHED,
    DATABASE_SPOILT
} DatabaseStage;

/* Each object lives in a root arena of its own. */
struct CrumbwitchDatabase {
    Arena *arena;
    Database *database;
    DatabaseStage stage;
};

struct CrumbwitchMap {
    Arena *arena;
    MapSource *source;
    Names areas; /* Indexed like the source's. */
    Names blocks;
};

struct CrumbwitchPuzzle {
    Arena *arena;
    const Rules *rules;
    const State *start;
    const char **names; /* By instance. */
    const char *json;
};

typedef struct {
    Arena *arena;   /* The object's. */
    Arena *scratch; /* Lasts for the call. */
    Diagnostics diagnostics;
    CrumbwitchStatus status; /* If left alone, it follows from the diagnostics. */
    void *created;
} Call;

typedef void Work(Call *call, const void *arguments);

/* Where content comes from: a file, bytes with a name, or, with no name, nowhere. */
typedef struct {
    const char *name;
    const Bytes *bytes;
} Origin;

CrumbwitchStatus call_run(Arena *arena, Work *work, const void *arguments,
                          CrumbwitchReport *report);

/* Runs work in a new arena, and returns what it created. On failure, frees that arena. */
void *call_create(Work *work, const void *arguments, CrumbwitchReport *report);

/* Reports CRUMBWITCH_BAD_CALL, and returns false. */
bool call_reject(CrumbwitchReport *report, const char *why);

/* Copies as many whole characters as fit, and a NUL. */
void call_copy_text(char *to, size_t size, const char *text);

/* In puzzle.c. */
CrumbwitchItem api_describe(const CrumbwitchPuzzle *puzzle, const State *state, InstanceId id);
