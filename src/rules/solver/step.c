#include "rules/solver/step.h"

#include <string.h>

Kind kind_of_thing(const State *state, InstanceId thing)
{
    const Rules *rules = state->rules;
    return rules_is_extra(rules, thing) ? kind_of_item(rules, state->things.at[thing].item)
                                        : rules->first_twin[thing];
}

Kind kind_of_item(const Rules *rules, ItemId item)
{
    InstanceId first = index_map_get(&rules->first_of_item, (uint64_t)item);
    return first != NONE ? first : rules->puzzle->instances.count + item;
}

ItemId kind_item(const Rules *rules, Kind kind)
{
    const Puzzle *puzzle = rules->puzzle;
    return kind < puzzle->instances.count ? puzzle->instances.at[kind].item
                                          : kind - puzzle->instances.count;
}

Step step_of(const State *state, Action action)
{
    return (Step){action, kind_of_thing(state, action.thing),
                  action.target == NONE ? NONE : kind_of_thing(state, action.target), false};
}

static bool has_own_part(const Rules *rules, InstanceId thing)
{
    return !rules_is_extra(rules, thing) && (rules->asks[thing] || thing == rules->puzzle->goal ||
                                             rules->puzzle->instances.at[thing].works_when != NONE);
}

static bool are_alike(const State *state, InstanceId a, InstanceId b)
{
    ConditionList first = state_conditions(state, a);
    ConditionList second = state_conditions(state, b);
    bool both_at_hand = state_at_hand(state, a) && state_at_hand(state, b);
    return !has_own_part(state->rules, a) && !has_own_part(state->rules, b) &&
           state->things.at[a].content == state->things.at[b].content &&
           (both_at_hand || state_area_of(state, a) == state_area_of(state, b)) &&
           state->things.at[a].place != PLACE_INSIDE && state->things.at[b].place != PLACE_INSIDE &&
           first.count == second.count &&
           memcmp(first.at, second.at, (size_t)first.count * sizeof *first.at) == 0;
}

/* Two of a sort are kept, since a recipe may take two of one item. */
static void add_candidate(Binder *binder, const State *state, IntList *list, InstanceId thing)
{
    binder->work++;
    if (!state_exists(state, thing) ||
        (!state->rules->has_kept_keys && !state_at_hand(state, thing))) {
        return;
    }
    int alike = 0;
    for (int i = 0; i < list->count; i++) {
        if (list->at[i] == thing || (are_alike(state, list->at[i], thing) && ++alike == 2)) {
            return;
        }
    }
    binder->work += list->count;
    LIST_PUSH(binder->arena, list, thing);
}

static void list_candidates(Binder *binder, const State *state, IntList *list, Kind kind,
                            InstanceId preferred, int most)
{
    const Rules *rules = state->rules;
    int own_count = rules->puzzle->instances.count;
    list->count = 0;
    if (kind == NONE) {
        LIST_PUSH(binder->arena, list, NONE);
        return;
    }
    if (preferred != NONE && preferred < state->things.count &&
        kind_of_thing(state, preferred) == kind) {
        add_candidate(binder, state, list, preferred);
    }
    for (InstanceId id = kind < own_count ? kind : NONE; id != NONE && list->count < most;
         id = rules->next_twin[id]) {
        add_candidate(binder, state, list, id);
    }
    ItemId item = kind_item(rules, kind);
    for (InstanceId id = own_count; id < state->things.count && list->count < most; id++) {
        if (state->things.at[id].item == item && kind_of_thing(state, id) == kind) {
            add_candidate(binder, state, list, id);
        }
    }
}

void step_bind(Binder *binder, const State *state, AuxiliaryMode mode, const Step *step, int most)
{
    Action wish = step->action;
    most = mode == AUXILIARY_OFF ? 0 : most;
    list_candidates(binder, state, &binder->things, step->thing, wish.thing, most);
    list_candidates(binder, state, &binder->targets, step->target, wish.target,
                    wish.type == ACTION_GIVE ? 0 : most);
    binder->actions.count = 0;
    for (int i = 0; i < binder->things.count; i++) {
        for (int j = 0; j < binder->targets.count; j++) {
            Action action = action_with(wish, binder->things.at[i], binder->targets.at[j]);
            if (!action_fires_once(action)) {
                action.relationship = NONE;
                action = rules_own_action(state->rules, action);
            }
            binder->work++;
            if (executor_suits(state, mode, action)) {
                LIST_PUSH(binder->arena, &binder->actions, action);
            }
        }
    }
}
