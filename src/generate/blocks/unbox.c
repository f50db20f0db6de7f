/* The unboxing block (thesis B.6): it asks its input for a box that holds the item. */
#include "generate/blocks/offering.h"
#include "generate/blocks/walk.h"
#include "generate/builder.h"

enum {
    MOVEMENT = DEMAND_PORTABLE | DEMAND_CARRYING_NEEDED | DEMAND_FIXED | DEMAND_RIDES
};

static void unbox_expand(Expansion *expansion)
{
    Demand filler = expansion->demand;
    /* Whether a thing that cannot be carried moves is up to its box. */
    unsigned flags = expansion->facts->carryable ? 0 : filler.flags & MOVEMENT & ~DEMAND_RIDES;
    if (flags & DEMAND_CARRYING_NEEDED) {
        flags |= DEMAND_FILLING_NEEDED;
    }
    filler.flags &= ~(unsigned)MOVEMENT;
    DemandId contents = graph_contents_id(expansion->graph, filler);

    for (ListWalk walk = walk_items(expansion, expansion_boxes(expansion), 0); walk_next(&walk);) {
        ItemId box = walk.item;
        bool carryable = database_facts(expansion->database, box)->carryable;
        if (carryable && flags & DEMAND_FIXED) {
            expansion_refuse(expansion,
                             "it could be carried in '%s', so the player can skip another "
                             "container; remove one of the two container blocks",
                             expansion_name(expansion, box));
            continue;
        }
        Offer offer = {0};
        offer_new_item(&offer, box, carryable ? flags & DEMAND_FILLING_NEEDED : flags);
        offer.inputs[0].flags |= expansion->graph->strict ? DEMAND_ONLY_A_BOX : 0;
        offer.inputs[0].contents = contents;
        expansion_offer(expansion, &offer);
    }
    expansion_refuse(expansion,
                     "no container holds it; add an item with 'container' and a 'size' larger "
                     "than that of '%s'",
                     expansion_name(expansion, filler.item));
}

static InstanceId unbox_build(PuzzleBuilder *builder, const Task *task, const InstanceId *inputs)
{
    InstanceId box = inputs[0];
    InstanceId filler = builder_progress(builder, box)->holds;
    bool carryable = puzzle_facts(builder->puzzle, filler)->carryable;
    bool box_moves = builder_can_move(builder, box);
    builder_progress(builder, filler)->rides = box_moves;
    /* Otherwise taking it out could strand it. */
    if (builder_instance(builder, filler)->inside == box && !carryable && box_moves) {
        builder_relate(builder, RELATIONSHIP_INSERT, task)->insert =
            (Insert){.filler = filler, .container = box, .already = true};
    }
    return filler;
}

static bool unbox_may_yield(const Database *database, const Node *node, ItemId item)
{
    (void)node;
    return fitting_count(&database_facts(database, item)->fills) > 0;
}

const BlockRules UNBOX_RULES = {
    .expand = unbox_expand,
    .build = unbox_build,
    .may_yield = unbox_may_yield,
    .picks_for_item = true,
    .claims = {"containers for"},
};
