#include "editor/document/layout.h"

#include <stdlib.h>

enum {
    COLUMN_GAP = 40,
    AREA_COLUMN_GAP = 100, /* Room for the name of a door. */
    ROW_GAP = 30,
    SWEEPS = 3,
    MOST_FITTED = 500 /* With more to place than this, looking for free room takes too long. */
};

typedef struct {
    int box;
    int wish;  /* The y that it would like. */
    int order; /* Breaks ties. */
} ColumnPlace;

typedef LIST(ColumnPlace) LayoutColumn;

typedef struct {
    Arena *arena;
    const Diagram *diagram;
    IntList *before; /* By box: those that it follows, and those that follow it. */
    IntList *after;
    bool *copied; /* By box: a spawn that feeds several, and so stays by its area. */
    int *rank;
    Spot *spots;
} DiagramLayout;

static void add_edge(DiagramLayout *layout, int from, int to)
{
    LIST_PUSH(layout->arena, &layout->before[to], from);
    LIST_PUSH(layout->arena, &layout->after[from], to);
}

/* Passages have no direction, so the areas are arranged as a tree that grows from the start. */
static void add_tree_edges(DiagramLayout *layout)
{
    const Diagram *diagram = layout->diagram;
    int count = diagram->boxes.count;
    IntList *neighbours = ARENA_NEW(layout->arena, IntList, count);
    for (int i = 0; i < diagram->wires.count; i++) {
        const Wire *wire = &diagram->wires.at[i];
        LIST_PUSH(layout->arena, &neighbours[wire->from], wire->to);
        if (wire->kind == WIRE_PASSAGE) {
            LIST_PUSH(layout->arena, &neighbours[wire->to], wire->from);
        }
    }
    bool *seen = ARENA_NEW(layout->arena, bool, count);
    IntList queue = {0};
    for (int turn = 0, next = 0; turn < 2 * count; turn++) {
        int root = turn % count;
        if (!seen[root] && (turn >= count || diagram->boxes.at[root].is_start)) {
            seen[root] = true;
            LIST_PUSH(layout->arena, &queue, root);
        }
        for (; next < queue.count; next++) {
            int from = queue.at[next];
            for (int i = 0; i < neighbours[from].count; i++) {
                int to = neighbours[from].at[i];
                if (!seen[to]) {
                    seen[to] = true;
                    LIST_PUSH(layout->arena, &queue, to);
                    add_edge(layout, from, to);
                }
            }
        }
    }
}

/* A door's areas are left out: they would drag it away from its keys. */
static void add_puzzle_edges(DiagramLayout *layout)
{
    const Diagram *diagram = layout->diagram;
    for (int i = 0; i < diagram->wires.count; i++) {
        const Wire *wire = &diagram->wires.at[i];
        layout->copied[wire->from] |= wire->kind == WIRE_COPIED;
        if (wire->kind != WIRE_AREA || diagram->boxes.at[wire->to].has_outlet) {
            add_edge(layout, wire->from, wire->to);
        }
    }
}

/* Each box after those that it follows, depth first from the ends, so that trees stay together. */
static IntList walk_from_ends(const DiagramLayout *layout)
{
    int count = layout->diagram->boxes.count;
    int *next_edge = indices_create(layout->arena, count);
    IntList order = {0};
    IntList path = {0};
    for (int turn = 0; turn < 2 * count; turn++) {
        int root = turn % count;
        if (next_edge[root] == NONE && (turn >= count || layout->after[root].count == 0)) {
            next_edge[root] = 0;
            LIST_PUSH(layout->arena, &path, root);
        }
        while (path.count > 0) {
            int box = LIST_LAST(&path);
            if (next_edge[box] == layout->before[box].count) {
                LIST_PUSH(layout->arena, &order, box);
                path.count--;
                continue;
            }
            int input = layout->before[box].at[next_edge[box]++];
            if (next_edge[input] == NONE) {
                next_edge[input] = 0;
                LIST_PUSH(layout->arena, &path, input);
            }
        }
    }
    return order;
}

