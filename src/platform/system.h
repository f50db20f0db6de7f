/* What the program can learn of its surroundings: the user, its own place, the time and chance. */
#pragma once

#include <time.h>

#include "platform/files.h"

typedef enum {
    USER_DATA,
    USER_SETTINGS
} UserFolder;

typedef struct {
    char code[4]; /* Of ISO 639, such as "es". Empty where the user has not said. */
} UserLanguage;

typedef enum {
    ZONE_UTC,
    ZONE_LOCAL
} TimeZone;

/* A variable of the environment. NULL if it is empty or not set. */
const char *system_variable(const char *name);

/* The language that the user would most like to read. */
UserLanguage system_language(void);

/* Where programs each keep a folder of the user's files. It may not exist yet. */
void system_user_folder(UserFolder folder, PathBuffer *path);

/* The path of the running program. False where the system does not tell. */
bool system_program(PathBuffer *path);

/* Since 1970. */
int64_t system_seconds(void);

/* Since some moment that stays the same while the program runs, for timing. */
int64_t system_nanoseconds(void);

/* False if the calendar does not reach that many seconds since 1970. */
bool system_date(int64_t seconds, TimeZone zone, struct tm *date);

void system_pause(int milliseconds);

/* Bits that differ at each call, for fresh seeds. Nothing else may let chance in. */
uint64_t system_entropy(void);
