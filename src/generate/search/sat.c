/* The graph as a formula for PicoSAT, which can count its work in propagations.
 *
 * A task implies one of its options; an option implies its inputs, its claims and its pins; no item
 * has more true claims than its capacity, and no matter has two true values. Nothing forbids extra
 * true variables, since following one true option from each task gives a puzzle whose claims are
 * among the true ones. */
#include "generate/search/search.h"

#include <picosat/picosat.h>
#include <stdlib.h>

enum {
    PROPAGATIONS_A_ROUND = 200000,
    MOST_PAIRWISE = 6,
    MOST_CULPRITS_TRIED = 12
};

typedef struct {
    const OptionSearch *search;
    Arena *arena;
    TaskList tasks;
    PicoSAT *solver;
    int variables;      /* Task number n is variable n + 1. */
    int *first_options; /* By task number: the variable of its first option. */
    int limit_count;    /* The limits are the items and then the matters. */
    IntList *claims; /* By limit: a variable for each place that might claim it, or each value. */
    IndexMap claim_variables;
    int *waivers; /* NULL, or by limit: a variable that lifts it, else 0. */
} Formula;

/* PicoSAT would abort when memory runs out, where the rest of the program unwinds. */
static void *solver_resize(void *arena, void *memory, size_t old_size, size_t size)
{
    (void)old_size;
    void *resized = realloc(memory, size > 0 ? size : 1);
    if (!resized) {
        arena_exhausted(arena);
    }
    return resized;
}

static void *solver_allocate(void *arena, size_t size)
{
    return solver_resize(arena, NULL, 0, size);
}

static void solver_free(void *arena, void *memory, size_t size)
{
    (void)arena;
    (void)size;
    free(memory);
}

/* Literals that are 0 are left out. */
static void add_clause(Formula *formula, int a, int b, int c)
{
    const int literals[] = {a, b, c};
    for (int i = 0; i < COUNT_OF(literals); i++) {
        if (literals[i] != 0) {
            picosat_add(formula->solver, literals[i]);
        }
    }
    picosat_add(formula->solver, 0);
    budget_spend(formula->search->budget, COST_CLAUSE);
}

static int item_count(const Formula *formula)
{
    return formula->search->graph->database->items.count;
}

static int limit_variable(Formula *formula, int limit, int claimant)
{
    uint64_t key = key_of_pair(claimant, limit);
    int variable = index_map_get(&formula->claim_variables, key);
    if (variable == NONE) {
        variable = ++formula->variables;
        index_map_put(&formula->claim_variables, key, variable);
        LIST_PUSH(formula->arena, &formula->claims[limit], variable);
    }
    return variable;
}

/* A slot takes one option, so all of its options share the variable for a first "frog", and so on.
 */
static int claim_variable(Formula *formula, SlotId slot, const Option *option, int claim)
{
    ItemId item = option->claims[claim];
    int copy = 0;
    for (int i = 0; i < claim; i++) {
        copy += option->claims[i] == item;
    }
    return limit_variable(formula, item, 8 * slot + copy);
}

static void add_task(Formula *formula, const Task *task)
{
    /* A task with one option is that option, and needs no second variable. */
    int first = task->number + 1;
    if (task->option_count > 1) {
        first = formula->variables + 1;
        formula->variables += task->option_count;
        picosat_add(formula->solver, -(task->number + 1));
        for (int i = 0; i < task->option_count; i++) {
            picosat_add(formula->solver, first + i);
        }
        picosat_add(formula->solver, 0);
    }
    formula->first_options[task->number] = first;
    for (int i = 0; i < task->option_count; i++) {
        const Option *option = &task->options[i];
        for (int j = 0; j < option->input_count; j++) {
            add_clause(formula, -(first + i), option->inputs[j]->number + 1, 0);
        }
        for (int j = 0; j < option->claim_count; j++) {
            add_clause(formula, -(first + i), claim_variable(formula, task->slot, option, j), 0);
        }
        for (int j = 0; j < option->pin_count; j++) {
            Pin pin = option->pins[j];
            add_clause(formula, -(first + i),
                       limit_variable(formula, item_count(formula) + pin.matter, pin.value), 0);
        }
    }
}

/* Sinz's sequential counter: after each claim, variable k says that more than k are true. */
static void add_counter(Formula *formula, IntList claims, int most, int waiver)
{
    int before = 0;
    for (int i = 0; i < claims.count && budget_left(formula->search->budget); i++) {
        int after = formula->variables + 1;
        formula->variables += most;
        add_clause(formula, -claims.at[i], after, 0);
        for (int k = 0; before != 0 && k < most; k++) {
            add_clause(formula, -(before + k), after + k, 0);
            add_clause(formula, -claims.at[i], -(before + k),
                       k + 1 < most ? after + k + 1 : waiver);
        }
        before = after;
    }
}

/* Forbidding each pair needs no new variables, but grows with the square of the claims. */
static void add_limit(Formula *formula, int limit)
{
    IntList claims = formula->claims[limit];
    const Database *database = formula->search->graph->database;
    int capacity = limit < item_count(formula) ? database_facts(database, limit)->capacity : 1;
    if (claims.count <= capacity) {
        return;
    }
    int waiver = formula->waivers ? (formula->waivers[limit] = ++formula->variables) : 0;
    if (capacity > 1 || claims.count > MOST_PAIRWISE) {
        add_counter(formula, claims, capacity, waiver);
        return;
    }
    for (int i = 0; i < claims.count; i++) {
        for (int j = 0; j < i; j++) {
            add_clause(formula, -claims.at[i], -claims.at[j], waiver);
        }
    }
}

