/* Local search. A task that finds its items taken has two ways out: make their holders choose
 * again, or have a choice above itself made again. It takes whichever undoes less work, and a
 * choice costs more each time that it is undone, so that no quarrel goes on for ever. */
#include "generate/search/draw.h"
#include "generate/search/search.h"

enum {
    CHOICES_A_SLOT = 60,   /* How long it keeps trying, */
    LEAST_CHOICES = 20000, /* and for how long on even the smallest map. */
    HOLDERS_SAMPLED = 3,
    COST_A_NODE = 4,
    MOST_PENALTY = 1 << 24,
    COST_OF_THE_UNAVOIDABLE = 1 << 26,
};

typedef struct {
    Task *task;           /* NULL while the puzzle does not use the slot. */
    const Option *option; /* NULL while the task waits in the queue. */
    const Option *undone; /* The option that it last had to give up. */
    SlotId above;         /* The nearest slot above it that had a real choice, or NONE. */
    int users;            /* More than one only if it is shared. */
    int choice;           /* Tells the present option's claims from those of earlier ones. */
    int weight;           /* The nodes in its branch. */
    int penalty;
} SlotState;

typedef struct {
    SlotId slot;
    int choice;
} Holder;

/* The claims on an item, or the pins on a matter. */
typedef struct {
    LIST(Holder) holders; /* Those that have let go are dropped when next met. */
    int claimed;
    int value; /* Of those pins. */
} Stock;

typedef struct {
    const OptionSearch *search;
    Arena *arena;
    SlotState *slots;
    Stock *stocks;
    LIST(Stock) matters; /* Grows as the graph's do. */
    IntList queue; /* First in, first out, so that costly choices are made before cheap ones. */
    IntList undoing;
    int choices;
} Repair;

/* Undoing a choice undoes its whole branch, so that is its cost. Inputs are numbered after their
 * consumers, so going backwards meets them first. A shared one outlives the choice, and is left
 * out. */
static void weigh_slots(Repair *repair, int slot_count)
{
    const PuzzleMap *map = repair->search->graph->map;
    for (SlotId slot = slot_count - 1; slot >= 0; slot--) {
        repair->slots[slot].weight = 1;
        for (int i = 0; slot < map->nodes.count && i < map->nodes.at[slot].input_count; i++) {
            NodeId input = map->nodes.at[slot].inputs[i];
            repair->slots[slot].weight +=
                map->nodes.at[input].shared ? 0 : repair->slots[input].weight;
        }
    }
}

/* The slot that must choose again if this one is to claim anything else. NONE if none can. */
static SlotId pivot_of(const Repair *repair, SlotId id)
{
    const SlotState *slot = &repair->slots[id];
    return slot->task->option_count > 1 ? id : slot->above;
}

static int64_t undoing_cost(const Repair *repair, SlotId pivot)
{
    if (pivot == NONE) {
        return COST_OF_THE_UNAVOIDABLE;
    }
    return COST_A_NODE * repair->slots[pivot].weight + repair->slots[pivot].penalty;
}

static void use(Repair *repair, Task *task, SlotId above)
{
    SlotState *slot = &repair->slots[task->slot];
    if (slot->users++ == 0) {
        slot->task = task;
        slot->undone = NULL;
        slot->above = above;
        LIST_PUSH(repair->arena, &repair->queue, task->slot);
    }
}

static Stock *stock_of_pin(Repair *repair, Pin pin)
{
    while (repair->matters.count <= pin.matter) {
        LIST_PUSH(repair->arena, &repair->matters, (Stock){0});
    }
    return &repair->matters.at[pin.matter];
}

static void hold(Repair *repair, Stock *stock, SlotId id)
{
    stock->claimed++;
    LIST_PUSH(repair->arena, &stock->holders, (Holder){id, repair->slots[id].choice});
}

static void take(Repair *repair, SlotId id, Option *option)
{
    SlotState *slot = &repair->slots[id];
    slot->option = option;
    slot->task->chosen = option;
    slot->choice = ++repair->choices;
    for (int i = 0; i < option->claim_count; i++) {
        hold(repair, &repair->stocks[option->claims[i]], id);
    }
    for (int i = 0; i < option->pin_count; i++) {
        Stock *stock = stock_of_pin(repair, option->pins[i]);
        stock->value = option->pins[i].value;
        hold(repair, stock, id);
    }
    for (int i = 0; i < option->input_count; i++) {
        use(repair, option->inputs[i], pivot_of(repair, id));
    }
}

