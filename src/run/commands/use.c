/* Taking things and using them: from what a player asks for to an action of the rules. */
#include "rules/uses.h"
#include "run/commands/obey.h"
#include "run/commands/reach.h"
#include "run/history.h"

void obey_take(Run *run, Command command)
{
    if (!require_near(run, command.thing) || !require_instance(run, command.thing)) {
        return;
    }
    Place place = run->state->things.at[command.thing].place;
    ActionType type = place == PLACE_INSIDE ? ACTION_TAKE_OUT
                      : place == PLACE_LOCK ? ACTION_TAKE_BACK
                                            : ACTION_TAKE;
    history_perform(run, action_on(type, command.thing));
}

void obey_take_out(Run *run, Command command)
{
    if (!require_near(run, command.thing)) {
        return;
    }
    ThingId content = thing_content(&run->things, command.thing);
    if (content == NONE) {
        run_refuse(run, command.thing, "refusal.empty");
    } else {
        obey_take(run, command_on(COMMAND_TAKE, content, NONE));
    }
}

void obey_use(Run *run, Command command)
{
    bool alone = command.target == NONE;
    if (alone ? !require_near(run, command.thing) || !require_instance(run, command.thing)
              : !require_pair(run, command.thing, command.target)) {
        return;
    }
    Uses uses = uses_between(run->state, run->mode, command.thing, command.target);
    int choice = command.number == NONE ? 0 : command.number;
    if (choice >= 0 && choice < uses.count) {
        history_perform(run, uses.at[choice]);
    } else {
        run_refuse_use(run, uses.count == 0 ? uses.refusal : refusal_of(REFUSAL_NOTHING, NONE),
                       command.thing, command.target);
    }
}

void obey_put_in(Run *run, Command command)
{
    if (!require_pair(run, command.thing, command.target)) {
        return;
    }
    Action action = uses_put_in(run->state, command.thing, command.target);
    if (thing_is_lock(&run->things, command.target)) {
        obey_use(run, command_on(COMMAND_USE, command.thing, command.target));
    } else if (executor_check(run->state, run->mode, action).type == REFUSAL_NOTHING &&
               !thing_facts(&run->things, command.target)->container) {
        run_refuse(run, command.target, "refusal.no-container");
    } else {
        history_perform(run, action);
    }
}
