#include "generate/blocks/expansion.h"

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

bool pair_is_plain(const Database *database, ItemId a, ItemId b, const bool *given)
{
    const Facts *first = database_facts(database, a);
    return given[a] && given[b] && (a != b || first->capacity > 1) &&
           (first->carryable || database_facts(database, b)->carryable);
}
