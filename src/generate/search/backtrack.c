#include "generate/search/search.h"

/* Dead ends before starting afresh, which double from one attempt to the next. */
static const struct {
    int first;
    int last;
} PATIENCE[] = {[BACKTRACK_BRIEFLY] = {8, 128}, [BACKTRACK_AT_LENGTH] = {256, 4096}};

/* The tasks still to do are a linked stack, so that an earlier state is just an earlier top. */
typedef struct {
    Task *task;
    int below;
} Cell;

typedef struct {
    Task *task;
    int rest;       /* The top of the stack without this task. */
    int cell_count; /* Before its option pushed any. */
    int option;     /* The option last tried, or to try first. */
    int stride;     /* From one option to the next. 0 until it is needed. */
    int untried;
} ChoicePoint;

typedef struct {
    int value;
    int pins; /* Of the options chosen so far. */
} MatterState;

struct Backtracker {
    Arena *arena;
    int *spare; /* By item: what is left of its capacity. Whole again between seeds. */
    LIST(MatterState) matters; /* Grows as the graph's do. */
    LIST(Cell) cells;
    LIST(ChoicePoint) choices;
    int top;
};

Backtracker *backtracker_create(Arena *arena, const Database *database)
{
    Backtracker *state = ARENA_NEW(arena, Backtracker, 1);
    state->arena = arena;
    state->spare = ARENA_NEW(arena, int, database->items.count);
    for (ItemId item = 0; item < database->items.count; item++) {
        state->spare[item] = database_facts(database, item)->capacity;
    }
    return state;
}

static void release(Backtracker *state, const Option *option)
{
    for (int i = 0; i < option->claim_count; i++) {
        state->spare[option->claims[i]]++;
    }
    for (int i = 0; i < option->pin_count; i++) {
        state->matters.at[option->pins[i].matter].pins--;
    }
}

/* Counts the pin whether or not it agrees with those before it. */
static bool pin_down(Backtracker *state, Pin pin)
{
    while (state->matters.count <= pin.matter) {
        LIST_PUSH(state->arena, &state->matters, (MatterState){0});
    }
    MatterState *matter = &state->matters.at[pin.matter];
    if (matter->pins++ == 0) {
        matter->value = pin.value;
    }
    return matter->value == pin.value;
}

/* An overdrawn count is negative, and its sign survives the bitwise or. */
static bool claim(Backtracker *state, const Option *option)
{
    int overdrawn = 0;
    for (int i = 0; i < option->claim_count; i++) {
        overdrawn |= --state->spare[option->claims[i]];
    }
    for (int i = 0; i < option->pin_count; i++) {
        overdrawn |= pin_down(state, option->pins[i]) ? 0 : -1;
    }
    if (overdrawn < 0) {
        release(state, option);
    }
    return overdrawn >= 0;
}

/* Such as a spawn in the start's zone: nothing to choose, and nothing that can fail. */
static bool is_trivial(const Task *task)
{
    return task->option_count == 1 && task->options->input_count == 0 &&
           task->options->claim_count == 0;
}

static void push_inputs(Backtracker *state, const Option *option)
{
    for (int i = option->input_count - 1; i >= 0; i--) {
        Task *input = option->inputs[i];
        if (is_trivial(input)) {
            input->chosen = input->options;
        } else {
            LIST_PUSH(state->arena, &state->cells, (Cell){input, state->top});
            state->top = state->cells.count - 1;
        }
    }
}

/* A stride that visits every option once. Similar options lie together and fail together, so
 * a stride of 1 would favour whichever comes after such a run. */
static int draw_stride(Random *random, int count)
{
    int stride = random_between(random, 1, count - 1);
    for (;; stride--) {
        int divisor = count;
        for (int rest = stride; rest > 0;) {
            int next = divisor % rest;
            divisor = rest;
            rest = next;
        }
        if (divisor == 1) {
            return stride;
        }
    }
}

/* Takes the latest choice's next option that fits. False when it has none left. */
static bool choose(const OptionSearch *search, Backtracker *state)
{
    ChoicePoint *choice = &LIST_LAST(&state->choices);
    Task *task = choice->task;
    while (choice->untried > 0) {
        /* The first option usually fits, so the stride is not drawn until it has failed. */
        if (choice->untried-- < task->option_count) {
            if (choice->stride == 0) {
                choice->stride = draw_stride(search->random, task->option_count);
            }
            choice->option = (choice->option + choice->stride) % task->option_count;
        }
        const Option *option = &task->options[choice->option];
        search->budget->spent += COST_CHOICE;
        if (claim(state, option)) {
            task->chosen = option;
            state->top = choice->rest;
            state->cells.count = choice->cell_count;
            push_inputs(state, option);
            return true;
        }
    }
    return false;
}

/* Opens a choice for the task on top, unless it is shared and has been settled already. */
static bool open_next(const OptionSearch *search, Backtracker *state)
{
    Cell cell = state->cells.at[state->top];
    Task *task = cell.task;
    state->top = cell.below;
    if (task->visit == search->graph->visits || !graph_filter(search->graph, task)) {
        return false;
    }
    task->visit = search->graph->visits;
    int first = task->option_count > 1 ? random_below(search->random, task->option_count) : 0;
    LIST_PUSH(state->arena, &state->choices,
              (ChoicePoint){task, cell.below, state->cells.count, first, 0, task->option_count});
    return true;
}

/* Running out of choices is a proof, since every option of every one has been tried. Running out of
 * patience is not. */
static SearchResult attempt(const OptionSearch *search, Backtracker *state, int patience)
{
    search->graph->visits++;
    state->cells.count = 0;
    state->top = 0;
    LIST_PUSH(state->arena, &state->cells, (Cell){search->root, NONE});
    while (state->top != NONE) {
        if (!open_next(search, state)) {
            continue;
        }
        while (!choose(search, state)) {
            LIST_POP(&state->choices).task->visit = 0;
            if (state->choices.count == 0) {
                return SEARCH_IMPOSSIBLE;
            }
            if (--patience < 0) {
                return SEARCH_GAVE_UP;
            }
            release(state, LIST_LAST(&state->choices).task->chosen);
        }
        if (!budget_spend(search->budget, 0)) {
            return SEARCH_GAVE_UP;
        }
    }
    return budget_left(&search->graph->budget) ? SEARCH_FOUND : SEARCH_GAVE_UP;
}

SearchResult search_by_backtracking(const OptionSearch *search, Backtracker *backtracker,
                                    Persistence persistence)
{
    SearchResult result = SEARCH_GAVE_UP;
    for (int patience = PATIENCE[persistence].first;
         patience <= PATIENCE[persistence].last && result == SEARCH_GAVE_UP; patience *= 2) {
        result = attempt(search, backtracker, patience);
        /* Giving back what was claimed is quicker than refilling `spare` for a large database. */
        while (backtracker->choices.count > 0) {
            release(backtracker, LIST_POP(&backtracker->choices).task->chosen);
        }
    }
    return result;
}
