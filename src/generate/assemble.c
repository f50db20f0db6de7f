#include "generate/assemble.h"

/* Clears only what the last puzzle touched, so that a small puzzle is quick in a large database. */
static void clear(PuzzleBuilder *builder)
{
    const Puzzle *puzzle = builder->puzzle;
    for (int i = 0; i < puzzle->instances.count; i++) {
        builder->spawn_counts[puzzle->instances.at[i].item] = 0;
    }
    for (int i = 0; i < builder->built_areas.count; i++) {
        builder->areas[builder->built_areas.at[i]] = NONE;
    }
    if (puzzle->relationships.count > builder->most_relationships) {
        builder->most_relationships = puzzle->relationships.count;
    }
    builder->built_areas.count = 0;
    builder->key_counts.count = 0;
    builder->progress.count = 0;
    builder->results.count = 0;
}

/* Builds a task whose inputs' results are on top of the stack, and leaves its own there. */
static void finish(PuzzleBuilder *builder, Task *task)
{
    const PuzzleMap *map = builder->graph->map;
    builder->results.count -= task->chosen->input_count;
    BuildStep step = {task, task->slot < map->nodes.count ? &map->nodes.at[task->slot] : NULL,
                      builder->results.at + builder->results.count, task->chosen->detail};
    task->number = block_rules(builder->graph, task->slot)->build(builder, &step);
    task->visit = builder->graph->visits;
    LIST_PUSH(builder->own, &builder->results, task->number);
}

/* Inputs are built before their consumers, so the relationships come out in an order that wins. */
static void build_all(PuzzleBuilder *builder, Task *root)
{
    builder->graph->visits++;
    LIST_PUSH(builder->own, &builder->frames, (BuildFrame){root, 0});
    while (builder->frames.count > 0) {
        BuildFrame *frame = &LIST_LAST(&builder->frames);
        const Option *option = frame->task->chosen;
        if (frame->inputs_built == option->input_count) {
            finish(builder, LIST_POP(&builder->frames).task);
            continue;
        }
        Task *input = option->inputs[frame->inputs_built++];
        /* A shared task is built only for the first that needs it. */
        if (input->visit == builder->graph->visits) {
            LIST_PUSH(builder->own, &builder->results, input->number);
        } else {
            LIST_PUSH(builder->own, &builder->frames, (BuildFrame){input, 0});
        }
    }
}

/* Room is reserved by the largest puzzle so far, since an arena never gets back what a growing list
 * leaves behind. */
Puzzle *puzzle_assemble(PuzzleBuilder *builder, Arena *arena, Task *root, Random *random)
{
    Puzzle *puzzle = ARENA_NEW(arena, Puzzle, 1);
    puzzle->database = builder->graph->database;
    builder->arena = arena;
    builder->puzzle = puzzle;
    builder->random = random;
    LIST_RESERVE(builder->own, &builder->results, 1);
    LIST_RESERVE(arena, &puzzle->relationships, builder->most_relationships);
    LIST_RESERVE(arena, &puzzle->instances, 2 * builder->most_relationships);
    LIST_RESERVE(arena, &puzzle->areas, 8);

    AreaId start = builder_enter(builder, builder->graph->map->start);
    builder_relate(builder, RELATIONSHIP_START, NULL)->start.area = start;
    build_all(builder, root);
    puzzle->goal = root->number;
    clear(builder);
    return puzzle;
}