/* As early as its inputs allow; then a block moves up to the first that uses it. */
static int assign_ranks(DiagramLayout *layout, IntList order)
{
    int *rank = layout->rank;
    int columns = 0;
    for (int i = 0; i < order.count; i++) {
        int box = order.at[i];
        rank[box] = layout->diagram->boxes.at[box].part.kind != PART_AREA;
        for (int j = 0; j < layout->before[box].count; j++) {
            int after_input = rank[layout->before[box].at[j]] + 1;
            rank[box] = after_input > rank[box] ? after_input : rank[box];
        }
        columns = rank[box] >= columns ? rank[box] + 1 : columns;
    }
    for (int i = order.count - 1; i >= 0; i--) {
        int box = order.at[i];
        int latest = columns;
        for (int j = 0; j < layout->after[box].count; j++) {
            int before_user = rank[layout->after[box].at[j]] - 1;
            latest = before_user < latest ? before_user : latest;
        }
        if (latest < columns && latest > rank[box] && !layout->copied[box] &&
            layout->diagram->boxes.at[box].part.kind != PART_AREA) {
            rank[box] = latest;
        }
    }
    return columns;
}

static int compare_seats(const void *left, const void *right)
{
    const ColumnPlace *a = left;
    const ColumnPlace *b = right;
    return a->wish != b->wish ? (a->wish > b->wish) - (a->wish < b->wish) : a->order - b->order;
}

/* Boxes that want the same room are stacked into a run, centred on what they wish for. */
static void seat_column(DiagramLayout *layout, LayoutColumn *column)
{
    typedef struct {
        int first;
        int count;
        int height;
        int64_t wished_tops;
    } BoxStack;
    qsort(column->at, (size_t)column->count, sizeof(ColumnPlace), compare_seats);
    LIST(BoxStack) stacks = {0};
    for (int i = 0; i < column->count; i++) {
        BoxStack stack = {i, 1, layout->diagram->boxes.at[column->at[i].box].height + ROW_GAP,
                          column->at[i].wish};
        while (stacks.count > 0) {
            BoxStack above = LIST_LAST(&stacks);
            if (above.wished_tops / above.count + above.height <= stack.wished_tops / stack.count) {
                break;
            }
            stacks.count--;
            stack = (BoxStack){above.first, above.count + stack.count, above.height + stack.height,
                               above.wished_tops + stack.wished_tops -
                                   (int64_t)stack.count * above.height};
        }
        LIST_PUSH(layout->arena, &stacks, stack);
    }
    for (int i = 0; i < stacks.count; i++) {
        int y = (int)(stacks.at[i].wished_tops / stacks.at[i].count);
        for (int seat = stacks.at[i].first; seat < stacks.at[i].first + stacks.at[i].count;
             seat++) {
            layout->spots[column->at[seat].box].y = y;
            y += layout->diagram->boxes.at[column->at[seat].box].height + ROW_GAP;
        }
    }
}

/* Faint wires do not pull on the blocks that they feed, so that each tree keeps its own shape. */
static void draw_towards(DiagramLayout *layout, LayoutColumn *column, const IntList *neighbours)
{
    for (int i = 0; i < column->count; i++) {
        ColumnPlace *seat = &column->at[i];
        const IntList *near = &neighbours[seat->box];
        int64_t sum = 0;
        int count = 0;
        for (int j = 0; j < near->count; j++) {
            const DiagramBox *other = &layout->diagram->boxes.at[near->at[j]];
            bool pulls = layout->rank[seat->box] <= 1 ||
                         layout->diagram->diagram_kind == DIAGRAM_OF_AREAS ||
                         (!layout->copied[near->at[j]] && other->part.kind != PART_AREA);
            sum += pulls ? layout->spots[near->at[j]].y : 0;
            count += pulls;
        }
        seat->wish = count > 0 ? (int)(sum / count) : layout->spots[seat->box].y;
    }
    if (column->count > 0) {
        seat_column(layout, column);
    }
}

