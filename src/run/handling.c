/* The commands that name things: from what a player asks for to an action of the rules. */
#include "rules/uses.h"
#include "run/private.h"
#include "story/words.h"

static void face(Run *run, ThingId thing)
{
    Site site = thing_location(run, thing);
    for (Direction direction = NORTH; direction < DIRECTION_COUNT; direction++) {
        if (site_equal(site,
                       (Site){run->witch.site.room, point_step(run->witch.site.at, direction)})) {
            run->witch.facing = direction;
        }
    }
}

static bool require_known(Run *run, ThingId thing)
{
    if (!thing_is_valid(run, thing) || !thing_is_seen(run, thing)) {
        run_refuse(run, thing == NONE ? "Nothing there but scenery." : "I see no such thing.");
        return false;
    }
    return true;
}

static bool require_in_sight(Run *run, ThingId thing)
{
    if (!require_known(run, thing)) {
        return false;
    }
    if (!thing_is_held(run, thing) && thing_location(run, thing).room != run->witch.site.room) {
        run_refuse(
            run, sentence(run->scratch, "I do not see %s here.", words_the(words_now(run), thing)));
        return false;
    }
    return true;
}

static bool require_near(Run *run, ThingId thing)
{
    if (!require_in_sight(run, thing)) {
        return false;
    }
    if (!thing_is_near(run, thing)) {
        run_refuse(run, sentence(run->scratch, "I cannot reach %s from here.",
                                 words_the(words_now(run), thing)));
        return false;
    }
    face(run, thing);
    return true;
}

static bool require_instance(Run *run, ThingId thing)
{
    if (!thing_is_prop(thing)) {
        return true;
    }
    if (thing_item(run, thing) == NONE) {
        run_refuse(run, "It is only good for reading. I have tried eating them.");
    } else {
        run_tell(run, EVENT_REFUSED, thing, "Leave me out of it. I am only here for the gossip.");
    }
    return false;
}

/* Two things that can never meet are refused for that, wherever she stands. */
static bool require_pair(Run *run, ThingId a, ThingId b)
{
    if (!require_known(run, a) || !require_known(run, b) || !require_instance(run, a) ||
        !require_instance(run, b)) {
        return false;
    }
    if (a == b) {
        run_refuse(run, "On itself? That way lies philosophy.");
        return false;
    }
    const State *state = run->state;
    if (state_exists(state, a) && state_exists(state, b) && !state_portable(state, a) &&
        !state_portable(state, b)) {
        Refusal refusal = refusal_of(REFUSAL_CANNOT_CARRY, a);
        refusal.other = b;
        tell_refusal(run, refusal, a, b);
        return false;
    }
    return require_near(run, a) && require_near(run, b);
}

void handling_reach_goal(Run *run)
{
    Action reach = action_on(ACTION_REACH, run->game->puzzle->goal);
    if (!state_won(run->state) && thing_is_near(run, reach.thing) &&
        executor_check(run->state, run->mode, reach).type == REFUSAL_NONE) {
        history_perform(run, reach);
    }
}

void obey_interact(Run *run, Command command)
{
    static Obey *const NATURAL[COMMAND_TYPE_COUNT] = {
        [COMMAND_TAKE] = obey_take, [COMMAND_LOOK] = obey_look,         [COMMAND_TALK] = obey_talk,
        [COMMAND_USE] = obey_use,   [COMMAND_TAKE_OUT] = obey_take_out,
    };
    if (!require_near(run, command.thing)) {
        return;
    }
    handling_reach_goal(run);
    if (state_won(run->state)) {
        return;
    }
    Command natural = view_interaction(run, command.thing);
    NATURAL[natural.type](run, natural);
}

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
    ThingId content = thing_content(run, command.thing);
    if (content == NONE) {
        run_refuse(run, sentence(run->scratch, "There is nothing in %s, not so much as a crumb.",
                                 words_the(words_now(run), command.thing)));
    } else {
        obey_take(run, command_on(COMMAND_TAKE, content, NONE));
    }
}

bool handling_lesson(const Run *run, ThingId teacher, Action *action)
{
    if (thing_is_prop(teacher)) {
        return false;
    }
    const RelationshipMap *map = &run->game->rules->exact;
    for (const RelationshipEntry *entry = relationship_map_find(map, teacher, NONE); entry;
         entry = relationship_map_next(map, entry)) {
        if (entry->action.type == ACTION_LEARN &&
            executor_check(run->state, run->mode, entry->action).type == REFUSAL_NONE) {
            *action = entry->action;
            return true;
        }
    }
    return false;
}

void obey_look(Run *run, Command command)
{
    ThingId thing = command.thing;
    if (!require_in_sight(run, thing)) {
        return;
    }
    face(run, thing);
    if (thing_item(run, thing) == NONE) {
        tell_clues(run, thing);
        return;
    }
    run_emit(run, EVENT_LOOKED, thing)->text = view_description(run->scratch, run, thing);
    Action lesson;
    if (!thing_facts(run, thing)->npc && thing_is_near(run, thing) &&
        handling_lesson(run, thing, &lesson) && !history_perform(run, lesson)) {
        return;
    }
    if (!thing_is_prop(thing)) {
        tell_clues(run, thing);
    }
}

void obey_talk(Run *run, Command command)
{
    ThingId thing = command.thing;
    if (!require_near(run, thing)) {
        return;
    }
    Action lesson;
    bool teaches = handling_lesson(run, thing, &lesson);
    if (!teaches || history_perform(run, lesson)) {
        tell_conversation(run, thing, teaches);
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
        tell_refusal(run, uses.count == 0 ? uses.refusal : refusal_of(REFUSAL_NOTHING, NONE),
                     command.thing, command.target);
    }
}

void obey_put_in(Run *run, Command command)
{
    if (!require_pair(run, command.thing, command.target)) {
        return;
    }
    Words words = words_now(run);
    Action action = uses_put_in(run->state, command.thing, command.target);
    if (thing_is_lock(run, command.target)) {
        obey_use(run, command_on(COMMAND_USE, command.thing, command.target));
    } else if (executor_check(run->state, run->mode, action).type == REFUSAL_NOTHING &&
               !thing_facts(run, command.target)->container) {
        run_refuse(run, sentence(run->scratch, "Nothing goes in %s. Nothing polite, anyway.",
                                 words_the(words, command.target)));
    } else {
        history_perform(run, action);
    }
}

Command handling_command_for(const Run *run, Action action)
{
    if (action.type == ACTION_REACH) {
        return command_on(COMMAND_INTERACT, action.thing, NONE);
    }
    if (action.type < ACTION_REACH) {
        return command_on(COMMAND_TAKE, action.thing, NONE);
    }
    if (action.type == ACTION_PUT_IN) {
        return command_on(COMMAND_PUT_IN, action.thing, action.target);
    }
    Command command = command_on(COMMAND_USE, action.thing, action.target);
    Uses uses = uses_between(run->state, run->mode, action.thing, action.target);
    command.number = uses_find(&uses, action);
    return command;
}
