#include "rules/relaxed/move_picker.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum {
    OPENED_SUPPLIERS = 1,
    OPENED_SPENDERS = 2,
    OPENED_DEPENDANTS = 4
};

MovePicker *move_picker_create(Arena *arena, Relevance *relevance)
{
    MovePicker *picker = ARENA_NEW(arena, MovePicker, 1);
    *picker = (MovePicker){
        .arena = arena,
        .relevance = relevance,
        .included = ARENA_NEW(arena, bool, relevance->network->operators.count),
        .opened = ARENA_NEW(arena, uint8_t, relevance->network->facts.count),
    };
    return picker;
}

/* A move that has to wait for this one is no rival, unless it may want the very same twin. Nor
 * is another way to take the same turn. */
static bool is_wanted_by_another(Relevance *relevance, FactId kind, OperatorId id)
{
    const Network *network = relevance->network;
    const Fact *fact = &network->facts.at[kind];
    Action action = network->operators.at[id].rule->action;
    FactId fired = network_find(network, FACT_HANDED, action.relationship, action_turn(action));
    for (int i = 0; i < fact->users.count; i++) {
        OperatorId user = fact->users.at[i];
        *relevance->work += 1;
        if (relevance->operators[user].live &&
            fact_occurrences(&network->operators.at[user].gives, fired) == 0 &&
            (fact->fussy || fact_occurrences(&network->operators.at[user].needs, fired) == 0)) {
            return true;
        }
    }
    return relevance_wants_key_anywhere(relevance, kind);
}

/* Such a move can be put first in any win without spoiling it, so making it needs no choice. Only
 * the puzzle's own that fire once count: the others may be wanted again, or draw on a shared
 * capacity. */
static bool is_free(Relevance *relevance, OperatorId id)
{
    const Network *network = relevance->network;
    const Operator *op = &network->operators.at[id];
    if (!relevance->operators[id].live || op->rule->action.relationship == NONE ||
        !action_fires_once(op->rule->action)) {
        return false;
    }
    for (int i = 0; i < op->needs.count; i++) {
        FactId need = op->needs.at[i];
        if (network->facts.at[need].type == FACT_MEET && !relevance->facts[need].now) {
            return false;
        }
    }
    for (int i = 0; i < op->spends.count; i++) {
        if (is_wanted_by_another(relevance, op->spends.at[i], id)) {
            return false;
        }
    }
    return true;
}

bool move_picker_make_free_moves(MovePicker *picker, int64_t limit)
{
    Relevance *relevance = picker->relevance;
    Relaxation *relaxation = relevance->relaxation;
    bool moved = false;
    for (int i = 0;
         i < relevance->moves.count && *relevance->work <= limit && !state_won(relaxation->state);
         i++) {
        OperatorId id = relevance->moves.at[i];
        const Operator *op = &relevance->network->operators.at[id];
        if (!is_free(relevance, id)) {
            continue;
        }
        /* The first twin to hand nearly always serves, and there may be thousands. */
        relaxation_bind(relaxation, op, 1);
        if (relaxation->bindings.count == 0) {
            relaxation_bind(relaxation, op, INT_MAX);
        }
        if (relaxation->bindings.count > 0) {
            relaxation_play(relaxation, op, relaxation->bindings.at[0]);
            relevance->operators[id].live = false;
            moved = true;
        }
    }
    return moved;
}

static void include(MovePicker *picker, OperatorId id)
{
    if (picker->relevance->operators[id].live && !picker->included[id]) {
        picker->included[id] = true;
        LIST_PUSH(picker->arena, &picker->pending, id);
    }
}

/* False if it was open already. */
static bool open_list(MovePicker *picker, FactId fact, uint8_t which)
{
    bool was_shut = (picker->opened[fact] & which) == 0;
    picker->opened[fact] |= which;
    return was_shut;
}

static bool include_list(MovePicker *picker, FactId fact, uint8_t which, const IntList *operators)
{
    if (!open_list(picker, fact, which)) {
        return false;
    }
    for (int i = 0; i < operators->count; i++) {
        include(picker, operators->at[i]);
    }
    return true;
}

/* Includes whatever could give a fact, or open the way to something that has it. */
static void include_suppliers(MovePicker *picker, FactId id)
{
    const Relevance *relevance = picker->relevance;
    const Fact *facts = relevance->network->facts.at;
    if (!include_list(picker, id, OPENED_SUPPLIERS, &facts[id].suppliers)) {
        return;
    }
    for (int i = relevance->facts[id].first_shut_away; i != NONE;
         i = relevance->shut_away.at[i].next_of_fact) {
        FactId way = relevance->shut_away.at[i].way;
        include_list(picker, way, OPENED_SUPPLIERS, &facts[way].suppliers);
    }
}

/* Includes the moves that need a fact, directly or by way of axioms. */
static void include_dependants(MovePicker *picker, FactId fact)
{
    const Relevance *relevance = picker->relevance;
    LIST_PUSH(picker->arena, &picker->shaken, fact);
    while (picker->shaken.count > 0) {
        fact = LIST_POP(&picker->shaken);
        if (!open_list(picker, fact, OPENED_DEPENDANTS)) {
            continue;
        }
        const IntList *users = &relevance->network->facts.at[fact].users;
        for (int i = 0; i < users->count; i++) {
            const Operator *user = &relevance->network->operators.at[users->at[i]];
            if (user->rule) {
                include(picker, users->at[i]);
                continue;
            }
            for (int j = 0; j < user->gives.count && relevance->operators[users->at[i]].live; j++) {
                LIST_PUSH(picker->arena, &picker->shaken, user->gives.at[j]);
            }
        }
    }
}

