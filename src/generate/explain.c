#include "generate/explain.h"

enum {
    MOST_NAMED = 5
};

static bool is_node(const Graph *graph, SlotId slot)
{
    return slot < graph->map->nodes.count;
}

static Location location_of(const Graph *graph, SlotId slot)
{
    return node_location(graph->map, is_node(graph, slot) ? slot : graph->map->output);
}

/* Adds "'a', 'b' and 'c'", cut short if there are many. */
static void add_names(Text *text, StringList names)
{
    int shown = names.count > MOST_NAMED ? MOST_NAMED - 1 : names.count;
    for (int i = 0; i < shown; i++) {
        text_add_separator(text, i, names.count, "and");
        text_addf(text, "'%s'", names.at[i]);
    }
    if (shown < names.count) {
        text_addf(text, " and %d more", names.count - shown);
    }
}

static void add_items(Text *text, const Database *database, ItemList items)
{
    const char **names = ARENA_NEW(text->arena, const char *, items.count);
    for (int i = 0; i < items.count; i++) {
        names[i] = database_name(database, items.at[i]);
    }
    add_names(text, (StringList){names, items.count, items.count});
}

/* The dead input of the option that comes closest to working: the one with the fewest dead
 * inputs, and then the one that fails furthest down. NULL if there are no options. */
static Task *most_hopeful(Graph *graph, const Option *options, int count)
{
    Task *best = NULL;
    int fewest = 0;
    for (int i = 0; i < count; i++) {
        Task *culprit = NULL;
        int dead = 0;
        for (int j = options[i].input_count - 1; j >= 0; j--) {
            if (graph_judge(graph, options[i].inputs[j]) == VIABILITY_DEAD &&
                !options[i].inputs[j]->doubtful) {
                culprit = options[i].inputs[j];
                dead++;
            }
        }
        if (culprit &&
            (!best || dead < fewest || (dead == fewest && culprit->reach > best->reach))) {
            best = culprit;
            fewest = dead;
        }
    }
    return best;
}

/* The way from the root to the task that has no option at all. */
typedef struct {
    const Task *blamed;   /* The last on the way that is a block. */
    const Task *consumer; /* The last block before that one that yields another item, or NULL. */
    bool had_alternatives;
    Text why;
} BlamePath;

static void pass(const Graph *graph, BlamePath *path, const Task *task)
{
    if (is_node(graph, task->slot)) {
        if (path->blamed && path->blamed->demand.item != task->demand.item) {
            path->consumer = path->blamed;
        }
        path->blamed = task;
    }
}

/* If the options use different items, the reason given is only that of the best of them. */
static bool claims_differ(const Option *options, int count)
{
    for (int i = 1; i < count; i++) {
        for (int j = 0; j < options[i].claim_count; j++) {
            if (indices_find(options->claims, options->claim_count, options[i].claims[j]) == NONE) {
                return true;
            }
        }
    }
    return false;
}

/* Judging drops dead options and keeps no reasons, so each task on the way is expanded again, this
 * time with its refusals in words. */
static BlamePath descend(Graph *graph, Arena *scratch, const Task *task)
{
    BlamePath path = {0};
    while (task) {
        pass(graph, &path, task);
        path.why = (Text){.arena = scratch};
        graph->offered.count = 0;
        block_expand(graph, task, graph->scope.width, &path.why);
        int count = graph->offered.count;
        const Option *options =
            arena_copy(scratch, graph->offered.at, count, count, sizeof *options);
        path.had_alternatives = path.had_alternatives || claims_differ(options, count);
        task = most_hopeful(graph, options, count);
    }
    return path;
}

bool explain_dead_end(Graph *graph, Arena *scratch, Task *root, Diagnostics *diagnostics)
{
    const Database *database = graph->database;
    BlamePath path = descend(graph, scratch, root);
    Text text = {.arena = scratch};
    text_addf(&text, "no puzzle fits the goal '%s'", database_name(database, root->demand.item));
    if (!path.blamed || !budget_left(&graph->budget)) {
        return false;
    }
    const Node *node = &graph->map->nodes.at[path.blamed->slot];
    text_addf(&text, ": %sblock '%s' ", path.had_alternatives ? "at best, " : "", node->name);
    if (path.blamed->demand.item == NONE) {
        text_add(&text, "must be opened");
    } else {
        text_addf(&text, "must yield '%s'", database_name(database, path.blamed->demand.item));
    }
    if (path.consumer && graph->map->nodes.at[path.consumer->slot].name != node->name) {
        text_addf(&text, " for '%s'", graph->map->nodes.at[path.consumer->slot].name);
    }
    diagnose_error(diagnostics, location_of(graph, path.blamed->slot), "%s, but %s",
                   text_string(&text), text_string(&path.why));
    return true;
}

