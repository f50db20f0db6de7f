/* The choices that can be changed in the middle of a game. */
#include "run/commands/obey.h"
#include "run/enemies.h"
#include "run/history.h"

static bool would_strand(Run *run, AuxiliaryMode mode)
{
    if (run->log.trusting || mode == AUXILIARY_ALL ||
        solver_judge(run->solver, run->state, mode) == VERDICT_WINNABLE) {
        return false;
    }
    run->log.vetoed = true;
    const char *doubt = mode == AUXILIARY_OFF ? "mode.needs-other-uses" : "mode.cannot-promise";
    run_remark(run, EVENT_DECLINED, NONE, run->lost ? "mode.lost" : doubt);
    return true;
}

/* A change of mode is undone like a deed, or undoing could lead to a state that it strands. */
void obey_set_mode(Run *run, Command command)
{
    if (command.number < 0 || command.number > AUXILIARY_ALL) {
        run_refuse(run, NONE, "refusal.nonsense");
        return;
    }
    AuxiliaryMode mode = (AuxiliaryMode)command.number;
    if (mode == run->mode || would_strand(run, mode)) {
        return;
    }
    Moment before = history_now(run);
    run->mode = mode;
    history_add(run, DEED_MODE, before);
    Event *event = run_remark(run, EVENT_MODE_SET, NONE, "mode.*.set");
    event->number = (int)mode;
    event->kind = AUXILIARY_NAMES[mode];
    history_judge(run);
}

void obey_set_peaceful(Run *run, Command command)
{
    if (run->enemies.peaceful != (command.number != 0)) {
        run->enemies.peaceful = !run->enemies.peaceful;
        enemies_wake(run);
    }
}
