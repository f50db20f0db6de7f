#include "model/facts.h"

#include <stdlib.h>

int ingredient_pairs_compare(const void *left, const void *right)
{
    const ItemId *a = ((const IngredientPair *)left)->ingredients;
    const ItemId *b = ((const IngredientPair *)right)->ingredients;
    return a[0] != b[0] ? a[0] - b[0] : a[1] - b[1];
}

static int compare_pairings(const void *left, const void *right)
{
    return ((const Pairing *)left)->partner - ((const Pairing *)right)->partner;
}

const IndexSet *facts_results_with(const Facts *facts, ItemId partner)
{
    static const IndexSet NOTHING = {0};
    const Pairing wanted = {.partner = partner};
    const Pairing *found = facts->makes.count == 0
                               ? NULL
                               : bsearch(&wanted, facts->makes.at, (size_t)facts->makes.count,
                                         sizeof wanted, compare_pairings);
    return found ? found->results : &NOTHING;
}

ConditionId facts_need_of(const Facts *facts, ItemId ingredient)
{
    return facts->needs ? index_map_get(facts->needs, (uint64_t)ingredient) : NONE;
}
