/* The take-apart block: the item is one of the parts of a whole, and the others come out too. */
#include "generate/blocks/offering.h"
#include "generate/blocks/walk.h"
#include "generate/builder.h"

/* The other parts come out whether or not they are wanted, so they count against capacity. */
static void offer_whole(Expansion *expansion, ItemId whole, ItemId tool)
{
    const ItemList *parts = &database_facts(expansion->database, whole)->parts;
    Offer offer = {0};
    offer_new_item(&offer, whole, 0);
    if (tool != NONE) {
        offer_new_item(&offer, tool, 0);
    }
    for (int i = 0; i < parts->count; i++) {
        if (parts->at[i] != database_original(expansion->database, expansion->demand.item)) {
            offer_claim(&offer, parts->at[i]);
        }
    }
    expansion_offer_meeting(expansion, &offer);
}

static void offer_ways(Expansion *expansion, ItemId whole)
{
    const ItemList *tools = &database_facts(expansion->database, whole)->taken_apart_with;
    bool by_hand = expansion->node->input_count == 1;
    if (by_hand != (tools->count == 0)) {
        expansion_refuse(expansion, "'%s' comes apart %s", expansion_name(expansion, whole),
                         by_hand ? "only with a tool; link a block to this one's 'tool'"
                                 : "by hand; unlink this block's 'tool'");
    } else if (by_hand) {
        offer_whole(expansion, whole, NONE);
    } else {
        for (ListWalk walk = walk_items(expansion, *tools, 1); walk_next(&walk);) {
            offer_whole(expansion, whole, walk.item);
        }
    }
}

static void take_apart_expand(Expansion *expansion)
{
    const ItemList *wholes = &expansion->facts->part_of;
    if (wholes->count == 0) {
        expansion_refuse(expansion, "it is part of nothing; add '%s' to some item's 'parts'",
                         expansion_name(expansion, expansion->demand.item));
    }
    if (expansion_can_create(expansion)) {
        for (ListWalk walk = walk_items(expansion, *wholes, 0); walk_next(&walk);) {
            offer_ways(expansion, walk.item);
        }
    }
}

static InstanceId take_apart_build(PuzzleBuilder *builder, const Task *task,
                                   const InstanceId *inputs)
{
    const ItemList *parts = &puzzle_facts(builder->puzzle, inputs[0])->parts;
    TakeApart take_apart = {.whole = inputs[0],
                            .tool = task->node->input_count > 1 ? inputs[1] : NONE};
    take_apart.parts[take_apart.part_count++] = builder_create_yield(builder, task);
    for (int i = 0; i < parts->count; i++) {
        if (parts->at[i] != database_original(builder->puzzle->database, task->demand.item)) {
            take_apart.parts[take_apart.part_count++] = builder_add_instance(builder, parts->at[i]);
        }
    }
    builder_relate(builder, RELATIONSHIP_TAKE_APART, task)->take_apart = take_apart;
    return take_apart.parts[0];
}

static bool take_apart_may_yield(const Database *database, const Node *node, ItemId item)
{
    (void)node;
    return database_facts(database, item)->part_of.count > 0;
}

const BlockRules TAKE_APART_RULES = {
    .expand = take_apart_expand,
    .build = take_apart_build,
    .may_yield = take_apart_may_yield,
    .picks_for_item = true,
    .claims = {"things that contain", "tools and other parts for"},
};
