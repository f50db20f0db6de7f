#include "generate/search/draw.h"

#include "model/casting.h"

enum {
    MOST_WISHES = 64,
    USUAL_ODDS = 1 << 10,
    MOST_ODDS = 1 << 24,
    /* Steering looks at every task, so it is only for so many items times blocks. */
    MOST_STEERED = 100000
};

/* As bits, some of the first of the database's `always_present` items. */
typedef uint64_t WishedItems;

struct TaskCasting {
    uint64_t *odds;      /* NULL until needed. By option: the sum of its weight and those before. */
    WishedItems brings;  /* What some choice from here down would claim. */
    bool surveyed;       /* That is known. */
    WishedItems planned; /* Of the root: what the last steering found ways to. */
    int favourite;
    uint64_t favoured_in; /* The attempt that it is for, by the graph's `visits`. */
};

static TaskCasting *casting_of(Graph *graph, Task *task)
{
    if (!task->casting) {
        task->casting = ARENA_NEW(graph->arena, TaskCasting, 1);
    }
    return task->casting;
}

static uint64_t weighted_by(const Graph *graph, uint64_t odds, ItemId item)
{
    odds = odds * (uint64_t)database_facts(graph->database, item)->draw_weight / USUAL_DRAW_WEIGHT;
    return odds < 1 ? 1 : odds > MOST_ODDS ? MOST_ODDS : odds;
}

/* By the items that it picks. Those are its claims, and any that a shared block claims for it. */
static uint64_t weight_of(const Graph *graph, const Task *task, const Option *option)
{
    uint64_t odds = USUAL_ODDS;
    for (int i = 0; i < option->claim_count; i++) {
        if (option->claims[i] != task->demand.item) {
            odds = weighted_by(graph, odds, option->claims[i]);
        }
    }
    for (int i = 0; i < option->input_count; i++) {
        const Task *input = option->inputs[i];
        if (input->node && input->node->family != NONE && input->demand.item != task->demand.item) {
            odds = weighted_by(graph, odds, input->demand.item);
        }
    }
    return odds;
}

