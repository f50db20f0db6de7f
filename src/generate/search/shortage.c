/* Proves that nothing fits by counting. It finds the claims that every puzzle must make, lets each
 * take any item that some option would give it, and matches them to the items' capacities. That
 * forgets how one choice limits another, so it allows too much: a failure is a proof, and a success
 * says nothing. */
#include "generate/search/search.h"

#include <assert.h>
#include <limits.h>

/* What all the options that a slot might take have in common. */
typedef struct {
    LIST(const Option *) options;
    int least_claims;
    bool certain; /* Every puzzle uses the slot. */
} SlotSummary;

typedef struct {
    Vacancy vacancy;
    IntList slots; /* Of which every puzzle uses one, to make this claim. */
    ItemList candidates;
    ItemId filled_by;
} OpenVacancy;

typedef struct {
    const OptionSearch *search;
    Arena *arena;
    SlotSummary *slots;
    LIST(OpenVacancy) openings;
    int *wanted_by;    /* NULL, or by item: how many openings it is a candidate for. */
    IntList *fills;    /* By item: the openings that it fills. */
    int *reached_from; /* By item: the opening that the search came through. */
    int *reached_in;   /* By item: the last opening whose search reached it. */
} Matching;

static int capacity_of(const Matching *work, ItemId item)
{
    return database_facts(work->search->graph->database, item)->capacity;
}

static void summarise(Matching *work, TaskList tasks)
{
    for (int i = 0; i < tasks.count; i++) {
        const Task *task = tasks.at[i];
        SlotSummary *slot = &work->slots[task->slot];
        for (int j = 0; j < task->option_count; j++) {
            int claims = task->options[j].claim_count;
            if (slot->options.count == 0 || claims < slot->least_claims) {
                slot->least_claims = claims;
            }
            LIST_PUSH(work->arena, &slot->options, &task->options[j]);
        }
    }
}

static bool every_option_uses(const SlotSummary *slot, int position, SlotId input)
{
    for (int i = 0; i < slot->options.count; i++) {
        const Option *option = slot->options.at[i];
        if (position >= option->input_count || option->inputs[position]->slot != input) {
            return false;
        }
    }
    return true;
}

/* Adds the claims that are made whichever of the slots is used. */
static void add_openings(Matching *work, SlotId above, IntList slots)
{
    int claims = slots.count > 0 ? INT_MAX : 0;
    for (int i = 0; i < slots.count; i++) {
        int least = work->slots[slots.at[i]].least_claims;
        claims = least < claims ? least : claims;
    }
    for (int claim = 0; claim < claims; claim++) {
        LIST_PUSH(work->arena, &work->openings, (OpenVacancy){{above, claim}, slots, {0}, NONE});
    }
}

/* The first slot that claims anything on each branch under a choice of branches. Empty if some
 * branch can do without. */
static IntList claimants_under(Matching *work, SlotId fork)
{
    IntList claimants = {0};
    IntList open = {0};
    IndexMap seen = {.arena = work->arena};
    LIST_PUSH(work->arena, &open, fork);
    while (open.count > 0) {
        SlotId id = LIST_POP(&open);
        const SlotSummary *slot = &work->slots[id];
        if (slot->least_claims > 0) {
            LIST_PUSH(work->arena, &claimants, id);
            continue;
        }
        for (int i = 0; i < slot->options.count; i++) {
            const Option *option = slot->options.at[i];
            if (option->input_count == 0 || option->inputs[0]->shared) {
                return (IntList){0};
            }
            SlotId input = option->inputs[0]->slot;
            if (index_map_get(&seen, (uint64_t)input) == NONE) {
                index_map_put(&seen, (uint64_t)input, id);
                LIST_PUSH(work->arena, &open, input);
            }
        }
    }
    return claimants;
}

/* The root is certain, and so is a slot that every option of a certain slot uses. Under a choice of
 * branches none is, but one of them must make its first claims. */
static void find_openings(Matching *work)
{
    IntList certain = {0};
    LIST_PUSH(work->arena, &certain, work->search->root->slot);
    for (int next = 0; next < certain.count; next++) {
        SlotId id = certain.at[next];
        const SlotSummary *slot = &work->slots[id];
        const Option *sample = slot->options.count > 0 ? slot->options.at[0] : &(Option){0};
        bool forks = sample->input_count > 0;
        for (int i = 0; i < sample->input_count; i++) {
            SlotId input = sample->inputs[i]->slot;
            bool always = every_option_uses(slot, i, input);
            forks = forks && !always;
            if (always && !work->slots[input].certain) {
                work->slots[input].certain = true;
                LIST_PUSH(work->arena, &certain, input);
            }
        }
        IntList alone = {0};
        LIST_PUSH(work->arena, &alone, id);
        add_openings(work, id, forks ? claimants_under(work, id) : alone);
    }
}

/* Compares demand for each unit of capacity, multiplied out so as to stay in integers. */
static bool is_scarcer(const Matching *work, ItemId a, ItemId b)
{
    int64_t pressure_on_a = (int64_t)work->wanted_by[a] * capacity_of(work, b);
    int64_t pressure_on_b = (int64_t)work->wanted_by[b] * capacity_of(work, a);
    return pressure_on_a != pressure_on_b ? pressure_on_a > pressure_on_b : a < b;
}

