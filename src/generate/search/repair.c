#include "generate/search/search.h"

#include <limits.h>

enum {
    CHOICES_A_SLOT = 60,   /* How long it keeps trying, */
    LEAST_CHOICES = 20000, /* and for how long on even the smallest map. */
    MOST_SETBACKS = 6,     /* Then a task's consumer is asked to choose again instead. */
    HOLDERS_SAMPLED = 3,
    NOISE_PERCENT = 4,
};

typedef struct {
    Task *task;           /* NULL while the puzzle does not use the slot. */
    const Option *option; /* NULL while the task waits in the queue. */
    SlotId consumer;
    int users;    /* More than one only if it is shared. */
    int choice;   /* Tells the present option's claims from those of earlier ones. */
    int setbacks; /* Since its task was set. */
    int weight;   /* How much is lost by choosing again: the nodes in its branch. */
} Slot;

typedef struct {
    SlotId slot;
    int choice;
} Holder;

typedef struct {
    LIST(Holder) holders; /* Those that have let go are dropped when next met. */
    int claimed;
} Stock;

typedef struct {
    const Search *search;
    Arena *arena;
    Slot *slots;
    Stock *stocks;
    IntList queue; /* First in, first out, so that costly choices are made before cheap ones. */
    IntList undoing;
    int choices;
} Repair;

static void weigh_slots(Repair *repair, int slot_count)
{
    const PuzzleMap *map = repair->search->graph->map;
    for (SlotId slot = slot_count - 1; slot >= 0; slot--) {
        repair->slots[slot].weight = 1;
        for (int i = 0; slot < map->nodes.count && i < map->nodes.at[slot].input_count; i++) {
            repair->slots[slot].weight += repair->slots[map->nodes.at[slot].inputs[i]].weight;
        }
    }
    repair->slots[repair->search->root->slot].weight = 2 * slot_count;
}

static void use(Repair *repair, Task *task, SlotId consumer)
{
    Slot *slot = &repair->slots[task->slot];
    if (slot->users++ == 0) {
        slot->task = task;
        slot->setbacks = 0;
        LIST_PUSH(repair->arena, &repair->queue, task->slot);
    }
    slot->consumer = consumer;
}

static void take(Repair *repair, SlotId id, const Option *option)
{
    Slot *slot = &repair->slots[id];
    slot->option = option;
    slot->task->chosen = option;
    slot->choice = ++repair->choices;
    for (int i = 0; i < option->claim_count; i++) {
        Stock *stock = &repair->stocks[option->claims[i]];
        stock->claimed++;
        LIST_PUSH(repair->arena, &stock->holders, (Holder){id, slot->choice});
    }
    for (int i = 0; i < option->input_count; i++) {
        use(repair, option->inputs[i], id);
    }
}

/* Undoes a slot's choice and all that only it needed, and queues it to choose again. */
static void reopen(Repair *repair, SlotId id)
{
    LIST_PUSH(repair->arena, &repair->queue, id);
    LIST_PUSH(repair->arena, &repair->undoing, id);
    while (repair->undoing.count > 0) {
        Slot *slot = &repair->slots[LIST_POP(&repair->undoing)];
        const Option *option = slot->option;
        slot->option = NULL;
        slot->choice = 0;
        for (int i = 0; option && i < option->claim_count; i++) {
            repair->stocks[option->claims[i]].claimed--;
        }
        for (int i = 0; option && i < option->input_count; i++) {
            SlotId input = option->inputs[i]->slot;
            if (--repair->slots[input].users == 0) {
                repair->slots[input].task = NULL;
                LIST_PUSH(repair->arena, &repair->undoing, input);
            }
        }
    }
}

/* By how much the first `count` claims of an option would overdraw the last of them. */
static int overdraft(const Repair *repair, const Option *option, int count)
{
    ItemId item = option->claims[count - 1];
    int wanted = repair->stocks[item].claimed;
    for (int i = 0; i < count; i++) {
        wanted += option->claims[i] == item;
    }
    return wanted - database_facts(repair->search->graph->database, item)->capacity;
}

