#include "generate/auto/sources.h"

enum {
    MOST_PASSES = 64
};

/* One look at every item. What it remembers of a list may go stale, which the next one mends. */
typedef struct {
    const Database *database;
    Sieve had;
    Sieve traders;
    IndexMap recipes; /* By the address of a list: the first that can be followed, or its count. */
} Pass;

static Source by_recipe(Pass *pass, IngredientPairList recipes)
{
    int first = recipes.count > 0 ? index_map_get(&pass->recipes, key_of_address(recipes.at)) : 0;
    if (first == NONE) {
        first = 0;
        while (first < recipes.count && !(pass->had.marks[recipes.at[first].ingredients[0]] &&
                                          pass->had.marks[recipes.at[first].ingredients[1]])) {
            first++;
        }
        index_map_put(&pass->recipes, key_of_address(recipes.at), first);
    }
    if (first == recipes.count) {
        return (Source){0};
    }
    const ItemId *ingredients = recipes.at[first].ingredients;
    return (Source){SOURCE_RECIPE, {ingredients[0], ingredients[1]}};
}

static Source source_of(Pass *pass, const Facts *facts)
{
    ItemId teacher = sieve_list(&pass->had, facts->taught_by);
    if (teacher != NONE) {
        return (Source){SOURCE_TEACHER, {teacher, NONE}};
    }
    ItemId giver = sieve_set(&pass->traders, &facts->given_by);
    if (giver != NONE) {
        ItemList requests = database_facts(pass->database, giver)->requests;
        return (Source){SOURCE_TRADE, {giver, sieve_list(&pass->had, requests)}};
    }
    for (int i = 0; i < facts->part_of.count; i++) {
        ItemId whole = facts->part_of.at[i];
        ItemList tools = database_facts(pass->database, whole)->taken_apart_with;
        ItemId tool = sieve_list(&pass->had, tools);
        if (pass->had.marks[whole] && (tools.count == 0 || tool != NONE)) {
            return (Source){SOURCE_WHOLE, {whole, tool}};
        }
    }
    return by_recipe(pass, facts->made_by);
}

/* False if it finds nothing new. */
static bool find_more(Arena *scratch, const Database *database, Source *sources, bool *had)
{
    bool *trades = ARENA_NEW(scratch, bool, database->items.count);
    Pass pass = {
        database, {had, {.arena = scratch}}, {trades, {.arena = scratch}}, {.arena = scratch}};
    for (ItemId item = 0; item < database->items.count; item++) {
        trades[item] =
            had[item] && sieve_list(&pass.had, database_facts(database, item)->requests) != NONE;
    }
    bool found = false;
    for (ItemId item = 0; item < database->items.count; item++) {
        const Facts *facts = database_facts(database, item);
        if (!had[item] && !facts->abstract) {
            sources[item] = source_of(&pass, facts);
            had[item] = sources[item].kind != SOURCE_NONE;
            found = found || had[item];
        }
    }
    return found;
}

Sources sources_find(Arena *arena, const Database *database)
{
    Source *sources = ARENA_NEW(arena, Source, database->items.count);
    bool *had = ARENA_NEW(arena, bool, database->items.count);
    for (ItemId item = 0; item < database->items.count; item++) {
        const Facts *facts = database_facts(database, item);
        had[item] = !facts->abstract && !facts->knowledge;
        sources[item].kind = had[item] ? SOURCE_LIES_ABOUT : SOURCE_NONE;
    }
    Arena *scratch = arena_child(arena);
    int passes = 0;
    for (; passes < MOST_PASSES && find_more(scratch, database, sources, had); passes++) {
        arena_reset(scratch);
    }
    arena_destroy(scratch);
    return (Sources){sources, passes < MOST_PASSES};
}
