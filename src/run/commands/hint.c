/* Telling a hint, and counting it. */
#include "run/hint.h"
#include "run/commands/obey.h"
#include "run/position.h"

void obey_hint(Run *run, Command command)
{
    (void)command;
    int asked = run->tally.hints_since_deed++;
    HintGrade grade = board_unsolved(run) || asked > HINT_EXACT ? HINT_EXACT : (HintGrade)asked;
    bool told_already = asked > (board_unsolved(run) ? 0 : HINT_EXACT);
    run->tally.hints += !told_already;
    if (run->log.unwatched) {
        return;
    }
    Hint hint = hint_find(run);
    *run_emit(run, EVENT_HINT, NONE) = hint_event(&hint, grade);
}
