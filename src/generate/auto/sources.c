#include "generate/auto/sources.h"

#include <string.h>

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

static bool can_follow(const Pass *pass, Mixture recipe)
{
    int had = 0;
    while (had < recipe.count && pass->had.marks[recipe.ingredients[had]]) {
        had++;
    }
    return had == recipe.count;
}

/* Among the `count` recipes from `start` on, which are the list at that address. */
static Source by_recipe(Pass *pass, const Facts *facts, const void *list, int start, int count)
{
    int first = count > 0 ? index_map_get(&pass->recipes, key_of_address(list)) : 0;
    if (first == NONE) {
        first = 0;
        while (first < count && !can_follow(pass, sources_recipe(facts, start + first))) {
            first++;
        }
        index_map_put(&pass->recipes, key_of_address(list), first);
    }
    if (first == count) {
        return (Source){0};
    }
    Mixture recipe = sources_recipe(facts, start + first);
    Source source = {.kind = SOURCE_RECIPE, .input_count = recipe.count};
    memcpy(source.inputs, recipe.ingredients, sizeof source.inputs);
    return source;
}

static Source source_of(Pass *pass, const Facts *facts)
{
    ItemId teacher = facts->knowledge ? sieve_list(&pass->had, facts->taught_by) : NONE;
    if (teacher != NONE) {
        return (Source){SOURCE_TEACHER, 1, {teacher}};
    }
    ItemId giver = sieve_set(&pass->traders, &facts->given_by);
    if (giver != NONE) {
        ItemList requests = database_facts(pass->database, giver)->requests;
        return (Source){SOURCE_TRADE, 2, {giver, sieve_list(&pass->had, requests)}};
    }
    for (int i = 0; i < facts->part_of.count; i++) {
        ItemId whole = facts->part_of.at[i];
        ItemList tools = database_facts(pass->database, whole)->taken_apart_with;
        ItemId tool = sieve_list(&pass->had, tools);
        if (pass->had.marks[whole] && (tools.count == 0 || tool != NONE)) {
            return (Source){SOURCE_WHOLE, tools.count > 0 ? 2 : 1, {whole, tool}};
        }
    }
    int pairs = facts->made_by.count;
    Source source = by_recipe(pass, facts, facts->made_by.at, 0, pairs);
    return source.kind != SOURCE_NONE
               ? source
               : by_recipe(pass, facts, facts->mixed_from.at, pairs, facts->mixed_from.count);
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
        had[item] = !facts->abstract && sources_may_lie_about(facts);
        sources[item].kind = had[item] ? SOURCE_LIES_ABOUT : SOURCE_NONE;
    }
    Arena *scratch = arena_child(arena);
    int passes = 0;
    for (; passes < MOST_PASSES && find_more(scratch, database, sources, had); passes++) {
        arena_reset(scratch);
    }
    arena_destroy(scratch);
    bool complete = passes < MOST_PASSES;
    for (ItemId item = 0; item < database->items.count; item++) {
        const Facts *facts = database_facts(database, item);
        complete = complete && (had[item] || facts->abstract || facts->knowledge ||
                                fitting_count(&facts->fills) == 0);
    }
    return (Sources){sources, complete};
}