static int on_grid(int coordinate)
{
    return coordinate - ((coordinate % DIAGRAM_GRID) + DIAGRAM_GRID) % DIAGRAM_GRID;
}

Spot *layout_all(Arena *arena, const Diagram *diagram)
{
    int count = diagram->boxes.count;
    bool areas = diagram->diagram_kind == DIAGRAM_OF_AREAS;
    DiagramLayout layout = {arena,
                            diagram,
                            ARENA_NEW(arena, IntList, count),
                            ARENA_NEW(arena, IntList, count),
                            ARENA_NEW(arena, bool, count),
                            indices_create(arena, count),
                            ARENA_NEW(arena, Spot, count)};
    (areas ? add_tree_edges : add_puzzle_edges)(&layout);
    IntList order = walk_from_ends(&layout);
    int column_count = assign_ranks(&layout, order);
    LayoutColumn *columns = ARENA_NEW(arena, LayoutColumn, column_count);
    for (int i = 0; i < order.count; i++) {
        LIST_PUSH(arena, &columns[layout.rank[order.at[i]]], (ColumnPlace){order.at[i], 0, i});
    }
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
        for (int i = column_count - 1; i >= 0; i--) {
            draw_towards(&layout, &columns[i], layout.after);
        }
        for (int i = 0; i < column_count; i++) {
            draw_towards(&layout, &columns[i], layout.before);
        }
    }
    int pitch = DIAGRAM_BLOCK_WIDTH + (areas ? AREA_COLUMN_GAP : COLUMN_GAP);
    for (int box = 0; box < count; box++) {
        int y = layout.spots[box].y;
        layout.spots[box] = (Spot){layout.rank[box] * pitch, on_grid(areas ? y * 3 / 2 : y)};
    }
    return layout.spots;
}

/* Its place in the ideal layout, moved as the first placed box that it is wired to has been. */
static Spot wish_for(const Diagram *diagram, const Spot *ideal, const bool *fixed, int box)
{
    for (int i = 0; i < diagram->wires.count; i++) {
        const Wire *wire = &diagram->wires.at[i];
        int other = wire->from == box ? wire->to : wire->from;
        if ((wire->from == box || wire->to == box) && fixed[other]) {
            Spot at = diagram->boxes.at[other].spot;
            return (Spot){at.x + ideal[box].x - ideal[other].x,
                          at.y + ideal[box].y - ideal[other].y};
        }
    }
    return ideal[box];
}

/* Counts what a file can place. If the designer has moved only a few of those, the rest should
 * stay where they were when that was done. */
static bool is_mostly_placed(const Diagram *diagram, const bool *placed)
{
    PartKind filed = diagram->diagram_kind == DIAGRAM_OF_AREAS ? PART_AREA : PART_BLOCK;
    int balance = 0;
    for (int i = 0; i < diagram->boxes.count; i++) {
        if (diagram->boxes.at[i].part.kind == filed) {
            balance += placed[i] ? 1 : -1;
        }
    }
    return balance > 0;
}

void layout_the_rest(Arena *arena, Diagram *diagram, const bool *placed)
{
    const Spot *ideal = layout_all(arena, diagram);
    Diagram so_far = {0};
    for (int i = 0; i < diagram->boxes.count; i++) {
        if (placed[i]) {
            LIST_PUSH(arena, &so_far.boxes, diagram->boxes.at[i]);
        }
    }
    int missing = diagram->boxes.count - so_far.boxes.count;
    bool follows = is_mostly_placed(diagram, placed);
    for (int i = 0; i < diagram->boxes.count; i++) {
        DiagramBox *box = &diagram->boxes.at[i];
        if (placed[i]) {
            continue;
        }
        box->spot = ideal[i];
        if (missing <= MOST_FITTED && missing < diagram->boxes.count) {
            Spot wish = follows ? wish_for(diagram, ideal, placed, i) : ideal[i];
            box->spot = diagram_free_spot(&so_far, wish, box->width, box->height);
            LIST_PUSH(arena, &so_far.boxes, *box);
        }
    }
}
