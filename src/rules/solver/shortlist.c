#include "rules/solver/shortlist.h"

#include <picosat/picosat.h>

enum {
    STEPS_A_PROPAGATION = 8
};

struct Shortlist {
    Arena *arena;
    Outlook *outlook;
    const Network *network;
    const State *state;
    PicoSAT *solver;
    int *fact_variables;     /* 0 for a fact that is irrelevant, or true without a move. */
    int *operator_variables; /* 0 for an operator that is not live. */
    bool *chosen;            /* By variable, in the last pick. */
    int variable_count;
    bool has_picked;
};

static void *solver_resize(void *arena, void *memory, size_t old_size, size_t size)
{
    return arena_copy(arena, memory, old_size < size ? old_size : size, size, 1);
}

static void *solver_allocate(void *arena, size_t size)
{
    return arena_alloc(arena, size, 1);
}

static void solver_free(void *arena, void *memory, size_t size)
{
    (void)arena;
    (void)memory;
    (void)size;
}

/* Leaves out 0, which stands for an operator that can play no part. */
static void add_literal(Shortlist *shortlist, int literal)
{
    if (literal != 0) {
        picosat_add(shortlist->solver, literal);
    }
    shortlist->outlook->work += STEPS_A_PROPAGATION;
}

static void end_clause(Shortlist *shortlist)
{
    picosat_add(shortlist->solver, 0);
}

static void add_fact(Shortlist *shortlist, FactId id)
{
    const Outlook *outlook = shortlist->outlook;
    const IntList *suppliers = &shortlist->network->facts.at[id].suppliers;
    add_literal(shortlist, -shortlist->fact_variables[id]);
    for (int i = 0; i < suppliers->count; i++) {
        add_literal(shortlist, shortlist->operator_variables[suppliers->at[i]]);
    }
    for (int i = outlook->facts[id].first_cache; i != NONE;
         i = outlook->caches.at[i].next_of_fact) {
        add_literal(shortlist, shortlist->fact_variables[outlook->caches.at[i].area]);
    }
    end_clause(shortlist);
}

static void add_operator(Shortlist *shortlist, OperatorId id)
{
    const Operator *op = &shortlist->network->operators.at[id];
    int variable = shortlist->operator_variables[id];
    for (int i = 0; i < op->needs.count; i++) {
        if (shortlist->fact_variables[op->needs.at[i]] != 0) {
            add_literal(shortlist, -variable);
            add_literal(shortlist, shortlist->fact_variables[op->needs.at[i]]);
            end_clause(shortlist);
        }
    }
    /* Most of a win is still the puzzle's own. */
    picosat_set_default_phase_lit(shortlist->solver, variable, operator_makes_extras(op) ? -1 : 1);
}

Shortlist *shortlist_create(Arena *arena, Outlook *outlook, const State *state)
{
    const Network *network = outlook->network;
    Shortlist *shortlist = ARENA_NEW(arena, Shortlist, 1);
    *shortlist = (Shortlist){
        .arena = arena,
        .outlook = outlook,
        .network = network,
        .state = state,
        .solver = picosat_minit(arena, solver_allocate, solver_resize, solver_free),
        .fact_variables = ARENA_NEW(arena, int, network->facts.count),
        .operator_variables = ARENA_NEW(arena, int, network->operators.count),
    };
    for (FactId id = 0; id < network->facts.count; id++) {
        if (outlook->facts[id].relevant && !outlook->facts[id].now) {
            shortlist->fact_variables[id] = ++shortlist->variable_count;
        }
    }
    for (OperatorId id = 0; id < network->operators.count; id++) {
        if (outlook->operators[id].live) {
            shortlist->operator_variables[id] = ++shortlist->variable_count;
        }
    }
    shortlist->chosen = ARENA_NEW(arena, bool, shortlist->variable_count + 1);
    picosat_adjust(shortlist->solver, shortlist->variable_count);
    for (FactId id = 0; id < network->facts.count; id++) {
        if (shortlist->fact_variables[id] != 0) {
            add_fact(shortlist, id);
        }
    }
    for (OperatorId id = 0; id < network->operators.count; id++) {
        if (shortlist->operator_variables[id] != 0) {
            add_operator(shortlist, id);
        }
    }
    add_literal(shortlist, shortlist->operator_variables[network->win]);
    end_clause(shortlist);
    return shortlist;
}

static bool is_chosen(const Shortlist *shortlist, OperatorId id)
{
    return shortlist->chosen[shortlist->operator_variables[id]];
}

static int amount_used_up(const Shortlist *shortlist, OperatorId id, FactId kind)
{
    const IntList *uses_up = &shortlist->network->operators.at[id].uses_up;
    int amount = 0;
    for (int i = 0; i < uses_up->count && is_chosen(shortlist, id); i++) {
        amount += uses_up->at[i] == kind;
    }
    return amount;
}

