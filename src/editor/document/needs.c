#include "editor/document/needs.h"

#include "editor/document/block_shape.h"

static int root_of(int *parents, int area)
{
    while (parents[area] != NONE) {
        int next = parents[area];
        parents[area] = parents[next] == NONE ? next : parents[next];
        area = next;
    }
    return area;
}

static int *find_zones(Arena *arena, const Document *document)
{
    const MapSource *map = document->map;
    int *parents = indices_create(arena, map->areas.count);
    for (int area = 0; area < map->areas.count; area++) {
        const StringList *passages = &map->areas.at[area].passages;
        for (int i = 0; i < passages->count; i++) {
            int other = document_find_area(document, passages->at[i]);
            int a = root_of(parents, area);
            int b = other == NONE ? a : root_of(parents, other);
            if (a != b) {
                parents[a > b ? a : b] = a > b ? b : a;
            }
        }
    }
    int *zones = indices_create(arena, map->areas.count);
    for (int area = 0; area < map->areas.count; area++) {
        zones[area] = map->blocks.count + root_of(parents, area);
    }
    return zones;
}

static int zone_named(const Needs *needs, const char *name)
{
    int area = document_find_area(needs->document, name);
    return area == NONE ? NONE : needs->zone_of[area];
}

static void add_need(Arena *arena, Needs *needs, int vertex, int needed)
{
    if (vertex != NONE && needed != NONE) {
        LIST_PUSH(arena, &needs->of[vertex], needed);
    }
}

static int first_composite(const MapSource *map)
{
    return map->blocks.count + map->areas.count;
}

/* The vertex of a block's type, if that is one of the designer's own. */
static int composite_of(const Needs *needs, BlockShape shape)
{
    const MapSource *map = needs->document->map;
    for (int i = 0; shape.composite && i < map->composites.count; i++) {
        if (shape.composite == &map->composites.at[i]) {
            return first_composite(map) + i;
        }
    }
    return NONE;
}

/* A custom block needs the areas that its own blocks name. */
static void add_composite(Arena *arena, Needs *needs, int vertex, const Composite *composite)
{
    for (int i = 0; i < composite->blocks.count; i++) {
        const SourceBlock *block = &composite->blocks.at[i];
        BlockShape shape = block_shape_of(needs->document, block->type);
        add_need(arena, needs, vertex, composite_of(needs, shape));
        for (int j = 0; j < shape.role_count; j++) {
            Role role = block_shape_role(shape, j);
            if (role.is_area) {
                add_need(arena, needs, vertex,
                         zone_named(needs, source_block_get(block, role.name)));
            }
        }
    }
}

static void add_block(Arena *arena, Needs *needs, int vertex)
{
    const Document *document = needs->document;
    const SourceBlock *block = &document->map->blocks.at[vertex];
    BlockShape shape = block_shape_of(document, block->type);
    const char *shortcut = source_block_get(block, "shortcut");
    bool opens = block_shape_is_door(shape) && !(shortcut && string_equal_folded(shortcut, "true"));
    for (int i = 0; i < shape.role_count; i++) {
        Role role = block_shape_role(shape, i);
        const char *name = source_block_get(block, role.name);
        int target = role.is_area ? zone_named(needs, name) : document_find_block(document, name);
        if (!opens || !string_equal(role.name, "dest")) {
            add_need(arena, needs, vertex, target);
        } else if (target != zone_named(needs, document->map->start) &&
                   target != zone_named(needs, source_block_get(block, "source"))) {
            add_need(arena, needs, target, vertex);
        }
    }
    add_need(arena, needs, vertex,
             document_find_block(document, source_block_get(block, "borrows")));
    add_need(arena, needs, vertex, composite_of(needs, shape));
}

static IntList *reversed(Arena *arena, const IntList *edges, int count)
{
    IntList *back = ARENA_NEW(arena, IntList, count);
    for (int vertex = 0; vertex < count; vertex++) {
        for (int i = 0; i < edges[vertex].count; i++) {
            LIST_PUSH(arena, &back[edges[vertex].at[i]], vertex);
        }
    }
    return back;
}

