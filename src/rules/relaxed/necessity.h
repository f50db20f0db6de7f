/* Counting, which reachability cannot do: what every win must use up, against what there can be. */
#pragma once

#include "rules/relaxed/relevance.h"

typedef enum {
    NECESSITY_MET,
    NECESSITY_BARRED_SOME, /* They would use up what cannot be spared: survey again. */
    NECESSITY_UNAFFORDABLE,
} Necessity;

/* For a relevance whose live operators are known. */
Necessity necessity_weigh(Relevance *relevance);
