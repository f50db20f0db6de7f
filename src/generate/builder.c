#include "generate/builder.h"

#include "generate/blocks/block.h"

PuzzleBuilder builder_create(Arena *own, Graph *graph)
{
    const PuzzleMap *map = graph->map;
    return (PuzzleBuilder){
        .own = own,
        .graph = graph,
        .spawn_counts = ARENA_NEW(own, int, graph->database->items.count),
        .areas = indices_create(own, map->areas.count),
        .towards = indices_create(own, map->areas.count),
        .entries = indices_create(own, map->zones.count),
    };
}

Relationship *builder_relate(PuzzleBuilder *builder, RelationshipType type, const Node *node)
{
    NodeId id = node ? (NodeId)(node - builder->graph->map->nodes.at) : NONE;
    LIST_PUSH(builder->arena, &builder->puzzle->relationships,
              (Relationship){.type = type, .node = id});
    return &LIST_LAST(&builder->puzzle->relationships);
}

static InstanceId add_instance(PuzzleBuilder *builder, ItemId item, InstanceId inside)
{
    Puzzle *puzzle = builder->puzzle;
    InstanceId id = puzzle->instances.count;
    LIST_PUSH(builder->arena, &puzzle->instances,
              (Instance){.item = item,
                         .number = builder->spawn_counts[item]++,
                         .area = NONE,
                         .inside = inside,
                         .key_to = NONE,
                         .works_when = NONE});
    bool portable = database_facts(puzzle->database, item)->carryable;
    if (inside != NONE) {
        portable = portable || builder_progress(builder, inside)->portable;
        builder_progress(builder, inside)->holds = id;
    }
    LIST_PUSH(builder->own, &builder->progress,
              (InstanceProgress){.holds = NONE, .portable = portable});
    return id;
}

InstanceId builder_create_instance(PuzzleBuilder *builder, Demand demand)
{
    InstanceId outermost = add_instance(builder, demand.item, NONE);
    for (InstanceId box = outermost; demand.contents != NONE;) {
        demand = builder->graph->contents.at[demand.contents];
        box = add_instance(builder, demand.item, box);
    }
    return outermost;
}

static ConditionId *value_of(const Database *database, const ConditionList *list,
                             ConditionId condition)
{
    MutableId property = database->conditions.at[condition].property;
    for (int i = 0; i < list->count; i++) {
        if (database->conditions.at[list->at[i]].property == property) {
            return &list->at[i];
        }
    }
    return NULL;
}

void builder_start_otherwise(PuzzleBuilder *builder, InstanceId instance, ConditionId condition)
{
    const Database *database = builder->puzzle->database;
    const IndexSet *can_be = &puzzle_facts(builder->puzzle, instance)->can_be;
    MutableId property = database->conditions.at[condition].property;
    ConditionId picked = NONE;
    int candidates = 0;
    for (int part = 0; part < index_set_part_count(can_be); part++) {
        ConditionList values = index_set_part(can_be, part);
        for (int i = 0; i < values.count; i++) {
            ConditionId other = values.at[i];
            if (other != condition && database->conditions.at[other].property == property &&
                random_below(builder->random, ++candidates) == 0) {
                picked = other;
            }
        }
    }
    if (picked != NONE) {
        LIST_PUSH(builder->arena, &builder_instance(builder, instance)->state, picked);
    }
}

void builder_change(PuzzleBuilder *builder, InstanceId instance, ConditionId becomes)
{
    ConditionList *changed = &builder_progress(builder, instance)->changed;
    ConditionId *earlier = value_of(builder->puzzle->database, changed, becomes);
    if (earlier) {
        *earlier = becomes;
    } else {
        builder_start_otherwise(builder, instance, becomes);
        LIST_PUSH(builder->arena, changed, becomes);
    }
}

void builder_start_so(PuzzleBuilder *builder, InstanceId instance, ConditionId condition)
{
    const ConditionList *changed = &builder_progress(builder, instance)->changed;
    if (!value_of(builder->puzzle->database, changed, condition)) {
        LIST_PUSH(builder->arena, &builder_instance(builder, instance)->state, condition);
    }
}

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
        if (input->visit == builder->graph->visits) {
            LIST_PUSH(builder->own, &builder->results, input->number);
        } else {
            LIST_PUSH(builder->own, &builder->frames, (BuildFrame){input, 0});
        }
    }
}

Puzzle *builder_build(PuzzleBuilder *builder, Arena *arena, Task *root, Random *random)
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
