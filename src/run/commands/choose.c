/* Ringing one of a riddle's bells, or picking one of its statues. */
#include "run/commands/obey.h"
#include "run/commands/reach.h"
#include "run/history.h"
#include "run/position.h"
#include "run/riddle_props.h"
#include "run/riddle_view.h"

static const char *why_not_choose(const RiddleView *view, int piece)
{
    if (view->solved) {
        return "board.solved-already";
    }
    if (view->sulking) {
        return riddle_sulk_remark(view);
    }
    bool again = indices_find(view->state.chosen, view->state.count, piece) != NONE;
    return again ? "riddle.rung-already" : NULL;
}

/* A miss is no part of a deed, so undoing does not take it back. */
static void miss(Run *run, BoardId board, ThingId thing)
{
    run->found.misses[board]++;
    RiddleView view = riddle_view(run, board);
    const char *sulk = view.teller == NONE ? "riddle.wrong-sulks" : "riddle.wrong-sulks-for-facts";
    run_remark(run, EVENT_MISSED, thing, view.sulking ? sulk : "riddle.wrong");
    run->events.worth_saving = true;
}

void obey_choose(Run *run, Command command)
{
    if (!require_near(run, command.thing)) {
        return;
    }
    RiddleProp prop = riddle_prop_of(run->game, command.thing);
    if (prop.piece == NONE) {
        run_refuse(run, command.thing, "riddle.no-piece");
        return;
    }
    RiddleView view = riddle_view(run, prop.id);
    const char *objection = why_not_choose(&view, prop.piece);
    if (objection) {
        run_refuse(run, command.thing, objection);
        return;
    }
    Moment before = history_now(run);
    BoardState *state = board_state_here(run);
    RiddleVerdict verdict = riddle_choose(view.logic, &state->riddle, prop.piece);
    run_emit(run, EVENT_CHOSE, command.thing)->number = view.state.count + 1;
    if (verdict == RIDDLE_RIGHT) {
        *state = (BoardState){.solved = true};
        run_remark(run, EVENT_BOARD_SOLVED, command.thing, "riddle.solved");
    } else if (verdict == RIDDLE_WRONG) {
        miss(run, prop.id, command.thing);
    }
    /* A wrong pick leaves nothing to undo. */
    if (verdict != RIDDLE_WRONG || view.state.count > 0) {
        history_add(run, DEED_BOARD, before);
    }
}
