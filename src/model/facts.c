#include "model/facts.h"

#include <stdlib.h>

int ingredient_pairs_compare(const void *left, const void *right)
{
    const ItemId *a = ((const IngredientPair *)left)->ingredients;
    const ItemId *b = ((const IngredientPair *)right)->ingredients;
    return a[0] != b[0] ? a[0] - b[0] : a[1] - b[1];
}

int mixtures_compare(const void *left, const void *right)
{
    const Mixture *a = left;
    const Mixture *b = right;
    for (int i = 0; i < a->count && i < b->count; i++) {
        if (a->ingredients[i] != b->ingredients[i]) {
            return a->ingredients[i] - b->ingredients[i];
        }
    }
    return a->count - b->count;
}

Mixture mixture_of(const ItemId *ingredients, int count)
{
    Mixture mixture = {.count = count};
    for (int i = 0; i < count; i++) {
        int at = i;
        for (; at > 0 && mixture.ingredients[at - 1] > ingredients[i]; at--) {
            mixture.ingredients[at] = mixture.ingredients[at - 1];
        }
        mixture.ingredients[at] = ingredients[i];
    }
    return mixture;
}

int mixture_amount(const Mixture *mixture, ItemId item)
{
    int amount = 0;
    for (int i = 0; i < mixture->count; i++) {
        amount += mixture->ingredients[i] == item;
    }
    return amount;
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
