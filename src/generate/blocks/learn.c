/* The learn block: the item is knowledge, gained by reading or listening (thesis 7.1.1). */
#include "generate/blocks/block.h"

static void learn_expand(Expansion *expansion)
{
    const ItemList *teachers = &expansion->facts->taught_by;
    if (!expansion->facts->knowledge || teachers->count == 0) {
        expansion_refuse(expansion, "it cannot be learnt; give '%s' 'knowledge' and a 'taughtby'",
                         expansion_name(expansion, expansion->demand.item));
        return;
    }
    for (int i = 0; i < teachers->count && expansion_goes_on(expansion); i++) {
        Offer offer = {0};
        offer_new_item(&offer, teachers->at[i], 0);
        expansion_offer(expansion, &offer);
    }
}

static InstanceId learn_build(Builder *builder, const Step *step)
{
    InstanceId knowledge = builder_create_instance(builder, step->task->demand);
    builder_relate(builder, RELATIONSHIP_LEARN, step->node)->learn =
        (Learn){step->inputs[0], knowledge};
    return knowledge;
}

const BlockRules LEARN_RULES = {
    .expand = learn_expand,
    .build = learn_build,
    .claims = {"teachers of"},
};
