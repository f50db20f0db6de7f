#include "support/recipe_list.h"

#include "base/random.h"
#include "base/text.h"

enum {
    RAW_MATERIALS = 4,
    CIRCLE_PERCENT = 5
};

static const struct {
    const char *file_name;
    const char *start, *end;
    const char *between_entries;
    const char *before_item, *after_item; /* NULL where each recipe is an entry. */
    const char *between_recipes;
} SHAPES[] = {
    [SHAPE_ROWS] = {"rows.csv", "Ingredient 1,Ingredient 2,Result\n", "\n", "\n",
                    .before_item = NULL},
    [SHAPE_BARE_ROWS] = {"bare-rows.csv", "", "\n", "\n", .before_item = NULL},
    [SHAPE_LINES] = {"lines.txt", "", "\n", "\n", .before_item = NULL},
    [SHAPE_OTHER_HEADINGS] = {"other-headings.csv", "Item Name,Recipe\n", "\n", "\n", "", "", "; "},
    [SHAPE_JSON_MAP] = {"map.json", "{", "}\n", ",\n", "\"", "]", ", "},
    [SHAPE_JSON_RECIPES] = {"recipes.json", "[", "]\n", ",\n", .before_item = NULL},
    [SHAPE_JSON_IDS] = {"ids.json", "{\"elements\": [", "]}\n", ",\n", "{", "]}", ", "},
};

const char *list_shape_file_name(ListShape shape)
{
    return SHAPES[shape].file_name;
}

static void add_item_name(Text *text, ListShape shape, int item)
{
    if (shape == SHAPE_OTHER_HEADINGS) {
        text_addf(text, "thing %d,", item);
    } else if (shape == SHAPE_JSON_MAP) {
        text_addf(text, "thing %d\": [", item);
    } else {
        text_addf(text, "\"id\": %d, \"name\": \"thing %d\", \"combinations\": [", item + 1, item);
    }
}

static void add_recipe(Text *text, ListShape shape, int a, int b, int result)
{
    if (shape == SHAPE_LINES) {
        text_addf(text, "thing %d + thing %d = thing %d", a, b, result);
    } else if (shape == SHAPE_OTHER_HEADINGS) {
        text_addf(text, "thing %d + thing %d", a, b);
    } else if (shape == SHAPE_JSON_MAP) {
        text_addf(text, "[\"thing %d\", \"thing %d\"]", a, b);
    } else if (shape == SHAPE_JSON_RECIPES) {
        text_addf(text, "{\"inputs\": [\"thing %d\", \"thing %d\"], \"output\": \"thing %d\"}", a,
                  b, result);
    } else if (shape == SHAPE_JSON_IDS) {
        text_addf(text, "[%d, %d]", a + 1, b + 1);
    } else {
        text_addf(text, "thing %d,thing %d,thing %d", a, b, result);
    }
}

static int recipes_of_item(RecipeListSize size, int item)
{
    int made = size.items - RAW_MATERIALS;
    return item < RAW_MATERIALS
               ? 0
               : size.recipes / made + (item - RAW_MATERIALS < size.recipes % made);
}

const char *recipe_list_write(Arena *arena, RecipeListSize size, ListShape shape)
{
    Random random = random_from_seed(size.seed, STREAM_PUZZLE);
    Text text = {.arena = arena};
    bool by_item = SHAPES[shape].before_item != NULL;
    const char *gap = SHAPES[shape].start;
    for (int item = 0; item < size.items; item++) {
        if (by_item) {
            text_addf(&text, "%s%s", gap, SHAPES[shape].before_item);
            add_item_name(&text, shape, item);
            gap = "";
        }
        for (int i = 0; i < recipes_of_item(size, item); i++) {
            int among = random_chance(&random, CIRCLE_PERCENT) ? size.items : item;
            int a = random_below(&random, item);
            int b = random_below(&random, among);
            text_add(&text, gap);
            add_recipe(&text, shape, a, b, item);
            gap = by_item ? SHAPES[shape].between_recipes : SHAPES[shape].between_entries;
        }
        if (by_item) {
            text_add(&text, SHAPES[shape].after_item);
            gap = SHAPES[shape].between_entries;
        }
    }
    text_add(&text, SHAPES[shape].end);
    return text_string(&text);
}
