/* The combine block (thesis B.2), with recipes of as many ingredients as it has inputs. */
#include "generate/blocks/offering.h"
#include "generate/blocks/walk.h"
#include "generate/builder.h"

static void offer_in_order(Expansion *expansion, const Mixture *recipe)
{
    Offer offer = {0};
    for (int input = 0; input < recipe->count; input++) {
        ItemId ingredient = recipe->ingredients[input];
        if (!expansion_admits(expansion, input, ingredient)) {
            return;
        }
        offer_new_item(&offer, ingredient, 0);
        ConditionId needed = facts_need_of(expansion->facts, ingredient);
        if (needed != NONE) {
            offer.inputs[input].constraints =
                graph_constrain(expansion->graph, NONE, CONSTRAINT_REQUIRED, needed);
        }
    }
    expansion_offer_gathering(expansion, &offer);
}

/* In every order, since the block's inputs may be able to yield different things. Each ingredient
 * from `settled` on takes that place in turn, which leaves the rest sorted. */
static void offer_recipe(Expansion *expansion, Mixture recipe, int settled)
{
    if (settled == recipe.count - 1) {
        offer_in_order(expansion, &recipe);
        return;
    }
    for (int i = settled; i < recipe.count; i++) {
        ItemId next = recipe.ingredients[i];
        if (i == settled || next != recipe.ingredients[settled]) {
            recipe.ingredients[i] = recipe.ingredients[settled];
            recipe.ingredients[settled] = next;
            offer_recipe(expansion, recipe, settled + 1);
        }
    }
}

static void offer_pairs(Expansion *expansion)
{
    IngredientPairList pairs = expansion->facts->made_by;
    for (ListWalk walk = WALK_INDICES(expansion, pairs); walk_next(&walk);) {
        const ItemId *pair = pairs.at[walk.index].ingredients;
        offer_recipe(expansion, (Mixture){{pair[0], pair[1]}, 2}, 0);
    }
}

static void offer_mixtures(Expansion *expansion)
{
    MixtureList mixtures = expansion->facts->mixed_from;
    for (ListWalk walk = WALK_INDICES(expansion, mixtures); walk_next(&walk);) {
        if (mixtures.at[walk.index].count == expansion->node->input_count) {
            offer_recipe(expansion, mixtures.at[walk.index], 0);
        }
    }
}

static void combine_expand(Expansion *expansion)
{
    const Facts *facts = expansion->facts;
    const char *name = expansion_name(expansion, expansion->demand.item);
    int count = expansion->node->input_count;
    if (!facts_has_recipe(facts)) {
        expansion_refuse(expansion, "no recipe makes it; give '%s' a 'madeby'", name);
    } else if (expansion_can_create(expansion)) {
        (count == 2 ? offer_pairs : offer_mixtures)(expansion);
        expansion_refuse(expansion,
                         "the block has %d ingredients and the recipe for '%s' has %d; link as "
                         "many, or add a recipe",
                         count, name, facts->made_by.count > 0 ? 2 : facts->mixed_from.at[0].count);
    }
}

static void insist_on_states(PuzzleBuilder *builder, const Facts *result, Combine *combine)
{
    for (int i = 0; i < combine->ingredient_count; i++) {
        Need *need = &combine->ingredients[i];
        ConditionId condition =
            facts_need_of(result, builder_instance(builder, need->instance)->item);
        if (condition != NONE) {
            LIST_PUSH(builder->arena, &need->conditions, condition);
            builder_start_so(builder, need->instance, condition);
        }
    }
}

static InstanceId combine_build(PuzzleBuilder *builder, const Task *task, const InstanceId *inputs)
{
    const int count = task->node->input_count;
    const InstanceId result = builder_create_yield(builder, task);
    Combine *combine = &builder_relate(builder, RELATIONSHIP_COMBINE, task)->combine;
    combine->result = result;
    combine->ingredient_count = count;
    for (int i = 0; i < count; i++) {
        combine->ingredients[i].instance = inputs[i];
        combine->ingredients[i].contains = NONE;
    }
    const Facts *facts = puzzle_facts(builder->puzzle, result);
    if (facts->needs) {
        insist_on_states(builder, facts, combine);
    }
    return result;
}

static bool combine_yields_from(const Database *database, ItemId item, const bool *given)
{
    const IngredientPairList *recipes = &database_facts(database, item)->made_by;
    for (int i = 0; i < recipes->count && i < MOST_GLIMPSED; i++) {
        const ItemId *ingredients = recipes->at[i].ingredients;
        if (pair_is_plain(database, ingredients[0], ingredients[1], given)) {
            return true;
        }
    }
    return false;
}

static bool combine_may_yield(const Database *database, const Node *node, ItemId item)
{
    const Facts *facts = database_facts(database, item);
    return node->input_count == 2 ? facts->made_by.count > 0 : facts->mixed_from.count > 0;
}

static const char *combine_spends(const Database *database, int input, ItemId item, int detail)
{
    (void)input;
    (void)detail;
    return database_facts(database, item)->destroy_on_combine
               ? "a recipe uses it up; set its 'destroyoncombine' to false"
               : NULL;
}

const BlockRules COMBINE_RULES = {
    .expand = combine_expand,
    .build = combine_build,
    .spends = combine_spends,
    .may_yield = combine_may_yield,
    .claims_are_a_pair = true,
    .yields_from = combine_yields_from,
    .claims = {"ingredients of", "ingredients of"},
};
