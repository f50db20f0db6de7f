/* Checks that a map can be worked through: no cycle, also through areas and doors, and no input
 * missing from a block that the puzzle uses. The vertices are the blocks, then the zones. */
#include "model/compile/compiler.h"

typedef enum {
    UNSEEN,
    OPEN,
    DONE
} VertexState;

typedef struct {
    int vertex;
    int next_edge;
} VertexFrame;

typedef struct {
    Compiler *compiler;
    VertexState *marks;
    LIST(VertexFrame) path; /* Explicit, so that no depth overflows the stack. */
} OrderSearch;

static int vertex_of(const Compiler *compiler, NameTarget link)
{
    if (link.kind == LINK_AREA) {
        return compiler->blocks.count + compiler_zone(compiler, link);
    }
    return link.kind == LINK_BLOCK ? link.index : NONE;
}

static int edge_count(const Compiler *compiler, int vertex)
{
    int blocks = compiler->blocks.count;
    return vertex < blocks ? compiler->blocks.at[vertex].role_count + 1
                           : compiler->entrances[vertex - blocks].count;
}

/* What a vertex needs: NONE where that edge leads nowhere. A block's last edge is to the door
 * that it borrows from, or into the composite that it uses. */
static int edge_target(const Compiler *compiler, int vertex, int edge)
{
    if (vertex >= compiler->blocks.count) {
        return compiler->entrances[vertex - compiler->blocks.count].at[edge];
    }
    const LinkedBlock *block = &compiler->blocks.at[vertex];
    if (edge == block->role_count) {
        return block->spec ? block->lender
                           : vertex_of(compiler, compiler->composites.at[block->composite].output);
    }
    bool is_opened = linked_is(block, BLOCK_DOOR) && edge == DOOR_DEST && !block->shortcut;
    return is_opened ? NONE : vertex_of(compiler, block->links[edge]);
}

static void add_vertex_name(Text *text, const Compiler *compiler, int vertex, int reached_from)
{
    if (vertex < compiler->blocks.count) {
        text_add(text, compiler->blocks.at[vertex].source->name);
        return;
    }
    const NameTarget *links = compiler->blocks.at[reached_from].links;
    text_addf(text, "area %s", compiler->map->areas.at[links[0].index].area.name);
}

static void report_cycle(const OrderSearch *walk, int again)
{
    const Compiler *compiler = walk->compiler;
    int first = walk->path.count - 1;
    while (walk->path.at[first].vertex != again) {
        first--;
    }
    int length = walk->path.count - first;
    const VertexFrame *cycle = &walk->path.at[first];
    /* Start at a block, since a zone is named after the area that the block before it names. */
    int offset = cycle[0].vertex < compiler->blocks.count ? 0 : 1;
    Text path = {.arena = compiler->scratch};
    for (int i = offset; i <= length + offset; i++) {
        text_add(&path, i > offset ? " -> " : "");
        add_vertex_name(&path, compiler, cycle[i % length].vertex,
                        cycle[(i + length - 1) % length].vertex);
    }
    const SourceBlock *block = compiler->blocks.at[cycle[offset].vertex].source;
    diagnose_error(
        compiler->diagnostics, compiler_location(compiler, block),
        "the map has a cycle, in which each needs the next: %s; remove one of these links",
        text_string(&path));
}

static void enter(OrderSearch *walk, int vertex, bool used)
{
    walk->marks[vertex] = OPEN;
    LIST_PUSH(walk->compiler->scratch, &walk->path, (VertexFrame){vertex, 0});
    if (vertex < walk->compiler->blocks.count) {
        walk->compiler->blocks.at[vertex].used = used;
    }
}

/* False at a cycle. */
static bool walk_from(OrderSearch *walk, int root, bool used)
{
    if (walk->marks[root] == UNSEEN) {
        enter(walk, root, used);
    }
    while (walk->path.count > 0) {
        VertexFrame *visit = &LIST_LAST(&walk->path);
        if (visit->next_edge == edge_count(walk->compiler, visit->vertex)) {
            walk->marks[LIST_POP(&walk->path).vertex] = DONE;
            continue;
        }
        int target = edge_target(walk->compiler, visit->vertex, visit->next_edge++);
        if (target != NONE && walk->marks[target] == OPEN) {
            report_cycle(walk, target);
            return false;
        }
        if (target != NONE && walk->marks[target] == UNSEEN) {
            enter(walk, target, used);
        }
    }
    return true;
}

static bool walk_everything(Compiler *compiler)
{
    int vertices = compiler->blocks.count + compiler->map->zones.count;
    OrderSearch walk = {.compiler = compiler,
                        .marks = ARENA_NEW(compiler->scratch, VertexState, vertices)};
    bool sound = walk_from(&walk, compiler->top.output.index, true);
    for (int i = 0; sound && i < compiler->decoys.count; i++) {
        sound = walk_from(&walk, compiler->decoys.at[i], true);
    }
    for (int i = 0; sound && i < compiler->blocks.count; i++) {
        sound = !compiler->blocks.at[i].shortcut || walk_from(&walk, i, true);
    }
    for (int i = 0; sound && i < compiler->blocks.count; i++) {
        sound = walk_from(&walk, i, false);
    }
    return sound;
}

/* An unfinished block that nothing uses is a designer's sketch, and does no harm. */
static void check_inputs(Compiler *compiler, const LinkedBlock *block)
{
    for (int i = 0; i < block->role_count; i++) {
        const Role *role = &block->roles[i];
        bool borrowed = block->lender != NONE && !role->is_area;
        if (block->links[i].kind == LINK_OPEN && !role->optional && !borrowed) {
            (block->used ? diagnose_error : diagnose_warning)(
                compiler->diagnostics, compiler_location(compiler, block->source),
                "block '%s' is missing its input '%s'; link %s to it", block->source->name,
                role->name, role->is_area ? "an area" : "a block");
        }
    }
}

void compile_order(Compiler *compiler)
{
    bool sound = walk_everything(compiler);
    for (int i = 0; sound && i < compiler->blocks.count; i++) {
        check_inputs(compiler, &compiler->blocks.at[i]);
    }
}
