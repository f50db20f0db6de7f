#include "content/shapes/gather.h"

#include "base/content_limits.h"
#include "content/shapes/records.h"

typedef enum {
    FLAW_NO_RESULT,
    FLAW_TOO_FEW,
    FLAW_TOO_MANY,
    FLAW_AMOUNTS,
    FLAW_COUNT
} RecipeFlaw;

/* Each may be on thousands of lines, so it gets one message. */
static const char *const FLAW_MESSAGES[] = {
    [FLAW_NO_RESULT] = "this recipe has no result, and is left out; say what it makes",
    [FLAW_TOO_FEW] = "this recipe has one ingredient, and is left out; give it two to four",
    [FLAW_TOO_MANY] = "this recipe has more than four ingredients, and is left out; split it",
    [FLAW_AMOUNTS] = "this recipe's amounts come to more than four, and are ignored; lower them",
};

typedef LIST(Json) JsonList;

typedef struct {
    Draft *draft;
    RecipeRecords records;
    bool results_listed; /* So that one which is not is a mistake. */
    bool ingredients_listed;
    Names results;          /* Of all the recipes. */
    Names reported;         /* Unknown names. */
    LIST(JsonList) made_by; /* By item. */
    IndexMap seen;          /* Recipes, by a hash of their result and ingredients. */
    int tried;              /* Towards LIMIT_RECIPES. */
    struct {
        int count;
        int first_line;
    } flaws[FLAW_COUNT];
} RecipeGatherer;

static void note_flaw(RecipeGatherer *gatherer, RecipeFlaw flaw, int line)
{
    if (gatherer->flaws[flaw].count++ == 0) {
        gatherer->flaws[flaw].first_line = line;
    }
}

static void report_flaws(const RecipeGatherer *gatherer)
{
    const Draft *draft = gatherer->draft;
    for (int flaw = 0; flaw < FLAW_COUNT; flaw++) {
        int others = gatherer->flaws[flaw].count - 1;
        if (others >= 0) {
            diagnose_warning(
                draft->diagnostics, draft_location(draft, gatherer->flaws[flaw].first_line), "%s%s",
                FLAW_MESSAGES[flaw],
                others > 0 ? string_format(draft->arena, " (and %d more)", others) : "");
        }
    }
}

static void add_names(Names *names, RecipeFormula formula)
{
    for (int i = 0; i < formula.portions.count; i++) {
        names_add(names, formula.portions.at[i].name);
    }
}

/* A file that lists most of the things that nothing makes was meant to list them all. */
static void see_what_is_listed(RecipeGatherer *gatherer)
{
    const RecipeRecords *records = &gatherer->records;
    Arena *scratch = arena_child(gatherer->draft->arena);
    Names alone = names_create_folded(scratch);
    Names used = names_create_folded(scratch);
    for (int i = 0; i < records->list.count; i++) {
        const RecipeRecord *record = &records->list.at[i];
        add_names(&gatherer->results, record->results);
        if (record->formulas.count == 0) {
            add_names(&alone, record->results);
        }
        for (int j = 0; j < record->formulas.count; j++) {
            add_names(&used, record->formulas.at[j]);
        }
    }
    int lead = 0;
    int known = 0;
    int raw = 0; /* Those that are listed, and that nothing makes. */
    for (int i = 0; i < used.strings.count; i++) {
        const char *name = used.strings.at[i];
        bool listed = roster_find(&records->roster, (Portion){.name = name}) != NONE;
        known += listed;
        if (names_find(&gatherer->results, name) != NONE) {
            lead += names_find(&alone, name) != NONE;
        } else {
            lead += listed ? 1 : -1;
            raw += listed;
        }
    }
    /* In one table, rows with no recipe that no recipe uses are its section headings or totals. */
    bool lists_materials = raw > 0 || gatherer->draft->recipes.count > 0;
    gatherer->results_listed =
        gatherer->draft->lists_items && records->lists_unmade && lists_materials;
    gatherer->ingredients_listed = gatherer->results_listed || lead > 0;
    if (known == 0 && records->lists_unmade && used.strings.count > 0 &&
        !gatherer->ingredients_listed) {
        const DraftItem *first = &gatherer->draft->items.at[0];
        diagnose_warning(gatherer->draft->diagnostics, draft_location(gatherer->draft, first->line),
                         "no recipe uses '%s' or any item listed with it; refer to items by their "
                         "names or ids",
                         first->name);
    }
    arena_destroy(scratch);
}

/* The item, which is new if the file need not list it. NONE after an error. */
static int resolve(RecipeGatherer *gatherer, Portion portion, int line)
{
    Roster *roster = &gatherer->records.roster;
    int item = roster_find(roster, portion);
    if (item != NONE) {
        return item;
    }
    bool is_result = names_find(&gatherer->results, portion.name) != NONE;
    if (portion.is_number ||
        (is_result ? gatherer->results_listed : gatherer->ingredients_listed)) {
        int before = gatherer->reported.strings.count;
        if (names_add(&gatherer->reported, portion.name) == before) {
            roster_report(roster, portion, line);
        }
        return NONE;
    }
    return roster_add(roster, (DraftItem){.name = portion.name, .line = line}, NULL);
}

