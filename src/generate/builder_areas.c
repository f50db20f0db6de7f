/* Gives a puzzle the areas of its map as its steps come to need them, and no others. */
#include "generate/builder.h"

static AreaId add_area(PuzzleBuilder *builder, MapAreaId area)
{
    builder->areas[area] = builder->puzzle->areas.count;
    LIST_PUSH(builder->arena, &builder->puzzle->areas, builder->graph->map->areas.at[area].area);
    LIST_PUSH(builder->own, &builder->built_areas, area);
    LIST_PUSH(builder->own, &builder->key_counts, 0);
    return builder->areas[area];
}

static void add_passage(PuzzleBuilder *builder, MapAreaId from, MapAreaId to)
{
    builder_relate(builder, RELATIONSHIP_CONNECT, NULL)->connect =
        (Connect){.from = builder->areas[from], .to = builder->areas[to], .lock = NONE};
}

/* Also adds the passages to other areas that are built already, which close loops. */
static void add_area_and_passages(PuzzleBuilder *builder, MapAreaId area)
{
    const IntList *neighbours = &builder->graph->map->areas.at[area].neighbours;
    add_area(builder, area);
    add_passage(builder, builder->towards[area], area);
    for (int i = 0; i < neighbours->count; i++) {
        MapAreaId neighbour = neighbours->at[i];
        if (neighbour != builder->towards[area] && builder->areas[neighbour] != NONE) {
            add_passage(builder, neighbour, area);
        }
    }
}

AreaId builder_reach(PuzzleBuilder *builder, MapAreaId area)
{
    IntList *trail = &builder->trail;
    for (MapAreaId at = area; builder->areas[at] == NONE; at = builder->towards[at]) {
        LIST_PUSH(builder->own, trail, at);
    }
    while (trail->count > 0) {
        add_area_and_passages(builder, LIST_POP(trail));
    }
    return builder->areas[area];
}

/* Breadth first, so that no area is built but those on a shortest way to one that is needed. */
static void find_ways(PuzzleBuilder *builder, MapAreaId entry)
{
    Arena *scratch = arena_child(builder->own);
    IndexMap seen = {.arena = scratch};
    IntList queue = {0};
    index_map_put(&seen, (uint64_t)entry, entry);
    LIST_PUSH(scratch, &queue, entry);
    for (int next = 0; next < queue.count; next++) {
        const IntList *neighbours = &builder->graph->map->areas.at[queue.at[next]].neighbours;
        for (int i = 0; i < neighbours->count; i++) {
            MapAreaId neighbour = neighbours->at[i];
            if (index_map_get(&seen, (uint64_t)neighbour) == NONE) {
                index_map_put(&seen, (uint64_t)neighbour, neighbour);
                builder->towards[neighbour] = queue.at[next];
                LIST_PUSH(scratch, &queue, neighbour);
            }
        }
    }
    arena_destroy(scratch);
}

AreaId builder_enter(PuzzleBuilder *builder, MapAreaId area)
{
    MapAreaId *entry = &builder->entries[builder->graph->map->areas.at[area].zone];
    if (*entry != NONE && builder->areas[*entry] != NONE) {
        return builder_reach(builder, area);
    }
    if (*entry != area) {
        *entry = area;
        find_ways(builder, area);
    }
    return add_area(builder, area);
}
