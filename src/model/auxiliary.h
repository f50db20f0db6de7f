/* Whether uses that the database allows, but the puzzle does not need, work (thesis 6.1.2). */
#pragma once

typedef enum {
    AUXILIARY_SAFE, /* They work while the game provably stays winnable. */
    AUXILIARY_OFF,
    AUXILIARY_ALL,
} AuxiliaryMode;
