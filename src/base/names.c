#include "base/names.h"

#include <string.h>

#include "base/text.h"

enum {
    LONGEST_SUGGESTED = 64
};

Names names_create(Arena *arena)
{
    return (Names){.indices = {.arena = arena}};
}

Names names_create_folded(Arena *arena)
{
    return (Names){.indices = {.arena = arena}, .folded = true};
}

/* Two names with one hash take consecutive keys. Leaves `key` at the name's own, used or not. */
static int look_up(const Names *names, const char *name, uint64_t *key)
{
    for (*key = names->folded ? hash_string_folded(name) : hash_string(name);; (*key)++) {
        int index = index_map_get(&names->indices, *key);
        if (index == NONE) {
            return NONE;
        }
        const char *known = names->strings.at[index];
        if (known &&
            (names->folded ? string_equal_folded(known, name) : string_equal(known, name))) {
            return index;
        }
    }
}

int names_add(Names *names, const char *name)
{
    uint64_t key = 0;
    int index = look_up(names, name, &key);
    if (index == NONE) {
        index = names->strings.count;
        LIST_PUSH(names->indices.arena, &names->strings, name);
        index_map_put(&names->indices, key, index);
    }
    return index;
}

void names_forget(Names *names, int index)
{
    names->strings.at[index] = NULL;
}

int names_find(const Names *names, const char *name)
{
    uint64_t key = 0;
    return look_up(names, name, &key);
}

static int least(int a, int b)
{
    return a < b ? a : b;
}

/* Counts insertions, deletions, replacements and swaps of neighbours, ignoring letter case. */
static int edit_distance(const char *a, int a_length, const char *b, int b_length)
{
    int cost[LONGEST_SUGGESTED + 1][LONGEST_SUGGESTED + 1];
    for (int i = 0; i <= a_length; i++) {
        for (int j = 0; j <= b_length; j++) {
            if (i == 0 || j == 0) {
                cost[i][j] = i + j;
                continue;
            }
            int replaced = cost[i - 1][j - 1] + (ascii_lower(a[i - 1]) != ascii_lower(b[j - 1]));
            cost[i][j] = least(replaced, least(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
            }
        }
    }
    return cost[a_length][b_length];
}

bool names_one_typo_apart(const char *a, const char *b)
{
    size_t a_length = strlen(a);
    size_t b_length = strlen(b);
    return a_length <= b_length + 1 && b_length <= a_length + 1 && a_length < LONGEST_SUGGESTED &&
           edit_distance(a, (int)a_length, b, (int)b_length) == 1;
}

const char *names_suggest(Arena *arena, const char *unknown, const char *const *known, int count,
                          const char *otherwise)
{
    size_t length = strlen(unknown);
    const char *best = NULL;
    int too_far = length < 5 ? 2 : length < 10 ? 3 : 4;
    for (int i = 0; i < count && length <= LONGEST_SUGGESTED; i++) {
        size_t known_length = strlen(known[i]);
        size_t gap = known_length > length ? known_length - length : length - known_length;
        if (known_length <= LONGEST_SUGGESTED && gap < (size_t)too_far) {
            int distance = edit_distance(unknown, (int)length, known[i], (int)known_length);
            if (distance < too_far) {
                too_far = distance;
                best = known[i];
            }
        }
    }
    return best ? string_format(arena, "did you mean '%s'?", best) : otherwise;
}
