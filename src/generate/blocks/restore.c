/* The restore block: the item starts broken, and works once a part has mended it. */
#include "generate/blocks/block.h"

static void restore_expand(Expansion *expansion)
{
    const ItemList *parts = &expansion->facts->mended_with;
    if (parts->count == 0) {
        expansion_refuse(expansion, "nothing mends it; give '%s' a 'mendedwith'",
                         expansion_name(expansion, expansion->demand.item));
    }
    if (!expansion_can_wake(expansion)) {
        return;
    }
    Demand broken = expansion->demand;
    broken.flags |= DEMAND_DORMANT;
    for (int i = 0; i < parts->count && expansion_goes_on(expansion); i++) {
        Offer offer = {0};
        offer_demand(&offer, broken);
        offer_new_item(&offer, parts->at[i], 0);
        expansion_offer_meeting(expansion, &offer);
    }
}

static InstanceId restore_build(Builder *builder, const Step *step)
{
    const Database *database = builder->puzzle->database;
    Instance *broken = builder_instance(builder, step->inputs[0]);
    broken->works_when = database->mended;
    LIST_PUSH(builder->arena, &broken->state, database->broken);
    builder_relate(builder, RELATIONSHIP_RESTORE, step->node)->restore =
        (Restore){step->inputs[0], step->inputs[1]};
    return step->inputs[0];
}

const BlockRules RESTORE_RULES = {
    .expand = restore_expand,
    .build = restore_build,
    .claims = {"parts that mend"},
};
