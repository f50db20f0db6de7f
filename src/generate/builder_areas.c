/* Gives a puzzle the areas of its map as its steps come to need them, and no others. */
#include "generate/builder.h"

static inline AreaId add_area(PuzzleBuilder *builder, MapAreaId area)
{
    Puzzle *puzzle = builder->puzzle;
    AreaId id = puzzle->areas.count;
    LIST_PUSH(builder->arena, &puzzle->areas, builder->graph->map->areas.at[area].area);
    builder->built_areas[id] = (BuiltArea){.origin = area};
    return builder->areas[area] = id;
}

static inline void add_passage(PuzzleBuilder *builder, AreaId from, AreaId to)
{
    Connect *connect = &builder_relate(builder, RELATIONSHIP_CONNECT, NULL)->connect;
    connect->from = from;
    connect->to = to;
    connect->lock = NONE;
}

/* Also adds the passages to other areas that are built already, which close loops. */
static void add_area_and_passages(PuzzleBuilder *builder, MapAreaId area)
{
    const IntList neighbours = builder->graph->map->areas.at[area].neighbours;
    const AreaId before = builder->areas[builder->towards[area]];
    const AreaId added = add_area(builder, area);
    add_passage(builder, before, added);
    for (int i = 0; i < neighbours.count; i++) {
        AreaId neighbour = builder->areas[neighbours.at[i]];
        if (neighbour != before && neighbour != NONE) {
            add_passage(builder, neighbour, added);
        }
    }
}

AreaId builder_build_way(PuzzleBuilder *builder, MapAreaId area)
{
    MapAreaId *trail = builder->trail;
    for (MapAreaId at = area; builder->areas[at] == NONE; at = builder->towards[at]) {
        *trail++ = at;
    }
    while (trail > builder->trail) {
        add_area_and_passages(builder, *--trail);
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
