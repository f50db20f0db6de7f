/* A stored number as a spreadsheet shows it, but alike in every locale and with no floating point.
 *
 * Private to this folder. */
#pragma once

#include "base/text.h"

typedef enum {
    SHOWN_PLAIN, /* To 15 digits, with no grouping or currency. */
    SHOWN_WHOLE,
    SHOWN_PERCENT,
    SHOWN_DATE, /* These three as in ISO 8601. */
    SHOWN_TIME,
    SHOWN_DATE_AND_TIME
} NumberShown;

typedef struct {
    NumberShown shown;
    int least_digits; /* Of a whole number, as in "007". */
    bool from_1904;   /* Days are counted from then, and not from 1900. */
} NumberFormat;

/* What one of Excel's codes, such as "0.0%" or "d mmm", comes to. */
NumberFormat number_format_of_code(const char *code);

/* Likewise for a format that is known by its number alone. */
NumberFormat number_format_built_in(int id);

/* What is no number comes back as it is. */
const char *number_show(Arena *arena, const char *stored, NumberFormat format);

/* For a date that is stored as such, like "2020-02-29T00:00:00". */
const char *number_show_date(Arena *arena, const char *stored);
