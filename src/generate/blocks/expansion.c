#include "generate/blocks/expansion.h"

#include "generate/blocks/sharing.h"
#include "model/casting.h"

/* Only the first refusal is kept, so a block can end with a general one that is heard only if it
 * had nothing more telling to say. */
void expansion_refuse(Expansion *expansion, const char *format, ...)
{
    budget_spend(&expansion->graph->budget, 1);
    expansion->considered++;
    if (expansion->why && expansion->why->length == 0) {
        va_list arguments;
        va_start(arguments, format);
        text_vaddf(expansion->why, format, arguments);
        va_end(arguments);
    }
}

const char *expansion_name(const Expansion *expansion, ItemId item)
{
    return database_name(expansion->database, item);
}

bool expansion_can_create(Expansion *expansion)
{
    if (expansion->demand.flags & DEMAND_PORTABLE && !expansion->facts->carryable) {
        expansion_refuse(expansion,
                         "'%s' cannot be carried to where it is needed; make it carryable, or "
                         "pass it through a container block",
                         expansion_name(expansion, expansion->demand.item));
        return false;
    }
    return true;
}

bool expansion_is_at_home(Expansion *expansion, ItemId item, MapAreaId area)
{
    const Area *place = &expansion->graph->map->areas.at[area].area;
    if (!casting_is_at_home(database_facts(expansion->database, item), place)) {
        expansion_refuse(expansion,
                         "'%s' is not at home in area '%s'; add a word of that area's name, title "
                         "or theme to its 'homeplaces'",
                         expansion_name(expansion, item), place->name);
        return false;
    }
    return true;
}

bool expansion_can_wake(Expansion *expansion)
{
    if (expansion->demand.flags & DEMAND_DORMANT) {
        expansion_refuse(expansion,
                         "a later block already mends or sways it; remove one of the two");
        return false;
    }
    if (expansion->demand.flags & DEMAND_ONLY_A_BOX) {
        expansion_refuse(expansion, "only its contents are used, so the player can skip this step; "
                                    "remove the block");
        return false;
    }
    return true;
}

void offer_demand(Offer *offer, Demand demand)
{
    offer->inputs[offer->input_count++] = demand;
}

void offer_claim(Offer *offer, ItemId item)
{
    offer->claims[offer->claim_count++] = item;
}

void offer_new_item(Offer *offer, ItemId item, unsigned flags)
{
    Demand demand = demand_for(item);
    demand.flags = flags;
    offer_demand(offer, demand);
    offer_claim(offer, item);
}

/* The start's zone is always open, and leaving it out keeps most spawns free of any choice. */
void offer_area(Expansion *expansion, Offer *offer, MapAreaId area)
{
    Graph *graph = expansion->graph;
    ZoneId zone = graph->map->areas.at[area].zone;
    if (zone != graph->map->areas.at[graph->map->start].zone) {
        offer->prerequisites[offer->prerequisite_count++] =
            graph_task(graph, graph_zone_slot(graph, zone), demand_for(NONE));
    }
}

void expansion_add(Expansion *expansion, Option option)
{
    Graph *graph = expansion->graph;
    size_t inputs = (size_t)option.input_count;
    size_t claims = (size_t)option.claim_count;
    option.inputs = arena_copy(graph->arena, option.inputs, inputs, inputs, sizeof(Task *));
    option.claims = arena_copy(graph->arena, option.claims, claims, claims, sizeof(ItemId));
    LIST_PUSH(graph->arena, &graph->offered, option);
    expansion->considered++;
    budget_spend(&graph->budget, COST_GRAPH_PART);
    /* Giving up early leaves the time for a sample, which has a budget of its own. */
    if (graph->scope.kind == SCOPE_WHOLE && graph->offered.count > MOST_ORDINARY_OPTIONS &&
        --graph->allowance < 0) {
        budget_exhaust(&graph->budget);
    }
}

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

bool pair_is_plain(const Database *database, ItemId a, ItemId b, const bool *given)
{
    const Facts *first = database_facts(database, a);
    return given[a] && given[b] && (a != b || first->capacity > 1) &&
           (first->carryable || database_facts(database, b)->carryable);
}
