/* The combine block (thesis B.2). An option's detail is twice its recipe, plus one if the
 * ingredients are taken the other way round. */
#include "generate/blocks/walk.h"
#include "generate/builder.h"

static void offer_recipe(Expansion *expansion, int detail)
{
    Recipe recipe = database_recipe(expansion->database, expansion->demand.item,
                                    expansion->facts->made_by.at[detail / 2]);
    Offer offer = {.detail = detail};
    for (int input = 0; input < 2; input++) {
        int side = (detail + input) % 2;
        if (!expansion_admits(expansion, input, recipe.ingredients[side])) {
            return;
        }
        offer_new_item(&offer, recipe.ingredients[side], 0);
        if (recipe.needs[side] != NONE) {
            offer.inputs[input].constraints =
                graph_constrain(expansion->graph, NONE, CONSTRAINT_REQUIRED, recipe.needs[side]);
        }
    }
    expansion_offer_meeting(expansion, &offer);
}

/* Both ways round, since the block's two inputs may be able to yield different things. */
static void combine_expand(Expansion *expansion)
{
    const IngredientPairList *recipes = &expansion->facts->made_by;
    if (recipes->count == 0) {
        expansion_refuse(expansion, "no recipe makes it; give '%s' a 'madeby'",
                         expansion_name(expansion, expansion->demand.item));
    }
    if (!expansion_can_create(expansion)) {
        return;
    }
    for (ListWalk walk = WALK_INDICES(expansion, *recipes); walk_next(&walk);) {
        int i = walk.index;
        offer_recipe(expansion, 2 * i);
        if (recipes->at[i].ingredients[0] != recipes->at[i].ingredients[1]) {
            offer_recipe(expansion, 2 * i + 1);
        }
    }
}

static InstanceId combine_build(PuzzleBuilder *builder, const BuildStep *step)
{
    const Facts *facts = database_facts(builder->puzzle->database, step->task->demand.item);
    Combine combine = {.ingredient_count = 2,
                       .result = builder_create_instance(builder, step->task->demand)};
    for (int input = 0; input < 2; input++) {
        Need *need = &combine.ingredients[input];
        ConditionId condition =
            facts_need_of(facts, builder_instance(builder, step->inputs[input])->item);
        *need = (Need){.instance = step->inputs[input], .contains = NONE};
        if (condition != NONE) {
            LIST_PUSH(builder->arena, &need->conditions, condition);
            builder_start_so(builder, need->instance, condition);
        }
    }
    builder_relate(builder, RELATIONSHIP_COMBINE, step->node)->combine = combine;
    return combine.result;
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
    (void)node;
    return database_facts(database, item)->made_by.count > 0;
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
