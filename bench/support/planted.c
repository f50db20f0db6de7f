#include "support/planted.h"

#include "base/file.h"
#include "base/random.h"

enum {
    RIVALS = 2
};

/* Block n yields "thing n". Gives the first of each block's two inputs, or NONE for a leaf. */
static int *grow_tree(Arena *arena, int blocks, Random *random)
{
    int *inputs = indices_create(arena, blocks);
    IntList leaves = {0};
    LIST_PUSH(arena, &leaves, 0);
    for (int next = 1; next + 1 < blocks; next += 2) {
        int *leaf = &leaves.at[random_below(random, leaves.count)];
        inputs[*leaf] = next;
        *leaf = next;
        LIST_PUSH(arena, &leaves, next + 1);
    }
    return inputs;
}

/* The true recipe takes a random place among its rivals, so that its place gives nothing away. */
static void add_recipes(Text *table, int input, int blocks, Random *random)
{
    int true_one = random_below(random, RIVALS + 1);
    for (int i = 0; i <= RIVALS; i++) {
        int first = i == true_one ? input : 1 + random_below(random, blocks - 2);
        int second = first + 1 + (i == true_one ? 0 : random_below(random, blocks - 1 - first));
        text_addf(table, "%sthing %d + thing %d", i > 0 ? ";" : "", first, second);
    }
}

static void add_block(Text *map, int block, int input)
{
    text_addf(map, "%s\n\"b%d\": ", block > 0 ? "," : "", block);
    if (input == NONE) {
        text_add(map, "{\"type\": \"spawn\", \"area\": \"yard\"}");
    } else {
        text_addf(map,
                  "{\"type\": \"combine\", \"ingredient1\": \"b%d\", \"ingredient2\": \"b%d\"}",
                  input, input + 1);
    }
}

bool planted_write(int blocks, const char *database, const char *map, Diagnostics *diagnostics)
{
    Arena *scratch = arena_child(diagnostics->arena);
    Random random = random_from_seed("planted", STREAM_PUZZLE);
    const int *inputs = grow_tree(scratch, blocks, &random);
    Text table = {.arena = scratch};
    Text tree = {.arena = scratch};
    text_add(&table, "name,carryable,capacity,madeby\n");
    text_add(&tree, "{\"start\": \"yard\", \"output\": \"b0\", \"areas\": {\"yard\": {}}, ");
    text_add(&tree, "\"blocks\": {");
    for (int block = 0; block < blocks; block++) {
        text_addf(&table, "thing %d,yes,1,", block);
        if (inputs[block] != NONE) {
            add_recipes(&table, inputs[block], blocks, &random);
        }
        text_add_char(&table, '\n');
        add_block(&tree, block, inputs[block]);
    }
    text_add(&tree, "}}\n");
    bool written = file_write(database, bytes_of_text(&table), BACKUP_NONE, diagnostics) &&
                   file_write(map, bytes_of_text(&tree), BACKUP_NONE, diagnostics);
    arena_destroy(scratch);
    return written;
}