/* The caller must picosat_reset the solver. */
static Formula formula_create(const OptionSearch *search, Arena *arena, TaskList tasks,
                              bool waivers)
{
    int limits = search->graph->database->items.count + search->graph->matters.count;
    Formula formula = {.search = search,
                       .arena = arena,
                       .tasks = tasks,
                       .variables = tasks.count,
                       .first_options = ARENA_NEW(arena, int, tasks.count),
                       .limit_count = limits,
                       .claims = ARENA_NEW(arena, IntList, limits),
                       .claim_variables = {.arena = arena},
                       .waivers = waivers ? ARENA_NEW(arena, int, limits) : NULL};
    formula.solver = picosat_minit(arena, solver_allocate, solver_resize, solver_free);
    /* Most tasks and options are in no one puzzle, so false is the better guess. */
    picosat_set_global_default_phase(formula.solver, 0);
    picosat_set_seed(formula.solver, (unsigned)random_next(search->random));
    add_clause(&formula, search->root->number + 1, 0, 0);
    for (int i = 0; i < tasks.count && budget_left(search->budget); i++) {
        add_task(&formula, tasks.at[i]);
    }
    for (int limit = 0; limit < limits; limit++) {
        add_limit(&formula, limit);
    }
    return formula;
}

/* With waivers, keeps every limit but `lifted`. It runs in rounds, so that progress
 * is reported and the work can be cancelled; what it has learnt carries over, and its assumptions
 * do not. */
static SearchResult solve(Formula *formula, int lifted)
{
    Budget *budget = formula->search->budget;
    while (budget_left(budget)) {
        for (int limit = 0; formula->waivers && limit < formula->limit_count; limit++) {
            if (formula->waivers[limit] != 0 && limit != lifted) {
                picosat_assume(formula->solver, -formula->waivers[limit]);
            }
        }
        unsigned long long before = picosat_propagations(formula->solver);
        picosat_set_propagation_limit(formula->solver, before + PROPAGATIONS_A_ROUND +
                                                           4ULL * (unsigned)formula->variables);
        int answer = picosat_sat(formula->solver, -1);
        if (answer != PICOSAT_UNKNOWN) {
            return answer == PICOSAT_SATISFIABLE ? SEARCH_FOUND : SEARCH_IMPOSSIBLE;
        }
        int64_t done = (int64_t)(picosat_propagations(formula->solver) - before);
        budget_spend(budget, 1 + COST_PROPAGATION * done);
    }
    return SEARCH_GAVE_UP;
}

/* Each task leans towards an option drawn from the seed, so that seeds give different puzzles. */
static void lean(Formula *formula)
{
    for (int i = 0; i < formula->tasks.count; i++) {
        int count = formula->tasks.at[i]->option_count;
        if (count > 1) {
            int variable = formula->first_options[i] + random_below(formula->search->random, count);
            picosat_set_default_phase_lit(formula->solver, variable, 1);
        }
    }
}

/* Several of a task's options may be true, and any will do. Starting at random avoids favouring the
 * last. */
static void read_choices(const Formula *formula)
{
    for (int i = 0; i < formula->tasks.count; i++) {
        Task *task = formula->tasks.at[i];
        int first = random_below(formula->search->random, task->option_count);
        for (int j = 0; j < task->option_count; j++) {
            int option = (first + j) % task->option_count;
            if (picosat_deref(formula->solver, formula->first_options[i] + option) > 0) {
                task->chosen = &task->options[option];
            }
        }
    }
}

SearchResult search_by_sat(const OptionSearch *search, Arena *scratch, TaskList tasks)
{
    Formula formula = formula_create(search, scratch, tasks, false);
    if (budget_left(search->budget)) {
        lean(&formula);
    }
    SearchResult result = solve(&formula, NONE);
    if (result == SEARCH_FOUND) {
        read_choices(&formula);
    }
    picosat_reset(formula.solver);
    return result;
}

/* Each limit is an assumption, so the solver can say which of them its proof used. Lifting those
 * one at a time then shows whether raising a single one would be enough. */
Contention search_for_contention(const OptionSearch *search, Arena *scratch, TaskList tasks)
{
    Formula formula = formula_create(search, scratch, tasks, true);
    Contention contention = {.culprit = NONE, .matter = NONE};
    IntList limits = {0};
    if (solve(&formula, NONE) == SEARCH_IMPOSSIBLE) {
        for (int limit = 0; limit < formula.limit_count; limit++) {
            int waiver = formula.waivers[limit];
            if (waiver != 0 && picosat_failed_assumption(formula.solver, -waiver)) {
                LIST_PUSH(scratch, &limits, limit);
            }
        }
    }
    for (int i = 0; i < limits.count; i++) {
        if (limits.at[i] < item_count(&formula)) {
            LIST_PUSH(scratch, &contention.items, limits.at[i]);
        } else if (contention.matter == NONE) {
            contention.matter = limits.at[i] - item_count(&formula);
        }
    }
    for (int i = 0; i < contention.items.count && i < MOST_CULPRITS_TRIED; i++) {
        if (solve(&formula, contention.items.at[i]) == SEARCH_FOUND) {
            contention.culprit = contention.items.at[i];
            break;
        }
    }
    picosat_reset(formula.solver);
    return contention;
}

const char *search_solver_name(Arena *arena)
{
    return string_format(arena, "picosat %s", picosat_version());
}
