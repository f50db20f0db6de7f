/* Turns what a block offers into options, where its items can be claimed and can meet. */
#pragma once

#include "generate/blocks/expansion.h"

/* Adds the option, unless its claims are abstract or beyond capacity by themselves. */
void expansion_offer(Expansion *expansion, const Offer *offer);

/* Likewise, once for each way in which the first input can be brought together with the others. */
void expansion_offer_meeting(Expansion *expansion, const Offer *offer);

/* Likewise, for each way in which all the inputs can be brought to one place. */
void expansion_offer_gathering(Expansion *expansion, const Offer *offer);
