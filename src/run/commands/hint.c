/* Telling a hint, and counting it. */
#include "run/hint.h"
#include "run/commands/obey.h"
#include "run/position.h"

void obey_hint(Run *run, Command command)
{
    (void)command;
    int asked = run->tally.hints_since_deed++;
    bool at_once = board_unsolved(run) && view_unsolved_here(run) != SPATIAL_RIDDLE;
    HintGrade grade = at_once || asked > HINT_EXACT ? HINT_EXACT : (HintGrade)asked;
    bool told_already = asked > (at_once ? 0 : HINT_EXACT);
    run->tally.hints += !told_already;
    /* Once the answer is out, there is no more guessing to put a stop to. */
    if (grade == HINT_EXACT && view_unsolved_here(run) == SPATIAL_RIDDLE) {
        run->found.misses[run_room(run)->board] = 0;
    }
    if (run->log.unwatched) {
        return;
    }
    Hint hint = hint_find(run);
    *run_emit(run, EVENT_HINT, NONE) = hint_event(&hint, grade);
}
