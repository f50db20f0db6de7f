/* Making things and taking them apart, each seen from both ends. */
#include "model/extensions/extensions.h"

#include <stdlib.h>
#include <string.h>

#include "base/content_limits.h"

/* One pair in one list of recipes, and the items that have that list. */
typedef struct {
    IngredientPair pair; /* First, so that these sort as pairs do. */
    int holding;
} RecipeEntry;

typedef LIST(RecipeEntry) RecipeEntryList;

/* What one `madeby` comes to. */
typedef struct {
    IngredientPairList pairs;
    MixtureList mixtures;
    MixtureList with_needs;
} RecipeBook;

static int sort_distinct(void *elements, int count, size_t size,
                         int (*compare)(const void *, const void *))
{
    if (count == 0) {
        return 0;
    }
    char *bytes = elements;
    qsort(bytes, (size_t)count, size, compare);
    size_t last = 0;
    for (size_t i = 1; i < (size_t)count; i++) {
        if (compare(bytes + last * size, bytes + i * size) != 0) {
            memmove(bytes + ++last * size, bytes + i * size, size);
        }
    }
    return (int)last + 1;
}

static void add_recipe(Arena *arena, RecipeBook *book, const ItemId *ingredients, int count)
{
    if (count == 2) {
        LIST_PUSH(arena, &book->pairs, ingredient_pair(ingredients[0], ingredients[1]));
    } else {
        LIST_PUSH(arena, &book->mixtures, mixture_of(ingredients, count));
    }
}

/* Adds a recipe once for each way to choose members of its needs. */
static void spell_out(const PropertyReading *reading, RecipeBook *book, Mixture written)
{
    Database *database = reading->database;
    ItemList choices[MOST_INGREDIENTS] = {0};
    bool has_need = false;
    int64_t ways = 1;
    for (int i = 0; i < written.count; i++) {
        choices[i] = meanings_of(database, &written.ingredients[i]);
        has_need = has_need || choices[i].at[0] != written.ingredients[i];
        ways *= ways > LIMIT_STOOD_FOR ? 1 : choices[i].count;
    }
    if (has_need && !reading_afford(reading, ways)) {
        return;
    }
    if (has_need) {
        LIST_PUSH(database->arena, &book->with_needs, written);
    }
    for (int way = 0; way < ways; way++) {
        ItemId chosen[MOST_INGREDIENTS] = {0};
        for (int i = 0, rest = way; i < written.count; i++) {
            chosen[i] = choices[i].at[rest % choices[i].count];
            rest /= choices[i].count;
        }
        add_recipe(database->arena, book, chosen, written.count);
    }
}

static RecipeBook read_recipes(const PropertyReading *reading)
{
    Value recipes = reading->property->value;
    RecipeBook book = {0};
    LIST_RESERVE(reading->database->arena, &book.pairs, recipes.count);
    for (int i = 0; i < recipes.count; i++) {
        PairParts names = pair_parts(recipes.pairs[i]);
        ItemId items[MOST_INGREDIENTS];
        for (int j = 0; j < names.count; j++) {
            items[j] = reading_item(reading, names.at[j]);
        }
        if (indices_find(items, names.count, NONE) == NONE) {
            spell_out(reading, &book, mixture_of(items, names.count));
        }
    }
    book.pairs.count = sort_distinct(book.pairs.at, book.pairs.count, sizeof(IngredientPair),
                                     ingredient_pairs_compare);
    book.mixtures.count =
        sort_distinct(book.mixtures.at, book.mixtures.count, sizeof(Mixture), mixtures_compare);
    return book;
}

/* A pair that is in only one list of recipes, as nearly all are, shares that list's results. */
static const IndexSet *results_of(Database *database, const RecipeEntry *entries, int count,
                                  const IndexSet *holders)
{
    if (count == 1) {
        return &holders[entries[0].holding];
    }
    IndexSet *results = ARENA_NEW(database->arena, IndexSet, 1);
    for (int i = 0; i < count; i++) {
        ItemList items = holders[entries[i].holding].own;
        facts_add(database, results, items, database_facts(database, items.at[0])->made_by.count);
    }
    index_set_finish(results);
    return results;
}

