#include "generate/blocks/offering.h"

#include "generate/blocks/sharing.h"

/* Only what one option overdraws by itself. Competition between options is the searches' work. */
static bool claims_allowed(Expansion *expansion, const Offer *offer)
{
    for (int i = 0; i < offer->claim_count; i++) {
        ItemId item = offer->claims[i];
        const Facts *facts = database_facts(expansion->database, item);
        int copies = 0;
        for (int j = 0; j < offer->claim_count; j++) {
            copies += offer->claims[j] == item;
        }
        if (facts->abstract) {
            expansion_refuse(expansion,
                             "it would need '%s', which is abstract; use one of its children, or "
                             "remove its 'abstract'",
                             expansion_name(expansion, item));
            return false;
        }
        if (copies > facts->capacity) {
            expansion_refuse(expansion,
                             "it would need %d of '%s', whose capacity is %d; raise that to %d",
                             copies, expansion_name(expansion, item), facts->capacity, copies);
            return false;
        }
    }
    return true;
}

static void add_offer(Expansion *expansion, const Offer *offer)
{
    /* An outline keeps no rule that ties one claim to another, or to a later step. */
    bool is_outline = expansion->graph->scope.kind == SCOPE_OUTLINE;
    if (!is_outline && !claims_allowed(expansion, offer)) {
        return;
    }
    Task *inputs[MOST_TASKS_AN_OPTION];
    int count = 0;
    for (; count < offer->input_count; count++) {
        Demand demand = offer->inputs[count];
        if (is_outline) {
            demand = (Demand){demand.item, 0, NONE, demand.contents};
        }
        inputs[count] = graph_task(expansion->graph, offer_node(expansion, offer, count), demand);
    }
    for (int i = 0; i < offer->prerequisite_count; i++) {
        inputs[count++] = offer->prerequisites[i];
    }
    Option option = {.inputs = inputs,
                     .input_count = count,
                     .claims = offer->claims,
                     .claim_count = offer->claim_count,
                     .detail = offer->detail};
    if (expansion->node->shared_inputs != 0) {
        sharing_pin(expansion, &option, offer->input_count);
    }
    expansion_add(expansion, option);
}

void expansion_offer(Expansion *expansion, const Offer *offer)
{
    if (!node_takes_part_in_sharing(expansion->node)) {
        add_offer(expansion, offer);
        return;
    }
    Offer adapted = *offer;
    if (sharing_adapt(expansion, &adapted)) {
        add_offer(expansion, &adapted);
    }
}

static bool can_move(const Expansion *expansion, Demand demand)
{
    return demand.flags & DEMAND_PORTABLE ||
           database_facts(expansion->database, demand.item)->carryable;
}

/* Offers the meeting with the inputs among the bits of `movers` made portable. */
static void offer_moved(Expansion *expansion, Offer offer, unsigned movers, bool only_way)
{
    for (int i = 0; i < offer.input_count; i++) {
        Demand *input = &offer.inputs[i];
        bool moves = movers & 1U << i;
        if (can_move(expansion, *input)) {
            continue;
        }
        if (input->flags & DEMAND_RIDES || (moves && input->flags & DEMAND_FIXED)) {
            expansion_refuse(expansion,
                             "moving '%s' here would let the player skip another container; "
                             "remove one of the two container blocks",
                             expansion_name(expansion, input->item));
            return;
        }
        if (moves) {
            input->flags |= DEMAND_PORTABLE | (only_way ? DEMAND_CARRYING_NEEDED : 0);
        } else if (only_way) {
            input->flags |= DEMAND_FIXED;
        }
    }
    expansion_offer(expansion, &offer);
}

/* What cannot be carried must arrive in a container. In a strict puzzle that is a needed step only
 * if the other side stays put, which the second offer demands. */
static void offer_with_movers(Expansion *expansion, const Offer *offer, unsigned movers)
{
    offer_moved(expansion, *offer, movers, false);
    if (expansion->graph->strict) {
        offer_moved(expansion, *offer, movers, true);
    }
}

void expansion_offer_meeting(Expansion *expansion, const Offer *offer)
{
    bool others_move = true;
    for (int i = 1; i < offer->input_count; i++) {
        others_move = others_move && can_move(expansion, offer->inputs[i]);
    }
    if (others_move || can_move(expansion, offer->inputs[0]) ||
        expansion->graph->scope.kind == SCOPE_OUTLINE) {
        expansion_offer(expansion, offer);
        return;
    }
    offer_with_movers(expansion, offer, ~1U);
    offer_with_movers(expansion, offer, 1U);
}

void expansion_offer_gathering(Expansion *expansion, const Offer *offer)
{
    int fixed = 0;
    for (int i = 0; i < offer->input_count; i++) {
        fixed += !can_move(expansion, offer->inputs[i]);
    }
    if (fixed <= 1 || expansion->graph->scope.kind == SCOPE_OUTLINE) {
        expansion_offer(expansion, offer);
        return;
    }
    for (int stays = 0; stays < offer->input_count; stays++) {
        if (!can_move(expansion, offer->inputs[stays])) {
            offer_with_movers(expansion, offer, ~(1U << stays));
        }
    }
}
