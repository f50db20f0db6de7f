#include "rules/solver/exhaust.h"

#include "rules/uses.h"

typedef struct {
    const State *state;
    int parent; /* NONE for the first. */
    Move move;  /* That led here. */
} ExploredState;

typedef struct {
    Arena *arena;
    Rehearsal *rehearsal;
    AuxiliaryMode mode;
    LIST(ExploredState) positions;
    IndexMap seen;
    bool crowded; /* A list of uses was cut short, and the other way round may have others. */
} Explorer;

/* Holding a thing never rules out a use, so the orders of picking up are not explored. */
static void pick_up_everything(Rehearsal *rehearsal)
{
    const State *state = rehearsal->state;
    for (InstanceId thing = 0; thing < state->things.count; thing++) {
        if (state->things.at[thing].place == PLACE_AREA && state_carryable(state, thing) &&
            state_at_hand(state, thing)) {
            rehearsal_act(rehearsal, action_on(ACTION_TAKE, thing));
        }
    }
}

static void add_position(Explorer *explorer, int parent, Move move)
{
    Rehearsal *rehearsal = explorer->rehearsal;
    pick_up_everything(rehearsal);
    uint64_t hash = state_hash(rehearsal->state);
    *rehearsal->work += 2 * (int64_t)rehearsal->state->things.count;
    if (index_map_get(&explorer->seen, hash) == NONE) {
        index_map_put(&explorer->seen, hash, 0);
        LIST_PUSH(explorer->arena, &explorer->positions,
                  (ExploredState){state_copy(explorer->arena, rehearsal->state), parent, move});
    }
}

/* In each area where she could stand, if that makes a difference. */
static void try_action(Explorer *explorer, int from, Action action)
{
    Rehearsal *rehearsal = explorer->rehearsal;
    const State *state = explorer->positions.at[from].state;
    for (AreaId where = 0; where < state->rules->puzzle->areas.count; where++) {
        if (!state->reached[where]) {
            continue;
        }
        rehearsal_begin(rehearsal, state, explorer->mode);
        if (!rehearsal_repeat(rehearsal, (Move){action, where})) {
            return;
        }
        Move made = rehearsal->moves.at[0];
        add_position(explorer, from, made);
        if (made.where == NONE) {
            return;
        }
    }
}

static void try_things(Explorer *explorer, int from, InstanceId thing, InstanceId other)
{
    Uses uses = uses_between(explorer->positions.at[from].state, explorer->mode, thing, other);
    *explorer->rehearsal->work += 40;
    explorer->crowded |= uses.count >= MOST_OTHER_USES;
    for (int i = 0; i < uses.count; i++) {
        try_action(explorer, from, uses.at[i]);
    }
}

/* False if the work ran out first. */
static bool try_everything(Explorer *explorer, int from, int64_t limit)
{
    const State *state = explorer->positions.at[from].state;
    for (InstanceId thing = 0; thing < state->things.count; thing++) {
        if (*explorer->rehearsal->work > limit) {
            return false;
        }
        for (ActionType type = 0; !action_is_use(action_on(type, thing)); type++) {
            try_action(explorer, from, action_on(type, thing));
        }
        for (InstanceId other = NONE; other < thing && state_at_hand(state, thing); other++) {
            if (other == NONE || state_at_hand(state, other)) {
                try_things(explorer, from, thing, other);
            }
        }
    }
    return true;
}

/* Has the rehearsal go from the start to a position, and on as it has just done from there. */
static void retrace(Explorer *explorer, const State *start, int position)
{
    Rehearsal *rehearsal = explorer->rehearsal;
    MoveList ending = rehearsal->moves;
    ending.at = arena_copy(explorer->arena, ending.at, (size_t)ending.count, (size_t)ending.count,
                           sizeof *ending.at);
    MoveList backwards = {0};
    for (; position > 0; position = explorer->positions.at[position].parent) {
        LIST_PUSH(explorer->arena, &backwards, explorer->positions.at[position].move);
    }
    rehearsal_begin(rehearsal, start, explorer->mode);
    pick_up_everything(rehearsal);
    while (backwards.count > 0) {
        rehearsal_repeat(rehearsal, LIST_POP(&backwards));
        pick_up_everything(rehearsal);
    }
    for (int i = 0; i < ending.count; i++) {
        rehearsal_repeat(rehearsal, ending.at[i]);
    }
}

static Verdict explore(Explorer *explorer, const State *start, QuickJudge quick, int64_t limit)
{
    rehearsal_begin(explorer->rehearsal, start, explorer->mode);
    add_position(explorer, NONE, (Move){.where = NONE});
    for (int next = 0; next < explorer->positions.count; next++) {
        const State *state = explorer->positions.at[next].state;
        rehearsal_begin(explorer->rehearsal, state, explorer->mode);
        Verdict verdict = state_won(state) ? VERDICT_WINNABLE : quick.judge(quick.context, state);
        if (verdict == VERDICT_WINNABLE) {
            retrace(explorer, start, next);
            return VERDICT_WINNABLE;
        }
        /* A state that is proven lost is not gone beyond, which is what keeps this search small. */
        if (verdict == VERDICT_UNDECIDED && !try_everything(explorer, next, limit)) {
            return VERDICT_UNDECIDED;
        }
    }
    /* A loss is proven only if no use went unlisted. */
    return explorer->crowded ? VERDICT_UNDECIDED : VERDICT_LOST;
}

Verdict exhaust(Rehearsal *rehearsal, const State *start, AuxiliaryMode mode, QuickJudge quick,
                int64_t limit)
{
    Arena *arena = arena_child(rehearsal->arena);
    Explorer explorer = {arena, rehearsal, mode, .seen = {.arena = arena}};
    Verdict verdict = explore(&explorer, start, quick, limit);
    arena_destroy(arena);
    return verdict;
}