static int draw_by_weight(const OptionSearch *search, Task *task)
{
    TaskCasting *casting = casting_of(search->graph, task);
    if (!casting->odds) {
        casting->odds = ARENA_NEW(search->graph->arena, uint64_t, task->option_count);
        uint64_t sum = 0;
        for (int i = 0; i < task->option_count; i++) {
            casting->odds[i] = sum += weight_of(search->graph, task, &task->options[i]);
        }
    }
    int low = 0;
    int high = task->option_count - 1;
    uint64_t drawn = random_next(search->random) % casting->odds[high];
    while (low < high) {
        int middle = low + (high - low) / 2;
        if (drawn < casting->odds[middle]) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return low;
}

int draw_option(const OptionSearch *search, Task *task)
{
    const TaskCasting *casting = task->casting;
    return casting && casting->favoured_in == search->graph->visits ? casting->favourite
                                                                    : draw_by_weight(search, task);
}

static int wish_count(const Graph *graph)
{
    int count = graph->database->always_present.count;
    return count < MOST_WISHES ? count : MOST_WISHES;
}

static WishedItems claimed_by(const Graph *graph, const Option *option)
{
    const Database *database = graph->database;
    WishedItems claimed = 0;
    for (int i = 0; i < option->claim_count; i++) {
        int wish =
            database_facts(database, option->claims[i])->always_present
                ? indices_find(database->always_present.at, wish_count(graph), option->claims[i])
                : NONE;
        claimed |= wish == NONE ? 0 : (WishedItems)1 << wish;
    }
    return claimed;
}

/* Its inputs must have been surveyed. */
static WishedItems brought_by(const Graph *graph, const Option *option)
{
    WishedItems brought = claimed_by(graph, option);
    for (int i = 0; i < option->input_count; i++) {
        brought |= option->inputs[i]->casting->brings;
    }
    return brought;
}

/* Pushes those that the task waits for. */
static void push_unsurveyed(Graph *graph, TaskList *open, const Task *task)
{
    for (int i = 0; i < task->option_count; i++) {
        for (int j = 0; j < task->options[i].input_count; j++) {
            Task *input = task->options[i].inputs[j];
            if (!casting_of(graph, input)->surveyed) {
                LIST_PUSH(graph->arena, open, input);
            }
        }
    }
}

/* Works out what each task from the root down brings. A decoy is in no step, so it brings nothing.
 * False if the budget ran out. */
static bool survey(Graph *graph, Task *root)
{
    TaskList open = {0};
    if (!casting_of(graph, root)->surveyed) {
        LIST_PUSH(graph->arena, &open, root);
    }
    while (open.count > 0) {
        Task *task = LIST_LAST(&open);
        int depth = open.count;
        if (task->casting->surveyed || block_rules(graph, task->slot) == graph->blocks->decoy) {
            LIST_POP(&open)->casting->surveyed = true;
            continue;
        }
        if (!graph_filter(graph, task)) {
            return false;
        }
        push_unsurveyed(graph, &open, task);
        task->casting->surveyed = open.count == depth;
        for (int i = 0; task->casting->surveyed && i < task->option_count; i++) {
            task->casting->brings |= brought_by(graph, &task->options[i]);
        }
    }
    return true;
}

static int count_of(WishedItems wishes)
{
    int count = 0;
    for (; wishes != 0; wishes &= wishes - 1) {
        count++;
    }
    return count;
}

/* One drawn by weight from among the options that bring the most of the wishes. */
static int pick_favourite(const OptionSearch *search, const Task *task, WishedItems wishes)
{
    int favourite = 0;
    int most = 0;
    uint64_t sum = 0;
    for (int i = 0; i < task->option_count; i++) {
        int count = count_of(wishes & brought_by(search->graph, &task->options[i]));
        if (count > 0 && count >= most) {
            uint64_t weight = weight_of(search->graph, task, &task->options[i]);
            sum = count > most ? weight : sum + weight;
            most = count;
            favourite = random_next(search->random) % sum < weight ? i : favourite;
        }
    }
    return favourite;
}

typedef struct {
    Task *task;
    WishedItems wishes;
} WishedTask;

typedef LIST(WishedTask) WishedTaskList;

/* Gives each wish to one of the inputs that can bring it. */
static void hand_down(const OptionSearch *search, Arena *arena, const Option *option,
                      WishedItems wishes, WishedTaskList *pending)
{
    int first = pending->count;
    for (int i = 0; i < option->input_count; i++) {
        LIST_PUSH(arena, pending, (WishedTask){option->inputs[i], 0});
    }
    for (; wishes != 0; wishes &= wishes - 1) {
        WishedItems wish = wishes & ~(wishes - 1);
        int able = 0;
        int picked = NONE;
        for (int i = 0; i < option->input_count; i++) {
            if (option->inputs[i]->casting->brings & wish &&
                random_below(search->random, ++able) == 0) {
                picked = i;
            }
        }
        if (picked != NONE) {
            pending->at[first + picked].wishes |= wish;
        }
    }
}

void draw_steer(const OptionSearch *search)
{
    Graph *graph = search->graph;
    if (wish_count(graph) == 0 || graph->scope.kind != SCOPE_WHOLE ||
        (int64_t)graph->database->items.count * graph->map->nodes.count > MOST_STEERED ||
        !survey(graph, search->root)) {
        return;
    }
    Arena *arena = arena_child(graph->arena);
    WishedItems planned = 0;
    WishedTaskList pending = {0};
    LIST_PUSH(arena, &pending, (WishedTask){search->root, search->root->casting->brings});
    while (pending.count > 0) {
        WishedTask wished = LIST_POP(&pending);
        TaskCasting *casting = wished.task->casting;
        if (wished.wishes == 0) {
            continue;
        }
        if (casting->favoured_in != graph->visits + 1) {
            casting->favoured_in = graph->visits + 1;
            casting->favourite = pick_favourite(search, wished.task, wished.wishes);
        }
        const Option *option = &wished.task->options[casting->favourite];
        planned |= wished.wishes & claimed_by(graph, option);
        hand_down(search, arena, option, wished.wishes & ~planned, &pending);
    }
    arena_destroy(arena);
    search->root->casting->planned = planned;
}

bool draw_has_arrived(const OptionSearch *search, Arena *scratch)
{
    Graph *graph = search->graph;
    WishedItems missing = search->root->casting ? search->root->casting->planned : 0;
    TaskList open = {0};
    LIST_PUSH(scratch, &open, search->root);
    graph->visits++;
    while (open.count > 0 && missing != 0) {
        Task *task = LIST_POP(&open);
        if (task->visit == graph->visits ||
            block_rules(graph, task->slot) == graph->blocks->decoy) {
            continue;
        }
        task->visit = graph->visits;
        missing &= ~claimed_by(graph, task->chosen);
        for (int i = 0; i < task->chosen->input_count; i++) {
            LIST_PUSH(scratch, &open, task->chosen->inputs[i]);
        }
    }
    return missing == 0;
}