static int eviction_cost(const Repair *repair, SlotId id)
{
    const Slot *slot = &repair->slots[id];
    return slot->weight * (1 + slot->setbacks) * (slot->task->option_count > 1 ? 1 : 4);
}

/* The cheapest of a few of the item's holders. It must have one. */
static SlotId cheap_holder(Repair *repair, ItemId item)
{
    Stock *stock = &repair->stocks[item];
    SlotId best = NONE;
    for (int sampled = 0; sampled < HOLDERS_SAMPLED && sampled < stock->claimed;) {
        Holder *holder =
            &stock->holders.at[random_below(repair->search->random, stock->holders.count)];
        if (repair->slots[holder->slot].choice != holder->choice) {
            *holder = LIST_POP(&stock->holders);
            continue;
        }
        if (best == NONE || eviction_cost(repair, holder->slot) < eviction_cost(repair, best)) {
            best = holder->slot;
        }
        sampled++;
    }
    return best;
}

static int option_cost(Repair *repair, const Option *option)
{
    int cost = 0;
    for (int i = 0; i < option->claim_count; i++) {
        if (overdraft(repair, option, i + 1) > 0) {
            cost += eviction_cost(repair, cheap_holder(repair, option->claims[i]));
        }
    }
    return cost;
}

static const Option *cheapest_option(Repair *repair, const Task *task, int *least)
{
    Random *random = repair->search->random;
    int first = random_below(random, task->option_count);
    const Option *best = &task->options[first];
    *least = INT_MAX;
    for (int i = 0; i<task->option_count && * least> 0; i++) {
        const Option *option = &task->options[(first + i) % task->option_count];
        int cost = option_cost(repair, option);
        budget_spend(repair->search->budget, COST_CHOICE);
        if (cost < *least) {
            *least = cost;
            best = option;
        }
    }
    return *least > 0 && random_chance(random, NOISE_PERCENT) ? &task->options[first] : best;
}

static void make_room(Repair *repair, const Option *option)
{
    for (int i = 0; i < option->claim_count; i++) {
        while (overdraft(repair, option, i + 1) > 0) {
            reopen(repair, cheap_holder(repair, option->claims[i]));
        }
    }
}

static void settle(Repair *repair, SlotId id)
{
    Slot *slot = &repair->slots[id];
    int cost = 0;
    const Option *option = cheapest_option(repair, slot->task, &cost);
    /* The last consumer of a shared task may have let go of it since. */
    bool has_consumer = slot->consumer != NONE && repair->slots[slot->consumer].option;
    if (cost > 0 && has_consumer &&
        (++slot->setbacks > MOST_SETBACKS || eviction_cost(repair, slot->consumer) < cost)) {
        repair->slots[slot->consumer].setbacks += repair->slots[slot->consumer].setbacks < 100;
        slot->setbacks = 0;
        LIST_PUSH(repair->arena, &repair->queue, id);
        reopen(repair, slot->consumer);
        return;
    }
    make_room(repair, option);
    if (slot->task) {
        take(repair, id, option);
    }
}

SearchResult search_by_repair(const Search *search, Arena *scratch)
{
    Graph *graph = search->graph;
    int slot_count = graph_root_slot(graph) + 1;
    Repair repair = {.search = search,
                     .arena = scratch,
                     .slots = ARENA_NEW(scratch, Slot, slot_count),
                     .stocks = ARENA_NEW(scratch, Stock, graph->database->items.count)};
    weigh_slots(&repair, slot_count);
    use(&repair, search->root, NONE);
    for (int next = 0; next < repair.queue.count; next++) {
        const Slot *slot = &repair.slots[repair.queue.at[next]];
        if (!slot->task || slot->option) {
            continue;
        }
        if (next > LEAST_CHOICES + CHOICES_A_SLOT * slot_count || !budget_left(search->budget) ||
            !graph_filter(graph, slot->task)) {
            return SEARCH_GAVE_UP;
        }
        settle(&repair, repair.queue.at[next]);
    }
    return SEARCH_FOUND;
}
