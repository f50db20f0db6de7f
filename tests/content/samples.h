/* Reading small files that are written out in the tests. */
#pragma once

#include "content/database_file.h"
#include "content/map_file.h"
#include "support/sandbox.h"

/* Text that should be refused, and a part of the message that it should get. */
typedef struct {
    const char *text;
    const char *message;
} Refusal;

/* So that samples need no backslashes, ` stands for a double quote in all of them. */
Bytes sample_bytes(Arena *arena, const char *text);

/* These fail on any message. The file is called "f", and its format is told from its content. */
Database *sample_database(Arena *arena, const char *text);
MapSource *sample_map(Arena *arena, const char *text);

void assert_databases_refused(Arena *arena, const Refusal *refusals, int count);

/* The same items in the same order, with the same properties. */
void assert_same_database(const Database *a, const Database *b);

void assert_no_messages(const Diagnostics *diagnostics);