static bool claims_a_pair(const Graph *graph, SlotId slot)
{
    return block_rules(graph, slot)->claims_are_a_pair &&
           graph->map->nodes.at[slot].input_count == 2 &&
           !node_takes_part_in_sharing(&graph->map->nodes.at[slot]);
}

static void list_candidates(Matching *work, OpenVacancy *opening)
{
    ItemList candidates = {0};
    for (int i = 0; i < opening->slots.count; i++) {
        const SlotSummary *slot = &work->slots[opening->slots.at[i]];
        bool reorders = work->wanted_by && claims_a_pair(work->search->graph, opening->slots.at[i]);
        for (int j = 0; j < slot->options.count; j++) {
            const ItemId *claims = slot->options.at[j]->claims;
            bool swapped = reorders && is_scarcer(work, claims[1], claims[0]);
            LIST_PUSH(work->arena, &candidates, claims[opening->vacancy.claim ^ swapped]);
        }
    }
    assert(candidates.at); /* An opening comes of a claim. */
    candidates.count = indices_sort_unique(candidates.at, candidates.count);
    opening->candidates = candidates;
    opening->filled_by = NONE;
}

/* Gives a spare item to the opening that reached it, whose old item goes to the one before. */
static void shift_along(Matching *work, ItemId item)
{
    while (item != NONE) {
        int opening = work->reached_from[item];
        ItemId freed = work->openings.at[opening].filled_by;
        work->openings.at[opening].filled_by = item;
        LIST_PUSH(work->arena, &work->fills[item], opening);
        if (freed != NONE) {
            IntList *fills = &work->fills[freed];
            int position = indices_find(fills->at, fills->count, opening);
            fills->at[position] = fills->at[fills->count - 1];
            fills->count--;
        }
        item = freed;
    }
}

/* Looks for an augmenting path. Where there is none, all that it reached is the shortage. */
static bool fill(Matching *work, int opening, IntList *openings, ItemList *items)
{
    openings->count = 0;
    items->count = 0;
    LIST_PUSH(work->arena, openings, opening);
    for (int next = 0; next < openings->count; next++) {
        const ItemList *candidates = &work->openings.at[openings->at[next]].candidates;
        budget_spend(work->search->budget, 1 + candidates->count / 8);
        for (int i = 0; i < candidates->count; i++) {
            ItemId item = candidates->at[i];
            if (work->reached_in[item] == opening) {
                continue;
            }
            work->reached_in[item] = opening;
            work->reached_from[item] = openings->at[next];
            if (work->fills[item].count < capacity_of(work, item)) {
                shift_along(work, item);
                return true;
            }
            LIST_PUSH(work->arena, items, item);
            for (int j = 0; j < work->fills[item].count; j++) {
                LIST_PUSH(work->arena, openings, work->fills[item].at[j]);
            }
        }
    }
    return false;
}

/* Lists every opening that only these items can fill, so that the message counts them all. */
static Shortage shortage_of(Matching *work, ItemList items)
{
    Shortage shortage = {.items = items};
    shortage.items.count = indices_sort_unique(items.at, items.count);
    for (int i = 0; i < items.count; i++) {
        shortage.capacity += capacity_of(work, items.at[i]);
    }
    for (int i = 0; i < work->openings.count; i++) {
        const OpenVacancy *opening = &work->openings.at[i];
        bool confined = true;
        for (int j = 0; confined && j < opening->candidates.count; j++) {
            confined = FACTS_INCLUDE(items, opening->candidates.at[j]);
        }
        if (confined) {
            LIST_PUSH(work->arena, &shortage.vacancies, opening->vacancy);
        }
    }
    return shortage;
}

static Shortage match(Matching *work)
{
    int item_count = work->search->graph->database->items.count;
    work->fills = ARENA_NEW(work->arena, IntList, item_count);
    work->reached_from = indices_create(work->arena, item_count);
    work->reached_in = indices_create(work->arena, item_count);
    for (int i = 0; i < work->openings.count; i++) {
        list_candidates(work, &work->openings.at[i]);
    }
    IntList openings = {0};
    ItemList items = {0};
    for (int i = 0; i < work->openings.count && budget_left(work->search->budget); i++) {
        if (!fill(work, i, &openings, &items)) {
            return shortage_of(work, items);
        }
    }
    return (Shortage){0};
}

Shortage search_for_shortage(const OptionSearch *search, Arena *scratch, TaskList tasks)
{
    Matching work = {.search = search,
                     .arena = scratch,
                     .slots = ARENA_NEW(scratch, SlotSummary, graph_root_slot(search->graph) + 1)};
    summarise(&work, tasks);
    find_openings(&work);
    Shortage shortage = match(&work);
    /* Where a pair can go either way round, a plentiful half would pass for both. So try again
     * with the scarcer half of each first, which may also give a shorter reason. */
    work.wanted_by = ARENA_NEW(scratch, int, search->graph->database->items.count);
    for (int i = 0; i < work.openings.count; i++) {
        for (int j = 0; j < work.openings.at[i].candidates.count; j++) {
            work.wanted_by[work.openings.at[i].candidates.at[j]]++;
        }
    }
    Shortage other = match(&work);
    bool is_better =
        other.vacancies.count > 0 &&
        (shortage.vacancies.count == 0 || other.vacancies.count < shortage.vacancies.count);
    return is_better ? other : shortage;
}
