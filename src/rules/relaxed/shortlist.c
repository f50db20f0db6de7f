#include "rules/relaxed/shortlist.h"

#include <picosat/picosat.h>

enum {
    STEPS_A_PROPAGATION = 8
};

struct Shortlist {
    Arena *arena;
    Relevance *relevance;
    const Network *network;
    PicoSAT *solver;
    int *fact_variables; /* 0 for a fact that is irrelevant, or true without a move. */
    IntList *times;      /* By operator: for its being used at least once, twice and so on. */
    bool *tried;         /* By operator: whether it has been in any pick. */
    LIST(bool) chosen;   /* By variable, in the last pick. */
    bool has_picked;
};

/* All of PicoSAT's memory is the arena's, so a shortlist needs no destroying. */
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
    *shortlist->relevance->work += STEPS_A_PROPAGATION;
}

static void end_clause(Shortlist *shortlist)
{
    picosat_add(shortlist->solver, 0);
}

static int add_variable(Shortlist *shortlist, bool likely)
{
    int variable = picosat_inc_max_var(shortlist->solver);
    picosat_set_default_phase_lit(shortlist->solver, variable, likely ? 1 : -1);
    LIST_PUSH(shortlist->arena, &shortlist->chosen, false);
    return variable;
}

/* For an operator's being used at least this often. 0 if it cannot be. */
static int at_least(const Shortlist *shortlist, OperatorId id, int times)
{
    return times <= shortlist->times[id].count ? shortlist->times[id].at[times - 1] : 0;
}

static void add_implication(Shortlist *shortlist, int premise, int conclusion)
{
    add_literal(shortlist, -premise);
    add_literal(shortlist, conclusion);
    end_clause(shortlist);
}

static void add_fact(Shortlist *shortlist, FactId id)
{
    const Relevance *relevance = shortlist->relevance;
    const IntList *suppliers = &shortlist->network->facts.at[id].suppliers;
    add_literal(shortlist, -shortlist->fact_variables[id]);
    for (int i = 0; i < suppliers->count; i++) {
        add_literal(shortlist, at_least(shortlist, suppliers->at[i], 1));
    }
    for (int i = relevance->facts[id].first_shut_away; i != NONE;
         i = relevance->shut_away.at[i].next_of_fact) {
        add_literal(shortlist, shortlist->fact_variables[relevance->shut_away.at[i].way]);
    }
    end_clause(shortlist);
}

static void add_operator(Shortlist *shortlist, OperatorId id)
{
    const Operator *op = &shortlist->network->operators.at[id];
    /* Most of a win is still the puzzle's own. */
    int variable = add_variable(shortlist, op->extras.count == 0);
    LIST_PUSH(shortlist->arena, &shortlist->times[id], variable);
    for (int i = 0; i < op->needs.count; i++) {
        if (shortlist->fact_variables[op->needs.at[i]] != 0) {
            add_implication(shortlist, variable, shortlist->fact_variables[op->needs.at[i]]);
        }
    }
}

Shortlist *shortlist_create(Arena *arena, Relevance *relevance)
{
    const Network *network = relevance->network;
    Shortlist *shortlist = ARENA_NEW(arena, Shortlist, 1);
    *shortlist = (Shortlist){
        .arena = arena,
        .relevance = relevance,
        .network = network,
        .solver = picosat_minit(arena, solver_allocate, solver_resize, solver_free),
        .fact_variables = ARENA_NEW(arena, int, network->facts.count),
        .tried = ARENA_NEW(arena, bool, network->operators.count),
        .times = ARENA_NEW(arena, IntList, network->operators.count),
    };
    LIST_PUSH(arena, &shortlist->chosen, false);
    for (FactId id = 0; id < network->facts.count; id++) {
        if (relevance->facts[id].relevant && !relevance->facts[id].now) {
            shortlist->fact_variables[id] = add_variable(shortlist, false);
        }
    }
    for (OperatorId id = 0; id < network->operators.count; id++) {
        if (relevance->operators[id].live) {
            add_operator(shortlist, id);
        }
    }
    for (FactId id = 0; id < network->facts.count; id++) {
        if (shortlist->fact_variables[id] != 0) {
            add_fact(shortlist, id);
        }
    }
    add_literal(shortlist, at_least(shortlist, network->win, 1));
    end_clause(shortlist);
    return shortlist;
}

static int times_chosen(const Shortlist *shortlist, OperatorId id)
{
    int times = 0;
    while (shortlist->chosen.at[at_least(shortlist, id, times + 1)]) {
        times++;
    }
    *shortlist->relevance->work += times / 4;
    return times;
}

static bool is_fact_chosen(const Shortlist *shortlist, FactId fact)
{
    return shortlist->chosen.at[shortlist->fact_variables[fact]];
}

