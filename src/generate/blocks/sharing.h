/* What a shared node changes in the options of the blocks round it, which need not know of it.
 *
 * An item is as a rule claimed by its consumer. A shared one has several, so it is claimed by the
 * node that brings it in. Each consumer sets that node the same plain task, and pins it to that. */
#pragma once

#include "generate/blocks/expansion.h"

/* Moves the offer's claims and makes its demands plain. False, with a refusal, if it would use up
 * or move a shared thing. */
bool sharing_adapt(Expansion *expansion, Offer *offer);

/* Gives an option its pins. Only its first `input_count` inputs yield items. */
void sharing_pin(Expansion *expansion, Option *option, int input_count);
