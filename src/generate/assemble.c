#include "generate/assemble.h"

#include <string.h>

#include "model/casting.h"

enum {
    ITEMS_WIPED_AN_INSTANCE = 32
};

/* Clears only what the puzzle touched if the database is much the larger. */
static void clear(PuzzleBuilder *builder)
{
    const Puzzle *puzzle = builder->puzzle;
    int item_count = puzzle->database->items.count;
    if (item_count / ITEMS_WIPED_AN_INSTANCE < puzzle->instances.count) {
        memset(builder->spawn_counts, 0, (size_t)item_count * sizeof(int));
    } else {
        for (int i = 0; i < puzzle->instances.count; i++) {
            builder->spawn_counts[puzzle->instances.at[i].item] = 0;
        }
    }
    for (int i = puzzle->areas.count - 1; i >= 0; i--) {
        builder->areas[builder->built_areas[i].origin] = NONE;
    }
    if (puzzle->relationships.count > builder->most_relationships) {
        builder->most_relationships = puzzle->relationships.count;
    }
}

/* Inputs are built before their consumers, so the relationships come out in an order that wins.
 * What each yields waits on a stack until its consumer is built. */
static InstanceId build_all(PuzzleBuilder *builder, Task *root)
{
    const uint64_t visit = ++builder->graph->visits;
    BuildFrame *frame = builder->frames;
    InstanceId *result = builder->results;
    *frame = (BuildFrame){.next = &root, .end = &root + 1};
    for (;;) {
        Task *task = NULL;
        if (frame->next != frame->end) {
            task = *frame->next++;
            /* A shared task is built only for the first that needs it. */
            if (task->visit == visit) {
                *result++ = task->number;
                continue;
            }
            const Option *option = task->chosen;
            if (option->input_count > 0) {
                *++frame = (BuildFrame){task, option->inputs, option->inputs + option->input_count,
                                        result};
                continue;
            }
        } else if (frame->task) {
            task = frame->task;
            result = (frame--)->results;
        } else {
            return root->number;
        }
        task->visit = visit;
        *result = task->number = builder->builds[task->slot](builder, task, result);
        result++;
    }
}

/* An item that is always present, and that no step has, is put in any area where it may lie. */
static void add_extra(PuzzleBuilder *builder, ItemId item)
{
    const Puzzle *puzzle = builder->puzzle;
    const Facts *facts = database_facts(puzzle->database, item);
    int first = random_below(builder->random, puzzle->areas.count);
    for (int i = 0; i < puzzle->areas.count && !facts->knowledge; i++) {
        AreaId area = (first + i) % puzzle->areas.count;
        if (casting_may_lie_in(facts, &puzzle->areas.at[area])) {
            Instance *extra = builder_instance(builder, builder_add_instance(builder, item));
            extra->area = area;
            extra->decoy = true;
            return;
        }
    }
}

Puzzle *puzzle_assemble(PuzzleBuilder *builder, Arena *arena, Task *root, Random *random)
{
    Puzzle *puzzle = builder_begin(builder, arena, random);
    AreaId start = builder_enter(builder, builder->graph->map->start);
    builder_relate(builder, RELATIONSHIP_START, NULL)->start.area = start;
    puzzle->goal = build_all(builder, root);
    ItemList wanted = puzzle->database->always_present;
    for (int i = 0; i < wanted.count; i++) {
        if (builder->spawn_counts[wanted.at[i]] == 0) {
            add_extra(builder, wanted.at[i]);
        }
    }
    clear(builder);
    return puzzle;
}
