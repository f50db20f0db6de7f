#include "rules/solver/improvise.h"

#include <limits.h>

#include "rules/solver/fetch.h"
#include "rules/stand_in.h"

/* Four needs that are each met by dozens of things can be met in millions of ways. */
enum {
    MOST_WAYS_TRIED = 4096
};

static bool suits(Rehearsal *rehearsal, Action action)
{
    *rehearsal->work += 8;
    return executor_suits(rehearsal->state, rehearsal->mode, action);
}

static bool is_like(Rehearsal *rehearsal, Action action, Action other)
{
    const State *state = rehearsal->state;
    return (stand_in_yields_to(state->rules, action, other) ||
            (state_spent(state, action) && stand_in_yields_to(state->rules, other, action))) &&
           suits(rehearsal, other);
}

static bool is_made(const State *state, Action action)
{
    for (Party party = 0; party < action_party_count(action); party++) {
        InstanceId thing = action_party(action, party);
        if (thing != NONE && !state_exists(state, thing)) {
            return false;
        }
    }
    return true;
}

/* Without needs, only what fires once can give way to a like use, and only where twins stand in. */
static bool may_have_given_way(const Rehearsal *rehearsal, Action wish)
{
    return rehearsal->state->rules->needs.count > 0 || wish.more_count > 0 ||
           (rehearsal->mode != AUXILIARY_OFF && action_fires_once(wish));
}

/* Of like uses the executor offers only one, which may not be the one that a step names. */
static bool find_offered(Rehearsal *rehearsal, Action *action)
{
    const State *state = rehearsal->state;
    Action wish = *action;
    if (suits(rehearsal, wish)) {
        return true;
    }
    if (!may_have_given_way(rehearsal, wish) || !is_made(state, wish)) {
        return false;
    }
    for (StandIns all = stand_ins_for(state, wish.thing, wish.target); stand_ins_next(&all);) {
        Action own = all.entry->action;
        Kind first = rules_asked_kind(state->rules, own.relationship, own.thing);
        Kind second = rules_asked_kind(state->rules, own.relationship, own.target);
        bool reversed = action_is_symmetric(wish) &&
                        !(kind_meets(state->rules, kind_of_thing(state, wish.thing), first) &&
                          kind_meets(state->rules, kind_of_thing(state, wish.target), second));
        *action = action_like(own, reversed ? action_with(wish, wish.target, wish.thing) : wish);
        if (own.more_count == wish.more_count && !state_spent(state, *action) &&
            is_like(rehearsal, wish, *action)) {
            return true;
        }
    }
    *action = wish;
    action->relationship = NONE;
    return state_spent(state, wish) && suits(rehearsal, *action);
}

static bool do_exactly(Rehearsal *rehearsal, Action action)
{
    if (!find_offered(rehearsal, &action) || !fetch_and_do(rehearsal, action)) {
        return false;
    }
    LIST_PUSH(rehearsal->arena, &rehearsal->steps, step_of(rehearsal->state, action));
    return true;
}

/* A request belongs to whoever made it, so no twin is tried for an asker. */
static bool takes_others(const Rehearsal *rehearsal, const Step *step, Party party)
{
    if (rehearsal->faithful || (step->action.type == ACTION_GIVE && party == PARTY_TARGET)) {
        return false;
    }
    return rehearsal->mode != AUXILIARY_OFF || step->action.more_count > 0 ||
           kind_is_need(rehearsal->state->rules, step->kinds[party]);
}

/* Passes over `tried`, which has failed already. */
static bool do_with_others(Rehearsal *rehearsal, const Step *step, int most, Action tried)
{
    CandidateFinder *finder = &rehearsal->finder;
    for (Party party = 0; party < action_party_count(step->action); party++) {
        candidates_list(finder, rehearsal->state, step, party,
                        takes_others(rehearsal, step, party) ? most : 0);
    }
    for (int way = 0; way < candidates_count(finder, step) && way < MOST_WAYS_TRIED; way++) {
        Action action = candidates_action(finder, step, way);
        if (!action_fires_once(action)) {
            action.relationship = NONE;
            action = rules_own_action(rehearsal->state->rules, action);
        }
        if (!action_equal(action, tried) && do_exactly(rehearsal, action)) {
            return true;
        }
    }
    return false;
}

/* With anything that meets the needs of the step's relationship. */
static bool do_by_needs(Rehearsal *rehearsal, Action wish)
{
    const Rules *rules = rehearsal->state->rules;
    if (!rules_asks_need(rules, wish.relationship)) {
        return false;
    }
    Step step = {.action =
                     relationship_actions(rules->puzzle, wish.relationship).at[action_turn(wish)]};
    for (Party party = 0; party < action_party_count(step.action); party++) {
        step.kinds[party] =
            rules_asked_kind(rules, wish.relationship, action_party(step.action, party));
    }
    return do_with_others(rehearsal, &step, INT_MAX, wish);
}

static bool names_own_things(const Rules *rules, Action action)
{
    for (Party party = 0; party < action_party_count(action); party++) {
        if (rules_is_extra(rules, action_party(action, party))) {
            return false;
        }
    }
    return action.thing != NONE;
}

/* The first twin to hand nearly always serves, and there may be thousands. */
bool improvise_step(Rehearsal *rehearsal, const Step *step)
{
    Action wish = step->action;
    bool own_things = names_own_things(rehearsal->state->rules, wish);
    Action tried = own_things ? wish : action_on(ACTION_TAKE, NONE);
    if ((own_things && do_exactly(rehearsal, wish)) || do_with_others(rehearsal, step, 1, tried)) {
        return true;
    }
    return (candidates_count(&rehearsal->finder, step) > 0 &&
            do_with_others(rehearsal, step, INT_MAX, tried)) ||
           do_by_needs(rehearsal, wish);
}

bool improvise_claim_goal(Rehearsal *rehearsal)
{
    const State *state = rehearsal->state;
    InstanceId goal = state->rules->puzzle->goal;
    if (!state_won(state) && state_exists(state, goal) && state_works(state, goal)) {
        fetch_and_do(rehearsal,
                     action_on(state_carryable(state, goal) ? ACTION_TAKE : ACTION_REACH, goal));
    }
    return state_won(state);
}