/* The lowest block that all the vacancies lie under, or the output if they lie under none. */
static NodeId common_block(const Graph *graph, Arena *scratch, const Shortage *shortage)
{
    const PuzzleMap *map = graph->map;
    int *beneath = ARENA_NEW(scratch, int, graph_root_slot(graph) + 1);
    for (int i = 0; i < shortage->vacancies.count; i++) {
        beneath[shortage->vacancies.at[i].slot]++;
    }
    /* Inputs are numbered after their consumers. A shared one lies under no one block. */
    for (NodeId node = map->nodes.count - 1; node >= 0; node--) {
        for (int i = 0; i < map->nodes.at[node].input_count; i++) {
            NodeId input = map->nodes.at[node].inputs[i];
            beneath[node] += map->nodes.at[input].shared ? 0 : beneath[input];
        }
        if (beneath[node] == shortage->vacancies.count) {
            return node;
        }
    }
    return map->output;
}

/* Such as "characters who give 'bread'", where the vacancies are all alike; else "items". */
static void add_what_is_short(Text *text, const Graph *graph, TaskList tasks,
                              const Shortage *shortage)
{
    const char *what = NULL;
    bool *is_short = ARENA_NEW(text->arena, bool, graph_root_slot(graph) + 1);
    for (int i = 0; i < shortage->vacancies.count; i++) {
        Vacancy vacancy = shortage->vacancies.at[i];
        const char *kind = block_rules(graph, vacancy.slot)->claims[vacancy.claim > 0];
        bool shares = is_node(graph, vacancy.slot) &&
                      node_takes_part_in_sharing(&graph->map->nodes.at[vacancy.slot]);
        if (!kind || shares || (what && !string_equal(what, kind))) {
            text_add(text, "items");
            return;
        }
        what = kind;
        is_short[vacancy.slot] = true;
    }
    ItemList yielded = {0};
    for (int i = 0; i < tasks.count; i++) {
        if (is_short[tasks.at[i]->slot] && tasks.at[i]->demand.item != NONE) {
            LIST_PUSH(text->arena, &yielded, tasks.at[i]->demand.item);
        }
    }
    text_add(text, what ? what : "items");
    if (yielded.count > 0) {
        yielded.count = indices_sort_unique(yielded.at, yielded.count);
        text_add(text, " ");
        add_items(text, graph->database, yielded);
    }
}

static void add_blocks(Text *text, const Graph *graph, const Shortage *shortage)
{
    Names blocks = names_create(text->arena);
    for (int i = 0; i < shortage->vacancies.count; i++) {
        SlotId slot = shortage->vacancies.at[i].slot;
        names_add(&blocks,
                  graph->map->nodes.at[is_node(graph, slot) ? slot : graph->map->output].name);
    }
    add_names(text, blocks.strings);
}

void explain_shortage(const Graph *graph, Arena *scratch, TaskList tasks, const Shortage *shortage,
                      Diagnostics *diagnostics)
{
    NodeId block = common_block(graph, scratch, shortage);
    int needed = shortage->vacancies.count;
    Text text = {.arena = scratch};
    text_addf(&text, "block '%s' needs %d ", graph->map->nodes.at[block].name, needed);
    add_what_is_short(&text, graph, tasks, shortage);
    text_add(&text, " (at ");
    add_blocks(&text, graph, shortage);
    text_add(&text, "), but only ");
    add_items(&text, graph->database, shortage->items);
    if (shortage->items.count == 1) {
        text_addf(&text, " will do, and its capacity is %d; raise that to %d", shortage->capacity,
                  needed);
    } else {
        text_addf(&text, " will do, and their capacities add up to %d; raise them by %d in all",
                  shortage->capacity, needed - shortage->capacity);
    }
    diagnose_error(diagnostics, node_location(graph->map, block),
                   "no puzzle fits: %s, or add another item that can serve", text_string(&text));
}

static Names blocks_claiming(const Graph *graph, Arena *scratch, TaskList tasks, ItemId item,
                             SlotId *first)
{
    Names blocks = names_create(scratch);
    for (int i = tasks.count - 1; i >= 0; i--) {
        const Task *task = tasks.at[i];
        for (int j = 0; is_node(graph, task->slot) && j < task->option_count; j++) {
            if (indices_find(task->options[j].claims, task->options[j].claim_count, item) != NONE) {
                names_add(&blocks, graph->map->nodes.at[task->slot].name);
                *first = task->slot;
            }
        }
    }
    return blocks;
}

