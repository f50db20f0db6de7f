/* The learn block: the item is knowledge, gained by reading or listening (thesis 7.1.1). */
#include "generate/blocks/offering.h"
#include "generate/blocks/walk.h"
#include "generate/builder.h"

static void learn_expand(Expansion *expansion)
{
    const ItemList *teachers = &expansion->facts->taught_by;
    if (!expansion->facts->knowledge || teachers->count == 0) {
        expansion_refuse(expansion, "it cannot be learnt; give '%s' 'knowledge' and a 'taughtby'",
                         expansion_name(expansion, expansion->demand.item));
        return;
    }
    for (ListWalk walk = walk_items(expansion, *teachers, 0); walk_next(&walk);) {
        Offer offer = {0};
        offer_new_item(&offer, walk.item, 0);
        expansion_offer(expansion, &offer);
    }
}

static InstanceId learn_build(PuzzleBuilder *builder, const Task *task, const InstanceId *inputs)
{
    InstanceId knowledge = builder_create_yield(builder, task);
    builder_relate(builder, RELATIONSHIP_LEARN, task)->learn = (Learn){inputs[0], knowledge};
    return knowledge;
}

static bool learn_may_yield(const Database *database, const Node *node, ItemId item)
{
    (void)node;
    return database_facts(database, item)->knowledge &&
           database_facts(database, item)->taught_by.count > 0;
}

const BlockRules LEARN_RULES = {
    .expand = learn_expand,
    .build = learn_build,
    .may_yield = learn_may_yield,
    .claims = {"teachers of"},
};
