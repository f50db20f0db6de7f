#include "run/riddle_view.h"

#include "run/private.h"

/* Wrong answers that it puts up with. An order is long enough to slip in. */
static const int PATIENCE[] = {[RIDDLE_ORDER] = 2, [RIDDLE_PICK] = 0};

static bool is_behind(const Board *board, Site witch)
{
    int east_of_gate = witch.at.x - board->origin.x;
    return witch.room == board->room &&
           (riddle_front(board) == WEST ? east_of_gate > 0 : east_of_gate < 0);
}

RiddleView riddle_view(const Run *run, BoardId id)
{
    const Game *game = run->game;
    const Board *board = &game->world->boards.at[id];
    RiddleView view = {
        .board = board,
        .id = id,
        .logic = &board->riddle.logic,
        .state = run->boards[id].riddle,
        .solved = run->boards[id].solved,
        .behind = is_behind(board, run->witch.site),
        .teller = NONE,
    };
    view.sulking = !view.solved && run->found.misses[id] > PATIENCE[view.logic->kind];
    for (int fact = view.logic->fact_count - 1; fact >= 0; fact--) {
        int clue = game_fact_clue(game, id, fact);
        view.heard[fact] = run->found.heard[clue];
        view.heard_count += view.heard[fact];
        view.teller = view.heard[fact] ? view.teller : game->clues.at[clue].source;
    }
    return view;
}

RiddleView riddle_view_here(const Run *run)
{
    BoardId id = run_room(run)->board;
    if (id == NONE || run->game->world->boards.at[id].kind != SPATIAL_RIDDLE) {
        return (RiddleView){.id = NONE, .teller = NONE};
    }
    return riddle_view(run, id);
}