static void explain_contention(const Graph *graph, Arena *scratch, TaskList tasks,
                               Contention contention, Diagnostics *diagnostics)
{
    SlotId block = graph->map->output;
    ItemId item = contention.culprit != NONE ? contention.culprit : contention.items.at[0];
    Names blocks = blocks_claiming(graph, scratch, tasks, item, &block);
    Text text = {.arena = scratch};
    text_add(&text, "every choice runs out of ");
    text_add(&text, contention.items.count > 1 ? "one of " : "");
    add_items(&text, graph->database, contention.items);
    text_addf(&text, "; raising the capacity of '%s' above %d %s, as it is wanted at ",
              database_name(graph->database, item), database_facts(graph->database, item)->capacity,
              contention.culprit != NONE ? "would be enough" : "would be a start");
    add_names(&text, blocks.strings);
    diagnose_error(diagnostics, node_location(graph->map, block), "no puzzle fits: %s",
                   text_string(&text));
}

/* Such as "'slice' can take 'knife'", for each block that has a say in the matter. */
static void add_sides(Text *text, const Graph *graph, TaskList tasks, MatterId matter)
{
    Names blocks = names_create(text->arena);
    ItemList *items = ARENA_NEW(text->arena, ItemList, tasks.count);
    for (int i = 0; i < tasks.count; i++) {
        const Task *task = tasks.at[i];
        for (const Option *option = task->options; option < task->options + task->option_count;
             option++) {
            for (int j = 0; j < option->pin_count; j++) {
                Pin pin = option->pins[j];
                if (pin.matter != matter) {
                    continue;
                }
                ItemList *taken = &items[names_add(&blocks, graph->map->nodes.at[task->slot].name)];
                if (graph->matters.at[matter].kind == MATTER_YIELD) {
                    LIST_PUSH(text->arena, taken, graph->tasks.at[pin.value]->demand.item);
                }
            }
        }
    }
    if (graph->matters.at[matter].kind != MATTER_YIELD) {
        add_names(text, blocks.strings);
        return;
    }
    for (int i = 0; i < blocks.strings.count && i < MOST_NAMED; i++) {
        items[i].count = indices_sort_unique(items[i].at, items[i].count);
        text_addf(text, "%s'%s' can take ", i > 0 ? "; " : "", blocks.strings.at[i]);
        add_items(text, graph->database, items[i]);
    }
}

static void explain_disagreement(const Graph *graph, Arena *scratch, TaskList tasks, MatterId id,
                                 Diagnostics *diagnostics)
{
    Matter matter = graph->matters.at[id];
    const char *name = graph->map->nodes.at[matter.node].name;
    Location where = node_location(graph->map, matter.node);
    Text sides = {.arena = scratch};
    add_sides(&sides, graph, tasks, id);
    if (matter.kind == MATTER_YIELD) {
        diagnose_error(
            diagnostics, where,
            "no puzzle fits: no one item, in one state, can serve every user of the "
            "shared block '%s' (%s); add one that can, or give a user a block of its own",
            name, text_string(&sides));
        return;
    }
    bool asks = matter.kind == MATTER_WANT;
    diagnose_error(diagnostics, where,
                   "no puzzle fits: the character of the shared block '%s' would have to %s "
                   "something twice, such as '%s' (at %s); add to their '%s'",
                   name, asks ? "ask for" : "give", database_name(graph->database, matter.item),
                   text_string(&sides), asks ? "requests" : "gives");
}

/* A shortage comes first, since it gives numbers that a designer can act on. */
bool explain_capacity(const OptionSearch *search, Arena *scratch, Diagnostics *diagnostics)
{
    Graph *graph = search->graph;
    TaskList tasks = graph_reachable(graph, scratch, search->root);
    if (tasks.count == 0 || graph->cut) {
        return false;
    }
    Shortage shortage = search_for_shortage(search, scratch, tasks);
    if (shortage.vacancies.count > 0) {
        explain_shortage(graph, scratch, tasks, &shortage, diagnostics);
        return true;
    }
    Contention contention = search_for_contention(search, scratch, tasks);
    if (contention.culprit == NONE && contention.matter != NONE) {
        explain_disagreement(graph, scratch, tasks, contention.matter, diagnostics);
    } else if (contention.items.count > 0) {
        explain_contention(graph, scratch, tasks, contention, diagnostics);
    }
    return contention.items.count > 0 || contention.matter != NONE;
}

void explain_briefly(const Graph *graph, ItemId goal, bool dead_end, Diagnostics *diagnostics)
{
    diagnose_error(
        diagnostics, node_location(graph->map, graph->map->output),
        "no puzzle fits the goal '%s': every choice %s; raise --budget to learn which",
        database_name(graph->database, goal),
        dead_end ? "asks some block for an item that it cannot yield"
                 : "needs more of some item than its capacity, or two things of a shared block");
}