/* Of the needs that are not met, one that adds nothing to the set if possible. Else NONE. */
static FactId choose_missing(const MovePicker *picker, const Operator *op)
{
    FactId missing = NONE;
    for (int i = 0; i < op->needs.count; i++) {
        FactId fact = op->needs.at[i];
        if (!picker->relevance->facts[fact].now &&
            (missing == NONE || (picker->opened[fact] & OPENED_SUPPLIERS))) {
            missing = fact;
        }
    }
    return missing;
}

/* Includes whatever could let an operator work with other things than it can now. */
static void include_enablers(MovePicker *picker, const Operator *op, bool hindered)
{
    const Network *network = picker->relevance->network;
    for (int i = 0; i < op->needs.count; i++) {
        FactId id = op->needs.at[i];
        const Fact *fact = &network->facts.at[id];
        if (fact->fussy || (fact->paired && hindered)) {
            include_suppliers(picker, id);
        }
        if (fact->fussy) {
            include_list(picker, id, OPENED_SPENDERS, &fact->spenders);
        }
    }
}

/* Includes whatever could help her to visit the things of an operator. */
static void include_relief(MovePicker *picker, const Operator *op)
{
    const Relevance *relevance = picker->relevance;
    for (int i = 0; i < relevance->rooted_things.count; i++) {
        RootedThing rooted = relevance->rooted_things.at[i];
        if (fact_occurrences(&op->needs, rooted.kind) > 0) {
            include_suppliers(picker, relevance->network->relief_facts[rooted.barrier]);
        }
    }
}

/* Includes whatever a move could hinder. */
static void include_contenders(MovePicker *picker, const Operator *op)
{
    const Relevance *relevance = picker->relevance;
    for (int i = 0; i < op->spends.count; i++) {
        include_dependants(picker, op->spends.at[i]);
        for (int j = 0; j < relevance->rooted_things.count; j++) {
            if (relevance_wants_key(relevance, op->spends.at[i], relevance->rooted_things.at[j])) {
                include_dependants(picker, relevance->rooted_things.at[j].kind);
            }
        }
    }
}

static void weigh_move(MovePicker *picker, OperatorId id, RelaxedMoveList *choices)
{
    Relaxation *relaxation = picker->relevance->relaxation;
    const Operator *op = &relaxation->network->operators.at[id];
    if (relaxation_bind(relaxation, op, INT_MAX)) {
        include_relief(picker, op);
    }
    for (int i = 0; i < relaxation->bindings.count; i++) {
        LIST_PUSH(picker->arena, choices, (RelaxedMove){id, relaxation->bindings.at[i]});
    }
    if (relaxation->bindings.count > 0) {
        include_contenders(picker, op);
    }
    include_enablers(picker, op, relaxation->bindings.count == 0);
}

static unsigned key_of_more(Action action, int index)
{
    return index < action.more_count ? (unsigned)action.more[index] : 0;
}

/* The puzzle's own order is the best guess, and auxiliary uses come after it. */
static int compare_likelihood(const void *left, const void *right)
{
    const RelaxedMove *a = left;
    const RelaxedMove *b = right;
    /* As unsigned, NONE is the largest. The later keys make the order the same with any qsort. */
    unsigned keys[][2] = {
        {(unsigned)a->action.relationship, (unsigned)b->action.relationship},
        {(unsigned)a->op, (unsigned)b->op},
        {(unsigned)a->action.thing, (unsigned)b->action.thing},
        {(unsigned)a->action.target, (unsigned)b->action.target},
        {key_of_more(a->action, 0), key_of_more(b->action, 0)},
        {key_of_more(a->action, 1), key_of_more(b->action, 1)},
    };
    for (int i = 0; i < COUNT_OF(keys); i++) {
        if (keys[i][0] != keys[i][1]) {
            return keys[i][0] < keys[i][1] ? 1 : -1;
        }
    }
    return 0;
}

/* Closes a set under two rules, starting from the win. For an operator that cannot be used yet, it
 * takes in all that could supply one missing need; for one that can, all that it could hinder.
 * Every win then holds a move of the set that could as well have come first. */
void move_picker_choose(MovePicker *picker, RelaxedMoveList *choices)
{
    const Network *network = picker->relevance->network;
    int first = choices->count;
    memset(picker->included, 0, (size_t)network->operators.count * sizeof(bool));
    memset(picker->opened, 0, (size_t)network->facts.count);
    include(picker, network->win);
    while (picker->pending.count > 0) {
        OperatorId id = LIST_POP(&picker->pending);
        const Operator *op = &network->operators.at[id];
        FactId missing = choose_missing(picker, op);
        *picker->relevance->work += 2;
        if (missing != NONE) {
            include_suppliers(picker, missing);
        } else if (op->rule) {
            weigh_move(picker, id, choices);
        } else if (id == network->win) {
            /* A twin of the goal has what the goal lacks. */
            include_enablers(picker, op, true);
            include_relief(picker, op);
        }
    }
    if (choices->count > first) {
        qsort(&choices->at[first], (size_t)(choices->count - first), sizeof(RelaxedMove),
              compare_likelihood);
    }
}