/* Taking the pairs in order leaves each ingredient's `makes` in the order of its partners. */
static void add_pairings(Database *database, RecipeEntryList entries, const IndexSet *holders)
{
    if (entries.count > 0) {
        qsort(entries.at, (size_t)entries.count, sizeof *entries.at, ingredient_pairs_compare);
    }
    for (int first = 0, end = 0; first < entries.count; first = end) {
        IngredientPair pair = entries.at[first].pair;
        while (end < entries.count && ingredient_pairs_compare(&entries.at[end].pair, &pair) == 0) {
            end++;
        }
        const IndexSet *results = results_of(database, &entries.at[first], end - first, holders);
        ItemId a = pair.ingredients[0];
        ItemId b = pair.ingredients[1];
        LIST_PUSH(database->arena, &facts_of(database, a)->makes, (Pairing){b, results});
        if (a != b) {
            LIST_PUSH(database->arena, &facts_of(database, b)->makes, (Pairing){a, results});
        }
    }
}

static void add_mixings(Database *database, MixtureList mixtures, const IndexSet *results)
{
    for (int i = 0; i < mixtures.count; i++) {
        const Mixture *mixture = &mixtures.at[i];
        for (int j = 0; j < mixture->count; j++) {
            ItemId ingredient = mixture->ingredients[j];
            if (j == 0 || ingredient != mixture->ingredients[j - 1]) {
                LIST_PUSH(database->arena, &facts_of(database, ingredient)->mixes_into,
                          (Mixing){mixture, results});
            }
        }
    }
}

void extend_with_recipes(Database *database, void *scratch, Diagnostics *diagnostics)
{
    HoldingList holdings = holdings_of(scratch, database, "madeby", diagnostics);
    IndexSet *holders = ARENA_NEW(database->arena, IndexSet, holdings.count);
    RecipeEntryList entries = {0};
    for (int i = 0; i < holdings.count; i++) {
        const Holding *holding = &holdings.at[i];
        RecipeBook book = read_recipes(&holding->reading);
        holders[i] = (IndexSet){.own = holding->holders, .count = holding->holders.count};
        for (int j = 0; j < holding->holders.count; j++) {
            Facts *facts = facts_of(database, holding->holders.at[j]);
            facts->made_by = book.pairs;
            facts->mixed_from = book.mixtures;
            facts->named_needs.recipes = book.with_needs;
        }
        for (int j = 0; j < book.pairs.count; j++) {
            LIST_PUSH(scratch, &entries, (RecipeEntry){book.pairs.at[j], i});
        }
        add_mixings(database, book.mixtures, &holders[i]);
    }
    add_pairings(database, entries, holders);
}

void extend_with_parts(Database *database, void *scratch, Diagnostics *diagnostics)
{
    HoldingList holdings = holdings_of(scratch, database, "parts", diagnostics);
    for (int i = 0; i < holdings.count; i++) {
        const Holding *holding = &holdings.at[i];
        ItemList parts = reading_items(&holding->reading);
        if (parts.count > MOST_PARTS) {
            diagnose_error(diagnostics, reading_location(&holding->reading),
                           "'%s' has %d parts; list at most %d",
                           database_name(database, holding->reading.item), parts.count, MOST_PARTS);
            continue;
        }
        for (int j = 0; j < holding->holders.count; j++) {
            facts_of(database, holding->holders.at[j])->parts = parts;
        }
    }
    for (ItemId item = 0; item < database->items.count; item++) {
        ItemList parts = database_facts(database, item)->parts;
        for (int i = 0; i < parts.count; i++) {
            LIST_PUSH(database->arena, &facts_of(database, parts.at[i])->part_of, item);
        }
    }
}
