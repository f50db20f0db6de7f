/* What a database's extensions work out about each item.
 *
 * Items that inherit a list share what is worked out from it, so no list here may be changed, and
 * work on all of them should take a list's address as the sign that it has been seen before. */
#pragma once

#include "base/index_set.h"

typedef int ItemId;
typedef int MutableId;   /* A property that can change, such as temperature. */
typedef int ConditionId; /* A mutable property with one of its values: temperature = hot. */

typedef IntList ItemList;
typedef IntList ConditionList;

enum {
    MOST_PARTS = 4,
    MOST_INGREDIENTS = 4
};

typedef struct {
    ConditionId id;
    MutableId property;
    const char *value;
    IndexSet changers; /* The thesis's `changedby`, shared by all items that can be so. */
} Condition;

typedef struct {
    ItemId ingredients[2];
    ConditionId needs[2]; /* What each ingredient must be, or NONE. */
    ItemId result;
} Recipe;

/* A recipe apart from its result, so that many items can share it. The lower index comes first. */
typedef struct {
    ItemId ingredients[2];
} IngredientPair;

typedef LIST(IngredientPair) IngredientPairList;

/* An ingredient's view of the recipes that it has with one other. */
typedef struct {
    ItemId partner;
    const IndexSet *results;
} Pairing;

typedef LIST(Pairing) PairingList;

/* The ingredients of a recipe of any length, sorted. One may come more than once. */
typedef struct {
    ItemId ingredients[MOST_INGREDIENTS];
    int count;
} Mixture;

typedef LIST(Mixture) MixtureList;

/* An ingredient's view of a recipe of three or four. */
typedef struct {
    const Mixture *mixture;
    const IndexSet *results;
} Mixing;

typedef LIST(Mixing) MixingList;

/* A gift that changes the character who asked for it. */
typedef struct {
    ItemId gift;
    ConditionId becomes;
    ItemId asked_as; /* The need that the gift meets, or NONE if it is named itself. */
} Favour;

typedef LIST(Favour) FavourList;

/* One direction of "fits in". Those that fit by size are a stretch of one sorted array, since
 * listing them for every item would take quadratic room. */
typedef struct {
    IndexSet named; /* Its shared parts may have knowledge, and those that size admits too. */
    ItemList by_size;
} Fitting;

/* The needs that an item's lists name. See needs.h. */
typedef struct {
    ItemList requests;
    ItemList taken_apart_with;
    ItemList mended_with;
    ItemList opened_by;
    MixtureList recipes; /* As written, those that have a need among their ingredients. */
} NamedNeeds;

/* Lists but those of favours and mixings are sorted and have no repeats. A need is spelt out as
 * its members, but any list may still name an abstract item that has none. */
typedef struct {
    int capacity; /* At least 1. */
    int64_t size;
    bool carryable; /* True of all knowledge. */
    bool npc;
    bool abstract;
    bool container;
    bool knowledge;
    bool destroy_on_combine; /* These three are false of all knowledge. */
    bool destroy_on_change;
    bool destroy_on_unlock;
    bool keeps_key;
    IngredientPairList made_by;
    const IndexMap *needs; /* NULL, or by ingredient; see facts_need_of. */
    PairingList makes;
    IndexSet given_by;
    IndexSet gives;
    ItemList requests;
    IndexSet can_be; /* Conditions. A shared part has all those of one property, and no others. */
    ConditionList changes;
    Fitting fills;
    Fitting filled_by;
    ItemList parts;
    ItemList part_of;
    ItemList taken_apart_with;
    ItemList mended_with;
    ItemList taught_by;
    ItemList opened_by;
    FavourList swayed_by;
    MixtureList mixed_from; /* These two are `made_by` and `makes` for recipes of three or four. */
    MixingList mixes_into;
    ItemList members; /* Of a need: the items that meet it. */
    ItemList classes; /* The needs that it meets. */
    NamedNeeds named_needs;
    StringList homes; /* These four are its casting; see casting.h. The homes are as written. */
    int draw_weight;
    bool always_present;
    bool never_loose;
} Facts;

/* For the sorted lists in Facts. */
#define FACTS_INCLUDE(list, index) indices_sorted_contain((list).at, (list).count, (index))

/* May count an item twice. */
static inline int fitting_count(const Fitting *fitting)
{
    return fitting->named.count + fitting->by_size.count;
}

static inline bool facts_has_recipe(const Facts *facts)
{
    return facts->made_by.count + facts->mixed_from.count > 0;
}

static inline bool facts_is_ingredient(const Facts *facts)
{
    return facts->makes.count + facts->mixes_into.count > 0;
}

static inline IngredientPair ingredient_pair(ItemId a, ItemId b)
{
    return (IngredientPair){{a < b ? a : b, a < b ? b : a}};
}

/* For qsort and bsearch. */
int ingredient_pairs_compare(const void *left, const void *right);
int mixtures_compare(const void *left, const void *right);

/* Of 2 to MOST_INGREDIENTS items in any order. */
Mixture mixture_of(const ItemId *ingredients, int count);

/* How many times the item comes in it. */
int mixture_amount(const Mixture *mixture, ItemId item);

/* What the item makes together with another. Empty if nothing. */
const IndexSet *facts_results_with(const Facts *facts, ItemId partner);

/* What an ingredient must be in the item's recipes, or NONE. */
ConditionId facts_need_of(const Facts *facts, ItemId ingredient);
