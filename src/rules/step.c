#include "rules/step.h"

#include <limits.h>

Step step_of(const State *state, Action action)
{
    Step step = {.action = action};
    for (Party party = 0; party < action_party_count(action); party++) {
        step.kinds[party] = kind_of_thing(state, action_party(action, party));
    }
    return step;
}

static bool is_named(const CandidateFinder *finder, const Rules *rules, InstanceId thing)
{
    return !rules_is_extra(rules, thing) && finder->named && finder->named[thing] != NONE;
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
    return !is_named(finder, state->rules, a) && !is_named(finder, state->rules, b) &&
           state_are_alike(state, a, b) && are_as_near(state, a, b);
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
    /* A use of two of a kind needs two that are alike, and so on. */
    int of_a_sort = 0;
    for (Party other = 0; other < action_party_count(step->action); other++) {
        of_a_sort += step->kinds[other] == kind;
    }
    InstanceId preferred = action_party(step->action, party);
    if (preferred < state->things.count &&
        kind_meets(rules, kind_of_thing(state, preferred), kind)) {
        add_candidate(finder, state, list, preferred, of_a_sort);
    }
    if (kind_is_need(rules, kind)) {
        for (InstanceId id = 0; id < state->things.count && list->count < most; id++) {
            if (kind_meets(rules, kind_of_thing(state, id), kind)) {
                add_candidate(finder, state, list, id, of_a_sort);
            }
        }
        return;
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

int candidates_count(const CandidateFinder *finder, const Step *step)
{
    int64_t ways = 1;
    for (Party party = 0; party < action_party_count(step->action); party++) {
        ways *= finder->candidates[party].count;
        ways = ways < INT_MAX ? ways : INT_MAX;
    }
    return (int)ways;
}

Action candidates_action(const CandidateFinder *finder, const Step *step, int way)
{
    Action action = step->action;
    for (int party = (int)action_party_count(action) - 1; party >= 0; party--) {
        const IntList *candidates = &finder->candidates[party];
        action_set_party(&action, (Party)party, candidates->at[way % candidates->count]);
        way /= candidates->count;
    }
    return action;
}
