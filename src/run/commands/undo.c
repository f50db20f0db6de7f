/* Going back in time, and forward again. */
#include "run/commands/obey.h"
#include "run/history.h"
#include "run/position.h"

/* A save's history is only tried as it is reached, since trying all of it would make opening take
 * time that grows with the square of the puzzle. */
static bool turn_over(Run *run, Deed *deed)
{
    if (deed->kind == DEED_ACTION && !patch_swap(run->scratch, &run->things, &deed->patch)) {
        run_refuse(run, NONE, "undo.damaged");
        return false;
    }
    return true;
}

static void return_to(Run *run, const Moment *moment)
{
    run->mode = moment->mode;
    if (moment->witch.site.room != run->witch.site.room) {
        position_enter(run, moment->witch.site, moment->entrance, NONE);
    }
    run->witch = moment->witch;
    run->entrance = moment->entrance;
    if (board_here(run)) {
        run->boards[run_room(run)->board] = moment->board;
    }
    history_note_progress(run);
}

/* A save may have named things that are not there. */
static bool names_valid_things(const Run *run, Action action)
{
    for (Party party = 0; party < action_party_count(action); party++) {
        ThingId thing = action_party(action, party);
        if (!thing_is_valid(&run->things, thing) && (party != PARTY_TARGET || thing != NONE)) {
            return false;
        }
    }
    return true;
}

/* What was done, as things stand before it. */
static Event describe_deed(const Run *run, EventType type, const Deed *deed)
{
    Event event = event_of(type, NONE);
    Action action = deed->action;
    if (deed->kind == DEED_MODE) {
        event.kind = AUXILIARY_NAMES[deed->after.mode];
    } else if (deed->kind == DEED_ACTION && names_valid_things(run, action)) {
        event.action = action_spelt_out(&run->things, action);
    }
    return event;
}

void obey_undo(Run *run, Command command)
{
    (void)command;
    if (run->history.done == 0) {
        run_refuse(run, NONE, "undo.nothing");
        return;
    }
    Deed *deed = &run->history.deeds.at[run->history.done - 1];
    if (!turn_over(run, deed)) {
        return;
    }
    run->history.done--;
    return_to(run, &deed->before);
    LIST_PUSH(run->arena, &run->events.list, describe_deed(run, EVENT_UNDONE, deed));
    history_judge(run);
}

void obey_redo(Run *run, Command command)
{
    (void)command;
    if (run->history.done == run->history.deeds.count) {
        run_refuse(run, NONE, "redo.nothing");
        return;
    }
    Deed *deed = &run->history.deeds.at[run->history.done];
    Event redone = describe_deed(run, EVENT_REDONE, deed);
    if (!turn_over(run, deed)) {
        return;
    }
    run->history.done++;
    return_to(run, &deed->after);
    LIST_PUSH(run->arena, &run->events.list, redone);
    if (state_won(run->state)) {
        run_emit(run, EVENT_WON, run->state->winner);
    }
    history_judge(run);
}

/* run_apply gives a rewind as the undos that it comes to, if there is anything to regret. */
void obey_rewind(Run *run, Command command)
{
    (void)command;
    run->log.vetoed = true;
    run_refuse(run, NONE, "rewind.not-lost");
}
