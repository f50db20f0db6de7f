/* The OR block (thesis B.9). The demand says whether the item must be portable, so unlike the
 * thesis's this one need not fear what the other branch would have yielded. */
#include "generate/blocks/offering.h"
#include "generate/builder.h"

static void or_expand(Expansion *expansion)
{
    for (int i = 0; i < expansion->node->input_count; i++) {
        Offer offer = {.first_input = i};
        offer_demand(&offer, expansion->demand);
        expansion_offer(expansion, &offer);
    }
}

static InstanceId or_build(PuzzleBuilder *builder, const Task *task, const InstanceId *inputs)
{
    (void)builder;
    (void)task;
    return inputs[0];
}

static bool or_yields_from(const Database *database, ItemId item, const bool *given)
{
    (void)database;
    return given[item];
}

const BlockRules OR_RULES = {
    .expand = or_expand,
    .build = or_build,
    .yields_from = or_yields_from,
};
