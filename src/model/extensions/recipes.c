/* Making things and taking them apart, each seen from both ends. */
#include "model/extensions/extensions.h"

#include <stdlib.h>

static int compare_recipes(const void *left, const void *right)
{
    const ItemId *a = ((const Recipe *)left)->ingredients;
    const ItemId *b = ((const Recipe *)right)->ingredients;
    return a[0] != b[0] ? a[0] - b[0] : a[1] - b[1];
}

static RecipeList read_recipes(const Reading *reading)
{
    Value pairs = reading->property->value;
    Recipe *recipes = ARENA_NEW(reading->database->arena, Recipe, pairs.count);
    int count = 0;
    for (int i = 0; i < pairs.count; i++) {
        ItemId a = reading_item(reading, pairs.pairs[i].first);
        ItemId b = reading_item(reading, pairs.pairs[i].second);
        if (a != NONE && b != NONE) {
            recipes[count++] =
                (Recipe){{a < b ? a : b, a < b ? b : a}, {NONE, NONE}, reading->item};
        }
    }
    qsort(recipes, (size_t)count, sizeof *recipes, compare_recipes);
    RecipeList distinct = {.at = recipes, .capacity = pairs.count};
    for (int i = 0; i < count; i++) {
        if (distinct.count == 0 || compare_recipes(&LIST_LAST(&distinct), &recipes[i]) != 0) {
            recipes[distinct.count++] = recipes[i];
        }
    }
    return distinct;
}

static void add_condition(const Reading *reading, RecipeList *recipes, StringPair pair)
{
    ItemId ingredient = reading_item(reading, pair.first);
    ConditionId condition =
        ingredient == NONE ? NONE : reading_condition(reading, ingredient, pair.second);
    bool used = false;
    bool repeated = false;
    for (int i = 0; condition != NONE && i < 2 * recipes->count; i++) {
        Recipe *recipe = &recipes->at[i / 2];
        if (recipe->ingredients[i % 2] == ingredient) {
            used = true;
            repeated = repeated || recipe->needs[i % 2] != NONE;
            recipe->needs[i % 2] = condition;
        }
    }
    if (condition != NONE && (!used || repeated) && !reading->property->inherited) {
        diagnose_error(reading->diagnostics, reading_location(reading),
                       "'conditions' of '%s' names '%s'%s",
                       database_name(reading->database, reading->item), pair.first,
                       used ? " twice; keep one condition for each ingredient"
                            : ", which is not in its 'madeby'; name one of its ingredients");
    }
}

void extend_with_recipes(Database *database, void *context, Diagnostics *diagnostics)
{
    (void)context;
    for (ItemId item = 0; item < database->items.count; item++) {
        Reading made_by = reading_of(database, item, "madeby", diagnostics);
        RecipeList recipes = read_recipes(&made_by);
        Reading conditions = reading_of(database, item, "conditions", diagnostics);
        for (int i = 0; i < conditions.property->value.count; i++) {
            add_condition(&conditions, &recipes, conditions.property->value.pairs[i]);
        }
        facts_of(database, item)->made_by = recipes;
        for (int i = 0; i < recipes.count; i++) {
            const ItemId *ingredients = recipes.at[i].ingredients;
            LIST_PUSH(database->arena, &facts_of(database, ingredients[0])->makes, recipes.at[i]);
            if (ingredients[1] != ingredients[0]) {
                LIST_PUSH(database->arena, &facts_of(database, ingredients[1])->makes,
                          recipes.at[i]);
            }
        }
    }
}

void extend_with_parts(Database *database, void *context, Diagnostics *diagnostics)
{
    (void)context;
    for (ItemId item = 0; item < database->items.count; item++) {
        Reading reading = reading_of(database, item, "parts", diagnostics);
        ItemList parts = reading_items(&reading);
        if (parts.count > MOST_PARTS) {
            diagnose_error(diagnostics, reading_location(&reading),
                           "'%s' has %d parts; list at most %d", database_name(database, item),
                           parts.count, MOST_PARTS);
            continue;
        }
        facts_of(database, item)->parts = parts;
        for (int i = 0; i < parts.count; i++) {
            LIST_PUSH(database->arena, &facts_of(database, parts.at[i])->part_of, item);
        }
    }
}