/* How many things go in once the amounts are counted, or 0 if the recipe cannot be used. */
static int choose_ingredients(RecipeGatherer *gatherer, RecipeFormula formula, Portion *chosen)
{
    int kinds = formula.portions.count;
    int total = 0;
    for (int i = 0; i < kinds && kinds <= MOST_PAIR_PARTS; i++) {
        total += formula.portions.at[i].amount;
    }
    if (total < 2) {
        note_flaw(gatherer, total == 1 ? FLAW_TOO_FEW : FLAW_TOO_MANY, formula.line);
        return 0;
    }
    if (total > MOST_PAIR_PARTS) {
        note_flaw(gatherer, FLAW_AMOUNTS, formula.line);
    }
    int count = 0;
    for (int i = 0; i < kinds; i++) {
        int amount = total <= MOST_PAIR_PARTS ? formula.portions.at[i].amount : 1 + (kinds == 1);
        for (int j = 0; j < amount; j++) {
            chosen[count++] = formula.portions.at[i];
        }
    }
    return count;
}

/* A recipe as `madeby` has it. */
typedef struct {
    Json json;
    uint64_t hash; /* The same in any order. */
} GatheredRecipe;

typedef LIST(GatheredRecipe) GatheredRecipeList;

static void resolve_formula(RecipeGatherer *gatherer, RecipeFormula formula,
                            GatheredRecipeList *recipes)
{
    Draft *draft = gatherer->draft;
    Portion chosen[MOST_PAIR_PARTS];
    int count = choose_ingredients(gatherer, formula, chosen);
    Json *names = ARENA_NEW(draft->arena, Json, count);
    GatheredRecipe recipe = {{.type = JSON_ARRAY, .line = formula.line, .at = names}, 0};
    for (int i = 0; i < count; i++) {
        int item = resolve(gatherer, chosen[i], formula.line);
        if (item != NONE) {
            names[recipe.json.count++] = (Json){
                .type = JSON_STRING, .line = formula.line, .text = draft->items.at[item].name};
            recipe.hash += hash_mix(1, (uint64_t)item);
        }
    }
    if (count > 0 && recipe.json.count == count) {
        LIST_PUSH(draft->arena, recipes, recipe);
    }
}

static void give_recipes(RecipeGatherer *gatherer, int item, GatheredRecipeList recipes)
{
    Arena *arena = gatherer->draft->arena;
    while (gatherer->made_by.count <= item) {
        LIST_PUSH(arena, &gatherer->made_by, (JsonList){0});
    }
    for (int i = 0; i < recipes.count && gatherer->tried++ < LIMIT_RECIPES; i++) {
        uint64_t key = hash_mix(recipes.at[i].hash, (uint64_t)item);
        if (index_map_get(&gatherer->seen, key) == NONE) {
            index_map_put(&gatherer->seen, key, item);
            LIST_PUSH(arena, &gatherer->made_by.at[item], recipes.at[i].json);
        }
    }
}

static void gather_record(RecipeGatherer *gatherer, const RecipeRecord *record,
                          GatheredRecipeList *recipes)
{
    if (record->results.portions.count == 0) {
        if (record->formulas.count > 0) {
            note_flaw(gatherer, FLAW_NO_RESULT, record->line);
        }
        return;
    }
    recipes->count = 0;
    for (int i = 0; i < record->formulas.count; i++) {
        resolve_formula(gatherer, record->formulas.at[i], recipes);
    }
    for (int i = 0; i < record->results.portions.count; i++) {
        int item = resolve(gatherer, record->results.portions.at[i], record->line);
        if (item != NONE) {
            give_recipes(gatherer, item, *recipes);
        }
        if (item != NONE && i == 0) {
            roster_merge(&gatherer->records.roster, item, record->fields);
        }
    }
}

static void write_made_by(const RecipeGatherer *gatherer)
{
    Draft *draft = gatherer->draft;
    for (int item = 0; item < gatherer->made_by.count; item++) {
        JsonList recipes = gatherer->made_by.at[item];
        if (recipes.count > 0) {
            Json *value = draft_value(draft, JSON_ARRAY, NULL, recipes.at[0].line);
            value->at = recipes.at;
            value->count = recipes.count;
            LIST_PUSH(draft->arena, &draft->items.at[item].properties,
                      (DraftProperty){.name = "madeby", .value = value});
        }
    }
    int kept = 0;
    for (int i = 0; i < draft->columns.count; i++) {
        if (!role_holds_ingredients(draft->columns.at[i].role)) {
            draft->columns.at[kept++] = draft->columns.at[i];
        }
    }
    draft->columns.count = kept;
}

int gather_recipes(Draft *draft)
{
    RecipeGatherer gatherer = {
        .draft = draft,
        .results = names_create_folded(draft->arena),
        .reported = names_create(draft->arena),
        .seen = {.arena = draft->arena},
    };
    if (!recipe_records_read(draft, &gatherer.records)) {
        return 0;
    }
    see_what_is_listed(&gatherer);
    int listed = draft->items.count;
    GatheredRecipeList recipes = {0};
    for (int i = 0; i < gatherer.records.list.count && draft->items.count <= LIMIT_ITEMS; i++) {
        const RecipeRecord *record = &gatherer.records.list.at[i];
        gather_record(&gatherer, record, &recipes);
        if (gatherer.tried > LIMIT_RECIPES) {
            diagnose_error(draft->diagnostics, draft_location(draft, record->line),
                           "the list has more than the limit of 2,000,000 recipes; split it");
            break;
        }
    }
    report_flaws(&gatherer);
    write_made_by(&gatherer);
    if (draft->items.count > listed) {
        draft_understand(draft, "every name is an item");
    }
    if (draft->recipes.count > 0 && gatherer.seen.count + gatherer.reported.strings.count == 0) {
        diagnose_error(draft->diagnostics, draft_location(draft, draft->recipes.at[0].line),
                       "none of the recipes can be used; give each a result and two to four "
                       "ingredients");
    }
    return gatherer.seen.count;
}