/* If the pick uses up more of a kind than it supplies, demands less use or another supplier. */
static bool forbid_shortage(Shortlist *shortlist, FactId kind)
{
    const Fact *fact = &shortlist->network->facts.at[kind];
    int own_suppliers = 0;
    bool extras = false;
    for (int i = 0; i < fact->suppliers.count; i++) {
        if (is_chosen(shortlist, fact->suppliers.at[i])) {
            bool extra =
                operator_makes_extras(&shortlist->network->operators.at[fact->suppliers.at[i]]);
            extras |= extra;
            own_suppliers += !extra;
        }
    }
    int64_t left = outlook_supply(shortlist->outlook, kind, own_suppliers, extras);
    int spenders = 0;
    while (spenders < fact->spenders.count && left >= 0) {
        left -= amount_used_up(shortlist, fact->spenders.at[spenders++], kind);
    }
    if (left >= 0) {
        return false;
    }
    for (int i = 0; i < spenders; i++) {
        if (amount_used_up(shortlist, fact->spenders.at[i], kind) > 0) {
            add_literal(shortlist, -shortlist->operator_variables[fact->spenders.at[i]]);
        }
    }
    for (int i = 0; i < fact->suppliers.count; i++) {
        OperatorId id = fact->suppliers.at[i];
        if (!is_chosen(shortlist, id) &&
            !(extras && operator_makes_extras(&shortlist->network->operators.at[id]))) {
            add_literal(shortlist, shortlist->operator_variables[id]);
        }
    }
    end_clause(shortlist);
    return true;
}

static bool forbid_shortages(Shortlist *shortlist)
{
    bool found = false;
    for (FactId id = 0; id < shortlist->network->facts.count; id++) {
        if (shortlist->network->facts.at[id].spenders.count > 0) {
            found |= forbid_shortage(shortlist, id);
        }
    }
    return found;
}

/* The pick counts on it, but can only get it by way of other such facts. */
static bool is_unfounded(const Shortlist *shortlist, FactId fact)
{
    return shortlist->chosen[shortlist->fact_variables[fact]] &&
           !shortlist->outlook->facts[fact].reachable;
}

static bool any_unfounded(const Shortlist *shortlist, const IntList *facts)
{
    for (int i = 0; i < facts->count; i++) {
        if (is_unfounded(shortlist, facts->at[i])) {
            return true;
        }
    }
    return false;
}

/* The goal is among the unfounded facts, so something from outside must give one of them. */
static void forbid_circle(Shortlist *shortlist)
{
    const Network *network = shortlist->network;
    const Outlook *outlook = shortlist->outlook;
    for (OperatorId id = 0; id < network->operators.count; id++) {
        const Operator *op = &network->operators.at[id];
        if (any_unfounded(shortlist, &op->gives) && !any_unfounded(shortlist, &op->needs)) {
            add_literal(shortlist, shortlist->operator_variables[id]);
        }
    }
    for (int i = 0; i < outlook->caches.count; i++) {
        const Cache *cache = &outlook->caches.at[i];
        if (is_unfounded(shortlist, cache->fact) && !is_unfounded(shortlist, cache->area)) {
            add_literal(shortlist, shortlist->fact_variables[cache->area]);
        }
    }
    end_clause(shortlist);
}

static void forbid_last_pick(Shortlist *shortlist)
{
    for (OperatorId id = 0; id < shortlist->network->operators.count; id++) {
        if (shortlist->outlook->banned[id]) {
            add_literal(shortlist, shortlist->operator_variables[id]);
        }
    }
    end_clause(shortlist);
}

static int solve(Shortlist *shortlist, int64_t steps)
{
    const Network *network = shortlist->network;
    unsigned long long before = picosat_propagations(shortlist->solver);
    picosat_set_propagation_limit(shortlist->solver,
                                  before + 1 + (unsigned long long)(steps / STEPS_A_PROPAGATION));
    int answer = picosat_sat(shortlist->solver, -1);
    shortlist->outlook->work +=
        network->facts.count +
        STEPS_A_PROPAGATION * (int64_t)(picosat_propagations(shortlist->solver) - before);
    if (answer == PICOSAT_SATISFIABLE) {
        for (int variable = 1; variable <= shortlist->variable_count; variable++) {
            shortlist->chosen[variable] = picosat_deref(shortlist->solver, variable) > 0;
        }
        for (OperatorId id = 0; id < network->operators.count; id++) {
            shortlist->outlook->banned[id] =
                network->operators.at[id].type == OPERATOR_MOVE && !is_chosen(shortlist, id);
        }
    }
    return answer;
}

ShortlistResult shortlist_pick(Shortlist *shortlist, int64_t budget)
{
    Outlook *outlook = shortlist->outlook;
    int64_t start = outlook->work;
    if (shortlist->has_picked) {
        forbid_last_pick(shortlist);
    }
    shortlist->has_picked = true;
    while (outlook->work - start < budget) {
        int answer = solve(shortlist, budget - (outlook->work - start));
        if (answer != PICOSAT_SATISFIABLE) {
            return answer == PICOSAT_UNSATISFIABLE ? SHORTLIST_NONE : SHORTLIST_UNDECIDED;
        }
        bool reachable = outlook_glance(outlook, shortlist->state);
        if (!reachable) {
            forbid_circle(shortlist);
        }
        if (!forbid_shortages(shortlist) && reachable) {
            return SHORTLIST_PICKED;
        }
    }
    return SHORTLIST_UNDECIDED;
}
