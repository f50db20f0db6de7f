#include <string.h>

#include "generate/search/draw.h"
#include "generate/search/search.h"

/* Dead ends before starting afresh, which double from one attempt to the next. */
static const struct {
    int first;
    int last;
} PATIENCE[] = {[BACKTRACK_BRIEFLY] = {8, 128}, [BACKTRACK_AT_LENGTH] = {256, 4096}};

enum {
    ITEMS_REFILLED_A_CHOICE = 64
};

/* The tasks still to do: the rest of one option's sequel, and then what an earlier choice left.
 * An empty one is zeroed. */
typedef struct Agenda {
    Task *const *next;
    const struct Agenda *then;
} Agenda;

typedef struct {
    Agenda rest; /* Without this task and its inputs. */
    Task *task;
    int retries; /* Options tried after the first. The latest is the task's `chosen`. */
    int stride;  /* From one option to the next. Drawn at the first retry. */
} ChoicePoint;

typedef struct {
    int value;
    int pins; /* Of the options chosen so far. */
} MatterState;

struct Backtracker {
    Arena *arena;
    int item_count;
    int *capacities;
    int *spare; /* By item: what is left of its capacity. Whole again between seeds. */
    LIST(MatterState) matters; /* Grows as the graph's do. */
    ChoicePoint *choices;      /* A puzzle makes at most one for each slot. */
    ChoicePoint *end;          /* Of those whose options are claimed. */
};

Backtracker *backtracker_create(Arena *arena, const Graph *graph)
{
    const Database *database = graph->database;
    Backtracker *state = ARENA_NEW(arena, Backtracker, 1);
    state->arena = arena;
    state->item_count = database->items.count;
    state->capacities = ARENA_NEW(arena, int, database->items.count);
    state->spare = ARENA_NEW(arena, int, database->items.count);
    for (ItemId item = 0; item < database->items.count; item++) {
        state->spare[item] = state->capacities[item] = database_facts(database, item)->capacity;
    }
    state->choices = state->end = ARENA_NEW(arena, ChoicePoint, graph_root_slot(graph) + 1);
    return state;
}

static void unpin(Backtracker *state, const Pin *pins, int count)
{
    for (int i = 0; i < count; i++) {
        state->matters.at[pins[i].matter].pins--;
    }
}

/* False, with nothing changed, if one of the option's pins disagrees with those before it. */
static bool pin_down(Backtracker *state, const Option *option)
{
    for (int i = 0; i < option->pin_count; i++) {
        Pin pin = option->pins[i];
        while (state->matters.count <= pin.matter) {
            LIST_PUSH(state->arena, &state->matters, (MatterState){0});
        }
        MatterState *matter = &state->matters.at[pin.matter];
        if (matter->pins > 0 && matter->value != pin.value) {
            unpin(state, option->pins, i);
            return false;
        }
        *matter = (MatterState){pin.value, matter->pins + 1};
    }
    return true;
}

static inline void give_back(int *spare, const ItemId *claims, int count)
{
    while (count > 0) {
        spare[claims[--count]]++;
    }
}

static inline void release(Backtracker *state, const Option *option)
{
    give_back(state->spare, option->claims, option->claim_count);
    unpin(state, option->pins, option->pin_count);
}

/* False, with nothing changed, if the option does not fit. */
static inline bool claim(Backtracker *state, const Option *option)
{
    int *const spare = state->spare;
    const ItemId *const claims = option->claims;
    const int count = option->claim_count;
    for (int i = 0; i < count; i++) {
        if (--spare[claims[i]] < 0) {
            give_back(spare, claims, i + 1);
            return false;
        }
    }
    if (option->pin_count > 0 && !pin_down(state, option)) {
        give_back(spare, claims, count);
        return false;
    }
    return true;
}

/* A stride that visits every option once. Similar options lie together and fail together, so
 * a stride of 1 would favour whichever comes after such a run. Any prime larger than the count will
 * do, and these leave an even spread of remainders for small counts. */
static int draw_stride(Random *random, int count)
{
    static const int PRIMES[] = {1102480493, 1117364029, 1253189237, 1344458881,
                                 1488597479, 1492295843, 1538618479, 1542448363,
                                 1593029143, 1653680047, 1704466277, 1718759051,
                                 1731009641, 1825952521, 1860009779, 1954736977};
    return PRIMES[random_below(random, COUNT_OF(PRIMES))] % count;
}

/* Takes the choice's next option that fits. False when it has none left. */
static bool choose_another(const OptionSearch *search, Backtracker *state, ChoicePoint *choice)
{
    Task *task = choice->task;
    const int count = task->option_count;
    if (choice->retries == 0 && count > 1) {
        choice->stride = draw_stride(search->random, count);
    }
    for (int index = (int)(task->chosen - task->options); ++choice->retries < count;) {
        index += choice->stride - (index + choice->stride < count ? 0 : count);
        search->budget->spent += COST_CHOICE;
        if (claim(state, &task->options[index])) {
            task->chosen = &task->options[index];
            return true;
        }
    }
    return false;
}

