/* The restore block: the item starts broken, and works once a part has mended it. */
#include "generate/blocks/offering.h"
#include "generate/blocks/walk.h"
#include "generate/builder.h"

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
    for (ListWalk walk = walk_items(expansion, *parts, 1); walk_next(&walk);) {
        Offer offer = {0};
        offer_demand(&offer, broken);
        offer_new_item(&offer, walk.item, 0);
        expansion_offer_meeting(expansion, &offer);
    }
}

static InstanceId restore_build(PuzzleBuilder *builder, const Task *task, const InstanceId *inputs)
{
    const Database *database = builder->puzzle->database;
    Instance *broken = builder_instance(builder, inputs[0]);
    broken->works_when = database->mended;
    LIST_PUSH(builder->arena, &broken->state, database->broken);
    builder_relate(builder, RELATIONSHIP_RESTORE, task)->restore = (Restore){inputs[0], inputs[1]};
    return inputs[0];
}

static bool restore_may_yield(const Database *database, const Node *node, ItemId item)
{
    (void)node;
    return database_facts(database, item)->mended_with.count > 0;
}

const BlockRules RESTORE_RULES = {
    .expand = restore_expand,
    .build = restore_build,
    .may_yield = restore_may_yield,
    .if_skippable = "the thing need not work; mark the map strict",
    .claims = {"parts that mend"},
};
