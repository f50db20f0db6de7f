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

/* Runs work that changes nothing and has no report. Its arena is a new one, since other threads may
 * be reading the object's. */
void call_ask(Work *work, const void *arguments);

/* The caller's room for a property in JSON, and the length of the whole. */
typedef struct {
    char *json;
    size_t size;
    size_t length;
} JsonAnswer;

/* Starts as the empty text, which stands for no such property. */
JsonAnswer answer_in(char *json, size_t size);

/* Answers with the property that the caller calls `name`, if there is one. */
void call_answer(Call *call, const PropertyList *properties, const PropertySpec *table,
                 const char *name, JsonAnswer *answer);

/* NULL outside the list. */
const char *api_property_at(const PropertyList *properties, int index);

/* An instance in some state of its puzzle. All zero for one that does not exist. */
typedef struct {
    const CrumbwitchPuzzle *puzzle;
    const State *state;
    InstanceId id;
} Subject;

/* In instance.c. The subject of the first must exist. */
CrumbwitchItem api_describe(Subject subject);
size_t api_get(Subject subject, const char *property, char *json, size_t size);
const char *api_property(Subject subject, int index);

static inline const char *api_area_name(const Puzzle *puzzle, AreaId area)
{
    return area == NONE ? NULL : puzzle->areas.at[area].name;
}