/* From a choice whose first option did not fit, goes back to the latest that has another. Running
 * out of choices is a proof, since every option of every one has been tried. Running out of
 * patience is not. SEARCH_FOUND means that the search can go on. */
static SearchResult back_up(const OptionSearch *search, Backtracker *state, int *patience)
{
    while (!choose_another(search, state, state->end)) {
        state->end->task->visit = 0;
        if (state->end == state->choices) {
            return SEARCH_IMPOSSIBLE;
        }
        if (--*patience < 0 || !budget_spend(search->budget, COST_CHOICE)) {
            return SEARCH_GAVE_UP;
        }
        release(state, (--state->end)->task->chosen);
    }
    return SEARCH_FOUND;
}

static bool is_a_choice(const Task *task)
{
    const Option *only = task->options;
    return task->option_count > 1 || only->input_count > 1 ||
           only->claim_count + only->pin_count > 0;
}

/* Most tasks, such as spawns, have one option that cannot fail. Each is settled here for all seeds,
 * and whatever it needs in turn takes its place. False if the budget ran out. */
static bool find_sequel(Graph *graph, Option *option)
{
    Task **sequel = ARENA_NEW(graph->arena, Task *, option->input_count + 1);
    int count = 0;
    for (int i = 0; i < option->input_count; i++) {
        Task *task = option->inputs[i];
        while (task && graph_filter(graph, task) && !is_a_choice(task)) {
            task->chosen = task->options;
            task = task->options->input_count > 0 ? task->options->inputs[0] : NULL;
        }
        if (task && !task->filtered) {
            return false;
        }
        if (task && (count == 0 || sequel[count - 1] != task)) {
            sequel[count++] = task;
        }
    }
    option->sequel = sequel;
    return true;
}

static inline Option *first_to_try(const OptionSearch *search, Task *task, bool is_cast)
{
    if (task->option_count == 1) {
        return task->options;
    }
    return &task->options[is_cast ? draw_option(search, task)
                                  : random_below(search->random, task->option_count)];
}

/* The root must be filtered. */
static SearchResult attempt(const OptionSearch *search, Backtracker *state, int patience)
{
    const uint64_t visit = ++search->graph->visits;
    const bool is_cast = draw_is_cast(search->graph);
    Task *const first[] = {search->root, NULL};
    for (Agenda agenda = {first, NULL}; agenda.next;) {
        Task *task = *agenda.next++;
        if (!*agenda.next) {
            agenda = agenda.then ? *agenda.then : (Agenda){0};
        }
        if (task->visit == visit) {
            continue;
        }
        Option *option = task->chosen = first_to_try(search, task, is_cast);
        task->visit = visit;
        *state->end = (ChoicePoint){agenda, task, 0, 0};
        if (!claim(state, option)) {
            SearchResult result = back_up(search, state, &patience);
            if (result != SEARCH_FOUND) {
                return result;
            }
            option = state->end->task->chosen;
            agenda = state->end->rest;
        }
        const Agenda *rest = &(state->end++)->rest;
        if (!option->sequel && !find_sequel(search->graph, option)) {
            return SEARCH_GAVE_UP;
        }
        if (*option->sequel) {
            agenda = (Agenda){option->sequel, rest};
        }
    }
    return SEARCH_FOUND;
}

/* Refilling is quicker than giving back, unless the database is large. */
static void release_all(Backtracker *state)
{
    if (state->matters.count == 0 &&
        state->item_count <= ITEMS_REFILLED_A_CHOICE * (state->end - state->choices)) {
        memcpy(state->spare, state->capacities, (size_t)state->item_count * sizeof(int));
        state->end = state->choices;
    }
    while (state->end > state->choices) {
        release(state, (--state->end)->task->chosen);
    }
}

SearchResult search_by_backtracking(const OptionSearch *search, Backtracker *backtracker,
                                    Persistence persistence)
{
    if (!graph_filter(search->graph, search->root)) {
        return SEARCH_GAVE_UP;
    }
    SearchResult result = SEARCH_GAVE_UP;
    for (int patience = PATIENCE[persistence].first;
         patience <= PATIENCE[persistence].last && result == SEARCH_GAVE_UP; patience *= 2) {
        if (draw_is_cast(search->graph)) {
            draw_steer(search);
        }
        result = attempt(search, backtracker, patience);
        int64_t made = backtracker->end - backtracker->choices;
        release_all(backtracker);
        if (result != SEARCH_IMPOSSIBLE && (!budget_spend(search->budget, COST_CHOICE * made) ||
                                            !budget_left(&search->graph->budget))) {
            return SEARCH_GAVE_UP;
        }
    }
    return result;
}
