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

/* Like what has been heard, it is beyond undoing. Every clue is then told at the new level, those
 * in the journal too. */
void obey_set_difficulty(Run *run, Command command)
{
    if (command.number < DIFFICULTY_GENTLE || command.number >= DIFFICULTY_COUNT) {
        run_refuse(run, NONE, "refusal.nonsense");
    } else if (command.number > (int)run->difficulty) {
        run_refuse(run, NONE, "difficulty.cannot-rise");
    } else if (command.number < (int)run->difficulty) {
        run->difficulty = (Difficulty)command.number;
        run->events.worth_saving = true;
        run_remark(run, EVENT_NOTED, NONE, "difficulty.*.set")->kind =
            difficulty_name(run->difficulty);
    }
}
