/* Names, numbers and truth values as people type them. */
#pragma once

#include "base/file.h"

/* Without the white space at its ends, no-break and zero-width spaces included. */
Bytes scalar_trim(Bytes bytes);

/* A copy, trimmed likewise, with plain spaces for no-break ones. */
const char *scalar_name_as_written(Arena *arena, const char *string);

/* Likewise, and with its accents composed, so that names which look the same are the same. */
const char *scalar_name(Arena *arena, const char *string);

bool scalar_is_blank(const char *string);

/* Whether it is one dash, of any length. */
bool scalar_is_dash(const char *string);

/* Whether `typed` is the lower-case `keyword`, but for letter case, spaces, "_" and "-". */
bool scalar_is_keyword(const char *typed, const char *keyword);

/* Reads "12", "+12", "12.0" or "1.2e1" exactly. False unless it is whole and fits. */
bool scalar_to_integer(const char *string, int64_t *integer);

/* Reads "TRUE", "yes", "x", "1", "sí" and their like. */
bool scalar_to_boolean(const char *string, bool *boolean);

/* Whether it can be taken for a truth value where none is expected. "sí" cannot. */
bool scalar_is_evidently_boolean(const char *string);

/* The start of a long string, to quote in a message. */
const char *scalar_excerpt(Arena *arena, Bytes bytes);