/* Makes sure that there is a variable for using an operator once more, if it can be. */
static void allow_once_more(Shortlist *shortlist, OperatorId id)
{
    const IntList *extras = &shortlist->network->operators.at[id].extras;
    int times = times_chosen(shortlist, id);
    bool can_repeat = extras->count > 0 && times > 0 && times == shortlist->times[id].count;
    for (int i = 0; i < extras->count; i++) {
        can_repeat &= relevance_allowance(shortlist->relevance, extras->at[i]) > times;
    }
    if (can_repeat) {
        int variable = add_variable(shortlist, false);
        LIST_PUSH(shortlist->arena, &shortlist->times[id], variable);
        add_implication(shortlist, variable, at_least(shortlist, id, times));
    }
}

/* How much one use of an operator takes of a kind's stock, or of its allowance of extras. */
typedef int UseCost(const Operator *op, FactId kind);

static int stock_cost(const Operator *op, FactId kind)
{
    return fact_occurrences(&op->uses_up, kind);
}

static int allowance_cost(const Operator *op, FactId kind)
{
    return fact_occurrences(&op->extras, kind);
}

static bool is_overdrawn(const Shortlist *shortlist, const IntList *operators, UseCost *cost,
                         FactId kind, int64_t left)
{
    for (int i = 0; i < operators->count && left >= 0; i++) {
        OperatorId id = operators->at[i];
        int times = times_chosen(shortlist, id);
        left -= times == 0 ? 0 : times * cost(&shortlist->network->operators.at[id], kind);
    }
    return left < 0;
}

/* Adds to a clause that it is met by less of the first uses that overdraw. */
static void ask_for_less(Shortlist *shortlist, const IntList *operators, UseCost *cost, FactId kind,
                         int64_t left)
{
    for (int i = 0; i < operators->count && left >= 0; i++) {
        OperatorId id = operators->at[i];
        int each = cost(&shortlist->network->operators.at[id], kind);
        int times = 0;
        int chosen = times_chosen(shortlist, id);
        for (; each > 0 && left >= 0 && times < chosen; times++) {
            left -= each;
        }
        if (times > 0) {
            add_literal(shortlist, -at_least(shortlist, id, times));
        }
    }
}

static int64_t chosen_supply(const Shortlist *shortlist, FactId kind)
{
    const Relevance *relevance = shortlist->relevance;
    const Fact *fact = &shortlist->network->facts.at[kind];
    int64_t supply = relevance->facts[kind].stock + fact->repeats;
    for (int i = 0; i < fact->suppliers.count; i++) {
        supply += times_chosen(shortlist, fact->suppliers.at[i]);
    }
    for (int i = relevance->facts[kind].first_shut_away; i != NONE;
         i = relevance->shut_away.at[i].next_of_fact) {
        supply -= !is_fact_chosen(shortlist, relevance->shut_away.at[i].way);
    }
    return supply;
}

/* If the pick uses up more of a kind than it supplies, demands less use or more supply. */
static bool forbid_shortage(Shortlist *shortlist, FactId kind)
{
    const Relevance *relevance = shortlist->relevance;
    const Fact *fact = &shortlist->network->facts.at[kind];
    int64_t supply = chosen_supply(shortlist, kind);
    if (!is_overdrawn(shortlist, &fact->spenders, stock_cost, kind, supply)) {
        return false;
    }
    for (int i = 0; i < fact->suppliers.count; i++) {
        allow_once_more(shortlist, fact->suppliers.at[i]);
    }
    ask_for_less(shortlist, &fact->spenders, stock_cost, kind, supply);
    for (int i = 0; i < fact->suppliers.count; i++) {
        OperatorId id = fact->suppliers.at[i];
        add_literal(shortlist, at_least(shortlist, id, times_chosen(shortlist, id) + 1));
    }
    for (int i = relevance->facts[kind].first_shut_away; i != NONE;
         i = relevance->shut_away.at[i].next_of_fact) {
        FactId way = relevance->shut_away.at[i].way;
        add_literal(shortlist, is_fact_chosen(shortlist, way) ? 0 : shortlist->fact_variables[way]);
    }
    end_clause(shortlist);
    return true;
}

/* If the pick makes more extra instances of a kind than its capacity allows, demands fewer. */
static bool forbid_glut(Shortlist *shortlist, FactId kind)
{
    const IntList *suppliers = &shortlist->network->facts.at[kind].suppliers;
    int64_t left = relevance_allowance(shortlist->relevance, kind);
    if (!is_overdrawn(shortlist, suppliers, allowance_cost, kind, left)) {
        return false;
    }
    ask_for_less(shortlist, suppliers, allowance_cost, kind, left);
    end_clause(shortlist);
    return true;
}

