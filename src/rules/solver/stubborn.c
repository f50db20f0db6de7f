#include "rules/solver/stubborn.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

enum {
    OPENED_SUPPLIERS = 1,
    OPENED_USERS = 2,
    OPENED_SPENDERS = 4
};

Stubborn *stubborn_create(Arena *arena, Outlook *outlook, Errand *errand)
{
    Stubborn *stubborn = ARENA_NEW(arena, Stubborn, 1);
    *stubborn = (Stubborn){
        .arena = arena,
        .outlook = outlook,
        .errand = errand,
        .included = ARENA_NEW(arena, bool, outlook->network->operators.count),
        .opened = ARENA_NEW(arena, uint8_t, outlook->network->facts.count),
    };
    return stubborn;
}

/* The rules that follow from having a container or a kept key count among their kinds' users. */
static bool is_free(Outlook *outlook, OperatorId id)
{
    const Network *network = outlook->network;
    const Operator *op = &network->operators.at[id];
    if (!outlook->operators[id].live || op->step.action.relationship == NONE ||
        !action_fires_once(op->step.action)) {
        return false;
    }
    for (int i = 0; i < op->spends.count; i++) {
        const IntList *users = &network->facts.at[op->spends.at[i]].users;
        for (int j = 0; j < users->count; j++) {
            outlook->work++;
            if (users->at[j] != id && outlook->operators[users->at[j]].live) {
                return false;
            }
        }
    }
    return true;
}

bool stubborn_make_free_moves(Stubborn *stubborn)
{
    Outlook *outlook = stubborn->outlook;
    bool moved = false;
    for (int i = 0; i < outlook->moves.count && !state_won(stubborn->errand->state); i++) {
        OperatorId id = outlook->moves.at[i];
        if (is_free(outlook, id) &&
            errand_do(stubborn->errand, &outlook->network->operators.at[id].step)) {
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

static bool include_list(Stubborn *stubborn, FactId fact, uint8_t which, const IntList *operators)
{
    if (stubborn->opened[fact] & which) {
        return false;
    }
    stubborn->opened[fact] |= which;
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
        FactId area = outlook->caches.at[i].area;
        include_list(stubborn, area, OPENED_SUPPLIERS, &facts[area].suppliers);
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

/* Includes whatever could let an operator work in a new way, with other things or at all. */
static void include_enablers(Stubborn *stubborn, const Operator *op, bool hindered)
{
    const Network *network = stubborn->outlook->network;
    for (int i = 0; i < op->needs.count; i++) {
        FactId id = op->needs.at[i];
        const Fact *fact = &network->facts.at[id];
        bool settled = (fact->type == FACT_AREA || fact->type == FACT_HANDED) &&
                       stubborn->outlook->facts[id].stock > 0;
        bool trait =
            fact->type == FACT_CONDITION || fact->type == FACT_CONTAINS || fact->type == FACT_WORKS;
        if (!settled && (hindered || fact->fussy || trait)) {
            include_suppliers(stubborn, id);
        }
        if (fact->fussy) {
            include_list(stubborn, id, OPENED_SPENDERS, &fact->spenders);
        }
    }
    if (hindered && network->rules->has_kept_keys) {
        include_suppliers(stubborn, network->passage);
    }
    /* Makers of one kind share its allowance of extras, and may outrank each other. */
    for (int i = 0; op->type == OPERATOR_MOVE && i < op->gives.count; i++) {
        const Fact *fact = &network->facts.at[op->gives.at[i]];
        if (fact->type == FACT_KIND && (hindered || operator_makes_extras(op))) {
            include_suppliers(stubborn, op->gives.at[i]);
        }
    }
}

/* Includes whatever a move could hinder. Returns whether it uses up a kept key. */
static bool include_contenders(Stubborn *stubborn, const Operator *op)
{
    const Network *network = stubborn->outlook->network;
    for (int i = 0; i < op->spends.count; i++) {
        FactId kind = op->spends.at[i];
        include_list(stubborn, kind, OPENED_USERS, &network->facts.at[kind].users);
    }
    bool loses_key = false;
    for (int i = 0; i < op->uses_up.count; i++) {
        const Fact *fact = &network->facts.at[op->uses_up.at[i]];
        if (fact->carries) {
            include_list(stubborn, network->carrier, OPENED_USERS,
                         &network->facts.at[network->carrier].users);
        }
        loses_key |= fact->opens;
    }
    if (loses_key) {
        include_list(stubborn, network->passage, OPENED_USERS, &stubborn->outlook->moves);
    }
    return loses_key;
}

static bool can_be_done(Stubborn *stubborn, const State *state, const Step *step)
{
    Errand *errand = stubborn->errand;
    if (executor_check(state, errand->mode, step->action).type == REFUSAL_NONE) {
        return true;
    }
    Trail trail = errand_trail(errand);
    bool done = errand_do_exactly(errand, step);
    if (done) {
        errand_rewind(errand, state, trail);
    }
    return done;
}

static void weigh_move(Stubborn *stubborn, const State *state, const Operator *op, StepList *steps)
{
    Binder *binder = &stubborn->errand->binder;
    step_bind(binder, state, stubborn->errand->mode, &op->step, INT_MAX);
    int possible = 0;
    for (int i = 0; i < binder->actions.count; i++) {
        Step step = op->step;
        step.action = binder->actions.at[i];
        if (!can_be_done(stubborn, state, &step)) {
            continue;
        }
        possible++;
        if (include_contenders(stubborn, op)) {
            Step careful = step;
            careful.stock_up = true;
            LIST_PUSH(stubborn->arena, steps, careful);
        }
        LIST_PUSH(stubborn->arena, steps, step);
    }
    include_enablers(stubborn, op, possible == 0 || possible < binder->actions.count);
}

/* The puzzle's own order is the best guess, and auxiliary uses come after it. */
static int compare_likelihood(const void *left, const void *right)
{
    const Step *a = left;
    const Step *b = right;
    unsigned keys[][2] = {
        {(unsigned)a->action.relationship, (unsigned)b->action.relationship},
        {a->action.type, b->action.type},
        {(unsigned)a->action.detail, (unsigned)b->action.detail},
        {(unsigned)a->action.thing, (unsigned)b->action.thing},
        {(unsigned)a->action.target, (unsigned)b->action.target},
        {a->stock_up, b->stock_up},
    };
    for (int i = 0; i < COUNT_OF(keys); i++) {
        if (keys[i][0] != keys[i][1]) {
            return keys[i][0] < keys[i][1] ? 1 : -1;
        }
    }
    return 0;
}

void stubborn_choose(Stubborn *stubborn, const State *state, StepList *steps)
{
    const Network *network = stubborn->outlook->network;
    int first = steps->count;
    memset(stubborn->included, 0, (size_t)network->operators.count * sizeof(bool));
    memset(stubborn->opened, 0, (size_t)network->facts.count);
    include(stubborn, network->win);
    while (stubborn->pending.count > 0) {
        const Operator *op = &network->operators.at[LIST_POP(&stubborn->pending)];
        FactId missing = choose_missing(stubborn, op);
        stubborn->outlook->work++;
        if (missing != NONE) {
            include_suppliers(stubborn, missing);
        } else if (op->type == OPERATOR_MOVE) {
            weigh_move(stubborn, state, op, steps);
        } else {
            include_enablers(stubborn, op, true);
        }
    }
    if (steps->count > first) {
        qsort(&steps->at[first], (size_t)(steps->count - first), sizeof(Step), compare_likelihood);
    }
}
