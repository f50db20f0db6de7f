#include "rules/relaxed/stubborn.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum {
    OPENED_SUPPLIERS = 1,
    OPENED_SPENDERS = 2,
    OPENED_DEPENDANTS = 4
};

Stubborn *stubborn_create(Arena *arena, Outlook *outlook)
{
    Stubborn *stubborn = ARENA_NEW(arena, Stubborn, 1);
    *stubborn = (Stubborn){
        .arena = arena,
        .outlook = outlook,
        .included = ARENA_NEW(arena, bool, outlook->network->operators.count),
        .opened = ARENA_NEW(arena, uint8_t, outlook->network->facts.count),
    };
    return stubborn;
}

/* A move that has to wait for this one is no rival, unless it may want the very same twin. */
static bool is_wanted_by_another(Outlook *outlook, FactId kind, OperatorId id)
{
    const Network *network = outlook->network;
    const Fact *fact = &network->facts.at[kind];
    Action action = network->operators.at[id].rule->action;
    FactId fired = network_find(network, FACT_HANDED, action.relationship, action_turn(action));
    for (int i = 0; i < fact->users.count; i++) {
        OperatorId user = fact->users.at[i];
        *outlook->work += 1;
        if (user != id && outlook->operators[user].live &&
            (fact->fussy || fact_occurrences(&network->operators.at[user].needs, fired) == 0)) {
            return true;
        }
    }
    return outlook_wants_key_anywhere(outlook, kind);
}

static bool is_free(Outlook *outlook, OperatorId id)
{
    const Network *network = outlook->network;
    const Operator *op = &network->operators.at[id];
    if (!outlook->operators[id].live || op->rule->action.relationship == NONE ||
        !action_fires_once(op->rule->action)) {
        return false;
    }
    for (int i = 0; i < op->needs.count; i++) {
        FactId need = op->needs.at[i];
        if (network->facts.at[need].type == FACT_MEET && !outlook->facts[need].now) {
            return false;
        }
    }
    for (int i = 0; i < op->spends.count; i++) {
        if (is_wanted_by_another(outlook, op->spends.at[i], id)) {
            return false;
        }
    }
    return true;
}

bool stubborn_make_free_moves(Stubborn *stubborn, int64_t limit)
{
    Outlook *outlook = stubborn->outlook;
    Relaxation *relaxation = outlook->relaxation;
    bool moved = false;
    for (int i = 0;
         i < outlook->moves.count && *outlook->work <= limit && !state_won(relaxation->state);
         i++) {
        OperatorId id = outlook->moves.at[i];
        const Operator *op = &outlook->network->operators.at[id];
        if (!is_free(outlook, id)) {
            continue;
        }
        /* The first twin to hand nearly always serves, and there may be thousands. */
        relaxation_bind(relaxation, op, 1);
        if (relaxation->bindings.count == 0) {
            relaxation_bind(relaxation, op, INT_MAX);
        }
        if (relaxation->bindings.count > 0) {
            relaxation_play(relaxation, op, relaxation->bindings.at[0]);
            outlook->operators[id].live = false;
            moved = true;
        }
    }
    return moved;
}

static void include(Stubborn *stubborn, OperatorId id)
{
    if (stubborn->outlook->operators[id].live && !stubborn->included[id]) {
        stubborn->included[id] = true;
        LIST_PUSH(stubborn->arena, &stubborn->pending, id);
    }
}

/* False if it was open already. */
static bool open_list(Stubborn *stubborn, FactId fact, uint8_t which)
{
    bool was_shut = (stubborn->opened[fact] & which) == 0;
    stubborn->opened[fact] |= which;
    return was_shut;
}

static bool include_list(Stubborn *stubborn, FactId fact, uint8_t which, const IntList *operators)
{
    if (!open_list(stubborn, fact, which)) {
        return false;
    }
    for (int i = 0; i < operators->count; i++) {
        include(stubborn, operators->at[i]);
    }
    return true;
}

/* Includes whatever could give a fact, or open the way to something that has it. */
static void include_suppliers(Stubborn *stubborn, FactId id)
{
    const Outlook *outlook = stubborn->outlook;
    const Fact *facts = outlook->network->facts.at;
    if (!include_list(stubborn, id, OPENED_SUPPLIERS, &facts[id].suppliers)) {
        return;
    }
    for (int i = outlook->facts[id].first_cache; i != NONE;
         i = outlook->caches.at[i].next_of_fact) {
        FactId way = outlook->caches.at[i].way;
        include_list(stubborn, way, OPENED_SUPPLIERS, &facts[way].suppliers);
    }
}

/* Includes the moves that need a fact, directly or by way of axioms. */
static void include_dependants(Stubborn *stubborn, FactId fact)
{
    const Outlook *outlook = stubborn->outlook;
    LIST_PUSH(stubborn->arena, &stubborn->shaken, fact);
    while (stubborn->shaken.count > 0) {
        fact = LIST_POP(&stubborn->shaken);
        if (!open_list(stubborn, fact, OPENED_DEPENDANTS)) {
            continue;
        }
        const IntList *users = &outlook->network->facts.at[fact].users;
        for (int i = 0; i < users->count; i++) {
            const Operator *user = &outlook->network->operators.at[users->at[i]];
            if (user->rule) {
                include(stubborn, users->at[i]);
                continue;
            }
            for (int j = 0; j < user->gives.count && outlook->operators[users->at[i]].live; j++) {
                LIST_PUSH(stubborn->arena, &stubborn->shaken, user->gives.at[j]);
            }
        }
    }
}

