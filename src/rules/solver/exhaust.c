#include "rules/solver/exhaust.h"

#include "rules/uses.h"

typedef struct {
    const State *state;
    int parent; /* NONE for the first. */
    Move move;  /* That led here. */
} Position;

typedef struct {
    Arena *arena;
    Errand *errand;
    AuxiliaryMode mode;
    LIST(Position) positions;
    IndexMap seen;
} Explorer;

/* Holding a thing never rules out a use, so the orders of picking up are not explored. */
static void pick_up_everything(Errand *errand)
{
    const State *state = errand->state;
    for (InstanceId thing = 0; thing < state->things.count; thing++) {
        if (state->things.at[thing].place == PLACE_AREA && state_carryable(state, thing) &&
            state_at_hand(state, thing)) {
            errand_act(errand, action_on(ACTION_TAKE, thing));
        }
    }
}

static void add_position(Explorer *explorer, int parent, Move move)
{
    Errand *errand = explorer->errand;
    pick_up_everything(errand);
    uint64_t hash = state_hash(errand->state);
    *errand->work += 2 * (int64_t)errand->state->things.count;
    if (index_map_get(&explorer->seen, hash) == NONE) {
        index_map_put(&explorer->seen, hash, 0);
        LIST_PUSH(explorer->arena, &explorer->positions,
                  (Position){state_copy(explorer->arena, errand->state), parent, move});
    }
}

/* In each area where she could stand, if that makes a difference. */
static void try_action(Explorer *explorer, int from, Action action)
{
    Errand *errand = explorer->errand;
    const State *state = explorer->positions.at[from].state;
    for (AreaId where = 0; where < state->rules->puzzle->areas.count; where++) {
        if (!state->reached[where]) {
            continue;
        }
        errand_begin(errand, state, explorer->mode);
        if (!errand_repeat(errand, (Move){action, where})) {
            return;
        }
        Move made = errand->moves.at[0];
        add_position(explorer, from, made);
        if (made.where == NONE) {
            return;
        }
    }
}

static void try_things(Explorer *explorer, int from, InstanceId thing, InstanceId other)
{
    Uses uses = uses_between(explorer->positions.at[from].state, explorer->mode, thing, other);
    *explorer->errand->work += 40;
    for (int i = 0; i < uses.count; i++) {
        try_action(explorer, from, uses.at[i]);
    }
}

/* False if the work ran out first. */
static bool try_everything(Explorer *explorer, int from, int64_t limit)
{
    const State *state = explorer->positions.at[from].state;
    for (InstanceId thing = 0; thing < state->things.count; thing++) {
        if (*explorer->errand->work > limit) {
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

/* Has the errand go from the start to a position, and on as it has just done from there. */
static void retrace(Explorer *explorer, const State *start, int position)
{
    Errand *errand = explorer->errand;
    MoveList ending = errand->moves;
    ending.at = arena_copy(explorer->arena, ending.at, (size_t)ending.count, (size_t)ending.count,
                           sizeof *ending.at);
    MoveList backwards = {0};
    for (; position > 0; position = explorer->positions.at[position].parent) {
        LIST_PUSH(explorer->arena, &backwards, explorer->positions.at[position].move);
    }
    errand_begin(errand, start, explorer->mode);
    pick_up_everything(errand);
    while (backwards.count > 0) {
        errand_repeat(errand, LIST_POP(&backwards));
        pick_up_everything(errand);
    }
    for (int i = 0; i < ending.count; i++) {
        errand_repeat(errand, ending.at[i]);
    }
}

static Verdict explore(Explorer *explorer, const State *start, Oracle oracle, int64_t limit)
{
    errand_begin(explorer->errand, start, explorer->mode);
    add_position(explorer, NONE, (Move){.where = NONE});
    for (int next = 0; next < explorer->positions.count; next++) {
        Verdict verdict = oracle.judge(oracle.context, explorer->positions.at[next].state);
        if (verdict == VERDICT_WINNABLE) {
            retrace(explorer, start, next);
            return VERDICT_WINNABLE;
        }
        if (verdict == VERDICT_UNDECIDED && !try_everything(explorer, next, limit)) {
            return VERDICT_UNDECIDED;
        }
    }
    return VERDICT_LOST;
}

Verdict exhaust(Errand *errand, const State *start, AuxiliaryMode mode, Oracle oracle,
                int64_t limit)
{
    Arena *arena = arena_child(errand->arena);
    Explorer explorer = {arena, errand, mode, .seen = {.arena = arena}};
    Verdict verdict = explore(&explorer, start, oracle, limit);
    arena_destroy(arena);
    return verdict;
}
