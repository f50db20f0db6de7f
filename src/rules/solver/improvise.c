#include "rules/solver/improvise.h"

#include <limits.h>

#include "rules/solver/fetch.h"
#include "rules/stand_in.h"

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

/* Of like uses the executor offers only one, which may not be the one that a step names. */
static bool find_offered(Rehearsal *rehearsal, Action *action)
{
    const State *state = rehearsal->state;
    Action wish = *action;
    if (suits(rehearsal, wish)) {
        return true;
    }
    if (rehearsal->mode == AUXILIARY_OFF || !action_fires_once(wish) ||
        !state_exists(state, wish.thing) ||
        (wish.target != NONE && !state_exists(state, wish.target))) {
        return false;
    }
    for (const RelationshipEntry *entry = stand_in_find(state, wish.thing, wish.target); entry;
         entry = relationship_map_next(&state->rules->by_twin, entry)) {
        bool reversed = action_is_symmetric(wish) && kind_of_thing(state, entry->action.thing) !=
                                                         kind_of_thing(state, wish.thing);
        *action = reversed ? action_with(entry->action, wish.target, wish.thing)
                           : action_with(entry->action, wish.thing, wish.target);
        if (!state_spent(state, *action) && is_like(rehearsal, wish, *action)) {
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

/* Passes over `tried`, which has failed already. A request belongs to whoever made it, so no twin
 * is tried for an asker. */
static bool do_with_twins(Rehearsal *rehearsal, const Step *step, int most, Action tried)
{
    CandidateFinder *finder = &rehearsal->finder;
    most = rehearsal->mode == AUXILIARY_OFF || rehearsal->faithful ? 0 : most;
    candidates_list(finder, rehearsal->state, step, PARTY_THING, most);
    candidates_list(finder, rehearsal->state, step, PARTY_TARGET,
                    step->action.type == ACTION_GIVE ? 0 : most);
    for (int pair = 0; pair < candidates_count(finder); pair++) {
        Action action = candidates_action(finder, step, pair);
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

/* The first twin to hand nearly always serves, and there may be thousands. */
bool improvise_step(Rehearsal *rehearsal, const Step *step)
{
    const Rules *rules = rehearsal->state->rules;
    Action wish = step->action;
    bool own_things = wish.thing != NONE && !rules_is_extra(rules, wish.thing) &&
                      !rules_is_extra(rules, wish.target);
    Action tried = own_things ? wish : action_on(ACTION_TAKE, NONE);
    if ((own_things && do_exactly(rehearsal, wish)) || do_with_twins(rehearsal, step, 1, tried)) {
        return true;
    }
    return candidates_count(&rehearsal->finder) > 0 &&
           do_with_twins(rehearsal, step, INT_MAX, tried);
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