/* Of the needs that are not met, one that adds nothing to the set if possible. Else NONE. */
static FactId choose_missing(const Stubborn *stubborn, const Operator *op)
{
    FactId missing = NONE;
    for (int i = 0; i < op->needs.count; i++) {
        FactId fact = op->needs.at[i];
        if (!stubborn->outlook->facts[fact].now &&
            (missing == NONE || (stubborn->opened[fact] & OPENED_SUPPLIERS))) {
            missing = fact;
        }
    }
    return missing;
}

/* Includes whatever could let an operator work with other things than it can now. */
static void include_enablers(Stubborn *stubborn, const Operator *op, bool hindered)
{
    const Network *network = stubborn->outlook->network;
    for (int i = 0; i < op->needs.count; i++) {
        FactId id = op->needs.at[i];
        const Fact *fact = &network->facts.at[id];
        if (fact->fussy || (fact->paired && hindered)) {
            include_suppliers(stubborn, id);
        }
        if (fact->fussy) {
            include_list(stubborn, id, OPENED_SPENDERS, &fact->spenders);
        }
    }
}

/* Includes whatever could help her to visit the things of an operator. */
static void include_relief(Stubborn *stubborn, const Operator *op)
{
    const Outlook *outlook = stubborn->outlook;
    for (int i = 0; i < outlook->outposts.count; i++) {
        Outpost outpost = outlook->outposts.at[i];
        if (fact_occurrences(&op->needs, outpost.kind) > 0) {
            include_suppliers(stubborn, outlook->network->relief_facts[outpost.barrier]);
        }
    }
}

/* Includes whatever a move could hinder. */
static void include_contenders(Stubborn *stubborn, const Operator *op)
{
    const Outlook *outlook = stubborn->outlook;
    for (int i = 0; i < op->spends.count; i++) {
        include_dependants(stubborn, op->spends.at[i]);
        for (int j = 0; j < outlook->outposts.count; j++) {
            if (outlook_wants_key(outlook, op->spends.at[i], outlook->outposts.at[j])) {
                include_dependants(stubborn, outlook->outposts.at[j].kind);
            }
        }
    }
}

static void weigh_move(Stubborn *stubborn, OperatorId id, ChoiceList *choices)
{
    Relaxation *relaxation = stubborn->outlook->relaxation;
    const Operator *op = &relaxation->network->operators.at[id];
    if (relaxation_bind(relaxation, op, INT_MAX)) {
        include_relief(stubborn, op);
    }
    for (int i = 0; i < relaxation->bindings.count; i++) {
        LIST_PUSH(stubborn->arena, choices, (Choice){id, relaxation->bindings.at[i]});
    }
    if (relaxation->bindings.count > 0) {
        include_contenders(stubborn, op);
    }
    include_enablers(stubborn, op, relaxation->bindings.count == 0);
}

/* The puzzle's own order is the best guess, and auxiliary uses come after it. */
static int compare_likelihood(const void *left, const void *right)
{
    const Choice *a = left;
    const Choice *b = right;
    unsigned keys[][2] = {
        {(unsigned)a->action.relationship, (unsigned)b->action.relationship},
        {(unsigned)a->op, (unsigned)b->op},
        {(unsigned)a->action.thing, (unsigned)b->action.thing},
        {(unsigned)a->action.target, (unsigned)b->action.target},
    };
    for (int i = 0; i < COUNT_OF(keys); i++) {
        if (keys[i][0] != keys[i][1]) {
            return keys[i][0] < keys[i][1] ? 1 : -1;
        }
    }
    return 0;
}

void stubborn_choose(Stubborn *stubborn, ChoiceList *choices)
{
    const Network *network = stubborn->outlook->network;
    int first = choices->count;
    memset(stubborn->included, 0, (size_t)network->operators.count * sizeof(bool));
    memset(stubborn->opened, 0, (size_t)network->facts.count);
    include(stubborn, network->win);
    while (stubborn->pending.count > 0) {
        OperatorId id = LIST_POP(&stubborn->pending);
        const Operator *op = &network->operators.at[id];
        FactId missing = choose_missing(stubborn, op);
        *stubborn->outlook->work += 2;
        if (missing != NONE) {
            include_suppliers(stubborn, missing);
        } else if (op->rule) {
            weigh_move(stubborn, id, choices);
        } else if (id == network->win) {
            /* A twin of the goal has what the goal lacks. */
            include_enablers(stubborn, op, true);
            include_relief(stubborn, op);
        }
    }
    if (choices->count > first) {
        qsort(&choices->at[first], (size_t)(choices->count - first), sizeof(Choice),
              compare_likelihood);
    }
}
