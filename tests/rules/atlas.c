#include "rules/atlas.h"

typedef struct {
    Arena *arena;
    AuxiliaryMode mode;
    Atlas *atlas;
    IndexMap indices;
    State *next;
} Explorer;

/* Holding a thing never rules out a use, so the orders of picking up are not explored. */
static int index_of(Explorer *explorer, State *state)
{
    for (InstanceId id = 0; id < state->things.count; id++) {
        executor_apply(state, explorer->mode, action_on(ACTION_TAKE, id), NONE, NULL);
    }
    int index = index_map_get(&explorer->indices, state_hash(state));
    if (index == NONE) {
        index = explorer->atlas->states.count;
        index_map_put(&explorer->indices, state_hash(state), index);
        LIST_PUSH(explorer->arena, &explorer->atlas->states, state_copy(explorer->arena, state));
    }
    return index;
}

/* She can choose where to set things down only if she holds all that she uses. It matters only if a
 * lock can shut them in. */
static void explore(Explorer *explorer, int from, Action action)
{
    const State *state = explorer->atlas->states.at[from];
    AreaId site = executor_site(state, action);
    int last = NONE;
    for (AreaId where = 0; where < state->rules->puzzle->areas.count; where++) {
        state_assign(explorer->next, state);
        bool matters = state->rules->has_kept_keys && site == NONE;
        if (matters ? state->reached[where] : where == (site == NONE ? state->anchor : site)) {
            executor_apply(explorer->next, explorer->mode, action, where, NULL);
            AtlasMove move = {action, where, from, index_of(explorer, explorer->next)};
            if (move.to != last) {
                LIST_PUSH(explorer->arena, &explorer->atlas->moves, move);
            }
            last = move.to;
        }
    }
}

static void mark_winnable(Arena *arena, Atlas *atlas)
{
    atlas->way_on = indices_create(arena, atlas->states.count);
    atlas->winnable = ARENA_NEW(arena, bool, atlas->states.count);
    for (int i = 0; i < atlas->states.count; i++) {
        atlas->winnable[i] = state_won(atlas->states.at[i]);
    }
    for (bool grew = true; grew;) {
        grew = false;
        for (int i = atlas->moves.count - 1; i >= 0; i--) {
            const AtlasMove *move = &atlas->moves.at[i];
            if (atlas->winnable[move->to] && !atlas->winnable[move->from]) {
                atlas->winnable[move->from] = true;
                atlas->way_on[move->from] = i;
                grew = true;
            }
        }
    }
}

Atlas *atlas_create(Arena *arena, const Rules *rules, AuxiliaryMode mode, int most)
{
    Atlas *atlas = ARENA_NEW(arena, Atlas, 1);
    Explorer explorer = {arena, mode, atlas, {.arena = arena}, state_create(arena, rules)};
    ActionList actions = {0};
    index_of(&explorer, explorer.next);
    for (int i = 0; i < atlas->states.count; i++) {
        if (atlas->states.count > most) {
            return NULL;
        }
        if (!state_won(atlas->states.at[i])) {
            atlas_list_actions(arena, atlas->states.at[i], mode, &actions);
            for (int j = 0; j < actions.count; j++) {
                explore(&explorer, i, actions.at[j]);
            }
        }
    }
    mark_winnable(arena, atlas);
    return atlas;
}

static void add_uses(Arena *arena, Uses uses, ActionList *actions)
{
    for (int i = 0; i < uses.count; i++) {
        LIST_PUSH(arena, actions, uses.at[i]);
    }
}

void atlas_list_actions(Arena *arena, const State *state, AuxiliaryMode mode, ActionList *actions)
{
    actions->count = 0;
    for (InstanceId a = 0; a < state->things.count; a++) {
        for (int type = ACTION_TAKE; type <= ACTION_REACH; type++) {
            Action action = action_on((ActionType)type, a);
            if (executor_check(state, mode, action).type == REFUSAL_NONE) {
                LIST_PUSH(arena, actions, action);
            }
        }
        for (InstanceId b = NONE; b < a && state_at_hand(state, a); b++) {
            if (b == NONE || state_at_hand(state, b)) {
                add_uses(arena, uses_between(state, mode, a, b), actions);
            }
        }
    }
}