static void let_go(Repair *repair, SlotState *slot)
{
    const Option *option = slot->option;
    for (int i = 0; option && i < option->claim_count; i++) {
        repair->stocks[option->claims[i]].claimed--;
    }
    for (int i = 0; option && i < option->pin_count; i++) {
        stock_of_pin(repair, option->pins[i])->claimed--;
    }
    for (int i = 0; option && i < option->input_count; i++) {
        SlotId input = option->inputs[i]->slot;
        if (--repair->slots[input].users == 0) {
            repair->slots[input].task = NULL;
            LIST_PUSH(repair->arena, &repair->undoing, input);
        }
    }
    slot->option = NULL;
    slot->choice = 0;
}

/* Undoes a slot's choice and all that only it needed, and queues it to choose again. */
static void reopen(Repair *repair, SlotId id)
{
    SlotState *slot = &repair->slots[id];
    slot->undone = slot->option;
    slot->penalty += slot->penalty < MOST_PENALTY ? 2 + slot->penalty / 4 : 0;
    LIST_PUSH(repair->arena, &repair->queue, id);
    LIST_PUSH(repair->arena, &repair->undoing, id);
    while (repair->undoing.count > 0) {
        let_go(repair, &repair->slots[LIST_POP(&repair->undoing)]);
    }
}

/* The slot that first used a shared task may have been undone since, while others keep it. */
static bool can_reopen(const Repair *repair, SlotId pivot)
{
    return pivot != NONE && repair->slots[pivot].option;
}

/* Whether an option's claim would go beyond capacity, along with those before it. */
static bool overdraws(const Repair *repair, const Option *option, int claim)
{
    ItemId item = option->claims[claim];
    int wanted = repair->stocks[item].claimed;
    for (int i = 0; i <= claim; i++) {
        wanted += option->claims[i] == item;
    }
    return wanted > database_facts(repair->search->graph->database, item)->capacity;
}

/* How many pins this one disagrees with. */
static int dissenters(Repair *repair, Pin pin)
{
    const Stock *stock = stock_of_pin(repair, pin);
    return stock->value == pin.value ? 0 : stock->claimed;
}

/* The cheapest of a few of the holders. It must have one. */
static SlotId cheap_holder(Repair *repair, Stock *stock)
{
    SlotId best = NONE;
    int64_t least = INT64_MAX;
    for (int sampled = 0; sampled < HOLDERS_SAMPLED && sampled < stock->claimed;) {
        int index = random_below(repair->search->random, stock->holders.count);
        Holder holder = stock->holders.at[index];
        if (repair->slots[holder.slot].choice != holder.choice) {
            stock->holders.at[index] = LIST_POP(&stock->holders);
            continue;
        }
        int64_t cost = undoing_cost(repair, pivot_of(repair, holder.slot));
        if (cost < least) {
            best = holder.slot;
            least = cost;
        }
        sampled++;
    }
    return best;
}

static int64_t ousting_cost(Repair *repair, Stock *stock)
{
    return undoing_cost(repair, pivot_of(repair, cheap_holder(repair, stock)));
}

static int64_t claims_cost(Repair *repair, const Option *option)
{
    int64_t cost = 0;
    for (int i = 0; i < option->claim_count; i++) {
        if (overdraws(repair, option, i)) {
            cost += ousting_cost(repair, &repair->stocks[option->claims[i]]);
        }
    }
    for (int i = 0; i < option->pin_count; i++) {
        int count = dissenters(repair, option->pins[i]);
        if (count > 0) {
            cost += count * ousting_cost(repair, stock_of_pin(repair, option->pins[i]));
        }
    }
    budget_spend(repair->search->budget, COST_CHOICE);
    return cost;
}

