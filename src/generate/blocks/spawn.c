/* The spawn block (thesis B.1): the item lies in an area. */
#include "generate/blocks/offering.h"
#include "generate/builder.h"

/* What a box holds starts where the box does. */
static bool is_cast_for(Expansion *expansion)
{
    const Graph *graph = expansion->graph;
    if (expansion->facts->never_loose) {
        expansion_refuse(
            expansion,
            "'%s' never just lies about; let a step yield it, or remove its 'neverloose'",
            expansion_name(expansion, expansion->demand.item));
        return false;
    }
    Demand thing = expansion->demand;
    while (expansion_is_at_home(expansion, thing.item, expansion->node->area)) {
        if (thing.contents == NONE) {
            return true;
        }
        thing = graph->contents.at[thing.contents];
    }
    return false;
}

static void spawn_expand(Expansion *expansion)
{
    if (expansion->facts->knowledge) {
        expansion_refuse(expansion, "'%s' is knowledge, which cannot lie about; use a learn block",
                         expansion_name(expansion, expansion->demand.item));
    } else if (expansion_can_create(expansion) && is_cast_for(expansion)) {
        Offer offer = {.detail = spatial_kind_named(node_setting(expansion->node, "guard"))};
        offer_area(expansion, &offer, expansion->node->area);
        expansion_offer(expansion, &offer);
    }
}

static InstanceId spawn_build(PuzzleBuilder *builder, const Task *task, const InstanceId *inputs)
{
    (void)inputs;
    AreaId area = builder_reach(builder, task->node->area);
    InstanceId spawned = builder_create_yield(builder, task);
    Instance *instance = builder_instance(builder, spawned);
    instance->area = area;
    instance->guard = (SpatialKind)task->chosen->detail;
    return spawned;
}

static bool spawn_may_yield(const Database *database, const Node *node, ItemId item)
{
    (void)node;
    const Facts *facts = database_facts(database, item);
    return !facts->knowledge && !facts->never_loose;
}

const BlockRules SPAWN_RULES = {
    .expand = spawn_expand,
    .build = spawn_build,
    .may_yield = spawn_may_yield,
};
