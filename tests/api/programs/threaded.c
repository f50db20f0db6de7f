/* Threads share one database, one map and one puzzle, and must get what one thread gets alone.
 * tests/api/threads.sh runs this under ThreadSanitizer. */
#include <pthread.h>
#include <stdio.h>
#include <string.h>

#include "api/crumbwitch.h"

enum {
    THREADS = 4,
    SEEDS = 6
};

typedef struct {
    const CrumbwitchDatabase *database;
    const CrumbwitchMap *map;
    CrumbwitchPuzzle *expected[SEEDS];
} Shared;

static CrumbwitchPuzzle *generate(const Shared *shared, int seed)
{
    const char name[] = {(char)('0' + seed), '\0'};
    return crumbwitch_generate(shared->database, seed % 2 ? shared->map : NULL, NULL, name, NULL);
}

static bool wins(const CrumbwitchPuzzle *puzzle)
{
    CrumbwitchGame *game = crumbwitch_game_new(puzzle, CRUMBWITCH_AUXILIARY_SAFE, NULL);
    CrumbwitchMove move;
    while (crumbwitch_game_next(game, &move) && !crumbwitch_game_apply(game, &move)) {
    }
    bool won = crumbwitch_game_won(game);
    crumbwitch_game_free(game);
    return won;
}

static bool has_content_of_its_own(void)
{
    static const char *const FILES[] = {
        "{\"items\": {\"egg\": {\"carryable\": true}}}",
        "<Database><Items><Item name=\"egg\"/></Items></Database>",
        "name,stats (json)\negg,[1.5]\n",
    };
    bool good = true;
    for (size_t i = 0; good && i < sizeof FILES / sizeof *FILES; i++) {
        CrumbwitchDatabase *own =
            crumbwitch_database_parse(FILES[i], strlen(FILES[i]), "own", NULL);
        good = crumbwitch_database_set(own, "egg", "size", "2", NULL) &&
               crumbwitch_database_finish(own, NULL, NULL, NULL);
        crumbwitch_database_free(own);
    }
    return good;
}

static bool reads_shared_properties(const Shared *shared, int seed)
{
    const char *item = crumbwitch_database_item(shared->database, seed);
    const char *of_item = crumbwitch_database_property(shared->database, item, 0);
    const char *of_instance = crumbwitch_puzzle_property(shared->expected[seed], 0, 0);
    return crumbwitch_database_get(shared->database, item, of_item, NULL, 0) > 0 &&
           crumbwitch_puzzle_get(shared->expected[seed], 0, of_instance, NULL, 0) > 0;
}

/* Returns its argument if all went well. */
static void *work(void *argument)
{
    const Shared *shared = argument;
    bool good = has_content_of_its_own();
    for (int seed = 0; good && seed < SEEDS; seed++) {
        CrumbwitchPuzzle *puzzle = generate(shared, seed);
        good = puzzle && wins(shared->expected[seed]) && reads_shared_properties(shared, seed) &&
               strcmp(crumbwitch_puzzle_json(puzzle),
                      crumbwitch_puzzle_json(shared->expected[seed])) == 0;
        crumbwitch_puzzle_free(puzzle);
    }
    return good ? argument : NULL;
}

int main(int argc, char **argv)
{
    if (argc != 3) {
        return 2;
    }
    CrumbwitchDatabase *database = crumbwitch_database_load(argv[1], NULL);
    CrumbwitchMap *map = crumbwitch_map_load(argv[2], NULL);
    Shared shared = {database, map, {NULL}};
    bool good = map && crumbwitch_database_finish(database, NULL, NULL, NULL);
    for (int seed = 0; good && seed < SEEDS; seed++) {
        shared.expected[seed] = generate(&shared, seed);
        good = shared.expected[seed] != NULL;
    }

    pthread_t threads[THREADS];
    int started = 0;
    while (good && started < THREADS &&
           pthread_create(&threads[started], NULL, work, &shared) == 0) {
        started++;
    }
    int agreed = 0;
    for (int i = 0; i < started; i++) {
        void *result = NULL;
        pthread_join(threads[i], &result);
        agreed += result != NULL;
    }
    printf("%d of %d threads agreed\n", agreed, THREADS);

    for (int seed = 0; seed < SEEDS; seed++) {
        crumbwitch_puzzle_free(shared.expected[seed]);
    }
    crumbwitch_map_free(map);
    crumbwitch_database_free(database);
    return agreed == THREADS ? 0 : 1;
}
