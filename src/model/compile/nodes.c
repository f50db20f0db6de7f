/* Expands composites, and copies a block for each of its users unless it is a door or is shared. */
#include "model/compile/compiler.h"

#include "base/content_limits.h"

/* Composites can nest without adding a block, so entering them is limited too. */
enum {
    MOST_LINKS_FOLLOWED = 20 * LIMIT_BLOCKS
};

/* The use of a composite, inside which a link is being followed. */
typedef struct Use {
    const LinkedBlock *block;
    struct Use *outer;
    int number;
    const char *clue;             /* Until the composite's last step has taken it. */
    const SourceBlock *outermost; /* The designer's own block, which messages name. */
} Use;

/* An input of a node that is still to be given a node of its own. */
typedef struct {
    NameTarget link;
    Use *use;
    NodeId consumer;
    int input;
} Pending;

typedef struct {
    Compiler *compiler;
    LIST(Pending) pending;
    IntList doors; /* Nodes whose zone, keys and lender are still to be added. */
    NodeId *door_nodes;
    bool *zones_wanted;
    IndexMap shared_nodes; /* By shared block and the use that it is in. */
    LIST(uint64_t) passed; /* The keys to that, on the way along one link. */
    int uses;
    int blocks;
    int links_followed;
} NodeExpansion;

static bool within_limits(const NodeExpansion *work)
{
    return work->blocks <= LIMIT_BLOCKS && work->links_followed <= MOST_LINKS_FOLLOWED;
}

/* Consumers are added before their inputs, so the first step to ask is a composite's last. */
static const char *clue_for(const LinkedBlock *block, Use *use)
{
    const char *clue = linked_setting(block, "clue");
    if (use && use->clue && block_spec_setting(block->spec, "clue")) {
        clue = use->clue;
        for (; use && use->clue == clue; use = use->outer) {
            use->clue = NULL;
        }
    }
    return clue;
}

static NodeId add_node(NodeExpansion *work, const LinkedBlock *block, Use *use)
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
                 .shortcut = block->shortcut,
                 .clue = clue_for(block, use),
                 .family = NONE};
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

static Use *enter_composite(NodeExpansion *work, const LinkedBlock *block, Use *outer)
{
    const char *outer_clue = outer ? outer->clue : NULL;
    Use *use = ARENA_NEW(work->compiler->scratch, Use, 1);
    *use =
        (Use){block, outer, ++work->uses, outer_clue ? outer_clue : linked_setting(block, "clue"),
              outer ? outer->outermost : block->source};
    /* To the designer, the two nodes of a container are one block. */
    work->blocks -= string_equal_folded(block->source->type, "container");
    return use;
}

/* The node that a shared block has already, or NONE. It counts as shared from its second user. */
static NodeId meet_shared(NodeExpansion *work, int block, const Use *use)
{
    uint64_t key = key_of_pair(block, use ? use->number : 0);
    NodeId known = index_map_get(&work->shared_nodes, key);
    if (known == NONE) {
        LIST_PUSH(work->compiler->scratch, &work->passed, key);
    } else {
        work->compiler->map->nodes.at[known].shared = true;
    }
    return known;
}

/* Follows a link into and out of composites until it reaches a real block, and copies that. */
static NodeId add_linked(NodeExpansion *work, NameTarget link, Use *use)
{
    Compiler *compiler = work->compiler;
    for (; within_limits(work); work->links_followed++) {
        if (link.kind == LINK_INPUT && use) {
            link = use->block->links[link.index];
            use = use->outer;
            continue;
        }
        const LinkedBlock *block = &compiler->blocks.at[link.index];
        NodeId known = block->shared ? meet_shared(work, link.index, use) : NONE;
        if (known != NONE) {
            return known;
        }
        if (block->spec) {
            return add_node(work, block, use);
        }
        use = enter_composite(work, block, use);
        link = compiler->composites.at[block->composite].output;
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

static NodeId add_yielder(NodeExpansion *work, NameTarget link, Use *use)
{
    NodeId id = add_linked(work, link, use);
    while (id != NONE && work->passed.count > 0) {
        index_map_put(&work->shared_nodes, LIST_POP(&work->passed), id);
    }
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
                          .zones_wanted = ARENA_NEW(compiler->scratch, bool, map->zones.count),
                          .shared_nodes = {.arena = compiler->scratch}};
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
                       "expanded and each user of a block has its copy; use fewer blocks twice");
    }
}