/* Looks one block ahead, at the least that each input will have to undo. */
static int64_t inputs_cost(Repair *repair, const Option *option)
{
    int64_t total = 0;
    for (int i = 0; i < option->input_count; i++) {
        Task *input = option->inputs[i];
        /* A shared task may be settled already, and would be counted against its own claims. */
        if (input->shared || !graph_filter(repair->search->graph, input)) {
            continue;
        }
        int64_t least = claims_cost(repair, input->options);
        for (int j = 1; j < input->option_count && least > 0; j++) {
            int64_t cost = claims_cost(repair, &input->options[j]);
            least = cost < least ? cost : least;
        }
        total += least;
    }
    return total;
}

/* The option that was just undone costs extra, or two slots would take one item from each other in
 * turn. The noise breaks ties, which would otherwise repeat in the same way. */
static Option *cheapest_option(Repair *repair, SlotId id)
{
    Task *task = repair->slots[id].task;
    int first = draw_is_cast(repair->search->graph)
                    ? draw_option(repair->search, task)
                    : random_below(repair->search->random, task->option_count);
    Option *best = &task->options[first];
    int64_t least = INT64_MAX;
    for (int i = 0; task->option_count > 1 && i < task->option_count && least > 0; i++) {
        Option *option = &task->options[(first + i) % task->option_count];
        int64_t cost = claims_cost(repair, option);
        cost += inputs_cost(repair, option);
        cost += option == repair->slots[id].undone ? undoing_cost(repair, id) : 0;
        cost += cost > 0 ? random_below(repair->search->random, COST_A_NODE) : 0;
        if (cost < least) {
            least = cost;
            best = option;
        }
    }
    return best;
}

/* A holder with no choice of its own would only claim the item again, so the choice above it is
 * reopened where there is one. */
static void oust(Repair *repair, Stock *stock)
{
    SlotId holder = cheap_holder(repair, stock);
    SlotId pivot = pivot_of(repair, holder);
    reopen(repair, can_reopen(repair, pivot) ? pivot : holder);
}

/* Pins come first, since a shared task that loses its users gives up its claims. */
static void make_room(Repair *repair, const Option *option)
{
    for (int i = 0; i < option->pin_count; i++) {
        while (dissenters(repair, option->pins[i]) > 0) {
            oust(repair, stock_of_pin(repair, option->pins[i]));
        }
    }
    for (int i = 0; i < option->claim_count; i++) {
        while (overdraws(repair, option, i)) {
            oust(repair, &repair->stocks[option->claims[i]]);
        }
    }
}

static void settle(Repair *repair, SlotId id)
{
    const SlotState *slot = &repair->slots[id];
    Option *option = cheapest_option(repair, id);
    int64_t cost = claims_cost(repair, option);
    if ((cost > 0 || slot->undone) && can_reopen(repair, slot->above) &&
        undoing_cost(repair, slot->above) < cost + slot->penalty) {
        LIST_PUSH(repair->arena, &repair->queue, id); /* In case others keep it. */
        reopen(repair, slot->above);
        return;
    }
    make_room(repair, option);
    /* Making room may have undone a choice above this slot, which is then no longer used. */
    if (slot->task) {
        take(repair, id, option);
    }
}

SearchResult search_by_repair(const OptionSearch *search, Arena *scratch)
{
    Graph *graph = search->graph;
    int slot_count = graph_root_slot(graph) + 1;
    Repair repair = {.search = search,
                     .arena = scratch,
                     .slots = ARENA_NEW(scratch, SlotState, slot_count),
                     .stocks = ARENA_NEW(scratch, Stock, graph->database->items.count)};
    weigh_slots(&repair, slot_count);
    use(&repair, search->root, NONE);
    for (int next = 0; next < repair.queue.count; next++) {
        const SlotState *slot = &repair.slots[repair.queue.at[next]];
        if (!slot->task || slot->option) {
            continue;
        }
        if (next > LEAST_CHOICES + CHOICES_A_SLOT * slot_count || !budget_left(search->budget) ||
            !graph_filter(graph, slot->task)) {
            return SEARCH_GAVE_UP;
        }
        settle(&repair, repair.queue.at[next]);
    }
    return budget_left(&graph->budget) ? SEARCH_FOUND : SEARCH_GAVE_UP;
}
