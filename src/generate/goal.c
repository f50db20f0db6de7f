#include "generate/goal.h"

#include "base/letters.h"
#include "base/random.h"
#include "generate/auto/sources.h"

enum {
    MOST_RECIPES_REPEATED = 64
};

typedef struct {
    ItemId item;
    int next; /* Among the ingredients of all its recipes. */
} DepthFrame;

typedef struct {
    Arena *arena;
    const Database *database;
    int *depths;
    LIST(DepthFrame) path;
    IndexMap first_holders; /* By the address of a long list of recipes. */
} DepthSearch;

/* Counts through the ingredients of all the item's recipes. NONE past the last. */
static ItemId ingredient_at(const Facts *facts, int index)
{
    if (index < 2 * facts->made_by.count) {
        return facts->made_by.at[index / 2].ingredients[index % 2];
    }
    index -= 2 * facts->made_by.count;
    if (index == MOST_INGREDIENTS * facts->mixed_from.count) {
        return NONE;
    }
    const Mixture *mixture = &facts->mixed_from.at[index / MOST_INGREDIENTS];
    return mixture->ingredients[index % MOST_INGREDIENTS % mixture->count];
}

/* An item that shares a long list of recipes with an earlier one takes that one's depth. */
static void enter(DepthSearch *search, ItemId item)
{
    const Facts *facts = database_facts(search->database, item);
    uint64_t lists = hash_mix(hash_mix(0, key_of_address(facts->made_by.at)),
                              key_of_address(facts->mixed_from.at));
    ItemId earlier = index_map_get(&search->first_holders, lists);
    if (earlier != NONE) {
        search->depths[item] = search->depths[earlier] > 0 ? search->depths[earlier] : 1;
        return;
    }
    if (facts->made_by.count + facts->mixed_from.count > MOST_RECIPES_REPEATED) {
        index_map_put(&search->first_holders, lists, item);
    }
    search->depths[item] = 0;
    LIST_PUSH(search->arena, &search->path, (DepthFrame){item, 0});
}

/* The longest chain of recipes under each item. A recipe that leads back up the chain ends it. */
static int *recipe_depths(Arena *scratch, const Database *database)
{
    int *depths = indices_create(scratch, database->items.count);
    DepthSearch search = {scratch, database, depths, .first_holders = {.arena = scratch}};
    for (ItemId root = 0; root < database->items.count; root++) {
        if (depths[root] == NONE) {
            enter(&search, root);
        }
        while (search.path.count > 0) {
            DepthFrame *visit = &LIST_LAST(&search.path);
            ItemId ingredient = ingredient_at(database_facts(database, visit->item), visit->next);
            if (ingredient == NONE) {
                search.path.count--;
                continue;
            }
            if (depths[ingredient] == NONE) {
                enter(&search, ingredient);
                continue;
            }
            if (depths[ingredient] >= depths[visit->item]) {
                depths[visit->item] = depths[ingredient] + 1;
            }
            visit->next++;
        }
    }
    return depths;
}

bool *goal_needed_items(Arena *arena, const Database *database)
{
    bool *needed = ARENA_NEW(arena, bool, database->items.count);
    IndexMap seen = {.arena = arena};
    for (ItemId item = 0; item < database->items.count; item++) {
        const Facts *facts = database_facts(database, item);
        needed[item] = needed[item] || facts_is_ingredient(facts) || facts->parts.count > 0;
        const ItemList lists[] = {facts->requests, facts->taken_apart_with, facts->mended_with,
                                  facts->taught_by, facts->opened_by};
        for (int i = 0; i < COUNT_OF(lists); i++) {
            for (int j = UNSEEN_COUNT(&seen, lists[i]) - 1; j >= 0; j--) {
                needed[lists[i].at[j]] = true;
            }
        }
        for (int i = UNSEEN_COUNT(&seen, facts->swayed_by) - 1; i >= 0; i--) {
            needed[facts->swayed_by.at[i].gift] = true;
        }
    }
    return needed;
}

