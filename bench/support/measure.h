/* Timing for the benchmarks, and one way to print a figure beside its target. */
#pragma once

#include "base/list.h"

typedef LIST(double) Samples;

/* Seconds of processor time used by this process, which other work on the machine barely moves. */
double measure_now(void);

/* The value that `percent` of the samples do not exceed. Sorts them. */
double measure_percentile(Samples *samples, double percent);

/* Prints one row. The target is an upper bound, or 0 where there is none. */
void measure_report(const char *work, double figure, const char *unit, double target);
