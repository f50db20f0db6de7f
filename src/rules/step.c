#include "rules/step.h"

#include <string.h>

Step step_of(const State *state, Action action)
{
    return (Step){action,
                  {kind_of_thing(state, action.thing), kind_of_thing(state, action.target)}};
}

/* Such a thing can never be swapped for a twin without changing what follows. */
static bool has_own_part(const CandidateFinder *finder, const Rules *rules, InstanceId thing)
{
    return !rules_is_extra(rules, thing) &&
           (rules->asks[thing] || thing == rules->puzzle->goal ||
            rules->puzzle->instances.at[thing].works_when != NONE ||
            (finder->named && finder->named[thing] != NONE));
}

/* A lock may yet come between two things that have to stay where they are. */
static bool are_as_near(const State *state, InstanceId a, InstanceId b)
{
    bool may_part = state->rules->has_kept_keys && !state_carryable(state, a);
    return state_area_of(state, a) == state_area_of(state, b) ||
           (state_at_hand(state, a) && state_at_hand(state, b) && !may_part);
}

/* Errs towards false, which costs a search time. Erring towards true could lose it a win. */
static bool are_alike(const CandidateFinder *finder, const State *state, InstanceId a, InstanceId b)
{
    ConditionList first = state_conditions(state, a);
    ConditionList second = state_conditions(state, b);
    return !has_own_part(finder, state->rules, a) && !has_own_part(finder, state->rules, b) &&
           state->things.at[a].content == state->things.at[b].content && are_as_near(state, a, b) &&
           state->things.at[a].place != PLACE_INSIDE && state->things.at[b].place != PLACE_INSIDE &&
           first.count == second.count &&
           memcmp(first.at, second.at, (size_t)first.count * sizeof *first.at) == 0;
}

static void add_candidate(CandidateFinder *finder, const State *state, IntList *list,
                          InstanceId thing, int of_a_sort)
{
    *finder->work += 1;
    if (!(finder->far_afield ? state_exists(state, thing) : state_at_hand(state, thing))) {
        return;
    }
    *finder->work += list->count;
    for (int i = 0; i < list->count; i++) {
        if (list->at[i] == thing ||
            (are_alike(finder, state, list->at[i], thing) && --of_a_sort == 0)) {
            return;
        }
    }
    LIST_PUSH(finder->arena, list, thing);
}

void candidates_list(CandidateFinder *finder, const State *state, const Step *step, Party party,
                     int most)
{
    const Rules *rules = state->rules;
    IntList *list = &finder->candidates[party];
    Kind kind = step->kinds[party];
    list->count = 0;
    if (kind == NONE) {
        LIST_PUSH(finder->arena, list, NONE);
        return;
    }
    /* A use of two of a kind needs two that are alike, and any other only one. */
    int of_a_sort = step->kinds[PARTY_THING] == step->kinds[PARTY_TARGET] ? 2 : 1;
    InstanceId preferred = action_party(step->action, party);
    if (preferred < state->things.count && kind_of_thing(state, preferred) == kind) {
        add_candidate(finder, state, list, preferred, of_a_sort);
    }
    for (InstanceId id = rules_is_extra(rules, kind) ? NONE : kind;
         id != NONE && list->count < most; id = rules->next_twin[id]) {
        add_candidate(finder, state, list, id, of_a_sort);
    }
    ItemId item = kind_item(rules, kind);
    for (InstanceId id = rules->puzzle->instances.count;
         id < state->things.count && list->count < most; id++) {
        if (state->things.at[id].item == item && kind_of_thing(state, id) == kind) {
            add_candidate(finder, state, list, id, of_a_sort);
        }
    }
}

int candidates_count(const CandidateFinder *finder)
{
    return finder->candidates[PARTY_THING].count * finder->candidates[PARTY_TARGET].count;
}

Action candidates_action(const CandidateFinder *finder, const Step *step, int pair)
{
    const IntList *targets = &finder->candidates[PARTY_TARGET];
    return action_with(step->action, finder->candidates[PARTY_THING].at[pair / targets->count],
                       targets->at[pair % targets->count]);
}
