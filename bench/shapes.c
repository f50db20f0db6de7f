/* Lists of recipes in each shape: a whole game from a large one, and reading at two sizes. */
#include <stdio.h>
#include <stdlib.h>

#include "base/file.h"
#include "support/measure.h"
#include "support/process.h"
#include "support/recipe_list.h"

enum {
    REPEATS = 5,
    TARGET_MS = 200
};

static const char *write_list(Arena *arena, const char *folder, RecipeListSize size,
                              ListShape shape)
{
    const char *path = path_join(arena, folder, list_shape_file_name(shape));
    Diagnostics diagnostics = {.arena = arena_child(arena)};
    const char *text = recipe_list_write(diagnostics.arena, size, shape);
    if (!file_write(path, bytes_of_string(text), BACKUP_NONE, &diagnostics)) {
        exit(1);
    }
    arena_destroy(diagnostics.arena);
    return path;
}

static void bench_shape(Arena *arena, const char *folder, ListShape shape)
{
    const char *name = list_shape_file_name(shape);
    const char *path = write_list(arena, folder, (RecipeListSize){1000, 3000, "1"}, shape);
    const char *play[] = {process_crumbwitch(), "autoplay", "--db", path, "--seed", "1", NULL};
    measure_report(string_format(arena, "start and win a game of 3,000 recipes, %s", name),
                   process_median(arena, play, REPEATS).seconds * 1000, "ms", TARGET_MS);
    for (int recipes = 10000; recipes <= 100000; recipes *= 10) {
        write_list(arena, folder, (RecipeListSize){recipes / 3, recipes, "1"}, shape);
        const char *first[] = {process_crumbwitch(), "generate", "--db", path, "--seed", "1", NULL};
        Cost cost = process_median(arena, first, REPEATS);
        const char *work = string_format(arena, "a puzzle from %d recipes, %s", recipes, name);
        measure_report(work, cost.seconds * 1000, "ms", 0);
        measure_report(work, cost.megabytes, "MB", 0);
    }
    remove(path);
}

int main(void)
{
    Arena *arena = arena_create();
    char folder[] = "/tmp/crumbwitch-shapes-XXXXXX";
    if (!mkdtemp(folder)) {
        return 1;
    }
    for (ListShape shape = 0; shape < SHAPE_COUNT; shape++) {
        bench_shape(arena, folder, shape);
    }
    remove(folder);
    arena_destroy(arena);
    return 0;
}