/* The vertices from which no cycle can be reached, each after those that it leads to. */
static IntList peel(Arena *arena, const IntList *edges, int count)
{
    const IntList *back = reversed(arena, edges, count);
    int *waiting = indices_create(arena, count);
    IntList order = {0};
    for (int vertex = 0; vertex < count; vertex++) {
        waiting[vertex] = edges[vertex].count;
        if (waiting[vertex] == 0) {
            LIST_PUSH(arena, &order, vertex);
        }
    }
    for (int next = 0; next < order.count; next++) {
        const IntList *users = &back[order.at[next]];
        for (int i = 0; i < users->count; i++) {
            if (--waiting[users->at[i]] == 0) {
                LIST_PUSH(arena, &order, users->at[i]);
            }
        }
    }
    return order;
}

Needs needs_of_map(Arena *arena, const Document *document)
{
    const MapSource *map = document->map;
    Needs needs = {.document = document, .count = first_composite(map) + map->composites.count};
    needs.of = ARENA_NEW(arena, IntList, needs.count);
    needs.zone_of = find_zones(arena, document);
    for (int block = 0; block < map->blocks.count; block++) {
        add_block(arena, &needs, block);
    }
    for (int i = 0; i < map->composites.count; i++) {
        add_composite(arena, &needs, first_composite(map) + i, &map->composites.at[i]);
    }
    needs.order = peel(arena, needs.of, needs.count);
    return needs;
}

/* By vertex: whether no cycle runs through it. */
static bool *find_clear(Arena *arena, const Needs *needs)
{
    bool *clear = ARENA_NEW(arena, bool, needs->count);
    IntList peeled[] = {needs->order,
                        peel(arena, reversed(arena, needs->of, needs->count), needs->count)};
    for (int end = 0; end < COUNT_OF(peeled); end++) {
        for (int i = 0; i < peeled[end].count; i++) {
            clear[peeled[end].at[i]] = true;
        }
    }
    return clear;
}

int needs_count_cyclic(Arena *arena, const Needs *needs)
{
    const bool *clear = find_clear(arena, needs);
    int count = 0;
    for (int vertex = 0; vertex < needs->count; vertex++) {
        for (int i = 0; !clear[vertex] && i < needs->of[vertex].count; i++) {
            count += !clear[needs->of[vertex].at[i]];
        }
    }
    return count;
}

static int first_on_cycle(const bool *clear, const IntList *vertices)
{
    for (int i = 0; i < vertices->count; i++) {
        if (!clear[vertices->at[i]]) {
            return vertices->at[i];
        }
    }
    return NONE;
}

/* A zone goes by the area that its door opens, which is the one that the designer has in mind. */
static void add_name(Text *text, const Needs *needs, int vertex, int next)
{
    const MapSource *map = needs->document->map;
    const SourceBlockList *blocks = &map->blocks;
    if (vertex < blocks->count) {
        text_addf(text, "'%s'", blocks->at[vertex].name);
    } else if (vertex >= first_composite(map)) {
        text_addf(text, "the custom block '%s'",
                  map->composites.at[vertex - first_composite(map)].name);
    } else {
        text_addf(text, "the area '%s'", source_block_get(&blocks->at[next], "dest"));
    }
}

const char *needs_describe_cycle(Arena *arena, const Needs *needs)
{
    enum {
        MOST_NAMED = 8
    };
    const bool *clear = find_clear(arena, needs);
    int vertex = 0;
    while (vertex < needs->count && clear[vertex]) {
        vertex++;
    }
    if (vertex == needs->count) {
        return NULL;
    }
    int *next = indices_create(arena, needs->count);
    for (; next[vertex] == NONE; vertex = next[vertex]) {
        next[vertex] = first_on_cycle(clear, &needs->of[vertex]);
    }
    Text text = {.arena = arena};
    add_name(&text, needs, vertex, next[vertex]);
    int at = vertex;
    for (int named = 0; named == 0 || at != vertex; named++) {
        at = next[at];
        if (named < MOST_NAMED || at == vertex) {
            text_add(&text, named == 0 ? " needs " : ", which needs ");
            add_name(&text, needs, at, next[at]);
        }
    }
    return text_string(&text);
}
