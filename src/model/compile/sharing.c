/* Finds the nodes that may yield a shared instance, and checks that their users could keep it. */
#include "model/compile/compiler.h"

typedef struct {
    NodeId consumer;
    int input;
} NodeUse;

typedef LIST(NodeUse) NodeUseList;

typedef struct {
    Compiler *compiler;
    Node *nodes;
    NodeUseList *uses; /* By node. */
    NodeId *origins;   /* By node that has a family: a shared node whose instance it may yield. */
    int *reached_by;   /* By node: the last input whose walk reached it. */
    IntList open;
    IndexMap reported; /* A block that was split is reported once. */
} Sharing;

/* An optional role that is left open has no input. */
static const Role *role_of(const Node *node, int input)
{
    const Role *role = BLOCK_SPECS[node->type].roles;
    while (role->is_area || !source_block_get(node->block, role->name) || input-- > 0) {
        role++;
    }
    return role;
}

/* Families are a forest, and each is known by its root. */
static NodeId family_of(Node *nodes, NodeId id)
{
    while (nodes[id].family != id) {
        id = nodes[id].family = nodes[nodes[id].family].family;
    }
    return id;
}

static bool is_first_report(Sharing *work, const Node *node)
{
    return index_map_first_sight(&work->reported, node->block);
}

static void follow_use(Sharing *work, NodeId id, NodeUse use)
{
    Compiler *compiler = work->compiler;
    Node *consumer = &work->nodes[use.consumer];
    const Role *role = role_of(consumer, use.input);
    consumer->shared_inputs |= 1U << use.input;
    if (!role->may_keep && is_first_report(work, consumer)) {
        diagnose_error(compiler->diagnostics, node_location(compiler->map, use.consumer),
                       "block '%s' alters or uses up its '%s', which comes from the shared block "
                       "'%s'; %s",
                       consumer->name, role->name, work->nodes[work->origins[id]].name,
                       role->passed_on ? "share this block instead, or give it a block of its own"
                                       : "give it a block of its own");
    } else if (role->may_keep && role->passed_on && consumer->family != NONE) {
        NodeId root = family_of(work->nodes, use.consumer);
        work->nodes[root].family = family_of(work->nodes, id);
    } else if (role->may_keep && role->passed_on) {
        consumer->family = id;
        work->origins[use.consumer] = work->origins[id];
        LIST_PUSH(compiler->scratch, &work->open, use.consumer);
    }
}

static void find_families(Sharing *work)
{
    Compiler *compiler = work->compiler;
    int count = compiler->map->nodes.count;
    for (NodeId id = 0; id < count; id++) {
        for (int i = 0; i < work->nodes[id].input_count; i++) {
            LIST_PUSH(compiler->scratch, &work->uses[work->nodes[id].inputs[i]], (NodeUse){id, i});
        }
    }
    while (work->open.count > 0) {
        NodeId id = LIST_POP(&work->open);
        for (int i = 0; i < work->uses[id].count; i++) {
            follow_use(work, id, work->uses[id].at[i]);
        }
    }
    for (NodeId id = 0; id < count; id++) {
        if (work->nodes[id].family != NONE) {
            work->nodes[id].family = family_of(work->nodes, id);
        }
    }
}

/* A node that this input of a step may take its instance from, and an earlier one too; or NONE. */
static NodeId source_in_common(Sharing *work, NodeId step, int input)
{
    int mark = step * MOST_INPUTS + input;
    work->open.count = 0;
    LIST_PUSH(work->compiler->scratch, &work->open, work->nodes[step].inputs[input]);
    while (work->open.count > 0) {
        NodeId id = LIST_POP(&work->open);
        const Node *node = &work->nodes[id];
        int before = work->reached_by[id];
        if (before >= step * MOST_INPUTS && before < mark) {
            return id;
        }
        work->reached_by[id] = mark;
        for (int i = 0; before != mark && i < node->input_count; i++) {
            if (node->shared_inputs & node->passed_on & 1U << i) {
                LIST_PUSH(work->compiler->scratch, &work->open, node->inputs[i]);
            }
        }
    }
    return NONE;
}

static bool has_sibling(const Sharing *work, const Node *step, int input)
{
    NodeId family = work->nodes[step->inputs[input]].family;
    for (int i = 0; family != NONE && i < step->input_count; i++) {
        if (i != input && work->nodes[step->inputs[i]].family == family) {
            return true;
        }
    }
    return false;
}

static void check_step(Sharing *work, NodeId id)
{
    const Node *step = &work->nodes[id];
    for (int i = 0; step->type != BLOCK_OR && i < step->input_count; i++) {
        NodeId twice = has_sibling(work, step, i) ? source_in_common(work, id, i) : NONE;
        if (twice != NONE && is_first_report(work, step)) {
            diagnose_error(work->compiler->diagnostics, node_location(work->compiler->map, id),
                           "block '%s' takes the shared block '%s' at two inputs, and a thing "
                           "cannot be used on itself; link another block to one of them",
                           step->name, work->nodes[twice].name);
        }
    }
}

static void check_root(const Sharing *work, NodeId id, const char *what)
{
    if (work->nodes[id].family != NONE) {
        diagnose_error(work->compiler->diagnostics, node_location(work->compiler->map, id),
                       "%s comes from the shared block '%s'; give it a block of its own", what,
                       work->nodes[work->origins[id]].name);
    }
}

void compile_sharing(Compiler *compiler)
{
    PuzzleMap *map = compiler->map;
    Arena *scratch = compiler->scratch;
    Sharing work = {.compiler = compiler, .nodes = map->nodes.at, .reported = {.arena = scratch}};
    work.origins = indices_create(scratch, map->nodes.count);
    for (NodeId id = 0; id < map->nodes.count; id++) {
        if (work.nodes[id].shared) {
            work.nodes[id].family = work.origins[id] = id;
            LIST_PUSH(scratch, &work.open, id);
        }
    }
    if (work.open.count == 0) {
        return;
    }
    work.uses = ARENA_NEW(scratch, NodeUseList, map->nodes.count);
    work.reached_by = indices_create(scratch, map->nodes.count);
    find_families(&work);
    for (NodeId id = 0; id < map->nodes.count; id++) {
        check_step(&work, id);
    }
    check_root(&work, map->output, "the output");
    for (int i = 0; i < map->decoys.count; i++) {
        check_root(&work, map->decoys.at[i], "a decoy");
    }
}
