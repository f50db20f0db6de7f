/* The filter block (thesis B.8). */
#include "generate/blocks/offering.h"
#include "generate/builder.h"

static bool filter_may_yield(const Database *database, const Node *node, ItemId item)
{
    const char *property = node_setting(node, "property");
    return !property || item_passes_filter(database, item, property, node_value_setting(node));
}

static void filter_expand(Expansion *expansion)
{
    const char *property = node_setting(expansion->node, "property");
    const char *value = node_value_setting(expansion->node);
    ItemId item = expansion->demand.item;
    if (!filter_may_yield(expansion->database, expansion->node, item)) {
        expansion_refuse(
            expansion, "the filter wants '%s'%s%s; give that to '%s', or loosen the filter",
            property, value ? " to be " : "", value ? value : "", expansion_name(expansion, item));
        return;
    }
    Offer offer = {0};
    offer_demand(&offer, expansion->demand);
    expansion_offer(expansion, &offer);
}

static InstanceId filter_build(PuzzleBuilder *builder, const Task *task, const InstanceId *inputs)
{
    (void)builder;
    (void)task;
    return inputs[0];
}

static void filter_check(const Database *database, const Node *node, Location where,
                         Diagnostics *diagnostics)
{
    const char *property = node_setting(node, "property");
    const char *value = node_value_setting(node);
    if (property && value && string_equal_folded(property, "classname") &&
        !string_ends_with(value, " key")) {
        const char *user = string_format(diagnostics->arena, "block '%s'", node->name);
        database_resolve(database, value, user, where, diagnostics);
    }
}

const BlockRules FILTER_RULES = {
    .expand = filter_expand,
    .build = filter_build,
    .check = filter_check,
    .may_yield = filter_may_yield,
};
