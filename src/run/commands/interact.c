/* Doing whatever comes naturally with a thing. */
#include "run/commands/obey.h"
#include "run/commands/reach.h"
#include "run/history.h"
#include "run/view.h"

void obey_interact(Run *run, Command command)
{
    static Obey *const NATURAL[COMMAND_TYPE_COUNT] = {
        [COMMAND_TAKE] = obey_take,         [COMMAND_LOOK] = obey_look,
        [COMMAND_TALK] = obey_talk,         [COMMAND_USE] = obey_use,
        [COMMAND_TAKE_OUT] = obey_take_out, [COMMAND_CHOOSE] = obey_choose,
    };
    if (!require_near(run, command.thing)) {
        return;
    }
    history_reach_goal(run);
    if (state_won(run->state)) {
        return;
    }
    Command natural = view_interaction(run, command.thing);
    NATURAL[natural.type](run, natural);
}
