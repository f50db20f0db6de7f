#include "generate/blocks/sharing.h"

#include <string.h>

#include "model/needs.h"

static void drop_claim(Offer *offer, ItemId item)
{
    int position = indices_find(offer->claims, offer->claim_count--, item);
    memmove(&offer->claims[position], &offer->claims[position + 1],
            (size_t)(offer->claim_count - position) * sizeof(ItemId));
}

/* One that cannot be carried stays where it is: were it to ride in a box for one user, whether the
 * other users' containers are needed would no longer be a local question. */
static bool make_plain(Expansion *expansion, const Node *shared, Demand *demand, const char *spent)
{
    bool carryable = database_facts(expansion->database, demand->item)->carryable;
    const char *fault = spent;
    if (!fault && demand->flags & DEMAND_SPENT) {
        fault = "the step would use it up; let another item serve, one that is kept";
    } else if (!fault && demand->flags & DEMAND_PORTABLE && !carryable) {
        fault = "it cannot be carried to where it is needed; make it carryable";
    }
    if (fault) {
        expansion_refuse(expansion, "'%s' would come from the shared block '%s', and %s",
                         expansion_name(expansion, demand->item), shared->name, fault);
    }
    demand->flags = carryable ? 0 : DEMAND_FIXED;
    return !fault;
}

bool sharing_adapt(Expansion *expansion, Offer *offer)
{
    const Graph *graph = expansion->graph;
    const BlockRules *rules = block_rules(graph, expansion->slot);
    if (expansion->node->family != NONE) {
        offer_claim(offer, expansion->demand.item);
    }
    for (int i = 0; i < offer->input_count; i++) {
        const Node *input = &graph->map->nodes.at[offer_node(expansion, offer, i)];
        Demand *demand = &offer->inputs[i];
        if (input->family == NONE) {
            continue;
        }
        drop_claim(offer, demand->item);
        if (graph->scope.kind == SCOPE_OUTLINE) {
            continue;
        }
        const char *spent =
            rules->spends ? rules->spends(graph->database, i, demand->item, offer->detail) : NULL;
        if (!input->shared) {
            demand->flags |= spent ? DEMAND_SPENT : 0;
        } else if (!make_plain(expansion, input, demand, spent)) {
            return false;
        }
    }
    return true;
}

/* Two things that meet one need would be asked for in the same words. */
static ItemId asked_as(const Database *database, ItemId asker, ItemId item)
{
    ItemList classes = database_classes(database, item);
    for (int i = 0; i < classes.count; i++) {
        if (FACTS_INCLUDE(database_facts(database, asker)->named_needs.requests, classes.at[i])) {
            return classes.at[i];
        }
    }
    return item;
}

void sharing_pin(Expansion *expansion, Option *option, int input_count)
{
    Graph *graph = expansion->graph;
    NodeId trader =
        block_rules(graph, expansion->slot)->is_a_trade ? option->inputs[0]->node->family : NONE;
    Pin pins[2 * MOST_INPUTS];
    size_t count = 0;
    for (int i = 0; i < input_count; i++) {
        const Task *input = option->inputs[i];
        if (input->shared) {
            Matter yield = {MATTER_YIELD, input->slot, NONE};
            pins[count++] = (Pin){graph_matter_id(graph, yield), input->id};
        }
        Matter trade = {MATTER_REWARD, trader, expansion->demand.item};
        if (i > 0 && trader != NONE) {
            trade.kind = MATTER_WANT;
            trade.item =
                asked_as(graph->database, option->inputs[0]->demand.item, input->demand.item);
        }
        /* The keys of plain doors are one item here, and each a different thing to the player. */
        if (trader != NONE && trade.item != graph->database->door_key) {
            pins[count++] = (Pin){graph_matter_id(graph, trade), expansion->slot};
        }
    }
    option->pins = arena_copy(graph->arena, pins, count, count, sizeof(Pin));
    option->pin_count = (int)count;
}