static bool is_key_or_tool(const Database *database, ItemId item)
{
    const Facts *facts = database_facts(database, item);
    const char *name = database_name(database, item);
    return string_equal(name, "key") || string_ends_with(name, " key") ||
           item_passes_filter(database, item, "key", "true") || facts->changes.count > 0 ||
           fitting_count(&facts->filled_by) > 0 || facts->knowledge || facts->npc;
}

/* Where nothing has every virtue, the earlier ones count for more. */
static int64_t merit(const Database *database, ItemId item, bool in_reach, bool needed, int depth)
{
    const Facts *facts = database_facts(database, item);
    const bool virtues[] = {
        in_reach,
        depth > 0 || facts->given_by.count > 0 || facts->part_of.count > 0,
        !is_key_or_tool(database, item),
        !needed,
        facts->carryable,
    };
    int64_t sum = 0;
    for (int i = 0; i < COUNT_OF(virtues); i++) {
        sum = 2 * sum + virtues[i];
    }
    return sum << 32 | depth;
}

ItemId goal_infer(Arena *scratch, const Database *database)
{
    const int *depths = recipe_depths(scratch, database);
    const bool *needed = goal_needed_items(scratch, database);
    Sources sources = sources_find(scratch, database);
    ItemId best = NONE;
    int64_t best_merit = -1;
    for (ItemId item = 0; item < database->items.count; item++) {
        bool in_reach = sources.of[item].kind != SOURCE_NONE || !sources.complete;
        int64_t item_merit = merit(database, item, in_reach, needed[item], depths[item]);
        if (!database_facts(database, item)->abstract && !database->items.at[item].built_in &&
            item_merit > best_merit) {
            best = item;
            best_merit = item_merit;
        }
    }
    return best;
}

static ItemId resolve_goal(const Database *database, const char *name, Location where,
                           Diagnostics *diagnostics)
{
    /* A database keeps decomposed accents only where they tell two items apart. */
    if (database_find_in_master_list(database, name) == NONE) {
        name = letters_composed(diagnostics->arena, name);
    }
    ItemId goal = database_resolve(database, name, "the goal", where, diagnostics);
    if (goal != NONE && database_facts(database, goal)->abstract) {
        diagnose_error(diagnostics, where,
                       "the goal '%s' is abstract, so it never appears; name another item", name);
        return NONE;
    }
    return goal;
}

static ItemId announce_inferred(Arena *scratch, const Database *database, Diagnostics *diagnostics)
{
    ItemId goal = goal_infer(scratch, database);
    if (goal == NONE) {
        diagnose_error(diagnostics, (Location){.file = database->file},
                       "the database has no item that could be the goal; add one");
    } else {
        diagnose_note(diagnostics, item_location(database, goal),
                      "no goal is named, so it is '%s'; choose another with --goal or a 'goal'",
                      database_name(database, goal));
    }
    return goal;
}

ItemList goal_candidates(Arena *arena, const Database *database, const char *named, Location where,
                         Diagnostics *diagnostics)
{
    const char *own = properties_text(&database->about, "goal", NULL);
    if (!named && own) {
        named = own;
        where = database_location(database, properties_find(&database->about, "goal")->line, NULL);
    }
    ItemList goals = {0};
    for (ItemId item = 0; !named && item < database->items.count; item++) {
        if (item_text(database, item, "ending", NULL) && !database->items.at[item].built_in &&
            !database_facts(database, item)->abstract) {
            LIST_PUSH(arena, &goals, item);
        }
    }
    if (goals.count == 0) {
        ItemId goal = named ? resolve_goal(database, named, where, diagnostics)
                            : announce_inferred(arena, database, diagnostics);
        if (goal != NONE) {
            LIST_PUSH(arena, &goals, goal);
        }
    }
    return goals;
}

ItemId goal_for_seed(const ItemList *goals, const char *seed)
{
    if (goals->count == 1) {
        return goals->at[0];
    }
    Random random = random_from_seed(seed, STREAM_ENDING);
    return goals->at[random_below(&random, goals->count)];
}