static bool forbid_miscounts(Shortlist *shortlist)
{
    bool found = false;
    for (FactId id = 0; id < shortlist->network->facts.count; id++) {
        if (shortlist->network->facts.at[id].type == FACT_KIND) {
            found |= forbid_shortage(shortlist, id);
            found |= forbid_glut(shortlist, id);
        }
    }
    *shortlist->relevance->work += shortlist->network->operators.count;
    return found;
}

/* The pick counts on it, but can only get it by way of other such facts. */
static bool is_unfounded(const Shortlist *shortlist, FactId fact)
{
    return is_fact_chosen(shortlist, fact) && !shortlist->relevance->facts[fact].reachable;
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

/* For any of the unfounded facts to hold, something from outside must give one of them. */
static bool forbid_circle(Shortlist *shortlist)
{
    const Network *network = shortlist->network;
    const Relevance *relevance = shortlist->relevance;
    int entered = 0;
    for (FactId id = 0; id < network->facts.count; id++) {
        if (is_unfounded(shortlist, id)) {
            entered = entered != 0 ? entered : add_variable(shortlist, false);
            add_implication(shortlist, shortlist->fact_variables[id], entered);
        }
    }
    if (entered == 0) {
        return false;
    }
    add_literal(shortlist, -entered);
    for (OperatorId id = 0; id < network->operators.count; id++) {
        const Operator *op = &network->operators.at[id];
        if (any_unfounded(shortlist, &op->gives) && !any_unfounded(shortlist, &op->needs)) {
            add_literal(shortlist, at_least(shortlist, id, 1));
        }
    }
    for (int i = 0; i < relevance->shut_away.count; i++) {
        const ShutAway *thing = &relevance->shut_away.at[i];
        if (is_unfounded(shortlist, thing->fact) && !is_unfounded(shortlist, thing->way)) {
            add_literal(shortlist, shortlist->fact_variables[thing->way]);
        }
    }
    end_clause(shortlist);
    return true;
}

/* No win lies within the moves that were allowed, so any win uses one that was banned. */
static void forbid_last_pick(Shortlist *shortlist)
{
    for (OperatorId id = 0; id < shortlist->network->operators.count; id++) {
        if (shortlist->relevance->banned[id]) {
            add_literal(shortlist, at_least(shortlist, id, 1));
        }
    }
    end_clause(shortlist);
}

/* Each shortlist takes in those before it, or the next would differ by one useless move. */
static void widen(Shortlist *shortlist)
{
    bool *banned = shortlist->relevance->banned;
    for (OperatorId id = 0; id < shortlist->network->operators.count; id++) {
        shortlist->tried[id] |= !banned[id];
        banned[id] = !shortlist->tried[id];
    }
}

static int solve(Shortlist *shortlist, int64_t steps)
{
    const Network *network = shortlist->network;
    unsigned long long before = picosat_propagations(shortlist->solver);
    picosat_set_propagation_limit(shortlist->solver,
                                  before + 1 + (unsigned long long)(steps / STEPS_A_PROPAGATION));
    int answer = picosat_sat(shortlist->solver, -1);
    *shortlist->relevance->work +=
        network->facts.count +
        STEPS_A_PROPAGATION * (int64_t)(picosat_propagations(shortlist->solver) - before);
    if (answer == PICOSAT_SATISFIABLE) {
        for (int variable = 1; variable < shortlist->chosen.count; variable++) {
            shortlist->chosen.at[variable] = picosat_deref(shortlist->solver, variable) > 0;
        }
        for (OperatorId id = 0; id < network->operators.count; id++) {
            shortlist->relevance->banned[id] =
                network->operators.at[id].rule && times_chosen(shortlist, id) == 0;
        }
    }
    return answer;
}

/* Writing every count and every circle into the formula would make it huge, and most never matter.
 * So it solves a loose one, adds a clause for each mistake in the answer, and solves again. */
ShortlistResult shortlist_pick(Shortlist *shortlist, int64_t budget)
{
    Relevance *relevance = shortlist->relevance;
    int64_t start = *relevance->work;
    if (shortlist->has_picked) {
        forbid_last_pick(shortlist);
    }
    shortlist->has_picked = true;
    while (*relevance->work - start < budget) {
        int answer = solve(shortlist, budget - (*relevance->work - start));
        if (answer != PICOSAT_SATISFIABLE) {
            return answer == PICOSAT_UNSATISFIABLE ? SHORTLIST_NONE : SHORTLIST_UNDECIDED;
        }
        relevance_glance(relevance);
        bool circular = forbid_circle(shortlist);
        if (!forbid_miscounts(shortlist) && !circular) {
            widen(shortlist);
            return SHORTLIST_PICKED;
        }
    }
    return SHORTLIST_UNDECIDED;
}
