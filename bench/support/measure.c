#include "support/measure.h"

#include <stdio.h>
#include <stdlib.h>
#include <time.h>

double measure_now(void)
{
    struct timespec now;
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &now);
    return (double)now.tv_sec + (double)now.tv_nsec / 1e9;
}

static int compare_samples(const void *left, const void *right)
{
    double a = *(const double *)left;
    double b = *(const double *)right;
    return (a > b) - (a < b);
}

double measure_percentile(Samples *samples, double percent)
{
    if (samples->count == 0) {
        return 0;
    }
    qsort(samples->at, (size_t)samples->count, sizeof *samples->at, compare_samples);
    return samples->at[(int)((samples->count - 1) * percent / 100)];
}

void measure_report(const char *work, double figure, const char *unit, double target)
{
    printf("%-62s %10.3f %-5s", work, figure, unit);
    if (target > 0) {
        printf(" target %g%s", target, figure > target ? "  MISSED" : "");
    }
    printf("\n");
    fflush(stdout);
}
