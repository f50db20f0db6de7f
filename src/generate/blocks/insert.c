/* The insertion block (thesis B.5): it yields the box, with a filler inside. */
#include "generate/blocks/offering.h"
#include "generate/blocks/walk.h"
#include "generate/builder.h"

static void offer_filling(Expansion *expansion, Demand filler, bool is_new)
{
    Demand box = expansion->demand;
    box.contents = NONE;
    box.flags = (box.flags | DEMAND_EMPTY) & ~(unsigned)DEMAND_FILLING_NEEDED;
    if (expansion->graph->strict && (expansion->facts->carryable || box.flags & DEMAND_PORTABLE)) {
        /* It will move with this box, so another container before this one could be skipped. */
        filler.flags |= DEMAND_RIDES;
    }
    /* Where carrying is the only reason for the step, the filler must have no other way. */
    if (box.flags & DEMAND_ONLY_A_BOX) {
        filler.flags |= DEMAND_FIXED;
    }
    Offer offer = {0};
    offer_demand(&offer, box);
    offer_demand(&offer, filler);
    if (is_new) {
        offer_claim(&offer, filler.item);
    }
    expansion_offer_meeting(expansion, &offer);
}

static void insert_expand(Expansion *expansion)
{
    Demand demand = expansion->demand;
    if (demand.flags & DEMAND_EMPTY) {
        expansion_refuse(expansion, "a later block fills it too, and a container holds one item; "
                                    "remove one of the two");
    } else if (expansion->graph->strict && !(demand.flags & DEMAND_FILLING_NEEDED)) {
        expansion_refuse(expansion,
                         "nothing has to ride in it, so the player can skip this step; use a "
                         "container only where two things that cannot be carried must meet");
    } else if (demand.contents != NONE) {
        offer_filling(expansion, expansion->graph->contents.at[demand.contents], false);
    } else {
        for (ListWalk walk = walk_items(expansion, expansion_fillers(expansion), 1);
             walk_next(&walk);) {
            offer_filling(expansion, demand_for(walk.item), true);
        }
        expansion_refuse(expansion,
                         "nothing fits in it; make '%s' a container with a larger 'size'",
                         expansion_name(expansion, demand.item));
    }
}

static InstanceId insert_build(PuzzleBuilder *builder, const Task *task, const InstanceId *inputs)
{
    InstanceId box = inputs[0];
    InstanceId filler = inputs[1];
    builder_put_in(builder, filler, box);
    builder_relate(builder, RELATIONSHIP_INSERT, task)->insert =
        (Insert){.filler = filler, .container = box};
    return box;
}

const BlockRules INSERT_RULES = {
    .expand = insert_expand,
    .build = insert_build,
    .if_skippable =
        "nothing has to ride in the container; use container-combine, or mark the map strict",
    .claims = {"things that fit in"},
};
