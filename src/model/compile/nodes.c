/* Expands composites and splits shared blocks, so that every node but a door has one consumer. */
#include "model/compile/compiler.h"

#include "base/content_limits.h"

/* Composites can nest without adding a block, so entering them is limited too. */
enum {
    MOST_LINKS_FOLLOWED = 20 * LIMIT_BLOCKS
};

/* The use of a composite, inside which a link is being followed. */
typedef struct Use {
    const LinkedBlock *block;
    const struct Use *outer;
    const SourceBlock *outermost; /* The designer's own block, which messages name. */
} Use;

/* An input of a node that is still to be given a node of its own. */
typedef struct {
    NameTarget link;
    const Use *use;
    NodeId consumer;
    int input;
} Pending;

typedef struct {
    Compiler *compiler;
    LIST(Pending) pending;
    IntList doors; /* Nodes whose zone, keys and lender are still to be added. */
    NodeId *door_nodes;
    bool *zones_wanted;
    int blocks;
    int links_followed;
} NodeExpansion;

static bool within_limits(const NodeExpansion *work)
{
    return work->blocks <= LIMIT_BLOCKS && work->links_followed <= MOST_LINKS_FOLLOWED;
}

static NodeId add_node(NodeExpansion *work, const LinkedBlock *block, const Use *use)
{
    Compiler *compiler = work->compiler;
    const SourceBlock *named = use ? use->outermost : block->source;
    NodeId id = compiler->map->nodes.count;
    Node node = {.type = (BlockType)(block->spec - BLOCK_SPECS),
                 .passed_on = block_spec_passed_on(block->spec),
                 .block = block->source,
                 .name = named->name,
                 .line = named->line,
                 .area = NONE,
                 .dest = NONE,
                 .lender = NONE,
                 .shortcut = block->shortcut};
    for (int i = 0; i < block->role_count; i++) {
        NameTarget link = block->links[i];
        if (link.kind == LINK_AREA) {
            *(i == DOOR_DEST ? &node.dest : &node.area) = link.index;
        } else if (link.kind != LINK_OPEN) {
            LIST_PUSH(compiler->scratch, &work->pending,
                      (Pending){link, use, id, node.input_count++});
        }
    }
    LIST_PUSH(compiler->arena, &compiler->map->nodes, node);
    work->blocks++;
    return id;
}

/* Follows a link into and out of composites until it reaches a real block, and copies that. */
static NodeId add_linked(NodeExpansion *work, NameTarget link, const Use *use)
{
    Compiler *compiler = work->compiler;
    for (; within_limits(work); work->links_followed++) {
        if (link.kind == LINK_INPUT && use) {
            link = use->block->links[link.index];
            use = use->outer;
            continue;
        }
        const LinkedBlock *block = &compiler->blocks.at[link.index];
        if (block->spec) {
            return add_node(work, block, use);
        }
        Use *inner = ARENA_NEW(compiler->scratch, Use, 1);
        *inner = (Use){block, use, use ? use->outermost : block->source};
        use = inner;
        link = compiler->composites.at[block->composite].output;
        /* To the designer, the two nodes of a container are one block. */
        work->blocks -= string_equal_folded(block->source->type, "container");
    }
    return NONE;
}

static NodeId door_node(NodeExpansion *work, int block)
{
    if (work->door_nodes[block] == NONE) {
        work->door_nodes[block] = add_node(work, &work->compiler->blocks.at[block], NULL);
        LIST_PUSH(work->compiler->scratch, &work->doors, block);
    }
    return work->door_nodes[block];
}

static void want_area(NodeExpansion *work, MapAreaId area)
{
    Compiler *compiler = work->compiler;
    ZoneId zone = compiler->map->areas.at[area].zone;
    for (int i = 0; !work->zones_wanted[zone] && i < compiler->entrances[zone].count; i++) {
        NodeId door = door_node(work, compiler->entrances[zone].at[i]);
        LIST_PUSH(compiler->arena, &compiler->map->zones.at[zone].doors, door);
    }
    work->zones_wanted[zone] = true;
}

static void finish_door(NodeExpansion *work, int block)
{
    const LinkedBlock *door = &work->compiler->blocks.at[block];
    want_area(work, door->links[DOOR_SOURCE].index);
    if (door->shortcut) {
        want_area(work, door->links[DOOR_DEST].index);
    }
    if (door->lender != NONE) {
        NodeId lender = door_node(work, door->lender);
        work->compiler->map->nodes.at[work->door_nodes[block]].lender = lender;
    }
}

static NodeId add_yielder(NodeExpansion *work, NameTarget link, const Use *use)
{
    NodeId id = add_linked(work, link, use);
    if (id != NONE && work->compiler->map->nodes.at[id].area != NONE) {
        want_area(work, work->compiler->map->nodes.at[id].area);
    }
    return id;
}

static void add_roots(NodeExpansion *work)
{
    Compiler *compiler = work->compiler;
    PuzzleMap *map = compiler->map;
    map->output = add_yielder(work, compiler->top.output, NULL);
    for (int i = 0; i < compiler->decoys.count; i++) {
        NodeId decoy = add_yielder(work, (NameTarget){LINK_BLOCK, compiler->decoys.at[i]}, NULL);
        LIST_PUSH(compiler->arena, &map->decoys, decoy);
    }
    for (int i = 0; i < compiler->blocks.count; i++) {
        if (compiler->blocks.at[i].shortcut) {
            NodeId shortcut = door_node(work, i);
            LIST_PUSH(compiler->arena, &map->shortcuts, shortcut);
        }
    }
}

void compile_nodes(Compiler *compiler)
{
    PuzzleMap *map = compiler->map;
    NodeExpansion work = {.compiler = compiler,
                          .door_nodes = indices_create(compiler->scratch, compiler->blocks.count),
                          .zones_wanted = ARENA_NEW(compiler->scratch, bool, map->zones.count)};
    add_roots(&work);
    while (within_limits(&work) && work.pending.count + work.doors.count > 0) {
        if (work.doors.count > 0) {
            finish_door(&work, LIST_POP(&work.doors));
            continue;
        }
        Pending next = LIST_POP(&work.pending);
        NodeId input = add_yielder(&work, next.link, next.use);
        map->nodes.at[next.consumer].inputs[next.input] = input;
    }
    if (!within_limits(&work)) {
        const SourceBlock *output = compiler->blocks.at[compiler->top.output.index].source;
        diagnose_error(compiler->diagnostics, compiler_location(compiler, output),
                       "the map has more than the limit of 100,000 blocks once composites are "
                       "expanded and shared blocks are split; share fewer blocks");
    }
}
