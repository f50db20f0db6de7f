#include "generate/search/search.h"

/* What all the options that a slot might take have in common. */
typedef struct {
    int options;
    int least_claims;
    bool certain; /* Every puzzle uses the slot. */
    TaskList tasks;
} SlotSummary;

typedef struct {
    Vacancy vacancy;
    ItemList candidates;
    ItemId filled_by;
} Opening;

typedef struct {
    const Search *search;
    Arena *arena;
    SlotSummary *slots;
    LIST(Opening) openings;
    IntList *fills;    /* By item: the openings that it fills. */
    int *reached_from; /* By item: the opening that the search came through. */
    int *reached_in;   /* By item: the last opening whose search reached it. */
} Matching;

static void summarise(Matching *work, TaskList tasks)
{
    for (int i = 0; i < tasks.count; i++) {
        const Task *task = tasks.at[i];
        SlotSummary *slot = &work->slots[task->slot];
        LIST_PUSH(work->arena, &slot->tasks, tasks.at[i]);
        for (int j = 0; j < task->option_count; j++) {
            int claims = task->options[j].claim_count;
            if (slot->options++ == 0 || claims < slot->least_claims) {
                slot->least_claims = claims;
            }
        }
    }
}

static bool every_option_uses(const SlotSummary *slot, int position, SlotId input)
{
    for (int i = 0; i < slot->tasks.count; i++) {
        for (int j = 0; j < slot->tasks.at[i]->option_count; j++) {
            const Option *option = &slot->tasks.at[i]->options[j];
            if (position >= option->input_count || option->inputs[position]->slot != input) {
                return false;
            }
        }
    }
    return true;
}

static void add_opening(Matching *work, Vacancy vacancy)
{
    const TaskList *tasks = &work->slots[vacancy.slot].tasks;
    ItemList candidates = {0};
    for (int i = 0; i < tasks->count; i++) {
        for (int j = 0; j < tasks->at[i]->option_count; j++) {
            LIST_PUSH(work->arena, &candidates, tasks->at[i]->options[j].claims[vacancy.claim]);
        }
    }
    candidates.count = indices_sort_unique(candidates.at, candidates.count);
    LIST_PUSH(work->arena, &work->openings, (Opening){vacancy, candidates, NONE});
}

static void find_openings(Matching *work)
{
    IntList certain = {0};
    LIST_PUSH(work->arena, &certain, work->search->root->slot);
    for (int next = 0; next < certain.count; next++) {
        const SlotSummary *slot = &work->slots[certain.at[next]];
        const Option *sample = slot->tasks.at[0]->options;
        for (int claim = 0; claim < slot->least_claims; claim++) {
            add_opening(work, (Vacancy){certain.at[next], claim});
        }
        for (int i = 0; i < sample->input_count; i++) {
            SlotId input = sample->inputs[i]->slot;
            if (!work->slots[input].certain && every_option_uses(slot, i, input)) {
                work->slots[input].certain = true;
                LIST_PUSH(work->arena, &certain, input);
            }
        }
    }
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

static int capacity_of(const Matching *work, ItemId item)
{
    return database_facts(work->search->graph->database, item)->capacity;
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
        const Opening *opening = &work->openings.at[i];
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

Shortage search_for_shortage(const Search *search, Arena *scratch, TaskList tasks)
{
    int item_count = search->graph->database->items.count;
    Matching work = {.search = search,
                     .arena = scratch,
                     .slots = ARENA_NEW(scratch, SlotSummary, graph_root_slot(search->graph) + 1),
                     .fills = ARENA_NEW(scratch, IntList, item_count),
                     .reached_from = indices_create(scratch, item_count),
                     .reached_in = indices_create(scratch, item_count)};
    summarise(&work, tasks);
    find_openings(&work);
    IntList openings = {0};
    ItemList items = {0};
    for (int i = 0; i < work.openings.count && budget_left(search->budget); i++) {
        if (!fill(&work, i, &openings, &items)) {
            return shortage_of(&work, items);
        }
    }
    return (Shortage){0};
}
