/* What the solver, or any of its methods, can say of a state. */
#pragma once

typedef enum {
    VERDICT_WINNABLE,
    VERDICT_LOST,      /* Proven. */
    VERDICT_UNDECIDED, /* The budget ran out. */
} Verdict;
