/* Looking and talking, by which clues are heard and knowledge is learnt. */
#include "run/commands/ask.h"

#include "run/commands/obey.h"
#include "run/commands/reach.h"
#include "run/conversation.h"
#include "run/history.h"
#include "run/riddle_props.h"
#include "run/view.h"

static void hear(Run *run, EventType type, ThingId source, int clue)
{
    run_emit(run, type, source)->number = clue;
    if (!run->found.heard[clue]) {
        run->found.heard[clue] = true;
        run_emit(run, EVENT_NOTED, source);
    }
}

/* A bystander tells them. From anything else, she works them out or reads them. */
static void hear_clues(Run *run, ThingId source)
{
    bool is_note = thing_item(&run->things, source) == NONE;
    EventType type = thing_is_prop(source) && !is_note ? EVENT_SPOKE : EVENT_LOOKED;
    bool any = false;
    for (int clue = clue_first(&run->things, source); clue != NONE;
         clue = run->game->next_clue[clue]) {
        if (!clue_is_request(run->game, clue) && view_clue_is_current(run, clue)) {
            hear(run, type, source, clue);
            any = true;
        }
    }
    if (is_note && !any) {
        run_remark(run, EVENT_LOOKED, source, "look.old-note");
    }
}

void obey_look(Run *run, Command command)
{
    const ThingStore *things = &run->things;
    ThingId thing = command.thing;
    if (!require_in_sight(run, thing)) {
        return;
    }
    if (thing_is_of_riddle(run->game, thing)) {
        run_emit(run, EVENT_LOOKED, thing);
        return;
    }
    if (thing_item(things, thing) != NONE) {
        run_emit(run, EVENT_LOOKED, thing);
    }
    bool is_character = thing_facts(things, thing)->npc;
    Action lesson;
    bool teaches = !is_character && thing_is_near(things, thing, run->witch.site) &&
                   thing_teaches(things, run->mode, thing, &lesson);
    bool is_bystander = is_character && thing_is_prop(thing);
    if ((!teaches || history_perform(run, lesson)) && !is_bystander) {
        hear_clues(run, thing);
    }
}

static void make_small_talk(Run *run, ThingId thing)
{
    const ThingStore *things = &run->things;
    bool shut = thing_is_lock(things, thing) && !thing_is_open(things, thing);
    bool answers = thing_facts(things, thing)->npc || request_last_met(things, thing) != NONE ||
                   thing_text(things, thing, "generictext");
    if (!shut && !thing_is_prop(thing) && !state_works(run->state, thing)) {
        run_refuse(run, thing, NULL);
    } else if (shut || answers) {
        run_emit(run, EVENT_SPOKE, thing);
    } else if (!thing_is_prop(thing)) {
        run_refuse(run, thing, "talk.no-answer");
    }
}

void obey_talk(Run *run, Command command)
{
    ThingId thing = command.thing;
    if (!require_near(run, thing)) {
        return;
    }
    if (thing_is_of_riddle(run->game, thing)) {
        run_refuse(run, thing, "talk.no-answer");
        return;
    }
    Action lesson;
    bool teaches = thing_teaches(&run->things, run->mode, thing, &lesson);
    if (teaches && !history_perform(run, lesson)) {
        return;
    }
    int request = request_clue(&run->things, thing);
    if (request != NONE) {
        hear(run, EVENT_SPOKE, thing, request);
    } else if (!teaches) {
        make_small_talk(run, thing);
    }
    hear_clues(run, thing);
}

static void hear_own_want(Run *run, ThingId thing)
{
    for (int clue = clue_first(&run->things, thing); clue != NONE;
         clue = run->game->next_clue[clue]) {
        if (clue_is_own_want(run->game, clue) && view_clue_is_current(run, clue)) {
            hear(run, EVENT_LOOKED, thing, clue);
        }
    }
}

void hear_volunteered(Run *run)
{
    int count =
        run->game->ruleset.volunteers_wants && !state_won(run->state) ? run->events.list.count : 0;
    for (int i = 0; i < count; i++) {
        Event event = run->events.list.at[i];
        int request =
            event.type == EVENT_FULFILLED ? request_clue(&run->things, event.thing) : NONE;
        if (request != NONE) {
            hear(run, EVENT_SPOKE, event.thing, request);
        } else if (event.type == EVENT_TAKEN) {
            hear_own_want(run, event.thing);
        }
    }
}
