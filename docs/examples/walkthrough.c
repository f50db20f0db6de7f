/* Generates a puzzle and plays it to the end. Usage: walkthrough DATABASE SEED */
#include <crumbwitch.h>
#include <stdio.h>

static const char *name_of(const CrumbwitchGame *game, int id)
{
    CrumbwitchItem item;
    return crumbwitch_game_item(game, id, &item) ? item.name : "its own";
}

int main(int argc, char **argv)
{
    CrumbwitchReport report = {CRUMBWITCH_BAD_CALL, "usage: walkthrough DATABASE SEED\n"};
    CrumbwitchDatabase *database = argc == 3 ? crumbwitch_database_load(argv[1], &report) : NULL;
    CrumbwitchPuzzle *puzzle = NULL;
    CrumbwitchGame *game = NULL;
    if (database && crumbwitch_database_finish(database, NULL, NULL, &report)) {
        puzzle = crumbwitch_generate(database, NULL, NULL, argv[2], &report);
    }
    if (puzzle) {
        game = crumbwitch_game_new(puzzle, CRUMBWITCH_AUXILIARY_SAFE, &report);
    }
    fputs(report.text, stderr);

    CrumbwitchMove move;
    while (game && crumbwitch_game_next(game, &move)) {
        if (move.verb == CRUMBWITCH_TAKE) {
            printf("take %s\n", name_of(game, move.thing));
        } else {
            printf("use %s on %s\n", name_of(game, move.thing), name_of(game, move.target));
        }
        crumbwitch_game_apply(game, &move);
    }
    bool won = crumbwitch_game_won(game);
    puts(won ? "won" : "not won");

    crumbwitch_game_free(game);
    crumbwitch_puzzle_free(puzzle);
    crumbwitch_database_free(database);
    return won ? 0 : 1;
}
